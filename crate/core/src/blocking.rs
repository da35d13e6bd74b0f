//! The library's plain calls, which sample on this machine's cores and return when done.

use crate::error::Result;
use crate::experiment::{Comparison, compare};
use crate::graph::Graph;
use crate::network::Network;
use crate::problem::{Problem, prepare};
use crate::run::{Outcome, run};
use crate::sampling::{Meter, NativeHost, Sampler, Stage};
use crate::setup::{Policy, Setup};
use std::sync::Arc;

pub fn on_this_machine<T>(graph: &Graph, work: impl AsyncFnOnce(Sampler) -> T) -> T {
    let (host, meter) = (NativeHost::default(), Meter::default());
    pollster::block_on(work(Sampler::new(graph, &host, &meter, Stage::Deciding)))
}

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
