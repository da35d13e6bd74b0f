//! Who is linked to whom, as a file states it.

mod builder;
mod columns;
mod isolate;
mod labels;
mod naming;
mod weights;

pub(crate) use builder::HIGHEST_WEIGHT;
pub use builder::{Cleanup, EdgeValues, NetworkBuilder};
pub use columns::NetworkColumns;
pub use isolate::isolated;
pub(crate) use isolate::unisolated;
pub(crate) use labels::Labels;
pub(crate) use naming::{Named, is_naming};

use serde::Deserialize;
use std::ops::Range;
use weights::Weights;

/// A node, numbered from 0 in the order in which its network first met it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "NodeId"))]
pub struct Node(pub u32);

impl Node {
    /// The node's number, for indexing.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Named nodes and directed arcs, with no loops or repeats. An undirected edge is two arcs.
#[derive(Clone, Debug)]
pub struct Network {
    labels: Labels,
    /// The arcs out of node `v` are numbered `offsets[v]..offsets[v + 1]`, by rising head.
    offsets: Vec<u32>,
    heads: Vec<Node>,
    stated: Option<Vec<f64>>,
    weights: Option<Weights>,
    directed: bool,
}

impl Network {
    /// The number of nodes.
    pub fn node_count(&self) -> usize {
        self.labels.len()
    }

    /// The number of directed arcs.
    pub fn arc_count(&self) -> usize {
        self.heads.len()
    }

    /// False if the source listed edges that go both ways.
    pub fn is_directed(&self) -> bool {
        self.directed
    }

    /// The name of `node`, which must belong to this network.
    pub fn label(&self, node: Node) -> &str {
        self.labels.get(node)
    }

    /// The node with exactly this name.
    pub fn find(&self, label: &str) -> Option<Node> {
        self.labels.find(label)
    }

    /// Every node, in order.
    pub fn nodes(&self) -> impl Iterator<Item = Node> + use<> {
        (0..self.node_count() as u32).map(Node)
    }

    /// Every arc as (tail, head), sorted. An arc's number is its place in this order.
    pub fn arcs(&self) -> impl Iterator<Item = (Node, Node)> + '_ {
        self.nodes().flat_map(|tail| self.heads_of(tail).iter().map(move |&head| (tail, head)))
    }

    /// The probability of each arc, where the source gave them.
    pub fn stated_probabilities(&self) -> Option<&[f64]> {
        self.stated.as_deref()
    }

    /// The weight of each arc, summed over the times that the source listed it. Where there are
    /// none, every arc weighs 1.
    pub fn weights(&self) -> Option<&[f64]> {
        self.weights.as_ref().map(Weights::whole)
    }

    pub(crate) fn labels(&self) -> &Labels {
        &self.labels
    }

    /// The same arcs under other names. Names past the last node are new nodes with no arcs.
    pub(crate) fn renamed(mut self, labels: Labels) -> Self {
        self.offsets.resize(labels.len() + 1, self.heads.len() as u32);
        Self { labels, ..self }
    }

    pub(crate) fn arcs_from(&self, tail: Node) -> Range<usize> {
        self.offsets[tail.index()] as usize..self.offsets[tail.index() + 1] as usize
    }

    pub(crate) fn heads_of(&self, tail: Node) -> &[Node] {
        &self.heads[self.arcs_from(tail)]
    }

    pub(crate) fn arc_between(&self, tail: Node, head: Node) -> Option<usize> {
        let place = self.heads_of(tail).binary_search(&head).ok()?;
        Some(self.arcs_from(tail).start + place)
    }
}
