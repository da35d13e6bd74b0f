//! The arcs of a graph, laid out for simulating cascades.

use super::Graph;
use crate::model::random::threshold;

/// Each arc's head beside its probability as an integer, in the network's order.
#[derive(Debug)]
pub(crate) struct ForwardArcs(pub Vec<(u32, u32)>);

impl ForwardArcs {
    pub fn of(graph: &Graph) -> Self {
        let arcs = graph.network().nodes().flat_map(|tail| graph.out_arcs(tail));
        Self(arcs.map(|(head, probability)| (head.0, threshold(probability))).collect())
    }
}
