//! Runs, comparisons, plans and fits.

use super::watch::sampling;
use crate::activity::campaign::{self, Fit};
use crate::activity::experiment::{Comparison, Field, Threads, compare_field};
use crate::activity::plan::{Plan, plan};
use crate::estimate::sampling::Phase;
use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::{Network, Node};
use crate::model::setup::{Policy, Setup, Target};
use crate::simulate::overview::overview;
use crate::simulate::problem::{Problem, prepare};
use crate::simulate::run::{Outcome, choose_fixed, run};
use crate::simulate::timing::timing;
use crate::simulate::trial::{State, Trial, expected_reach};
use std::sync::Arc;

impl Problem {
    /// Gives the network its probabilities, and chooses targets and costs, as `setup` says.
    ///
    /// # Errors
    /// If a setting is out of range, or a target is unknown, repeated or has a negative cost.
    pub fn new(network: impl Into<Arc<Network>>, setup: &Setup) -> Result<Self> {
        let graph = Arc::new(Graph::for_setup(network.into(), setup)?);
        sampling(&graph, Phase::Targets, async |sampler| prepare(&graph, setup, sampler).await)
    }

    /// Runs `policy` in the world with this number. [`run`](super::run()) takes any contestant, and
    /// keeps the steps.
    ///
    /// # Errors
    /// If the samples of NSG or NDG would not fit in memory, or the policy cannot keep to the
    /// set-up's number of rounds.
    pub fn run(&self, policy: Policy, world: u32) -> Result<Outcome> {
        sampling(&self.graph, Phase::Deciding, async |sampler| {
            run(self, &policy.into(), world, sampler, &mut |_| ()).await
        })
    }

    /// Runs each policy in the worlds `0..worlds`, and pairs their profits.
    /// [`compare`](super::compare()) takes any contestants.
    ///
    /// # Errors
    /// If there are no policies or no worlds, or a policy is listed twice; and as [`Self::run`].
    pub fn compare(&self, policies: &[Policy], worlds: u32) -> Result<Comparison> {
        let contestants: Vec<_> = policies.iter().map(|&policy| policy.into()).collect();
        sampling(&self.graph, Phase::Comparing, async |sampler| {
            let field = &mut Field::new(&contestants, worlds);
            Ok(compare_field(self, field, sampler, &Threads, &mut |_| ()).await?.among(policies))
        })
    }

    /// Says whom to pay, and forecasts the result from `worlds` simulated campaigns. 400 give the
    /// chance of a loss to about five points.
    ///
    /// # Errors
    /// If there are fewer than 2 worlds, or more than a million.
    pub fn plan(&self, worlds: u32) -> Result<Plan> {
        self.plan_with_updates(worlds, |_| ())
    }

    /// As [`Self::plan`], and shows `on_update` the plan as soon as there is one, and as it grows. If
    /// the work is cancelled, the last update holds all that was done.
    pub fn plan_with_updates(&self, worlds: u32, mut on_update: impl FnMut(&Plan)) -> Result<Plan> {
        sampling(&self.graph, Phase::Comparing, async |sampler| {
            plan(self, worlds, sampler, &Threads, &mut on_update).await
        })
    }

    /// The best fixed set that the planner can find within the limits, with no forecast. These are
    /// the seeds of [`Policy::FirstPlan`].
    ///
    /// # Errors
    /// If its samples would not fit in memory.
    pub fn select(&self) -> Result<Vec<Node>> {
        let seeds = sampling(&self.graph, Phase::Deciding, async |sampler| {
            choose_fixed(self, Policy::FirstPlan, sampler).await
        });
        Ok(Target::nodes(&seeds?))
    }

    /// What to know of this problem before any policy runs. It begins with [`Self::model_notices`].
    ///
    /// # Errors
    /// Only if it is cancelled.
    pub fn cautions(&self) -> Result<Vec<String>> {
        if self.targets.is_empty() {
            return Ok(vec!["There are no targets, so every policy earns 0.".into()]);
        }
        let mut cautions = self.model_notices();
        if !self.policy().plans() {
            let overview = sampling(&self.graph, Phase::Estimating, async |sampler| {
                overview(self, sampler).await
            })?;
            cautions.extend((!overview.premise_holds).then(|| {
                format!(
                    "Seeding every target loses {:.2} on average, so the premise of double \
                     greedy's bound fails. The policies still run.",
                    -overview.profit_of_all_targets
                )
            }));
        }
        Ok(cautions)
    }

    /// Roughly how many seconds `policies` will take over so many worlds, from a small pilot. It is
    /// good to a factor of a few.
    ///
    /// # Errors
    /// As [`Self::run`].
    pub fn seconds_for(&self, policies: &[Policy], worlds: u32) -> Result<f64> {
        sampling(&self.graph, Phase::Estimating, async |sampler| {
            Ok(timing(self, policies, worlds, sampler).await?.seconds)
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
        sampling(&self.problem.graph, Phase::Estimating, async |sampler| {
            expected_reach(self, nodes, sampler).await
        })
    }
}
