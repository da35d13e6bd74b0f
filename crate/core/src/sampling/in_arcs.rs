//! The arcs of a graph, grouped by head.

use crate::graph::{Graph, in_degrees};
use crate::network::offsets_of;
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
        let offsets = offsets_of(in_degrees(network));
        let mut next = offsets.clone();
        let mut tails = vec![0; network.arc_count()];
        let mut probabilities = vec![0.0; network.arc_count()];
        for tail in network.nodes() {
            for (head, probability) in graph.out_arcs(tail) {
                let slot = next[head.index()] as usize;
                next[head.index()] += 1;
                (tails[slot], probabilities[slot]) = (tail.0, probability);
            }
        }
        Self { offsets, tails, probabilities }
    }

    pub fn slots_of(&self, head: usize) -> Range<usize> {
        self.offsets[head] as usize..self.offsets[head + 1] as usize
    }
}
