//! A network's edges as a file should list them.

use crate::model::network::{Network, Node};

pub(super) struct Edges<'a> {
    network: &'a Network,
    /// An undirected network is written as arcs if the two ways differ in probability or weight.
    pub directed: bool,
}

pub(super) struct Edge {
    pub tail: Node,
    pub head: Node,
    pub probability: Option<f64>,
    pub weight: Option<f64>,
}

impl<'a> Edges<'a> {
    pub fn of(network: &'a Network) -> Self {
        let lists = [network.stated_probabilities(), network.weights()];
        let is_mirrored = |(arc, (tail, head)): (usize, (Node, Node))| {
            let reverse = network.arc_between(head, tail);
            reverse
                .is_some_and(|reverse| lists.iter().flatten().all(|all| all[arc] == all[reverse]))
        };
        let directed = network.is_directed() || !network.arcs().enumerate().all(is_mirrored);
        Self { network, directed }
    }

    pub fn kind(&self) -> &'static str {
        if self.directed { "directed" } else { "undirected" }
    }

    pub fn iter(&self) -> impl Iterator<Item = Edge> {
        let arcs = self.network.arcs().enumerate();
        arcs.filter(|(_, (tail, head))| self.directed || tail < head).map(|(arc, (tail, head))| {
            Edge {
                tail,
                head,
                probability: self.network.stated_probabilities().map(|all| all[arc]),
                weight: self.network.weights().map(|all| all[arc]),
            }
        })
    }
}
