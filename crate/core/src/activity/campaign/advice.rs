//! What advice holds.

use crate::estimate::learning::Expectation;
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Planned};
use crate::policy::Situation;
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
    problem.policy().plans()
}
