//! Comparisons, sweeps and plans, with all that the page shows of them.

use seedwise::internal::activity::experiment::{Adaptivity, Sweep, adaptivity, counts_people};
use seedwise::internal::files::write::{comparison_csv, ranking_csv, sweep_csv};
use seedwise::{Comparison, Network, Plan};
use seedwise_chart::{Chart, comparison_charts, sweep_charts};
use serde::Serialize;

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
    comparison: Comparison,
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

impl From<Comparison> for CompareFindings {
    fn from(comparison: Comparison) -> Self {
        let figures =
            Figures { charts: comparison_charts(&comparison), csv: comparison_csv(&comparison) };
        Self {
            adaptivity: adaptivity(&comparison),
            counts_people: counts_people(&comparison),
            figures,
            comparison,
        }
    }
}

impl From<Sweep> for SweepFindings {
    fn from(sweep: Sweep) -> Self {
        let figures = Figures { charts: sweep_charts(&sweep), csv: sweep_csv(&sweep) };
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
        Self { csv: ranking_csv(network, &plan), plan }
    }
}
