//! `seedwise spread`.

use crate::graph_input::GraphInput;
use crate::names::nodes_named;
use crate::progress;
use crate::report::{Report, tell};
use anyhow::Result;
use clap::{Args, ValueEnum};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::estimate::spread::{self, spread};
use serde_json::json;

const FEW_HITS: f64 = 30.0;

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
        let seeds = nodes_named(loaded.graph.network(), &self.seeds)?;
        if let Some(range) = loaded.setup.strength.filter(|range| range.low < range.high) {
            let assumed = loaded.graph.assumed_strength();
            let (low, high) = (range.low, range.high);
            tell(
                "notice",
                &format!(
                    "This is the spread at a strength of {assumed}, not over all of {low}..{high}."
                ),
            );
        }
        let method = match self.method {
            Method::Forward => spread::Method::Forward,
            Method::Reverse => spread::Method::Reverse,
        };
        let spread = progress::sample(&loaded.graph, Phase::Estimating, async |sampler| {
            spread(&seeds, self.samples, method, loaded.setup.seed, sampler).await
        })?;
        let hits = spread.mean / loaded.graph.node_count() as f64 * self.samples as f64;
        if self.samples == 1 {
            tell("notice", "One sample says nothing of its own error.");
        } else if method == spread::Method::Reverse && hits < FEW_HITS {
            let advice = "so the estimate and its error are both rough. Draw more with --samples";
            tell("notice", &format!("Only {hits:.0} of the sets held a seed, {advice}."));
        }
        let text = format!(
            "{:.2} ± {:.2} people (one standard error), from {} samples in {:.2} s",
            spread.mean, spread.std_error, self.samples, spread.seconds
        );
        Ok(Report { json: json!(spread), text })
    }
}
