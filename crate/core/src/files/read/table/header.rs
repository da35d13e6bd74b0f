//! Tells a table's titles and header from its first edge.

use super::dialect::MAX_TITLE_ROWS;
use super::guess::is_time;
use super::vocabulary::{are_twins, named_pairs};
use super::{Row, Table};
use crate::files::read::headings::{Promise, names_a_node, names_no_one, names_people};
use crate::files::read::name::is_placeholder;
use crate::files::read::number::{is_fraction, is_number, yes_or_no};
use crate::files::read::wording::quoted;
use foldhash::HashMap;

/// True of a row that names a source and a target.
pub(super) fn is_header(row: &Row) -> bool {
    row.cells.len() > 1 && !row.texts().any(is_number) && !named_pairs(row).is_empty()
}

/// Leaves the table at its first edge, or at its count line.
pub(super) fn settle(table: &mut Table, chosen: Option<bool>, notices: &mut Vec<String>) {
    if let Some(place) = named_header(table.sample()).filter(|_| chosen != Some(false)) {
        table.skip_titles(place, notices);
    } else {
        table.skip_titles(count_titles(table.sample()), notices);
        let Some((first, rest)) = table.sample().split_first() else { return };
        if !chosen.unwrap_or_else(|| looks_like_header(first, rest)) {
            return;
        }
        notices.extend(chosen.is_none().then(|| first.header_notice()));
    }
    table.take_header(notices);
    while let Some((first, rest)) = table.sample().split_first()
        && is_second_header(first, rest)
        && !table.repeats_header(first)
    {
        let names = quoted(&first.texts().collect::<Vec<_>>().join(", "));
        notices.push(format!("Line {}, {names}, was skipped as a second header.", first.line));
        table.skipped += 1;
    }
}

fn recurs(name: &str, rest: &[Row]) -> bool {
    rest.iter().any(|row| row.texts().take(3).any(|cell| cell == name))
}

/// The place of a row that names the ends. Above it are titles, or a coarser header.
fn named_header(rows: &[Row]) -> Option<usize> {
    let comes_again = |row: &Row, column: usize| {
        let name = row.cell(column);
        let holds_it = |other: &Row| {
            other.cells != row.cells
                && (other.cell(column) == name || other.texts().take(2).any(|cell| cell == name))
        };
        !name.is_empty() && !is_number(name) && rows.iter().any(holds_it)
    };
    let is_data =
        |row: &Row| row.texts().count() > 1 && (comes_again(row, 0) || comes_again(row, 1));
    (0..rows.len().min(MAX_TITLE_ROWS)).find(|&place| {
        let (row, rest) = (&rows[place], &rows[place + 1..]);
        // "Ana,Bo,parent,child" is an edge, if Ana and "parent" come again.
        let names_roles =
            || named_pairs(row).iter().all(|&(source, _)| source > 1 && comes_again(row, source));
        let has_twins = || are_twins(row.cell(0), row.cell(1)) && looks_like_header(row, rest);
        match place {
            0 => is_header(row) && !(names_roles() && is_data(row)),
            _ => (is_header(row) || has_twins()) && !rows[..=place].iter().any(is_data),
        }
    })
}

/// True where no cell of a row of three or more comes again, while every other row has one that does.
fn stands_apart(first: &Row, rest: &[Row]) -> bool {
    let mut counts = HashMap::<&str, usize>::default();
    rest.iter().flat_map(Row::texts).for_each(|text| *counts.entry(text).or_default() += 1);
    first.texts().count() > 2
        && rest.len() > 2
        && first.texts().all(|text| !counts.contains_key(text))
        && rest.iter().all(|row| {
            row.cells.len() <= first.cells.len() && row.texts().any(|text| counts[text] > 1)
        })
}

/// Qualtrics puts this in the third row of its header.
fn is_export_note(row: &Row) -> bool {
    row.texts().any(|text| text.starts_with("{\"ImportId\""))
}

/// Titles are lone cells, or lines of words above rows of numbers.
fn count_titles(rows: &[Row]) -> usize {
    let is_lone = |row: &&Row| row.texts().count() == 1;
    let lone = rows.iter().take_while(is_lone).count();
    let has_words = |row: &&Row| !row.texts().take(2).any(is_number);
    let worded = rows.iter().take_while(|row| has_words(row) || is_lone(row)).count();
    let below = &rows[worded..];
    let is_numeric = below.len() > worded && below.iter().all(|row| row.texts().all(is_number));
    let count = match worded.checked_sub(1).filter(|_| is_numeric) {
        // The last of them may be the header, which R writes one cell short.
        Some(last) => {
            let names = rows[last].cells.len();
            let width = below.iter().map(|row| row.cells.len()).max().unwrap_or(0);
            let is_header = names > 1
                && (names == width
                    || names + 1 == width
                    || looks_like_header(&rows[last], below)
                        && rows[last].texts().any(names_people));
            worded - usize::from(is_header)
        }
        None => lone,
    };
    if count < rows.len() && count <= MAX_TITLE_ROWS { count } else { 0 }
}

/// True where a word stands above a column of numbers, of times or of answers.
fn heads_values(first: &Row, rest: &[Row]) -> bool {
    let tests: [fn(&str) -> bool; 3] =
        [is_number, is_time, |cell| cell.len() > 1 && yes_or_no(cell).is_some()];
    first.cells.iter().enumerate().take(200).any(|(column, name)| {
        let below = || {
            rest.iter()
                .map(|row| row.cell(column))
                .filter(|cell| !cell.is_empty() && !is_placeholder(cell))
        };
        let is_word = !name.is_empty() && !is_placeholder(name);
        is_word
            && below().next().is_some()
            && tests.iter().any(|test| !test(name) && below().all(test))
    })
}

/// True where both first cells are spelled unlike every name below them.
fn stands_out(first: &Row, rest: &[Row]) -> bool {
    let spelling = |name: &str| {
        let has_digit = name.contains(|c: char| c.is_ascii_digit());
        let is_latin = name.chars().filter(|c| c.is_alphabetic()).all(|c| c < '\u{250}');
        [
            has_digit,
            name.contains('@'),
            name.starts_with(char::is_lowercase),
            is_latin,
            name.ends_with('?'),
        ]
    };
    let differs = |column| {
        let own = spelling(first.cell(column));
        rest.iter().map(|row| row.cell(column)).all(|name| name.is_empty() || spelling(name) != own)
    };
    rest.len() >= 4 && differs(0) && differs(1)
}

/// Survey tools and spreadsheets put questions, units or translations under the headings.
fn is_second_header(first: &Row, rest: &[Row]) -> bool {
    let is_new =
        || !first.texts().any(|text| is_number(text) || is_time(text) || recurs(text, rest));

    let has_headings = || {
        first
            .texts()
            .filter(|text| text.contains(' ') && (names_people(text) || text.ends_with('?')))
            .count()
            > 1
    };
    is_export_note(first)
        || rest.first().is_some_and(is_export_note)
        || !rest.is_empty()
            && is_new()
            && (is_header(first)
                || rest.len() >= 3
                    && (heads_values(first, rest)
                        || has_headings() && !rest.iter().any(|row| names_people(row.cell(0)))))
}

fn looks_like_header(first: &Row, rest: &[Row]) -> bool {
    let all_below = |column: usize, test: fn(&str) -> bool| {
        !rest.is_empty() && rest.iter().all(|row| test(row.cell(column)))
    };
    let names: Vec<_> = first.texts().collect();
    let [source, target, ..] = names[..] else { return false };
    if names.iter().zip(0..).all(|(name, count): (_, usize)| name.parse() == Ok(count)) {
        // pandas numbers the columns that have no names.
        let has_index = first.cell(0).is_empty() && rest.iter().any(|row| !row.cell(0).is_empty());
        let heads_words = all_below(0, |c| !is_number(c)) && all_below(1, |c| !is_number(c));
        return has_index
            || heads_words
            || names.len() == 3 && rest.len() > 2 && all_below(2, is_fraction);
    }
    let has_values = names.iter().any(|name| is_number(name) || is_time(name));
    if has_values || recurs(source, rest) || recurs(target, rest) {
        return false;
    }
    let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let is_like_the_rest = rest.iter().any(|row| {
        stem(row.cell(0)) == stem(source) || source.len() == 1 && row.cell(0).len() == 1
    });
    let heads_index = first.cell(0).is_empty() && all_below(0, |cell| !cell.is_empty());
    let is_new = |name: &&str| !rest.iter().any(|row| row.texts().any(|cell| cell == *name));
    let headings = || names.iter().take(50).copied().filter(|name| name.len() > 1).filter(is_new);
    let names_ends = are_twins(source, target)
        || headings().filter(|name| names_people(name)).count() > 1
        || headings().any(names_a_node) && names.len() > 2
        || headings().any(names_people) && rest.len() > 3;
    heads_values(first, rest)
        || heads_index
        || names_a_node(source) && names_no_one(target) && !is_like_the_rest
        || names_ends && !is_like_the_rest && (!rest.is_empty() || names.len() > 2)
        || stands_out(first, rest)
        || !is_like_the_rest && stands_apart(first, rest)
        || rest.iter().take(2).any(is_export_note)
        || names[2..].iter().any(|name| name.len() > 2 && Promise::of(name) <= Promise::Weight)
}
