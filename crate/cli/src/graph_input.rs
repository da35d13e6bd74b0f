//! The GRAPH arguments: a file and how to read it.

use crate::{files, report};
use anyhow::{Context, Result};
use clap::Args;
use seedwise::internal::Graph;
use seedwise::read::{self, Options, ProbabilityColumn};
use seedwise::{Probability, Setup};
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Args)]
#[command(next_help_heading = "Graph")]
pub struct GraphInput {
    /// The graph's file
    file: PathBuf,
    /// Read each edge as one arc
    #[arg(long, conflicts_with = "undirected")]
    directed: bool,
    /// Read each edge as going both ways
    #[arg(long)]
    undirected: bool,
    /// auto (the file's own, else wc), wc (1/in-degree), column, trivalency or a number
    #[arg(long, value_name = "RULE", value_parser = probability)]
    probability: Option<Probability>,
}

pub struct Loaded {
    pub graph: Arc<Graph>,
    /// With the probability rule and seed filled in.
    pub setup: Setup,
    /// Whether `setup` came from the file, targets and all.
    pub is_scenario: bool,
    pub notices: Vec<String>,
}

fn probability(text: &str) -> Result<Probability, String> {
    Ok(match text {
        "auto" => Probability::Auto,
        "wc" => Probability::Wc,
        "column" => Probability::Column,
        "trivalency" => Probability::Trivalency,
        _ => match text.parse() {
            Ok(p) if (0.0..=1.0).contains(&p) => Probability::Constant(p),
            _ => return Err("use auto, wc, column, trivalency or a number from 0 to 1".into()),
        },
    })
}

impl GraphInput {
    pub fn load(&self, seed: Option<u64>) -> Result<Loaded> {
        let mut setup = Setup::default();
        setup.probability = self.probability.unwrap_or(setup.probability);
        setup.seed = seed.unwrap_or(setup.seed);
        let mut options = Options::default();
        options.directed = (self.directed || self.undirected).then_some(self.directed);
        options.probability = match setup.probability {
            Probability::Auto => ProbabilityColumn::Auto,
            Probability::Column => ProbabilityColumn::Required,
            _ => ProbabilityColumn::Ignore,
        };
        let reading = read::graph(files::read(&self.file)?, &options);
        let reading = reading.with_context(|| self.file.display().to_string())?;
        reading.notices.iter().for_each(|notice| report::tell("notice", notice));
        let graph = Arc::new(Graph::new(Arc::new(reading.network), setup.probability, setup.seed)?);
        Ok(Loaded { graph, setup, is_scenario: false, notices: reading.notices })
    }
}
