//! What some seeds can be expected to earn.

use super::priced;
use crate::estimate::exact;
use crate::estimate::sampling::{Job, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::simulate::problem::Problem;
use serde::Serialize;

/// Cascades times arcs: a larger graph gets fewer cascades, so that nobody waits long.
const SIMULATION_BUDGET: usize = 50_000_000;

/// Averaged over worlds, and in money where people have a worth.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Earnings {
    pub reached: f64,
    pub cost: f64,
    pub profit: f64,
}

/// Of a fixed set: exact where the oracle is, else simulated.
pub async fn worth(problem: &Problem, seeds: &[Node], sampler: Sampler<'_>) -> Result<Earnings> {
    let whole = Residual::whole(problem.graph.node_count());
    worth_on(problem, &whole, &priced(problem, seeds)?, sampler).await
}

/// The cascades behind each value. 0 where values are exact.
fn simulations(problem: &Problem) -> u64 {
    if exact::has_oracle(&problem.graph) {
        return 0;
    }
    (SIMULATION_BUDGET / problem.network().arc_count()).clamp(200, 20_000) as u64
}

pub(super) async fn worth_on(
    problem: &Problem,
    residual: &Residual,
    targets: &[Target],
    sampler: Sampler<'_>,
) -> Result<Earnings> {
    let present = |node| residual.contains(node);
    let seeds: Vec<_> =
        targets.iter().map(|target| target.node).filter(|&node| present(node)).collect();
    let reached = match simulations(problem) {
        0 => exact::spread(&problem.graph, &present, &seeds),
        samples => {
            let stream = Stream::new(problem.setup.seed, Purpose::Spread);
            let task = Task::Cascade { seeds, given: Vec::new() };
            let job =
                Job::new(stream, &residual.removed().into(), task, Samples::Range(0..samples));
            sampler.tally(job).await?.reached.mean(samples)
                * problem.graph.worth().people_per_point()
        }
    };
    let (reached, cost) = (reached * problem.graph.worth().unit(), Target::total_cost(targets));
    Ok(Earnings { reached, cost, profit: reached - cost })
}
