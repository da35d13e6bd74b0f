//! The GRAPH arguments: a file and how to read it.

use crate::reading_input::ReadingInput;
use crate::{files, report};
use anyhow::{Context, Result};
use clap::Args;
use seedwise::internal::files::open_file;
use seedwise::internal::model::graph::Graph;
use seedwise::internal::model::network::NetworkColumns;
use seedwise::internal::model::scenario::Scenario;
use seedwise::read::Understanding;
use seedwise::{Probability, Setup};
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Args)]
#[command(next_help_heading = "Graph")]
pub struct GraphInput {
    /// An edge list, Matrix Market, Pajek, GML, GraphML, GEXF or JSON file, gzipped or not, or a
    /// scenario, whose settings then stand unless a flag overrides them
    pub file: PathBuf,
    /// auto (the file's own, else wc), wc (1/in-degree), column, trivalency or a number
    #[arg(long, value_name = "RULE", value_parser = probability)]
    probability: Option<Probability>,
    #[command(flatten)]
    reading: ReadingInput,
}

pub struct Loaded {
    pub graph: Arc<Graph>,
    /// With the probability rule and seed filled in.
    pub setup: Setup,
    /// Whether `setup` came from the file, targets and all.
    pub is_scenario: bool,
    pub notices: Vec<String>,
    pub understood: Understanding,
    title: String,
    layout: Option<Vec<f32>>,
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
        let options = self.reading.options(self.probability)?;
        let opened =
            open_file(files::read(&self.file)?.into(), &options, &mut Understanding::default());
        let (reading, scenario) = opened.with_context(|| self.file.display().to_string())?;
        reading.notices.iter().for_each(|notice| report::tell("notice", notice));

        let is_scenario = scenario.is_some();
        let name = self.file.file_name().unwrap_or_default().to_string_lossy();
        let (title, mut setup, layout) = match scenario {
            Some(Scenario { title, setup, layout, .. }) => (title, setup, layout),
            None => (name.into(), Setup::default(), None),
        };
        setup.probability = self.probability.unwrap_or(setup.probability);
        // Forced arcs belong to one world, and another seed has other worlds.
        if let Some(seed) = seed.filter(|&seed| seed != setup.seed) {
            (setup.seed, setup.forced) = (seed, Vec::new());
        }
        let graph = Arc::new(Graph::new(Arc::new(reading.network), setup.probability, setup.seed)?);
        let (notices, understood) = (reading.notices, reading.understood);
        Ok(Loaded { graph, setup, is_scenario, notices, understood, title, layout })
    }
}

impl Loaded {
    /// The graph and the set-up as they now stand, at the start of the run.
    pub fn scenario(&self) -> Scenario {
        Scenario {
            title: self.title.clone(),
            network: NetworkColumns::of(self.graph.network()),
            setup: self.setup.clone(),
            layout: self.layout.clone(),
            step: 0,
        }
    }
}
