//! Whether a row names several people, as a survey or an adjacency list does.

use super::columns::{Columns, Content};
use super::ends::{Ends, FEWEST_FOR_A_PATTERN, Heading, MOST_COLUMNS, Sharing};
use crate::files::read::headings::{names_a_relation, names_people, stem};
use crate::files::read::table::{mapping::Mapping, ragged::has_split_names};
use crate::files::read::table::{rows::Row, vocabulary::are_twins};
use crate::files::read::{name::shape, number::is_most, reading::Certainty};
use foldhash::{HashMap, HashSet};

/// A column draws on the people if it has at least one known name in this many.
const NAMES_PER_KNOWN: usize = 3;
/// People seldom name themselves, or one friend twice: at most one row in this many does.
const ROWS_PER_SLIP: usize = 4;
const MANY_KINDS: usize = 2 * crate::files::read::tie_kinds::FEW_KINDS;

/// Each column of people with a run of columns, such as "friend 1" and "friend 2", that they fill.
pub fn surveys(columns: &Columns) -> Vec<Ends> {
    let (table, mut by_stem) = (columns.table, HashMap::<_, Vec<usize>>::default());
    for at in (0..table.width()).filter(|&at| !table.name(at).is_empty()) {
        by_stem.entry(stem(table.name(at))).or_default().push(at);
    }
    let mut runs: Vec<_> = by_stem.into_values().filter(|run| run.len() > 1).collect();
    runs.sort_by_key(|run| (!names_a_relation(table.name(run[0])), run[0]));
    let mut owners: Vec<_> = columns.likely.iter().copied().take(MOST_COLUMNS).collect();
    owners.sort_by_key(|&at| !names_people(table.name(at)));
    let found = |run| owners.iter().filter_map(move |&owner| survey(columns, owner, run));
    runs.iter().take(MOST_COLUMNS).flat_map(|run| found(run)).collect()
}

fn survey(columns: &Columns, owner: usize, run: &[usize]) -> Option<Ends> {
    let (name, own) = (|at| columns.table.name(at), columns.get(owner));
    let is_asked = names_a_relation(name(run[0]));
    // Questions that are only numbered may ask for anything.
    let fits = |&at: &usize| match columns.get(at) {
        column if column.filled == 0 || own.shared(column) > 0 => column.content != Content::Other,
        column => {
            column.content == own.content && (is_asked || !is_most(column.filled, own.filled))
        }
    };
    let listed: Vec<_> = run.iter().copied().filter(|&at| at != owner).filter(fits).collect();
    let [first, second, ..] = listed[..] else { return None };
    let is_inside = run.contains(&owner) && (owner > first || !own.is_unique);
    (!is_inside && !own.is_fact && !columns.get(first).is_fact).then_some(())?;
    // Both ends of an edge are always there, but a list may stop early.
    let is_pair = listed.len() == 2 && columns.get(second).filled == columns.rows.len();
    let heading = if is_asked { Heading::Twins } else { Heading::Hint };
    let ends = Ends::of(columns, owner, listed, heading);
    let slips = |row: &&&Row| {
        let (me, mut seen) = (row.cell(owner), HashSet::default());
        let is_slip = |name| name == me || ends.sharing < Sharing::Clear && !seen.insert(name);
        ends.targets.iter().map(|&at| row.cell(at)).filter(|c| own.names.contains(c)).any(is_slip)
    };
    let is_tidy = ROWS_PER_SLIP * columns.rows.iter().filter(slips).count() <= columns.rows.len();
    let covers = is_most(ends.shared, own.names.len());
    let fits = match ends.sharing {
        Sharing::No => is_asked && own.content == Content::Words && names_people(name(owner)),
        Sharing::Possible if is_asked => !is_pair || covers,
        Sharing::Possible => own.is_unique && !is_pair && is_tidy && covers,
        Sharing::Clear if is_asked => true,
        Sharing::Clear => is_tidy && (own.is_unique || !are_twins(name(first), name(second))),
    };
    fits.then_some(ends)
}

/// The other columns that seem to name the same people as the ends.
pub fn more_people(columns: &Columns, ends: &Ends) -> Vec<usize> {
    let known = columns.together(&[&[ends.source][..], &ends.targets].concat());
    let draws_on_them = |&at: &usize| {
        let (column, is_asked) = (columns.get(at), names_a_relation(columns.table.name(at)));
        let [of_fewer, of_more] = column.overlap(&known);
        // Where no heading explains the table, it may be a survey among numbered people.
        let is_list = columns.get(ends.source).is_unique && of_fewer == 1.0
            || column.is_unique && of_more == 1.0;
        let is_likely = column.meets_beyond_chance(&known)
            || is_asked && column.content == known.content && column.names.len() > 2
            || is_list && ends.heading <= Heading::Nothing;
        let is_copy = ends.pair().iter().any(|&end| columns.are_copies(at, end));
        is_likely && !column.is_fact && !is_copy && NAMES_PER_KNOWN as f64 * of_fewer >= 1.0
    };
    columns.likely.iter().copied().filter(|&at| !ends.holds(at)).filter(draws_on_them).collect()
}

/// Whether a column beside the ends is spelled as their names are, and is too varied for kinds of tie.
pub fn leaves_names(mapping: &Mapping, columns: &Columns) -> bool {
    let shapes: HashSet<_> =
        columns.get(mapping.source).names.iter().map(|name| shape(name)).collect();
    let mut others =
        columns.likely.iter().filter(|&&at| !mapping.holds_people(at)).map(|&at| columns.get(at));
    others.any(|column| {
        let alike = column.names.iter().filter(|name| shapes.contains(&shape(name))).count();
        column.content == Content::Words && is_most(alike, column.filled.min(MANY_KINDS))
    })
}

/// How sure it is that a table with no headings is this adjacency list, unless it is none.
pub fn evidence_of(list: &Mapping, columns: &Columns) -> Option<Certainty> {
    let (heads, first, rows) = (columns.get(list.source), list.targets[0], &columns.rows);
    let (next, further) = (columns.get(first), columns.cells(&list.targets[1..]));
    let is_known = |name: &&&str| heads.names.contains(*name) || next.names.contains(*name);
    let known = further.iter().filter(is_known).count();
    let widths = || rows.iter().map(|row| row.cells.len());
    let spread = widths().max()? - widths().min()?;
    let is_alike = |&at: &usize| [heads.content, Content::Blank].contains(&columns.get(at).content);
    let is_marked = columns.table.is_by_networkx()
        || first > list.source + 1 && (known > 0 || further.is_empty());
    let is_varied =
        is_most(further.iter().collect::<HashSet<_>>().len(), further.len().min(heads.filled));
    let is_sure = match heads.content {
        _ if !list.targets.iter().all(is_alike) => None,
        _ if is_marked && (spread > 0 || !further.is_empty()) => Some(true),
        _ if further.is_empty() || has_split_names(rows) => None,
        // With no name shared, three columns of varied words are no more edges than they are lists.
        Content::Words if heads.shared(next) == 0 && !(heads.is_unique && spread > 1) => {
            (is_varied && further.len() > 2 && known == 0 && spread == 0).then_some(false)
        }
        Content::Words => {
            let is_common = widths().filter(|&width| width > first + 1).count() > 1;
            (is_common && NAMES_PER_KNOWN * known >= further.len()).then_some(heads.is_unique)
        }
        // Weights are numbers too, but a list names nobody twice, and each node heads one row.
        _ if !heads.is_unique => None,
        _ if spread > 1 => Some(true),
        _ if known < further.len() || !is_most(rows.len() + spread, FEWEST_FOR_A_PATTERN) => None,
        _ => {
            (!rows.iter().any(|row| row.has_repeat()) && (spread > 0 || is_varied)).then_some(false)
        }
    };
    Some(if is_sure? { Certainty::Guessed } else { Certainty::Doubtful })
}
