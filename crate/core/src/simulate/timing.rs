//! Roughly how long a run will take, from a small pilot sample.

use crate::estimate::exact;
use crate::estimate::sampling::{Collection, Sampler};
use crate::estimate::spread::{Method, spread};
use crate::model::error::Result;
use crate::model::setup::{Policy, Setup, Target};
use crate::model::trace::Look;
use crate::policy::planner::{has_exact_spreads, wanted_samples};
use crate::policy::{
    Decisions, Evidence, Question, Situation, Standing, cascades_of, examine, fixed_samples,
    greedy_in_order, profile_of,
};
use crate::simulate::playout::Playout;
use crate::simulate::problem::Problem;
use crate::simulate::world::World;
use serde::Serialize;

const TIMINGS: u32 = 4;
/// In seconds. A browser's clock may tick only once a millisecond.
const SHORTEST_TIMING: f64 = 0.004;
const PILOT_CASCADES: u64 = 8;
/// Following a world takes several pilots, which short work would not repay.
const SECONDS_WORTH_A_CLOSER_LOOK: f64 = 2.0;
/// No comparison has so many, so a timing gives nothing away.
const REHEARSAL_WORLD: u32 = u32::MAX;

/// Good to a factor of a few: it cannot know the world's luck, and close calls, which cost the
/// most, are the hardest to foresee.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Timing {
    pub samples: f64,
    pub seconds: f64,
}

/// For `worlds` worlds of each of `policies`.
pub async fn timing(
    problem: &Problem,
    policies: &[Policy],
    worlds: u32,
    sampler: Sampler<'_>,
) -> Result<Timing> {
    let mut total = Timing::default();
    for &policy in policies {
        // The planner's sets serve every world, and in one round it never returns to them.
        let plans_once = policy.plans() && problem.setup.rounds == Some(1);
        let runs = if policy.is_adaptive() && !plans_once { f64::from(worlds) } else { 1.0 };
        let once = of_one_run(problem, policy, runs, sampler).await?;
        total.samples += runs * once.samples;
        total.seconds += runs * once.seconds;
    }
    Ok(total)
}

async fn of_one_run(
    problem: &Problem,
    policy: Policy,
    runs: f64,
    sampler: Sampler<'_>,
) -> Result<Timing> {
    let nodes = Target::nodes(&problem.targets);
    let on_exact_spreads = || {
        let started = sampler.now();
        std::hint::black_box(exact::spread(&problem.graph, &|_| true, &nodes));
        // A decision takes several spreads, but on a smaller graph: count one for each target.
        Timing { samples: 0.0, seconds: (sampler.now() - started) * nodes.len() as f64 }
    };
    let (samples, seconds_each) = match profile_of(policy).evidence {
        Evidence::Nothing | Evidence::Connections => (0.0, 0.0),
        Evidence::Oracle if exact::has_oracle(&problem.graph) => return Ok(on_exact_spreads()),
        Evidence::Plan if has_exact_spreads(&problem.graph, nodes.len()) => {
            return Ok(on_exact_spreads());
        }
        Evidence::Oracle => {
            let pilot =
                spread(&Setup::default(), &nodes, PILOT_CASCADES, Method::Forward, sampler).await?;
            let cascades = cascades_of(problem.setup.accuracy);
            // On average half of the targets are still open.
            (cascades as f64 * nodes.len() as f64, pilot.seconds / PILOT_CASCADES as f64 / 2.0)
        }
        Evidence::Plan => {
            let situation = problem.situation();
            let pilot = Pilot::draw(problem, &situation, sampler).await?;
            (wanted_samples(&situation) as f64, pilot.seconds_each)
        }
        Evidence::OneSample | Evidence::FreshRounds | Evidence::PooledRounds => {
            let rough = rehearse(problem, policy, None, sampler).await?;
            if runs * rough.seconds < SECONDS_WORTH_A_CLOSER_LOOK || !policy.is_adaptive() {
                return Ok(rough);
            }
            let world = World::new(&problem.setup, REHEARSAL_WORLD, &[]);
            return rehearse(problem, policy, Some(&world), sampler).await;
        }
    };
    Ok(Timing { samples, seconds: samples * seconds_each })
}

/// What a few samples of a residual graph say about its open targets.
struct Pilot {
    seconds_each: f64,
    /// By place: the target's front and rear, and what replaying its sets adds to a sample's time.
    guesses: Vec<Option<(Look, f64)>>,
    /// How many nodes had left the graph.
    removed: usize,
}

impl Pilot {
    async fn draw(
        problem: &Problem,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let places: Vec<_> =
            (0..situation.targets.len()).filter(|&place| situation.is_open(place)).collect();
        let open: Vec<_> = places.iter().map(|&place| situation.targets[place]).collect();
        let (stream, removed) = (problem.stream_of(Policy::Ndg, 0), situation.residual.removed());
        let mut sets =
            Collection::new(stream, Some(Target::nodes(&open)), situation.graph.node_count())
                .without(removed);
        let seconds_each = time_samples(&mut sets, sampler).await?;
        let mut guesses = vec![None; situation.targets.len()];
        let rest = Situation::new(situation.graph, &open, situation.accuracy, situation.allowance);
        greedy_in_order(&sets, &rest, &mut |at, verdict| {
            // The sets that hold a target are the large ones, and are taken to cost all the time.
            let share = sets.count_of(at) as f64 / sets.numbered_sets().max(1) as f64;
            guesses[places[at]] = verdict.evidence.map(|guess| (guess, share * seconds_each));
        });
        Ok(Self { seconds_each, guesses, removed: removed.len() })
    }

    fn is_stale(&self, situation: &Situation) -> bool {
        situation.residual.removed().len() > 2 * self.removed + situation.graph.node_count() / 100
    }
}

/// Doubles the pilot for a moment, and gives the seconds that a sample takes. A doubling may also
/// build an index or wake a helper, so the fastest one counts.
async fn time_samples(pilot: &mut Collection, sampler: Sampler<'_>) -> Result<f64> {
    let enough = 500 * sampler.graph.node_count() as u64;
    let (began, mut fastest, mut timings) = (sampler.now(), f64::INFINITY, 0);
    while timings < TIMINGS && pilot.samples() < enough {
        let (started, added) = (sampler.now(), pilot.samples().max(64));
        pilot.grow_to(pilot.samples() + added, sampler).await?;
        let seconds = sampler.now() - started;
        if seconds >= SHORTEST_TIMING {
            fastest = fastest.min(seconds / added as f64);
            timings += 1;
        }
    }
    Ok(fastest.min((sampler.now() - began) / pilot.samples() as f64))
}

/// Follows the policy's schedule as if each round gave a pilot's estimates. Given a `world`, it also
/// follows the cascades, which settle targets for free and can make samples far cheaper.
async fn rehearse(
    problem: &Problem,
    policy: Policy,
    world: Option<&World>,
    sampler: Sampler<'_>,
) -> Result<Timing> {
    let (mut situation, strategy) = (problem.situation(), problem.strategy(policy, 0)?);
    let is_pooled = profile_of(policy).evidence == Evidence::PooledRounds;
    let mut decisions = Decisions::new(&situation);
    let mut pilot = Pilot::draw(problem, &situation, sampler).await?;
    let (mut total, ignore) = (Timing::default(), &mut |_| ());
    let mut playout = world.map(|world| Playout::new(&problem.graph, world, ignore));
    for (place, target) in problem.targets.iter().enumerate() {
        if !situation.is_open(place) {
            continue;
        }
        if pilot.is_stale(&situation) {
            pilot = Pilot::draw(problem, &situation, sampler).await?;
        }
        let Some((guess, replay_seconds)) = pilot.guesses[place] else { continue };
        let question = Question { situation: &situation, decisions: &decisions, place };
        let Some(mut schedule) = strategy.schedule(&question) else {
            let samples = fixed_samples(&situation) as f64;
            return Ok(Timing { samples, seconds: samples * pilot.seconds_each });
        };
        let (mut all_rounds, mut last_round) = (0.0, 0.0);
        let measure = async |_, samples| {
            last_round = samples as f64;
            all_rounds += last_round;
            Ok((guess.front.value, guess.rear.unwrap_or(guess.front).value))
        };
        let select = examine(&question, &mut *schedule, measure, &mut |_| ()).await?.select;
        let (fresh, replaying) = match is_pooled {
            true => ((last_round - total.samples).max(0.0), last_round * replay_seconds),
            false => (2.0 * all_rounds, 0.0),
        };
        total.samples += fresh;
        total.seconds += fresh * pilot.seconds_each + replaying;
        decisions.decide(place, select);
        if !select {
            situation.standings[place] = Standing::Dropped;
        } else if let Some(playout) = &mut playout {
            situation.pay(place);
            situation.observe(playout.seed(*target));
        }
    }
    Ok(total)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::estimate::sampling::{
        Host, Job, JobResult, Meter, NativeHost, Pending, Phase, Progress, on_this_machine,
    };
    use crate::model::examples::example;
    use crate::model::graph::Graph;
    use crate::model::network::{Network, Node};
    use crate::model::setup::{Probability, Targets};
    use crate::simulate::run::run;
    use std::cell::Cell;

    /// Its clock counts the nodes visited, so that the test does not depend on the machine.
    #[derive(Default)]
    struct Counting {
        host: NativeHost<'static>,
        visits: Cell<u64>,
    }

    impl Host for Counting {
        fn parts(&self) -> usize {
            1
        }

        fn least_shared_work(&self) -> f64 {
            f64::INFINITY
        }

        fn draw<'a>(&'a self, graph: &'a Graph, jobs: &'a [Job]) -> Pending<'a, Vec<JobResult>> {
            Box::pin(async move {
                let results = self.host.draw(graph, jobs).await?;
                self.visits
                    .update(|sum| sum + results.iter().map(|result| result.work).sum::<u64>());
                Ok(results)
            })
        }

        fn report(&self, progress: Progress) -> Pending<'_, ()> {
            self.host.report(progress)
        }

        fn now(&self) -> f64 {
            self.visits.get() as f64 * 2e-8
        }
    }

    /// (foreseen, taken) for one world, with the first `count` nodes as targets.
    fn seconds(network: Network, probability: Probability, count: u32, cost: f64) -> (f64, f64) {
        let targets =
            Targets::Table((0..count).map(|at| Target { node: Node(at), cost }).collect());
        let problem = Problem::new(network, &Setup { probability, targets, ..Setup::default() });
        let (problem, host, meter) = (problem.unwrap(), Counting::default(), Meter::default());
        let sampler = Sampler::new(&problem.graph, &host, &meter, Phase::Deciding);
        pollster::block_on(async {
            let foreseen = timing(&problem, &[Policy::Pooled], 100, sampler).await.unwrap();
            let outcome =
                run(&problem, &Policy::Pooled.into(), 0, sampler, &mut |_| ()).await.unwrap();
            (foreseen.seconds / 100.0, outcome.seconds)
        })
    }

    #[test]
    fn a_planner_on_exact_spreads_is_foreseen_to_draw_nothing() {
        let scenario = example("figure-1", None, 0).unwrap();
        let problem = Problem::new(scenario.network.into_network().unwrap(), &scenario.setup);
        let problem = problem.unwrap();
        on_this_machine(&problem.graph, async |sampler| {
            let foreseen = timing(&problem, &[Policy::Planner], 20, sampler).await.unwrap();
            let taken =
                run(&problem, &Policy::Planner.into(), 0, sampler, &mut |_| ()).await.unwrap();
            assert_eq!((foreseen.samples, taken.samples), (0.0, 0));
        });
    }

    #[test]
    fn pooled_is_foreseen_also_where_one_cascade_takes_most_of_the_graph() {
        for probability in [Probability::Constant(0.3), Probability::Wc] {
            let generated = example("preferential-attachment", Some(2000), 1).unwrap();
            let network = generated.network.into_network().unwrap();
            let (foreseen, taken) = seconds(network, probability, 300, 2.0);
            assert!((0.25..4.0).contains(&(foreseen / taken)), "{foreseen} s against {taken} s");
        }
    }
}
