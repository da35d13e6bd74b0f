//! What a plan earns, paid at once, if the strength is not the assumed one.

use super::StrengthPoint;
use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::model::trace::Estimate;
use crate::simulate::problem::Problem;
use serde::Serialize;
use std::f64::consts::{FRAC_1_SQRT_2, SQRT_2};

const PILOT_CASCADES: u64 = 32;
/// Cascades times the people whom each reaches, at the assumed strength.
const PEOPLE_SIMULATED: f64 = 3e6;
/// The other strengths only draw a curve, and get this share of that.
const SHARE_ELSEWHERE: f64 = 0.1;
/// They get less still where people have more arcs than this, and so take longer to simulate.
const USUAL_ARCS: f64 = 8.0;
/// Multiples of the assumed strength.
const FACTORS: [f64; 8] = [0.25, 0.35, 0.5, FRAC_1_SQRT_2, 0.85, 1.0, SQRT_2, 2.0];

/// The expected profit of the first plan, paid at once. Each has the 95% interval of that mean.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Sensitivity {
    /// At half the assumed strength.
    pub halved: Estimate,
    /// At the assumed strength, which is 1, moved into the set-up's range.
    pub as_given: Estimate,
    /// At twice the assumed strength.
    pub doubled: Estimate,
}

/// Also gives the whole curve.
pub(super) async fn measure(
    problem: &Problem,
    plan: &[Target],
    sampler: Sampler<'_>,
) -> Result<(Sensitivity, Vec<StrengthPoint>)> {
    let strengths = FACTORS.map(|factor| factor * problem.graph.strength().assumed());
    let (wins_over, mut points) = (problem.graph.wins_over(&strengths), Vec::new());
    let arcs_each = problem.network().arc_count() as f64 / problem.graph.node_count() as f64;
    let elsewhere = SHARE_ELSEWHERE / (arcs_each / USUAL_ARCS).max(1.0);
    for ((factor, strength), wins_over) in FACTORS.into_iter().zip(strengths).zip(wins_over) {
        let people = PEOPLE_SIMULATED * if factor == 1.0 { 1.0 } else { elsewhere };
        let profit = profit_at(problem, plan, (strength, people), sampler).await?;
        points.push(StrengthPoint { strength, wins_over, profit, likely: None });
    }
    let [halved, as_given, doubled] = [2, 5, 7].map(|place| points[place].profit);
    Ok((Sensitivity { halved, as_given, doubled }, points))
}

async fn profit_at(
    problem: &Problem,
    plan: &[Target],
    (strength, people): (f64, f64),
    sampler: Sampler<'_>,
) -> Result<Estimate> {
    let (seeds, residual) = (Target::nodes(plan), &Residual::whole(problem.graph.node_count()));
    let stream = Stream::new(problem.setup.seed, Purpose::Spread);
    let oracle = |cascades| Oracle::new(residual, stream, cascades).at(strength);
    let mut reach = oracle(PILOT_CASCADES).reach(&seeds, &[], sampler).await?;
    if reach.cascades > 0 {
        let cascades = (people / reach.alone.value).clamp(100.0, 40_000.0) as u64;
        reach = oracle(cascades).reach(&seeds, &[], sampler).await?;
    }
    Ok(reach.alone.scaled(problem.graph.worth().unit()).less(Target::total_cost(plan)))
}
