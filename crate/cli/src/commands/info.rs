//! `seedwise info`.

use crate::graph_input::GraphInput;
use crate::reading_report::{Doubt, direction, kind_of_file, roles};
use crate::report::{Report, facts, tell_all};
use anyhow::Result;
use clap::Args;
use seedwise::read::TieKind;
use seedwise::text::isolated;
use serde_json::{Value, json};

#[derive(Args)]
pub struct Info {
    #[command(flatten)]
    graph: GraphInput,
}

impl Info {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let loaded = self.graph.load_in_silence(seed)?;
        tell_all(&loaded.notices);
        loaded.doubts.iter().for_each(Doubt::tell);
        let (network, understood) = (&*loaded.scenario.network, &loaded.understood);
        let (nodes, arcs) = (network.node_count(), network.arc_count());
        let mut rows = vec![
            ("nodes", nodes.to_string()),
            ("arcs", arcs.to_string()),
            ("direction", direction(network).into()),
            ("read as", kind_of_file(understood)),
            ("columns", roles(understood)),
        ];
        let kinds: Vec<_> = understood.kinds.iter().map(kind_in_words).collect();
        rows.extend((!kinds.is_empty()).then(|| ("kinds of tie", kinds.join(", "))));
        let json = json!({
            "nodes": nodes,
            "arcs": arcs,
            "directed": network.is_directed(),
            "kinds": understood.kinds,
            "doubts": loaded.doubts.iter().map(Doubt::json).collect::<Value>(),
            "notices": loaded.notices,
        });
        Ok(Report { json, text: facts(&rows) })
    }
}

fn kind_in_words(TieKind { name, count, is_counted, .. }: &TieKind) -> String {
    format!("{} ({count}{})", isolated(name), if *is_counted { "" } else { ", left out" })
}
