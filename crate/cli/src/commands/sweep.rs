//! `seedwise sweep`.

use super::compare::{Contest, describe};
use crate::finish::Finished;
use crate::graph_input::GraphInput;
use crate::problem_input::ProblemInput;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, counted_targets};
use crate::{partial, signals};
use anyhow::Result;
use clap::{Args, ValueEnum};
use seedwise::internal::activity::experiment::{
    Axis, Field, SweepPoint, Threads, sweep, usual_values,
};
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
    /// The most that may be paid in all
    Budget,
}

#[derive(Args)]
pub struct Sweep {
    /// The setting to vary
    #[arg(long, value_name = "SETTING")]
    over: Over,
    /// Its values [default: the paper's, or round budgets up to what a plan would spend]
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
    pub fn execute(mut self, seed: Option<u64>) -> Result<Finished> {
        let axis = match self.over {
            Over::K => Axis::K,
            Over::Epsilon => Axis::Epsilon,
            Over::Lambda => Axis::Lambda,
            Over::Samples => Axis::Samples,
            Over::Budget => Axis::Budget,
        };
        if let Some(&first) = self.values.first().or(axis.paper_values().first()) {
            self.problem.start_sweep(axis, first)?;
        }
        self.contest.check_outputs(self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        loaded.setup.true_strength = self.contest.true_strength.or(loaded.setup.true_strength);
        let problem = self.problem.prepare(&mut loaded)?;
        if self.values.is_empty() {
            self.values = progress::sample(&loaded.graph, Phase::Estimating, async |sampler| {
                usual_values(&problem, axis, sampler).await
            })?;
        }
        let values = &self.values[..];
        // The usual policies are those that suit the points, each of which has a budget.
        loaded.setup.budget = loaded.setup.budget.or((axis == Axis::Budget).then_some(values[0]));
        let (policies, worlds) = (&self.contest.policies(&loaded.setup), &self.contest.worlds);
        signals::defer_interrupts()?;
        let mut last = None;
        let result = progress::sample(&loaded.graph, Phase::Comparing, async |sampler| {
            // Every point is taken to cost what the first does.
            warn_if_slow(&problem, policies, worlds.saturating_mul(values.len() as u32), sampler)
                .await?;
            let on_update = &mut |so_far: &_| last = Some(Clone::clone(so_far));
            let contestants: Vec<_> = policies.iter().map(|&policy| policy.into()).collect();
            sweep(
                &problem,
                (axis, values),
                &mut Field::new(&contestants, *worlds),
                sampler,
                &Threads,
                on_update,
            )
            .await
        });
        let sweep = partial::whole_or_last(result, last)?;
        let name = axis.name();
        let section = |SweepPoint { value, targets, comparison, .. }: &SweepPoint| {
            format!(
                "{name} = {value}, {}\n{}\n",
                counted_targets(*targets as usize),
                describe(comparison)
            )
        };
        let mut text: String = sweep.points.iter().map(section).collect();
        if let Some(budget) = sweep.enough {
            text +=
                &format!("Past a budget of {budget}, more money adds little to {}.", policies[0]);
        }
        let report = Report { json: json!(sweep), text };
        let done = sweep.points.iter().map(|point| u64::from(point.comparison.worlds)).sum();
        let asked = values.len() as u64 * u64::from(*worlds);
        let report =
            partial::marked(report, done, if signals::is_interrupted() { asked } else { done });
        Ok(self.contest.export(report, &sweep_charts(&sweep), sweep_csv(&sweep)))
    }
}
