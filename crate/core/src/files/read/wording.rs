//! Small pieces of messages.

use super::name::UNCOMPUTED;
use crate::model::error::{Error, Result};
use crate::model::network::isolated;

pub(super) fn at_line(line: usize, cause: impl Into<String>) -> Error {
    Error::Line { line, cause: cause.into() }
}

pub(super) fn repeated(name: &str, first: usize, line: usize) -> Error {
    at_line(line, format!("{} is a repeat: it is already on line {first}", quoted(name)))
}

/// The start of a text that may be of any length.
pub(super) fn shortened(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut characters = text.chars().map(|c| if c.is_control() { ' ' } else { c });
    let start: String = characters.by_ref().take(LONGEST).collect();
    if characters.next().is_some() { start + "…" } else { start }
}

pub(super) fn quoted(text: &str) -> String {
    format!("\"{}\"", isolated(&shortened(text)))
}

/// `"weight"`, or `column 3` where it has no name.
pub(super) fn column_title(name: &str, column: usize) -> String {
    if name.is_empty() { format!("column {}", column + 1) } else { quoted(name) }
}

/// "C4", as a spreadsheet calls the cell on line 4 in the column with the place 2.
pub(super) fn cell_name(line: usize, column: usize) -> String {
    let mut name = line.to_string();
    for rest in std::iter::successors(Some(column), |rest| (rest / 26).checked_sub(1)) {
        name.insert(0, char::from(b'A' + (rest % 26) as u8));
    }
    name
}

/// The inverse of [`cell_name`].
pub(super) fn cell_called(name: &str) -> Result<(usize, usize)> {
    let line = name.trim_start_matches(|c: char| c.is_ascii_alphabetic());
    let letters = name[..name.len() - line.len()].to_ascii_uppercase();
    let column = letters.bytes().take(4).fold(0, |at, letter| 26 * at + usize::from(letter - b'@'));
    let cell = line.parse().ok().filter(|&line| line > 0).zip(column.checked_sub(1));
    cell.ok_or_else(|| Error::Invalid(format!("{} is no cell, such as E5", quoted(name))))
}

/// Refuses a spreadsheet's error, or a formula with no result, where a number should be.
pub(super) fn failed_cell(line: usize, column: usize, text: &str, noun: &str) -> Error {
    let fault = match text {
        UNCOMPUTED => format!(
            "a formula that was never computed where a {noun} should be: open the workbook in a spreadsheet and save it again"
        ),
        _ => format!("the error {text} where a {noun} should be: mend the cell, or leave it blank"),
    };
    at_line(line, format!("cell {} holds {fault}", cell_name(line, column)))
}

/// For a number such as "1,250", whose column does not show what its mark means.
pub(super) fn doubtful_mark(line: usize, noun: &str, text: &str) -> Error {
    let (text, advice) = (quoted(text), "write thousands with no mark, or give a fourth decimal");
    at_line(line, format!("the mark in the {noun} {text} may part decimals or thousands: {advice}"))
}

/// "a", "a and b" or "a, b and c". A long list is cut short.
pub(super) fn listed(items: impl IntoIterator<Item = String>, conjunction: &str) -> String {
    const MOST: usize = 6;
    let mut items: Vec<_> = items.into_iter().collect();
    if items.len() > MOST {
        let more = items.split_off(MOST - 1).len();
        items.push(format!("{more} more"));
    }
    match items.split_last() {
        Some((last, rest)) if !rest.is_empty() => {
            format!("{} {conjunction} {last}", rest.join(", "))
        }
        _ => items.concat(),
    }
}

/// 1234567 as "1,234,567".
pub(super) fn grouped(number: usize) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}

/// "1 loop" or "2 loops".
pub(super) fn counted(count: usize, thing: &str) -> String {
    format!("{} {thing}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// Lines of one kind, to be told in a single notice.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct LineCount {
    count: usize,
    first_line: usize,
}

impl LineCount {
    pub fn add(&mut self, line: usize) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }

    pub fn skipped(self, thing: &str) -> Option<String> {
        self.told(thing).map(|told| format!("Skipped {told}."))
    }

    /// "1 row (line 4)" or "2 rows (the first on line 4)", unless there are none.
    pub fn told(self, thing: &str) -> Option<String> {
        let place = if self.count == 1 { "line" } else { "the first on line" };
        (self.count > 0)
            .then(|| format!("{} ({place} {})", counted(self.count, thing), self.first_line))
    }
}
