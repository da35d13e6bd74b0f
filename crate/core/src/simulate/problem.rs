//! A graph with its targets and costs settled: what every policy is run on.

use crate::estimate::exact::{self, Analysis};
use crate::estimate::sampling::Sampler;
use crate::model::allowance::Allowance;
use crate::model::error::{Result, require};
use crate::model::graph::Graph;
use crate::model::network::{Named, Network};
use crate::model::random::{Purpose, Stream};
use crate::model::seed_set::SeedSet;
use crate::model::setup::{Accuracy, Policy, Setup, Target, Targets};
use crate::model::strength::Strength;
use crate::policy::planner::Groundwork;
use crate::policy::{Situation, Start, Strategy, profile_of, strategy_of};
use crate::simulate::targets;
use crate::simulate::world::World;
use serde::Serialize;
use std::sync::Arc;

/// Finer errors would ask for more samples than 64 bits can count.
const FINEST_ERROR: f64 = 1e-4;

/// A graph with its probabilities, targets and costs settled.
#[derive(Clone, Debug)]
pub struct Problem {
    pub(crate) graph: Arc<Graph>,
    pub(crate) targets: Vec<Target>,
    pub(crate) setup: Setup,
}

impl Problem {
    /// The network that it was made from.
    pub fn network(&self) -> &Network {
        self.graph.network()
    }

    /// The targets, in the order in which they are examined.
    pub fn targets(&self) -> &[Target] {
        &self.targets
    }

    /// The set-up that it was made from.
    pub fn setup(&self) -> &Setup {
        &self.setup
    }

    /// Serializes as `value` does, but with each node, and each contestant, under its name.
    pub fn named<Value: Serialize>(&self, value: Value) -> impl Serialize + use<Value> {
        Named(self.graph.network().clone(), value)
    }

    /// The set-up's policy, or its default.
    pub fn policy(&self) -> Policy {
        self.setup.policy.unwrap_or(Policy::default_for(self.graph.node_count(), &self.setup))
    }

    /// What a policy knows before anyone is paid.
    pub(crate) fn situation(&self) -> Situation<'_> {
        Situation::new(&self.graph, &self.targets, self.setup.accuracy, self.allowance())
    }

    pub(crate) fn allowance(&self) -> Allowance {
        Allowance::of(&self.setup)
    }

    /// Whether nobody has a fee and everyone is worth 1, so that profit is the people reached.
    pub fn counts_people(&self) -> bool {
        let worth = self.graph.worth();
        worth.unit() == 1.0 && !worth.differs() && self.is_free()
    }

    /// Solves a tiny problem by enumerating its worlds.
    ///
    /// # Errors
    /// At once, if it is too large, has no targets, or has a range of strength.
    pub fn exact(&self) -> Result<Analysis> {
        check_analysable(self)?;
        Ok(exact::analyse(&self.graph, &self.targets, self.allowance()))
    }

    pub(crate) fn targets_at(&self, places: &[usize]) -> Vec<Target> {
        places.iter().map(|&place| self.targets[place]).collect()
    }

    pub(crate) fn is_free(&self) -> bool {
        self.targets.iter().all(|target| target.cost == 0.0)
    }

    /// `policy`, about to face the world with this number, with someone to hear its reasons.
    pub(crate) fn strategy(&self, policy: Policy, world: u32) -> Result<Box<dyn Strategy>> {
        check_rounds(policy, &self.setup)?;
        Ok(strategy_of(policy, self.start(policy, world, true), &self.groundwork()))
    }

    pub(crate) fn start(&self, policy: Policy, world: u32, is_watched: bool) -> Start {
        Start {
            stream: self.stream_of(policy, world),
            is_adaptive: policy.is_adaptive(),
            is_watched,
        }
    }

    pub(crate) fn groundwork(&self) -> Groundwork {
        Groundwork::new(self.setup.seed, None)
    }

    /// An adaptive policy samples anew in each world, so that a mean over worlds is over its own
    /// luck too. A fixed set is chosen once.
    pub(crate) fn stream_of(&self, policy: Policy, world: u32) -> Stream {
        if policy.is_fixed() {
            Stream::new(self.setup.seed, Purpose::FixedPolicy)
        } else {
            Stream::new(self.setup.seed, Purpose::AdaptivePolicy).child(world.into())
        }
    }

    /// With the set-up's forced arcs, if it is the set-up's world.
    pub(crate) fn world(&self, number: u32) -> World {
        let forced = if number == self.setup.world { &self.setup.forced[..] } else { &[] };
        World::new(&self.setup, number, forced)
    }
}

pub(crate) fn check_rounds(policy: Policy, setup: &Setup) -> Result<()> {
    require(setup.rounds.is_none() || profile_of(policy).pays_in_batches, || {
        format!(
            "{policy} waits for each cascade, so it cannot keep to a number of rounds: use the \
             planner, or drop the limit"
        )
    })
}

/// Chooses targets and costs as `setup` says. `sampler` must be on `graph`, which must be the set-up's.
pub async fn prepare(graph: &Arc<Graph>, setup: &Setup, sampler: Sampler<'_>) -> Result<Problem> {
    check_settings(setup)?;
    let targets = targets::resolve(setup, sampler).await?;
    Ok(Problem { graph: graph.clone(), targets, setup: setup.clone() })
}

/// The same graph and targets under another policy, accuracy, world or limits.
pub fn with_setup(problem: &Problem, setup: &Setup) -> Result<Problem> {
    check_settings(setup)?;
    Ok(Problem { setup: setup.clone(), ..problem.clone() })
}

pub fn graph_of(problem: &Problem) -> &Graph {
    &problem.graph
}

pub(crate) fn check_analysable(problem: &Problem) -> Result<()> {
    require(problem.setup.true_threshold.is_none(), || {
        "an exact solution averages over random thresholds, so it cannot go with one threshold for all"
            .into()
    })?;
    exact::check_analysable(&problem.graph, problem.targets.len(), problem.allowance())
}

/// Checks all of a set-up that does not depend on its network.
pub(crate) fn check_settings(setup: &Setup) -> Result<()> {
    check_accuracy(setup.accuracy)?;
    Allowance::of(setup).check()?;
    setup.strength_range().check()?;
    setup.check_model()?;
    setup.true_strength.map_or(Ok(()), |value| Strength::known(value).check())?;
    setup.fee.map_or(Ok(()), |fee| targets::check_cost(fee, "the fee"))?;
    require(setup.fee.is_none() || !matches!(setup.targets, Targets::Lambda { .. }), || {
        "lambda picks the targets by their costs, so it cannot go with one fee for all".into()
    })
}

fn check_accuracy(Accuracy { epsilon, floor, samples, .. }: Accuracy) -> Result<()> {
    require((FINEST_ERROR..1.0).contains(&epsilon), || {
        format!("epsilon is {epsilon:?}, but must be at least {FINEST_ERROR} and below 1")
    })?;
    require((FINEST_ERROR..=1e9).contains(&floor), || {
        format!("the additive floor is {floor:?}, but must be between {FINEST_ERROR} and 1e9")
    })?;
    require(samples != Some(0), || "the number of samples must be at least 1".into())
}

impl Setup {
    /// The policies that the command line compares where nobody has chosen.
    pub fn usual_policies(&self) -> Vec<Policy> {
        use Policy::*;
        let policies: &[Policy] =
            if self.at_most.is_some() || matches!(self.targets, Targets::Everyone {}) {
                &[Planner, FirstPlan, Degree, PageRank]
            } else if self.calls_for_planner() {
                &[Planner, FirstPlan, Pooled, Nsg, Ndg, Ars, All]
            } else {
                &[Pooled, Nsg, Ndg, Ars, All]
            };
        policies.iter().copied().filter(|&policy| check_rounds(policy, self).is_ok()).collect()
    }

    /// For seed sets that come with no word on targets: makes everyone a target, and lets as many
    /// be paid as the largest of `sets` has, unless there is such a limit already.
    pub fn admit(&mut self, sets: &[SeedSet]) {
        self.targets = Targets::Everyone {};
        let largest = sets.iter().map(|set| set.seeds.len().max(1) as u32).max();
        self.at_most = self.at_most.or(largest);
    }
}
