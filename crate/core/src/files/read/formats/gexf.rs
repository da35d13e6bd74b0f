//! GEXF, the format of Gephi.

use super::declared::{Attributes, Declared, Edge};
use super::keys::Keys;
use super::xml::{Element, Tag, Walker};
use crate::files::read::{draft::Draft, table::arrows::direction_in};
use crate::model::error::Result;

#[derive(Default)]
struct Reader {
    declared: Declared,
    keys: Keys,
    declares_for_edges: bool,
    /// Edges are undirected unless the file says otherwise.
    is_directed: bool,
    edge: Option<Edge>,
}

pub(super) fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let (mut walker, mut reader) = (Walker::new(text), Reader::default());
    draft.omitted_weight = "1";
    while let Some(tag) = walker.next()? {
        match tag {
            Tag::Open(element) => reader.open(&element, draft)?,
            Tag::Close(name, text) if name == "default" && walker.inside() == "attribute" => {
                reader.keys.set_default(&text);
            }
            Tag::Close(name, _) => {
                if let Some(edge) = reader.edge.take_if(|_| name == "edge") {
                    reader.declared.edge(reader.keys.with_defaults(edge), draft)?;
                }
            }
        }
    }
    reader.declared.finish(draft)
}

impl Reader {
    fn open(&mut self, element: &Element, draft: &mut Draft) -> Result<()> {
        let get = |name| element.attributes.get(name);
        let direction = |name| get(name).and_then(direction_in);
        match (element.name.as_str(), &mut self.edge) {
            ("graph", _) => {
                self.is_directed = direction("defaultedgetype") == Some(true);
                if get("mode") == Some("dynamic") {
                    draft.tell("The graph changes over time: all its edges were read.");
                }
            }
            ("attributes", _) => self.declares_for_edges = get("class") == Some("edge"),
            ("attribute", _) if self.declares_for_edges => {
                self.keys.declare(get("id"), get("title"), true);
            }
            ("node", _) => {
                let node = self.declared.node(get("id"), element.line, draft)?;
                self.declared.label(node, get("label").unwrap_or_default());
            }
            ("edge", edge) => {
                let [source, target, weight] =
                    ["source", "target", "weight"].map(|name| get(name).map(String::from));
                let attributes =
                    Attributes(Vec::from_iter(weight.map(|weight| ("weight".into(), weight))));
                let directed = direction("type").or(Some(self.is_directed));
                *edge = Some(Edge { source, target, directed, attributes, line: element.line });
            }
            ("attvalue", Some(edge)) => {
                let name = self.keys.name(get("for").or(get("id")));
                edge.attributes.0.push((name, get("value").unwrap_or_default().into()));
            }
            _ => {}
        }
        Ok(())
    }
}
