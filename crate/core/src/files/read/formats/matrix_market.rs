//! Matrix Market's coordinate format: the entry in row i and column j is an edge from i to j.

use super::declared::check_announced;
use crate::files::read::table::rows::{Dialect, Row, Rows};
use crate::files::read::wording::{at_line, counted, grouped, quoted, shortened};
use crate::files::read::{draft::Draft, reading::PREVIEW_ROWS, table::comments::bipartite};
use crate::model::error::{Error, Result, require};
use crate::model::network::Node;

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let banner = text.trim_start().lines().next().unwrap_or_default().to_lowercase();
    require(!banner.contains("array"), || {
        "this Matrix Market file is a dense array: save it in coordinate form".into()
    })?;
    let is_symmetric = banner.contains("symmetric") || banner.contains("hermitian");
    draft.understood.stated_directed =
        (is_symmetric || banner.contains("general")).then_some(!is_symmetric);

    let (mut rows, mut row) = (Rows::new(text, Dialect::BLANKS), Row::default());
    require(rows.read(&mut row)?, || "the matrix is empty".into())?;
    let sizes: Option<Vec<usize>> = row.texts().map(|cell| cell.parse().ok()).collect();
    let Some(&[nodes, columns, entries]) = sizes.as_deref() else {
        return Err(at_line(row.line, "expected the numbers of rows, columns and entries"));
    };
    if nodes != columns {
        return Err(bipartite("Matrix Market"));
    }
    check_announced(nodes, text, draft)?;
    for number in 1..=nodes {
        draft.node(&number.to_string())?;
    }
    while rows.read(&mut row)? {
        let ends = (numbered(&row, 0, nodes)?, numbered(&row, 1, nodes)?);
        draft.edge(ends, None, row.line)?;
        let value = [("value", row.cell(2))];
        draft.attributes(&value[..usize::from(row.cells.len() > 2)], row.line);
        if draft.edge_count() <= PREVIEW_ROWS {
            draft.understood.rows.push(row.texts().take(3).map(shortened).collect());
        }
    }
    let told =
        format!("announces {} but lists {}", counted(entries, "edge"), grouped(draft.edge_count()));
    // Some writers count both halves of a symmetric matrix.
    let counts_both_halves = is_symmetric && entries == 2 * draft.edge_count();
    if draft.edge_count() < entries && !counts_both_halves {
        return Err(Error::Invalid(format!("the file {told}, so it seems to be cut short")));
    }
    draft.notices.extend((draft.edge_count() != entries).then(|| format!("The file {told}.")));
    Ok(())
}

/// The node whose number, from 1, is in this column.
pub(super) fn numbered(row: &Row, column: usize, nodes: usize) -> Result<Node> {
    let cell = row.cell(column);
    match cell.parse::<usize>() {
        Ok(number) if (1..=nodes).contains(&number) => Ok(Node(number as u32 - 1)),
        _ if cell.is_empty() => Err(at_line(row.line, "an edge needs two nodes")),
        _ => Err(at_line(row.line, format!("{} is not a node from 1 to {nodes}", quoted(cell)))),
    }
}
