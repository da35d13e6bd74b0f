//! Roughly how long a run will take, from a small pilot sample.

use crate::estimate::exact;
use crate::estimate::sampling::{Collection, Sampler};
use crate::estimate::spread::{Method, spread};
use crate::model::error::Result;
use crate::model::setup::Policy;
use crate::policy::planner::wanted_samples;
use crate::policy::{
    Decisions, Evidence, Question, cascades_of, examine, fixed_samples, greedy_in_order, profile_of,
};
use crate::simulate::problem::Problem;
use serde::Serialize;

const TIMINGS: u32 = 4;
/// In seconds. A browser's clock may tick only once a millisecond.
const SHORTEST_TIMING: f64 = 0.004;
const PILOT_CASCADES: u64 = 8;

/// Good to a factor of a few: it cannot know which targets will be reached for free, and close
/// calls, which cost the most, are the hardest to foresee.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Forecast {
    pub samples: f64,
    pub seconds: f64,
}

/// For `worlds` worlds of each of `policies`.
pub async fn forecast(
    problem: &Problem,
    policies: &[Policy],
    worlds: u32,
    sampler: Sampler<'_>,
) -> Result<Forecast> {
    let mut total = Forecast::default();
    for &policy in policies {
        let runs = if policy.is_adaptive() { f64::from(worlds) } else { 1.0 };
        let once = of_one_run(problem, policy, sampler).await?;
        total.samples += runs * once.samples;
        total.seconds += runs * once.seconds;
    }
    Ok(total)
}

async fn of_one_run(problem: &Problem, policy: Policy, sampler: Sampler<'_>) -> Result<Forecast> {
    let nodes: Vec<_> = problem.targets.iter().map(|target| target.node).collect();
    let (samples, seconds_each) = match profile_of(policy).evidence {
        Evidence::Nothing => (0.0, 0.0),
        Evidence::Oracle if exact::has_oracle(&problem.graph) => {
            let started = sampler.now();
            std::hint::black_box(exact::spread(&problem.graph, &|_| true, &nodes));
            // A decision takes several spreads, but on a smaller graph: count one for each target.
            let seconds = (sampler.now() - started) * nodes.len() as f64;
            return Ok(Forecast { samples: 0.0, seconds });
        }
        Evidence::Oracle => {
            let pilot = spread(&nodes, PILOT_CASCADES, Method::Forward, 0, sampler).await?;
            let cascades = cascades_of(problem.setup.accuracy);
            // On average half of the targets are still open.
            (cascades as f64 * nodes.len() as f64, pilot.seconds / PILOT_CASCADES as f64 / 2.0)
        }
        Evidence::Plan => {
            let people = problem.graph.node_count();
            let mut pilot = Collection::new(problem.stream_of(Policy::Ndg, 0), Some(nodes), people);
            (wanted_samples(&problem.situation()) as f64, draw_pilot(&mut pilot, sampler).await?)
        }
        Evidence::OneSample | Evidence::FreshRounds | Evidence::PooledRounds => {
            let people = problem.graph.node_count();
            let mut pilot = Collection::new(problem.stream_of(Policy::Ndg, 0), Some(nodes), people);
            let seconds_each = draw_pilot(&mut pilot, sampler).await?;
            (samples_needed(problem, policy, &pilot).await?, seconds_each)
        }
    };
    Ok(Forecast { samples, seconds: samples * seconds_each })
}

/// Doubles the pilot for a moment, and gives the seconds that a sample takes. A doubling may also
/// build an index or wake a helper, so the fastest one counts.
async fn draw_pilot(pilot: &mut Collection, sampler: Sampler<'_>) -> Result<f64> {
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

/// Follows the policy's schedule as if each round gave the pilot's estimates.
async fn samples_needed(problem: &Problem, policy: Policy, pilot: &Collection) -> Result<f64> {
    let mut guesses = Vec::new();
    let (situation, strategy) = (problem.situation(), problem.strategy(policy, 0)?);
    greedy_in_order(pilot, &situation, &mut |place, verdict| {
        guesses.extend(verdict.evidence.map(|guess| (place, guess)));
    });
    let mut decisions = Decisions::new(&situation);
    let (mut total, mut largest) = (0.0, 0.0f64);
    for (place, guess) in guesses {
        let question = Question { situation: &situation, decisions: &decisions, place };
        let Some(mut schedule) = strategy.schedule(&question) else {
            return Ok(fixed_samples(&situation) as f64);
        };
        let measure = async |_, samples| {
            total += 2.0 * samples as f64;
            largest = largest.max(samples as f64);
            Ok((guess.front.value, guess.rear.unwrap_or(guess.front).value))
        };
        let verdict = examine(&question, &mut *schedule, measure, &mut |_| ()).await?;
        decisions.decide(place, verdict.select);
    }
    Ok(if profile_of(policy).evidence == Evidence::PooledRounds { largest } else { total })
}
