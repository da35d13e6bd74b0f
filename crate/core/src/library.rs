//! The library's plain calls, which sample on this machine's cores and return when done.

use crate::activity::experiment::{Comparison, compare};
use crate::estimate::sampling::on_this_machine;
use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::Network;
use crate::model::setup::{Policy, Setup};
use crate::simulate::problem::{Problem, prepare};
use crate::simulate::run::{Outcome, run};
use std::sync::Arc;

impl Problem {
    /// Gives the network its probabilities, and chooses targets and costs, as `setup` says.
    ///
    /// # Errors
    /// If a setting is out of range, or a target is unknown, repeated or has a negative cost.
    pub fn new(network: Network, setup: &Setup) -> Result<Self> {
        let graph = Arc::new(Graph::new(Arc::new(network), setup.probability, setup.seed)?);
        on_this_machine(&graph, async |sampler| prepare(&graph, setup, sampler).await)
    }

    /// Runs `policy` in the world with this number.
    ///
    /// # Errors
    /// If the samples of NSG or NDG would not fit in memory.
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
            compare(self, policies, worlds, sampler, &mut |_| ()).await
        })
    }
}
