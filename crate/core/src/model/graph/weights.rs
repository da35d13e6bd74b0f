//! The threshold model's weights: how they are scaled, and how near misses raise them.
//!
//! Someone who has resisted a weight W has a threshold above W, so each arc that is left into them
//! counts w / (1 − W). Those on board have been resisted from the start.

use super::Graph;
use crate::model::diffusion::{Model, THRESHOLD_SLACK};
use crate::model::network::{Network, Node};
use crate::model::worth::Worth;

/// What the given probabilities of the arcs into one person sum to.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Inflow {
    pub total: f64,
    /// The part that comes from those on board.
    pub on_board: f64,
}

impl Inflow {
    pub(super) fn of_everyone(network: &Network, given: &[f64], worth: &Worth) -> Vec<Self> {
        let mut inflows = vec![Self::default(); network.node_count()];
        for ((tail, head), weight) in network.arcs().zip(given) {
            inflows[head.index()].total += weight;
            if worth.is_on_board(tail) {
                inflows[head.index()].on_board += weight;
            }
        }
        inflows
    }

    /// How much given probability makes a weight of 1. It scales down a sum that is more than 1.
    pub fn whole(self, strength: f64) -> f64 {
        self.total.max(1.0 / strength)
    }

    /// How much more given probability must join before the person surely does, which they do at the
    /// latest. Under one `threshold` for all, that is just when they join.
    pub fn room(self, strength: f64, threshold: Option<f64>) -> f64 {
        let fixed = threshold.map(|share| (share - THRESHOLD_SLACK) * self.total);
        fixed.unwrap_or(self.whole(strength)) - self.on_board
    }
}

/// `part` of `room`, where rounding may have left either a little off.
pub(crate) fn share_of(part: f64, room: f64) -> f64 {
    match part {
        0.0 => 0.0,
        _ if part < room * (1.0 - 1e-12) => part / room,
        _ => 1.0,
    }
}

impl Graph {
    pub fn model(&self) -> Model {
        if self.inflows.is_some() { Model::Threshold } else { Model::Cascade }
    }

    /// By node. None under the cascade.
    pub(crate) fn inflows(&self) -> Option<&[Inflow]> {
        self.inflows.as_deref().map(Vec::as_slice)
    }

    /// What an arc into `head` with this `probability` counts for, once all but those `present` have
    /// joined. Under the cascade that changes nothing.
    pub(crate) fn as_it_stands(
        &self,
        probability: f64,
        head: Node,
        present: &dyn Fn(Node) -> bool,
    ) -> f64 {
        if self.model().is_cascade() {
            return probability;
        }
        share_of(probability, 1.0 - self.joined_weight(head, present))
    }

    /// The weight of the arcs into `head` from those who are no longer `present`.
    pub(crate) fn joined_weight(&self, head: Node, present: &dyn Fn(Node) -> bool) -> f64 {
        let arcs = self.incoming();
        let gone = arcs.slots_of(head.index()).filter(|&slot| !present(Node(arcs.tails[slot])));
        gone.map(|slot| arcs.probabilities[slot]).sum()
    }

    /// How many people's weights sum to more than 1 at `strength`.
    pub(crate) fn scaled_down_at(&self, strength: f64) -> usize {
        let inflows = self.inflows().unwrap_or_default().iter();
        inflows.filter(|inflow| inflow.total * strength > 1.0 + THRESHOLD_SLACK).count()
    }

    /// Whether everyone's weights sum to 0 or reach 1 as they are given, so that none can grow.
    pub(crate) fn is_saturated(&self) -> bool {
        let is_full = |one: &Inflow| one.total == 0.0 || one.total >= 1.0 - THRESHOLD_SLACK;
        self.inflows().is_some_and(|inflows| inflows.iter().all(is_full))
    }
}
