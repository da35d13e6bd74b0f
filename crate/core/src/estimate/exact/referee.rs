//! Holds a move against the best move from the same position.

use super::solver::Solver;
use super::{NodeSet, set_of};
use crate::model::allowance::Allowance;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::setup::Target;

/// For an instance that passes [`check_size`](super::check_size), with no limit on rounds.
pub(crate) struct Referee<'a>(Solver<'a>);

impl<'a> Referee<'a> {
    pub fn new(graph: &'a Graph, targets: &'a [Target]) -> Self {
        Self(Solver::new(graph, targets))
    }

    fn state(&self, gone: &[Node]) -> NodeSet {
        let present = gone.iter().fold(NodeSet::MAX, |set, &node| set & !set_of(node));
        self.0.state_of(present, self.0.targets())
    }

    /// What perfect play can still expect to earn, and whom it pays next.
    pub fn best(&mut self, gone: &[Node], allowance: Allowance) -> (f64, Option<Node>) {
        let (profit, batch) = self.0.best(self.state(gone), allowance);
        (profit, batch.first().map(|target| target.node))
    }

    /// What paying `target`, and playing perfectly from then on, can expect to earn.
    pub fn after_paying(&mut self, gone: &[Node], allowance: Allowance, target: Target) -> f64 {
        let (state, left) = (self.state(gone), allowance.after_paying(target.cost));
        if gone.contains(&target.node) {
            return self.0.best(state, left).0 - target.cost;
        }
        let groups = self.0.outcomes(state, &[target], self.0.targets()).into_iter();
        let gains = groups
            .map(|(next, group)| group.revenue + group.probability * self.0.best(next, left).0);
        gains.sum::<f64>() - target.cost
    }
}
