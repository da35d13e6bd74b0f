//! Exact spreads of sets of targets, each worked out once for each residual graph.

use crate::estimate::exact;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::policy::Situation;
use foldhash::HashMap;

/// A search asks for some k² spreads, so past these sizes RR sets are far quicker.
const MOST_TARGETS: usize = 16;
const MOST_NODES: usize = 2_000;

/// Bits by target.
type Set = u32;

#[derive(Clone)]
pub(super) struct ExactValues {
    nodes: Vec<Node>,
    /// Whether spreads are numbers of people, and not their worth.
    counts_heads: bool,
    plan: Set,
    /// How many nodes were gone when `spreads` were worked out.
    removed: usize,
    spreads: HashMap<Set, f64>,
}

/// Whether the planner works its spreads out exactly, and so draws no samples.
pub(crate) fn has_exact_spreads(graph: &Graph, targets: usize) -> bool {
    let is_small = targets <= MOST_TARGETS && graph.node_count() <= MOST_NODES;
    is_small && exact::has_oracle(graph) && graph.strength().is_known()
}

impl ExactValues {
    pub fn new(nodes: Vec<Node>, counts_heads: bool) -> Self {
        Self { nodes, counts_heads, plan: 0, removed: 0, spreads: HashMap::default() }
    }

    pub fn catch_up(&mut self, situation: &Situation) {
        let removed = situation.residual.removed().len();
        if std::mem::replace(&mut self.removed, removed) != removed {
            self.spreads.clear();
        }
    }

    pub fn toggle(&mut self, target: usize) {
        self.plan ^= 1 << target;
    }

    pub fn adds(&mut self, target: usize, situation: &Situation) -> f64 {
        self.beyond(self.plan & !(1 << target), target, situation)
    }

    pub fn alone(&mut self, target: usize, situation: &Situation) -> f64 {
        self.beyond(0, target, situation)
    }

    fn beyond(&mut self, others: Set, target: usize, situation: &Situation) -> f64 {
        (self.spread(others | 1 << target, situation) - self.spread(others, situation)).max(0.0)
    }

    fn spread(&mut self, set: Set, situation: &Situation) -> f64 {
        *self.spreads.entry(set).or_insert_with(|| {
            let members =
                self.nodes.iter().enumerate().filter(|(target, _)| set >> target & 1 == 1);
            let seeds: Vec<_> =
                members.map(|(_, &node)| node).chain(situation.pending.iter().copied()).collect();
            let present = |node| situation.residual.contains(node);
            if self.counts_heads {
                return exact::chances(situation.graph, &present, &seeds).iter().sum();
            }
            situation.unit() * exact::spread(situation.graph, &present, &seeds)
        })
    }
}
