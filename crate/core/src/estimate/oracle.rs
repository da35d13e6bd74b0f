//! What some seeds bring on a residual graph: exact where the graph allows, else by simulation.

use super::bounds::Z_95;
use super::exact;
use super::sampling::{Job, Lens, Sampler, Samples, Sums, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::residual::Residual;
use crate::model::trace::Estimate;

/// Cascades behind each value where the oracle is simulated.
pub(crate) const DEFAULT_CASCADES: u64 = 5_000;

/// Says what seeds reach on one residual graph.
#[derive(Clone, Copy)]
pub(crate) struct Oracle<'a> {
    pub residual: &'a Residual,
    pub stream: Stream,
    pub cascades: u64,
    /// In place of the graph's assumed strength.
    pub strength: Option<f64>,
}

/// In people, with 95% intervals.
pub(crate) struct Reach {
    pub alone: Estimate,
    /// Beyond what the given seeds reach.
    pub added: Estimate,
    /// 0 where the values are exact.
    pub cascades: u64,
}

impl<'a> Oracle<'a> {
    pub fn new(residual: &'a Residual, stream: Stream, cascades: u64) -> Self {
        Self { residual, stream, cascades, strength: None }
    }

    pub fn at(self, strength: f64) -> Self {
        Self { strength: Some(strength), ..self }
    }

    /// `seeds` and `given` must be in the residual graph.
    pub async fn reach(
        self,
        seeds: &[Node],
        given: &[Node],
        sampler: Sampler<'_>,
    ) -> Result<Reach> {
        let (graph, Self { residual, stream, cascades, strength }) = (sampler.graph, self);
        if strength.map_or(exact::has_oracle(graph), |at| exact::has_oracle_at(graph, at)) {
            let other_graph = strength.map(|at| graph.at(at));
            let graph = other_graph.as_ref().unwrap_or(graph);
            let spread = |seeds: &[_]| exact::spread(graph, &|node| residual.contains(node), seeds);
            let (alone, added) = exact::front_and_rear(spread, seeds, given);
            let [alone, added] = [alone, added].map(Estimate::exact);
            return Ok(Reach { alone, added, cascades: 0 });
        }
        let task = Task::Cascade { seeds: seeds.to_vec(), given: given.to_vec() };
        let job = Job::new(stream, &residual.removed().into(), task, Samples::Range(0..cascades));
        let job = job.through(Lens { strength, ..Lens::default() });
        let result = sampler.single_job().sum(job).await?;
        let estimate = |sums: Sums| {
            let points = Estimate::within(sums.mean(cascades), Z_95 * sums.std_error(cascades));
            let people = points.scaled(graph.worth().people_per_point());
            people.at_most(residual.people(graph.worth()))
        };
        Ok(Reach { alone: estimate(result.reached), added: estimate(result.added), cascades })
    }
}
