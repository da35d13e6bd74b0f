//! GraphML, as networkx, igraph, Gephi and yEd write it.

use super::declared::{Declared, Edge};
use super::keys::Keys;
use super::xml::{Element, Tag, Walker};
use crate::files::read::{draft::Draft, table::arrows::direction_in, wording::at_line};
use crate::model::{error::Result, network::Node};

#[derive(Default)]
struct Reader {
    declared: Declared,
    keys: Keys,
    /// What each open graph says of its edges. A node may hold a graph of its own.
    graphs: Vec<Option<bool>>,
    /// Each open node, and whether it has met a key called "label", which beats "name".
    nodes: Vec<(Node, bool)>,
    edge: Option<Edge>,
    data_name: String,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let (mut walker, mut reader) = (Walker::new(text), Reader::default());
    let mut has_graph = false;
    while let Some(tag) = walker.next()? {
        match tag {
            Tag::Open(Element { name, line, .. })
                if name == "graph" && reader.graphs.is_empty() && has_graph =>
            {
                draft.tell(format!("Only the first graph was read, up to line {line}."));
                break;
            }
            Tag::Open(element) => {
                has_graph |= element.name == "graph";
                reader.open(&element, draft)?;
            }
            Tag::Close(name, text) => reader.close(&name, &text, draft)?,
        }
    }
    reader.declared.finish(draft)
}

impl Reader {
    fn open(&mut self, element: &Element, draft: &mut Draft) -> Result<()> {
        let (line, usual) = (element.line, self.graphs.last().copied().flatten());
        let get = |name| element.attributes.get(name);
        match element.name.as_str() {
            "key" => {
                let is_for_edges = matches!(get("for"), None | Some("edge" | "all"));
                self.keys.declare(get("id"), get("attr.name"), is_for_edges);
            }
            "graph" => self.graphs.push(get("edgedefault").and_then(direction_in).or(usual)),
            "node" => self.nodes.push((self.declared.node(get("id"), line, draft)?, false)),
            "edge" => {
                let own = get("directed").map(|v| v == "1" || v.eq_ignore_ascii_case("true"));
                let [source, target] = ["source", "target"].map(|end| get(end).map(String::from));
                self.edge =
                    Some(Edge { source, target, directed: own.or(usual), line, ..Edge::default() });
            }
            "data" => self.data_name = self.keys.name(get("key")),
            "hyperedge" => {
                return Err(at_line(line, "a hyperedge cannot be read: an edge has two ends"));
            }
            _ => {}
        }
        Ok(())
    }

    fn close(&mut self, name: &str, text: &str, draft: &mut Draft) -> Result<()> {
        match (name, &mut self.edge) {
            ("default", _) => self.keys.set_default(text),
            ("graph", _) => drop(self.graphs.pop()),
            ("node", _) => drop(self.nodes.pop()),
            ("data", Some(edge)) => {
                edge.attributes.0.push((self.data_name.clone(), text.trim().into()))
            }
            ("data", None) => self.name_node(&self.data_name.to_lowercase(), text),
            ("nodelabel", None) => self.name_node("name", text),
            ("edge", edge) => {
                if let Some(edge) = edge.take() {
                    self.declared.edge(self.keys.with_defaults(edge), draft)?;
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn name_node(&mut self, key: &str, text: &str) {
        let is_in_node = self.nodes.len() == self.graphs.len() && !text.trim().is_empty();
        if let Some((node, has_label)) = self.nodes.last_mut().filter(|_| is_in_node)
            && (key == "label" || key == "name" && !*has_label)
        {
            self.declared.label(*node, text);
            *has_label = key == "label";
        }
    }
}
