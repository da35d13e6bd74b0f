//! Contestants made ready for many worlds, so that any thread or worker can play any of them.

use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::contestant::ContestantId;
use crate::model::error::Result;
use crate::model::random::{Purpose, Stream};
use crate::model::setup::{Policy, Setup, Target, Targets};
use crate::model::trace::Event;
use crate::policy::planner::Groundwork;
use crate::policy::{Situation, Strategy, in_rounds, strategy_of};
use crate::simulate::live_arcs::LiveArcs;
use crate::simulate::problem::Problem;
use crate::simulate::run::{Effort, Outcome, choose_places, play, score};
use crate::simulate::world::World;
use serde::{Deserialize, Serialize};

/// The cascades behind each round's expectation reach about this many people in a world, within
/// limits. Their errors average out over the worlds.
const PEOPLE_PER_WORLD: f64 = 20_000.0;
const CASCADES_PER_ROUND: (f64, f64) = (6.0, 64.0);
/// From this many fixed sets on, they share the tosses of a world's coins.
const SETS_WORTH_SHARING: usize = 2;

/// All that another worker needs, beside the set-up, to play the same contest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Lineup {
    entrants: Vec<Entrant>,
    /// In a plan's forecast, the places of the plan from which the planner starts.
    first_plan: Option<Vec<usize>>,
    /// The cascades behind each round's share of [`Score::expected`]. 0 if that is not wanted.
    cascades: u64,
}

/// A contestant, with all settled that is the same in every world.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
struct Entrant {
    /// If it decides anew in each world.
    policy: Option<Policy>,
    /// Otherwise, the places that each of its rounds pays.
    rounds: Vec<Vec<usize>>,
}

impl Entrant {
    fn deciding(policy: Policy) -> Self {
        Self { policy: Some(policy), rounds: Vec::new() }
    }

    fn paying(rounds: Vec<Vec<usize>>) -> Self {
        Self { policy: None, rounds }
    }
}

/// One contestant in one world.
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

impl From<Outcome> for Score {
    fn from(outcome: Outcome) -> Self {
        let Outcome { seeds, activated, profit, samples, seconds, strength, .. } = outcome;
        let seeds = seeds.len() as u32;
        Self { profit, expected: 0.0, strength, seeds, activated, samples, seconds }
    }
}

/// Some contestants on one problem, with all the work done that serves every world.
#[derive(Clone)]
pub struct Contest {
    pub(crate) problem: Problem,
    lineup: Lineup,
    groundwork: Groundwork,
}

impl Contest {
    /// Does the work that serves every world, and says what it took for each contestant. All of
    /// them must be able to play.
    pub(crate) async fn new(
        problem: &Problem,
        contestants: &[&ContestantId],
        sampler: Sampler<'_>,
    ) -> Result<(Self, Vec<Effort>)> {
        let (groundwork, mut planning) = (problem.groundwork(), Effort::default());
        if contestants.iter().any(|contestant| contestant.policy().is_some_and(Policy::plans)) {
            let plan = choose_places(problem, Policy::FirstPlan, &groundwork, sampler);
            planning.measure(sampler, plan).await?;
        }
        let (mut entrants, mut efforts) = (Vec::new(), Vec::new());
        for &contestant in contestants {
            let is_planned = contestant.policy().is_some_and(Policy::plans);
            let mut effort = if is_planned { planning } else { Effort::default() };
            entrants.push(match *contestant {
                ContestantId::Policy(policy) if policy.is_fixed() => {
                    let choice = choose_places(problem, policy, &groundwork, sampler);
                    let places = match is_planned {
                        true => choice.await,
                        false => effort.measure(sampler, choice).await,
                    };
                    Entrant::paying(vec![places?])
                }
                ContestantId::Policy(policy) => Entrant::deciding(policy),
                ContestantId::Own(ref name) => {
                    Entrant::paying(problem.rounds_of(problem.seed_set(name)?)?)
                }
            });
            efforts.push(effort);
        }
        let lineup = Lineup { entrants, first_plan: None, cascades: 0 };
        Ok((Self { problem: problem.clone(), lineup, groundwork }, efforts))
    }

    /// The contest that another worker has made ready.
    pub async fn join(problem: &Problem, lineup: Lineup, sampler: Sampler<'_>) -> Result<Self> {
        let groundwork = Groundwork::new(problem.setup.seed, lineup.first_plan.clone());
        // Done beforehand, so that no world's count of samples depends on who plays it.
        if lineup.entrants.iter().any(|entrant| entrant.policy.is_some_and(Policy::plans)) {
            choose_places(problem, Policy::FirstPlan, &groundwork, sampler).await?;
        }
        Ok(Self { problem: problem.clone(), lineup, groundwork })
    }

    /// The planner, starting from the places of `plan`, which reaches so many `people`; then that plan
    /// paid at once; and then the most `connected`. Without `people`, no [`Score::expected`] is worked out.
    pub(crate) async fn of_plan(
        problem: &Problem,
        plan: Vec<usize>,
        people: Option<f64>,
        connected: &[Target],
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let connected = connected.iter().filter_map(|target| problem.place_of(target.node).ok());
        let entrants = vec![
            Entrant::deciding(Policy::Planner),
            Entrant::paying(vec![plan.clone()]),
            Entrant::paying(vec![connected.collect()]),
        ];
        let (fewest, most) = CASCADES_PER_ROUND;
        let cascades = people
            .map_or(0, |people| (PEOPLE_PER_WORLD / people.max(1.0)).clamp(fewest, most) as u64);
        Self::join(problem, Lineup { entrants, first_plan: Some(plan), cascades }, sampler).await
    }

    pub fn lineup(&self) -> &Lineup {
        &self.lineup
    }

    /// With its targets listed, so that nobody need choose them again.
    pub fn setup(&self) -> Setup {
        let mut setup = Setup { seed_sets: Vec::new(), ..self.problem.setup.clone() };
        if !matches!(setup.targets, Targets::Everyone {}) {
            setup.targets = Targets::Table(self.problem.targets.clone());
        }
        setup
    }

    /// Each contestant's score in the world with this number.
    pub async fn play(&self, number: u32, sampler: Sampler<'_>) -> Result<Vec<Score>> {
        let (problem, entrants) = (&self.problem, &self.lineup.entrants);
        let (world, mut scores) = (World::new(&problem.setup, number, &[]), Vec::new());
        let fixed_sets = entrants.iter().filter(|entrant| entrant.rounds.len() == 1).count();
        let mut shared = (fixed_sets >= SETS_WORTH_SHARING)
            .then(|| LiveArcs::of(&problem.graph, &world))
            .flatten();
        for (place, Entrant { policy, rounds }) in entrants.iter().enumerate() {
            let sampler = sampler.step(place, entrants.len());
            sampler.report(0.0).await?;
            if let [places] = &rounds[..] {
                let seeds = problem.targets_at(places);
                scores.push(Score::from(match &mut shared {
                    Some(live_arcs) => live_arcs.score(&seeds),
                    None => score(problem, &seeds, &world, &mut |_| ()),
                }));
                continue;
            }
            let mut expected = 0.0;
            let mut strategy: Box<dyn Strategy + '_> = match *policy {
                Some(policy) => {
                    strategy_of(policy, problem.start(policy, number, false), &self.groundwork)
                }
                None => in_rounds(rounds),
            };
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
            let is_adaptive = policy.is_none_or(Policy::is_adaptive);
            let outcome =
                play(problem, &mut *strategy, is_adaptive, &world, sampler, &mut |_| ()).await?;
            drop(strategy);
            scores.push(Score { expected, ..outcome.into() });
        }
        Ok(scores)
    }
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
