//! A comparison repeated as one setting varies.

use super::{Comparison, Players, compare, enough, round_step, steps_to};
use crate::estimate::sampling::Sampler;
use crate::model::error::{Error, Result, require};
use crate::model::setup::{Policy, Setup, Target, Targets};
use crate::policy::fixed_samples;
use crate::simulate::problem::{Problem, prepare, with_setup};
use crate::simulate::run::choose_fixed;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "SweepAxis"))]
#[serde(rename_all = "snake_case")]
pub enum Axis {
    /// The number of targets, under the top-k setting.
    K,
    Epsilon,
    /// The mean cost of a node, under the λ setting.
    Lambda,
    /// The sample size of NSG and NDG, as a multiple of the set-up's.
    Samples,
    /// The most that may be paid in all.
    Budget,
}

impl Axis {
    pub fn name(self) -> &'static str {
        match self {
            Self::K => "k",
            Self::Epsilon => "epsilon",
            Self::Lambda => "lambda",
            Self::Samples => "sample_multiple",
            Self::Budget => "budget",
        }
    }

    /// Empty for the budget, which the paper does not have.
    pub fn paper_values(self) -> &'static [f64] {
        match self {
            Self::K => &[10.0, 25.0, 50.0, 100.0, 200.0, 500.0],
            Self::Epsilon => &[0.05, 0.1, 0.15, 0.2, 0.25],
            Self::Lambda => &[200.0, 300.0, 400.0, 500.0],
            Self::Samples => &[1.0, 2.0, 4.0, 8.0, 16.0, 32.0],
            Self::Budget => &[],
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Sweep {
    pub axis: Axis,
    pub points: Vec<SweepPoint>,
    /// Over budgets, the least at which the first policy earns 95% of its best. None over anything
    /// else, and if that is the largest that was tried.
    #[serde(default)]
    pub enough: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct SweepPoint {
    pub value: f64,
    /// How many targets there were.
    pub targets: u32,
    pub comparison: Comparison,
}

/// The paper's values, or round budgets up to what a plan would spend with three times the set-up's.
pub async fn usual_values(problem: &Problem, axis: Axis, sampler: Sampler<'_>) -> Result<Vec<f64>> {
    if axis != Axis::Budget {
        return Ok(axis.paper_values().to_vec());
    }
    let budget = problem.setup.budget.map(|budget| 3.0 * budget);
    let richer = with_setup(problem, &Setup { budget, ..problem.setup.clone() })?;
    let plan = choose_fixed(&richer, Policy::FirstPlan, &richer.groundwork(), sampler).await?;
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
    policies: &[Policy],
    worlds: u32,
    sampler: Sampler<'_>,
    players: &dyn Players,
    on_update: &mut dyn FnMut(&Sweep),
) -> Result<Sweep> {
    require(!values.is_empty(), || "a sweep needs at least one value".into())?;
    for &value in values {
        let (fits, wanted) = match axis {
            Axis::K => (value.fract() == 0.0 && value >= 1.0, "whole numbers from 1"),
            Axis::Epsilon => (0.0 < value && value < 1.0, "numbers between 0 and 1"),
            Axis::Budget => ((0.0..=1e18).contains(&value), "amounts from 0"),
            Axis::Lambda | Axis::Samples => {
                (value > 0.0 && value <= 1e6, "numbers above 0, up to a million")
            }
        };
        require(fits, || format!("this sweep takes {wanted}, not {value:?}"))?;
    }
    let mut sweep = Sweep { axis, points: Vec::new(), enough: None };
    for (place, &value) in values.iter().enumerate() {
        let sampler = sampler.step(place, values.len());
        let varied = vary(problem, axis, value, sampler.step(0, 1000)).await?;
        let mut so_far = None;
        let keep = &mut |comparison| so_far = Some(comparison);
        let ending = compare(&varied, policies, worlds, sampler, players, keep).await;
        if let Some(comparison) = ending.as_ref().ok().cloned().or(so_far) {
            let targets = varied.targets.len() as u32;
            sweep.points.push(SweepPoint { value, targets, comparison });
            if axis == Axis::Budget {
                let profit =
                    |point: &SweepPoint| (point.value, point.comparison.results[0].mean_profit);
                let curve: Vec<_> = sweep.points.iter().map(profit).collect();
                sweep.enough = enough(&curve).filter(|&least| curve.iter().any(|at| at.0 > least));
            }
            on_update(&sweep);
        }
        ending?;
    }
    Ok(sweep)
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
        (Axis::Budget, _) => setup.budget = Some(value),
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
