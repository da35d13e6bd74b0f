//! Tells tables that list no edges from those that do.

use super::ends::{Heading, Pair};
use super::lists::series;
use super::profile::{Kind, Profiles};
use crate::files::read::draft::Draft;
use crate::files::read::headings::{
    names_a_cost, names_a_node, names_a_relation, names_activity, names_people, names_worth,
};
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::reading::FileKind;
use crate::files::read::table::Table;
use crate::files::read::table::vocabulary::may_bound_a_period;
use crate::model::error::{Error, Result, require};

/// From 0 to 10.
const LONGEST_SCALE: usize = 11;

pub(super) fn refuse(
    table: &Table,
    profiles: &Profiles,
    best: &Pair,
    draft: &mut Draft,
) -> Result<()> {
    require(!lies_on_its_side(table, profiles), || {
        "this looks like a row of sources above a row of targets: transpose it, so that each edge has a row".into()
    })?;
    let kind = match table.header {
        Some(_) => kind_by_headings(table, profiles, best),
        None => kind_by_cells(table, profiles),
    };
    draft.understood.kind = kind;
    if kind == FileKind::Graph {
        return Ok(());
    }
    Err(Error::Invalid(
        "this looks like a table of nodes, with a row for each person. Open it together with its \
         edges. If it does list edges, choose its source and target columns"
            .into(),
    ))
}

/// As PyTorch Geometric's `edge_index`.
fn lies_on_its_side(table: &Table, profiles: &Profiles) -> bool {
    let [first, second] = &table.rows[..] else { return false };
    let is_all_numbers = (1..table.width()).all(|column| profiles.get(column).kind == Kind::Wholes);
    let repeats = first
        .texts()
        .enumerate()
        .any(|(place, name)| first.texts().take(place.min(100)).any(|other| other == name));
    first.cells.len() == second.cells.len()
        && first.cells.len() > 4
        && is_all_numbers
        && repeats
        && table.header.is_none()
}

/// Whether the best pair of columns is better explained as ends than as facts about people.
fn has_ends(table: &Table, profiles: &Profiles, best: &Pair) -> bool {
    let [one, other] = [best.source, best.target].map(|column| profiles.get(column));
    let is_about_no_one =
        [one, other].iter().any(|end| end.is_ruled_out || end.kind == Kind::Other);
    let is_narrow = table.filled_columns().len() == 2;
    match best.heading {
        Heading::Ends => {
            is_narrow
                || !is_about_no_one
                || !may_bound_a_period(table.name(best.source), table.name(best.target))
        }
        Heading::Twins => true,
        _ if is_about_no_one => false,
        Heading::People => {
            best.shares_names || one.kind == Kind::Words && other.kind == Kind::Words
        }
        // Among several columns of small numbers, some overlap by chance.
        Heading::Nothing if one.kind == Kind::Wholes && !is_narrow => {
            let is_listed = series(table, profiles, best.target).len() > 1;
            // Two answers on one scale overlap too, in a table with a row for each person.
            let is_key = |column| {
                ![best.source, best.target].contains(&column)
                    && profiles.get(column).is_unique
                    && names_a_node(table.name(column))
            };
            let are_answers = one.names.len().max(other.names.len()) <= LONGEST_SCALE
                && profiles.columns_of_names().any(is_key);
            best.overlap >= 0.6
                && !are_answers
                && (is_listed || !names_a_node(table.name(best.source)))
        }
        Heading::Nothing => best.shares_names,
    }
}

fn kind_by_headings(table: &Table, profiles: &Profiles, best: &Pair) -> FileKind {
    let columns = table.filled_columns();
    let any_named = |test: fn(&str) -> bool| columns.iter().any(|&column| test(table.name(column)));
    let key = profiles.columns_of_names().find(|&c| columns.len() <= 2 || !table.is_index(c));
    let Some(key) = key.filter(|_| !has_ends(table, profiles, best)) else {
        return FileKind::Graph;
    };
    let is_key = |column| {
        profiles.get(column).is_unique
            && names_people(table.name(column))
            && !names_a_relation(table.name(column))
    };
    let are_alike = profiles.get(best.source).kind == profiles.get(best.target).kind;
    let has_facts = columns.iter().any(|&column| profiles.get(column).is_ruled_out) || !are_alike;
    if any_named(names_a_cost) && columns.len() == 2 {
        FileKind::Targets
    } else if any_named(names_worth)
        || any_named(names_activity)
        || profiles.columns_of_names().any(is_key)
        || profiles.get(key).is_unique && has_facts
    {
        FileKind::People
    } else {
        FileKind::Graph
    }
}

/// Two columns of different kinds, such as names and costs, or ids and labels.
fn kind_by_cells(table: &Table, profiles: &Profiles) -> FileKind {
    let [first, second, ref rest @ ..] = table.filled_columns()[..] else { return FileKind::Graph };
    let (one, other) = (profiles.get(first), profiles.get(second));
    let all_numbers = |column| table.column(column).all(is_number);
    let has_ends_after = rest.iter().any(|&c| {
        [first, second].iter().any(|&end| {
            profiles.get(c).kind == profiles.get(end).kind
                && profiles.get(c).may_hold_names()
                && (profiles.get(c).kind == Kind::Words
                    || profiles.get(c).shared_with(profiles.get(end)) > 0)
        })
    });
    let holds_amounts = all_numbers(second)
        && table.column(second).any(is_fraction)
        && !table.column(first).any(is_fraction);
    let is_list = one.is_unique && one.filled > 1 && one.shared_with(other) == 0;
    match () {
        _ if has_ends_after => FileKind::Graph,
        _ if holds_amounts || is_list && one.kind == Kind::Words && all_numbers(second) => {
            FileKind::Targets
        }
        _ if is_list && all_numbers(first) && other.kind == Kind::Words && other.is_unique => {
            FileKind::People
        }
        _ => FileKind::Graph,
    }
}
