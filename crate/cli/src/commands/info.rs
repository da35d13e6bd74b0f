//! `seedwise info`.

use crate::graph_input::GraphInput;
use crate::report::{Report, facts};
use anyhow::Result;
use clap::Args;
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
            ]),
        })
    }
}
