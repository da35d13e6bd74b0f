//! JSON that holds a table rather than nodes and links: a matrix, adjacency lists, columns or records.

use super::json_items::{SOURCE_KEYS, TARGET_KEYS, entries_of, list, roots};
use crate::files::read::options::{Layout, sheet_named};
use crate::files::read::table::sheet_text::{SHEET_SEPARATOR, row_of};
use crate::files::read::table::{graph::read_graph, mapping::Known};
use crate::files::read::{draft::Draft, reading::Format};
use crate::model::error::Result;
use serde_json::value::RawValue;

/// Keys that make an object node-link JSON.
const GRAPH_KEYS: [&str; 6] = ["nodes", "links", "edges", "connections", "elements", "graph"];
/// So many entries of each object or list are searched, and so many of the lists found can be chosen.
const MOST_ENTRIES: usize = 100;
const MOST_LISTS: usize = 12;

pub(super) struct JsonTable {
    rows: Vec<Vec<String>>,
    layout: Option<Layout>,
    header: Option<bool>,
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
    list(raw)?.into_iter().map(scalar).collect()
}

pub(super) fn as_table(text: &str) -> Option<JsonTable> {
    let start = text.trim_start()[1..].trim_start();
    if GRAPH_KEYS.iter().any(|key| start.starts_with(&format!("\"{key}\""))) {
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
    if has(SOURCE_KEYS) && has(TARGET_KEYS) {
        return of_columns(entries);
    }
    let row = |(name, raw): (String, &RawValue)| Some([vec![name], scalars(raw)?].concat());
    Some(JsonTable::bare(entries.into_iter().map(row).collect::<Option<_>>()?, Layout::Lists))
}

/// Three weighted edges are a square too, so that size must be all 0 and 1.
fn of_numbers(rows: Vec<Vec<String>>) -> Option<JsonTable> {
    let size = rows.len();
    let is_entry =
        |cell: &String| cell.parse().is_ok_and(|n: f64| size > 3 || n == 0.0 || n == 1.0);
    if size > 2 && rows.iter().all(|row| row.len() == size && row.iter().all(is_entry)) {
        return Some(JsonTable::bare(rows, Layout::Matrix));
    }
    let lengths = || rows.iter().map(Vec::len);
    let is_place = |cell: &String| cell.parse().is_ok_and(|place: usize| place < size);
    let is_ragged = lengths().max()? > lengths().min()? + 1 || lengths().min()? < 2;
    (is_ragged && rows.iter().flatten().all(is_place)).then(|| {
        let rows =
            rows.iter().enumerate().map(|(place, row)| [&[place.to_string()], &row[..]].concat());
        JsonTable::bare(rows.collect(), Layout::Lists)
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
        JsonTable { rows: (0..height).map(row).collect(), layout: None, header: Some(true) }
    })
}

/// Records, each with its key if they stand in an object.
type Records<'a> = Vec<(Option<String>, &'a RawValue)>;

/// The longest lists of records, however deep they lie, each with its path, such as "tables.2.data".
pub(super) fn lists(text: &str) -> Vec<(String, Records<'_>)> {
    let unkeyed = |items: Vec<_>| items.into_iter().map(|raw| (None, raw)).collect::<Records>();
    let (mut waiting, mut found) = match roots(text).unwrap_or_default() {
        roots if roots.len() == 1 => (vec![(String::new(), roots[0])], vec![]),
        lines => (vec![], vec![(".".into(), unkeyed(lines))]),
    };
    while let Some((path, raw)) = waiting.pop() {
        let keyed = || entries_of(raw).into_iter().map(|(key, raw)| (Some(key), raw)).collect();
        let items = list(raw).map_or_else(keyed, unkeyed);
        for (place, (key, raw)) in items.iter().enumerate().take(MOST_ENTRIES) {
            waiting.push((format!("{path}.{}", key.clone().unwrap_or(place.to_string())), raw));
        }
        let are_records = match items.first() {
            Some((None, first)) => scalar(first).is_none(),
            // Under each person, other people's names are no fields of a record.
            Some((_, first)) if path.is_empty() && items.len() > 2 => {
                let is_field =
                    |(key, _): (String, _)| items.iter().all(|item| item.0.as_ref() != Some(&key));
                items.iter().all(|item| item.1.get().starts_with('{'))
                    && entries_of(first).into_iter().all(is_field)
            }
            _ => false,
        };
        found.extend(are_records.then(|| (path.get(1..).unwrap_or(".").into(), items)));
    }
    found.sort_by_key(|(_, items)| std::cmp::Reverse(items.len()));
    found.into_iter().take(MOST_LISTS).collect()
}

/// A row for each record, and a column for each key.
pub(super) fn list_called(name: &str, text: &str, draft: &mut Draft) -> Result<JsonTable> {
    let (paths, lists): (Vec<_>, Vec<_>) = lists(text).into_iter().unzip();
    let (place, mut keys) = (sheet_named(name, &paths)?, Vec::<String>::new());
    (draft.understood.sheet, draft.understood.sheets) = (Some(paths[place].clone()), paths);
    let row = |(own, raw): &(Option<String>, &RawValue)| {
        let text = |(key, raw)| (key, scalar(raw).unwrap_or_else(|| raw.get().into()));
        let own = own.clone().map(|own| ("id".into(), own));
        let entries: Vec<_> =
            own.into_iter().chain(entries_of(raw).into_iter().map(text)).collect();
        for (key, _) in &entries {
            keys.extend((keys.len() < MOST_ENTRIES && !keys.contains(key)).then(|| key.clone()));
        }
        let cell = |key| Some(entries.iter().find(|entry| &entry.0 == key)?.1.clone());
        scalars(raw)
            .unwrap_or_else(|| keys.iter().map(|key| cell(key).unwrap_or_default()).collect())
    };
    let rows: Vec<_> = lists[place].iter().map(row).collect();
    let header = (!keys.is_empty()).then_some(true);
    Ok(JsonTable { rows: [vec![keys], rows].concat(), layout: None, header })
}

impl JsonTable {
    fn bare(rows: Vec<Vec<String>>, layout: Layout) -> Self {
        Self { rows, layout: Some(layout), header: Some(false) }
    }

    pub fn read(self, draft: &mut Draft) -> Result<()> {
        let text: String =
            self.rows.iter().map(|row| row_of(row.iter().map(|cell| &**cell)) + "\n").collect();
        draft.understood.format = Format::EdgeList;
        let Self { layout, header, .. } = self;
        read_graph(&text, Known { separator: Some(SHEET_SEPARATOR), layout, header }, draft)
    }
}
