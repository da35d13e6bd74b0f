//! What the first plan would earn with less money, or with more.

use crate::activity::experiment::{enough, round_step, steps_to};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::ranking::ascending;
use crate::model::setup::Target;
use crate::model::trace::Estimate;
use crate::policy::Situation;
use crate::policy::planner::{Appraisal, CarefulPlanner, total_gain};
use crate::simulate::problem::Problem;
use serde::Serialize;

const ABOUT_POINTS: f64 = 16.0;
/// The curve goes to this many times the limit that was set, or the middle fee if that is more.
const BEYOND_THE_LIMIT: f64 = 3.0;

/// The expected profit of the best plan that is found under each limit, paid at once.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct BudgetCurve {
    /// True where nobody has a fee, so that a limit is a number of people to pay, and not a budget.
    pub limits_people: bool,
    /// By rising limit.
    pub points: Vec<BudgetPoint>,
    /// The least limit that earns 95% of the best. None if the curve is still rising where it ends.
    pub enough: Option<f64>,
}

/// The plan under one limit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct BudgetPoint {
    /// The budget, or the most people to pay.
    pub limit: f64,
    /// How many people the plan pays.
    pub paid: u32,
    /// What it earns on average, with the 95% interval of that mean.
    pub profit: Estimate,
}

/// `plan` holds the places of the plan under the problem's own limits.
pub(super) async fn curve(
    problem: &Problem,
    plan: &[usize],
    (planner, appraisal): (&mut CarefulPlanner, &mut Appraisal),
    sampler: Sampler<'_>,
) -> Result<Option<BudgetCurve>> {
    let (situation, limits_people) = (problem.situation(), problem.is_free());
    let under = |limit: f64| {
        let allowance = match limits_people {
            true => situation.allowance.with_payments(limit as u32),
            false => situation.allowance.with_budget(limit),
        };
        Situation { allowance, ..situation.clone() }
    };
    let used_by = |places: &[usize]| match limits_people {
        true => places.len() as f64,
        false => Target::total_cost(&problem.targets_at(places)),
    };
    let own =
        if limits_people { problem.setup.at_most.map(f64::from) } else { problem.setup.budget };
    let ceiling = own.map(|limit| BEYOND_THE_LIMIT * limit.max(middle_fee(&problem.targets)));
    // Plans for ever more free seeds are the beginnings of one list, which is appraised once.
    let list =
        ceiling.filter(|_| limits_people).map(|ceiling| planner.greedy_order(&under(ceiling)));
    let list = list.map(|places| appraisal.in_turn(&situation, &places));
    let top = match (ceiling, &list) {
        (_, Some(list)) => list.len() as f64,
        (Some(ceiling), _) => used_by(&planner.rough_plan(&under(ceiling), sampler).await?),
        (None, _) => used_by(plan),
    };
    if top == 0.0 {
        return Ok(None);
    }
    // Where the plan has all that it wants, the curve goes on a little to show that it is flat.
    let most = if limits_people { problem.targets.len() as f64 } else { f64::MAX };
    let top = (1.25 * top).min(ceiling.unwrap_or(f64::MAX)).min(most);
    let step = round_step(top / ABOUT_POINTS).max(if limits_people { 1.0 } else { 0.0 });
    let mut limits = steps_to(top, step);
    limits.extend(own.filter(|own| *own < top && !limits.contains(own)));

    let mut points = Vec::new();
    for limit in ascending(limits.iter().copied()).into_iter().map(|place| limits[place]) {
        let is_own = used_by(plan) <= limit && own.is_none_or(|own| limit <= own);
        let mut planned = match (is_own, &list) {
            (true, _) => appraisal.in_turn(&situation, plan),
            (_, Some(list)) => list.iter().take(limit as usize).copied().collect(),
            _ => appraisal.in_turn(&situation, &planner.rough_plan(&under(limit), sampler).await?),
        };
        if total_gain(&planned).value < 0.0 {
            planned.clear();
        }
        points.push(BudgetPoint {
            limit,
            paid: planned.len() as u32,
            profit: total_gain(&planned),
        });
    }
    let profits: Vec<_> = points.iter().map(|point| (point.limit, point.profit.value)).collect();
    // Near a ceiling that the plan has run into, the curve has not been seen to flatten.
    let is_seen = |limit: &f64| ceiling.is_none_or(|ceiling| *limit < 0.75 * ceiling);
    Ok(Some(BudgetCurve { limits_people, points, enough: enough(&profits).filter(is_seen) }))
}

fn middle_fee(targets: &[Target]) -> f64 {
    let order = ascending(targets.iter().map(|target| target.cost));
    order.get(order.len() / 2).map_or(0.0, |&place| targets[place].cost)
}
