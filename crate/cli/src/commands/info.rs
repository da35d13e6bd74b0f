//! `seedwise info`.

use crate::graph_input::GraphInput;
use crate::report::{Report, facts};
use anyhow::Result;
use clap::Args;
use seedwise::read::{Format, Understanding};
use serde_json::json;

#[derive(Args)]
pub struct Info {
    #[command(flatten)]
    graph: GraphInput,
}

impl Info {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let loaded = self.graph.load(seed)?;
        let network = loaded.graph.network();
        let (nodes, arcs, directed) =
            (network.node_count(), network.arc_count(), network.is_directed());
        Ok(Report {
            json: json!({ "nodes": nodes, "arcs": arcs, "directed": directed, "notices": loaded.notices }),
            text: facts(&[
                ("nodes", nodes.to_string()),
                ("arcs", arcs.to_string()),
                ("direction", if directed { "directed" } else { "undirected" }.into()),
                ("read as", kind_of_file(&loaded.understood)),
                ("columns", roles(&loaded.understood)),
            ]),
        })
    }
}

fn kind_of_file(understood: &Understanding) -> String {
    let format = match understood.format {
        Format::Json => "node-link json".into(),
        format => json!(format).as_str().unwrap_or_default().replace('_', " "),
    };
    let separator = understood.separator.map(|mark| format!(", parted by {mark:?}"));
    let packing = if understood.gzip { ", gzip" } else { "" };
    format!("{format}{}, {}{packing}", separator.unwrap_or_default(), understood.encoding)
}

fn roles(understood: &Understanding) -> String {
    let name = |column: usize| match understood.columns[column].as_str() {
        "" => format!("column {}", column + 1),
        name => format!("\"{name}\""),
    };
    let probability =
        understood.probability.map(|c| format!(", with the probability in {}", name(c)));
    let (source, target) = (name(understood.source), name(understood.target));
    format!("from {source} to {target}{}", probability.unwrap_or_default())
}
