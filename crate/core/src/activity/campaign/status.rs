//! Where a campaign stands.

use super::replay::Replay;
use super::review::review;
use super::{Ledger, RoundReview};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::model::strength::Belief;
use crate::simulate::problem::Problem;
use serde::Serialize;

/// What has become of a target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TargetState {
    /// They can still be advised.
    Open,
    /// They were paid.
    Paid,
    /// They refused, or are not to be asked.
    Declined,
    /// Double greedy turned them down.
    Passed,
    /// They were won over without being paid.
    Reached,
}

/// What an entry records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EntryKind {
    /// A payment.
    Paid,
    /// A refusal.
    Declined,
    /// A report of who was won over, on time or late.
    Reported,
    /// A change of a setting.
    Changed,
}

/// One entry, as it reads in the campaign's history.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct LogLine {
    /// What it records.
    pub kind: EntryKind,
    /// Who was paid, declined or was reported.
    pub nodes: Vec<Node>,
    /// Zero unless someone was paid.
    pub cost: f64,
    /// The entry in a few words.
    pub summary: String,
    /// Whatever was odd about it.
    pub notices: Vec<String>,
    /// The campaign's profit after this entry.
    pub profit: f64,
}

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
    /// Paid in all.
    pub cost: f64,
    /// Revenue less cost.
    pub profit: f64,
    /// Whether nobody has a fee and everyone is worth 1, so that profit is the people reached.
    pub counts_people: bool,
    /// None where there is no budget.
    pub budget_left: Option<f64>,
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
    let targets = replay.targets().collect();
    let Replay { active, seeds, awaiting, revenue, seen, mut log, .. } = replay;
    rounds.iter().for_each(|round| log[round.entry - 1].notices.extend(round.surprise()));
    let allowance = seen.allowance;
    Ok(Status {
        active: active.removed().to_vec(),
        seeds,
        awaiting,
        targets,
        revenue,
        cost: allowance.spent(),
        profit: revenue - allowance.spent(),
        counts_people: problem.counts_people() && allowance.spent() == 0.0,
        budget_left: allowance.money_left(),
        payments_left: allowance.payments_left(),
        rounds_left: allowance.rounds_left(),
        wins_over: problem.graph.wins_over(&[learner.belief.strength.value])[0],
        belief: learner.belief,
        rounds,
        log,
    })
}
