//! The PROBLEM arguments: targets, costs and accuracy.

use crate::graph_input::{GraphInput, Loaded};
use crate::{files, progress, report};
use anyhow::{Context, Result, bail};
use clap::{Args, ValueEnum};
use seedwise::internal::{Stage, overview, prepare};
use seedwise::{CostRule, Network, Picker, Problem, Target, Targets, read};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, ValueEnum)]
enum Cost {
    Degree,
    Uniform,
    Random,
}

#[derive(Clone, Copy, ValueEnum)]
enum Pick {
    Nsg,
    Ndg,
}

#[derive(Args, Clone)]
#[command(next_help_heading = "Targets and costs")]
pub struct ProblemInput {
    /// Rows of node,cost in the order of examination
    #[arg(long, value_name = "FILE", conflicts_with_all = ["top", "lambda", "cost", "pick"])]
    targets: Option<PathBuf>,
    /// The K most influential nodes, with costs that sum to a lower bound on their spread
    #[arg(long, value_name = "K", allow_negative_numbers = true, conflicts_with_all = ["lambda", "pick"])]
    pub top: Option<u32>,
    /// Give every node a cost, L on average, and pick the targets among them
    #[arg(long, value_name = "L", allow_negative_numbers = true)]
    pub lambda: Option<f64>,
    /// How costs are shared out [default: degree]
    #[arg(long)]
    cost: Option<Cost>,
    /// Who picks the targets under --lambda [default: ndg]
    #[arg(long)]
    pick: Option<Pick>,
    /// The relative error at which sampling stops [default: 0.05]
    #[arg(long, value_name = "E", allow_negative_numbers = true, help_heading = "Accuracy")]
    epsilon: Option<f64>,
    /// The additive error, in people, at which sampling stops [default: 1]
    #[arg(long, value_name = "PEOPLE", allow_negative_numbers = true, help_heading = "Accuracy")]
    floor: Option<f64>,
    /// Let AddATP raise its floor as profit builds up
    #[arg(long, help_heading = "Accuracy")]
    dynamic_floor: bool,
    /// The sample size of NSG, NDG and simulated ADG
    #[arg(long, value_name = "N", allow_negative_numbers = true, help_heading = "Accuracy")]
    samples: Option<u64>,
}

fn read_targets(path: &Path, network: &Network) -> Result<Vec<Target>> {
    let table = read::targets(&files::read(path)?, network);
    let table = table.with_context(|| path.display().to_string())?;
    table.notices.iter().for_each(|notice| report::tell("notice", notice));
    Ok(table.items)
}

impl ProblemInput {
    /// The files that a command on this problem reads.
    pub fn inputs<'a>(&'a self, graph: &'a GraphInput) -> [Option<&'a Path>; 2] {
        [Some(&graph.file), self.targets.as_deref()]
    }

    /// Applies the flags to `loaded.setup`, and chooses the targets.
    pub fn prepare_quietly(&self, loaded: &mut Loaded) -> Result<Problem> {
        let Loaded { graph, setup, is_scenario, .. } = loaded;
        match self.targets(graph.network())? {
            Some(targets) => setup.targets = targets,
            None if *is_scenario => {}
            None => bail!("say who the targets are, with --targets FILE, --top K or --lambda L"),
        }
        let accuracy = &mut setup.accuracy;
        accuracy.epsilon = self.epsilon.unwrap_or(accuracy.epsilon);
        accuracy.floor = self.floor.unwrap_or(accuracy.floor);
        accuracy.dynamic_floor |= self.dynamic_floor;
        accuracy.samples = self.samples.or(accuracy.samples);
        Ok(progress::sample(graph, Stage::Targets, async |sampler| {
            prepare(graph, setup, sampler).await
        })?)
    }

    /// The same, with a notice if the bound's premise fails.
    pub fn prepare(&self, loaded: &mut Loaded) -> Result<Problem> {
        let problem = self.prepare_quietly(loaded)?;
        let overview = progress::sample(&loaded.graph, Stage::Estimating, async |sampler| {
            overview(&problem, sampler).await
        })?;
        if problem.targets().is_empty() {
            report::tell("notice", "There are no targets, so every policy earns 0.");
        } else if !overview.premise_holds {
            let message = format!(
                "Seeding every target loses {:.2} on average, so the premise of double greedy's \
                 bound fails. The policies still run.",
                -overview.profit_of_all_targets
            );
            report::tell("notice", &message);
        }
        Ok(problem)
    }

    fn targets(&self, network: &Network) -> Result<Option<Targets>> {
        let cost = match self.cost {
            None | Some(Cost::Degree) => CostRule::Degree,
            Some(Cost::Uniform) => CostRule::Uniform,
            Some(Cost::Random) => CostRule::Random,
        };
        let pick = if matches!(self.pick, Some(Pick::Nsg)) { Picker::Nsg } else { Picker::Ndg };
        Ok(Some(match (&self.targets, self.top, self.lambda) {
            (Some(path), ..) => Targets::Table(read_targets(path, network)?),
            (_, Some(k), _) => Targets::Top { k, cost },
            (.., Some(lambda)) => Targets::Lambda { lambda, cost, pick },
            _ if self.cost.is_some() || self.pick.is_some() => {
                bail!("--cost and --pick go with --top or --lambda")
            }
            _ => return Ok(None),
        }))
    }
}
