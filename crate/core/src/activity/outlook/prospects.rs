//! How the planner's profit is spread over the worlds.

use crate::activity::experiment::{Mean, Score};
use crate::estimate::midpoint::ROUNDING;
use crate::model::ranking::ascending;
use crate::model::trace::Estimate;
use serde::Serialize;

const ABOUT_BARS: f64 = 18.0;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Prospects {
    pub worlds: u32,
    /// With the 95% interval of that mean. One campaign lands much further out: see `percentiles`.
    pub expected_profit: Estimate,
    pub chance_of_loss: f64,
    /// The 5th, 50th and 95th of one campaign's profit.
    pub percentiles: [f64; 3],
    pub bars: Vec<Bar>,
    /// Beyond paying the first plan at once.
    pub looking_adds: Estimate,
}

/// The share of worlds whose profit is at least `from` and below `to`. No bar straddles zero.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ProfitBar"))]
pub struct Bar {
    pub from: f64,
    pub to: f64,
    pub share: f64,
}

fn margin(estimate: Estimate) -> f64 {
    estimate.high - estimate.value
}

impl Prospects {
    /// From two scores or more. A planner that never `looks` earns what its `first_plan` does.
    pub(super) fn of(scores: &[Score], first_plan: Estimate, looks: bool) -> Self {
        let order = ascending(scores.iter().map(|score| score.profit));
        let profits: Vec<_> = order.into_iter().map(|world| scores[world].profit).collect();
        let count = profits.len() as f64;
        let (mut expected_profit, mut looking_adds) = (first_plan, Estimate::exact(0.0));
        if looks {
            let Mean { value, interval, .. } = Mean::of(scores.iter().map(|score| score.expected));
            expected_profit =
                Estimate::within(value, interval.map_or(0.0, |(_, high)| high - value));
            let errors = margin(expected_profit).powi(2) + margin(first_plan).powi(2);
            looking_adds = Estimate::within(value - first_plan.value, errors.sqrt());
        }
        Self {
            worlds: scores.len() as u32,
            expected_profit,
            chance_of_loss: profits.partition_point(|&profit| profit < -ROUNDING) as f64 / count,
            percentiles: [0.05, 0.5, 0.95].map(|share| profits[(share * count) as usize]),
            bars: bars(&profits),
            looking_adds,
        }
    }
}

/// Of a round width.
fn bars(sorted: &[f64]) -> Vec<Bar> {
    let (least, most) = (sorted[0], sorted[sorted.len() - 1]);
    let rough = ((most - least).max(most.abs() / 10.0) / ABOUT_BARS).max(1e-6);
    let power = libm::pow(10.0, libm::log10(rough).floor());
    let width =
        power * [1.0, 2.0, 5.0].into_iter().find(|step| step * power >= rough).unwrap_or(10.0);
    let place = |profit: f64| ((profit + ROUNDING) / width).floor();
    let below = |bar: f64| sorted.partition_point(|&profit| place(profit) < bar) as f64;
    let bar = |index: u32| {
        let at = place(least) + f64::from(index);
        Bar {
            from: at * width,
            to: (at + 1.0) * width,
            share: (below(at + 1.0) - below(at)) / sorted.len() as f64,
        }
    };
    (0..=(place(most) - place(least)) as u32).map(bar).collect()
}
