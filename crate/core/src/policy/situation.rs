//! All that a policy knows.

use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::simulate::problem::Problem;
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Open,
    Selected,
    /// Rejected, or skipped because it was active.
    Dropped,
}

#[derive(Clone, Debug)]
pub(crate) struct Situation<'a> {
    pub problem: &'a Problem,
    pub residual: Residual,
    /// Of each target, in order.
    pub standings: Vec<Standing>,
    /// Selections and rejections so far.
    pub decisions: u32,
}

/// "Is this target worth its cost?", with all that bears on the answer.
#[derive(Clone, Debug)]
pub(crate) struct Question<'a> {
    pub situation: &'a Situation<'a>,
    /// The target's place in the order.
    pub place: usize,
    pub target: Target,
    pub removed: Arc<[Node]>,
    /// Selected but still in the graph. Only a fixed set has any.
    pub selected: Vec<Node>,
    /// Those, and every other target that is open and inactive.
    pub others: Vec<Node>,
}

impl<'a> Situation<'a> {
    pub fn new(problem: &'a Problem) -> Self {
        Self {
            problem,
            residual: Residual::whole(problem.graph.node_count()),
            standings: vec![Standing::Open; problem.targets.len()],
            decisions: 0,
        }
    }

    pub fn decide(&mut self, place: usize, select: bool) {
        self.standings[place] = if select { Standing::Selected } else { Standing::Dropped };
        self.decisions += 1;
    }

    pub fn observe(&mut self, activated: &[Node]) {
        for &node in activated {
            self.residual.remove(node);
        }
    }

    /// (place, target) of the targets with this standing.
    pub fn targets(&self, standing: Standing) -> impl Iterator<Item = (usize, Target)> + '_ {
        let targets = self.problem.targets.iter().copied().enumerate();
        targets.filter(move |&(place, _)| self.standings[place] == standing)
    }

    /// The same, less those that are active.
    pub fn inactive(&self, standing: Standing) -> impl Iterator<Item = (usize, Target)> + '_ {
        self.targets(standing).filter(|(_, target)| self.residual.contains(target.node))
    }

    pub fn profit(&self) -> f64 {
        let cost: f64 = self.targets(Standing::Selected).map(|(_, target)| target.cost).sum();
        self.residual.removed().len() as f64 - cost
    }

    pub fn question(&self, place: usize) -> Question<'_> {
        let nodes = |standing| {
            let rest = self.inactive(standing).filter(move |&(other, _)| other != place);
            rest.map(|(_, target)| target.node)
        };
        Question {
            situation: self,
            place,
            target: self.problem.targets[place],
            removed: self.residual.removed().into(),
            selected: nodes(Standing::Selected).collect(),
            others: nodes(Standing::Selected).chain(nodes(Standing::Open)).collect(),
        }
    }
}

impl Question<'_> {
    /// The paper's n_i.
    pub fn people_left(&self) -> f64 {
        self.situation.residual.node_count() as f64
    }
}
