//! All that a policy knows.

use crate::model::allowance::Allowance;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::ranking::ascending;
use crate::model::residual::Residual;
use crate::model::setup::{Accuracy, Target};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Open,
    Selected,
    /// It refused, was rejected, or was skipped because it was active.
    Dropped,
}

#[derive(Clone, Debug)]
pub(crate) struct Situation<'a> {
    pub graph: &'a Graph,
    /// With their costs in money. A target's *place* is its index here.
    pub targets: &'a [Target],
    pub accuracy: Accuracy,
    pub residual: Residual,
    /// Of each target.
    pub standings: Vec<Standing>,
    /// Paid, but still in the residual graph, since their cascade has not been seen.
    pub pending: Vec<Node>,
    pub allowance: Allowance,
}

impl<'a> Situation<'a> {
    pub fn new(
        graph: &'a Graph,
        targets: &'a [Target],
        accuracy: Accuracy,
        allowance: Allowance,
    ) -> Self {
        Self {
            graph,
            targets,
            accuracy,
            residual: Residual::whole(graph.node_count()),
            standings: vec![Standing::Open; targets.len()],
            pending: Vec::new(),
            allowance,
        }
    }

    pub fn pay(&mut self, place: usize) {
        self.standings[place] = Standing::Selected;
        self.allowance = self.allowance.after_paying(self.targets[place].cost);
    }

    pub fn observe(&mut self, activated: &[Node]) {
        for &node in activated {
            self.residual.remove(node);
        }
    }

    /// Neither paid, closed nor reached.
    pub fn is_open(&self, place: usize) -> bool {
        self.standings[place] == Standing::Open && self.residual.contains(self.targets[place].node)
    }

    /// An order of the targets that does not depend on how their table was written.
    pub fn places_by_node(&self) -> Vec<usize> {
        ascending(self.targets.iter().map(|target| f64::from(target.node.0)))
    }

    /// The money that a person of average worth brings.
    pub fn unit(&self) -> f64 {
        self.graph.worth().unit()
    }

    /// In people.
    pub fn profit(&self) -> f64 {
        (self.graph.worth().of(self.residual.removed()) - self.allowance.spent()) / self.unit()
    }

    /// The paper's n_i.
    pub fn people_left(&self) -> f64 {
        self.residual.people(self.graph.worth())
    }

    pub fn failure_probability(&self) -> f64 {
        failure_probability(self.targets.len(), self.graph.node_count())
    }
}

/// The paper's δ: how likely each decision's intervals are to miss the truth.
pub(crate) fn failure_probability(targets: usize, people: usize) -> f64 {
    1.0 / (targets.max(1) as f64 * people as f64)
}
