//! Policies made ready for many worlds, so that any thread or worker can play any of them.

use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::error::Result;
use crate::model::random::{Purpose, Stream};
use crate::model::setup::{Policy, Setup, Target, Targets};
use crate::model::trace::Event;
use crate::policy::planner::Groundwork;
use crate::policy::{Evidence, Situation, Strategy, profile_of, strategy_of};
use crate::simulate::problem::{Problem, check_rounds};
use crate::simulate::run::{Effort, Outcome, choose_fixed, play, score};
use crate::simulate::world::World;
use serde::{Deserialize, Serialize};

/// Behind each round's expectation. Their errors average out over the worlds.
const CASCADES_PER_ROUND: u64 = 64;

/// All that another worker needs, beside the set-up, to play the same contest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Lineup {
    /// Each policy, with its seeds if it is a fixed set.
    entrants: Vec<(Policy, Option<Vec<Target>>)>,
    /// Whether scores say what was expected.
    is_appraised: bool,
}

/// One policy in one world.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "WorldScore"))]
pub struct Score {
    pub profit: f64,
    /// What each round could be expected to earn when it was paid, summed. Over worlds it has the
    /// mean of `profit`, with far less luck. 0 unless it was asked for.
    pub expected: f64,
    pub seeds: u32,
    pub activated: u32,
    pub samples: u64,
    pub seconds: f64,
}

#[derive(Clone)]
pub struct Contest {
    pub(crate) problem: Problem,
    lineup: Lineup,
    groundwork: Groundwork,
}

impl Contest {
    /// Does the work that serves every world, and says what it took for each policy.
    pub(crate) async fn new(
        problem: &Problem,
        policies: &[Policy],
        groundwork: Groundwork,
        sampler: Sampler<'_>,
    ) -> Result<(Self, Vec<Effort>)> {
        policies.iter().try_for_each(|&policy| check_rounds(policy, &problem.setup))?;
        let entrants = policies.iter().map(|&policy| (policy, None)).collect();
        let (mut planning, mut efforts) = (Effort::default(), Vec::new());
        let lineup = Lineup { entrants, is_appraised: false };
        let mut contest = Self { problem: problem.clone(), lineup, groundwork };
        planning.measure(sampler, contest.lay_groundwork(sampler)).await?;
        for (policy, seeds) in &mut contest.lineup.entrants {
            let mut effort = if plans(*policy) { planning } else { Effort::default() };
            if !policy.is_adaptive() {
                let choice = choose_fixed(problem, *policy, contest.groundwork.clone(), sampler);
                *seeds = Some(effort.measure(sampler, choice).await?);
            }
            efforts.push(effort);
        }
        Ok((contest, efforts))
    }

    /// The contest that another worker has made ready.
    pub async fn join(problem: &Problem, lineup: Lineup, sampler: Sampler<'_>) -> Result<Self> {
        let contest = Self { problem: problem.clone(), lineup, groundwork: problem.groundwork() };
        contest.lay_groundwork(sampler).await?;
        Ok(contest)
    }

    /// Done beforehand, so that no world's count of samples depends on who plays it.
    async fn lay_groundwork(&self, sampler: Sampler<'_>) -> Result<()> {
        if self.lineup.entrants.iter().any(|(policy, seeds)| plans(*policy) && seeds.is_none()) {
            choose_fixed(&self.problem, Policy::FirstPlan, self.groundwork.clone(), sampler)
                .await?;
        }
        Ok(())
    }

    pub(crate) fn appraised(mut self) -> Self {
        self.lineup.is_appraised = true;
        self
    }

    pub fn lineup(&self) -> &Lineup {
        &self.lineup
    }

    /// With its targets listed, so that nobody need choose them again.
    pub fn setup(&self) -> Setup {
        Setup {
            targets: Targets::Table(self.problem.targets.clone()),
            ..self.problem.setup.clone()
        }
    }

    /// Each policy's score in the world with this number.
    pub async fn play(&self, number: u32, sampler: Sampler<'_>) -> Result<Vec<Score>> {
        let (problem, entrants) = (&self.problem, &self.lineup.entrants);
        let (world, mut scores) = (World::new(problem.setup.seed, number, &[]), Vec::new());
        for (place, (policy, fixed)) in entrants.iter().enumerate() {
            let sampler = sampler.step(place, entrants.len());
            sampler.report(0.0).await?;
            let mut expected = 0.0;
            let outcome = if let Some(seeds) = fixed {
                score(problem, seeds, &world, &mut |_| ())
            } else {
                let start = problem.start(*policy, number, self.groundwork.clone(), false);
                let mut strategy: Box<dyn Strategy + '_> = strategy_of(*policy, start);
                if self.lineup.is_appraised {
                    let stream =
                        Stream::new(problem.setup.seed, Purpose::Appraisal).child(number.into());
                    strategy = Box::new(Appraised { strategy, stream, expected: &mut expected });
                }
                play(problem, &mut *strategy, true, &world, sampler, &mut |_| ()).await?
            };
            let Outcome { seeds, activated, profit, samples, seconds, .. } = outcome;
            scores.push(Score {
                profit,
                expected,
                seeds: seeds.len() as u32,
                activated,
                samples,
                seconds,
            });
        }
        Ok(scores)
    }
}

fn plans(policy: Policy) -> bool {
    profile_of(policy).evidence == Evidence::Plan
}

/// Follows another policy, and adds up what its rounds can be expected to earn.
struct Appraised<'a> {
    strategy: Box<dyn Strategy + 'a>,
    stream: Stream,
    expected: &'a mut f64,
}

impl Strategy for Appraised<'_> {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        sampler: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        Box::pin(async move {
            let places = self.strategy.propose(situation, sampler, emit).await?;
            let seeds: Vec<_> = places.iter().map(|&place| situation.targets[place]).collect();
            self.stream = self.stream.child(1);
            let oracle = Oracle {
                residual: &situation.residual,
                stream: self.stream.child(0),
                cascades: CASCADES_PER_ROUND,
            };
            let reach =
                oracle.reach(&Target::nodes(&seeds), &[], sampler.part(0.0, 0.0)).await?.alone;
            *self.expected += reach.value * situation.unit() - Target::total_cost(&seeds);
            Ok(places)
        })
    }
}
