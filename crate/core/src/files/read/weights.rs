//! Decides whether a column of numbers beside the edges holds probabilities.

use super::name::{has_word, key};
use super::number;
use super::wording::{at_line, quoted};
use crate::model::error::Result;

/// What a column's name promises, the likeliest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Promise {
    Probability,
    Weight,
    Nothing,
    SomethingElse,
}

const PROBABILITY_WORDS: &[&str] = &["probab", "probal", "wahrscheinlich", "chance", "likelihood"];
const PROBABILITY_NAMES: &[&str] = &["p", "pp", "pr", "prob", "probs", "edgeprob", "actprob"];
const WEIGHT_NAMES: &[&str] = &["w", "value", "strength", "influence", "gewicht", "poids", "peso"];
const OTHER_ENDINGS: &[&str] = &[
    "time",
    "timestamp",
    "date",
    "year",
    "count",
    "sign",
    "rating",
    "distance",
    "length",
    "cost",
    "type",
    "label",
    "name",
    "index",
    "color",
    "colour",
    "width",
    "betweenness",
    "pvalue",
];

impl Promise {
    pub fn of(name: &str) -> Self {
        let key = key(name);
        let key = key.as_str();
        let has_probability_word =
            has_word(name, "prob") || PROBABILITY_WORDS.iter().any(|word| key.contains(word));
        if PROBABILITY_NAMES.contains(&key) || has_probability_word {
            Self::Probability
        } else if WEIGHT_NAMES.contains(&key) || key.contains("weight") {
            Self::Weight
        } else if ["id", "key", "t", "ts"].contains(&key)
            || OTHER_ENDINGS.iter().any(|ending| key.ends_with(ending))
        {
            Self::SomethingElse
        } else {
            Self::Nothing
        }
    }
}

/// One column's values, kept for as long as all of them could be probabilities.
#[derive(Debug)]
pub(super) struct Weights {
    pub column: usize,
    pub name: String,
    pub promise: Promise,
    is_percent: bool,
    values: Vec<f64>,
    /// The first line whose value is no probability, and that value.
    fault: Option<(usize, String)>,
}

impl Weights {
    pub fn new(column: usize, name: &str) -> Self {
        Self {
            column,
            name: name.into(),
            promise: Promise::of(name),
            is_percent: name.contains('%') || key(name).contains("percent"),
            values: Vec::new(),
            fault: None,
        }
    }

    /// Takes the next edge's value, which is empty if it has none.
    #[inline]
    pub fn push(&mut self, text: &str, line: usize) {
        if self.fault.is_some() {
            return;
        }
        let value = match self.is_percent && !text.ends_with('%') {
            true => number::parse(&format!("{text}%")),
            false => number::parse(text),
        };
        match value.filter(|value| (0.0..=1.0).contains(value)) {
            Some(value) => self.values.push(value),
            None => (self.fault, self.values) = (Some((line, text.into())), Vec::new()),
        }
    }

    /// `The column "weight"` or `Column 3`.
    pub fn title(&self) -> String {
        match self.name.as_str() {
            "" => format!("Column {}", self.column + 1),
            name => format!("The column {}", quoted(name)),
        }
    }

    /// Why the column cannot be taken for probabilities on its own evidence.
    pub fn objection(&self) -> Option<String> {
        match &self.fault {
            Some((line, text)) if text.is_empty() => Some(format!("has no value on line {line}")),
            Some((line, text)) => Some(format!("holds {} on line {line}", quoted(text))),
            None if self.promise == Promise::SomethingElse => {
                Some("is named as something else".into())
            }
            None if self.values.iter().all(|value| value.fract() == 0.0) => {
                Some("holds nothing but ones or zeros".into())
            }
            None => None,
        }
    }

    pub fn into_probabilities(self) -> Result<Vec<f64>> {
        match self.fault {
            None => Ok(self.values),
            Some((line, text)) if text.is_empty() => {
                Err(at_line(line, "this edge has no probability"))
            }
            Some((line, text)) => Err(at_line(
                line,
                format!("the probability {} is not a number between 0 and 1", quoted(&text)),
            )),
        }
    }
}
