//! Nodes in formats that give each an id, by which edges refer to it, and perhaps a label.

use crate::files::read::wording::{at_line, counted, quoted, shortened};
use crate::files::read::{distinct_names::distinct_names, draft::Draft, name::clean};
use crate::files::read::{number::plain_number, options::within, reading::PREVIEW_ROWS};
use crate::model::error::Result;
use crate::model::network::{Labels, Node};

/// The values of a node, an edge or an element, by name. Letter case does not count.
#[derive(Clone, Default)]
pub(super) struct Attributes(pub Vec<(String, String)>);

impl Attributes {
    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| &**value)
    }

    /// Removes the value of the first of these names that has one.
    pub fn take(&mut self, names: &[&str]) -> Option<String> {
        let place = |name: &&str| self.0.iter().position(|(key, _)| key.eq_ignore_ascii_case(name));
        Some(self.0.remove(names.iter().find_map(place)?).1)
    }
}

/// A few bytes can announce any number of nodes. Past this many, the file must be as long.
const MAX_UNLISTED_NODES: usize = 250_000;

#[derive(Default)]
struct Entry {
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
    ids: Labels,
    /// The nodes whose id is `prefix` and a small number, as "n17" is. Hashing misses the cache more.
    by_number: Vec<Option<Node>>,
    prefix: Option<String>,
    /// Whether any edge names a node that is declared.
    has_link: bool,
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
        if id.is_empty() {
            return Err(at_line(line, "a node's id is blank"));
        }
        let prefix =
            self.prefix.get_or_insert_with(|| id.trim_end_matches(char::is_numeric).into());
        let number = id.strip_prefix(&**prefix).and_then(plain_number);
        let slot =
            number.filter(|&n| n < 1_000_000 + 4 * self.entries.len() as u64).map(|n| n as usize);
        let node = match slot {
            Some(slot) => {
                self.by_number.resize(self.by_number.len().max(slot + 1), None);
                *self.by_number[slot].get_or_insert_with(|| self.ids.intern(&id))
            }
            None => self.ids.intern(&id),
        };
        if node.index() == self.entries.len() {
            within(self.ids.len(), draft.options.limits.nodes, "nodes")?;
            self.entries.push(Entry { line, ..Entry::default() });
        }
        Ok(node)
    }

    pub fn node(&mut self, id: Option<&str>, line: usize, draft: &Draft) -> Result<Node> {
        let id = id.ok_or_else(|| at_line(line, "this node has no id"))?;
        let known = self.entries.len();
        let node = self.mention(id, line, draft)?;
        self.has_link |= node.index() < known;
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

    pub fn edge(&mut self, mut edge: Edge, draft: &mut Draft) -> Result<()> {
        let mut end = |id: Option<String>, role: &str| {
            let id = id.ok_or_else(|| at_line(edge.line, format!("this edge has no {role}")))?;
            self.mention(&id, edge.line, draft)
        };
        let ends = (end(edge.source.take(), "source")?, end(edge.target.take(), "target")?);
        let is_declared = |end: Node| self.entries[end.index()].is_declared;
        self.has_link = self.has_link || is_declared(ends.0) || is_declared(ends.1);
        self.link(ends, edge, draft)
    }

    /// An edge between nodes that are known.
    pub fn link(&mut self, ends: (Node, Node), edge: Edge, draft: &mut Draft) -> Result<()> {
        let Edge { directed, attributes, line, .. } = edge;
        draft.edge(ends, directed, line)?;
        draft.attributes(&attributes.0, line);
        if self.first_edges.len() < PREVIEW_ROWS {
            self.first_edges.push((ends.0, ends.1, attributes));
        }
        Ok(())
    }

    /// Names the nodes in the draft: by label where there is one, else by id.
    pub fn finish(self, draft: &mut Draft) -> Result<()> {
        self.check_strangers(&mut draft.notices)?;
        let names =
            distinct_names(&self.ids, |node| &self.entries[node.index()].label, &mut draft.notices);
        let row = |(tail, head, attributes): &(Node, Node, Attributes)| {
            let value = |name: &String| attributes.get(name).unwrap_or_default();
            let ends = [*tail, *head].map(|node| names.get(node));
            let values = draft.understood.columns[2..].iter().map(value);
            ends.into_iter().chain(values).map(shortened).collect()
        };
        draft.understood.rows = self.first_edges.iter().map(row).collect();
        *draft.builder.labels_mut() = names;
        Ok(())
    }

    /// Edges may name nodes that were not declared. If they name no other, they name nodes another way.
    fn check_strangers(&self, notices: &mut Vec<String>) -> Result<()> {
        let strangers = self.entries.iter().filter(|entry| !entry.is_declared).count();
        let first = self.entries.iter().position(|entry| !entry.is_declared);
        let Some(first) = first.filter(|_| strangers < self.entries.len()) else { return Ok(()) };
        let (id, line) = (quoted(self.ids.get(Node(first as u32))), self.entries[first].line);
        if !self.has_link {
            return Err(at_line(line, format!("an edge names {id}, which is not among the nodes")));
        }
        let count = counted(strangers, "node");
        notices
            .push(format!("Added {count} that only the edges name, such as {id} on line {line}."));
        Ok(())
    }
}
