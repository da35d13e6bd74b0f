//! `seedwise compare`.

use crate::finish::Finished;
use crate::graph_input::GraphInput;
use crate::policies::policy_help;
use crate::problem_input::ProblemInput;
use crate::progress::warn_if_slow;
use crate::report::{Report, table, targets_json};
use crate::{files, partial, progress, signals};
use anyhow::{Result, ensure};
use clap::Args;
use seedwise::internal::activity::experiment::{Field, Threads, compare_field};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::files::write::comparison_csv;
use seedwise::internal::simulate::problem::usual_policies;
use seedwise::{Comparison, ContestantId, Difference, Policy, PolicyResult, Setup};
use seedwise_chart::{Chart, Theme, comparison_charts, svg_stack};
use serde_json::json;
use std::path::{Path, PathBuf};

/// The flags that `compare` and `sweep` share.
#[derive(Args)]
pub struct Contest {
    #[arg(
        long,
        value_name = "P,Q",
        value_delimiter = ',',
        help = policy_help("pooled,nsg,ndg,ars,all, led by planner,firstplan under --budget, --rounds or a range of strength; planner,firstplan,degree,pagerank under --at-most or with everyone a target", |_| true)
    )]
    policies: Vec<Policy>,
    /// How many worlds to simulate. A world is one draw of luck on every tie
    #[arg(long, value_name = "N", default_value_t = 20)]
    pub worlds: u32,
    /// Give every world this strength, and tell no policy
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    pub true_strength: Option<f64>,
    /// Draw the charts to this SVG file
    #[arg(long, value_name = "FILE")]
    plot: Option<PathBuf>,
    /// Write each policy's profit in each world to this CSV file
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
}

impl Contest {
    pub fn policies(&self, setup: &Setup) -> Vec<Policy> {
        if self.policies.is_empty() { usual_policies(setup) } else { self.policies.clone() }
    }

    pub fn check_outputs(&self, inputs: [Option<&Path>; 3]) -> Result<()> {
        let is_picture = |path: &PathBuf| {
            let ending = path.extension().unwrap_or_default().to_ascii_lowercase();
            ["png", "jpg", "jpeg", "pdf"].iter().any(|other| ending == *other)
        };
        ensure!(
            !self.plot.as_ref().is_some_and(is_picture),
            "--plot writes SVG: end its name in .svg"
        );
        files::check_outputs(&[&self.plot, &self.csv], inputs)
    }

    pub fn export(&self, report: Report, charts: &[Chart], csv: String) -> Finished {
        let svg = || Ok(svg_stack(charts, &Theme::default(), 760, 440));
        Finished::from(report).with(&self.plot, svg).with(&self.csv, || Ok(csv))
    }
}

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    contest: Contest,
    #[command(flatten)]
    graph: GraphInput,
    #[command(flatten)]
    problem: ProblemInput,
}

impl Compare {
    pub fn execute(self, seed: Option<u64>) -> Result<Finished> {
        self.contest.check_outputs(self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        loaded.setup.true_strength = self.contest.true_strength.or(loaded.setup.true_strength);
        let problem = self.problem.prepare(&mut loaded)?;
        let (policies, worlds) = (&self.contest.policies(&loaded.setup), &self.contest.worlds);
        signals::defer_interrupts()?;
        let mut last = None;
        let result = progress::sample(&loaded.graph, Phase::Comparing, async |sampler| {
            warn_if_slow(&problem, policies, *worlds, sampler).await?;
            let contestants: Vec<_> = policies.iter().map(|&policy| policy.into()).collect();
            compare_field(
                &problem,
                &mut Field::new(&contestants, *worlds),
                sampler,
                &Threads,
                &mut |so_far| last = Some(so_far),
            )
            .await
        });
        let comparison = partial::whole_or_last(result, last)?;
        let mut json = json!(comparison);
        json["targets"] = targets_json(problem.network(), problem.targets());
        let report = Report { json, text: describe(&comparison) };
        let report = partial::marked(report, comparison.worlds.into(), (*worlds).into());
        Ok(self.contest.export(
            report,
            &comparison_charts(&comparison),
            comparison_csv(&comparison),
        ))
    }
}

fn interval(interval: Option<(f64, f64)>) -> String {
    interval.map_or("-".into(), |(low, high)| format!("{low:.2} to {high:.2}"))
}

pub fn describe(comparison: &Comparison<ContestantId>) -> String {
    let result = |result: &PolicyResult<ContestantId>| {
        [
            result.policy.to_string(),
            format!("{:.2}", result.mean_profit),
            interval(result.interval),
            format!("{:.1}", result.mean_seeds),
            result.samples.to_string(),
            format!("{:.2}", result.seconds),
        ]
    };
    let (mean, more) = match comparison.counts_people() {
        true => ("people reached", "reaches more"),
        false => ("mean profit", "earns more"),
    };
    let header = ["policy", mean, "95% interval", "seeds", "samples", "seconds"];
    let results = table(header, comparison.results.iter().map(result).collect());
    if comparison.differences.is_empty() {
        return results;
    }
    let difference = |gap: &Difference<ContestantId>| {
        let verdict = match (gap.significant, gap.mean > 0.0) {
            (false, _) => "cannot tell".into(),
            (true, true) => gap.policy.to_string(),
            (true, false) => gap.against.to_string(),
        };
        let pair = format!("{} - {}", gap.policy, gap.against);
        [pair, format!("{:+.2}", gap.mean), interval(gap.interval), verdict]
    };
    let title = format!("paired over {} worlds", comparison.worlds);
    let header = [&title, "difference", "95% interval", more];
    format!("{results}\n{}", table(header, comparison.differences.iter().map(difference).collect()))
}
