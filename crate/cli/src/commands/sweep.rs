//! `seedwise sweep`.

use super::compare::{Contest, describe};
use crate::graph_input::GraphInput;
use crate::problem_input::ProblemInput;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, counted_targets};
use crate::{partial, signals};
use anyhow::Result;
use clap::{Args, ValueEnum};
use seedwise::internal::activity::experiment::{Axis, SweepPoint, Threads, sweep};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::files::write::sweep_csv;
use seedwise_chart::sweep_charts;
use serde_json::json;

#[derive(Clone, Copy, ValueEnum)]
enum Over {
    /// The number of targets
    K,
    /// The relative error
    Epsilon,
    /// The mean cost of a node
    Lambda,
    /// The sample size of NSG and NDG, as a multiple of the usual one
    Samples,
}

#[derive(Args)]
pub struct Sweep {
    /// The setting to vary
    #[arg(long, value_name = "SETTING")]
    over: Over,
    /// Its values [default: the paper's]
    #[arg(long, value_name = "A,B", value_delimiter = ',')]
    values: Vec<f64>,
    #[command(flatten)]
    contest: Contest,
    #[command(flatten)]
    graph: GraphInput,
    #[command(flatten)]
    problem: ProblemInput,
}

impl Sweep {
    pub fn execute(mut self, seed: Option<u64>) -> Result<Report> {
        let axis = match self.over {
            Over::K => Axis::K,
            Over::Epsilon => Axis::Epsilon,
            Over::Lambda => Axis::Lambda,
            Over::Samples => Axis::Samples,
        };
        let values = if self.values.is_empty() { axis.paper_values() } else { &self.values };
        self.problem.start_sweep(axis, values[0])?;
        self.contest.check_outputs(self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        let problem = self.problem.prepare(&mut loaded)?;
        let (policies, worlds) = (&self.contest.policies(&loaded.setup), &self.contest.worlds);
        signals::defer_interrupts()?;
        let mut last = None;
        let result = progress::sample(&loaded.graph, Phase::Comparing, async |sampler| {
            // Every point is taken to cost what the first does.
            warn_if_slow(&problem, policies, worlds.saturating_mul(values.len() as u32), sampler)
                .await?;
            let on_update = &mut |so_far: &_| last = Some(Clone::clone(so_far));
            sweep(&problem, (axis, values), policies, *worlds, sampler, &Threads, on_update).await
        });
        let sweep = partial::whole_or_last(result, last)?;
        let writing = self.contest.export(&sweep_charts(&sweep), sweep_csv(&sweep));
        let name = axis.name();
        let section = |SweepPoint { value, targets, comparison }: &SweepPoint| {
            format!(
                "{name} = {value}, {}\n{}\n",
                counted_targets(*targets as usize),
                describe(comparison)
            )
        };
        let report =
            Report { json: json!(sweep), text: sweep.points.iter().map(section).collect() };
        let done = sweep.points.iter().map(|point| u64::from(point.comparison.worlds)).sum();
        partial::marked(report, done, values.len() as u64 * u64::from(*worlds)).after(writing)
    }
}
