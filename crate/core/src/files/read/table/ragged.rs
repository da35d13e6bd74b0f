//! Rows with too many cells or too few, as where a name holds the separator.

use super::first_rows::Table;
use super::mapping::Mapping;
use super::rows::Row;
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::wording::{at_line, counted, quoted};
use crate::model::error::{Error, Result};
use std::collections::{HashMap, HashSet};

const USE_QUOTES: &str = "Put quotes around a name or number that holds the separator. If each \
                          row is an adjacency list, choose the layout of lists";

/// A node's name to the right of the target suggests that names were cut at their spaces or commas.
pub(super) fn refuse_spilled_names(table: &Table, mapping: &Mapping) -> Result<()> {
    let (source, target) = (mapping.source, mapping.targets[0]);
    let names: HashSet<_> = table.column(source).chain(table.column(target)).collect();
    let is_cut = |row: &Row| {
        let (first, second) = (row.cell(source), row.cell(target));
        first.starts_with('(') && !first.contains(')') && second.contains(')')
    };
    if let Some(row) = table.sample().iter().find(|row| is_cut(row)) {
        let name = quoted(row.cell(source));
        return Err(at_line(row.line, format!("the name {name} is cut short. {USE_QUOTES}")));
    }
    let is_name = |cell: &str| !cell.is_empty() && !is_number(cell) && names.contains(cell);
    for row in table.sample().iter().filter(|_| table.header.is_none()) {
        let mut rest = row.cells.iter().skip(source.max(target) + 1);
        if let Some(name) = rest.find(|cell| is_name(cell)) {
            let cause = format!("the node {} is left over. {USE_QUOTES}", quoted(name));
            return Err(at_line(row.line, cause));
        }
    }
    Ok(())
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
    let (columns, extra) = (counted(row.cells.len(), "column"), quoted(extra));
    let cause = format!("this row has {columns} where {width} were expected");
    Err(at_line(row.line, format!("{cause}, and {extra} is left over. {USE_QUOTES}")))
}

pub(super) fn lone_node(row: &Row) -> Error {
    let name = quoted(row.texts().next().unwrap_or_default());
    at_line(row.line, format!("an edge needs two nodes, but one is missing beside {name}"))
}

/// True where a word that starts a row recurs, and always beside the same one, as "Ana" and "Diaz".
pub(super) fn has_split_names(rows: &[&Row]) -> bool {
    let mut counts = HashMap::<&str, usize>::new();
    let mut pairs = HashMap::<(&str, &str), usize>::new();
    for row in rows {
        row.texts().for_each(|word| *counts.entry(word).or_default() += 1);
        row.texts().zip(row.texts().skip(1)).for_each(|pair| *pairs.entry(pair).or_default() += 1);
    }
    let is_one =
        |a, b| pairs.get(&(a, b)).is_some_and(|&n| n > 1 && [counts[a], counts[b]] == [n; 2]);
    rows.iter().any(|row| {
        row.cells.len() > 2 && !is_number(row.cell(0)) && is_one(row.cell(0), row.cell(1))
    })
}
