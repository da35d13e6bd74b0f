//! Whom to pay next, by the very policy that a simulated run uses.

use super::replay::Replay;
use super::{Ledger, in_order};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Planned};
use crate::policy::planner::{Proposal, propose_once};
use crate::policy::{Evidence, Situation, profile_of};
use crate::simulate::problem::Problem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Advice {
    /// Whom to pay in this round, beside those who have been paid in it already.
    pub now: Vec<Recommendation>,
    /// What they are expected to gain together, which is the sum of their gains.
    pub gain: Estimate,
    /// Who is likely to follow. Only the planner looks that far.
    pub later: Vec<Target>,
    /// The open targets that double greedy turned down on the way.
    pub passed: Vec<Node>,
    /// Why nobody is to be paid now. None if someone is.
    pub why_nobody: Option<String>,
}

/// It counts only what it adds to those before it, and to those who await a report.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Recommendation {
    pub node: Node,
    /// In money.
    pub cost: f64,
    /// The people expected to be activated, the target included. Where worth differs, they are
    /// people of average worth.
    pub reach: f64,
    /// Their worth less the cost. The 95% interval is of this expectation, not of one cascade.
    pub gain: Estimate,
    pub reason: String,
}

impl Recommendation {
    pub(super) fn new(
        Planned { node, cost, adds }: Planned,
        situation: &Situation,
        why: &str,
    ) -> Self {
        let unit = situation.unit();
        let reason = format!("It takes {:.1} people to repay the cost. {why}", cost / unit);
        Self { node, cost, reach: adds.value / unit, gain: adds.less(cost), reason }
    }
}

/// Whether its policy plans. If not, paying a recommendation closes those passed over for it.
pub fn plans(problem: &Problem) -> bool {
    profile_of(problem.policy()).evidence == Evidence::Plan
}

pub async fn advise(problem: &Problem, ledger: &Ledger, sampler: Sampler<'_>) -> Result<Advice> {
    let replay = Replay::of(problem, ledger)?;
    let mut advice = if plans(problem) {
        by_plan(problem, &replay.situation(true), sampler).await?
    } else {
        in_order::advise(problem, &replay, sampler).await?
    };
    if advice.now.is_empty() {
        advice.why_nobody = Some(why_nobody(&advice, &replay.situation(true)).into());
    }
    Ok(advice)
}

async fn by_plan(
    problem: &Problem,
    situation: &Situation<'_>,
    sampler: Sampler<'_>,
) -> Result<Advice> {
    let start = problem.start(problem.policy(), 0, problem.groundwork(), false);
    let Proposal { now, later, appraisal } = propose_once(start, situation, sampler).await?;
    let why = match now.len() + later.len() {
        0 | 1 => "The best plan that was found pays this target and no other.".into(),
        size => format!("The best plan that was found holds this target and {} more.", size - 1),
    };
    let cost = now.iter().fold(0.0, |sum, planned| sum + planned.cost);
    let has_future = situation.allowance.rounds_left() != Some(0);
    Ok(Advice {
        gain: appraisal.total(&now).less(cost),
        now: now.into_iter().map(|planned| Recommendation::new(planned, situation, &why)).collect(),
        later: later
            .iter()
            .filter(|_| has_future)
            .map(|&Planned { node, cost, .. }| Target { node, cost })
            .collect(),
        passed: Vec::new(),
        why_nobody: None,
    })
}

fn why_nobody(advice: &Advice, situation: &Situation) -> &'static str {
    let places = 0..situation.targets.len();
    let open: Vec<_> = places.filter(|&place| situation.is_open(place)).collect();
    let is_affordable = |&place: &usize| situation.allowance.affords(situation.targets[place].cost);
    if situation.allowance.rounds_left() == Some(0) {
        "Every round has been used."
    } else if open.is_empty() {
        "No target is still open."
    } else if !advice.later.is_empty() {
        "This round is complete. The next depends on its report."
    } else if !open.iter().any(is_affordable) {
        "What is left of the budget covers no open target."
    } else if !open.iter().all(is_affordable) {
        "No open target that the budget covers is expected to repay the cost."
    } else {
        "No open target is expected to repay the cost."
    }
}
