//! Comparisons, sweeps and plans, with all that the page shows of them.

use seedwise::internal::activity::experiment::{Adaptivity, Rank, Sweep, adaptivity};
use seedwise::{Comparison, ContestantId, Network, Plan};
use seedwise_chart::{Chart, comparison_charts, sweep_charts};
use serde::Serialize;

/// Of more contestants than this, the page shows the ranking and not every pair.
const MOST_PAIRED: usize = 20;

fn drop_surplus_pairs(comparison: &mut Comparison<ContestantId>) {
    if comparison.results.len() > MOST_PAIRED {
        comparison.differences = Vec::new();
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Figures {
    #[cfg_attr(feature = "ts", ts(type = "Array<import('./chartTypes').ChartSpec>"))]
    charts: Vec<Chart>,
    csv: String,
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct CompareFindings {
    /// It has no `differences` where there are too many to list.
    comparison: Comparison<ContestantId>,
    ranking: Vec<Rank>,
    ranking_csv: String,
    adaptivity: Option<Adaptivity>,
    /// Whether every profit is simply the people reached.
    counts_people: bool,
    figures: Figures,
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct SweepFindings {
    sweep: Sweep,
    /// At each point.
    adaptivity: Vec<Option<Adaptivity>>,
    figures: Figures,
}

impl From<Comparison<ContestantId>> for CompareFindings {
    fn from(mut comparison: Comparison<ContestantId>) -> Self {
        drop_surplus_pairs(&mut comparison);
        let figures = Figures { charts: comparison_charts(&comparison), csv: comparison.csv() };
        Self {
            adaptivity: adaptivity(&comparison),
            counts_people: comparison.counts_people(),
            ranking: comparison.ranking(),
            ranking_csv: comparison.ranking_csv(),
            figures,
            comparison,
        }
    }
}

impl From<Sweep> for SweepFindings {
    fn from(mut sweep: Sweep) -> Self {
        sweep.points.iter_mut().for_each(|point| drop_surplus_pairs(&mut point.comparison));
        let figures = Figures { charts: sweep_charts(&sweep), csv: sweep.csv() };
        let adaptivity = sweep.points.iter().map(|point| adaptivity(&point.comparison)).collect();
        Self { adaptivity, figures, sweep }
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct PlanFindings {
    plan: Plan,
    /// Of the ranking.
    csv: String,
}

impl PlanFindings {
    pub fn of(network: &Network, plan: Plan) -> Self {
        Self { csv: plan.ranking_csv(network), plan }
    }
}
