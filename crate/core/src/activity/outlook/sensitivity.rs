//! What a plan earns if the probabilities, which are guesses, are wrong.

use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::{LocalHost, Meter, Phase, Sampler};
use crate::model::error::Result;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::model::trace::Estimate;
use crate::simulate::problem::Problem;
use serde::Serialize;

const PILOT_CASCADES: u64 = 32;
/// Cascades times the people whom each reaches.
const PEOPLE_SIMULATED: f64 = 3e6;

/// The expected profit of the first plan, paid at once.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Sensitivity {
    /// With every probability halved.
    pub halved: Estimate,
    pub as_given: Estimate,
    /// With every probability doubled, up to 1.
    pub doubled: Estimate,
}

impl Sensitivity {
    pub(super) async fn of(
        problem: &Problem,
        plan: &[Target],
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let stream = Stream::new(problem.setup.seed, Purpose::Spread);
        let mut profits = [Estimate::exact(0.0); 3];
        for (profit, factor) in profits.iter_mut().zip([0.5, 1.0, 2.0]) {
            let (graph, host, meter) =
                (problem.graph.scaled(factor), LocalHost::within(sampler), Meter::default());
            *profit =
                profit_of(plan, stream, Sampler::new(&graph, &host, &meter, Phase::Estimating))
                    .await?;
        }
        let [halved, as_given, doubled] = profits;
        Ok(Self { halved, as_given, doubled })
    }
}

async fn profit_of(plan: &[Target], stream: Stream, sampler: Sampler<'_>) -> Result<Estimate> {
    let (seeds, residual) = (Target::nodes(plan), &Residual::whole(sampler.graph.node_count()));
    let mut reach =
        Oracle { residual, stream, cascades: PILOT_CASCADES }.reach(&seeds, &[], sampler).await?;
    if reach.cascades > 0 {
        let cascades = (PEOPLE_SIMULATED / reach.alone.value).clamp(100.0, 40_000.0) as u64;
        reach = Oracle { residual, stream, cascades }.reach(&seeds, &[], sampler).await?;
    }
    Ok(reach.alone.scaled(sampler.graph.worth().unit()).less(Target::total_cost(plan)))
}
