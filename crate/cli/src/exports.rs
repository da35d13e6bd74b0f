//! The files that `run` can write.

use crate::files;
use crate::finish::Finished;
use anyhow::Result;
use clap::Args;
use seedwise::{Run, Scenario};
use std::path::{Path, PathBuf};

#[derive(Args)]
#[command(next_help_heading = "Files to write")]
pub struct Exports {
    /// A row of CSV for each target: the decision, its rule and its estimates
    #[arg(long, value_name = "FILE")]
    decisions: Option<PathBuf>,
    /// Every step, as JSON
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// The graph with the run's outcome
    #[arg(long, value_name = "FILE")]
    graphml: Option<PathBuf>,
    /// The graph and all settings, for the page or for a later command
    #[arg(long, value_name = "FILE")]
    save_scenario: Option<PathBuf>,
}

impl Exports {
    pub fn check(&self, inputs: &[&Path]) -> Result<()> {
        files::check_outputs(
            &[&self.decisions, &self.trace, &self.graphml, &self.save_scenario],
            inputs,
        )
    }

    /// `loaded` is the scenario that the run started from.
    pub fn add_to(&self, finished: Finished, run: &Run, loaded: Scenario) -> Finished {
        let mut scenario = run.scenario(loaded.title);
        (scenario.layout, scenario.rival) = (loaded.layout, loaded.rival);
        finished
            .with(&self.decisions, || Ok(run.decisions_csv()))
            .with(&self.trace, || Ok(run.trace_json()))
            .with(&self.graphml, || Ok(run.graphml()))
            .with(&self.save_scenario, || Ok(scenario.save()?))
    }
}
