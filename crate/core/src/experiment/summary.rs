//! What a comparison comes to: one answer, and rows for a spreadsheet.

use super::{Comparison, Difference, PolicyResult, Sweep};
use crate::setup::Policy;
use crate::write::csv_row;
use serde::Serialize;

const COLUMNS: &str = "policy,world,profit,mean_profit,std_error,mean_seeds,samples,seconds\n";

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

/// None unless there are policies of both kinds. A coin toss does not speak for adapting.
pub fn adaptivity(comparison: &Comparison) -> Option<Adaptivity> {
    let best = |adaptive: bool| -> Option<&PolicyResult> {
        let rivals = comparison.results.iter().rev().filter(|result| result.policy != Policy::Ars);
        let of_kind = rivals.filter(|result| result.policy.is_adaptive() == adaptive);
        of_kind.max_by(|a, b| a.mean_profit.total_cmp(&b.mean_profit))
    };
    let (adaptive, fixed) = (best(true)?, best(false)?);
    let difference = difference(comparison, adaptive.policy, fixed.policy)?;
    let percent = (fixed.mean_profit > 0.0).then(|| 100.0 * difference.mean / fixed.mean_profit);
    Some(Adaptivity { difference, percent })
}

/// A row for each policy in each world, with the policy's summary repeated.
fn rows(comparison: &Comparison) -> impl Iterator<Item = String> {
    comparison.results.iter().flat_map(|result| {
        let PolicyResult { policy, mean_profit, mean_seeds, samples, seconds, .. } = result;
        let error = result.std_error.map_or(String::new(), |error| error.to_string());
        result.profits.iter().enumerate().map(move |(world, profit)| {
            csv_row(&[
                &policy.name(),
                &world,
                profit,
                mean_profit,
                &error,
                mean_seeds,
                samples,
                seconds,
            ])
        })
    })
}

pub fn comparison_csv(comparison: &Comparison) -> String {
    COLUMNS.to_owned() + &rows(comparison).collect::<String>()
}

pub fn sweep_csv(sweep: &Sweep) -> String {
    let rows = sweep.points.iter().flat_map(|point| {
        rows(&point.comparison).map(|row| format!("{},{},{row}", point.value, point.targets))
    });
    format!("{},targets,{COLUMNS}{}", sweep.axis.name(), rows.collect::<String>())
}
