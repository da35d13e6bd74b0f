//! JSON that holds a table rather than nodes and links: a matrix, adjacency lists, or columns.

use super::json_items::entries_of;
use crate::files::read::draft::Draft;
use crate::files::read::options::Layout;
use crate::files::read::reading::Format;
use crate::files::read::table::graph::{Known, read_graph};
use crate::files::read::table::sheet_text::{SHEET_SEPARATOR, row_of};
use crate::model::error::Result;
use serde_json::value::RawValue;

/// Keys that make an object node-link JSON.
const GRAPH_KEYS: [&str; 6] = ["nodes", "links", "edges", "connections", "elements", "graph"];

pub(super) struct JsonTable {
    rows: Vec<Vec<String>>,
    layout: Option<Layout>,
}

fn scalar(raw: &RawValue) -> Option<String> {
    match raw.get().as_bytes().first()? {
        b'[' | b'{' => None,
        b'n' => Some(String::new()),
        b'"' => serde_json::from_str(raw.get()).ok(),
        _ => Some(raw.get().into()),
    }
}

fn scalars(raw: &RawValue) -> Option<Vec<String>> {
    serde_json::from_str::<Vec<&RawValue>>(raw.get()).ok()?.into_iter().map(scalar).collect()
}

pub(super) fn as_table(text: &str) -> Option<JsonTable> {
    if GRAPH_KEYS
        .iter()
        .any(|key| text.trim_start()[1..].trim_start().starts_with(&format!("\"{key}\"")))
    {
        return None;
    }
    if let Ok(items) = serde_json::from_str::<Vec<&RawValue>>(text) {
        return of_numbers(items.into_iter().map(scalars).collect::<Option<_>>()?);
    }
    let entries = entries_of(serde_json::from_str(text).ok()?);
    let has = |keys: &[&str]| {
        entries.iter().any(|(key, _)| keys.iter().any(|k| key.eq_ignore_ascii_case(k)))
    };
    if entries.is_empty() || has(&GRAPH_KEYS) {
        return None;
    }
    if has(&["source", "from", "src"]) && has(&["target", "to", "dst"]) {
        return of_columns(entries);
    }
    let list = |(name, raw): (String, &RawValue)| Some([vec![name], scalars(raw)?].concat());
    Some(JsonTable {
        rows: entries.into_iter().map(list).collect::<Option<_>>()?,
        layout: Some(Layout::Lists),
    })
}

/// Three weighted edges are a square too, so that size must be all 0 and 1.
fn of_numbers(rows: Vec<Vec<String>>) -> Option<JsonTable> {
    let size = rows.len();
    let is_entry =
        |cell: &String| cell.parse().is_ok_and(|n: f64| size > 3 || n == 0.0 || n == 1.0);
    if size > 2 && rows.iter().all(|row| row.len() == size && row.iter().all(is_entry)) {
        return Some(JsonTable { rows, layout: Some(Layout::Matrix) });
    }
    let lengths = || rows.iter().map(Vec::len);
    let is_place = |cell: &String| cell.parse().is_ok_and(|place: usize| place < size);
    let is_ragged = lengths().max()? > lengths().min()? + 1 || lengths().min()? < 2;
    (is_ragged && rows.iter().flatten().all(is_place)).then(|| {
        let rows =
            rows.iter().enumerate().map(|(place, row)| [&[place.to_string()], &row[..]].concat());
        JsonTable { rows: rows.collect(), layout: Some(Layout::Lists) }
    })
}

/// As pandas writes a table: each column a list, or an object by row number.
fn of_columns(entries: Vec<(String, &RawValue)>) -> Option<JsonTable> {
    let column = |(name, raw): (String, &RawValue)| {
        let by_row = || entries_of(raw).into_iter().map(|(_, cell)| scalar(cell)).collect();
        Some([vec![name], scalars(raw).or_else(by_row)?].concat())
    };
    let columns: Vec<Vec<String>> = entries.into_iter().map(column).collect::<Option<_>>()?;
    let height = columns[0].len();
    (height > 1 && columns.iter().all(|column| column.len() == height)).then(|| {
        let row = |place: usize| columns.iter().map(|column| column[place].clone()).collect();
        JsonTable { rows: (0..height).map(row).collect(), layout: None }
    })
}

impl JsonTable {
    pub fn read(self, draft: &mut Draft) -> Result<()> {
        let text: String =
            self.rows.iter().map(|row| row_of(row.iter().map(|cell| &**cell)) + "\n").collect();
        draft.understood.format = Format::EdgeList;
        let known = Known {
            separator: Some(SHEET_SEPARATOR),
            layout: self.layout,
            header: Some(self.layout.is_none()),
        };
        read_graph(&text, known, draft)
    }
}
