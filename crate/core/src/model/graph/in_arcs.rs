//! The arcs of a graph, grouped by head.

use super::Graph;
use crate::model::grouping::group;
use std::ops::Range;

#[derive(Debug)]
pub(crate) struct InArcs {
    pub offsets: Vec<u32>,
    pub tails: Vec<u32>,
    pub probabilities: Vec<f64>,
}

impl InArcs {
    pub fn of(graph: &Graph) -> Self {
        let network = graph.network();
        let arcs = || network.nodes().flat_map(|tail| graph.out_arcs(tail));
        let (offsets, tails) =
            group(network.node_count(), || network.arcs().map(|(tail, head)| (head.0, tail.0)));
        let (_, probabilities) =
            group(network.node_count(), || arcs().map(|(head, p)| (head.0, p)));
        Self { offsets, tails, probabilities }
    }

    pub fn slots_of(&self, head: usize) -> Range<usize> {
        self.offsets[head] as usize..self.offsets[head + 1] as usize
    }
}
