//! Finds the nodes and edges in a JSON document. Each stays a slice of the text until it is needed.

use super::declared::Attributes;
use super::lines::Lines;
use super::{MAX_DEPTH, too_deep};
use crate::files::read::wording::at_line;
use crate::model::error::{Error, Result};
use serde_json::Value;
use serde_json::value::RawValue;
use std::collections::BTreeMap;

type Object<'a> = BTreeMap<String, &'a RawValue>;

pub(super) fn check_depth(text: &str) -> Result<()> {
    let (mut depth, mut in_string, mut is_escaped) = (0_usize, false, false);
    for (offset, byte) in text.bytes().enumerate() {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = in_string,
            b'"' => in_string = !in_string,
            _ if in_string => {}
            b'[' | b'{' if depth == MAX_DEPTH => return Err(too_deep(Lines::new(text).at(offset))),
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

#[derive(Default)]
pub(super) struct Lists<'a> {
    /// With its key, where the nodes are an object rather than a list.
    pub nodes: Vec<(Option<String>, &'a str)>,
    pub edges: Vec<&'a str>,
    pub directed: Option<bool>,
}

pub(super) fn says_directed(value: &str) -> Option<bool> {
    match value.trim_matches('"').to_ascii_lowercase().as_str() {
        "true" | "1" | "directed" | "mixed" => Some(true),
        "false" | "0" | "undirected" => Some(false),
        _ => None,
    }
}

fn list(raw: &RawValue) -> Option<Vec<&str>> {
    let items: Vec<&RawValue> = serde_json::from_str(raw.get()).ok()?;
    Some(items.into_iter().map(RawValue::get).collect())
}

fn object(raw: &RawValue) -> Object<'_> {
    serde_json::from_str(raw.get()).unwrap_or_default()
}

impl<'a> Lists<'a> {
    pub fn find(text: &'a str) -> Result<Self> {
        let roots: serde_json::Result<Vec<&RawValue>> =
            serde_json::Deserializer::from_str(text).into_iter().collect();
        let roots = roots.map_err(|error| {
            let fault = if error.is_eof() { "cut short" } else { "damaged" };
            at_line(
                error.line().max(1),
                format!("the JSON is {fault} at column {}", error.column()),
            )
        })?;
        let [root] = roots[..] else {
            // JSON Lines: an edge to a line.
            return Ok(Self {
                edges: roots.into_iter().map(RawValue::get).collect(),
                ..Self::default()
            });
        };
        Self::within(root).ok_or_else(|| {
            Error::Invalid(
                "this JSON has no list of \"links\" or \"edges\", so it is not node-link JSON"
                    .into(),
            )
        })
    }

    /// A square of numbers. Three weighted edges are one too, so that size must be all 0 and 1.
    pub fn is_matrix(&self) -> bool {
        let size = self.edges.len();
        let is_entry = |&value: &f64| size > 3 || value == 0.0 || value == 1.0;
        let is_row = |row: Vec<f64>| row.len() == size && row.iter().all(is_entry);
        size > 2 && self.edges.iter().all(|raw| serde_json::from_str(raw).is_ok_and(is_row))
    }

    /// Lists of whole numbers whose lengths differ by more than a weight.
    pub fn is_adjacency_list(&self) -> bool {
        let length = |raw: &&str| serde_json::from_str::<Vec<u32>>(raw).ok().map(|list| list.len());
        let lengths: Option<Vec<_>> = self.edges.iter().map(length).collect();
        let range = lengths.and_then(|all| Some((*all.iter().min()?, *all.iter().max()?)));
        range.is_some_and(|(least, most)| most > least + 1)
    }

    fn within(raw: &'a RawValue) -> Option<Self> {
        if let Some(edges) = list(raw).filter(|edges| !edges.is_empty()) {
            return Some(Self { edges, ..Self::default() });
        }
        let entries = object(raw);
        let entry = |names: &[&str]| {
            let is_wanted = |key: &str| names.iter().any(|name| key.eq_ignore_ascii_case(name));
            entries.iter().find(|(key, _)| is_wanted(key)).map(|(_, &raw)| raw)
        };
        let kind = entry(&["options"]).and_then(|options| object(options).remove("type"));
        let directed = entry(&["directed"]).or(kind).and_then(|raw| says_directed(raw.get()));
        let Some(edges) = entry(&["links", "edges"]).and_then(list) else {
            let inner = Self::within(entry(&["elements", "graph"])?)?;
            return Some(Self { directed: inner.directed.or(directed), ..inner });
        };
        let nodes = entry(&["nodes", "vertices"]).map_or(Vec::new(), |raw| match list(raw) {
            Some(items) => items.into_iter().map(|item| (None, item)).collect(),
            None => {
                let mut nodes: Vec<_> =
                    object(raw).into_iter().map(|(key, raw)| (Some(key), raw.get())).collect();
                // Back into the file's order.
                nodes.sort_by_key(|(_, text)| text.as_ptr());
                nodes
            }
        });
        Some(Self { nodes, edges, directed })
    }
}

/// A node's or an edge's values as text, those under "data" or "attributes" among them.
pub(super) struct Item {
    pub fields: Attributes,
}

impl Item {
    /// `positions` names the values of an item that is a list, or a lone value.
    pub fn parse(raw: &str, positions: &[&str]) -> Self {
        let named = |mut values: Vec<&RawValue>| {
            // networkx's `edges(data=True)` ends each list with the edge's attributes.
            let is_data =
                values.len() > 2 && values.last().is_some_and(|raw| raw.get().starts_with('{'));
            let data = values.pop_if(|_| is_data).into_iter().flat_map(object);
            // In a multigraph, a key comes before them.
            values.truncate(if is_data { 2 } else { positions.len() });
            let placed = positions.iter().map(|&name| name.into()).zip(values);
            placed.chain(data).filter_map(|(name, raw)| field(name, raw)).collect()
        };
        let fields = match serde_json::from_str::<Object>(raw) {
            Ok(mut entries) => {
                let wrappers = ["data", "attributes"].map(|name| entries.remove(name));
                let inner = wrappers.into_iter().flatten().flat_map(object);
                entries
                    .into_iter()
                    .chain(inner)
                    .filter_map(|(name, raw)| field(name, raw))
                    .collect()
            }
            Err(_) => named(
                serde_json::from_str(raw)
                    .unwrap_or_else(|_| serde_json::from_str(raw).into_iter().collect()),
            ),
        };
        Self { fields }
    }

    pub fn take(&mut self, names: &[&str]) -> Option<String> {
        let place =
            |name: &&str| self.fields.iter().position(|(key, _)| key.eq_ignore_ascii_case(name));
        let place = names.iter().find_map(place)?;
        Some(self.fields.remove(place).1)
    }
}

/// Numbers keep their digits, however many.
fn field(name: String, raw: &RawValue) -> Option<(String, String)> {
    let text = match raw.get().as_bytes().first()? {
        b'n' => return None,
        b'"' => serde_json::from_str(raw.get()).ok()?,
        // After a simulation, D3's links hold their nodes whole.
        b'{' => return field(name, object(raw).remove("id")?),
        // networkx writes a tuple that names a node as a list.
        b'[' => serde_json::from_str::<Value>(raw.get()).ok()?.to_string(),
        _ => raw.get().into(),
    };
    Some((name, text))
}
