//! The PROBLEM arguments: targets, costs and accuracy.

use crate::graph_input::{GraphInput, Loaded};
use crate::{files, progress, report};
use anyhow::{Context, Result, bail, ensure};
use clap::{Args, ValueEnum};
use seedwise::{Axis, CostRule, Network, Picker, Problem, SeedSet, Setup, Target, Targets, read};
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
    /// Who can be paid: a table of names and fees. The paper's policies examine them in this order
    #[arg(long, value_name = "FILE", conflicts_with_all = ["top", "lambda", "cost", "pick"])]
    targets: Option<PathBuf>,
    /// Make the K most influential nodes the targets, with made-up costs that sum to just under
    /// the number of people whom they reach together
    #[arg(long, value_name = "K", allow_negative_numbers = true, conflicts_with_all = ["lambda", "pick"])]
    top: Option<u32>,
    /// Give every node a made-up cost, L on average, and let a fixed-set policy pick the targets
    #[arg(long, value_name = "L", allow_negative_numbers = true)]
    lambda: Option<f64>,
    /// One fee for every target. If nothing else names the targets, everyone is one
    #[arg(long, value_name = "MONEY", allow_negative_numbers = true, conflicts_with_all = ["lambda", "cost", "pick"])]
    fee: Option<f64>,
    /// How the made-up costs of --top or --lambda are shared among the nodes [default: degree]
    #[arg(long)]
    cost: Option<Cost>,
    /// The policy that picks the targets under --lambda [default: ndg]
    #[arg(long)]
    pick: Option<Pick>,
    /// What a person is worth, unless a table of people says otherwise. Listed costs and results
    /// are then in that money [default: 1]
    #[arg(long, value_name = "MONEY", allow_negative_numbers = true, help_heading = "Money")]
    value: Option<f64>,
    /// The most that may be paid in all
    #[arg(long, value_name = "MONEY", allow_negative_numbers = true, help_heading = "Money")]
    budget: Option<f64>,
    /// Pay no more than K people. If nothing names targets or fees, everyone is a target, for free
    #[arg(long, value_name = "K", allow_negative_numbers = true, help_heading = "Money")]
    at_most: Option<u32>,
    /// The most batches of payments. The result of each is seen before the next is chosen
    #[arg(long, value_name = "N", allow_negative_numbers = true, help_heading = "Money")]
    rounds: Option<u32>,
    /// The relative error at which HATP, HNTP and pooled stop sampling [default: 0.05]
    #[arg(long, value_name = "E", allow_negative_numbers = true, help_heading = "Accuracy")]
    epsilon: Option<f64>,
    /// The additive error, in people, at which those and AddATP stop sampling [default: 1]
    #[arg(long, value_name = "PEOPLE", allow_negative_numbers = true, help_heading = "Accuracy")]
    floor: Option<f64>,
    /// Let AddATP allow a larger additive error as its profit builds up
    #[arg(long, help_heading = "Accuracy")]
    dynamic_floor: bool,
    /// Turn off a scenario's dynamic floor
    #[arg(long, conflicts_with = "dynamic_floor", help_heading = "Accuracy")]
    no_dynamic_floor: bool,
    /// How many samples ADG, the planner, NSG and NDG draw. Under --lambda it also changes who is picked
    #[arg(long, value_name = "N", allow_negative_numbers = true, help_heading = "Accuracy")]
    samples: Option<u64>,
}

/// Warns whoever might act on fees that nobody asked for.
pub fn tell_of_invented_fees(setup: &Setup) {
    if setup.fee.is_none() && matches!(setup.targets, Targets::Top { .. } | Targets::Lambda { .. })
    {
        let message = "These fees are made up, by the rule of the paper's experiments. For real \
                       ones, use --targets FILE or --fee MONEY.";
        report::tell("notice", message);
    }
}

/// A plain list of names will do where everyone `has_one_fee`.
fn read_targets(path: &Path, network: &Network, has_one_fee: bool) -> Result<Vec<Target>> {
    let read = if has_one_fee { read::targets_at_one_fee } else { read::targets };
    let table = read(&files::read(path)?, network).with_context(|| path.display().to_string())?;
    report::tell_all(&table.notices);
    Ok(table.items)
}

impl ProblemInput {
    /// The files that a command on this problem reads.
    pub fn inputs<'a>(&'a self, graph: &'a GraphInput) -> Vec<&'a Path> {
        let paths = [Some(&graph.file), graph.nodes.as_ref(), self.targets.as_ref()];
        paths.into_iter().flatten().map(PathBuf::as_path).collect()
    }

    /// Sets the first value of a sweep that chooses its own targets.
    pub fn start_sweep(&mut self, axis: Axis, first: f64) -> Result<()> {
        let is_listed = self.targets.is_some();
        if axis == Axis::K {
            ensure!(
                !is_listed && self.lambda.is_none() && self.pick.is_none(),
                "--over k chooses its own targets: drop --targets, --lambda and --pick"
            );
            self.top = Some(first as u32);
        } else if axis == Axis::Lambda {
            ensure!(
                !is_listed && self.top.is_none(),
                "--over lambda chooses its own targets: drop --targets and --top"
            );
            self.lambda = Some(first);
        }
        Ok(())
    }

    /// With no word on targets, makes everyone a target for free, as many as the largest set has.
    pub fn admit(&self, sets: &[SeedSet], loaded: &mut Loaded) {
        let has_word =
            self.targets.is_some() || self.top.is_some() || self.lambda.or(self.fee).is_some();
        if !has_word && !loaded.has_targets {
            loaded.scenario.setup.admit(sets);
            loaded.has_targets = true;
        }
    }

    /// Applies the flags to the set-up of `loaded`, and chooses the targets.
    fn settle(&self, loaded: &mut Loaded) -> Result<Problem> {
        let (network, setup) = (&loaded.scenario.network, &mut loaded.scenario.setup);
        setup.targets = self.targets(network, loaded.has_targets.then_some(&setup.targets))?;
        // A flag that brings fees of its own replaces a scenario's one fee.
        let has_new_fees = self.targets.is_some() || self.lambda.is_some() || self.cost.is_some();
        setup.fee = self.fee.or(setup.fee.filter(|_| !has_new_fees));
        setup.at_most = self.at_most.or(setup.at_most);
        setup.value = self.value.or(setup.value);
        setup.budget = self.budget.or(setup.budget);
        setup.rounds = self.rounds.or(setup.rounds);
        let accuracy = &mut setup.accuracy;
        accuracy.epsilon = self.epsilon.unwrap_or(accuracy.epsilon);
        accuracy.floor = self.floor.unwrap_or(accuracy.floor);
        accuracy.dynamic_floor =
            self.dynamic_floor || accuracy.dynamic_floor && !self.no_dynamic_floor;
        accuracy.samples = self.samples.or(accuracy.samples);
        Ok(progress::shown(|| Problem::new(network.clone(), setup))?)
    }

    /// The same, with what the model made of the set-up.
    pub fn prepare_quietly(&self, loaded: &mut Loaded) -> Result<Problem> {
        let problem = self.settle(loaded)?;
        report::tell_all(&problem.model_notices());
        Ok(problem)
    }

    /// The same, with all that is to know before any policy runs.
    pub fn prepare(&self, loaded: &mut Loaded) -> Result<Problem> {
        let problem = self.settle(loaded)?;
        report::tell_all(&progress::shown(|| problem.cautions())?);
        Ok(problem)
    }

    /// What no flag says comes from `stored`, the targets of a scenario or a table of people.
    fn targets(&self, network: &Network, stored: Option<&Targets>) -> Result<Targets> {
        let (cost, pick) = match stored {
            Some(&Targets::Top { cost, .. }) => (cost, Picker::Ndg),
            Some(&Targets::Lambda { cost, pick, .. }) => (cost, pick),
            _ => (CostRule::Degree, Picker::Ndg),
        };
        let cost = self.cost.map_or(cost, |flag| match flag {
            Cost::Degree => CostRule::Degree,
            Cost::Uniform => CostRule::Uniform,
            Cost::Random => CostRule::Random,
        });
        let pick = self.pick.map_or(pick, |flag| match flag {
            Pick::Nsg => Picker::Nsg,
            Pick::Ndg => Picker::Ndg,
        });
        if self.top.is_some_and(|k| k as usize > network.node_count()) {
            report::tell("notice", "--top is past the number of nodes, so all are targets.");
        }
        Ok(match (&self.targets, self.top, self.lambda, stored) {
            (Some(path), ..) => Targets::Table(read_targets(path, network, self.fee.is_some())?),
            (_, Some(k), ..) => Targets::Top { k, cost },
            (.., Some(lambda), _) | (.., Some(&Targets::Lambda { lambda, .. })) => {
                Targets::Lambda { lambda, cost, pick }
            }
            _ if self.pick.is_some() => bail!("--pick goes with --lambda"),
            (.., Some(&Targets::Top { k, .. })) => Targets::Top { k, cost },
            _ if self.cost.is_some() => bail!("--cost goes with --top or --lambda"),
            (.., Some(table)) => table.clone(),
            (.., None) if self.fee.is_some() || self.at_most.is_some() => Targets::Everyone {},
            (.., None) => {
                bail!(
                    "say who the targets are, with --targets FILE, --fee MONEY, --at-most K, --top K or --lambda L"
                )
            }
        })
    }
}
