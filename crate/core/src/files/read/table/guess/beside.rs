//! The columns beside the people: each edge's direction, its kind, its attributes and its numbers.

use super::columns::{Columns, Content};
use crate::files::read::headings::{names_a_kind, names_a_tie};
use crate::files::read::number::{is_most, is_number, yes_or_no};
use crate::files::read::table::cell_names::is_dictionary;
use crate::files::read::table::{arrows::direction_in, first_rows::Table, mapping::Mapping};
use crate::files::read::value_kind::{ValueKind, names_a_count};
use crate::files::read::{name::is_name, options::Layout, tie_kinds::FEW_KINDS};

const MOST_VALUE_COLUMNS: usize = 8;

pub fn find(mapping: &mut Mapping, columns: &Columns) {
    let (table, mut others) = (columns.table, columns.table.filled_columns());
    others.retain(|&at| !mapping.holds_people(at) && !table.is_index(at));
    let count = |at, test: fn(&str) -> bool| table.column(at).filter(|cell| test(cell)).count();
    // "Mutual" among "Family" and "Work" is a kind of tie, not a direction.
    let is_arrow = |&at: &_| is_most(count(at, |c| direction_in(c).is_some()), count(at, is_name));
    mapping.direction = others.iter().copied().find(is_arrow);
    mapping.attributes = others.iter().copied().find(|&at| count(at, is_dictionary) > 0);
    others.retain(|&at| Some(at) != mapping.direction && mapping.attributes.is_none());
    mapping.repeated_values =
        others.iter().copied().filter(|&at| repeats(table, mapping, at)).collect();
    for &value in &mapping.repeated_values {
        others.retain(|&at| {
            mapping.targets[1..].iter().all(|&t| mapping.value_column(value, t) != at)
        });
    }
    // A survey's other columns tell of the person who answered, unless they come for each friend.
    let is_survey = mapping.layout == Layout::Lists && table.header.is_some();
    let may_be_kind = |&at: &usize| {
        let is_of_tie = !is_survey || mapping.repeated_values.contains(&at);
        let is_worded = is_of_tie
            && !table.column(at).all(is_number)
            && columns.get(at).content != Content::Other;
        (is_worded || names_a_kind(table.name(at))) && columns.get(at).names.len() <= FEW_KINDS
    };
    mapping.kinds = others.iter().copied().filter(may_be_kind).take(MOST_VALUE_COLUMNS).collect();
    // With a header any column may hold values. Without, only one between the ends or just after.
    let is_past = |at| [mapping.source, mapping.targets[0]].iter().filter(|&&end| end < at).count();
    others.retain(|&at| match table.name(at) {
        _ if table.header.is_none() => {
            is_past(at) + usize::from(table.column(at).all(is_number)) > 1
        }
        name if ValueKind::of(name) <= ValueKind::Weight => true,
        name if is_survey && !mapping.repeated_values.contains(&at) => names_a_count(name),
        name if names_a_tie(name) && count(at, |cell| !is_name(cell)) > 0 => true,
        _ if count(at, |c| is_number(c) || c.len() > 1 && yes_or_no(c).is_some()) > 0 => true,
        _ => table.column(at).all(|cell| cell.is_empty() || yes_or_no(cell).is_some()),
    });
    others.sort_by_cached_key(|&at| ValueKind::of(table.name(at)));
    others.truncate(if table.header.is_some() { MOST_VALUE_COLUMNS } else { 1 });
    mapping.values = others;
}

/// Whether a heading comes again for each column of targets, with that column's number:
/// "closeness 1" and "closeness 2" for "friend 1" and "friend 2".
fn repeats(table: &Table, mapping: &Mapping, column: usize) -> bool {
    let letters = |at| table.name(at).chars().filter(|c: &char| c.is_alphabetic());
    let number = |at| table.name(at).rsplit(|c: char| !c.is_ascii_digit()).find(|n| !n.is_empty());
    let goes_with = |&target: &usize| {
        let again = target.checked_sub(mapping.targets[0]).map(|shift| column + shift);
        again.is_some_and(|at| letters(at).eq(letters(column)) && number(at) == number(target))
    };
    let is_headed = letters(column).next().is_some();
    mapping.targets.len() > 1 && is_headed && mapping.targets.iter().all(goes_with)
}
