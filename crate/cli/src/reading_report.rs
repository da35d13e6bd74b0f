//! What the commands say of how the graph was read.

use crate::reading_input::flags_for;
use crate::report;
use seedwise::Network;
use seedwise::read::{self, Format, Layout, Options, Topic, Understanding};
use seedwise::text::isolated;
use serde_json::{Value, json};

/// A doubt of the reader, with the flags for each other reading.
pub struct Doubt {
    about: Topic,
    message: String,
    /// The flags, and how the edges are then read.
    alternatives: Vec<(String, String)>,
}

impl Doubt {
    pub fn of(doubt: &read::Doubt, given: &Options) -> Self {
        let ways = doubt.alternatives.iter();
        let alternatives =
            ways.map(|way| (flags_for(&way.options, given), way.description.clone())).collect();
        Self { about: doubt.about, message: doubt.message.clone(), alternatives }
    }

    pub fn tell(&self) {
        let ways = self.alternatives.iter();
        let ways: String = match self.about {
            // Most files have this doubt, so its three answers share a line.
            Topic::Direction => {
                let ways: Vec<_> = ways.map(|(flags, way)| format!("{flags} ({way})")).collect();
                format!("\n  Add one of {}", ways.join(", "))
            }
            _ => ways
                .map(|(flags, way)| format!("\n  To read the edges {way}, add {flags}"))
                .collect(),
        };
        report::tell("doubt", &format!("{}{ways}", self.message));
    }

    pub fn json(&self) -> Value {
        let ways = self
            .alternatives
            .iter()
            .map(|(flags, way)| json!({ "description": way, "flags": flags }));
        json!({ "about": self.about, "message": self.message, "alternatives": ways.collect::<Value>() })
    }
}

pub fn direction(network: &Network) -> &'static str {
    if network.is_directed() { "directed" } else { "undirected" }
}

pub fn in_one_line(network: &Network, understood: &Understanding, notices: usize) -> String {
    let (nodes, arcs) = (network.node_count(), network.arc_count());
    let roles = match understood.format {
        Format::EdgeList => format!(", {}", roles(understood)),
        _ => String::new(),
    };
    let more = match notices {
        0 => String::new(),
        1 => " `seedwise info` has 1 notice.".into(),
        _ => format!(" `seedwise info` has {notices} notices."),
    };
    format!(
        "{nodes} nodes and {arcs} arc{}, {}{roles}.{more}",
        if arcs == 1 { "" } else { "s" },
        direction(network)
    )
}

pub fn kind_of_file(understood: &Understanding) -> String {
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

pub fn roles(understood: &Understanding) -> String {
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
    let values = [
        ("author", understood.author),
        ("probability", understood.probability),
        ("weight", understood.weight),
    ];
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
