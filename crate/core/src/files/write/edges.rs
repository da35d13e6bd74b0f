//! A network's edges as a file should list them.

use crate::model::network::{Network, Node};

pub(super) struct Edges<'a> {
    network: &'a Network,
    /// An undirected network is written as arcs if the two ways differ in probability.
    pub directed: bool,
}

impl<'a> Edges<'a> {
    pub fn of(network: &'a Network) -> Self {
        let stated = network.stated_probabilities();
        let is_mirrored = |(arc, (tail, head)): (usize, (Node, Node))| {
            let reverse = network.arc_between(head, tail);
            reverse.is_some_and(|reverse| stated.is_none_or(|all| all[arc] == all[reverse]))
        };
        let directed = network.is_directed() || !network.arcs().enumerate().all(is_mirrored);
        Self { network, directed }
    }

    pub fn kind(&self) -> &'static str {
        if self.directed { "directed" } else { "undirected" }
    }

    /// Each edge's ends and stated probability.
    pub fn iter(&self) -> impl Iterator<Item = (Node, Node, Option<f64>)> {
        let stated = self.network.stated_probabilities();
        let arcs = self.network.arcs().enumerate();
        arcs.filter(|(_, (tail, head))| self.directed || tail < head)
            .map(move |(arc, (tail, head))| (tail, head, stated.map(|all| all[arc])))
    }
}
