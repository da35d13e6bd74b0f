//! Node-link JSON, as networkx, D3, Cytoscape, Kumu, graphology and vis.js write it.

use super::declared::{Declared, Edge};
use super::json_items::{
    Lists, SOURCE_KEYS, TARGET_KEYS, check_depth, fields_of, says_directed, without_non_numbers,
};
use super::json_tables;
use super::lines::Lines;
use crate::files::read::{draft::Draft, options::within, table::arrows::direction_in};
use crate::model::error::Result;
use serde_json::value::RawValue;
use std::collections::HashSet;

const ID_KEYS: &[&str] = &["id", "key", "_id"];
const LABEL_KEYS: &[&str] = &["label", "name"];

/// Stricter than a first bracket, with which a name in an edge list may start too.
pub(super) fn is_json(text: &str) -> bool {
    let second = text.get(1..).unwrap_or_default().trim_start();
    text.starts_with('{') && second.starts_with(['"', '}'])
        || text.starts_with('[') && second.starts_with(['{', '[', ']'])
}

/// How edges refer to nodes.
#[derive(Clone, Copy, PartialEq)]
enum Reference {
    Id,
    Label,
    Place,
}

struct ListedNode {
    id: Option<String>,
    label: Option<String>,
    line: usize,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    check_depth(text)?;
    let text = &*without_non_numbers(text);
    // Of several files, the sheet is this one.
    let is_alone = draft.understood.sheets.is_empty();
    if let Some(name) = draft.options.sheet.as_ref().filter(|_| is_alone) {
        return json_tables::list_called(name, text, draft)?.read(draft);
    }
    let read = match json_tables::as_table(text) {
        Some(table) => table.read(draft),
        None => read_links(text, draft),
    };
    if read.is_err() && is_alone {
        draft.understood.sheets = json_tables::lists(text).into_iter().map(|list| list.0).collect();
    }
    read
}

fn read_links(text: &str, draft: &mut Draft) -> Result<()> {
    let lists = Lists::find(text)?;
    within(lists.nodes.len(), draft.options.limits.nodes, "nodes")?;
    within(lists.edges.len(), draft.options.limits.edges, "edges")?;
    draft.understood.stated_directed = lists.directed;
    let mut lines = Lines::new(text);
    let mut nodes = Vec::new();
    for (key, raw) in lists.nodes {
        let (line, mut item) = (lines.of(raw.get()), fields_of(raw, &["id"]));
        let id = key.or(item.take(ID_KEYS));
        nodes.push(ListedNode { id, label: item.take(LABEL_KEYS), line });
    }
    let reference = reference(&nodes, &lists.edges);
    if reference == Reference::Place && nodes.iter().any(|node| node.id.is_some()) {
        draft.tell("The links match no ids, so they were read as places in the list of nodes.");
    }

    let mut declared = Declared::default();
    for (place, ListedNode { id, label, line }) in nodes.into_iter().enumerate() {
        let (id, label) = match reference {
            Reference::Id => (id, label),
            Reference::Label => (label, None),
            Reference::Place => (Some(place.to_string()), label.or(id)),
        };
        let node = declared.node(id.as_deref(), line, draft)?;
        declared.label(node, &label.unwrap_or_default());
    }
    for raw in lists.edges {
        let mut edge = edge(raw, lines.of(raw.get()));
        edge.directed = edge.directed.or(lists.directed);
        declared.edge(edge, draft)?;
    }
    declared.finish(draft)
}

fn edge(raw: &RawValue, line: usize) -> Edge {
    let mut item = fields_of(raw, &["source", "target", "weight"]);
    let (source, target) = (item.take(SOURCE_KEYS), item.take(TARGET_KEYS));
    let mut flag = |name| item.take(&[name]).and_then(|value| says_directed(&value));
    let directed = flag("directed").or(flag("undirected").map(|is_undirected| !is_undirected));
    let directed = directed.or(item.take(&["direction"]).and_then(|value| direction_in(&value)));
    Edge { source, target, directed, attributes: item, line }
}

/// The first way under which every edge finds its nodes, or else the one the nodes suggest.
fn reference(nodes: &[ListedNode], edges: &[&RawValue]) -> Reference {
    let ids: HashSet<_> = nodes.iter().filter_map(|node| node.id.as_deref()).collect();
    let labels: HashSet<_> = nodes.iter().filter_map(|node| node.label.as_deref()).collect();
    let mut ways = vec![Reference::Id, Reference::Label, Reference::Place];
    let mut are_numbers = true;
    for Edge { source, target, .. } in edges.iter().map(|raw| edge(raw, 0)) {
        for end in source.iter().chain(&target) {
            are_numbers &= end.parse::<usize>().is_ok();
            ways.retain(|way| match way {
                Reference::Id => ids.contains(end.as_str()),
                Reference::Label => labels.contains(end.as_str()),
                Reference::Place => end.parse().is_ok_and(|place: usize| place < nodes.len()),
            });
        }
    }
    match (ids.is_empty(), ways.first()) {
        // D3 counts places even where the names happen to be numbers.
        (true, _) if ways.contains(&Reference::Place) => Reference::Place,
        (_, Some(&way)) => way,
        (true, None) if are_numbers => Reference::Place,
        (true, None) => Reference::Label,
        (false, None) => Reference::Id,
    }
}
