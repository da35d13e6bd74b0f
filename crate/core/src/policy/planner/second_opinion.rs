//! Whether a run's first plan, made on plain RR sets, rests on their luck.
//!
//! Stored links replay runs, so a run moves to sharp sets only where those show the plan to be wrong.

use super::values::Values;
use crate::model::network::Node;
use crate::policy::Situation;

/// Sharp sets are worth asking where they would leave less than this share of the variance.
const SHARE_OF_VARIANCE_LEFT: f64 = 0.4;
/// They are also worth asking where someone's 95% margin is this share of what they add.
const WIDEST_MARGIN: f64 = 0.1;
/// A plan is wrong if it falls short by this share of the gain, beyond what luck can explain.
const TOLERATED_LOSS: f64 = 0.02;

/// `plain` holds `plan`.
pub(super) fn is_in_doubt(plain: &mut Values, plan: &[usize], situation: &Situation) -> bool {
    if plain.is_exact() {
        return false;
    }
    let (graph, noise) = (situation.graph, plain.noise());
    let (mut added, mut is_rough) = (0.0, false);
    for &place in plan {
        let adds = plain.estimate(plain.number_of(situation, place), situation, &noise);
        added += adds.value;
        is_rough |= adds.high - adds.value > WIDEST_MARGIN * adds.value;
    }
    let drawn =
        |node: Node| graph.worth().weight(node) * (1.0 - graph.board().chance_of_no_dart(node.0));
    let share_drawn = graph.network().nodes().map(drawn).sum::<f64>() / graph.worth().population();
    let share_of_others = if added > 0.0 { 1.0 - own_worth(plan, situation) / added } else { 1.0 };
    is_rough || share_drawn * share_of_others < SHARE_OF_VARIANCE_LEFT
}

/// Whether the `sharp` values, which chose `better`, put it well ahead of `plan`. They then hold `better`.
pub(super) fn is_wrong(
    plan: &[usize],
    (sharp, better): (&mut Values, &[usize]),
    situation: &Situation,
) -> bool {
    let noise = sharp.noise();
    let gain = sharp.gain_from(0, better, situation, &noise).value;
    let cost: f64 = better.iter().map(|&place| situation.targets[place].cost).sum();
    // What free seeds are worth themselves is no merit of a plan.
    let earned = gain.min(gain + cost - own_worth(better, situation)).abs();
    let lead = sharp.lead(better, plan, situation, &noise);
    lead.value > TOLERATED_LOSS * earned
        && lead.value > 1.5 * lead.margin() + 1e-9 * situation.unit()
}

fn own_worth(plan: &[usize], situation: &Situation) -> f64 {
    plan.iter().map(|&place| situation.graph.worth().of(&[situation.targets[place].node])).sum()
}
