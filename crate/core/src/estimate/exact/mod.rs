//! Exact values on tiny instances: ADG's oracle, and the best policies to judge it by.

mod analysis;
mod branching;
mod referee;
mod solver;
mod subsets;
mod tree;

pub use analysis::{Analysis, check_size};
pub(crate) use analysis::{analyse, best_fixed_set, check_analysable};
pub(crate) use referee::Referee;
pub use tree::{Branch, PolicyTree};

use crate::model::graph::Graph;
use crate::model::network::Node;
use branching::Branching;

/// The oracle needs one of these two to hold.
const MOST_NODES: usize = 14;
const MOST_UNCERTAIN_ARCS: usize = 20;

/// Which nodes are in the residual graph.
type Present<'a> = &'a dyn Fn(Node) -> bool;
/// A set of nodes of a graph that has at most 128.
type NodeSet = u128;

fn set_of(node: Node) -> NodeSet {
    1 << node.0
}

fn members(mut set: NodeSet) -> impl Iterator<Item = Node> {
    std::iter::from_fn(move || {
        let node = (set != 0).then(|| Node(set.trailing_zeros()))?;
        set &= set - 1;
        Some(node)
    })
}

/// In people.
fn weight_of(graph: &Graph, set: NodeSet) -> f64 {
    if graph.worth().is_uniform() {
        return set.count_ones().into();
    }
    members(set).map(|node| graph.worth().weight(node)).sum()
}

pub(crate) fn has_oracle(graph: &Graph) -> bool {
    graph.node_count() <= MOST_NODES || graph.uncertain_arcs() <= MOST_UNCERTAIN_ARCS
}

/// Whether `graph.at(strength)` has an oracle, without making that graph.
pub(crate) fn has_oracle_at(graph: &Graph, strength: f64) -> bool {
    if !graph.model().is_cascade() {
        return has_oracle(&graph.at(strength));
    }
    graph.node_count() <= MOST_NODES
        || graph.uncertain_arcs_at(strength).nth(MOST_UNCERTAIN_ARCS).is_none()
}

/// Branching doubles with each uncertain arc, and the subset method triples with each node.
fn suits_subsets(graph: &Graph) -> bool {
    graph.node_count() <= MOST_NODES && graph.uncertain_arcs() > graph.node_count()
}

/// The expected spread in people of `seeds`, which are all present, on a graph that [`has_oracle`].
pub(crate) fn spread(graph: &Graph, present: Present, seeds: &[Node]) -> f64 {
    if !suits_subsets(graph) {
        return Branching::new(graph, present, seeds).spread(graph.worth());
    }
    let mut total = 0.0;
    subsets::each_outcome(graph, present, seeds, &mut |activated, probability| {
        total += probability * weight_of(graph, activated);
    });
    total
}

/// Each node's chance of being activated, on the same terms as [`spread`].
pub(crate) fn chances(graph: &Graph, present: Present, seeds: &[Node]) -> Vec<f64> {
    if !suits_subsets(graph) {
        return Branching::new(graph, present, seeds).chances();
    }
    let mut chances = vec![0.0; graph.node_count()];
    subsets::each_outcome(graph, present, seeds, &mut |activated, probability| {
        members(activated).for_each(|node| chances[node.index()] += probability);
    });
    chances
}

/// Visits each set of nodes that `seeds` may activate, with its probability. A set may come twice.
fn each_outcome(
    graph: &Graph,
    present: Present,
    seeds: &[Node],
    visit: &mut dyn FnMut(NodeSet, f64),
) {
    if suits_subsets(graph) {
        subsets::each_outcome(graph, present, seeds, visit);
    } else {
        Branching::new(graph, present, seeds).each_outcome(visit);
    }
}

/// What `seeds` reach alone, and what they add to `others`.
pub(crate) fn front_and_rear(
    mut spread: impl FnMut(&[Node]) -> f64,
    seeds: &[Node],
    others: &[Node],
) -> (f64, f64) {
    let front = spread(seeds);
    if others.is_empty() {
        return (front, front);
    }
    (front, (spread(&[others, seeds].concat()) - spread(others)).max(0.0))
}
