//! What the cells of people hold besides one plain name: several names, at signs, or "none".

use super::profile::{Kind, Profiles};
use crate::files::read::draft::Draft;
use crate::files::read::headings::{Flow, names_a_relation};
use crate::files::read::name::is_placeholder;
use crate::files::read::number::is_number;
use crate::files::read::reading::{Certainty, Layout};
use crate::files::read::table::Table;
use crate::files::read::table::cell_names::{
    MARKS, inside_brackets, is_mark, names_in, parted_by_and,
};
use crate::files::read::table::mapping::Mapping;
use crate::files::read::wording::{listed, quoted};
use foldhash::HashSet;

/// What surveys write for no answer, among numbered people.
const FILLER_CODES: [&str; 7] = ["0", "-1", "-9", "-99", "99", "999", "9999"];

pub(super) fn read_closely(
    mapping: &mut Mapping,
    table: &Table,
    profiles: &Profiles,
    draft: &mut Draft,
) {
    let filled = |cell: &&str| !cell.is_empty();
    let sources: Vec<_> =
        profiles.rows.iter().map(|row| row.cell(mapping.source)).filter(filled).collect();
    let is_target: HashSet<_> = mapping.targets.iter().collect();
    let cells = profiles.rows.iter().flat_map(|row| row.cells.iter().enumerate());
    let targets: Vec<_> = cells
        .filter(|(c, _)| is_target.contains(c))
        .map(|(_, cell)| &**cell)
        .filter(filled)
        .collect();
    let options = draft.options;
    mapping.mark = options.mark;
    if table.is_own_export() {
        return;
    }
    if options.mark.is_none() && options.layout != Some(Layout::Edges) {
        let heading = table.name(mapping.targets[0]);
        let is_plural =
            names_a_relation(heading) && (heading.ends_with(['s', 'S']) || heading.contains('?'));
        let found = find_mark(&sources, &targets, is_plural).or_else(|| {
            find_mark(&targets, &sources, false).filter(|(mark, _)| matches!(mark, '|' | ';'))
        });
        if let Some((mark, example)) = found {
            mapping.mark = Some(mark);
            draft
                .notices
                .push(format!("A cell such as {} was read as a list of names.", quoted(example)));
            draft.understood.lower_certainty(Certainty::Guessed);
        }
    }
    if mapping.mark.is_some() {
        mapping.layout = Layout::Lists;
    }
    let named: Vec<_> = match mapping.mark {
        Some(mark) => targets.iter().flat_map(|cell| names_in(cell, mark)).collect(),
        None => targets.clone(),
    };
    if let Some(example) = mapping.mark.and_then(|_| joined_by_and(&sources, &named)) {
        mapping.and_parts_names = true;
        draft.notices.push(format!("In {}, \"and\" was read as parting names.", quoted(example)));
    }
    mapping.drops_at_signs =
        differ_by_at_signs(&sources, &named) || differ_by_at_signs(&named, &sources);
    if mapping.drops_at_signs {
        draft.notices.push("A name with @ before it was read as the same name without.".into());
    }
    if table.header.is_some() || mapping.layout == Layout::Lists {
        let has_codes =
            mapping.targets.len() > 1 && profiles.get(mapping.source).kind == Kind::Wholes;
        mapping.nobody = match Flow::of(table.name(mapping.source)) {
            Some(Flow::Upstream) => words_for_nobody(&targets, &sources, false),
            _ => words_for_nobody(&sources, &targets, has_codes),
        };
    }
    if !mapping.nobody.is_empty() {
        let words = listed(mapping.nobody.iter().map(|word| quoted(word)), "and");
        draft.notices.push(format!("Read {words} as nobody."));
    }
}

/// A mark whose pieces are people whom the table names on their own, with a cell that holds it.
fn find_mark<'t>(
    singles: &[&'t str],
    cells: &[&'t str],
    is_plural: bool,
) -> Option<(char, &'t str)> {
    let is_bracketed = |cell: &&str| inside_brackets(cell).is_some();
    if 2 * cells.iter().copied().filter(is_bracketed).count() > cells.len()
        && !singles.iter().any(is_bracketed)
    {
        return Some((',', cells.iter().copied().find(is_bracketed)?));
    }
    let bare = |name: &'t str| name.trim_start_matches('@');
    let alone: HashSet<_> = singles.iter().copied().map(bare).collect();
    let judge = |mark: char| {
        let has_mark = |cell: &&str| cell.contains(|c| is_mark(c, mark)) && !is_placeholder(cell);
        let (lists, plain): (Vec<&str>, Vec<&str>) = cells.iter().copied().partition(has_mark);
        let known: HashSet<_> = plain
            .into_iter()
            .map(bare)
            .chain(singles.iter().copied().filter(|c| !has_mark(c)).map(bare))
            .collect();
        let pieces: Vec<_> = lists.iter().flat_map(|cell| names_in(cell, mark)).map(bare).collect();
        let met = pieces.iter().filter(|piece| known.contains(*piece)).count();
        let share = met as f64 / pieces.len().max(1) as f64;
        let is_foreign = !singles.iter().any(has_mark);
        let are_names = 2 * lists.iter().filter(|cell| alone.contains(*cell)).count() > lists.len();
        let parts_names = match mark {
            '|' | ';' | '、' => {
                share >= 0.5
                    || is_foreign && (met > 0 || !lists.iter().any(|cell| cell.contains(" | ")))
            }
            ',' | '\n' => {
                is_foreign
                    && (share > 0.5
                        || is_plural
                            && (met > 0
                                || lists
                                    .iter()
                                    .all(|c| is_number(c) || c.matches(mark).count() > 1)))
            }
            _ => is_foreign && share >= 0.75 && (met > 2 || is_plural),
        };
        let example = lists.first().filter(|_| parts_names && !are_names)?;
        Some((met, mark, *example))
    };
    let best = MARKS.into_iter().rev().filter_map(judge).max_by_key(|(met, ..)| *met);
    best.map(|(_, mark, example)| (mark, example))
}

/// A piece of a list that joins people whom the table names on their own. There is none if a row
/// is headed by a name like "Marks and Spencer".
fn joined_by_and<'t>(owners: &[&str], named: &[&'t str]) -> Option<&'t str> {
    let is_joined = |name: &str| parted_by_and(name).next() != Some(name);
    let known: HashSet<&str> = owners.iter().chain(named).copied().collect();
    let (people, others): (Vec<&str>, Vec<&str>) = (named.iter().filter(|name| is_joined(name)))
        .partition(|name| parted_by_and(name).any(|part| known.contains(part)));
    let is_plain = people.len() > others.len() && !owners.iter().any(|name| is_joined(name));
    people.first().copied().filter(|_| is_plain)
}

fn differ_by_at_signs(plain: &[&str], signed: &[&str]) -> bool {
    let known: HashSet<_> = plain.iter().copied().collect();
    !plain.iter().any(|name| name.starts_with('@'))
        && signed.iter().any(|name| name.strip_prefix('@').is_some_and(|name| known.contains(name)))
}

/// Someone who heads a row is a person, even if they are called "NA".
fn words_for_nobody(owners: &[&str], named: &[&str], has_codes: bool) -> Vec<String> {
    let owners: HashSet<_> = owners.iter().copied().collect();
    let strangers: Vec<_> = named.iter().copied().filter(|name| !owners.contains(name)).collect();
    let is_code = |name: &str| FILLER_CODES.contains(&name);
    let uses_codes =
        has_codes && 2 * strangers.iter().filter(|name| is_code(name)).count() > strangers.len();
    let mut words: Vec<_> = strangers
        .into_iter()
        .filter(|name| is_placeholder(name) || uses_codes && is_code(name))
        .collect();
    words.sort_unstable();
    words.dedup();
    words.into_iter().map(String::from).collect()
}
