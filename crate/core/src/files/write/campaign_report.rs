//! A campaign's advice and accounts in their public shapes, as [`super::report`] has the other results.

use crate::activity::campaign::{
    Advice, LogLine, Recommendation, RoundReview, Status, TargetState,
};
use crate::estimate::learning::Expectation;
use crate::model::network::Node;
use crate::model::setup::{Policy, Target};
use crate::model::trace::Estimate;
use crate::simulate::problem::Problem;
use serde::Serialize;

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct AdviceReport<'a> {
    /// The first of `now`, or null.
    next: Option<&'a Recommendation>,
    #[serde(flatten)]
    advice: &'a Advice,
}

impl Advice {
    /// As `seedwise campaign next --json` gives it. `problem` is the campaign's.
    pub fn report<'a>(&'a self, problem: &Problem) -> impl Serialize + use<'a> {
        problem.named(AdviceReport { next: self.now.first(), advice: self })
    }
}

/// Amounts are in money.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct StatusReport<'a> {
    /// Who gives the advice.
    policy: Policy,
    targets: Vec<TargetReport>,
    seeds: Vec<Node>,
    /// Paid since the last report.
    awaiting: &'a [Node],
    activated: usize,
    revenue: f64,
    /// Those who joined, and whom no chain of ties links to anyone who was paid. They teach nothing.
    unexplained: &'a [Node],
    /// Their part of `revenue`.
    unexplained_revenue: f64,
    /// How much more than the budget has been paid, or 0.
    over_budget: f64,
    cost: f64,
    profit: f64,
    /// Null where there is no limit.
    budget_left: Option<f64>,
    rounds_left: Option<u32>,
    payments_left: Option<u32>,
    /// As it is now believed to be, with a 90% range.
    strength: Estimate,
    /// The last 50 finished rounds.
    rounds: Vec<RoundReport>,
    entries: &'a [LogLine],
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
struct TargetReport {
    node: Node,
    cost: f64,
    state: TargetState,
    /// What they were really paid, if they were.
    paid: Option<f64>,
}

#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
struct RoundReport {
    /// The number of the entry that ended it.
    entry: usize,
    expected: Expectation,
    reported: u32,
    /// How many of those no chain of ties explains.
    unexplained: u32,
    is_surprise: bool,
    /// As it was believed to be after this round.
    strength: Estimate,
}

impl RoundReport {
    fn of(round: &RoundReview) -> Self {
        let RoundReview { entry, expected, reported, unexplained, is_surprise, .. } = *round;
        Self { entry, expected, reported, unexplained, is_surprise, strength: round.after.strength }
    }
}

impl Status {
    /// As `seedwise campaign status --json` gives it. `problem` is the campaign's.
    pub fn report<'a>(&'a self, problem: &Problem) -> impl Serialize + use<'a> {
        let mut paid = vec![None; problem.network().node_count()];
        for seed in &self.seeds {
            paid.get_mut(seed.node.index()).into_iter().for_each(|paid| *paid = Some(seed.cost));
        }
        let target = |&(Target { node, cost }, state): &(Target, TargetState)| TargetReport {
            node,
            cost,
            state,
            paid: paid.get(node.index()).copied().flatten(),
        };
        problem.named(StatusReport {
            policy: problem.policy(),
            targets: self.targets.iter().map(target).collect(),
            seeds: Target::nodes(&self.seeds),
            awaiting: &self.awaiting,
            activated: self.active.len(),
            revenue: self.revenue,
            unexplained: &self.unexplained,
            unexplained_revenue: self.unexplained_revenue,
            over_budget: self.over_budget,
            cost: self.cost,
            profit: self.profit,
            budget_left: self.budget_left,
            rounds_left: self.rounds_left,
            payments_left: self.payments_left,
            strength: self.belief.strength,
            rounds: self.rounds.iter().map(RoundReport::of).collect(),
            entries: &self.log,
        })
    }
}
