//! A network with a probability on every arc, and the indexes of it that samplers read.

pub(crate) mod darts;
mod in_arcs;
mod out_arcs;
mod probabilities;

pub(crate) use in_arcs::InArcs;

use crate::model::error::{Error, Result};
use crate::model::network::{Network, Node};
use crate::model::setup::{Probability, Setup};
use crate::model::worth::Worth;
use darts::DartBoard;
use out_arcs::ForwardArcs;
use std::sync::{Arc, OnceLock};

/// Each sampler's index is built when it is first needed: most runs use only one.
#[derive(Debug)]
pub struct Graph {
    network: Arc<Network>,
    probabilities: Vec<f64>,
    worth: Worth,
    uncertain_arcs: usize,
    board: OnceLock<DartBoard>,
    forward: OnceLock<ForwardArcs>,
    incoming: OnceLock<InArcs>,
}

impl Graph {
    pub fn new(network: Arc<Network>, rule: Probability, seed: u64) -> Result<Self> {
        let probabilities = probabilities::of_arcs(&network, rule, seed)?;
        Ok(Self {
            uncertain_arcs: probabilities.iter().filter(|&&p| is_uncertain(p)).count(),
            worth: Worth::uniform(network.node_count(), 1.0),
            network,
            probabilities,
            board: OnceLock::new(),
            forward: OnceLock::new(),
            incoming: OnceLock::new(),
        })
    }

    /// With the set-up's probabilities and worth. Nothing passes to or from those on board, so every
    /// algorithm treats them as gone.
    pub fn for_setup(network: Arc<Network>, setup: &Setup) -> Result<Self> {
        let worth = Worth::new(&network, setup)?;
        let mut graph = Self::new(network, setup.probability, setup.seed)?;
        if !setup.active.is_empty() {
            for ((tail, head), probability) in graph.network.arcs().zip(&mut graph.probabilities) {
                if worth.is_on_board(tail) || worth.is_on_board(head) {
                    graph.uncertain_arcs -= usize::from(is_uncertain(*probability));
                    *probability = 0.0;
                }
            }
        }
        Ok(Self { worth, ..graph })
    }

    /// The same, where word travels `factor` times as well. No probability goes above 1.
    pub(crate) fn scaled(&self, factor: f64) -> Self {
        let probabilities: Vec<_> =
            self.probabilities.iter().map(|p| (p * factor).min(1.0)).collect();
        Self {
            uncertain_arcs: probabilities.iter().filter(|&&p| is_uncertain(p)).count(),
            network: self.network.clone(),
            worth: self.worth.clone(),
            probabilities,
            board: OnceLock::new(),
            forward: OnceLock::new(),
            incoming: OnceLock::new(),
        }
    }

    pub fn worth(&self) -> &Worth {
        &self.worth
    }

    pub fn network(&self) -> &Arc<Network> {
        &self.network
    }

    pub fn node_count(&self) -> usize {
        self.network.node_count()
    }

    /// None if there is no such arc.
    pub fn probability(&self, tail: Node, head: Node) -> Option<f64> {
        let arc = (tail.index() < self.node_count()).then(|| self.network.arc_between(tail, head));
        arc.flatten().map(|arc| self.probabilities[arc])
    }

    /// The head and probability of each arc out of `tail`.
    pub fn out_arcs(&self, tail: Node) -> impl ExactSizeIterator<Item = (Node, f64)> + '_ {
        let probabilities = &self.probabilities[self.network.arcs_from(tail)];
        self.network.heads_of(tail).iter().copied().zip(probabilities.iter().copied())
    }

    /// Refuses nodes that are not in the graph.
    pub fn check_nodes(&self, nodes: impl IntoIterator<Item = Node>) -> Result<()> {
        match nodes.into_iter().find(|node| node.index() >= self.node_count()) {
            Some(Node(number)) => Err(Error::Invalid(format!("the graph has no node {number}"))),
            None => Ok(()),
        }
    }

    pub(crate) fn uncertain_arcs(&self) -> usize {
        self.uncertain_arcs
    }

    pub(crate) fn board(&self) -> &DartBoard {
        self.board.get_or_init(|| DartBoard::new(InArcs::of(self)))
    }

    pub(crate) fn forward(&self) -> &ForwardArcs {
        self.forward.get_or_init(|| ForwardArcs::of(self))
    }

    pub(crate) fn incoming(&self) -> &InArcs {
        self.incoming.get_or_init(|| InArcs::of(self))
    }
}

pub(crate) fn is_uncertain(probability: f64) -> bool {
    0.0 < probability && probability < 1.0
}

/// Names an arc by its ends, so that its luck survives the editing of other arcs.
pub(crate) fn arc_key(tail: Node, head: Node) -> u64 {
    u64::from(tail.0) << 32 | u64::from(head.0)
}
