//! What one round of AddATP or HATP costs at a chosen error, and which decisions it settles.

use crate::estimate::midpoint::selects;
use crate::model::error::{Result, require};
use crate::model::trace::Estimate;
use crate::policy::failure_probability;
use crate::policy::{Additive, Hybrid, Schedule, proof};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Precision {
    /// The paper's θ.
    pub samples: u64,
    /// For each target, its interval and whether to pay. None where the interval cannot tell.
    pub calls: Vec<(Estimate, Option<bool>)>,
}

/// `targets` are (estimated spread, cost), with audiences that do not overlap. `additive` is in
/// people. With a `relative` error the round is HATP's, and without one AddATP's.
pub fn precision(
    people: u32,
    targets: &[(f64, f64)],
    additive: f64,
    relative: Option<f64>,
) -> Result<Precision> {
    let (failure, people) = (failure_probability(targets.len(), people as usize), people.into());
    let is_a_share = |share: f64| 0.0 < share && share < 1.0;
    require(is_a_share(additive / people) && relative.is_none_or(is_a_share), || {
        "an error must be more than nothing and less than the whole".into()
    })?;
    let schedule: &dyn Schedule = match relative {
        Some(relative) => &Hybrid::at(people, relative, additive, failure),
        None => &Additive::at(people, additive, failure),
    };
    let call = |&(spread, cost): &(f64, f64)| {
        let estimate = schedule.bracket(spread);
        let select = proof(estimate, estimate, cost).map(|_| selects(spread, spread, cost));
        (estimate.at_most(people), select)
    };
    Ok(Precision { samples: schedule.samples(), calls: targets.iter().map(call).collect() })
}
