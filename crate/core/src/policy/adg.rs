//! ADG: double greedy with an oracle for spread (Huang et al., Algorithm 2).

use super::Question;
use crate::estimate::bounds::Z_95;
use crate::estimate::exact;
use crate::estimate::sampling::{Job, Sampler, Samples, Sums, Task};
use crate::model::error::Result;
use crate::model::random::Stream;
use crate::model::trace::{Estimate, Round};
use crate::simulate::problem::Problem;

/// Cascades per decision where the oracle is simulated.
pub(crate) const DEFAULT_CASCADES: u64 = 5_000;

pub(crate) fn cascades_of(problem: &Problem) -> u64 {
    problem.setup.accuracy.samples.unwrap_or(DEFAULT_CASCADES)
}

/// Front and rear: exact where the graph allows, else from simulated cascades.
pub(crate) async fn consult_oracle(
    question: &Question<'_>,
    stream: Stream,
    cascades: u64,
    sampler: Sampler<'_>,
) -> Result<Round> {
    let (situation, target) = (question.situation, question.target);
    let graph = sampler.graph;
    if exact::has_oracle(graph) {
        let present = |node| situation.residual.contains(node);
        let spread = |seeds: &[_]| exact::spread(graph, &present, seeds);
        let (front, rear) = exact::front_and_rear(spread, target.node, &question.others);
        return Ok(Round::only(0, Estimate::exact(front), Some(Estimate::exact(rear))));
    }
    let task = Task::Cascade { seeds: vec![target.node], given: question.others.clone() };
    let job = Job::new(stream, &question.removed, task, Samples::Range(0..cascades));
    let tally = sampler.single_job().tally(job).await?;
    let estimate = |sums: Sums| {
        let margin = Z_95 * sums.std_error(cascades);
        Estimate::within(sums.mean(cascades), margin).at_most(question.people_left())
    };
    Ok(Round::only(cascades, estimate(tally.reached), Some(estimate(tally.added))))
}
