//! "Whom should I pay, and what will I get?", answered before anything is spent.

mod budgets;
mod by_strength;
mod contrast;
mod forecast;
mod means;
mod ranking;
mod sensitivity;

pub use budgets::{BudgetCurve, BudgetPoint};
pub use by_strength::{StrengthCurve, StrengthPoint};
pub use contrast::Contrast;
pub use forecast::{Bar, Forecast};
pub use ranking::Ranked;
pub use sensitivity::Sensitivity;

use super::experiment::{Contest, Players, Score, play_in_order};
use crate::estimate::learning::Learner;
use crate::estimate::sampling::Sampler;
use crate::model::error::{Result, require};
use crate::model::setup::Target;
use crate::model::trace::Planned;
use crate::policy::most_connected;
use crate::policy::planner::{CarefulPlanner, careful_appraisal, round_size};
use crate::simulate::problem::Problem;
use forecast::{Forecaster, needs_expectations};
use serde::Serialize;

/// The chance of a loss is then good to about five points.
pub const USUAL_WORLDS: u32 = 400;
const MOST_WORLDS: u32 = 1_000_000;
/// Fewer would make a picture that misleads.
const FEWEST_WORLDS_SHOWN: usize = 30;
const SECONDS_BETWEEN_UPDATES: f64 = 0.25;

/// Whom to pay, and what that will earn. Amounts are in money. Where the strength is unknown, each
/// figure for a target is a mean over its range.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Plan {
    /// The first round.
    pub now: Vec<Planned>,
    /// The rest of the first plan, which later rounds may change.
    pub later: Vec<Planned>,
    /// Whether nobody has a fee and everyone is worth 1, so that every profit is the people reached.
    pub counts_people: bool,
    /// Every target, by falling `break_even` less `cost`.
    pub ranking: Vec<Ranked>,
    /// Whom the policy `degree` would pay in place of this plan.
    pub most_connected: Vec<Target>,
    /// One or two people on whom the two differ.
    pub contrasts: Vec<Contrast>,
    /// What the first plan earns under other limits. None if no plan would pay anyone.
    pub budgets: Option<BudgetCurve>,
    /// What it earns if word travels half or twice as well. None only while the work goes on.
    pub sensitivity: Option<Sensitivity>,
    /// How simulated campaigns end. None only while the work goes on.
    pub forecast: Option<Forecast>,
}

/// Plans, and plays the planner in `worlds` worlds. `on_update` sees the plan as soon as there is
/// one. If the work is stopped, the last update holds all that was done.
pub async fn plan(
    problem: &Problem,
    worlds: u32,
    sampler: Sampler<'_>,
    players: &dyn Players,
    on_update: &mut dyn FnMut(&Plan),
) -> Result<Plan> {
    require((2..=MOST_WORLDS).contains(&worlds), || {
        format!("the number of worlds must be between 2 and {MOST_WORLDS}")
    })?;
    let (mut plan, places) = first_plan(problem, sampler.part(0.0, 0.1), on_update).await?;
    let (seeds, between) = (problem.targets_at(&places), sampler.part(0.1, 0.0));
    let (sensitivity, fixed_curve) = sensitivity::measure(problem, &seeds, between).await?;
    plan.sensitivity = Some(sensitivity);
    on_update(&plan);

    let planned = [&plan.now[..], &plan.later].concat();
    let people = needs_expectations(problem).then(|| planned.iter().map(|one| one.people).sum());
    let contest = Contest::of_plan(problem, places, people, &plan.most_connected, between).await?;
    let mut forecaster = Forecaster::new(problem, &planned, sensitivity.as_given, fixed_curve);
    let mut updated = f64::NEG_INFINITY;
    let on_played = &mut |scores: Vec<Score>| {
        let played = forecaster.add(&scores);
        if played >= FEWEST_WORLDS_SHOWN && sampler.now() - updated >= SECONDS_BETWEEN_UPDATES {
            plan.forecast = forecaster.forecast();
            on_update(&plan);
            updated = sampler.now();
        }
    };
    let ending = play_in_order(players, &contest, worlds, sampler.part(0.1, 0.9), on_played).await;
    plan.forecast = forecaster.forecast();
    if ending.is_err() {
        on_update(&plan);
    }
    ending.map(|()| plan)
}

/// All that needs no world, and the places of the plan's targets.
async fn first_plan(
    problem: &Problem,
    sampler: Sampler<'_>,
    on_update: &mut dyn FnMut(&Plan),
) -> Result<(Plan, Vec<usize>)> {
    let (situation, seed) = (&problem.situation(), problem.setup.seed);
    let belief = &Learner::new(situation.graph, seed).belief;
    let mut planner = CarefulPlanner::new(situation, belief, seed, sampler.step(0, 2)).await?;
    let places = planner.plan(situation, sampler.step(1, 2)).await?;
    let mut appraisal = careful_appraisal(situation, belief, seed, sampler.step(1, 2)).await?;
    let rival = most_connected(situation, places.len());
    let places = appraisal.vetted(situation, places, rival);
    let mut now = appraisal.in_turn(situation, &places);
    let later = now.split_off(round_size(places.len(), situation));
    let connected = most_connected(situation, places.len());
    let mut plan = Plan {
        now,
        later,
        counts_people: problem.counts_people(),
        ranking: ranking::ranking(&mut appraisal, situation),
        most_connected: problem.targets_at(&connected),
        contrasts: contrast::contrasts(&mut appraisal, situation, &places, &connected),
        budgets: None,
        sensitivity: None,
        forecast: None,
    };
    on_update(&plan);
    let tools = (&mut planner, &mut appraisal);
    plan.budgets = budgets::curve(problem, &places, tools, sampler.part(1.0, 0.0)).await?;
    Ok((plan, places))
}
