//! What the cells of people hold besides one plain name: several names, at signs, or "none".

use super::columns::Columns;
use crate::files::read::headings::{Flow, names_a_relation};
use crate::files::read::name::is_placeholder;
use crate::files::read::number::{is_most, is_number};
use crate::files::read::options::{Layout, Options};
use crate::files::read::table::cell_names::{MARKS, inside_brackets, is_mark, names_in};
use crate::files::read::table::{cell_names::parted_by_and, mapping::Mapping};
use foldhash::HashSet;

/// What surveys write for no answer.
const FILLER_CODES: [&str; 7] = ["0", "-1", "-9", "-99", "99", "999", "9999"];

/// Fills in the mapping's mark, its words for nobody and the like. Gives a cell that lists names.
pub fn read_closely<'t>(
    mapping: &mut Mapping,
    columns: &Columns<'t>,
    options: &Options,
) -> Option<&'t str> {
    let (sources, mut named) = (columns.cells(&[mapping.source]), columns.cells(&mapping.targets));
    let heading = columns.table.name(mapping.targets[0]);
    let is_plural = names_a_relation(heading) && heading.ends_with(['s', 'S', '?']);
    let in_sources = || find_mark(&named, &sources, false).filter(|(mark, _)| "|;".contains(*mark));
    let is_open = options.mark.is_none() && options.layout != Some(Layout::Edges);
    let found =
        is_open.then(|| find_mark(&sources, &named, is_plural).or_else(in_sources)).flatten();
    mapping.mark = options.mark.or(found.map(|(mark, _)| mark));
    if let Some(mark) = mapping.mark {
        named = named.iter().flat_map(|cell| names_in(cell, mark)).collect();
        (mapping.layout, mapping.and_parts_names) = (Layout::Lists, joins_by_and(&sources, &named));
    }
    mapping.drops_at_signs = adds_at_signs(&sources, &named) || adds_at_signs(&named, &sources);
    mapping.nobody = match Flow::of(columns.table.name(mapping.source)) {
        Some(Flow::Upstream) => words_for_nobody(&named, sources, false),
        _ => words_for_nobody(&sources, named, mapping.targets.len() > 1),
    };
    found.map(|(_, example)| example)
}

/// A mark whose pieces are people whom the table names on their own, with a cell that holds it.
fn find_mark<'t>(alone: &[&'t str], cells: &[&'t str], is_plural: bool) -> Option<(char, &'t str)> {
    let is_bracketed = |cell: &&str| inside_brackets(cell).is_some();
    let bracketed: Vec<_> = cells.iter().copied().filter(is_bracketed).collect();
    if is_most(bracketed.len(), cells.len()) && !alone.iter().any(is_bracketed) {
        return Some((',', bracketed[0]));
    }
    let bare = |name: &'t str| name.trim_start_matches('@');
    let owners: HashSet<_> = alone.iter().copied().map(bare).collect();
    let try_mark = |mark: char| {
        let has_mark = |c: &&'t str| bare(c).contains(|c| is_mark(c, mark)) && !is_placeholder(c);
        let (lists, plain): (Vec<&str>, Vec<&str>) = cells.iter().copied().partition(has_mark);
        let known: HashSet<_> = plain.iter().chain(alone).copied().map(bare).collect();
        let pieces: Vec<_> = lists.iter().flat_map(|cell| names_in(cell, mark)).map(bare).collect();
        let met = pieces.iter().filter(|piece| known.contains(*piece)).count();
        let (is_foreign, are_known) = (!alone.iter().any(has_mark), is_most(met, pieces.len()));
        let are_long = lists.iter().all(|cell| is_number(cell) || cell.matches(mark).count() > 1);
        let is_styled = lists.iter().any(|cell| cell.contains(" | "));
        // The commoner a mark is inside names, the more evidence it takes.
        let parts_names = match mark {
            '|' | ';' | '、' => are_known || is_foreign && (met > 0 || !is_styled),
            ',' | '\n' => is_foreign && (are_known || is_plural && (met > 0 || are_long)),
            '@' => is_foreign && met > 0,
            _ => is_foreign && 4 * met >= 3 * pieces.len() && (met > 2 || is_plural),
        };
        let are_names = is_most(lists.iter().filter(|c| owners.contains(*c)).count(), lists.len());
        Some((met, mark, *lists.first().filter(|_| parts_names && !are_names)?))
    };
    let best = MARKS.into_iter().rev().filter_map(try_mark).max_by_key(|(met, ..)| *met);
    best.map(|(_, mark, example)| (mark, example))
}

/// False if a row is headed by a name like "Marks and Spencer".
fn joins_by_and(owners: &[&str], named: &[&str]) -> bool {
    let is_joined = |name: &&&str| parted_by_and(name).next() != Some(**name);
    let known: HashSet<&str> = owners.iter().chain(named).copied().collect();
    let joined = || named.iter().filter(is_joined);
    let of_people = joined().filter(|name| parted_by_and(name).any(|part| known.contains(part)));
    is_most(of_people.count(), joined().count()) && !owners.iter().any(|name| is_joined(&name))
}

fn adds_at_signs(plain: &[&str], signed: &[&str]) -> bool {
    let known: HashSet<_> = plain.iter().copied().collect();
    !plain.iter().any(|name| name.starts_with('@'))
        && signed.iter().any(|name| name.strip_prefix('@').is_some_and(|name| known.contains(name)))
}

/// Someone who heads a row is a person, even if they are called "NA".
fn words_for_nobody(owners: &[&str], mut named: Vec<&str>, may_use_codes: bool) -> Vec<String> {
    let owners: HashSet<_> = owners.iter().copied().collect();
    named.retain(|name| !owners.contains(name));
    let codes = named.iter().filter(|name| FILLER_CODES.contains(name)).count();
    let uses_codes = may_use_codes && is_most(codes, named.iter().filter(|n| is_number(n)).count());
    named.retain(|name| is_placeholder(name) || uses_codes && FILLER_CODES.contains(name));
    named.sort_unstable();
    named.dedup();
    named.into_iter().map(String::from).collect()
}
