//! `seedwise spread`.

use crate::graph_input::GraphInput;
use crate::progress;
use crate::report::Report;
use anyhow::Result;
use clap::{Args, ValueEnum};
use seedwise::internal::{self, Stage};
use seedwise::{Network, Node, read};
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
    #[arg(long, value_name = "NAMES", required = true)]
    seeds: Vec<String>,
    /// Cascades or reverse-reachable sets to draw
    #[arg(long, value_name = "N", default_value_t = 10_000)]
    samples: u64,
    #[arg(long, value_enum, default_value_t = Method::Forward)]
    method: Method,
    #[command(flatten)]
    graph: GraphInput,
}

/// The nodes that a repeatable flag of comma-separated names stands for.
pub fn nodes_named(network: &Network, flags: &[String]) -> Result<Vec<Node>> {
    let mut nodes = Vec::new();
    for flag in flags {
        let is_one_name = !flag.contains(',') || read::node(flag, network).is_ok();
        for name in if is_one_name { vec![&**flag] } else { flag.split(',').collect() } {
            nodes.push(read::node(name, network)?);
        }
    }
    Ok(nodes)
}

impl Spread {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let loaded = self.graph.load(seed)?;
        let seeds = nodes_named(loaded.graph.network(), &self.seeds)?;
        let method = match self.method {
            Method::Forward => internal::Method::Forward,
            Method::Reverse => internal::Method::Reverse,
        };
        let spread = progress::sample(&loaded.graph, Stage::Estimating, async |sampler| {
            internal::spread(&seeds, self.samples, method, loaded.setup.seed, sampler).await
        })?;
        let text = format!(
            "{:.2} ± {:.2} people (one standard error), from {} samples in {:.2} s",
            spread.mean, spread.std_error, self.samples, spread.seconds
        );
        Ok(Report { json: json!(spread), text })
    }
}
