//! ADG: double greedy with an oracle for spread (Huang et al., Algorithm 2).

use super::{Question, Verdict};
use crate::bounds::Z_95;
use crate::error::Result;
use crate::exact;
use crate::random::Stream;
use crate::sampling::{Job, Sampler, Samples, Sums, Task};
use crate::trace::{Estimate, Rule};

/// Cascades per decision where the oracle is simulated.
pub(crate) const DEFAULT_CASCADES: u64 = 5_000;

pub(crate) async fn weigh(
    question: &Question<'_>,
    stream: Stream,
    sampler: Sampler<'_>,
) -> Result<Verdict> {
    let (situation, target) = (question.situation, question.target);
    let graph = sampler.graph;
    if exact::has_oracle(graph) {
        let present = |node| situation.residual.contains(node);
        let spread = |seeds: &[_]| exact::spread(graph, &present, seeds);
        let (front, rear) = exact::front_and_rear(spread, target.node, &question.others);
        let (front, rear) = (Estimate::exact(front), Estimate::exact(rear));
        return Ok(Verdict::at_once(0, front, rear, target.cost, Rule::Exact));
    }
    let samples = situation.problem.setup.accuracy.samples.unwrap_or(DEFAULT_CASCADES);
    let task = Task::Cascade { seeds: vec![target.node], given: question.others.clone() };
    let job = Job::new(stream, &question.removed, task, Samples::Range(0..samples));
    let tally = sampler.single_job().tally(job).await?;
    let estimate = |sums: Sums| {
        let margin = Z_95 * sums.std_error(samples);
        Estimate::within(sums.mean(samples), margin).at_most(question.people_left())
    };
    let (front, rear) = (estimate(tally.reached), estimate(tally.added));
    Ok(Verdict::at_once(samples, front, rear, target.cost, Rule::Estimated))
}
