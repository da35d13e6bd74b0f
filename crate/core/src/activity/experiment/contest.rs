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

/// The cascades behind each round's expectation reach about this many people in a world, within
/// limits. Their errors average out over the worlds.
const PEOPLE_PER_WORLD: f64 = 20_000.0;
const CASCADES_PER_ROUND: (f64, f64) = (6.0, 64.0);

/// All that another worker needs, beside the set-up, to play the same contest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Lineup {
    /// Each policy, with its seeds if it is a fixed set.
    entrants: Vec<(Policy, Option<Vec<Target>>)>,
    /// In a plan's forecast, the places of the plan from which the planner starts.
    first_plan: Option<Vec<usize>>,
    /// The cascades behind each round's share of [`Score::expected`]. 0 if that is not wanted.
    cascades: u64,
}

/// One policy in one world.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "WorldScore"))]
pub struct Score {
    pub profit: f64,
    /// What each round could be expected to earn when it was paid, summed. Over worlds it has the
    /// mean of `profit`, mostly with far less luck. 0 unless it was asked for.
    pub expected: f64,
    /// The strength that the world had.
    pub strength: f64,
    pub seeds: u32,
    pub activated: u32,
    pub samples: u64,
    pub seconds: f64,
}

/// Some policies on one problem, with all the work done that serves every world.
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
        sampler: Sampler<'_>,
    ) -> Result<(Self, Vec<Effort>)> {
        policies.iter().try_for_each(|&policy| check_rounds(policy, &problem.setup))?;
        let entrants = policies.iter().map(|&policy| (policy, None)).collect();
        let (mut planning, mut efforts) = (Effort::default(), Vec::new());
        let lineup = Lineup { entrants, first_plan: None, cascades: 0 };
        let mut contest =
            Self { problem: problem.clone(), lineup, groundwork: problem.groundwork() };
        planning.measure(sampler, contest.lay_groundwork(sampler)).await?;
        for (policy, seeds) in &mut contest.lineup.entrants {
            let mut effort = if plans(*policy) { planning } else { Effort::default() };
            if !policy.is_adaptive() {
                let choice = choose_fixed(problem, *policy, &contest.groundwork, sampler);
                *seeds = Some(effort.measure(sampler, choice).await?);
            }
            efforts.push(effort);
        }
        Ok((contest, efforts))
    }

    /// The contest that another worker has made ready.
    pub async fn join(problem: &Problem, lineup: Lineup, sampler: Sampler<'_>) -> Result<Self> {
        let groundwork = Groundwork::new(problem.setup.seed, lineup.first_plan.clone());
        let contest = Self { problem: problem.clone(), lineup, groundwork };
        contest.lay_groundwork(sampler).await?;
        Ok(contest)
    }

    /// Done beforehand, so that no world's count of samples depends on who plays it.
    async fn lay_groundwork(&self, sampler: Sampler<'_>) -> Result<()> {
        if self.lineup.entrants.iter().any(|(policy, seeds)| plans(*policy) && seeds.is_none()) {
            choose_fixed(&self.problem, Policy::FirstPlan, &self.groundwork, sampler).await?;
        }
        Ok(())
    }

    /// The planner, starting from the places of `plan`, which reaches so many `people`; then that plan
    /// paid at once; and then the most `connected`.
    pub(crate) async fn of_plan(
        problem: &Problem,
        plan: Vec<usize>,
        people: f64,
        connected: &[Target],
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let entrants = vec![
            (Policy::Planner, None),
            (Policy::FirstPlan, Some(problem.targets_at(&plan))),
            (Policy::Degree, Some(connected.to_vec())),
        ];
        let (fewest, most) = CASCADES_PER_ROUND;
        let cascades = (PEOPLE_PER_WORLD / people.max(1.0)).clamp(fewest, most) as u64;
        Self::join(problem, Lineup { entrants, first_plan: Some(plan), cascades }, sampler).await
    }

    pub fn lineup(&self) -> &Lineup {
        &self.lineup
    }

    /// With its targets listed, so that nobody need choose them again.
    pub fn setup(&self) -> Setup {
        let mut setup = self.problem.setup.clone();
        if !matches!(setup.targets, Targets::Everyone {}) {
            setup.targets = Targets::Table(self.problem.targets.clone());
        }
        setup
    }

    /// Each policy's score in the world with this number.
    pub async fn play(&self, number: u32, sampler: Sampler<'_>) -> Result<Vec<Score>> {
        let (problem, entrants) = (&self.problem, &self.lineup.entrants);
        let (world, mut scores) = (World::new(&problem.setup, number, &[]), Vec::new());
        for (place, (policy, fixed)) in entrants.iter().enumerate() {
            let sampler = sampler.step(place, entrants.len());
            sampler.report(0.0).await?;
            let mut expected = 0.0;
            let outcome = if let Some(seeds) = fixed {
                score(problem, seeds, &world, &mut |_| ())
            } else {
                let start = problem.start(*policy, number, false);
                let mut strategy: Box<dyn Strategy + '_> =
                    strategy_of(*policy, start, &self.groundwork);
                if let cascades @ 1.. = self.lineup.cascades {
                    let stream =
                        Stream::new(problem.setup.seed, Purpose::Appraisal).child(number.into());
                    strategy = Box::new(Appraised {
                        strategy,
                        stream,
                        cascades,
                        strength: world.strength(),
                        expected: &mut expected,
                    });
                }
                play(problem, &mut *strategy, true, &world, sampler, &mut |_| ()).await?
            };
            let Outcome { seeds, activated, profit, samples, seconds, strength, .. } = outcome;
            scores.push(Score {
                profit,
                expected,
                strength,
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
    cascades: u64,
    /// The world's own, which the policy is not told.
    strength: f64,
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
            let oracle = Oracle::new(&situation.residual, self.stream.child(0), self.cascades)
                .at(self.strength);
            let reach =
                oracle.reach(&Target::nodes(&seeds), &[], sampler.part(0.0, 0.0)).await?.alone;
            *self.expected += reach.value * situation.unit() - Target::total_cost(&seeds);
            Ok(places)
        })
    }
}
