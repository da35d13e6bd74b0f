//! What each target would be worth beside the plan.

use crate::model::network::Node;
use crate::model::ranking::ranked;
use crate::model::setup::Target;
use crate::policy::Situation;
use crate::policy::planner::Appraisal;
use serde::Serialize;

/// One target, whether or not the plan pays them.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Ranked {
    /// Who.
    pub node: Node,
    /// Their fee.
    pub cost: f64,
    /// The number of people whom they reach alone, themselves included.
    pub reach: f64,
    /// The number of people whom they add to the rest of the first plan.
    pub adds: f64,
    /// What those added people are worth: the highest fee that the target would repay.
    pub break_even: f64,
    /// Whether the samples cannot tell if `break_even` is above or below `cost`.
    pub is_close_call: bool,
}

/// `appraisal` must hold the plan.
pub(super) fn ranking(appraisal: &mut Appraisal, situation: &Situation) -> Vec<Ranked> {
    let row = |place: usize| {
        let (Target { node, cost }, merit) =
            (situation.targets[place], appraisal.merit(situation, place));
        Ranked {
            node,
            cost,
            reach: merit.people_alone,
            adds: merit.people_added,
            break_even: merit.worth_added.value,
            is_close_call: merit.is_close_call(cost),
        }
    };
    let rows: Vec<_> = situation.places_by_node().into_iter().map(row).collect();
    let margins = rows.iter().map(|row| row.break_even - row.cost);
    ranked(margins.zip(0..).collect()).into_iter().map(|place| rows[place]).collect()
}
