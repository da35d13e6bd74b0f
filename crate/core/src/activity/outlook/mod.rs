//! "Whom should I pay, and what will I get?", answered before anything is spent.

mod prospects;
mod sensitivity;

pub use prospects::{Bar, Prospects};
pub use sensitivity::Sensitivity;

use super::experiment::{Contest, Players, Score, play_in_order};
use crate::estimate::sampling::Sampler;
use crate::model::error::{Result, require};
use crate::model::network::Node;
use crate::model::ranking::ranked;
use crate::model::setup::{Policy, Target};
use crate::model::trace::Planned;
use crate::policy::Situation;
use crate::policy::planner::{Appraisal, Proposal, propose_once};
use crate::simulate::problem::Problem;
use serde::Serialize;

/// The chance of a loss is then good to about five points.
pub const USUAL_WORLDS: u32 = 400;
const MOST_WORLDS: u32 = 1_000_000;
/// Fewer would make a picture that misleads.
const FEWEST_WORLDS_SHOWN: usize = 30;
const SECONDS_BETWEEN_UPDATES: f64 = 0.25;

/// Amounts are in money.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Outlook {
    /// The first round.
    pub now: Vec<Planned>,
    /// The rest of the first plan, which later rounds may change.
    pub later: Vec<Planned>,
    /// Every target, by falling `break_even` less `cost`.
    pub ranking: Vec<Ranked>,
    /// None in the first update.
    pub sensitivity: Option<Sensitivity>,
    /// None until enough worlds have been played.
    pub prospects: Option<Prospects>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Ranked {
    pub node: Node,
    pub cost: f64,
    /// The people whom it reaches alone. Where worth differs, they are people of average worth.
    pub reach: f64,
    /// The people whom it adds to the rest of the first plan.
    pub adds: f64,
    /// What those are worth: the highest fee that it would repay.
    pub break_even: f64,
}

fn ranking(appraisal: &mut Appraisal, situation: &Situation) -> Vec<Ranked> {
    let row = |place: usize| {
        let Target { node, cost } = situation.targets[place];
        let ((alone, break_even), unit) = (appraisal.of_target(situation, place), situation.unit());
        Ranked { node, cost, reach: alone / unit, adds: break_even / unit, break_even }
    };
    let rows: Vec<_> = situation.places_by_node().into_iter().map(row).collect();
    let margins = rows.iter().map(|row| row.break_even - row.cost);
    ranked(margins.zip(0..).collect()).into_iter().map(|place| rows[place]).collect()
}

/// Plans, and plays the planner in `worlds` worlds. `on_update` sees the plan as soon as there is one.
pub async fn outlook(
    problem: &Problem,
    worlds: u32,
    sampler: Sampler<'_>,
    players: &dyn Players,
    on_update: &mut dyn FnMut(&Outlook),
) -> Result<Outlook> {
    require((2..=MOST_WORLDS).contains(&worlds), || {
        format!("the number of worlds must be between 2 and {MOST_WORLDS}")
    })?;
    let (situation, groundwork) = (problem.situation(), problem.groundwork());
    let start = problem.start(Policy::Planner, 0, groundwork.clone(), false);
    let Proposal { now, later, mut appraisal } =
        propose_once(start, &situation, sampler.part(0.0, 0.1)).await?;
    let ranking = ranking(&mut appraisal, &situation);
    drop(appraisal);
    let plan: Vec<_> =
        now.iter().chain(&later).map(|&Planned { node, cost, .. }| Target { node, cost }).collect();
    let mut outlook = Outlook { now, later, ranking, sensitivity: None, prospects: None };
    on_update(&outlook);

    let between = sampler.part(0.1, 0.0);
    let sensitivity = Sensitivity::of(problem, &plan, between).await?;
    outlook.sensitivity = Some(sensitivity);
    let looks = problem.setup.rounds != Some(1) && !plan.is_empty();
    let sum_up = |scores: &[Score]| Some(Prospects::of(scores, sensitivity.as_given, looks));
    let contest =
        Contest::new(problem, &[Policy::Planner], groundwork, between).await?.0.appraised();
    let (mut scores, mut updated) = (Vec::new(), f64::NEG_INFINITY);
    let on_played = &mut |played: Vec<Score>| {
        scores.extend(played);
        if scores.len() >= FEWEST_WORLDS_SHOWN && sampler.now() - updated >= SECONDS_BETWEEN_UPDATES
        {
            outlook.prospects = sum_up(&scores);
            on_update(&outlook);
            updated = sampler.now();
        }
    };
    play_in_order(players, &contest, worlds, sampler.part(0.1, 0.9), on_played).await?;
    Ok(Outlook { prospects: sum_up(&scores), ..outlook })
}
