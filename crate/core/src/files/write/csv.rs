//! CSV in which no spreadsheet finds a formula.

use crate::model::network::isolated;
use std::fmt::Display;

/// Spreadsheets run a cell that starts so. Apostrophes count, so that the guard can be undone.
fn needs_guard(text: &str) -> bool {
    text.trim_start_matches(['\'', ' ']).starts_with(['=', '+', '-', '@', '\t', '\r'])
        && !text.parse().is_ok_and(f64::is_finite)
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
pub(crate) fn unguarded(cell: &str) -> &str {
    cell.strip_prefix('\'').filter(|text| needs_guard(text)).unwrap_or(cell)
}
