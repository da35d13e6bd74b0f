//! Comparisons and sweeps as rows for a spreadsheet.

use super::{csv_row, csv_text};
use crate::activity::experiment::{Comparison, Difference, PolicyResult, Rank, Sweep};
use crate::model::contestant::ContestantId;

const COLUMNS: &str = "policy,world,profit,mean_profit,std_error,mean_seeds,samples,seconds\n";

const STANDINGS_COLUMNS: &str = "rank,name,mean_profit,low,high,mean_seeds,mean_activated,\
                                 less_leader,less_leader_low,less_leader_high,\
                                 less_next,less_next_low,less_next_high,worlds\n";

fn name_cell(contestant: &ContestantId) -> String {
    match contestant {
        ContestantId::Policy(policy) => policy.name().into(),
        ContestantId::Own(name) => csv_text(name),
    }
}

/// A row for each policy in each world, with the policy's summary repeated.
fn rows(comparison: &Comparison<ContestantId>) -> impl Iterator<Item = String> {
    comparison.results.iter().flat_map(|result| {
        let PolicyResult { policy, mean_profit, mean_seeds, samples, seconds, .. } = result;
        let error = result.std_error.map_or(String::new(), |error| error.to_string());
        let name = name_cell(policy);
        result.profits.iter().enumerate().map(move |(world, profit)| {
            csv_row(&[&name, &world, profit, mean_profit, &error, mean_seeds, samples, seconds])
        })
    })
}

impl Comparison<ContestantId> {
    /// A row for each contestant in each world.
    pub fn csv(&self) -> String {
        COLUMNS.to_owned() + &rows(self).collect::<String>()
    }

    /// A row for each contestant, best first, with the paired differences of [`Self::ranking`]. Each
    /// `low` and `high` bound a 95% interval.
    pub fn ranking_csv(&self) -> String {
        let ends = |interval: Option<(f64, f64)>| {
            interval.map_or(",".into(), |(low, high)| format!("{low},{high}"))
        };
        let gap = |gap: Option<Difference<_>>| {
            gap.map_or(",,".into(), |gap| format!("{},{}", gap.mean, ends(gap.interval)))
        };
        let row = |Rank { rank, index, behind_leader, over_next }| {
            let result = &self.results[index];
            csv_row(&[
                &rank,
                &name_cell(&result.policy),
                &result.mean_profit,
                &ends(result.interval),
                &result.mean_seeds,
                &result.mean_activated,
                &gap(behind_leader),
                &gap(over_next),
                &self.worlds,
            ])
        };
        STANDINGS_COLUMNS.to_owned() + &self.ranking().into_iter().map(row).collect::<String>()
    }
}

impl Sweep {
    /// A row for each contestant in each world at each point.
    pub fn csv(&self) -> String {
        let rows = self.points.iter().flat_map(|point| {
            rows(&point.comparison).map(|row| format!("{},{},{row}", point.value, point.targets))
        });
        format!("{},targets,{COLUMNS}{}", self.axis.name(), rows.collect::<String>())
    }
}
