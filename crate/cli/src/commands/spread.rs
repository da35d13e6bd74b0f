//! `seedwise spread`.

use crate::graph_input::GraphInput;
use crate::names::nodes_named;
use crate::progress;
use crate::report::{Report, tell_all};
use crate::seed_sets::Source;
use anyhow::Result;
use clap::{Args, ValueEnum};
use serde_json::json;

#[derive(Clone, Copy, ValueEnum)]
enum Method {
    /// Simulate cascades from the seeds
    Forward,
    /// Count the reverse-reachable sets that hold a seed
    Reverse,
}

#[derive(Args)]
pub struct Spread {
    /// Names, separated by commas. Give a name that holds a comma in a --seeds of its own
    #[arg(long, value_name = "NAMES", required_unless_present = "seed_set")]
    seeds: Vec<String>,
    /// The seeds as a file of names, or as names separated by commas
    #[arg(long, value_name = "[NAME=]LIST", conflicts_with = "seeds")]
    seed_set: Option<String>,
    /// How many cascades, or reverse-reachable sets, to draw
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    samples: u64,
    /// How to estimate
    #[arg(long, value_enum, default_value_t = Method::Forward)]
    method: Method,
    #[command(flatten)]
    graph: GraphInput,
}

impl Spread {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let loaded = self.graph.load(seed)?;
        let network = &*loaded.scenario.network;
        let seeds = match &self.seed_set {
            Some(flag) => Source::of(flag, Some(network)).read(network)?.seeds,
            None => nodes_named(network, &self.seeds)?,
        };
        let method = match self.method {
            Method::Forward => seedwise::Method::Forward,
            Method::Reverse => seedwise::Method::Reverse,
        };
        let problem = loaded.without_targets()?;
        let spread = progress::shown(|| problem.spread(&seeds, self.samples, method))?;
        tell_all(&spread.notices);
        let text = format!(
            "{:.2} ± {:.2} people (one standard error), from {} samples in {:.2} s",
            spread.mean, spread.std_error, self.samples, spread.seconds
        );
        Ok(Report { json: json!(spread), text })
    }
}
