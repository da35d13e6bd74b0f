//! What some seeds bring on a residual graph: exact where the graph allows, else by simulation.

use super::bounds::Z_95;
use super::exact;
use super::sampling::{Job, Sampler, Samples, Sums, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::residual::Residual;
use crate::model::trace::Estimate;

/// Cascades behind each value where the oracle is simulated.
pub(crate) const DEFAULT_CASCADES: u64 = 5_000;

#[derive(Clone, Copy)]
pub(crate) struct Oracle<'a> {
    pub residual: &'a Residual,
    pub stream: Stream,
    pub cascades: u64,
}

/// In people, with 95% intervals.
pub(crate) struct Reach {
    pub alone: Estimate,
    /// Beyond what the given seeds reach.
    pub added: Estimate,
    /// 0 where the values are exact.
    pub cascades: u64,
}

impl Oracle<'_> {
    /// `seeds` and `given` must be in the residual graph.
    pub async fn reach(
        self,
        seeds: &[Node],
        given: &[Node],
        sampler: Sampler<'_>,
    ) -> Result<Reach> {
        let (graph, Self { residual, stream, cascades }) = (sampler.graph, self);
        if exact::has_oracle(graph) {
            let spread = |seeds: &[_]| exact::spread(graph, &|node| residual.contains(node), seeds);
            let (alone, added) = exact::front_and_rear(spread, seeds, given);
            let [alone, added] = [alone, added].map(Estimate::exact);
            return Ok(Reach { alone, added, cascades: 0 });
        }
        let task = Task::Cascade { seeds: seeds.to_vec(), given: given.to_vec() };
        let job = Job::new(stream, &residual.removed().into(), task, Samples::Range(0..cascades));
        let tally = sampler.single_job().tally(job).await?;
        let estimate = |sums: Sums| {
            let points = Estimate::within(sums.mean(cascades), Z_95 * sums.std_error(cascades));
            let people = points.scaled(graph.worth().people_per_point());
            people.at_most(residual.people(graph.worth()))
        };
        Ok(Reach { alone: estimate(tally.reached), added: estimate(tally.added), cascades })
    }
}
