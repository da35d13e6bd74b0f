//! Tells an edge list's titles and header from its first edge.

use super::vocabulary::{heads_node_table, may_name_ends, named_ends};
use super::{Row, Table};
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::weights::Promise;

pub(super) fn is_header(row: &Row) -> bool {
    named_ends(row).is_some() && !row.texts().any(is_number)
}

/// Leaves the table at its first edge, or at its count line.
pub(super) fn settle(table: &mut Table, chosen: Option<bool>, notices: &mut Vec<String>) {
    if chosen != Some(false)
        && let Some(place) = table.find_header(is_header)
    {
        table.skip_titles(place, notices);
        return table.take_header(notices);
    }
    table.skip_titles(count_titles(table.sample()), notices);
    let Some((first, rest)) = table.sample().split_first() else { return };
    if chosen.unwrap_or_else(|| looks_like_header(first, rest)) {
        if chosen.is_none() {
            notices.push(first.header_notice());
        }
        table.take_header(notices);
    }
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
            let (names, width) = (rows[last].cells.len(), below[0].cells.len());
            let is_header = names > 1 && (names == width || names + 1 == width);
            worded - usize::from(is_header)
        }
        None => lone,
    };
    if count < rows.len() && count <= super::dialect::MAX_TITLE_ROWS { count } else { 0 }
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
    let recurs = |name| rest.iter().any(|row| row.texts().take(3).any(|cell| cell == name));
    if names.iter().any(|name| is_number(name)) || recurs(source) || recurs(target) {
        return false;
    }
    let heads_numbers = (0..first.cells.len())
        .any(|column| !first.cell(column).is_empty() && all_below(column, is_number));
    let stem = |name: &str| name.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    let is_like_the_rest = rest.iter().any(|row| {
        stem(row.cell(0)) == stem(source) || source.len() == 1 && row.cell(0).len() == 1
    });
    let heads_index = first.cell(0).is_empty() && all_below(0, |cell| !cell.is_empty());
    heads_numbers
        || heads_index
        || heads_node_table(source, target)
        || may_name_ends(source, target) && !is_like_the_rest && !rest.is_empty()
        || names[2..].iter().any(|name| name.len() > 2 && Promise::of(name) <= Promise::Weight)
}
