//! Runs, comparisons, plans and fits.

use crate::activity::campaign::{self, Fit};
use crate::activity::experiment::{Comparison, Threads, compare};
use crate::activity::plan::{Plan, plan};
use crate::estimate::sampling::on_this_machine;
use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::{Network, Node};
use crate::model::setup::{Policy, Setup};
use crate::simulate::problem::{Problem, prepare};
use crate::simulate::run::{Outcome, run};
use crate::simulate::trial::{State, Trial, expected_reach};
use std::sync::Arc;

impl Problem {
    /// Gives the network its probabilities, and chooses targets and costs, as `setup` says.
    ///
    /// # Errors
    /// If a setting is out of range, or a target is unknown, repeated or has a negative cost.
    pub fn new(network: Network, setup: &Setup) -> Result<Self> {
        let graph = Arc::new(Graph::for_setup(Arc::new(network), setup)?);
        on_this_machine(&graph, async |sampler| prepare(&graph, setup, sampler).await)
    }

    /// Runs `policy` in the world with this number.
    ///
    /// # Errors
    /// If the samples of NSG or NDG would not fit in memory, or the policy cannot keep to the
    /// set-up's number of rounds.
    pub fn run(&self, policy: Policy, world: u32) -> Result<Outcome> {
        on_this_machine(&self.graph, async |sampler| {
            run(self, policy, world, sampler, &mut |_| ()).await
        })
    }

    /// Runs each policy in the worlds `0..worlds`, and pairs their profits.
    ///
    /// # Errors
    /// If there are no policies or no worlds, or a policy is listed twice; and as [`Self::run`].
    pub fn compare(&self, policies: &[Policy], worlds: u32) -> Result<Comparison> {
        on_this_machine(&self.graph, async |sampler| {
            compare(self, policies, worlds, sampler, &Threads, &mut |_| ()).await
        })
    }

    /// Says whom to pay, and forecasts the result from `worlds` simulated campaigns. 400 give the
    /// chance of a loss to about five points.
    ///
    /// # Errors
    /// If there are fewer than 2 worlds, or more than a million.
    pub fn plan(&self, worlds: u32) -> Result<Plan> {
        on_this_machine(&self.graph, async |sampler| {
            plan(self, worlds, sampler, &Threads, &mut |_| ()).await
        })
    }
}

/// Finds how well word travelled in an earlier campaign, from who was `seeded` and who was `reached`.
/// It uses the set-up's probabilities, its seed and those on board, and not its strength or targets.
///
/// # Errors
/// If a node is not in the network, nobody was seeded, or no arc leads from anyone who was.
pub fn fit(network: Network, setup: &Setup, seeded: &[Node], reached: &[Node]) -> Result<Fit> {
    campaign::fit(&Graph::for_setup(Arc::new(network), setup)?, seeded, reached, setup.seed)
}

impl Trial<'_> {
    /// What paying `node` now would bring on average, before its cost: people, or their worth
    /// where the set-up gives one. It is exact on tiny graphs and simulated on others, and never
    /// looks at the hidden world.
    ///
    /// # Errors
    /// If the graph has no such node.
    pub fn expected_reach(&self, node: Node) -> Result<f64> {
        self.state().expected_reach(&[node])
    }
}

impl State<'_> {
    /// What paying all of `nodes` now would bring on average, before their cost: people, or their
    /// worth where the set-up gives one. It is exact on tiny graphs and simulated on others.
    ///
    /// # Errors
    /// If the graph has no such node.
    pub fn expected_reach(&self, nodes: &[Node]) -> Result<f64> {
        on_this_machine(&self.problem.graph, async |sampler| {
            expected_reach(self, nodes, sampler).await
        })
    }
}
