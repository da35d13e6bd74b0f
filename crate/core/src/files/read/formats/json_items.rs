//! Finds the nodes and edges in a JSON document. Each stays a slice of the text until it is needed.

use super::declared::Attributes;
use super::lines::{Lines, MAX_DEPTH, too_deep};
use crate::files::read::wording::at_line;
use crate::model::error::{Error, Result};
use serde_json::Value;
use serde_json::value::RawValue;
use std::borrow::Cow;
use std::collections::BTreeMap;

pub(super) const SOURCE_KEYS: &[&str] = &["source", "from", "src"];
pub(super) const TARGET_KEYS: &[&str] = &["target", "to", "dst"];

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
    pub nodes: Vec<(Option<String>, &'a RawValue)>,
    pub edges: Vec<&'a RawValue>,
    pub directed: Option<bool>,
}

pub(super) fn says_directed(value: &str) -> Option<bool> {
    match value.trim_matches('"').to_ascii_lowercase().as_str() {
        "true" | "1" | "directed" | "mixed" => Some(true),
        "false" | "0" | "undirected" => Some(false),
        _ => None,
    }
}

/// The one value of a document, or those of JSON Lines.
pub(super) fn roots(text: &str) -> Result<Vec<&RawValue>> {
    let roots: serde_json::Result<_> =
        serde_json::Deserializer::from_str(text).into_iter().collect();
    roots.map_err(|error| {
        let fault = if error.is_eof() { "cut short" } else { "damaged" };
        at_line(error.line().max(1), format!("the JSON is {fault} at column {}", error.column()))
    })
}

pub(super) fn list(raw: &RawValue) -> Option<Vec<&RawValue>> {
    serde_json::from_str(raw.get()).ok()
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
        let roots = roots(text)?;
        let [root] = roots[..] else { return Ok(Self::mixed(roots)) };
        let cause = "this JSON has no list of \"links\" or \"edges\", so it is not node-link JSON";
        Self::within(root).ok_or_else(|| Error::Invalid(cause.into()))
    }

    /// Cytoscape and Neo4j list nodes and edges together. Only an edge has ends.
    fn mixed(items: Vec<&'a RawValue>) -> Self {
        let is_node = |raw: &&RawValue| {
            let mut item = fields_of(raw, &["source"]);
            item.take(SOURCE_KEYS).or(item.take(TARGET_KEYS)).is_none()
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
                None => entries_of(raw).into_iter().map(|(key, raw)| (Some(key), raw)).collect(),
            });
        Some(Self { nodes, edges, directed })
    }
}

/// A node's or an edge's values as text, those under "data" or "attributes" among them.
/// `positions` names the values of an item that is a list, or a lone value.
pub(super) fn fields_of(raw: &RawValue, positions: &[&str]) -> Attributes {
    let all: Vec<_> = if raw.get().starts_with('{') {
        let mut entries = object(raw);
        let wrappers = ["data", "attributes"].map(|name| entries.remove(name));
        entries.into_iter().chain(wrappers.into_iter().flatten().flat_map(object)).collect()
    } else {
        let mut values = list(raw).unwrap_or(vec![raw]);
        // networkx's `edges(data=True)` ends each list with the edge's attributes.
        let is_data =
            values.len() > 2 && values.last().is_some_and(|raw| raw.get().starts_with('{'));
        let data = values.pop_if(|_| is_data).into_iter().flat_map(object);
        // In a multigraph, a key comes before them.
        values.truncate(if is_data { 2 } else { positions.len() });
        positions.iter().map(|&name| name.into()).zip(values).chain(data).collect()
    };
    Attributes(all.into_iter().filter_map(|(name, raw)| field(name, raw)).collect())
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
