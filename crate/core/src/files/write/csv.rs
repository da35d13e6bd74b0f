//! CSV in which no spreadsheet finds a formula.

use crate::model::network::isolated;
use std::fmt::Display;

/// Spreadsheets run a cell that starts so. Apostrophes count, so that the guard can be undone.
fn needs_guard(text: &str) -> bool {
    text.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r'])
        && !is_signed_decimal(text)
}

/// Rust's parser of numbers would add 13 KB to the page's first load.
fn is_signed_decimal(text: &str) -> bool {
    let are_digits =
        |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    text.strip_prefix(['+', '-']).is_some_and(|number| number.splitn(2, '.').all(are_digits))
}

/// A cell for text that a user wrote: quoted, and led by an apostrophe if it could be a formula.
pub fn csv_text(text: &str) -> String {
    let text = isolated(text);
    let guard = if needs_guard(&text) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}

/// One line, of numbers, fixed words and cells from [`csv_text`].
pub fn csv_row(cells: &[&dyn Display]) -> String {
    cells.iter().map(ToString::to_string).collect::<Vec<_>>().join(",") + "\n"
}

/// The text that [`csv_text`] was given.
#[cfg(feature = "read")]
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}
