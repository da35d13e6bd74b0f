//! A plan's table of targets, as rows for a spreadsheet.

use super::{csv_row, csv_text};
use crate::activity::plan::{Plan, Ranked};
use crate::model::network::Network;
use foldhash::HashMap;

impl Plan {
    /// A row for each target, with their reach and their break-even fee.
    pub fn ranking_csv(&self, network: &Network) -> String {
        let now = self.now.iter().map(|planned| (planned.node, "now"));
        let turns: HashMap<_, _> =
            now.chain(self.later.iter().map(|planned| (planned.node, "later"))).collect();
        let rows =
            self.ranking.iter().map(|Ranked { node, cost, reach, adds, break_even, .. }| {
                csv_row(&[
                    &csv_text(network.label(*node)),
                    turns.get(node).unwrap_or(&""),
                    cost,
                    &rounded(*reach),
                    &rounded(*adds),
                    &rounded(*break_even),
                ])
            });
        rows.fold("node,plan,cost,reach,adds,break_even\n".into(), |text, row| text + &row)
    }
}

/// An estimate, to two decimals, or to three digits if it is below 1.
fn rounded(estimate: f64) -> f64 {
    let text =
        if estimate.abs() < 1.0 { format!("{estimate:.2e}") } else { format!("{estimate:.2}") };
    text.parse().unwrap_or(estimate)
}
