//! What a comparison comes to, as one answer.

use super::{Comparison, Difference, PolicyResult};
use crate::model::contestant::ContestantId;
use crate::model::setup::Policy;
use serde::Serialize;

/// Does adapting pay? The best adaptive policy against the best fixed set.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Adaptivity {
    pub difference: Difference<ContestantId>,
    /// As a percentage of the fixed set's profit, where that is positive.
    pub percent: Option<f64>,
}

/// None unless there are contestants of both kinds. A coin toss does not speak for adapting.
pub fn adaptivity(comparison: &Comparison<ContestantId>) -> Option<Adaptivity> {
    let best = |is_of_kind: fn(&&PolicyResult<ContestantId>) -> bool| {
        let of_kind = comparison.results.iter().rev().filter(is_of_kind);
        of_kind.max_by(|a, b| a.mean_profit.total_cmp(&b.mean_profit))
    };
    let adaptive = best(|result| result.policy.policy().is_some_and(Policy::advises))?;
    let fixed = best(|result| result.is_fixed)?;
    let difference = adaptive.less(fixed);
    let percent = (fixed.mean_profit > 0.0).then(|| 100.0 * difference.mean / fixed.mean_profit);
    Some(Adaptivity { difference, percent })
}
