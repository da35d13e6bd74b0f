//! `seedwise plan`.

use crate::campaign_report::with_interval;
use crate::graph_input::GraphInput;
use crate::problem_input::ProblemInput;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, facts, list, table};
use crate::{files, output};
use anyhow::{Context, Result};
use clap::Args;
use seedwise::internal::activity::experiment::Threads;
use seedwise::internal::activity::outlook::{
    Bar, Outlook, Prospects, Ranked, Sensitivity, USUAL_WORLDS, outlook,
};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::files::write::ranking_csv;
use seedwise::internal::model::trace::Planned;
use seedwise::{Network, Policy};
use serde_json::{Value, json};
use std::path::PathBuf;

/// The JSON and the CSV have every row.
const MOST_ROWS: usize = 30;
const LONGEST_BAR: f64 = 40.0;

#[derive(Args)]
pub struct Plan {
    /// How many campaigns to simulate for the forecast
    #[arg(long, value_name = "N", default_value_t = USUAL_WORLDS)]
    worlds: u32,
    /// Write each target's reach and break-even fee to this CSV file
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    #[command(flatten)]
    graph: GraphInput,
    #[command(flatten)]
    problem: ProblemInput,
}

impl Plan {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        files::check_outputs(&[&self.csv], self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        let problem = self.problem.prepare_quietly(&mut loaded)?;
        let outlook = progress::sample(&loaded.graph, Phase::Comparing, async |sampler| {
            warn_if_slow(&problem, &[Policy::Planner], self.worlds, sampler).await?;
            outlook(&problem, self.worlds, sampler, &Threads, &mut |_| ()).await
        })?;
        let network = problem.network();
        if let Some(path) = &self.csv {
            output::write(path, ranking_csv(network, &outlook))?;
        }
        let (prospects, sensitivity) =
            outlook.prospects.as_ref().zip(outlook.sensitivity).context("there is no forecast")?;
        let profit = prospects.expected_profit;
        let json = json!({
            "now": named(network, json!(outlook.now)),
            "later": named(network, json!(outlook.later)),
            "expected_profit": profit.value,
            "interval": [profit.low, profit.high],
            "chance_of_loss": prospects.chance_of_loss,
            "percentiles": prospects.percentiles,
            "bars": prospects.bars,
            "worlds": prospects.worlds,
            "looking_adds": prospects.looking_adds,
            "sensitivity": sensitivity,
            "ranking": named(network, json!(outlook.ranking)),
        });
        let parts = [
            summary(network, &outlook, prospects, sensitivity),
            picture(prospects),
            ranking(network, &outlook.ranking),
        ];
        Ok(Report { json, text: parts.join("\n") })
    }
}

/// Puts a name in place of each row's `node`.
fn named(network: &Network, mut rows: Value) -> Value {
    for row in rows.as_array_mut().into_iter().flatten() {
        let node = serde_json::from_value(row["node"].take()).ok();
        row["node"] = json!(node.map(|node| network.label(node)));
    }
    rows
}

fn summary(
    network: &Network,
    outlook: &Outlook,
    prospects: &Prospects,
    sensitivity: Sensitivity,
) -> String {
    let who = |plan: &[Planned]| {
        let nodes: Vec<_> = plan.iter().map(|planned| planned.node).collect();
        let cost: f64 = plan.iter().map(|planned| planned.cost).sum();
        if plan.is_empty() {
            "nobody".into()
        } else {
            format!("{}, for {cost:.2}", list(network, &nodes))
        }
    };
    let [low, _, high] = prospects.percentiles;
    facts(&[
        ("pay now", who(&outlook.now)),
        ("likely later", who(&outlook.later)),
        ("expected profit", with_interval(prospects.expected_profit)),
        ("9 campaigns in 10", format!("{low:.2} to {high:.2}")),
        ("chance of a loss", format!("{:.0}%", 100.0 * prospects.chance_of_loss)),
        ("looking adds", with_interval(prospects.looking_adds)),
        ("this plan, paid at once", format!("{:.2}", sensitivity.as_given.value)),
        ("  if word travels half as well", format!("{:.2}", sensitivity.halved.value)),
        ("  if twice as well", format!("{:.2}", sensitivity.doubled.value)),
    ])
}

fn picture(prospects: &Prospects) -> String {
    let tallest = prospects.bars.iter().map(|bar| bar.share).fold(0.0, f64::max);
    let line = |&Bar { from, share, .. }: &Bar| {
        let bar = "#".repeat((LONGEST_BAR * share / tallest).ceil() as usize);
        format!("{from:>12.2}  {:>3.0}% {bar}", 100.0 * share).trim_end().to_owned() + "\n"
    };
    let lines: String = prospects.bars.iter().map(line).collect();
    format!("{:>12}  share of {} campaigns\n{lines}", "profit from", prospects.worlds)
}

fn ranking(network: &Network, ranking: &[Ranked]) -> String {
    let row = |&Ranked { node, cost, reach, adds, break_even }: &Ranked| {
        [
            network.label(node).into(),
            format!("{cost:.2}"),
            format!("{reach:.1}"),
            format!("{adds:.1}"),
            format!("{break_even:.2}"),
        ]
    };
    let header = ["target", "cost", "reach", "adds to the plan", "break-even fee"];
    let shown = table(header, ranking.iter().take(MOST_ROWS).map(row).collect());
    match ranking.len().saturating_sub(MOST_ROWS) {
        0 => shown,
        rest => format!("{shown}and {rest} more, which --csv and --json list"),
    }
}
