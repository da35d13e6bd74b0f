//! One policy in one world.

use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::{Policy, Target};
use crate::model::trace::{Event, Step};
use crate::policy::{Examiner, Judge, Situation, choose_fixed};
use crate::simulate::playout::Playout;
use crate::simulate::problem::Problem;
use crate::simulate::world::World;
use serde::Serialize;

/// How a run ended.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Outcome {
    /// Who was paid, in order.
    pub seeds: Vec<Node>,
    /// People reached, seeds included.
    pub activated: u32,
    /// Paid in all.
    pub cost: f64,
    /// `activated` less `cost`.
    pub profit: f64,
    /// RR walks or simulated cascades that the policy drew.
    pub samples: u64,
    /// The time that the policy took, without the world's cascades.
    pub seconds: f64,
}

/// Adds up what the policy's own work takes.
#[derive(Clone, Copy, Default)]
pub(crate) struct Effort {
    pub samples: u64,
    pub seconds: f64,
}

impl Effort {
    pub async fn measure<T>(&mut self, sampler: Sampler<'_>, work: impl Future<Output = T>) -> T {
        let (drawn, started) = (sampler.drawn(), sampler.now());
        let result = work.await;
        self.samples += sampler.drawn() - drawn;
        self.seconds += sampler.now() - started;
        result
    }
}

impl Outcome {
    fn close(mut playout: Playout, Effort { samples, seconds }: Effort) -> Self {
        playout.record(Event::Finish);
        let (activated, cost, profit) = (playout.reached(), playout.cost(), playout.profit());
        Self { seeds: playout.seeds().to_vec(), activated, cost, profit, samples, seconds }
    }
}

/// Runs `policy` in world number `world`, and hands each step to `on_step` as it happens.
pub async fn run(
    problem: &Problem,
    policy: Policy,
    world: u32,
    sampler: Sampler<'_>,
    on_step: &mut dyn FnMut(Step),
) -> Result<Outcome> {
    run_in(problem, policy, (world, &problem.world(world)), sampler, on_step).await
}

pub(crate) async fn run_in(
    problem: &Problem,
    policy: Policy,
    (number, world): (u32, &World),
    sampler: Sampler<'_>,
    on_step: &mut dyn FnMut(Step),
) -> Result<Outcome> {
    let mut playout = Playout::new(&problem.graph, world, on_step);
    let mut effort = Effort::default();
    if policy.is_adaptive() {
        let judge = Judge::new(policy, problem.stream_of(policy, number));
        let mut examiner = Examiner::new(Situation::new(problem), judge);
        while let Some((place, _)) = effort
            .measure(sampler, examiner.propose(sampler, &mut |event| playout.record(event)))
            .await?
        {
            examiner.situation.observe(playout.seed(problem.targets[place]));
        }
    } else {
        let emit = &mut |event| playout.record(event);
        for target in effort.measure(sampler, choose_fixed(problem, policy, sampler, emit)).await? {
            playout.seed(target);
        }
    }
    Ok(Outcome::close(playout, effort))
}

/// Pays each of `seeds` in turn, reached already or not.
pub(crate) fn score(
    problem: &Problem,
    seeds: &[Target],
    world: &World,
    on_step: &mut dyn FnMut(Step),
) -> Outcome {
    let mut playout = Playout::new(&problem.graph, world, on_step);
    for &seed in seeds {
        playout.seed(seed);
    }
    Outcome::close(playout, Effort::default())
}
