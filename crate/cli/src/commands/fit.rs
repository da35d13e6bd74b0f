//! `seedwise fit`.

use crate::graph_input::GraphInput;
use crate::names::{nodes_in_file, nodes_named};
use crate::report::{Report, facts, tell, tell_all};
use crate::strength_input::in_words;
use anyhow::{Context, Result};
use clap::Args;
use seedwise::text::to_two_digits;
use seedwise::{Estimate, Network, Node};
use serde_json::json;
use std::path::Path;

#[derive(Args)]
pub struct Fit {
    /// Who was paid or told first: a file of names, or names separated by commas
    #[arg(long, value_name = "LIST")]
    seeded: String,
    /// Who joined in the end, in the same form. It may list those who were seeded too
    #[arg(long, value_name = "LIST")]
    reached: String,
    #[command(flatten)]
    graph: GraphInput,
}

fn listed(list: &str, network: &Network) -> Result<Vec<Node>> {
    if list.is_empty() {
        Ok(Vec::new())
    } else if Path::new(list).exists() {
        nodes_in_file(network, Path::new(list))
    } else {
        nodes_named(network, &[list.to_owned()])
            .with_context(|| format!("there is no file {list}, so it was taken for names"))
    }
}

impl Fit {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let loaded = self.graph.load(seed)?;
        let network = &*loaded.scenario.network;
        if loaded.scenario.setup.strength.is_some() {
            tell("notice", "The strength that was given is not used: a fit finds its own.");
        }
        let (seeded, reached) = (listed(&self.seeded, network)?, listed(&self.reached, network)?);
        let fit =
            seedwise::fit(Network::clone(network), &loaded.scenario.setup, &seeded, &reached)?;
        tell_all(&fit.notices);
        let (expected, next) = (fit.expected_as_given, fit.next_range);
        let Estimate { low, high, .. } = fit.strength;
        let (strength, wins_over) = match (fit.is_at_least, fit.is_at_most) {
            (true, _) => (format!("at least {}", to_two_digits(low)), None),
            (_, true) => (format!("at most {}", to_two_digits(high)), None),
            _ => (in_words(fit.strength), Some(format!("about {:.2} others", fit.wins_over))),
        };
        let mut rows =
            vec![("seeded", fit.seeded.to_string()), ("others reached", fit.reached.to_string())];
        rows.extend((fit.unexplained > 0).then(|| ("  unexplained", fit.unexplained.to_string())));
        rows.push((
            "expected at a strength of 1",
            format!("{} to {}", expected.low, expected.high),
        ));
        rows.push(("strength", strength));
        rows.extend(wins_over.map(|others| ("each who joins wins over", others)));
        rows.push(("for the next campaign", format!("--strength {}..{}", next.low, next.high)));
        Ok(Report { json: json!(fit), text: facts(&rows) })
    }
}
