//! A network with a probability on every arc, and the indexes of it that samplers read.

pub(crate) mod darts;
mod heeding;
mod in_arcs;
mod probabilities;
mod weights;
mod wins_over;

pub(crate) use in_arcs::InArcs;
pub(crate) use weights::{Inflow, share_of};

use crate::model::error::{Error, Result};
use crate::model::network::{Network, Node};
use crate::model::random::threshold;
use crate::model::setup::{Probability, Setup};
use crate::model::strength::Strength;
use crate::model::worth::Worth;
use darts::DartBoard;
use std::sync::{Arc, Mutex, OnceLock};

/// A network with a probability on every arc and a worth for every person.
///
/// Its probabilities are those that a policy trusts if it does not learn: the given ones, times the
/// assumed strength. Worlds and the planner start from the given ones, at strengths of their own.
/// Under the threshold model they are weights, which sum to at most 1 into each person.
/// Each sampler's index is built when it is first needed, since most runs use only one.
#[derive(Debug)]
pub struct Graph {
    network: Arc<Network>,
    probabilities: Arc<Vec<f64>>,
    /// The probabilities at a strength of 1.
    given: Arc<Vec<f64>>,
    /// None under the cascade.
    inflows: Option<Arc<Vec<Inflow>>>,
    strength: Strength,
    worth: Worth,
    uncertain_arcs: usize,
    board: OnceLock<DartBoard>,
    boards_by_strength: Mutex<Vec<(f64, Arc<DartBoard>)>>,
    forward: OnceLock<Vec<(u32, u32)>>,
    given_forward: OnceLock<Vec<(u32, u32)>>,
    incoming: OnceLock<InArcs>,
}

impl Graph {
    pub fn new(network: Arc<Network>, rule: Probability, seed: u64) -> Result<Self> {
        let given = probabilities::of_arcs(&network, rule, seed)?;
        let worth = Worth::uniform(network.node_count(), 1.0);
        Ok(Self::of(network, given.into(), None, Strength::known(1.0), worth))
    }

    /// With the set-up's probabilities, strength and worth. Nothing passes to or from those on board,
    /// so every algorithm treats them as gone.
    pub fn for_setup(network: Arc<Network>, setup: &Setup) -> Result<Self> {
        let (worth, strength) = (Worth::new(&network, setup)?, setup.strength_range());
        strength.check()?;
        let mut given = probabilities::of_arcs(&network, setup.probability, setup.seed)?;
        let inflows = (!setup.model.is_cascade())
            .then(|| Inflow::of_everyone(&network, &given, &worth).into());
        if !setup.active.is_empty() {
            for ((tail, head), probability) in network.arcs().zip(&mut given) {
                if worth.is_on_board(tail) || worth.is_on_board(head) {
                    *probability = 0.0;
                }
            }
        }
        Ok(Self::of(network, given.into(), inflows, strength, worth))
    }

    fn of(
        network: Arc<Network>,
        given: Arc<Vec<f64>>,
        inflows: Option<Arc<Vec<Inflow>>>,
        strength: Strength,
        worth: Worth,
    ) -> Self {
        let probabilities = match (strength.assumed(), &inflows) {
            (1.0, None) => given.clone(),
            (factor, None) => Arc::new(given.iter().map(|p| (p * factor).min(1.0)).collect()),
            (factor, Some(inflows)) => {
                let rooms =
                    network.arcs().map(|(_, head)| inflows[head.index()].room(factor, None));
                Arc::new(given.iter().zip(rooms).map(|(&p, room)| share_of(p, room)).collect())
            }
        };
        Self {
            uncertain_arcs: probabilities.iter().filter(|&&p| is_uncertain(p)).count(),
            network,
            probabilities,
            given,
            inflows,
            strength,
            worth,
            board: OnceLock::new(),
            boards_by_strength: Mutex::default(),
            forward: OnceLock::new(),
            given_forward: OnceLock::new(),
            incoming: OnceLock::new(),
        }
    }

    /// The same graph, where the strength is known to be this one.
    pub(crate) fn at(&self, strength: f64) -> Self {
        let strength = Strength::known(strength);
        Self::of(
            self.network.clone(),
            self.given.clone(),
            self.inflows.clone(),
            strength,
            self.worth.clone(),
        )
    }

    /// What the set-up says of the strength.
    pub fn strength(&self) -> Strength {
        self.strength
    }

    /// The strength that a policy trusts if it does not learn.
    pub fn assumed_strength(&self) -> f64 {
        self.strength.assumed()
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
        self.arc_between(tail, head).map(|arc| self.probabilities[arc])
    }

    /// As [`Self::probability`], at a strength of 1.
    pub fn given_probability(&self, tail: Node, head: Node) -> Option<f64> {
        self.arc_between(tail, head).map(|arc| self.given[arc])
    }

    fn arc_between(&self, tail: Node, head: Node) -> Option<usize> {
        (tail.index() < self.node_count()).then(|| self.network.arc_between(tail, head)).flatten()
    }

    /// The head and probability of each arc out of `tail`.
    pub fn out_arcs(&self, tail: Node) -> impl ExactSizeIterator<Item = (Node, f64)> + '_ {
        self.arcs_with(&self.probabilities, tail)
    }

    /// As [`Self::out_arcs`], at a strength of 1.
    pub(crate) fn given_arcs(&self, tail: Node) -> impl Iterator<Item = (Node, f64)> + '_ {
        self.arcs_with(&self.given, tail)
    }

    fn arcs_with<'a>(
        &'a self,
        probabilities: &'a [f64],
        tail: Node,
    ) -> impl ExactSizeIterator<Item = (Node, f64)> + 'a {
        let probabilities = &probabilities[self.network.arcs_from(tail)];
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

    /// Under the cascade.
    pub(crate) fn uncertain_arcs_at(&self, strength: f64) -> impl Iterator<Item = f64> {
        self.given.iter().map(move |given| given * strength).filter(|&p| is_uncertain(p))
    }

    /// Each is kept, so only the planner's few levels may be asked for.
    pub(crate) fn board_at(&self, strength: f64) -> Arc<DartBoard> {
        let mut boards = self.boards_by_strength.lock().unwrap_or_else(|held| held.into_inner());
        if let Some((_, board)) = boards.iter().find(|(known, _)| *known == strength) {
            return board.clone();
        }
        let board = Arc::new(DartBoard::new(InArcs::of(&self.at(strength)), self.model()));
        boards.push((strength, board.clone()));
        board
    }

    pub(crate) fn board(&self) -> &DartBoard {
        self.board.get_or_init(|| DartBoard::new(InArcs::of(self), self.model()))
    }

    /// Each arc's head beside its probability as an integer, in the network's order.
    pub(crate) fn forward(&self) -> &[(u32, u32)] {
        self.forward.get_or_init(|| self.forward_arcs())
    }

    fn forward_arcs(&self) -> Vec<(u32, u32)> {
        let arcs = self.network.nodes().flat_map(|tail| self.out_arcs(tail));
        arcs.map(|(head, probability)| (head.0, threshold(probability))).collect()
    }

    /// As [`Self::forward`], at a strength of 1.
    pub(crate) fn given_forward(&self) -> &[(u32, u32)] {
        if Arc::ptr_eq(&self.given, &self.probabilities) {
            return self.forward();
        }
        self.given_forward.get_or_init(|| self.at(1.0).forward_arcs())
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
