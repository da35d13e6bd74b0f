//! Roughly how long a run will take, from a small pilot sample.

use crate::error::Result;
use crate::exact;
use crate::policy::{
    DEFAULT_CASCADES, Situation, double_greedy, examine, fixed_samples, schedule_of,
};
use crate::problem::Problem;
use crate::sampling::{Collection, Sampler};
use crate::setup::Policy;
use crate::spread::{Method, spread};
use serde::Serialize;

const PILOT_SECONDS: f64 = 0.03;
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
    let (samples, seconds_each) = match policy {
        Policy::Ars | Policy::All => (0.0, 0.0),
        Policy::Adg if exact::has_oracle(&problem.graph) => (0.0, 0.0),
        Policy::Adg => {
            let pilot = spread(&nodes, PILOT_CASCADES, Method::Forward, 0, sampler).await?;
            let cascades = problem.setup.accuracy.samples.unwrap_or(DEFAULT_CASCADES);
            // On average half of the targets are still open.
            (cascades as f64 * nodes.len() as f64, pilot.seconds / PILOT_CASCADES as f64 / 2.0)
        }
        _ => {
            let people = problem.graph.node_count();
            let mut pilot = Collection::new(problem.stream_of(Policy::Ndg, 0), Some(nodes), people);
            // The first samples also build the index and warm the caches.
            pilot.grow_to(256, sampler).await?;
            let started = sampler.now();
            loop {
                pilot.grow_to(2 * pilot.samples(), sampler).await?;
                if sampler.now() - started > PILOT_SECONDS || pilot.samples() > 500 * people as u64
                {
                    break;
                }
            }
            let seconds_each = (sampler.now() - started) / pilot.samples() as f64;
            (samples_needed(problem, policy, &pilot).await?, seconds_each)
        }
    };
    Ok(Forecast { samples, seconds: samples * seconds_each })
}

/// Follows the policy's schedule as if each round gave the pilot's estimates.
async fn samples_needed(problem: &Problem, policy: Policy, pilot: &Collection) -> Result<f64> {
    let mut guesses = Vec::new();
    double_greedy(pilot, &problem.targets, problem.graph.node_count(), &mut |_, verdict| {
        guesses.extend(verdict.evidence);
    });
    let mut situation = Situation::new(problem);
    let (mut total, mut largest) = (0.0, 0.0f64);
    for (place, guess) in guesses.into_iter().enumerate() {
        let question = situation.question(place);
        let Some(mut schedule) = schedule_of(policy, &question, 0.0) else {
            return Ok(fixed_samples(problem) as f64);
        };
        let measure = async |_, samples| {
            total += 2.0 * samples as f64;
            largest = largest.max(samples as f64);
            Ok((guess.front.value, guess.rear.unwrap_or(guess.front).value))
        };
        let verdict = examine(&question, &mut *schedule, measure, &mut |_| ()).await?;
        situation.decide(place, verdict.select);
    }
    Ok(if policy == Policy::Pooled { largest } else { total })
}
