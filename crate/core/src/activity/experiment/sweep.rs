//! A comparison repeated as one setting varies.

use super::{Comparison, Field, Plateau, Players, compare_field, round_step, steps_to};
use crate::estimate::sampling::Sampler;
use crate::model::allowance::HIGHEST_BUDGET;
use crate::model::contestant::ContestantId;
use crate::model::error::{Error, Result, require};
use crate::model::ranking::ranked;
use crate::model::setup::{Policy, Setup, Target, Targets};
use crate::policy::fixed_samples;
use crate::simulate::problem::{Problem, prepare, with_setup};
use crate::simulate::run::choose_fixed;
use serde::{Deserialize, Serialize};

/// A sweep over a count of people goes this far, unless the set-up or a seed set says how far.
const USUAL_COUNT: u32 = 10;

/// The setting that a sweep varies.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "SweepAxis"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Axis {
    /// The number of targets, under the top-k setting.
    K,
    /// The relative error at which sampling stops.
    Epsilon,
    /// The mean cost of a node, under the λ setting.
    Lambda,
    /// The sample size of NSG and NDG, as a multiple of the set-up's.
    Samples,
    /// The most that may be paid in all. A seed set gives as many of its first names as that covers.
    Budget,
    /// The most people who may be paid. A seed set gives that many of its first names.
    AtMost,
}

impl Axis {
    /// As the heading of a column.
    pub fn name(self) -> &'static str {
        match self {
            Self::K => "k",
            Self::Epsilon => "epsilon",
            Self::Lambda => "lambda",
            Self::Samples => "sample_multiple",
            Self::Budget => "budget",
            Self::AtMost => "at_most",
        }
    }

    /// The policies that are compared where nobody has chosen. They suit every point of the sweep.
    pub fn usual_policies(self, setup: &Setup) -> Vec<Policy> {
        match self {
            Self::AtMost => vec![Policy::Planner, Policy::Nsg, Policy::Degree, Policy::Random],
            Self::Budget => Setup { budget: Some(0.0), ..setup.clone() }.usual_policies(),
            _ => setup.usual_policies(),
        }
    }

    /// Empty for the limits, which the paper does not have.
    pub fn paper_values(self) -> &'static [f64] {
        match self {
            Self::K => &[10.0, 25.0, 50.0, 100.0, 200.0, 500.0],
            Self::Epsilon => &[0.05, 0.1, 0.15, 0.2, 0.25],
            Self::Lambda => &[200.0, 300.0, 400.0, 500.0],
            Self::Samples => &[1.0, 2.0, 4.0, 8.0, 16.0, 32.0],
            Self::Budget | Self::AtMost => &[],
        }
    }
}

/// A comparison at each value of one setting.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Sweep {
    /// The setting.
    pub axis: Axis,
    /// In the order of the values.
    pub points: Vec<SweepPoint>,
    /// Over budgets, the `enough` of the first contestant's plateau. None over anything else.
    #[serde(default)]
    pub enough: Option<f64>,
    /// One for each contestant, over a budget or a count of people. Empty over anything else.
    pub plateaus: Vec<Plateau>,
    /// The limit that is enough for every contestant who earns anything, if each has one.
    pub enough_for_all: Option<f64>,
    /// The budget or the count past which that limit holds nobody back.
    pub pays_everyone: Option<f64>,
    /// What a reader of these results should know.
    pub notices: Vec<String>,
}

/// One value of a sweep.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct SweepPoint {
    /// Of the setting. A count of people is never more than there were to choose from.
    pub value: f64,
    /// How many targets there were.
    pub targets: u32,
    /// How the contestants did.
    pub comparison: Comparison<ContestantId>,
}

/// The paper's values, round counts up to the set-up's, or round budgets up to what a plan would
/// spend with three times the set-up's.
pub async fn usual_values(problem: &Problem, axis: Axis, sampler: Sampler<'_>) -> Result<Vec<f64>> {
    if axis == Axis::AtMost {
        let Setup { at_most, seed_sets, .. } = &problem.setup;
        let longest = seed_sets.iter().map(|set| set.seeds.len() as u32).max();
        let top = at_most.unwrap_or(1).max(longest.unwrap_or(USUAL_COUNT));
        let top = f64::from(top).min(problem.targets.len().max(1) as f64);
        let step = round_step(top / 12.0).max(1.0);
        let mut counts: Vec<_> = [1.0].into_iter().chain(steps_to(top, step)).collect();
        counts.iter_mut().for_each(|count| *count = count.min(top));
        counts.dedup();
        return Ok(counts);
    }
    if axis != Axis::Budget {
        return Ok(axis.paper_values().to_vec());
    }
    let budget = problem.setup.budget.map(|budget| 3.0 * budget);
    let richer = with_setup(problem, &Setup { budget, ..problem.setup.clone() })?;
    let plan = choose_fixed(&richer, Policy::FirstPlan, sampler).await?;
    // A planner that looks may find more to spend on than its first plan does.
    let top = 1.25 * Target::total_cost(&plan);
    require(top > 0.0, || {
        "no plan would spend anything, so there are no usual budgets: list some".into()
    })?;
    Ok(steps_to(top, round_step(top / 10.0)))
}

/// Shows `on_update` the sweep so far after each point. If it is stopped, the last update also
/// holds the finished worlds of the point at hand.
pub async fn sweep(
    problem: &Problem,
    (axis, values): (Axis, &[f64]),
    field: &mut Field<'_>,
    sampler: Sampler<'_>,
    players: &dyn Players,
    on_update: &mut dyn FnMut(&Sweep),
) -> Result<Sweep> {
    require(!values.is_empty(), || "a sweep needs at least one value".into())?;
    for &value in values {
        let (fits, wanted) = match axis {
            Axis::K | Axis::AtMost => {
                (value.fract() == 0.0 && value >= 1.0, "whole numbers from 1")
            }
            Axis::Epsilon => (0.0 < value && value < 1.0, "numbers between 0 and 1"),
            Axis::Budget => ((0.0..=HIGHEST_BUDGET).contains(&value), "amounts from 0"),
            Axis::Lambda | Axis::Samples => {
                (value > 0.0 && value <= 1e6, "numbers above 0, up to a million")
            }
        };
        require(fits, || format!("this sweep takes {wanted}, not {value:?}"))?;
    }
    let mut sweep = Sweep {
        axis,
        points: Vec::new(),
        enough: None,
        plateaus: Vec::new(),
        enough_for_all: None,
        pays_everyone: limit_that_pays_everyone(problem, axis),
        notices: Vec::new(),
    };
    for (place, &asked) in values.iter().enumerate() {
        let sampler = sampler.step(place, values.len());
        let varied = vary(problem, axis, asked, sampler.step(0, 1000)).await?;
        let targets = varied.targets.len() as u32;
        let is_count = matches!(axis, Axis::K | Axis::AtMost);
        let value = if is_count { asked.min(targets.max(1).into()) } else { asked };
        if value < asked {
            sweep
                .tell(format!("There are only {targets} to choose from, so the sweep ends there."));
        }
        if is_count && sweep.points.iter().any(|point| point.value == value) {
            continue;
        }
        let mut so_far = None;
        let keep = &mut |comparison| so_far = Some(comparison);
        let ending = compare_field(&varied, field, sampler, players, keep).await;
        if let Some(comparison) = ending.as_ref().ok().cloned().or(so_far) {
            comparison.notices.iter().for_each(|notice| sweep.tell(notice.clone()));
            sweep.points.push(SweepPoint { value, targets, comparison });
            if sweep.pays_everyone.is_some() {
                sweep.find_plateaus();
            }
            on_update(&sweep);
        }
        ending?;
    }
    Ok(sweep)
}

impl Sweep {
    fn tell(&mut self, notice: String) {
        if !self.notices.contains(&notice) {
            self.notices.push(notice);
        }
    }
}

/// None unless `axis` is a limit.
fn limit_that_pays_everyone(problem: &Problem, axis: Axis) -> Option<f64> {
    let mut dearest = ranked(problem.targets.iter().map(|target| target.cost).zip(0..).collect());
    dearest.truncate(problem.setup.at_most.map_or(usize::MAX, |most| most as usize));
    match axis {
        Axis::Budget => Some(Target::total_cost(&problem.targets_at(&dearest))),
        Axis::AtMost => Some(problem.targets.len() as f64),
        _ => None,
    }
}

async fn vary(problem: &Problem, axis: Axis, value: f64, sampler: Sampler<'_>) -> Result<Problem> {
    let mut setup = problem.setup.clone();
    match (axis, &mut setup.targets) {
        (Axis::K, Targets::Top { k, .. }) => *k = value as u32,
        (Axis::Lambda, Targets::Lambda { lambda, .. }) => *lambda = value,
        (Axis::K, _) => {
            return Err(Error::Invalid("a sweep over k needs the top-k targets".into()));
        }
        (Axis::Lambda, _) => {
            return Err(Error::Invalid("a sweep over lambda needs costs on all nodes".into()));
        }
        (Axis::Budget, _) => {
            setup.budget = Some(value);
            let allowance = problem.allowance().with_budget(value);
            for set in &mut setup.seed_sets {
                let mut cost = 0.0;
                let is_past = |&node: &_| {
                    cost += problem.place_of(node).map_or(0.0, |at| problem.targets[at].cost);
                    !allowance.has_money_for(cost)
                };
                // A faulty set stays whole, to be refused if it plays.
                let covered = set
                    .check(problem.network())
                    .ok()
                    .and_then(|()| set.seeds.iter().position(is_past));
                set.truncate(covered.unwrap_or(usize::MAX));
            }
        }
        (Axis::AtMost, _) => {
            setup.at_most = Some(value as u32);
            setup.seed_sets.iter_mut().for_each(|set| set.truncate(value as usize));
        }
        (Axis::Epsilon, _) => setup.accuracy.epsilon = value,
        (Axis::Samples, _) => {
            setup.accuracy.samples =
                Some((fixed_samples(&problem.situation()) as f64 * value).ceil() as u64);
        }
    }
    if setup.targets == problem.setup.targets {
        with_setup(problem, &setup)
    } else {
        prepare(&problem.graph, &setup, sampler).await
    }
}
