//! The GRAPH arguments: a file and how to read it.

use crate::reading_input::{ReadingInput, flags_for};
use crate::{files, report, strength_input};
use anyhow::{Context, Result, anyhow};
use clap::Args;
use seedwise::internal::files::open_file;
use seedwise::internal::model::graph::Graph;
use seedwise::internal::model::network::NetworkColumns;
use seedwise::internal::model::scenario::Scenario;
use seedwise::read::{self, FileKind, Understanding};
use seedwise::{Probability, Setup, Strength};
use std::path::PathBuf;
use std::sync::Arc;

#[derive(Args)]
#[command(next_help_heading = "Graph")]
pub struct GraphInput {
    /// A table, workbook, Matrix Market, Pajek, GML, GraphML, GEXF or JSON file, packed or not, or a
    /// scenario, whose settings then stand unless a flag overrides them
    pub file: PathBuf,
    /// A table of people, with the columns id and any of label, cost, worth and active
    #[arg(long, value_name = "FILE")]
    pub nodes: Option<PathBuf>,
    /// auto (the file's own, else wc), wc (1/in-degree), column, share (of the weight into a node),
    /// tries:P (weight w is w tries of chance P), trivalency or a number
    #[arg(long, value_name = "RULE", value_parser = probability)]
    probability: Option<Probability>,
    #[arg(long, value_name = "S", allow_hyphen_values = true, value_parser = strength_input::strength, help = format!("{} [default: 1]", strength_input::HELP))]
    strength: Option<Strength>,
    #[command(flatten)]
    reading: ReadingInput,
}

pub struct Loaded {
    pub graph: Arc<Graph>,
    /// With the probability rule and seed filled in.
    pub setup: Setup,
    /// Whether the targets in `setup` came from a scenario or a table of people.
    pub has_targets: bool,
    pub notices: Vec<String>,
    pub understood: Understanding,
    title: String,
    layout: Option<Vec<f32>>,
}

fn probability(text: &str) -> Result<Probability, String> {
    let chance = |text: &str| text.parse().ok().filter(|p| (0.0..=1.0).contains(p));
    Ok(match text {
        "auto" => Probability::Auto,
        "wc" => Probability::Wc,
        "column" => Probability::Column,
        "trivalency" => Probability::Trivalency,
        "share" => Probability::Share,
        _ => match text.strip_prefix("tries:") {
            Some(rest) => {
                Probability::Tries(chance(rest).ok_or("the P of tries:P is a number from 0 to 1")?)
            }
            None => Probability::Constant(chance(text).ok_or(
                "use auto, wc, column, share, tries:P, trivalency or a number from 0 to 1",
            )?),
        },
    })
}

/// The flags that would get a refused file read.
fn advice(understood: &Understanding) -> String {
    if matches!(understood.kind, FileKind::People | FileKind::Targets) {
        return ".\nA table of people goes with --nodes, and one of costs with --targets".into();
    }
    let lines = understood.alternatives.iter().map(|way| format!("\n  {}", flags_for(way)));
    let lines: String = lines.collect();
    if lines.is_empty() { lines } else { format!(". Choose with one of these:{lines}") }
}

impl GraphInput {
    pub fn load(&self, seed: Option<u64>) -> Result<Loaded> {
        let options = self.reading.options(self.probability)?;
        let mut understood = Understanding::default();
        let opened = open_file(files::read(&self.file)?.into(), &options, &mut understood);
        let opened = opened.map_err(|error| anyhow!("{error}{}", advice(&understood)));
        let (mut reading, scenario) = opened.with_context(|| self.file.display().to_string())?;
        if let Some(path) = &self.nodes {
            let joined = read::with_people(reading, &files::read(path)?);
            reading = joined.with_context(|| path.display().to_string())?;
        }
        let uses_weights =
            matches!(self.probability, Some(Probability::Share | Probability::Tries(_)));
        if uses_weights && reading.network.weights().is_none() {
            reading.notices.push("The graph has no weights, so every arc weighs 1.".into());
        }
        reading.notices.iter().for_each(|notice| report::tell("notice", notice));

        let has_targets = scenario.is_some() || reading.people.targets.is_some();
        let name = self.file.file_name().unwrap_or_default().to_string_lossy();
        let (title, mut setup, layout) = match scenario {
            Some(Scenario { title, setup, layout, .. }) => (title, setup, layout),
            None => (name.into(), Setup::default(), None),
        };
        reading.people.apply_to(&mut setup);
        // A table of people may have added some, and turned arcs keep no luck.
        let layout = layout.filter(|layout| layout.len() == 2 * reading.network.node_count());
        if options.reverse {
            setup.forced.clear();
        }
        setup.probability = self.probability.unwrap_or(setup.probability);
        setup.strength = self.strength.or(setup.strength);
        // Forced arcs belong to one world, and another seed has other worlds.
        if let Some(seed) = seed.filter(|&seed| seed != setup.seed) {
            (setup.seed, setup.forced) = (seed, Vec::new());
        }
        let graph = Arc::new(Graph::for_setup(Arc::new(reading.network), &setup)?);
        let (notices, understood) = (reading.notices, reading.understood);
        Ok(Loaded { graph, setup, has_targets, notices, understood, title, layout })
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
