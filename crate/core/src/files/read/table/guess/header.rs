//! Tells a table's titles and header from its first edge. A header is a row that does not fit the
//! columns below it, and a row that names people whom those columns name is none.

use super::columns::{Content, content_of};
use crate::files::read::headings::{names_a_node, names_no_one, names_people};
use crate::files::read::name::{is_name, shape, words};
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::table::vocabulary::{are_twins, is_header, named_pairs};
use crate::files::read::table::{dialect::MAX_TITLE_ROWS, first_rows::Table, rows::Row};
use crate::files::read::value_kind::ValueKind;
use foldhash::{HashMap, HashSet};

/// Fewer rows than this do not show how the names in a column are spelled.
const FEWEST_ROWS: usize = 4;
const MOST_CELLS: usize = 200;

/// How a cell compares with the column below it.
#[derive(Clone, Copy, PartialEq)]
enum Fit {
    /// A name that comes again, or a number or time above others.
    Member,
    /// Spelled as a name below is, with a word in common: "Van Nguyen" above "An Nguyen".
    Lookalike,
    Unknown,
    /// Spelled unlike every name below.
    Odd,
    /// A word above numbers, or a blank above a full first column.
    Misfit,
}

fn fits(row: &Row, below: &[Row]) -> Vec<Fit> {
    let is_value = |cell: &&str| content_of(&[cell], "") != Content::Words;
    let fit = |(at, cell): (usize, &str)| {
        let others = below.iter().filter(|other| other.cells != row.cells);
        let column: Vec<_> = others.map(|other| other.cell(at)).filter(|c| is_name(c)).collect();
        let (own_shape, own_words) = (shape(cell), words(cell));
        let mut alike = column.iter().filter(|name| shape(name) == own_shape).peekable();
        let is_own = |word: &String| own_words.contains(word) && !is_number(word);
        let is_akin = |name: &&str| cell.len() == 1 || words(name).iter().any(is_own);
        match column.iter().all(is_value) {
            _ if cell.is_empty() && at == 0 && column.len() == below.len().max(1) => Fit::Misfit,
            _ if !is_name(cell) || column.is_empty() && !is_value(&cell) => Fit::Unknown,
            are_values if is_value(&cell) && (are_values || alike.peek().is_some()) => Fit::Member,
            _ if !is_value(&cell) && comes_again(row, at, below) => Fit::Member,
            true => Fit::Misfit,
            false if alike.peek().is_none() && below.len() >= FEWEST_ROWS => Fit::Odd,
            false if alike.any(is_akin) => Fit::Lookalike,
            false => Fit::Unknown,
        }
    };
    row.cells.iter().map(|cell| &**cell).enumerate().take(MOST_CELLS).map(fit).collect()
}

/// A heading such as "friend" may come again among the kinds of tie, which are no names.
fn comes_again(row: &Row, at: usize, below: &[Row]) -> bool {
    let others = || below.iter().filter(|other| other.cells != row.cells);
    let place =
        |other: &Row| other.cells.iter().take(MOST_CELLS).position(|cell| cell == row.cell(at));
    let (own, places): (HashSet<_>, HashSet<_>) =
        (others().map(|other| other.cell(at)).collect(), others().filter_map(place).collect());
    let meets = |&far: &usize| {
        others().any(|other| is_name(other.cell(far)) && own.contains(other.cell(far)))
    };
    places.iter().any(|far| at > 1 || *far < 2 || meets(far))
}

/// The place of a row that names the ends. Above it are titles, or a coarser header.
fn named_header(rows: &[Row]) -> Option<usize> {
    for (place, row) in rows.iter().enumerate().take(MAX_TITLE_ROWS) {
        let rest = &rows[place + 1..];
        let again = |at| !is_number(row.cell(at)) && comes_again(row, at, rest);
        let is_new = |&(source, target): &_| !again(source) || !again(target);
        let is_named = is_header(row) && named_pairs(row).iter().any(is_new);
        if is_named || place > 0 && are_twins(row.cell(0), row.cell(1)) && heads(row, rest) {
            return Some(place);
        }
        // The header itself may repeat a word of the row above it.
        let body = &rest[usize::from(rest.first().is_some_and(is_header))..];
        let is_edge = |at| again(at) && comes_again(row, at, body);
        (row.texts().count() < 2 || !(0..2).any(is_edge)).then_some(())?;
    }
    None
}

/// Titles are keys and values above a wide header, lone cells, or words above rows of numbers.
fn count_titles(rows: &[Row]) -> usize {
    let widest = rows.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let is_note = |row: &&Row| row.texts().count() <= 2 && row.cells.len() < widest;
    if let (notes @ [_, ..], [row, rest @ ..]) =
        rows.split_at(rows.iter().take_while(is_note).count())
        && notes.len() <= MAX_TITLE_ROWS
        && row.texts().count() > 3
        && heads(row, rest)
    {
        return notes.len();
    }
    let is_lone = |row: &&Row| row.texts().count() == 1;
    let is_word = |text: &&str| is_name(text) && !is_number(text);
    let is_worded = |row: &&Row| {
        is_word(&row.texts().next().unwrap_or_default()) && row.texts().filter(is_word).count() > 1
    };
    let worded = rows.iter().take_while(|row| is_lone(row) || is_worded(row)).count();
    let (above, below) = rows.split_at(worded);
    let are_numbers = below.len() > above.len() && below.iter().flat_map(Row::texts).all(is_number);
    let width = below.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    // The last of them may be the header, which R writes one cell short.
    let is_padded = below.iter().any(|row| row.ends_with_separator);
    let fits = |row: &Row| is_padded || (width - 1..=width).contains(&row.cells.len());
    let is_header = |row| {
        !is_lone(&row) && (fits(row) || row.cells.len() < width && row.texts().any(names_people))
    };
    let count = match above.last().filter(|_| are_numbers) {
        Some(last) => above.len() - usize::from(is_header(last)),
        None => rows.iter().take_while(is_lone).count(),
    };
    if count < rows.len() && count <= MAX_TITLE_ROWS { count } else { 0 }
}

/// How many rows of titles there are, and whether the next row is known to name the ends.
pub fn titles(table: &Table, may_have_header: bool) -> (usize, bool) {
    let named = table.is_own_export().then_some(0).or_else(|| named_header(table.sample()));
    let named = named.filter(|_| may_have_header);
    (named.unwrap_or_else(|| count_titles(table.sample())), named.is_some())
}

/// Qualtrics puts this in the third row of its header.
fn has_export_note(rows: &[Row]) -> bool {
    rows.iter().take(2).flat_map(Row::texts).any(|text| text.starts_with("{\"ImportId\""))
}

/// Survey tools and spreadsheets put questions, units or translations under the headings.
pub fn starts_with_second_header(rows: &[Row]) -> bool {
    let Some((row, rest)) = rows.split_first() else { return false };
    let fits = fits(row, rest);
    let is_question = |t: &&str| t.contains(' ') && (names_people(t) || t.ends_with('?'));
    let asks = row.texts().filter(is_question).count() > 1 && !fits.contains(&Fit::Lookalike);
    let stands_out = rows.len() >= FEWEST_ROWS && (asks || fits[1..].contains(&Fit::Misfit));
    let is_new = !fits.contains(&Fit::Member) && !rest.is_empty();
    has_export_note(rows) || is_new && (is_header(row) || stands_out)
}

/// Whether the row names the columns of those below it.
pub fn heads(row: &Row, rest: &[Row]) -> bool {
    let (names, fits) = (row.texts().take(MOST_CELLS).collect::<Vec<_>>(), fits(row, rest));
    let [source, target, ..] = names[..] else { return false };
    let count = |wanted| fits.iter().filter(|&&fit| fit == wanted).count();
    let all_below = |at, test: fn(&str) -> bool| rest.iter().all(|row| test(row.cell(at)));
    // pandas numbers the columns that have no names.
    if names.iter().zip(0..).all(|(name, count): (_, usize)| name.parse() == Ok(count)) {
        let heads_words = !rest.is_empty() && (0..2).all(|at| all_below(at, |c| !is_number(c)));
        let heads_chances = rest.len() > 2 && names.len() == 3 && all_below(2, is_fraction);
        return count(Fit::Misfit) > 0 || heads_words || heads_chances;
    }
    let of_people = names.iter().filter(|name| name.len() > 1 && names_people(name)).count();
    let sounds_so = are_twins(source, target)
        || of_people > usize::from(rest.len() < FEWEST_ROWS)
        || names_a_node(source) && (names_no_one(target) || names.len() > 2)
        || names[2..].iter().any(|name| name.len() > 2 && ValueKind::of(name) <= ValueKind::Weight);
    // It stands apart if every row but this one has a cell that comes again.
    let mut counts = HashMap::<&str, usize>::default();
    rest.iter().flat_map(Row::texts).for_each(|text| *counts.entry(text).or_default() += 1);
    let is_linked = |r: &Row| r.cells.len() <= row.cells.len() && r.texts().any(|t| counts[t] > 1);
    let stands_apart = names.len() > 2 && rest.len() > 2 && rest.iter().all(is_linked);
    let is_odd = stands_apart || sounds_so && names.len() + rest.len() > 2;
    match count(Fit::Member) {
        0 if is_odd && count(Fit::Lookalike) == 0 => true,
        0 => count(Fit::Misfit) > 0 || count(Fit::Odd) > 1 || has_export_note(rest),
        members => count(Fit::Misfit) > members && !fits[..2].contains(&Fit::Member),
    }
}
