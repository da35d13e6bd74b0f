//! Results in the shapes that programs get them in, from the command line and from every library.
//! `package/bindings/results.ts` is generated from these. A key that has been released stays.

use crate::activity::experiment::{Comparison, Rank};
use crate::activity::plan::{
    Bar, BudgetCurve, Contrast, Forecast, Plan, Ranked, Sensitivity, StrengthCurve,
};
use crate::estimate::exact::Analysis;
use crate::model::contestant::ContestantId;
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Planned};
use crate::simulate::problem::Problem;
use crate::simulate::run::Outcome;
use serde::Serialize;
use serde_json::{Value, json};

/// One contestant in one world.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct RunReport<'a> {
    pub policy: &'a ContestantId,
    pub world: u32,
    pub targets: &'a [Target],
    #[serde(flatten)]
    pub outcome: &'a Outcome,
    /// What a reader of this result should know.
    pub notices: &'a [String],
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct ComparisonReport<'a> {
    #[serde(flatten)]
    comparison: &'a Comparison<ContestantId>,
    targets: &'a [Target],
    /// Best first.
    ranking: Vec<Rank>,
}

impl Comparison<ContestantId> {
    /// As `seedwise compare --json` gives it. `problem` is the one that was played.
    pub fn report<'a>(&'a self, problem: &'a Problem) -> impl Serialize + use<'a> {
        let (targets, ranking) = (problem.targets(), self.ranking());
        problem.named(ComparisonReport { comparison: self, targets, ranking })
    }
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct PlanReport<'a> {
    /// The first round.
    now: &'a [Planned],
    /// The rest of the first plan, which later rounds may change.
    later: &'a [Planned],
    /// Whether nobody has a fee and everyone is worth 1, so that every profit is the people reached.
    counts_people: bool,
    /// Every target, by falling `break_even` less `cost`.
    ranking: &'a [Ranked],
    /// Whom the policy "degree" would pay in place of this plan.
    most_connected: &'a [Target],
    /// One or two people on whom the two differ.
    contrasts: &'a [Contrast],
    /// The first plan's profit under other limits. Null if no plan would pay anyone.
    budgets: &'a Option<BudgetCurve>,
    /// The first plan's profit, paid at once, as the probabilities change.
    #[cfg_attr(feature = "ts", ts(as = "Sensitivity"))]
    sensitivity: &'a Option<Sensitivity>,
    /// What the model made of the set-up, where that is not what was written.
    notices: Vec<String>,
    /// Its keys stand beside the plan's, and are missing if the work was stopped before that.
    #[serde(flatten)]
    #[cfg_attr(feature = "ts", ts(skip))]
    forecast: Option<ForecastReport<'a>>,
}

/// How campaigns that follow the planner's advice end, if nobody declines.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct ForecastReport<'a> {
    /// How many campaigns were simulated.
    worlds: u32,
    by_strength: &'a StrengthCurve,
    /// One campaign in twenty loses more.
    worst_likely_loss: f64,
    chance_of_loss: f64,
    /// The 5th, 50th and 95th of one campaign's profit.
    percentiles: [f64; 3],
    /// A histogram of one campaign's profit.
    bars: &'a [Bar],
    expected_profit: f64,
    /// The 95% interval of that mean.
    interval: (f64, f64),
    /// How much more that is than paying the first plan at once.
    looking_adds: Estimate,
    /// How much more it is than paying the most connected, in the same worlds.
    over_most_connected: Estimate,
}

impl<'a> ForecastReport<'a> {
    fn of(forecast: &'a Forecast) -> Self {
        let Estimate { value, low, high } = forecast.expected_profit;
        Self {
            worlds: forecast.worlds,
            by_strength: &forecast.by_strength,
            worst_likely_loss: forecast.worst_likely_loss,
            chance_of_loss: forecast.chance_of_loss,
            percentiles: forecast.percentiles,
            bars: &forecast.bars,
            expected_profit: value,
            interval: (low, high),
            looking_adds: forecast.looking_adds,
            over_most_connected: forecast.over_most_connected,
        }
    }
}

impl Plan {
    /// As `seedwise plan --json` gives it. `problem` is the one that was planned for.
    pub fn report<'a>(&'a self, problem: &Problem) -> impl Serialize + use<'a> {
        problem.named(PlanReport {
            now: &self.now,
            later: &self.later,
            counts_people: self.counts_people,
            ranking: &self.ranking,
            most_connected: &self.most_connected,
            contrasts: &self.contrasts,
            budgets: &self.budgets,
            sensitivity: &self.sensitivity,
            notices: problem.model_notices(),
            forecast: self.forecast.as_ref().map(ForecastReport::of),
        })
    }
}

impl Analysis {
    /// As `seedwise exact --json` gives it. `problem` is the one that was analysed.
    pub fn report(&self, problem: &Problem) -> impl Serialize + use<> {
        let mut report = json!(problem.named(self));
        name_seeds(&mut report["tree"]);
        report
    }
}

/// A report's tree gives each `seed` by name alone, without the fee.
fn name_seeds(tree: &mut Value) {
    tree["seed"] = tree["seed"]["node"].take();
    for branch in tree["branches"].as_array_mut().into_iter().flatten() {
        name_seeds(&mut branch["next"]);
    }
}
