//! Tells a table with a row for each person from one that lists ties.

use super::columns::{Columns, Content};
use super::ends::{Ends, Heading, Sharing};
use crate::files::read::headings::{
    names_a_cost, names_a_relation, names_activity, names_people, names_worth,
};
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::reading::FileKind;

/// Answers on a scale from 0 to 10 have this many values.
const SCALE_SIZE: usize = 11;

pub fn kind_of_table(columns: &Columns, best: &Ends) -> FileKind {
    let (table, filled) = (columns.table, columns.table.filled_columns());
    let [near, far] = best.pair().map(|at| columns.get(at));
    let are_alike = near.content == far.content && near.may_hold_names();
    if table.header.is_none() {
        let has_fractions = best.pair().map(|at| table.column(at).any(is_fraction));
        let is_list = near.is_unique && near.filled > 1 && best.shared == 0;
        return match best.pair().map(|at| table.column(at).all(is_number)) {
            _ if are_alike || has_fractions[0] => FileKind::Graph,
            [_, true] if is_list || has_fractions[1] => FileKind::Targets,
            [true, false] if is_list && far.is_unique => FileKind::People,
            _ => FileKind::Graph,
        };
    }
    let names_each = |at| names_people(table.name(at)) && !names_a_relation(table.name(at));
    let key = columns.likely.iter().find(|&&at| columns.get(at).is_unique && names_each(at));
    let are_answers = |&key| best.holds(key) || near.names.union(&far.names).count() <= SCALE_SIZE;
    let has_ends = match (best.heading, best.sharing) {
        (Heading::Named | Heading::Twins, _) => true,
        (Heading::Against, sharing) => sharing == Sharing::Clear && key.is_none(),
        (Heading::Nothing, Sharing::Possible) => filled.len() == 2 || !key.is_some_and(are_answers),
        (Heading::Nothing, Sharing::No) => false,
        (_, sharing) => sharing > Sharing::No || are_alike && near.content == Content::Words,
    };
    let any_named = |test: fn(&str) -> bool| filled.iter().any(|&at| test(table.name(at)));
    let has_facts = !are_alike || filled.iter().any(|&at| columns.get(at).is_fact);
    match columns.likely.first().filter(|_| !has_ends) {
        Some(_) if any_named(names_a_cost) && filled.len() == 2 => FileKind::Targets,
        Some(_) if any_named(names_worth) || any_named(names_activity) => FileKind::People,
        Some(&at) if key.is_some() || columns.get(at).is_unique && has_facts => FileKind::People,
        _ => FileKind::Graph,
    }
}
