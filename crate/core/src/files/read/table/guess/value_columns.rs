//! The columns beside the people: each edge's direction, its attributes, and its numbers.

use crate::files::read::draft::Draft;
use crate::files::read::headings::{Promise, names_a_tie};
use crate::files::read::name::is_placeholder;
use crate::files::read::number::{is_number, yes_or_no};
use crate::files::read::options::{ColumnChoice, column_named};
use crate::files::read::table::mapping::Mapping;
use crate::files::read::table::{Table, direction_in};
use crate::files::read::wording::quoted;
use crate::model::error::{Result, require};
use foldhash::HashSet;

const MOST_VALUE_COLUMNS: usize = 8;

pub(super) fn find(mapping: &mut Mapping, table: &Table, draft: &Draft) -> Result<()> {
    let mut others = table.filled_columns();
    others.retain(|&column| !mapping.holds_people(column) && !table.is_index(column));
    // "Mutual" among "Family" and "Work" is a kind of tie, not a direction.
    let states_direction = |&column: &usize| {
        let stated = table.column(column).filter(|cell| direction_in(cell).is_some()).count();
        2 * stated > table.column(column).filter(|cell| !cell.is_empty()).count()
    };
    let has_attributes =
        |&column: &usize| table.column(column).any(|c| c.starts_with("{'") || c == "{}");
    mapping.direction = others.iter().copied().find(states_direction);
    mapping.attributes = others.iter().copied().find(has_attributes);
    if mapping.attributes.is_some() {
        return Ok(());
    }
    others.retain(|&column| Some(column) != mapping.direction);
    mapping.repeated_values =
        others.iter().copied().filter(|&column| repeats(table, mapping, column)).collect();
    let repetitions: HashSet<_> = (mapping.repeated_values.iter())
        .flat_map(|value| mapping.targets[1..].iter().map(|&t| mapping.value_column(*value, t)))
        .collect();
    others.retain(|column| !repetitions.contains(column));
    mapping.values = likely(table, mapping, others);
    for choice in [&draft.options.probability, &draft.options.weight] {
        let ColumnChoice::Column(name) = choice else { continue };
        let column = column_named(name, &draft.understood.columns)?;
        require(!mapping.holds_people(column), || {
            format!(
                "column {} holds nodes, so it cannot hold probabilities or weights",
                quoted(name)
            )
        })?;
        mapping.values.extend((!mapping.values.contains(&column)).then_some(column));
    }
    Ok(())
}

/// Whether a heading comes again for each column of targets, with that column's number:
/// "closeness 1" and "closeness 2" for "friend 1" and "friend 2".
fn repeats(table: &Table, mapping: &Mapping, column: usize) -> bool {
    let words = |column| table.name(column).chars().filter(|c: &char| c.is_alphabetic());
    let number = |column| {
        table.name(column).rsplit(|c: char| !c.is_ascii_digit()).find(|digits| !digits.is_empty())
    };
    let goes_with = |&target: &usize| {
        target
            .checked_sub(mapping.targets[0])
            .map(|shift| column + shift)
            .is_some_and(|again| words(again).eq(words(column)) && number(again) == number(target))
    };
    mapping.targets.len() > 1
        && words(column).next().is_some()
        && mapping.targets.iter().all(goes_with)
}

/// With a header any column may qualify. Without, only one between the ends or just after them.
fn likely(table: &Table, mapping: &Mapping, mut others: Vec<usize>) -> Vec<usize> {
    if table.header.is_none() {
        let is_next = |&column: &usize| {
            column > mapping.source.max(mapping.targets[0])
                || column > mapping.source.min(mapping.targets[0])
                    && table.column(column).all(is_number)
        };
        return others.into_iter().find(is_next).into_iter().collect();
    }
    others.retain(|&column| {
        Promise::of(table.name(column)) <= Promise::Weight
            || table.column(column).any(is_number)
            || names_a_tie(table.name(column))
                && table.column(column).any(|cell| cell.is_empty() || is_placeholder(cell))
            || table.column(column).any(|cell| cell.len() > 1 && yes_or_no(cell).is_some())
            || table.column(column).all(|cell| cell.is_empty() || yes_or_no(cell).is_some())
    });
    others.sort_by_cached_key(|&column| Promise::of(table.name(column)));
    others.truncate(MOST_VALUE_COLUMNS);
    others
}
