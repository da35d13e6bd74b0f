//! Finds the nodes and edges in a JSON document. Each stays a slice of the text until it is needed.

use super::declared::Attributes;
use super::depth::{MAX_DEPTH, too_deep};
use super::lines::Lines;
use crate::files::read::wording::at_line;
use crate::model::error::{Error, Result};
use serde_json::Value;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::collections::BTreeMap;

type Object<'a> = BTreeMap<String, &'a RawValue>;

/// Each byte that is not part of a string, with its offset.
fn outside_strings(text: &str) -> impl Iterator<Item = (usize, u8)> {
    let (mut in_string, mut is_escaped) = (false, false);
    text.bytes().enumerate().filter(move |&(_, byte)| {
        match byte {
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = in_string,
            b'"' => in_string = !in_string,
            _ => return !in_string,
        }
        false
    })
}

pub(super) fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0_usize;
    for (offset, byte) in outside_strings(text) {
        match byte {
            b'[' | b'{' if depth == MAX_DEPTH => return Err(too_deep(Lines::new(text).at(offset))),
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

/// Python writes NaN and Infinity, which JSON does not have. They become null.
pub(super) fn without_non_numbers(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return text.into();
    }
    let (mut mended, mut copied) = (String::new(), 0);
    for (offset, _) in outside_strings(text).filter(|(_, byte)| matches!(byte, b'N' | b'I' | b'-'))
    {
        let word = ["NaN", "Infinity", "-Infinity"]
            .into_iter()
            .find(|word| text[offset..].starts_with(word));
        if let Some(word) = word.filter(|_| offset >= copied) {
            mended.extend([&text[copied..offset], "null"]);
            copied = offset + word.len();
        }
    }
    (mended + &text[copied..]).into()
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

/// An object's entries, in the file's order.
pub(super) fn entries_of(raw: &RawValue) -> Vec<(String, &RawValue)> {
    let mut entries: Vec<_> = object(raw).into_iter().collect();
    entries.sort_by_key(|(_, value)| value.get().as_ptr());
    entries
}

impl<'a> Lists<'a> {
    pub fn find(text: &'a str) -> Result<Self> {
        let roots: serde_json::Result<Vec<&RawValue>> =
            serde_json::Deserializer::from_str(text).into_iter().collect();
        let roots = roots.map_err(|error| {
            let (fault, at) =
                (if error.is_eof() { "cut short" } else { "damaged" }, error.column());
            at_line(error.line().max(1), format!("the JSON is {fault} at column {at}"))
        })?;
        let [root] = roots[..] else {
            // JSON Lines: an edge to a line.
            return Ok(Self::mixed(roots.into_iter().map(RawValue::get).collect()));
        };
        let cause = "this JSON has no list of \"links\" or \"edges\", so it is not node-link JSON";
        Self::within(root).ok_or_else(|| Error::Invalid(cause.into()))
    }

    /// Cytoscape and Neo4j list nodes and edges together. Only an edge has ends.
    fn mixed(items: Vec<&'a str>) -> Self {
        let is_node = |raw: &&str| {
            let mut item = Item::parse(raw, &["source"]);
            item.take(&["source", "from", "src", "target", "to", "dst"]).is_none()
                && item.take(&["id"]).is_some()
        };
        let may_hold_nodes =
            items.first().is_some_and(is_node) || items.last().is_some_and(is_node);
        let (nodes, edges): (Vec<_>, Vec<_>) =
            items.into_iter().partition(|raw| may_hold_nodes && is_node(raw));
        Self { nodes: nodes.into_iter().map(|raw| (None, raw)).collect(), edges, directed: None }
    }

    fn within(raw: &'a RawValue) -> Option<Self> {
        if let Some(edges) = list(raw).filter(|edges| !edges.is_empty()) {
            return Some(Self::mixed(edges));
        }
        let entries = object(raw);
        let entry = |names: &[&str]| {
            let is_wanted = |key: &str| names.iter().any(|name| key.eq_ignore_ascii_case(name));
            entries.iter().find(|(key, _)| is_wanted(key)).map(|(_, &raw)| raw)
        };
        let kind = entry(&["options"]).and_then(|options| object(options).remove("type"));
        let directed = entry(&["directed"]).or(kind).and_then(|raw| says_directed(raw.get()));
        let Some(edges) = entry(&["links", "edges", "connections"]).and_then(list) else {
            let inner = Self::within(entry(&["elements", "graph"])?)?;
            return Some(Self { directed: inner.directed.or(directed), ..inner });
        };
        let nodes =
            entry(&["nodes", "vertices", "elements"]).map_or(Vec::new(), |raw| match list(raw) {
                Some(items) => items.into_iter().map(|item| (None, item)).collect(),
                None => {
                    entries_of(raw).into_iter().map(|(key, raw)| (Some(key), raw.get())).collect()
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
                let all = entries.into_iter().chain(inner);
                all.filter_map(|(name, raw)| field(name, raw)).collect()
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
