//! Comparisons and sweeps as rows for a spreadsheet.

use super::csv_row;
use crate::activity::experiment::{Comparison, PolicyResult, Sweep};

const COLUMNS: &str = "policy,world,profit,mean_profit,std_error,mean_seeds,samples,seconds\n";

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
