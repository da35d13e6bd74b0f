//! What some seeds can be expected to earn.

use super::priced;
use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::Sampler;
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

pub(super) async fn worth_on(
    problem: &Problem,
    residual: &Residual,
    targets: &[Target],
    sampler: Sampler<'_>,
) -> Result<Earnings> {
    let mut seeds = Target::nodes(targets);
    seeds.retain(|&node| residual.contains(node));
    let cascades = (SIMULATION_BUDGET / problem.network().arc_count().max(1)).clamp(200, 20_000);
    let oracle =
        Oracle::new(residual, Stream::new(problem.setup.seed, Purpose::Spread), cascades as u64);
    let reached = oracle.reach(&seeds, &[], sampler).await?.alone.value;
    let (reached, cost) = (reached * problem.graph.worth().unit(), Target::total_cost(targets));
    Ok(Earnings { reached, cost, profit: reached - cost })
}
