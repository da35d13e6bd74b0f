//! A column of numbers beside the edges, and whether it can hold probabilities or weights.

use super::amount::{Notation, plain_amount};
use super::headings::{names_a_tie, names_an_attribute};
use super::name::{SPREADSHEET_ERRORS, is_placeholder, key};
use super::number;
use super::value_kind::{ValueKind, names_a_count};
use super::wording::{at_line, doubtful_mark, failed_cell, quoted};
use crate::model::{error::Result, network::HIGHEST_WEIGHT};

/// The first line that rules out some use of a column, and what it holds.
type Fault = Option<(usize, String)>;

/// One column's values, kept for as long as all of them are numbers.
#[derive(Debug, Default)]
pub(super) struct EdgeColumn {
    pub column: usize,
    pub name: String,
    pub kind: ValueKind,
    /// `The column "weight"`, `Column 3` or `The matrix`.
    pub title: String,
    /// Whether it holds words such as yes and no.
    pub has_answers: bool,
    is_percent: bool,
    /// Whether any word, such as "friend", stands for a tie.
    names_kinds_of_tie: bool,
    /// NaN where an edge has none. Empty if any value is unusable.
    pub numbers: Vec<f64>,
    /// Text.
    unusable: Fault,
    negative: Fault,
    /// An error of a spreadsheet, which is otherwise taken for a blank.
    failed: Fault,
    improbable: Fault,
    /// A blank, whose edge weighs 1.
    pub missing: Fault,
    /// The first whose mark may part decimals or thousands, as in "1,250", where nothing tells which.
    doubtful: Fault,
    /// The place, line and text of each value with such a mark, which is kept as the lesser.
    marked: Vec<(usize, usize, String)>,
    pub notation: Notation,
}

fn note(fault: &mut Fault, line: usize, text: &str) {
    fault.get_or_insert_with(|| (line, text.into()));
}

impl EdgeColumn {
    pub fn new(column: usize, name: &str) -> Self {
        Self {
            column,
            name: name.into(),
            kind: ValueKind::of(name),
            title: match name {
                "" => format!("Column {}", column + 1),
                _ => format!("The column {}", quoted(name)),
            },
            is_percent: name.contains('%') || key(name).contains("percent"),
            names_kinds_of_tie: names_a_tie(name)
                && ValueKind::of(name) == ValueKind::Unstated
                && !names_a_count(name),
            ..Self::default()
        }
    }

    /// Takes the next edge's value, which is empty if it has none.
    #[inline]
    pub fn push(&mut self, text: &str, line: usize) {
        if self.unusable.is_some() {
            return;
        }
        let value = match *text.as_bytes() {
            _ if self.is_percent && !text.ends_with('%') => number::parse(&format!("{text}%")),
            // Signs and small counts fill most large files.
            [digit @ b'0'..=b'9'] => Some(f64::from(digit - b'0')),
            [b'-', digit @ b'1'..=b'9'] => Some(-f64::from(digit - b'0')),
            _ => number::parse(text),
        };
        let Some(value) = value.filter(|value| value.abs() <= HIGHEST_WEIGHT) else {
            return self.push_other(text, line);
        };
        if value > 1.0 {
            note(&mut self.improbable, line, text);
        } else if value < 0.0 {
            note(&mut self.negative, line, text);
        }
        match text.bytes().position(|byte| byte == b'.' || byte == b',') {
            Some(at @ 1..=3)
                if text.len() == at + 4 && value >= 1.0 && !text.contains(['e', 'E', '%']) =>
            {
                self.marked.push((self.numbers.len(), line, text.into()));
            }
            Some(at) => self.notation.shows[usize::from(text.as_bytes()[at] == b',')] = true,
            None => {}
        }
        self.numbers.push(value);
    }

    fn push_other(&mut self, text: &str, line: usize) {
        if text.is_empty() || is_placeholder(text) {
            if SPREADSHEET_ERRORS.contains(&text) {
                note(&mut self.failed, line, text);
            }
            note(&mut self.missing, line, text);
            self.numbers.push(f64::NAN);
        } else if let Some(answer) = number::yes_or_no(text) {
            note(&mut self.improbable, line, text);
            self.has_answers = true;
            self.numbers.push(u8::from(answer).into());
        } else if let Some(amount) =
            plain_amount(text).filter(|n| (0.0..=HIGHEST_WEIGHT).contains(n))
        {
            note(&mut self.improbable, line, text);
            self.numbers.push(amount);
        } else if self.names_kinds_of_tie && !number::is_number(text) {
            note(&mut self.improbable, line, text);
            self.numbers.push(1.0);
        } else {
            (self.unusable, self.numbers) = (Some((line, text.into())), Vec::new());
        }
    }

    /// Lets the whole column say which marks part thousands. It must have all its values.
    pub fn settle_marks(&mut self) {
        for (place, line, text) in std::mem::take(&mut self.marked) {
            match (self.notation.parts_decimals(&text), self.numbers.get_mut(place)) {
                (Some(false), Some(number)) => *number = (*number * 1000.0).round(),
                (None, _) => note(&mut self.doubtful, line, &text),
                _ => {}
            }
        }
    }

    pub fn forget_dropped_faults(&mut self) {
        self.missing.take_if(|_| !self.numbers.iter().any(|number| number.is_nan()));
        self.negative.take_if(|_| !self.numbers.iter().any(|&number| number < 0.0));
    }

    pub fn has_negatives(&self) -> bool {
        self.negative.is_some() && self.unusable.is_none()
    }

    /// Refuses a spreadsheet's error where a number should be.
    pub fn check_cells(&self, noun: &str) -> Result<()> {
        let failure = |(line, text): &(usize, String)| failed_cell(*line, self.column, text, noun);
        self.failed.as_ref().map(failure).map_or(Ok(()), Err)
    }

    pub fn is_binary(&self) -> bool {
        self.unusable.is_none() && self.numbers.iter().all(|n| n.is_nan() || [0.0, 1.0].contains(n))
    }

    fn probability_fault(&self) -> Option<&(usize, String)> {
        let faults = [&self.unusable, &self.negative, &self.improbable, &self.missing];
        faults.into_iter().flatten().min()
    }

    /// Why the column cannot be taken for probabilities on its own evidence.
    pub fn objection(&self) -> Option<String> {
        match self.probability_fault() {
            Some((line, text)) if text.is_empty() => Some(format!("has no value on line {line}")),
            Some((line, text)) => Some(format!("holds {} on line {line}", quoted(text))),
            None if self.kind == ValueKind::Other => Some("is named as something else".into()),
            None if self.is_binary() => Some("holds nothing but ones or zeros".into()),
            None => None,
        }
    }

    pub fn probabilities(&self) -> Result<Vec<f64>> {
        self.check_cells("probability")?;
        let Some((line, text)) = self.probability_fault() else { return Ok(self.numbers.clone()) };
        if text.is_empty() {
            return Err(at_line(*line, "this edge has no probability"));
        }
        let advice = match number::parse(text).is_some_and(|value| value > 1.0) {
            true => ". If the column counts contacts, use it as weights, under share or tries",
            false => "",
        };
        let cause = format!("the probability {} is not a number between 0 and 1", quoted(text));
        Err(at_line(*line, cause + advice))
    }

    /// How likely the column is to hold weights, from 0 for the likeliest.
    pub fn weight_rank(&self) -> Option<u8> {
        let all_within = |low, high| self.numbers.iter().all(|n| (low..=high).contains(n));
        let may_weigh = || {
            self.unusable.is_some()
                || !self.is_binary() && !all_within(1900.0, 2100.0) && !all_within(1e8, f64::MAX)
        };
        let is_nondescript = !names_an_attribute(&self.name) && !key(&self.name).ends_with("id");
        match self.kind {
            ValueKind::Weight => Some(0),
            ValueKind::Probability => None,
            _ if names_a_count(&self.name) || key(&self.name).ends_with("score") => Some(1),
            ValueKind::Unstated if is_nondescript && may_weigh() => Some(2),
            _ => None,
        }
    }

    pub fn weights(&self) -> Result<Vec<f64>> {
        self.check_cells("weight")?;
        if let Some((line, text)) = [&self.unusable, &self.negative].into_iter().flatten().min() {
            let cause = format!("the weight {} is not a number from 0 to 1e18", quoted(text));
            return Err(at_line(*line, cause));
        }
        if let Some((line, text)) = &self.doubtful {
            return Err(doubtful_mark(*line, "weight", text));
        }
        Ok(self.numbers.iter().map(|&number| if number.is_nan() { 1.0 } else { number }).collect())
    }
}
