//! Refuses tables that would read as edge lists, but are not.

use super::columns::Columns;
use super::dialect::SAMPLE_ROWS;
use super::vocabulary::heads_node_table;
use super::{Row, Table};
use crate::files::read::number::{self, is_fraction, is_number};
use crate::files::read::wording::{at_line, counted, quoted};
use crate::model::error::{Error, Result};
use std::collections::HashSet;

const USE_QUOTES: &str = "Put quotes around a name or number that holds the separator";
const WANTED: &str =
    "an edge list has one edge to a row: a source, a target and perhaps a probability";

pub(super) fn refuse_other_tables(table: &Table, columns: &Columns) -> Result<()> {
    if columns.are_named {
        return Ok(());
    }
    let (source, target) = (columns.source, columns.target);
    let holds_amounts = table.column(target).all(is_number)
        && table.column(target).any(is_fraction)
        && !table.column(source).any(is_fraction);
    let kind = if is_matrix(&table.rows) || is_matrix(table.sample()) {
        "an adjacency matrix"
    } else if heads_node_table(table.name(source), table.name(target)) || holds_amounts {
        "a table of nodes or of targets and costs"
    } else if table.header.is_none() && is_adjacency_list(table.sample()) {
        "an adjacency list, with rows of many lengths"
    } else {
        return refuse_spilled_names(table, columns);
    };
    Err(Error::Invalid(format!(
        "this looks like {kind}, but {WANTED}. If it is one, choose its source and target columns"
    )))
}

/// A node's name to the right of the target suggests that names were cut at their spaces or commas.
fn refuse_spilled_names(table: &Table, columns: &Columns) -> Result<()> {
    let names: HashSet<_> =
        table.column(columns.source).chain(table.column(columns.target)).collect();
    let is_cut = |row: &Row| {
        let (first, second) = (row.cell(columns.source), row.cell(columns.target));
        first.starts_with('(') && !first.contains(')') && second.contains(')')
    };
    if let Some(row) = table.sample().iter().find(|row| is_cut(row)) {
        let name = quoted(row.cell(columns.source));
        return Err(at_line(row.line, format!("the name {name} is cut short. {USE_QUOTES}")));
    }
    let is_name = |cell: &str| !cell.is_empty() && !is_number(cell) && names.contains(cell);
    for row in table.sample().iter().filter(|_| table.header.is_none()) {
        let mut rest = row.cells.iter().skip(columns.source.max(columns.target) + 1);
        if let Some(name) = rest.find(|cell| is_name(cell)) {
            return Err(at_line(
                row.line,
                format!("the node {} is left over. {USE_QUOTES}", quoted(name)),
            ));
        }
    }
    Ok(())
}

fn is_matrix(rows: &[Row]) -> bool {
    let Some((first, below)) = rows.split_first() else { return false };
    let width = first.cells.len();
    let is_square = |height: usize, width: usize| {
        height == width || height < width && (height >= SAMPLE_ROWS - 1 || width > 1000)
    };
    let has_same_labels = |offset: usize| {
        below.len() > 1
            && is_square(below.len(), width - offset)
            && below.iter().enumerate().all(|(place, row)| {
                row.cell(0) == first.cell(place + offset) && row.texts().skip(1).all(is_number)
            })
    };
    // Three edges with weights are square too, so it takes a matrix's values as well.
    let is_bare = |offset: usize| {
        let values = || rows.iter().flat_map(|row| row.cells.iter().skip(offset));
        let is_unit = |cell: &str| number::parse(cell).is_some_and(|v| (0.0..=1.0).contains(&v));
        let mut diagonal = rows.iter().enumerate().map(|(place, row)| row.cell(place + offset));
        width >= 3 + offset
            && is_square(rows.len(), width - offset)
            && values().all(|cell| is_number(cell))
            && (values().all(|cell| is_unit(cell))
                || diagonal.all(|c| number::parse(c) == Some(0.0)))
    };
    let has_corner = !is_number(first.cell(0));
    has_corner && (has_same_labels(0) || has_same_labels(1)) || is_bare(0) || is_bare(1)
}

/// Each node heads one row, which lists all its neighbours.
fn is_adjacency_list(rows: &[Row]) -> bool {
    let widths = || rows.iter().map(|row| row.cells.len());
    let is_ragged = widths().max() > widths().min().map(|least| least.max(2) + 1)
        || widths().max() > Some(2) && rows.iter().all(|row| row.cell(0).ends_with(':'));
    let mut heads: Vec<_> = rows.iter().map(|row| row.cell(0)).collect();
    heads.sort_unstable();
    is_ragged
        && heads.windows(2).all(|pair| pair[0] != pair[1])
        && !rows.iter().flat_map(Row::texts).any(is_fraction)
        && rows.iter().any(|row| row.texts().skip(2).any(|cell| heads.binary_search(&cell).is_ok()))
}

/// How many cells a row may have before its columns are in doubt.
pub(super) fn usual_width(table: &Table) -> usize {
    let widths = table.sample().iter().map(|row| row.cells.len()).filter(|&width| width > 1);
    let least = widths.min().unwrap_or(2);
    match table.header_width() {
        Some(width) if width > 2 => width,
        _ if table.header.is_none() && table.dialect.separator != b' ' => table.width().max(2),
        _ => least,
    }
}

/// A row that is too wide may have a separator inside a name or a number, which shifts its columns.
pub(super) fn check_wide_row(row: &Row, width: usize, table: &Table) -> Result<()> {
    let (last, extra) = (row.cell(width - 1), row.cell(width));
    let is_harmless = match table.dialect.separator {
        b' ' => {
            is_number(extra) && (table.header.is_none() || width == 2)
                || extra.starts_with(['{', '#'])
        }
        b',' => extra.is_empty() || is_fraction(extra) || is_number(last) && !is_number(extra),
        _ => true,
    };
    if is_harmless || width > 2 && is_fraction(last) {
        return Ok(());
    }
    let cause = format!(
        "this row has {} where {width} were expected, and {} is left over. {USE_QUOTES}",
        counted(row.cells.len(), "column"),
        quoted(extra)
    );
    Err(at_line(row.line, cause))
}

pub(super) fn lone_node(row: &Row) -> Error {
    let name = quoted(row.texts().next().unwrap_or_default());
    at_line(row.line, format!("an edge needs two nodes, but one is missing beside {name}"))
}
