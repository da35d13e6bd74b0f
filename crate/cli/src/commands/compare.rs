//! `seedwise compare`.

use crate::comparison_text::describe;
use crate::contest_input::ContestInput;
use crate::finish::Finished;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, tell_all};
use crate::{partial, signals};
use anyhow::Result;
use clap::Args;
use seedwise::compare_with_updates;
use seedwise_chart::comparison_charts;
use serde_json::json;
use std::path::PathBuf;

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    input: ContestInput,
    /// Write the ranked table, with its paired intervals, to this CSV file
    #[arg(long, value_name = "FILE", help_heading = "Files to write")]
    ranking: Option<PathBuf>,
}

impl Compare {
    pub fn execute(self, seed: Option<u64>) -> Result<Finished> {
        let (contest, worlds) = (self.input.prepare(seed, None, &self.ranking)?, self.input.worlds);
        let (problem, mut last) = (&contest.problem, None);
        signals::defer_interrupts()?;
        let result = warn_if_slow(problem, &contest.policies, worlds).and_then(|()| {
            let on_update = |so_far| last = Some(so_far);
            progress::shown(|| {
                compare_with_updates(problem, contest.contestants(), worlds, on_update)
            })
        });
        let comparison = partial::whole_or_last(result, last)?;
        tell_all(&comparison.notices);
        let json = contest.with_refusals(json!(comparison.report(problem)));
        let report = Report { json, text: describe(&comparison) };
        let report = partial::marked(report, comparison.worlds.into(), worlds.into());
        let finished =
            self.input.export(report, || comparison_charts(&comparison), || comparison.csv());
        Ok(finished.with(&self.ranking, || Ok(for_spreadsheets(comparison.ranking_csv()))))
    }
}

/// Excel takes a file for UTF-8 only if it starts with a byte order mark.
fn for_spreadsheets(csv: String) -> String {
    if csv.is_ascii() { csv } else { format!("\u{feff}{csv}") }
}
