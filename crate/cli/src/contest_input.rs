//! The flags that `compare` and `sweep` share: who plays, in how many worlds, and what is written.

use crate::files;
use crate::finish::Finished;
use crate::graph_input::{GraphInput, Loaded};
use crate::policies::policy_help;
use crate::problem_input::ProblemInput;
use crate::report::{Report, tell};
use crate::seed_sets::{self, Source, files_among};
use anyhow::{Result, ensure};
use clap::Args;
use seedwise::{Axis, Contestant, Policy, Problem, SeedSet};
use seedwise_chart::{Chart, Theme, svg_stack};
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(Args)]
pub struct ContestInput {
    #[command(flatten)]
    graph: GraphInput,
    #[arg(
        long,
        value_name = "P,Q",
        value_delimiter = ',',
        help_heading = "Contest",
        help = policy_help("pooled,nsg,ndg,ars,all, led by planner,firstplan under --budget, --rounds or a range of strength; planner,firstplan,degree,pagerank under --at-most or with everyone a target; planner,nsg,degree,random in a sweep over at-most; none beside two seed sets or more", |_| true)
    )]
    policies: Vec<Policy>,
    #[arg(long, value_name = "[NAME=]LIST", help_heading = "Contest", help = format!("{}. Give it several times, or as --seed-set class/*.txt", seed_sets::HELP))]
    seed_set: Vec<String>,
    /// What a shell's pattern adds after the first file of a --seed-set.
    #[arg(hide = true, requires = "seed_set")]
    more_seed_sets: Vec<String>,
    /// How many worlds to simulate. A world is one draw of luck on every tie
    #[arg(long, value_name = "N", default_value_t = 20, help_heading = "Contest")]
    pub worlds: u32,
    /// Give every world this strength, and tell no policy
    #[arg(long, value_name = "S", allow_negative_numbers = true, help_heading = "Contest")]
    true_strength: Option<f64>,
    /// Draw the charts to this SVG file
    #[arg(long, value_name = "FILE", help_heading = "Files to write")]
    plot: Option<PathBuf>,
    /// Write each contestant's profit in each world to this CSV file
    #[arg(long, value_name = "FILE", help_heading = "Files to write")]
    csv: Option<PathBuf>,
    #[command(flatten)]
    pub problem: ProblemInput,
}

/// A problem, and who plays it.
pub struct Contest {
    pub problem: Problem,
    sets: Vec<SeedSet>,
    pub policies: Vec<Policy>,
    /// The name of each set that does not play, and why.
    refused: Vec<(String, anyhow::Error)>,
}

impl ContestInput {
    /// `swept` is the setting that a sweep varies. `other_output` is one more file to be written.
    pub fn prepare(
        &self,
        seed: Option<u64>,
        swept: Option<Axis>,
        other_output: &Option<PathBuf>,
    ) -> Result<Contest> {
        self.check_outputs(other_output)?;
        let mut loaded = self.graph.load(seed)?;
        let setup = &mut loaded.scenario.setup;
        setup.true_strength = self.true_strength.or(setup.true_strength);
        let mut refused = Vec::new();
        let read = self.read_sets(&loaded, &mut refused);
        let sets: Vec<_> = read.iter().map(|(_, set)| set.clone()).collect();
        if sets.is_empty() && !refused.is_empty() {
            return Err(all_refused(refused));
        }
        if !sets.is_empty() || swept == Some(Axis::AtMost) {
            self.problem.admit(&sets, &mut loaded);
        }
        // A sweep's usual values go as far as the longest set.
        loaded.scenario.setup.seed_sets = sets;
        let problem = self.problem.prepare(&mut loaded)?;

        // Under a sweep over a limit, a set gives only its first names, so that limit refuses none.
        let lifted = swept.map(|axis| problem.without_limit(axis));
        let (judge, mut sets) = (lifted.as_ref().unwrap_or(&problem), Vec::new());
        for (source, set) in read {
            match source.map_or_else(|| Ok(judge.check(&set)?), |source| source.check(&set, judge))
            {
                Ok(()) => sets.push(set),
                Err(error) => refused.push((set.name, error)),
            }
        }
        if sets.is_empty() && !refused.is_empty() && self.flags().next().is_some() {
            return Err(all_refused(refused));
        }
        refused.iter().for_each(|(_, error)| tell("left out", &format!("{error:#}")));
        let policies = match &self.policies[..] {
            [] if self.flags().count() > 1 => Vec::new(),
            [] => match swept {
                Some(axis) => axis.usual_policies(problem.setup()),
                None => problem.setup().usual_policies(),
            },
            listed => listed.to_vec(),
        };
        for set in &mut sets {
            if policies.iter().any(|policy| policy.name() == set.name) {
                set.name += " (set)";
            }
        }
        Ok(Contest { problem, sets, policies, refused })
    }

    fn flags(&self) -> impl Iterator<Item = &String> {
        self.seed_set.iter().chain(&self.more_seed_sets)
    }

    /// The sets of the flags, or else those of a scenario.
    fn read_sets(
        &self,
        loaded: &Loaded,
        refused: &mut Vec<(String, anyhow::Error)>,
    ) -> Vec<(Option<Source<'_>>, SeedSet)> {
        let network = &*loaded.scenario.network;
        let sources: Vec<_> = self.flags().map(|flag| Source::of(flag, Some(network))).collect();
        if sources.is_empty() {
            return loaded.scenario.setup.seed_sets.iter().map(|set| (None, set.clone())).collect();
        }
        let names: Vec<_> = sources.iter().map(Source::name).collect();
        let mut sets = Vec::new();
        for (source, name) in sources.into_iter().zip(&names) {
            // Each student's folder may hold a file of the same name.
            let is_shared = names.iter().filter(|other| *other == name).count() > 1;
            let name = if is_shared && source.is_named_for_file() { source.list() } else { name };
            match source.read(network) {
                Ok(set) => sets.push((Some(source), SeedSet::new(name, set.seeds))),
                Err(error) => refused.push((name.to_owned(), error)),
            }
        }
        sets
    }

    fn check_outputs(&self, other: &Option<PathBuf>) -> Result<()> {
        let is_picture = |path: &PathBuf| {
            let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
            ["png", "jpg", "jpeg", "pdf"].iter().any(|other| ending == *other)
        };
        ensure!(
            !self.plot.as_ref().is_some_and(is_picture),
            "--plot writes SVG: end its name in .svg"
        );
        let mut inputs = self.problem.inputs(&self.graph);
        inputs.extend(files_among(self.flags()));
        files::check_outputs(&[&self.plot, &self.csv, other], &inputs)
    }

    pub fn export(
        &self,
        report: Report,
        charts: impl FnOnce() -> Vec<Chart>,
        csv: impl FnOnce() -> String,
    ) -> Finished {
        let svg = || {
            let charts = charts();
            let rows = charts.iter().flat_map(|chart| &chart.y.categories).map(Vec::len).max();
            let height = (120 + 20 * rows.unwrap_or(0) as u32).max(440);
            Ok(svg_stack(&charts, &Theme::default(), 760, height))
        };
        Finished::from(report).with(&self.plot, svg).with(&self.csv, || Ok(csv()))
    }
}

fn all_refused(mut refused: Vec<(String, anyhow::Error)>) -> anyhow::Error {
    let (_, last) = refused.pop().expect("there is a refusal");
    refused.iter().for_each(|(_, error)| tell("error", &format!("{error:#}")));
    last
}

impl Contest {
    /// The seed sets, and then the policies.
    pub fn contestants(&self) -> impl Iterator<Item = Contestant<'static>> {
        let sets = self.sets.iter().cloned().map(Contestant::from);
        sets.chain(self.policies.iter().map(|&policy| policy.into()))
    }

    /// Adds the sets that were left out to a result's JSON.
    pub fn with_refusals(&self, mut json: Value) -> Value {
        let row = |(name, error): &(_, _)| json!({ "policy": name, "cause": format!("{error:#}") });
        json["refused"] = self.refused.iter().map(row).collect();
        json
    }
}
