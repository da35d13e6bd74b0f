//! The planner's advice.

use super::replay::Replay;
use super::{Advice, Entry, Recommendation};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::setup::Target;
use crate::model::strength::Belief;
use crate::policy::planner::{CarefulPlanner, careful_appraisal, round_size, total_gain};
use crate::policy::{Situation, most_connected};
use crate::simulate::problem::Problem;

/// `situation` is where all of `entries` lead.
pub(super) async fn advise(
    problem: &Problem,
    entries: &[Entry],
    (situation, belief): (&Situation<'_>, &Belief),
    sampler: Sampler<'_>,
) -> Result<Advice> {
    if situation.allowance.rounds_left() == Some(0) {
        return Ok(Advice::nobody());
    }
    // A payment is no news, so a round of several names is planned as of the entry before its payments.
    let is_payment =
        |entry: &&Entry| matches!(entry, Entry::Paid { .. }) && problem.setup.rounds.is_some();
    let (earlier, payments) =
        entries.split_at(entries.len() - entries.iter().rev().take_while(is_payment).count());
    let (before, seed) = (&Replay::through(problem, earlier).situation(true), problem.setup.seed);
    let mut planner = CarefulPlanner::new(before, belief, seed, sampler.step(0, 2)).await?;
    let now = planner.plan(before, sampler.step(1, 2)).await?;
    drop(planner);
    if now.is_empty() {
        return Ok(Advice::nobody());
    }
    let mut appraisal = careful_appraisal(before, belief, seed, sampler.step(1, 2)).await?;
    let rival = most_connected(before, now.len());
    let mut now = appraisal.vetted(before, now, rival);
    let size = now.len();
    let mut later = now.split_off(left_to_pay(size, before));

    let advised = problem.targets_at(&now);
    let has_strayed = payments.iter().any(|entry| {
        !matches!(*entry, Entry::Paid { node, cost, .. } if advised.contains(&Target { node, cost }))
    });
    let mut allowance = situation.allowance;
    let mut still_fits = |&place: &usize| {
        let cost = situation.targets[place].cost;
        let fits = situation.is_open(place) && allowance.affords(cost);
        allowance = if fits { allowance.after_paying(cost) } else { allowance };
        fits
    };
    now.retain(&mut still_fits);
    later.retain(&mut still_fits);
    let waiting = Advice { later: problem.targets_at(&later), ..Advice::nobody() };
    if now.is_empty() {
        return Ok(waiting);
    }
    if !payments.is_empty() {
        appraisal = careful_appraisal(situation, belief, seed, sampler.step(1, 2)).await?;
    }
    if has_strayed {
        // Someone else who was paid may have taken a target's audience.
        let mut planned = appraisal.in_turn(situation, &now).into_iter();
        now.retain(|_| planned.next().is_some_and(|one| one.adds.high >= one.cost));
    }

    let planned = &appraisal.in_turn(situation, &[&now[..], &later].concat())[..now.len()];
    let why = match size {
        0 | 1 => "The best plan that was found holds this target and no other.".into(),
        size => format!("The best plan that was found holds this target and {} more.", size - 1),
    };
    let recommend = |(&place, &planned)| {
        let is_close_call =
            appraisal.merit(situation, place).is_close_call(situation.targets[place].cost);
        Recommendation::new(planned, is_close_call, situation, &why)
    };
    Ok(Advice {
        gain: total_gain(planned),
        now: now.iter().zip(planned).map(recommend).collect(),
        ..waiting
    })
}

/// How many of a plan of `size` this round pays, beside those who have been paid in it already.
fn left_to_pay(size: usize, situation: &Situation) -> usize {
    let paid = situation.allowance.rounds_left().map_or(0, |_| situation.pending.len());
    round_size(size + paid, situation).saturating_sub(paid)
}
