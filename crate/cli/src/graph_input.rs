//! The GRAPH arguments: a file and how to read it.

use crate::reading_input::{ReadingInput, flags_for};
use crate::reading_report::{self, Doubt};
use crate::{files, report, strength_input};
use anyhow::{Context, Result, anyhow};
use clap::Args;
use seedwise::read::{self, FileKind, Options, Understanding};
use seedwise::{Model, Network, Probability, Problem, Scenario, Setup, Strength, Targets};
use std::path::PathBuf;
use std::sync::Arc;

const NO_WEIGHTS: &str = "The graph has no weights, so every arc weighs 1.";

#[derive(Args)]
#[command(next_help_heading = "Graph")]
pub struct GraphInput {
    /// The network: a table or workbook of ties, or a Matrix Market, Pajek, GML, GraphML, GEXF or
    /// JSON file, zipped or not. A saved scenario also brings its settings, which flags override
    pub file: PathBuf,
    /// A table with a row for each person: the column id, and any of label, cost, worth and active
    #[arg(long, value_name = "FILE")]
    pub nodes: Option<PathBuf>,
    /// The chance that word passes along a tie: a number from 0 to 1, column (from the file), wc (1 over
    /// the number of ties into the listener), share (the tie's share of the weight into the listener),
    /// tries:P (a tie of weight w is w tries of chance P), trivalency (0.1, 0.01 or 0.001 at random), or
    /// auto, which is column if the file has one and else wc
    #[arg(long, value_name = "RULE", value_parser = probability)]
    probability: Option<Probability>,
    #[arg(long, value_name = "S", allow_hyphen_values = true, value_parser = strength_input::strength, help = format!("{} [default: 1]", strength_input::HELP))]
    strength: Option<Strength>,
    /// How word spreads: cascade (or ic), where each tie is one try with its probability, or threshold
    /// (or lt), where a person joins once enough of the weight into them has [default: cascade]
    #[arg(long, value_name = "MODEL")]
    model: Option<Model>,
    /// Under --model threshold, everyone joins once this share of their weight has joined, from above
    /// 0 up to 1. No policy is told
    #[arg(long, value_name = "Q", allow_negative_numbers = true)]
    true_threshold: Option<f64>,
    #[command(flatten)]
    reading: ReadingInput,
}

pub struct Loaded {
    /// At its start, with the probability rule and seed filled in.
    pub scenario: Scenario,
    /// Whether the set-up's targets came from a scenario or a table of people.
    pub has_targets: bool,
    pub notices: Vec<String>,
    pub doubts: Vec<Doubt>,
    pub understood: Understanding,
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
fn advice(understood: &Understanding, given: &Options) -> String {
    let lines =
        understood.alternatives.iter().map(|way| format!("\n  {}", flags_for(&way.options, given)));
    let lines: String = lines.collect();
    match understood.kind {
        FileKind::People | FileKind::Targets => {
            let offer = if lines.is_empty() { "" } else { ". If it lists ties, try one of these:" };
            format!(
                ".\nA table of people goes with --nodes, and one of costs with --targets{offer}{lines}"
            )
        }
        _ if lines.is_empty() => lines,
        _ => format!(". Choose with one of these:{lines}"),
    }
}

impl GraphInput {
    /// Reads the graph, and tells in one line how, and then what is in doubt.
    pub fn load(&self, seed: Option<u64>) -> Result<Loaded> {
        let loaded = self.load_in_silence(seed)?;
        let (network, notices) = (&loaded.scenario.network, loaded.notices.len());
        report::tell("read", &reading_report::in_one_line(network, &loaded.understood, notices));
        loaded.doubts.iter().for_each(Doubt::tell);
        if self.lacks_weights(network) {
            report::tell("notice", NO_WEIGHTS);
        }
        Ok(loaded)
    }

    fn lacks_weights(&self, network: &Network) -> bool {
        matches!(self.probability, Some(Probability::Share | Probability::Tries(_)))
            && network.weights().is_none()
    }

    pub fn load_in_silence(&self, seed: Option<u64>) -> Result<Loaded> {
        let options = self.reading.options(self.probability)?;
        let mut understood = Understanding::default();
        let name = self.file.file_name().unwrap_or_default().to_string_lossy();
        let opened = seedwise::open(&name, files::read(&self.file)?, &options, &mut understood);
        let opened = opened.map_err(|error| anyhow!("{error}{}", advice(&understood, &options)));
        let (mut reading, scenario) = opened.with_context(|| self.file.display().to_string())?;
        if let Some(path) = &self.nodes {
            let joined = read::with_people(reading, &files::read(path)?);
            reading = joined.with_context(|| path.display().to_string())?;
        }
        reading.notices.extend(self.lacks_weights(&reading.network).then(|| NO_WEIGHTS.into()));
        let doubts = reading.doubts.iter().map(|doubt| Doubt::of(doubt, &options)).collect();

        let has_targets = scenario.is_some() || reading.people.targets.is_some();
        let network = Arc::new(reading.network);
        let mut scenario =
            scenario.unwrap_or_else(|| Scenario::new(name, network.clone(), Setup::default()));
        let setup = &mut scenario.setup;
        reading.people.apply_to(setup);
        // A table of people may have added some, and turned arcs keep no luck.
        scenario.layout.take_if(|layout| layout.len() != 2 * network.node_count());
        if options.reverse {
            setup.forced.clear();
        }
        setup.probability = self.probability.unwrap_or(setup.probability);
        setup.strength = self.strength.or(setup.strength);
        setup.model = self.model.unwrap_or(setup.model);
        // A scenario's threshold for all goes with its model.
        let is_left_behind = self.model == Some(Model::Cascade);
        setup.true_threshold =
            self.true_threshold.or(setup.true_threshold.filter(|_| !is_left_behind));
        // Forced arcs belong to one world, and another seed has other worlds.
        if let Some(seed) = seed.filter(|&seed| seed != setup.seed) {
            (setup.seed, setup.forced) = (seed, Vec::new());
        }
        // A rule that does not suit the file is refused by every command, `info` included.
        network.probabilities(setup)?;
        (scenario.network, scenario.step) = (network, 0);
        let (notices, understood) = (reading.notices, reading.understood);
        Ok(Loaded { scenario, has_targets, notices, doubts, understood })
    }
}

impl Loaded {
    /// For work that needs the probabilities, and no targets.
    pub fn without_targets(&self) -> Result<Problem> {
        let mut setup = self.scenario.setup.clone();
        setup.targets = Targets::Table(Vec::new());
        Ok(Problem::new(self.scenario.network.clone(), &setup)?)
    }
}
