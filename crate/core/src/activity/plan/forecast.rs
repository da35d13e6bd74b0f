//! How the planner's campaigns end, over many simulated worlds.

use super::means::{Draw, by_band, overall, tighter};
use super::{StrengthCurve, StrengthPoint};
use crate::activity::experiment::{Score, round_step};
use crate::estimate::midpoint::ROUNDING;
use crate::model::ranking::ascending;
use crate::model::strength::Strength;
use crate::model::trace::{Estimate, Planned};
use crate::policy::planner::total_gain;
use crate::simulate::problem::Problem;
use serde::Serialize;

const ABOUT_BARS: f64 = 18.0;
/// An unknown strength is cut into this many bands, on a log scale.
const BANDS: usize = 8;

/// How campaigns that follow the planner's advice end, if nobody declines.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "PlanForecast"))]
#[non_exhaustive]
pub struct Forecast {
    /// How many campaigns were simulated.
    pub worlds: u32,
    /// What happens at each strength.
    pub by_strength: StrengthCurve,
    /// One campaign in twenty loses more than this. It is 0 if fewer than that lose anything.
    pub worst_likely_loss: f64,
    /// The share of campaigns that end below zero.
    pub chance_of_loss: f64,
    /// The 5th, 50th and 95th percentiles of one campaign's profit.
    pub percentiles: [f64; 3],
    /// A histogram of one campaign's profit.
    pub bars: Vec<Bar>,
    /// The mean, with its 95% interval. A few campaigns that take off can carry it.
    pub expected_profit: Estimate,
    /// How much more that is than paying the first plan at once.
    pub looking_adds: Estimate,
    /// How much more it is than paying the most connected, in the same worlds.
    pub over_most_connected: Estimate,
}

/// The share of campaigns whose profit is at least `from` and below `to`. No bar straddles zero.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ProfitBar"))]
pub struct Bar {
    /// The lower end.
    pub from: f64,
    /// The upper end.
    pub to: f64,
    /// From 0 to 1.
    pub share: f64,
}

/// One world's profits.
struct Ending {
    planner: Draw,
    first_plan: f64,
    most_connected: f64,
}

/// Gathers the worlds of [`Contest::of_plan`](crate::activity::experiment::Contest::of_plan).
pub(super) struct Forecaster {
    range: Strength,
    /// The strength in the middle of each band, and how many each person then wins over.
    bands: Vec<(f64, f64)>,
    /// Whether any payment can depend on a report.
    looks: bool,
    /// The first plan's mean profit, where that was measured at the strengths that the worlds have.
    first_plan: Option<Estimate>,
    /// Whether the rounds' expectations were worked out, and hold for the worlds.
    knows_luck: bool,
    fixed_curve: Vec<StrengthPoint>,
    endings: Vec<Ending>,
}

impl Forecaster {
    /// `as_given` and `fixed_curve` are what `plan` earns at known strengths, paid at once.
    pub fn new(
        problem: &Problem,
        plan: &[Planned],
        as_given: Estimate,
        fixed_curve: Vec<StrengthPoint>,
    ) -> Self {
        let (setup, graph) = (&problem.setup, &problem.graph);
        let range = setup.true_strength.map_or(graph.strength(), Strength::known);
        let count = if range.is_known() { 1 } else { BANDS };
        let middles: Vec<_> =
            (0..count).map(|band| range.at((band as f64 + 0.5) / count as f64)).collect();
        Self {
            range,
            bands: middles.iter().copied().zip(graph.wins_over(&middles)).collect(),
            looks: setup.rounds != Some(1) && !plan.is_empty(),
            knows_luck: needs_expectations(problem),
            first_plan: (range == graph.strength() && setup.true_threshold.is_none())
                .then(|| if range.is_known() { as_given } else { total_gain(plan) }),
            fixed_curve,
            endings: Vec::new(),
        }
    }

    /// Gives the number of worlds so far.
    pub fn add(&mut self, scores: &[Score]) -> usize {
        let Score { profit, expected, strength, .. } = scores[0];
        let share = if self.range.is_known() { 0.0 } else { self.range.share_below(strength) };
        let band = ((share * BANDS as f64) as usize).min(BANDS - 1);
        let luck = if self.knows_luck { profit - expected } else { 0.0 };
        let planner = Draw { value: profit, luck, band };
        let (first_plan, most_connected) = (scores[1].profit, scores[2].profit);
        self.endings.push(Ending { planner, first_plan, most_connected });
        self.endings.len()
    }

    /// The planner's profit in each world, less that of `rival`.
    fn draws(&self, rival: fn(&Ending) -> f64) -> Vec<Draw> {
        let lead = |ending: &Ending| Draw {
            value: ending.planner.value - rival(ending),
            ..ending.planner
        };
        self.endings.iter().map(lead).collect()
    }

    /// None until two worlds have been played.
    pub fn forecast(&self) -> Option<Forecast> {
        let draws = Some(self.draws(|_| 0.0)).filter(|draws| draws.len() >= 2)?;
        let lead_over = |rival| overall(&self.draws(rival), self.bands.len());
        let mut expected_profit = overall(&draws, self.bands.len());
        let mut looking_adds = lead_over(|ending| ending.first_plan);
        if !self.looks {
            expected_profit =
                self.first_plan.map_or(expected_profit, |own| tighter(own, expected_profit));
            looking_adds = Estimate::exact(0.0);
        } else if let Some(first_plan) = self.first_plan {
            // Of a mean and its lead over a known one, whichever is measured better gives the other.
            let paired = first_plan.plus(looking_adds);
            if paired.margin() < expected_profit.margin() {
                expected_profit = paired;
            } else {
                looking_adds = expected_profit.plus(first_plan.negated());
            }
        }
        let profits = sorted(draws.iter().map(|draw| draw.value).collect());
        let percentiles = percentiles(&profits);
        let losses = profits.partition_point(|&profit| profit < -ROUNDING);
        Some(Forecast {
            worlds: draws.len() as u32,
            by_strength: self.by_strength(&draws),
            worst_likely_loss: if percentiles[0] < -ROUNDING { -percentiles[0] } else { 0.0 },
            chance_of_loss: losses as f64 / profits.len() as f64,
            percentiles,
            bars: bars(&profits),
            expected_profit,
            looking_adds,
            over_most_connected: lead_over(|ending| ending.most_connected),
        })
    }

    fn by_strength(&self, draws: &[Draw]) -> StrengthCurve {
        if self.range.is_known() {
            return StrengthCurve::new(self.fixed_curve.clone(), false);
        }
        let point = |(band, mean): (usize, Option<Estimate>)| {
            let (profit, (strength, wins_over)) = (mean?, self.bands[band]);
            let within = draws.iter().filter(|draw| draw.band == band).map(|draw| draw.value);
            let [low, _, high] = percentiles(&sorted(within.collect()));
            Some(StrengthPoint { strength, wins_over, profit, likely: Some([low, high]) })
        };
        let points = by_band(draws, BANDS).into_iter().enumerate().filter_map(point);
        StrengthCurve::new(points.collect(), true)
    }
}

/// Whether it helps to know what each round could be expected to earn. With one round at the strength
/// that is assumed, that is the same in every world. Under one threshold for all there is no luck.
pub(super) fn needs_expectations(Problem { setup, graph, .. }: &Problem) -> bool {
    let is_as_assumed = graph.strength().is_known() && setup.true_strength.is_none();
    setup.true_threshold.is_none() && !(setup.rounds == Some(1) && is_as_assumed)
}

fn sorted(values: Vec<f64>) -> Vec<f64> {
    ascending(values.iter().copied()).into_iter().map(|place| values[place]).collect()
}

fn percentiles(sorted: &[f64]) -> [f64; 3] {
    [0.05, 0.5, 0.95].map(|share| sorted[(share * sorted.len() as f64) as usize])
}

/// Of a round width.
fn bars(sorted: &[f64]) -> Vec<Bar> {
    let (least, most) = (sorted[0], sorted[sorted.len() - 1]);
    let width = round_step((most - least).max(most.abs() / 10.0) / ABOUT_BARS);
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
