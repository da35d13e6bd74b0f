//! Turns an adjacency matrix into edges. The entry in row i and column j is the arc i → j.

use super::first_rows::Table;
use super::mapping::Mapping;
use super::rows::Row;
use crate::files::read::name::{clean, is_placeholder, is_total, key};
use crate::files::read::wording::{at_line, counted, quoted};
use crate::files::read::{draft::Draft, number};
use crate::model::error::{Error, Result};
use crate::model::network::Node;
use std::collections::HashMap;

/// `Some(0.0)` where there is no tie, and `None` for what cannot be an entry.
pub(super) fn entry(cell: &str) -> Option<f64> {
    match cell {
        "" | "0" => Some(0.0),
        _ => number::parse(cell)
            .or_else(|| number::yes_or_no(cell).map(|yes| u8::from(yes).into()))
            .or_else(|| is_placeholder(cell).then_some(0.0)),
    }
}

/// The form in which a row's name and a column's are compared. R writes "Ana.Diaz" and "X7".
pub(super) fn matching_form(name: &str) -> String {
    let key = key(name);
    match key.strip_prefix('x') {
        Some(digits) if digits.parse::<u64>().is_ok() => digits.into(),
        _ => key,
    }
}

/// The parts of a form's heading such as "Whom do you tell? [Ana]". Any other is all person.
pub(super) fn question_and_person(heading: &str) -> (&str, &str) {
    let parts = heading.strip_suffix(']').and_then(|text| text.rsplit_once('['));
    parts.map_or(("", heading), |(question, name)| (question, name.trim()))
}

struct Tie {
    row: usize,
    column: usize,
    value: f64,
    line: usize,
}

#[derive(Default)]
struct Grid {
    /// Each row's name, if it has one, and its line.
    rows: Vec<(String, usize)>,
    ties: Vec<Tie>,
    /// Whether any cell is filled above the diagonal, and below it.
    is_filled: [bool; 2],
    has_zeros: bool,
}

pub(super) fn read(table: &Table, mapping: &Mapping, draft: &mut Draft) -> Result<()> {
    let grid = grid_of(table, mapping, draft)?;
    let (row_nodes, column_nodes) = nodes_of(table, mapping, &grid, draft)?;
    let ends = |tie: &Tie| (row_nodes[tie.row], column_nodes[tie.column]);
    let values: HashMap<_, _> = grid.ties.iter().map(|tie| (ends(tie), tie.value)).collect();
    let is_symmetric = values.iter().all(|(&(a, b), value)| values.get(&(b, a)) == Some(value));
    let is_triangle = grid.is_filled[0] != grid.is_filled[1] && grid.has_zeros;
    if draft.options.directed.is_none() && (is_symmetric || is_triangle) {
        draft.understood.stated_directed = Some(false);
        let shape = if is_symmetric { "is symmetric" } else { "has only one half filled in" };
        draft.tell(format!("The matrix {shape}, so it was read as undirected."));
    }
    let is_halved = is_symmetric && draft.options.directed != Some(true);
    // A matrix's entries are one more column of values, past those of the table.
    for tie in grid.ties.iter().filter(|tie| !is_halved || ends(tie).0 <= ends(tie).1) {
        draft.edge(ends(tie), None, tie.line)?;
        draft.attributes(&[("value", tie.value.to_string().as_str())], tie.line);
    }
    draft.values.iter_mut().for_each(|values| values.title = "The matrix".into());
    Ok(())
}

fn grid_of(table: &Table, mapping: &Mapping, draft: &Draft) -> Result<Grid> {
    let has_row_names = !mapping.targets.contains(&mapping.source);
    let (mut rows, mut row, mut grid) = (table.body()?, Row::default(), Grid::default());
    let width = mapping.ends().fold(table.width(), |width, column| width.max(column + 1));
    while rows.read(&mut row)? {
        let name = if has_row_names { row.cell(mapping.source) } else { "" };
        if is_total(name) || has_row_names && is_total(row.cell(0)) {
            continue;
        }
        if row.cells.len() > width {
            return Err(at_line(row.line, "this row is longer than the matrix is wide"));
        }
        let place = grid.rows.len();
        for (column, cell) in mapping.targets.iter().map_while(|&at| row.cells.get(at)).enumerate()
        {
            let value = entry(cell).ok_or_else(|| {
                at_line(row.line, format!("{} is no entry of a matrix", quoted(cell)))
            })?;
            if column != place && !cell.is_empty() {
                grid.is_filled[usize::from(column < place)] = true;
                grid.has_zeros |= value == 0.0;
            }
            let tie = Tie { row: place, column, value, line: row.line };
            grid.ties.extend((value != 0.0).then_some(tie));
        }
        draft.check_edges(grid.ties.len())?;
        grid.rows.push((clean(name).into(), row.line));
    }
    Ok(grid)
}

/// Rows and columns are matched by name where both have names that fit, and else by place.
fn nodes_of(
    table: &Table,
    mapping: &Mapping,
    grid: &Grid,
    draft: &mut Draft,
) -> Result<(Vec<Node>, Vec<Node>)> {
    let mut add = |name: &str, line| {
        let known = draft.builder.labels_mut().len();
        let cause = match draft.node(name)? {
            _ if name.is_empty() => "a row or column of the matrix has no name".into(),
            node if node.index() < known => format!("the matrix names {} twice", quoted(name)),
            node => return Ok(node),
        };
        Err(at_line(line, cause))
    };
    let header_line = table.header.as_ref().map_or(1, |header| header.line);
    let has_row_names = !mapping.targets.contains(&mapping.source);
    let is_form = mapping.targets.iter().all(|&at| table.name(at).ends_with(']'))
        && !grid.rows.iter().any(|(name, _)| name.ends_with(']'));
    let heading = |&at: &usize| {
        clean(if is_form { question_and_person(table.name(at)).1 } else { table.name(at) })
    };
    let headings: Vec<_> = mapping.targets.iter().map(heading).collect();
    let mut row_nodes = Vec::new();
    for (name, line) in grid.rows.iter().filter(|_| has_row_names) {
        row_nodes.push(add(name, *line)?);
    }
    let named = || grid.rows.iter().map(|(name, _)| name).zip(row_nodes.iter().copied());
    let exactly: HashMap<_, _> = named().map(|(name, node)| (name.as_str(), node)).collect();
    let loosely: HashMap<_, _> = named().map(|(name, node)| (matching_form(name), node)).collect();
    let find = |name: &str| {
        let loose = || loosely.get(&matching_form(name)).filter(|_| !name.is_empty());
        exactly.get(name).or_else(loose).copied()
    };
    let matches = headings.iter().filter(|name| find(name).is_some()).count();
    if 2 * matches > headings.len().min(row_nodes.len()) {
        let node = |name: &str| find(name).map_or_else(|| add(name, header_line), Ok);
        let column_nodes = headings.iter().map(|name| &**name).map(node).collect::<Result<_>>()?;
        if matches < headings.len().max(row_nodes.len()) {
            draft.tell("Some names are only on a row of the matrix, or only on a column.");
        }
        return Ok((row_nodes, column_nodes));
    }
    if grid.rows.len() != headings.len() {
        let (rows, columns) = (counted(grid.rows.len(), "row"), counted(headings.len(), "column"));
        return Err(Error::Invalid(format!(
            "this matrix has {rows} and {columns}, so it is cut short or joins two kinds of thing. \
             An adjacency matrix is square"
        )));
    }
    for (heading, number) in headings.iter().zip(1_usize..).filter(|_| !has_row_names) {
        let name = if table.header.is_some() { heading.to_string() } else { number.to_string() };
        row_nodes.push(add(&name, header_line)?);
    }
    Ok((row_nodes.clone(), row_nodes))
}
