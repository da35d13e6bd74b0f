//! Whom to pay next, by the very policy that a simulated run uses.

use super::replay::Replay;
use super::review::review;
use super::{Entry, Ledger, RoundReview, by_plan, in_order};
use crate::estimate::learning::Expectation;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::model::strength::Belief;
use crate::model::trace::{Estimate, Planned};
use crate::policy::{Evidence, Situation, profile_of};
use crate::simulate::problem::Problem;
use serde::Serialize;

/// Whom a campaign should pay now, and why.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Advice {
    /// Whom to pay in this round, beside those who have been paid in it already.
    pub now: Vec<Recommendation>,
    /// What they are expected to gain together, which is the sum of their gains.
    pub gain: Estimate,
    /// How many others the whole round may win over. None if it pays nobody.
    pub expected: Option<Expectation>,
    /// Who is likely to follow. Only the planner looks that far.
    pub later: Vec<Target>,
    /// The open targets that double greedy turned down on the way.
    pub passed: Vec<Node>,
    /// Why nobody is to be paid now. None if someone is.
    pub why_nobody: Option<String>,
    /// What the last report showed. None before the first, and once the next round is being paid.
    pub why_changed: Option<String>,
    /// The strength as it is now believed to be, between the ends of a 90% range.
    pub strength: Estimate,
}

/// One target to pay. It counts only what they add to those before them, and to those who await a
/// report.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Recommendation {
    /// Who.
    pub node: Node,
    /// Their fee.
    pub cost: f64,
    /// The number of people whom they are expected to add, themselves included.
    pub reach: f64,
    /// What those people are worth.
    pub worth: f64,
    /// That worth less the fee. The 95% interval is of this expectation, not of one cascade.
    pub gain: Estimate,
    /// Whether the samples cannot tell if they repay their fee beside the rest of the plan.
    pub is_close_call: bool,
    /// Why they are advised, in whole sentences.
    pub reason: String,
}

impl Advice {
    pub(super) fn nobody() -> Self {
        Self {
            now: Vec::new(),
            gain: Estimate::exact(0.0),
            expected: None,
            later: Vec::new(),
            passed: Vec::new(),
            why_nobody: None,
            why_changed: None,
            strength: Estimate::exact(1.0),
        }
    }
}

impl Recommendation {
    pub(super) fn new(
        Planned { node, cost, adds, people }: Planned,
        is_close_call: bool,
        situation: &Situation,
        why: &str,
    ) -> Self {
        let mut reason = String::new();
        if cost > 0.0 && !situation.graph.worth().differs() {
            reason = format!("It takes {:.1} people to repay the cost. ", cost / situation.unit());
        }
        reason += why;
        if is_close_call {
            reason += " It is a close call: paying or not makes little difference on average.";
        }
        let (worth, gain) = (adds.value, adds.less(cost));
        Self { node, cost, reach: people, worth, gain, is_close_call, reason }
    }
}

/// Whether its policy plans. If not, paying a recommendation closes those passed over for it.
pub fn plans(problem: &Problem) -> bool {
    profile_of(problem.policy()).evidence == Evidence::Plan
}

pub async fn advise(problem: &Problem, ledger: &Ledger, sampler: Sampler<'_>) -> Result<Advice> {
    let replay = Replay::of(problem, ledger)?;
    let situation = &replay.situation(true);
    let (rounds, learner, mut invader) = review(situation, &replay.endings, problem.setup.seed);
    let mut advice = if plans(problem) {
        by_plan::advise(problem, &ledger.entries, (situation, &learner.belief), sampler).await?
    } else {
        in_order::advise(problem, &replay, sampler).await?
    };
    if advice.now.is_empty() {
        advice.why_nobody = Some(why_nobody(&advice, situation, &learner.belief).into());
    }
    let round: Vec<_> =
        situation.pending.iter().copied().chain(advice.now.iter().map(|next| next.node)).collect();
    advice.expected = (!round.is_empty()).then(|| learner.expect(&mut invader, &round));
    let is_latest = |round: &&RoundReview| {
        !ledger.entries[round.entry..].iter().any(|entry| matches!(entry, Entry::Paid { .. }))
    };
    advice.why_changed = rounds.last().filter(is_latest).map(RoundReview::lesson);
    advice.strength = learner.belief.strength;
    Ok(advice)
}

fn why_nobody(advice: &Advice, situation: &Situation, belief: &Belief) -> &'static str {
    let (allowance, places) = (situation.allowance, 0..situation.targets.len());
    let open: Vec<_> = places.filter(|&place| situation.is_open(place)).collect();
    let is_affordable = |&place: &usize| allowance.affords(situation.targets[place].cost);
    if allowance.rounds_left() == Some(0) {
        "Every round has been used."
    } else if open.is_empty() {
        "No target is still open."
    } else if allowance.payments_left() == Some(0) {
        "The limit on the number of people has been reached."
    } else if !advice.later.is_empty() {
        "This round is complete. The next depends on its report."
    } else if !open.iter().any(is_affordable) {
        "What is left of the budget covers no open target."
    } else if !open.iter().all(is_affordable) {
        "No open target that the budget covers is expected to repay the cost."
    } else if !belief.range.is_known() && !situation.observations.is_empty() {
        "At the strength that the reports point to, no open target is expected to repay the cost."
    } else {
        "No open target is expected to repay the cost."
    }
}
