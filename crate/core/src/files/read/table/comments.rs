//! What the comments above an edge list say about it.

use super::first_rows::Table;
use super::rows::{Row, Rows};
use super::vocabulary::is_header;
use crate::files::read::{name::words, wording::quoted};
use crate::model::error::{Error, Result};

/// The direction that the comments state, as those of SNAP and KONECT do.
pub(super) fn stated_direction(table: &Table) -> Result<Option<bool>> {
    let mut in_passing = Vec::new();
    for comment in &table.comments {
        let words = words(&comment.to_lowercase());
        let word = |place: usize| words.get(place).map_or("", String::as_str);
        for place in 0..words.len() {
            let is_directed = match word(place) {
                "bip" if place == 0 => return Err(bipartite("KONECT")),
                "sym" | "asym" if place == 0 => word(place) == "asym",
                "directed" | "undirected" => word(place) == "directed",
                _ => continue,
            };
            let is_denied = ["false", "no", "0"].contains(&word(place + 1))
                && place + 2 == words.len()
                || word(place + 1) == "false"
                || place > 0 && ["not", "non", "un"].contains(&word(place - 1));
            if place == 0 {
                return Ok(Some(is_directed != is_denied));
            }
            in_passing.push(is_directed != is_denied);
        }
    }
    // Prose that speaks of both, as of one graph made from another, states neither.
    in_passing.dedup();
    Ok(in_passing.first().copied().filter(|_| in_passing.len() == 1))
}

/// In KONECT's dynamic networks, a row with -1 removes its edge.
pub(super) fn is_history(table: &Table) -> bool {
    let words: Vec<_> =
        table.comments.first().map_or(Vec::new(), |first| first.split_whitespace().collect());
    matches!(words[..], ["sym" | "asym", "dynamic"])
}

pub fn bipartite(writer: &str) -> Error {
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
