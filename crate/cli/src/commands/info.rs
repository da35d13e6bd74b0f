//! `seedwise info`.

use crate::graph_input::GraphInput;
use crate::report::{Report, facts};
use anyhow::Result;
use clap::Args;
use seedwise::internal::model::network::isolated;
use seedwise::read::{Format, Layout, Understanding};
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
    let format = match (understood.format, understood.layout) {
        (Format::Json, _) => "node-link json".into(),
        (_, Layout::Lists) => "lists of names".into(),
        (_, Layout::Matrix) => "matrix".into(),
        (format, _) => json!(format).as_str().unwrap_or_default().replace('_', " "),
    };
    let parts = [
        Some(format),
        understood.sheet.as_ref().map(|name| format!("in \"{}\"", isolated(name))),
        understood.separator.map(|mark| format!("parted by {mark:?}")),
        Some(understood.encoding.clone()).filter(|name| !name.is_empty()),
        understood.gzip.then(|| "gzip".into()),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(", ")
}

fn roles(understood: &Understanding) -> String {
    let name = |column: usize| match understood.columns.get(column).map_or("", String::as_str) {
        "" => format!("column {}", column + 1),
        name => format!("\"{}\"", isolated(name)),
    };
    let targets: Vec<_> = understood.targets.iter().map(|&column| name(column)).collect();
    let mut ends = match understood.layout {
        Layout::Matrix => ["rows".into(), "columns".into()],
        _ => [name(understood.source), targets.join(", ")],
    };
    if understood.reversed {
        ends.reverse();
    }
    let values = [("probability", understood.probability), ("weight", understood.weight)];
    let told = |(role, column): (&str, Option<usize>)| {
        Some(format!(", with the {role} in {}", name(column?)))
    };
    format!(
        "from {} to {}{}",
        ends[0],
        ends[1],
        values.into_iter().filter_map(told).collect::<String>()
    )
}
