//! Chooses the column of probabilities and the column of weights, the same way for every format.

use super::doubt::Topic;
use super::draft::Draft;
use super::edge_column::EdgeColumn;
use super::options::{ColumnChoice, Options, column_named};
use super::value_kind::ValueKind;
use super::wording::{column_title, quoted};
use crate::model::error::{Error, Result, require};
use crate::model::network::{EdgeValues, Node};
use std::collections::HashMap;

/// Fewer numbers than this may rise, or count from 1, by chance.
const FEWEST_IN_ORDER: usize = 8;
const FALLBACK: &str = "so each arc gets 1/in-degree of the node it points to";

pub(super) fn settle(draft: &mut Draft) -> Result<EdgeValues> {
    let columns = std::mem::take(&mut draft.values);
    let chosen = probability_column(&columns, draft)?;
    draft.understood.probability = chosen.map(|values| values.column);
    let probabilities = chosen.map(EdgeColumn::probabilities).transpose()?;
    Ok(EdgeValues { probabilities, weights: weights(&columns, draft)? })
}

pub(super) fn called<'a>(
    wanted: &str,
    columns: &'a [EdgeColumn],
    draft: &Draft,
) -> Result<&'a EdgeColumn> {
    let column = column_named(wanted, &draft.understood.columns)?;
    let found = columns.iter().find(|values| values.column == column);
    found.ok_or_else(|| Error::Invalid(format!("column {} holds no numbers", quoted(wanted))))
}

fn probability_column<'a>(
    columns: &'a [EdgeColumn],
    draft: &mut Draft,
) -> Result<Option<&'a EdgeColumn>> {
    let is_required = match &draft.options.probability {
        ColumnChoice::Ignore => return Ok(None),
        ColumnChoice::Column(wanted) => return called(wanted, columns, draft).map(Some),
        choice => *choice == ColumnChoice::Required,
    };
    let is_worth_telling = |values: &&EdgeColumn| {
        is_required || values.kind != ValueKind::Other || values.weight_rank().is_some()
    };
    let Some(values) =
        likeliest_probabilities(columns, &mut draft.notices).filter(is_worth_telling)
    else {
        require(!is_required, || "the file has no column of probabilities".into())?;
        draft.tell(format!("The file gives no probabilities, {FALLBACK}."));
        return Ok(None);
    };
    if is_required || values.kind == ValueKind::Probability {
        return Ok(Some(values));
    }
    let (title, objection) = (&values.title, values.objection());
    draft.tell(match &objection {
        Some(why) => format!("{title} {why}. It was not taken for probabilities, {FALLBACK}."),
        None => format!("{title} lies between 0 and 1, so it was read as probabilities."),
    });
    if objection.is_none() && values.kind == ValueKind::Unstated && !values.name.is_empty() {
        let message = format!(
            "{title} was read as the chance that word passes along each tie, though its heading does \
             not say so. If it is something else, every estimate is wrong."
        );
        let column = ColumnChoice::Column((values.column + 1).to_string());
        let ignore = |options: &mut Options| options.probability = ColumnChoice::Ignore;
        let without = draft.other_way("without its numbers as probabilities", ignore);
        let with = draft.other_way("with them", |options| options.probability = column);
        draft.doubt(Topic::Probabilities, message, vec![without, with]);
    }
    Ok(objection.is_none().then_some(values))
}

/// One that is named as a probability, or else one whose values allow it.
fn likeliest_probabilities<'a>(
    columns: &'a [EdgeColumn],
    notices: &mut Vec<String>,
) -> Option<&'a EdgeColumn> {
    let is_named = |values: &EdgeColumn| values.kind == ValueKind::Probability;
    let mut ranked: Vec<_> = columns.iter().collect();
    ranked.sort_by_cached_key(|v| (!is_named(v), v.objection().is_some(), v.has_answers, v.kind));
    let first = *ranked.first()?;
    let is_rival =
        |other: &&&EdgeColumn| is_named(other) == is_named(first) && other.objection().is_none();
    if let Some(rival) = ranked.get(1).filter(is_rival) {
        notices.push(format!("{} may hold probabilities too, but was not used.", rival.title));
    }
    Some(first)
}

fn weights(columns: &[EdgeColumn], draft: &mut Draft) -> Result<Option<Vec<f64>>> {
    let choice = &draft.options.weight;
    let values = match choice {
        ColumnChoice::Ignore => None,
        ColumnChoice::Column(wanted) => Some(called(wanted, columns, draft)?),
        _ => likeliest_weights(columns, draft)?,
    };
    let Some(values) = values else { return Ok(None) };
    let (title, is_named) = (&values.title, values.weight_rank() < Some(2));
    if is_named && draft.options.probability != ColumnChoice::Ignore {
        values.check_cells("weight")?;
    }
    let weights = match values.weights() {
        Err(error) if *choice == ColumnChoice::Auto => {
            let notice = format!("{title} was not taken for weights ({error}).");
            draft.notices.extend(is_named.then_some(notice));
            return Ok(None);
        }
        result => result?,
    };
    draft.understood.weight = Some(values.column);
    let is_news = draft.understood.probability != Some(values.column) && !values.is_binary();
    if is_news && !matches!(choice, ColumnChoice::Column(_)) {
        draft.tell(format!("{title} gives the weights, for the rules share and tries."));
    }
    if let Some((line, _)) = values.missing {
        draft.tell(format!("{title} has no value on line {line}. Such edges weigh 1."));
    }
    Ok(Some(weights))
}

/// A column that is not named as weights must be the only one that can be, and be spotless.
fn likeliest_weights<'a>(
    columns: &'a [EdgeColumn],
    draft: &mut Draft,
) -> Result<Option<&'a EdgeColumn>> {
    let is_required = draft.options.weight == ColumnChoice::Required;
    let ranked = columns.iter().filter_map(|values| {
        let rank = values.weight_rank()?;
        if rank == 2 && is_an_order(&values.numbers, draft.builder.edges_mut()) {
            return None;
        }
        let is_usable = !values.numbers.is_empty() && !values.has_negatives();
        let is_free = draft.understood.probability != Some(values.column);
        let fits = rank < 2 || is_required || values.missing.is_none() && is_free;
        fits.then_some(((rank, !is_usable), values))
    });
    let mut ranked: Vec<_> = ranked.collect();
    ranked.sort_by_key(|(rank, _)| *rank);
    let [((2, false), one), ((2, false), other), ..] = ranked[..] else {
        return Ok(ranked.first().map(|(_, values)| *values));
    };
    let [one, other] = [one, other].map(|values| column_title(&values.name, values.column));
    require(!is_required, || {
        format!("{one} or {other} may hold the weights: choose the weight column")
    })?;
    Ok(None)
}

/// True of a clock, which never runs back, and of each person's first, second and third choice.
fn is_an_order(numbers: &[f64], edges: &[(Node, Node)]) -> bool {
    let ticks = || numbers.windows(2).filter(|pair| pair[0] < pair[1]).count();
    let is_clock = numbers.is_sorted() && ticks() >= FEWEST_IN_ORDER;
    let mut places = HashMap::new();
    let mut is_next = |(&(tail, _), &number): (&(Node, Node), &f64)| {
        number == *places.entry(tail).and_modify(|place| *place += 1.0).or_insert(1.0)
    };
    is_clock || numbers.len() >= FEWEST_IN_ORDER && edges.iter().zip(numbers).all(&mut is_next)
}
