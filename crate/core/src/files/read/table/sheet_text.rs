//! Cells that were not text to begin with, written as text for the one reader of tables.

use super::cell_names::LINE_BREAK;

/// What parts the cells of a sheet, and of any other table that was not text to begin with.
pub const SHEET_SEPARATOR: char = '\t';

/// One line that gives these cells back, when it is parted at [`SHEET_SEPARATOR`].
pub fn row_of<'a>(cells: impl IntoIterator<Item = &'a str>) -> String {
    let written = cells.into_iter().map(|cell| {
        let cell = cell.trim().replace('\n', LINE_BREAK.encode_utf8(&mut [0; 4]));
        let cell = cell.replace(char::is_control, " ");
        match cell.starts_with(['"', '\'', '#', '%', '/', '{']) {
            true => format!("\"{}\"", cell.replace('"', "\"\"")),
            false => cell,
        }
    });
    written.collect::<Vec<_>>().join("\t")
}
