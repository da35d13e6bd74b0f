//! What a comparison comes to, as one answer.

use super::{Comparison, Difference, PolicyResult};
use crate::model::setup::Policy;
use crate::policy::profile_of;
use serde::Serialize;

/// Does adapting pay? The best adaptive policy against the best fixed set.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Adaptivity {
    pub difference: Difference,
    /// As a percentage of the fixed set's profit, where that is positive.
    pub percent: Option<f64>,
}

/// The profit of `policy` less that of `against`.
pub fn difference(comparison: &Comparison, policy: Policy, against: Policy) -> Option<Difference> {
    let find = |pair| comparison.differences.iter().find(|gap| (gap.policy, gap.against) == pair);
    let reversed = |gap: &Difference| {
        let interval = gap.interval.map(|(low, high)| (-high, -low));
        Difference { policy, against, mean: -gap.mean, interval, ..*gap }
    };
    find((policy, against)).cloned().or_else(|| find((against, policy)).map(reversed))
}

/// Whether every profit is simply the number of people reached, and should be called that.
pub fn counts_people(comparison: &Comparison) -> bool {
    let is_reach =
        |result: &PolicyResult| (result.mean_profit - result.mean_activated).abs() < 1e-9;
    comparison.results.iter().all(is_reach)
        && comparison.results.iter().any(|result| result.mean_seeds > 0.0)
}

fn is_by_chance(policy: Policy) -> bool {
    policy.is_adaptive() && !profile_of(policy).advises()
}

/// None unless there are policies of both kinds. A coin toss does not speak for adapting.
pub fn adaptivity(comparison: &Comparison) -> Option<Adaptivity> {
    let best = |adaptive: bool| -> Option<&PolicyResult> {
        let rivals = comparison.results.iter().rev().filter(|result| !is_by_chance(result.policy));
        let of_kind = rivals.filter(|result| result.policy.is_adaptive() == adaptive);
        of_kind.max_by(|a, b| a.mean_profit.total_cmp(&b.mean_profit))
    };
    let (adaptive, fixed) = (best(true)?, best(false)?);
    let difference = difference(comparison, adaptive.policy, fixed.policy)?;
    let percent = (fixed.mean_profit > 0.0).then(|| 100.0 * difference.mean / fixed.mean_profit);
    Some(Adaptivity { difference, percent })
}
