//! Nodes in formats that give each an id, by which edges refer to it, and perhaps a label.

use crate::files::read::draft::Draft;
use crate::files::read::name::clean;
use crate::files::read::options::within;
use crate::files::read::reading::PREVIEW_ROWS;
use crate::files::read::wording::{Tally, at_line, quoted, shortened};
use crate::model::error::Result;
use crate::model::network::Node;
use std::collections::{HashMap, HashSet};

/// An edge's values by name.
pub(super) type Attributes = Vec<(String, String)>;

/// A few bytes can announce any number of nodes. Past this many, the file must be as long.
const MAX_UNLISTED_NODES: usize = 250_000;

struct Entry {
    id: String,
    label: String,
    /// Where it was declared, or else first met.
    line: usize,
    is_declared: bool,
}

/// An edge as a file states it.
#[derive(Default)]
pub(super) struct Edge {
    pub source: Option<String>,
    pub target: Option<String>,
    pub directed: Option<bool>,
    pub attributes: Attributes,
    pub line: usize,
}

#[derive(Default)]
pub(super) struct Declared {
    by_id: HashMap<String, Node>,
    entries: Vec<Entry>,
    first_edges: Vec<(Node, Node, Attributes)>,
}

/// Refuses a count of nodes that is past the limit, or out of all proportion to the file.
pub(super) fn check_announced(nodes: usize, text: &str, draft: &Draft) -> Result<()> {
    within(nodes, draft.options.limits.nodes.min(MAX_UNLISTED_NODES + text.len()), "nodes")
}

impl Declared {
    fn mention(&mut self, id: &str, line: usize, draft: &Draft) -> Result<Node> {
        let id = clean(id);
        if let Some(&node) = self.by_id.get(&*id) {
            return Ok(node);
        }
        if id.is_empty() {
            return Err(at_line(line, "a node's id is blank"));
        }
        within(self.entries.len() + 1, draft.options.limits.nodes, "nodes")?;
        let node = Node(self.entries.len() as u32);
        self.by_id.insert(id.to_string(), node);
        self.entries.push(Entry { id: id.into(), label: String::new(), line, is_declared: false });
        Ok(node)
    }

    pub fn node(&mut self, id: Option<&str>, line: usize, draft: &Draft) -> Result<Node> {
        let id = id.ok_or_else(|| at_line(line, "this node has no id"))?;
        let node = self.mention(id, line, draft)?;
        let entry = &mut self.entries[node.index()];
        if entry.is_declared {
            let cause = format!("the node {} is already on line {}", quoted(id), entry.line);
            return Err(at_line(line, cause));
        }
        (entry.line, entry.is_declared) = (line, true);
        Ok(node)
    }

    pub fn label(&mut self, node: Node, label: &str) {
        self.entries[node.index()].label = clean(label).into();
    }

    pub fn edge(&mut self, edge: Edge, draft: &mut Draft) -> Result<()> {
        let Edge { source, target, directed, attributes, line } = edge;
        let mut end = |id: Option<String>, role: &str| {
            let id = id.ok_or_else(|| at_line(line, format!("this edge has no {role}")))?;
            self.mention(&id, line, draft)
        };
        let (tail, head) = (end(source, "source")?, end(target, "target")?);
        draft.edge((tail, head), directed, line)?;
        draft.attributes(&attributes, line);
        if self.first_edges.len() < PREVIEW_ROWS {
            self.first_edges.push((tail, head, attributes));
        }
        Ok(())
    }

    /// Names the nodes in the draft: by label where there is one, else by id.
    pub fn finish(self, draft: &mut Draft) -> Result<()> {
        let stranger = self.entries.iter().find(|entry| !entry.is_declared);
        if let Some(entry) = stranger.filter(|_| self.entries.iter().any(|e| e.is_declared)) {
            let cause =
                format!("an edge names {}, which is not among the nodes", quoted(&entry.id));
            return Err(at_line(entry.line, cause));
        }
        let names = self.distinct_names(&mut draft.notices);
        for name in &names {
            draft.node(name)?;
        }
        let row = |(tail, head, attributes): &(Node, Node, Attributes)| {
            let value = |name| attributes.iter().find(|(n, _)| n == name).map_or("", |(_, v)| v);
            let ends = [tail, head].map(|node| names[node.index()].as_str());
            let values = draft.understood.columns[2..].iter().map(value);
            ends.into_iter().chain(values).map(shortened).collect()
        };
        draft.understood.rows = self.first_edges.iter().map(row).collect();
        Ok(())
    }

    fn distinct_names(&self, notices: &mut Vec<String>) -> Vec<String> {
        fn wish(entry: &Entry) -> &str {
            if entry.label.is_empty() { &entry.id } else { &entry.label }
        }
        let mut wishes = HashMap::<&str, usize>::new();
        self.entries.iter().for_each(|entry| *wishes.entry(wish(entry)).or_default() += 1);
        let (mut unlabelled, mut shared) = (Tally::default(), Tally::default());
        let mut made_up = HashSet::new();
        let name = |entry: &Entry| {
            if entry.label.is_empty() {
                unlabelled.add(entry.line);
            }
            let mut name = wish(entry).to_owned();
            if wishes[wish(entry)] > 1 {
                shared.add(entry.line);
                while wishes.contains_key(name.as_str()) || !made_up.insert(name.clone()) {
                    name = format!("{name} ({})", entry.id);
                }
            }
            name
        };
        let names = self.entries.iter().map(name).collect();
        if self.entries.iter().any(|entry| !entry.label.is_empty()) {
            notices.extend(
                unlabelled.told("node").map(|told| format!("Used the id of {told} with no label.")),
            );
        }
        notices.extend(
            shared
                .told("node")
                .map(|told| format!("{told} share labels, so their ids were added.")),
        );
        names
    }
}
