//! A graph as GraphML, with what a run did to it.

use super::edges::{Edge, Edges};
use crate::model::network::{Network, Node, isolated};
use crate::model::setup::Target;
use crate::model::trace::{Event, Step};
use std::collections::HashMap;

/// (id and name, element, type)
const KEYS: [(&str, &str, &str); 11] = [
    ("reached", "graph", "int"),
    ("paid", "graph", "double"),
    ("profit", "graph", "double"),
    ("label", "node", "string"),
    ("state", "node", "string"),
    ("cost", "node", "double"),
    ("seed", "node", "string"),
    ("wave", "node", "int"),
    ("probability", "edge", "double"),
    ("weight", "edge", "double"),
    ("carried", "edge", "boolean"),
];

/// How a node came to be active.
#[derive(Clone, Copy)]
struct Reach {
    seed: Node,
    by: Option<Node>,
    wave: u32,
    is_paid: bool,
}

fn reaches(steps: &[Step]) -> HashMap<Node, Reach> {
    let mut reaches = HashMap::new();
    for step in steps {
        match &step.event {
            &Event::Seed { node, .. } => {
                let own = Reach { seed: node, by: None, wave: 0, is_paid: true };
                reaches.entry(node).or_insert(own).is_paid = true;
            }
            Event::Wave { succeeded, .. } => {
                for &(tail, head) in succeeded {
                    if let Some(&Reach { seed, wave, .. }) = reaches.get(&tail) {
                        reaches.insert(
                            head,
                            Reach { seed, by: Some(tail), wave: wave + 1, is_paid: false },
                        );
                    }
                }
            }
            _ => {}
        }
    }
    reaches
}

/// XML cannot hold most control characters, even escaped.
fn escaped(text: &str) -> String {
    let is_banned = |c: char| c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}');
    quick_xml::escape::escape(isolated(text).replace(is_banned, " ")).into()
}

fn data(key: &str, value: Option<impl ToString>) -> String {
    value.map_or(String::new(), |v| {
        format!("<data key=\"{key}\">{}</data>", escaped(&v.to_string()))
    })
}

/// The network with its own probabilities and weights, the targets' costs and the outcome of `steps`.
pub fn graphml(network: &Network, targets: &[Target], steps: &[Step]) -> String {
    let (edges, reaches, last) = (Edges::of(network), reaches(steps), steps.last());
    let costs: HashMap<_, _> = targets.iter().map(|target| (target.node, target.cost)).collect();
    let mut text = String::from(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n\
         <graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n",
    );
    text.extend(KEYS.map(|(name, element, kind)| {
        format!(
            "  <key id=\"{name}\" for=\"{element}\" attr.name=\"{name}\" attr.type=\"{kind}\"/>\n"
        )
    }));
    let totals = data("reached", last.map(|step| step.reached))
        + &data("paid", last.map(|step| step.cost))
        + &data("profit", last.map(|step| step.profit));
    text += &format!("  <graph edgedefault=\"{}\">{totals}\n", edges.kind());
    for node in network.nodes() {
        let reach = reaches.get(&node);
        let state = reach.map_or("unreached", |r| if r.is_paid { "seed" } else { "activated" });
        let values = data("label", Some(network.label(node)))
            + &data("state", last.map(|_| state))
            + &data("cost", costs.get(&node))
            + &data("seed", reach.map(|reach| network.label(reach.seed)))
            + &data("wave", reach.map(|reach| reach.wave));
        text += &format!("    <node id=\"n{}\">{values}</node>\n", node.0);
    }
    let carried = |tail, head| reaches.get(&head).is_some_and(|reach| reach.by == Some(tail));
    for Edge { tail, head, probability, weight } in edges.iter() {
        let has_carried = carried(tail, head) || !edges.directed && carried(head, tail);
        let values = data("probability", probability)
            + &data("weight", weight)
            + &data("carried", last.map(|_| has_carried));
        text +=
            &format!("    <edge source=\"n{}\" target=\"n{}\">{values}</edge>\n", tail.0, head.0);
    }
    text + "  </graph>\n</graphml>\n"
}
