//! The files that `run` can write.

use crate::files;
use crate::finish::Finished;
use crate::graph_input::Loaded;
use anyhow::Result;
use clap::Args;
use seedwise::Target;
use seedwise::internal::files::store::scenario_file;
use seedwise::internal::files::write::{decisions_csv, graphml, trace_json};
use seedwise::internal::model::trace::Step;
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
    pub fn check(&self, inputs: [Option<&Path>; 3]) -> Result<()> {
        files::check_outputs(
            &[&self.decisions, &self.trace, &self.graphml, &self.save_scenario],
            inputs,
        )
    }

    pub fn add_to(
        &self,
        finished: Finished,
        loaded: &Loaded,
        targets: &[Target],
        steps: &[Step],
    ) -> Finished {
        let network = loaded.graph.network();
        finished
            .with(&self.decisions, || Ok(decisions_csv(network, targets, steps)))
            .with(&self.trace, || Ok(trace_json(network, targets, steps)))
            .with(&self.graphml, || Ok(graphml(network, targets, steps)))
            .with(&self.save_scenario, || Ok(scenario_file(&loaded.scenario())?))
    }
}
