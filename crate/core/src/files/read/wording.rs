//! Small pieces of messages.

use super::name::UNCOMPUTED;
use crate::model::error::Error;
use crate::model::network::isolated;

pub(super) fn at_line(line: usize, cause: impl Into<String>) -> Error {
    Error::Line { line, cause: cause.into() }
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

/// Refuses a spreadsheet's error, or a formula with no result, where a number should be.
pub(super) fn failed_cell(line: usize, column: usize, text: &str, noun: &str) -> Error {
    let (content, advice) = match text {
        UNCOMPUTED => (
            "a formula that was never computed".into(),
            "open the workbook in a spreadsheet and save it again",
        ),
        _ => (format!("the error {text}"), "mend the cell, or leave it blank"),
    };
    at_line(
        line,
        format!(
            "cell {} holds {content} where a {noun} should be: {advice}",
            cell_name(line, column)
        ),
    )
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
pub(super) struct Tally {
    count: usize,
    first_line: usize,
}

impl Tally {
    pub fn add(&mut self, line: usize) {
        if self.count == 0 {
            self.first_line = line;
        }
        self.count += 1;
    }

    /// "1 row (line 4)" or "2 rows (the first on line 4)", unless there are none.
    pub fn told(self, thing: &str) -> Option<String> {
        let place = if self.count == 1 { "line" } else { "the first on line" };
        (self.count > 0)
            .then(|| format!("{} ({place} {})", counted(self.count, thing), self.first_line))
    }
}
