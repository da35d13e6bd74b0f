//! Where a campaign stands.

use super::ledger::Ledger;
use super::log::{LogLine, TargetState};
use super::replay::Replay;
use super::review::{RoundReview, review};
use crate::activity::money::difference;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::model::strength::Belief;
use crate::simulate::problem::Problem;
use serde::Serialize;

/// A campaign's accounts and history. Amounts are in money.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "CampaignStatus"))]
#[non_exhaustive]
pub struct Status {
    /// Everyone who has been reached, those who were paid included.
    pub active: Vec<Node>,
    /// Everyone who was paid, with the amount.
    pub seeds: Vec<Target>,
    /// Those who were paid in the round that awaits its report.
    pub awaiting: Vec<Node>,
    /// Every target, with what has become of them.
    pub targets: Vec<(Target, TargetState)>,
    /// The worth of `active`.
    pub revenue: f64,
    /// Those of `active` whom no chain of ties, through others who joined, links to anyone who was
    /// paid. Either ties are missing, or they would have joined anyway. They teach nothing.
    pub unexplained: Vec<Node>,
    /// Their part of `revenue`, which may not be the campaign's doing.
    pub unexplained_revenue: f64,
    /// Paid in all.
    pub cost: f64,
    /// Revenue less cost.
    pub profit: f64,
    /// Whether nobody has a fee and everyone is worth 1, so that profit is the people reached.
    pub counts_people: bool,
    /// None where there is no budget.
    pub budget_left: Option<f64>,
    /// How much more than the budget has been paid, or 0.
    pub over_budget: f64,
    /// How many more people may be paid. None where there is no limit.
    pub payments_left: Option<u32>,
    /// A round that awaits its report is still among them. None where there is no limit.
    pub rounds_left: Option<u32>,
    /// What is now believed about the strength.
    pub belief: Belief,
    /// How many others each person who joins wins over, at the belief's median.
    pub wins_over: f64,
    /// The last 50 finished rounds, oldest first.
    pub rounds: Vec<RoundReview>,
    /// One line for each entry.
    pub log: Vec<LogLine>,
}

pub fn status(problem: &Problem, ledger: &Ledger) -> Result<Status> {
    let replay = Replay::of(problem, ledger)?;
    let (rounds, learner, _) = review(&replay.seen, &replay.endings, problem.setup.seed);
    let (targets, unexplained) = (replay.targets().collect(), replay.unexplained());
    let Replay { active, seeds, awaiting, revenue, seen, mut log, .. } = replay;
    rounds.iter().for_each(|round| log[round.entry - 1].notices.extend(round.surprise()));
    let (allowance, budget) = (seen.allowance, problem.setup.budget);
    let cost = allowance.spent();
    Ok(Status {
        active: active.removed().to_vec(),
        seeds,
        awaiting,
        targets,
        revenue: difference(revenue, 0.0),
        unexplained_revenue: difference(problem.graph.worth().of(&unexplained), 0.0),
        unexplained,
        cost: difference(cost, 0.0),
        profit: difference(revenue, cost),
        counts_people: problem.counts_people() && cost == 0.0,
        budget_left: budget.map(|budget| difference(budget, cost).max(0.0)),
        over_budget: budget
            .filter(|_| !allowance.has_money_for(0.0))
            .map_or(0.0, |budget| difference(cost, budget)),
        payments_left: allowance.payments_left(),
        rounds_left: allowance.rounds_left(),
        wins_over: problem.graph.wins_over(&[learner.belief.strength.value])[0],
        belief: learner.belief,
        rounds,
        log,
    })
}
