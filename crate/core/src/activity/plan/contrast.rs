//! Why the plan is not simply the most connected.

use crate::activity::money::exact;
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::policy::Situation;
use crate::policy::planner::{Appraisal, Merit};
use serde::Serialize;

/// A target's audience is the plan's already if they add less than this share of it.
const MOSTLY_SHARED: f64 = 0.5;

/// Someone whom only one of the plan and the policy `degree` pays.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Contrast {
    /// Who.
    pub node: Node,
    /// True if it is the plan that pays them.
    pub is_planned: bool,
    /// Why, as a sentence that begins with their name.
    pub reason: String,
}

/// The best connected whom the plan leaves out, and the first whom it pays in their place.
/// Nobody without ties is either, since they say nothing about being connected.
/// `appraisal` must hold `plan`.
pub(super) fn contrasts(
    appraisal: &mut Appraisal,
    situation: &Situation,
    plan: &[usize],
    connected: &[usize],
) -> Vec<Contrast> {
    let network = situation.graph.network();
    let has_ties = |place: usize| !network.heads_of(situation.targets[place].node).is_empty();
    let first_not_in = |places: &[usize], others: &[usize]| {
        let mut is_other = vec![false; situation.targets.len()];
        others.iter().for_each(|&place| is_other[place] = true);
        places.iter().copied().find(|&place| !is_other[place] && has_ties(place))
    };
    let contrast = |(place, is_planned): (Option<usize>, bool)| {
        let Target { node, cost } = situation.targets[place?];
        let merit = appraisal.merit(situation, place?);
        let why = if is_planned { why_paid(merit, cost) } else { why_left_out(merit, cost) };
        let (name, ties) = (network.label(node), network.heads_of(node).len());
        let plural = if ties == 1 { "" } else { "s" };
        Some(Contrast {
            node,
            is_planned,
            reason: format!("{name}, with {ties} tie{plural}, {why}."),
        })
    };
    let pair = [(first_not_in(connected, plan), false), (first_not_in(plan, connected), true)];
    pair.into_iter().filter_map(contrast).collect()
}

/// With as many decimals as its size deserves.
fn rounded(amount: f64) -> String {
    if amount < 20.0 { format!("{amount:.1}") } else { format!("{amount:.0}") }
}

fn against_fee(merit: Merit, cost: f64) -> String {
    match cost {
        0.0 => String::new(),
        _ => {
            format!(", worth {} against a fee of {}", rounded(merit.worth_added.value), exact(cost))
        }
    }
}

fn why_paid(merit: Merit, cost: f64) -> String {
    let (added, money) = (rounded(merit.people_added), against_fee(merit, cost));
    format!("is in the plan: they add {added} people whom the others would miss{money}")
}

fn why_left_out(merit: Merit, cost: f64) -> String {
    let (alone, added) = (rounded(merit.people_alone), rounded(merit.people_added));
    let money = against_fee(merit, cost);
    if merit.people_added < MOSTLY_SHARED * merit.people_alone {
        format!(
            "is left out: alone they would reach {alone} people, but the plan reaches most of those \
             anyway, so they add {added}{money}"
        )
    } else if merit.worth_added.value < cost {
        format!("is left out for the price: they would add {added} people{money}")
    } else {
        format!(
            "is left out: they would add {added} people{money}, and others do more within the limit"
        )
    }
}
