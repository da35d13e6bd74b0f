//! Where a table may start, or part its columns, if the guess has failed. These are only offered.

use super::header::heads;
use crate::files::read::table::{first_rows::Table, matrix::entry, rows::Row};
use crate::files::read::{doubt::Alternative, options::Options, wording::cell_name};
use foldhash::HashSet;

const MOST_NOTES: usize = 50;
const SMALLEST_MATRIX: usize = 4;

pub fn offers(table: &Table, given: &Options) -> Vec<Alternative> {
    let rows = table.sample();
    let matrix = square(table).map(|(cell, side)| {
        Alternative::new(&format!("as a matrix that starts in cell {cell}"), given, |options| {
            (options.matrix_start, options.source) =
                (Some(cell), side.map(|at| (at + 1).to_string()))
        })
    });
    let header = (1..rows.len().min(MOST_NOTES)).rfind(|&at| heads(&rows[at], &rows[at + 1..]));
    let header = header.map(|at| rows[at].line).map(|line| {
        Alternative::new(&format!("under the headings on line {line}"), given, |options| {
            options.header_row = Some(line)
        })
    });
    let separator = mark_in_lone_cells(table).map(|mark| {
        Alternative::new(&format!("with columns parted by {mark}"), given, |options| {
            options.separator = Some(mark)
        })
    });
    matrix.or(header).into_iter().chain(separator).collect()
}

/// The first cell of a square of entries at the bottom right, and the column that names its rows.
fn square(table: &Table) -> Option<(String, Option<usize>)> {
    let (rows, width) = (table.evidence(), table.width());
    let start =
        |row: &Row| row.cells.iter().rposition(|c| entry(c).is_none()).map_or(0, |at| at + 1);
    let fits = |(size, row): &(usize, &Row)| start(row) + SMALLEST_MATRIX.max(*size) <= width;
    let size = (1..).zip(rows.iter().rev()).take_while(fits).count();
    let (body, first) = (&rows[rows.len() - size..], width - size);
    let diagonal: HashSet<_> = body.iter().zip(first..).map(|(row, at)| row.cell(at)).collect();
    let is_side =
        |&at: &usize| body.iter().map(|row| row.cell(at)).collect::<HashSet<_>>().len() == size;
    (size >= SMALLEST_MATRIX && diagonal.len() == 1)
        .then(|| (cell_name(body[0].line, first), (0..first).find(is_side)))
}

/// As in "Ana-Bo" or "1::2".
fn mark_in_lone_cells(table: &Table) -> Option<char> {
    let mut marks = table.column(0).flat_map(str::chars).filter(char::is_ascii_punctuation);
    marks.next().filter(|&mark| table.width() == 1 && marks.all(|other| other == mark))
}
