//! A graph as CSV, with the columns that Gephi expects.

use super::csv::{csv_row, csv_text};
use super::edges::{Edge, Edges};
use crate::model::network::Network;

/// A row for each edge, then one with no target for each node that has no edge.
pub fn edge_list_csv(network: &Network) -> String {
    let name = |node| csv_text(network.label(node));
    let edges = Edges::of(network);
    let mut is_linked = vec![false; network.node_count()];
    let heading = |values: Option<&[f64]>, name| if values.is_some() { name } else { "" };
    let mut text = format!(
        "source,target,type{}{}\n",
        heading(network.stated_probabilities(), ",probability"),
        heading(network.weights(), ",weight")
    );
    for Edge { tail, head, probability, weight } in edges.iter() {
        (is_linked[tail.index()], is_linked[head.index()]) = (true, true);
        text += &format!("{},{},{}", name(tail), name(head), edges.kind());
        text.extend([probability, weight].into_iter().flatten().map(|value| format!(",{value}")));
        text.push('\n');
    }
    let isolated = network.nodes().filter(|node| !is_linked[node.index()]);
    text.extend(isolated.map(|node| csv_row(&[&name(node), &""])));
    text
}
