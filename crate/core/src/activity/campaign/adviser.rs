//! Whom to pay next, by the very policy that a simulated run uses.

use super::advice::{Advice, plans};
use super::ledger::{Entry, Ledger};
use super::replay::Replay;
use super::review::{RoundReview, review};
use super::{by_plan, in_order};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::strength::Belief;
use crate::policy::Situation;
use crate::simulate::problem::Problem;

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
