//! Where a table may start, or part its columns, if the guess has failed. These are only offered.

use super::header::heads;
use crate::files::read::table::{first_rows::Table, matrix::entry, rows::Row};
use crate::files::read::{
    doubt::Alternative, name::is_total, options::Options, wording::cell_name,
};
use foldhash::HashSet;

const MOST_NOTES: usize = 50;
const SMALLEST_MATRIX: usize = 4;

pub fn offers(table: &Table, given: &Options) -> Vec<Alternative> {
    let rows = table.sample();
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
    square(table, given).or(header).into_iter().chain(separator).collect()
}

/// A square of entries at the bottom right, but for totals, with the names beside and above it.
fn square(table: &Table, given: &Options) -> Option<Alternative> {
    let rows: Vec<_> = table.evidence().iter().filter(|row| !is_total(row.cell(0))).collect();
    let has_totals = rows.iter().any(|row| row.texts().last().is_some_and(is_total));
    let width = table.width() - usize::from(has_totals);
    let start =
        |row: &Row| row.cells.iter().rposition(|c| entry(c).is_none()).map_or(0, |at| at + 1);
    let fits = |(size, row): &(usize, &&Row)| start(row) + SMALLEST_MATRIX.max(*size) <= width;
    let size = (1..).zip(rows.iter().rev()).take_while(fits).count();
    let ((above, body), first) = (rows.split_at(rows.len() - size), width - size);
    let diagonal: HashSet<_> = body.iter().zip(first..).map(|(row, at)| row.cell(at)).collect();
    (size >= SMALLEST_MATRIX && diagonal.len() == 1).then_some(())?;
    let (cell, side) = (
        cell_name(body[0].line, first),
        (0..first).find(|&at| are_distinct(body.iter().copied(), at)),
    );
    let header =
        above.iter().find(|row| side.is_some_and(|at| row.cell(first) == body[0].cell(at)));
    Some(Alternative::new(&format!("as a matrix that starts in cell {cell}"), given, |options| {
        (options.matrix_start, options.header_row) = (Some(cell), header.map(|row| row.line));
        options.source = side.map(|at| (at + 1).to_string());
    }))
}

pub fn are_distinct<'a>(rows: impl IntoIterator<Item = &'a Row<'a>>, column: usize) -> bool {
    let mut seen = HashSet::default();
    rows.into_iter().all(|row| seen.insert(row.cell(column)))
}

/// As in "Ana-Bo" or "1::2".
fn mark_in_lone_cells(table: &Table) -> Option<char> {
    let mut marks = table.column(0).flat_map(str::chars).filter(char::is_ascii_punctuation);
    marks.next().filter(|&mark| table.width() == 1 && marks.all(|other| other == mark))
}
