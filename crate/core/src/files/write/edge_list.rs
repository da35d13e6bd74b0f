//! A graph as CSV, with the columns that Gephi expects.

use super::csv::{csv_row, csv_text};
use super::edges::Edges;
use crate::model::network::Network;

/// A row for each edge, then one with no target for each node that has no edge.
pub fn edge_list_csv(network: &Network) -> String {
    let name = |node| csv_text(network.label(node));
    let edges = Edges::of(network);
    let mut is_linked = vec![false; network.node_count()];
    let mut text = String::from(match network.stated_probabilities() {
        Some(_) => "source,target,type,probability\n",
        None => "source,target,type\n",
    });
    for (tail, head, probability) in edges.iter() {
        (is_linked[tail.index()], is_linked[head.index()]) = (true, true);
        text += &match probability {
            Some(probability) => csv_row(&[&name(tail), &name(head), &edges.kind(), &probability]),
            None => csv_row(&[&name(tail), &name(head), &edges.kind()]),
        };
    }
    let isolated = network.nodes().filter(|node| !is_linked[node.index()]);
    text.extend(isolated.map(|node| csv_row(&[&name(node), &""])));
    text
}
