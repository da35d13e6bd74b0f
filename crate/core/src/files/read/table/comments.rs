//! What the comments above an edge list say about it.

use super::header::is_header;
use super::{Row, Rows, Table};
use crate::files::read::wording::quoted;
use crate::model::error::{Error, Result};

/// The direction that SNAP and KONECT state.
pub(super) fn stated_direction(table: &Table) -> Result<Option<bool>> {
    for comment in &table.comments {
        let comment = comment.to_lowercase();
        let mut words = comment.split(|c: char| !c.is_alphanumeric()).filter(|w| !w.is_empty());
        match (words.next().unwrap_or_default(), words.next().unwrap_or_default()) {
            ("bip", _) => return Err(bipartite("KONECT")),
            ("directed", "false" | "no" | "0") | ("undirected" | "sym", _) => {
                return Ok(Some(false));
            }
            ("directed" | "asym", _) => return Ok(Some(true)),
            _ => {}
        }
    }
    Ok(None)
}

/// In KONECT's dynamic networks, a row with -1 removes its edge.
pub(super) fn is_history(table: &Table) -> bool {
    let words: Vec<_> =
        table.comments.first().map_or(Vec::new(), |first| first.split_whitespace().collect());
    matches!(words[..], ["sym" | "asym", "dynamic"])
}

pub(in crate::files::read) fn bipartite(writer: &str) -> Error {
    Error::Invalid(format!(
        "this is a bipartite {writer} file: it numbers its two sides apart, so reading it as one \
         graph would merge different nodes. Give the sides different names first"
    ))
}

/// Takes the columns' names from a comment such as SNAP's `# FromNodeId ToNodeId Sign`, and tells
/// of one that might be an edge.
pub(super) fn adopt_header(table: &mut Table, notices: &mut Vec<String>) {
    let Some(comment) = table.comments.last() else { return };
    let mut row = Row::default();
    let is_read = Rows::new(comment, table.dialect).read(&mut row) == Ok(true);
    if !is_read || row.cells.len() != table.width() {
        return;
    }
    if is_header(&row) {
        table.header = Some(row);
    } else if table.column(0).chain(table.column(1)).any(|name| name == row.cell(1)) {
        notices.push(format!("Skipped the comment {} above the edges.", quoted(comment)));
    }
}
