//! What double greedy has decided so far, and the question that it puts about the next target.

use super::{Situation, Standing};
use crate::model::network::Node;

#[derive(Clone, Debug)]
pub(crate) struct Decisions {
    /// Of each target.
    pub standings: Vec<Standing>,
    /// Selections and rejections so far.
    pub count: u32,
}

impl Decisions {
    pub fn new(situation: &Situation) -> Self {
        let standings = situation.standings.clone();
        let count = standings.iter().filter(|&&standing| standing != Standing::Open).count();
        Self { standings, count: count as u32 }
    }

    pub fn decide(&mut self, place: usize, select: bool) {
        self.standings[place] = if select { Standing::Selected } else { Standing::Dropped };
        self.count += 1;
    }
}

/// "Is this target worth its cost?", with all that bears on the answer.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Question<'a> {
    pub situation: &'a Situation<'a>,
    pub decisions: &'a Decisions,
    pub place: usize,
}

impl Question<'_> {
    pub fn node(&self) -> Node {
        self.situation.targets[self.place].node
    }

    /// In people.
    pub fn cost(&self) -> f64 {
        self.situation.targets[self.place].cost / self.situation.unit()
    }

    /// (place, node) of the targets with this standing that are not active.
    pub fn inactive(&self, standing: Standing) -> impl Iterator<Item = (usize, Node)> {
        let nodes = self.situation.targets.iter().map(|target| target.node).enumerate();
        nodes.filter(move |&(place, node)| {
            self.decisions.standings[place] == standing && self.situation.residual.contains(node)
        })
    }

    /// Whom the front is measured against: those chosen or paid whose cascade has not been seen.
    pub fn selected(&self) -> Vec<Node> {
        let unpaid = |&(place, _): &(usize, Node)| self.situation.is_open(place);
        let chosen = self.inactive(Standing::Selected).filter(unpaid).map(|(_, node)| node);
        self.situation.pending.iter().copied().chain(chosen).collect()
    }

    /// Whom the rear is measured against: those, and every other open target.
    pub fn others(&self) -> Vec<Node> {
        let open = self.inactive(Standing::Open).filter(|&(place, _)| place != self.place);
        self.selected().into_iter().chain(open.map(|(_, node)| node)).collect()
    }
}
