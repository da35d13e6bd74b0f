//! `seedwise plan`.

use crate::finish::Finished;
use crate::graph_input::GraphInput;
use crate::problem_input::{ProblemInput, tell_of_invented_fees};
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, print, targets_json};
use crate::terminal::printable;
use crate::{files, partial, plan_text, signals};
use anyhow::Result;
use clap::Args;
use seedwise::internal::activity::experiment::Threads;
use seedwise::internal::activity::plan::{USUAL_WORLDS, plan};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::files::write::ranking_csv;
use seedwise::{Network, Policy};
use serde_json::{Value, json};
use std::path::PathBuf;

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
    /// As text, the plan is printed as soon as there is one, and the report holds only what follows.
    pub fn execute(self, seed: Option<u64>, as_json: bool) -> Result<Finished> {
        files::check_outputs(&[&self.csv], self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        let problem = self.problem.prepare_quietly(&mut loaded)?;
        tell_of_invented_fees(&loaded.setup);
        let (network, mut last) = (problem.network(), None);
        signals::defer_interrupts()?;
        let result = progress::sample(&loaded.graph, Phase::Comparing, async |sampler| {
            warn_if_slow(&problem, &[Policy::Planner], self.worlds, sampler).await?;
            let on_update = &mut |so_far: &seedwise::Plan| {
                if last.replace(so_far.clone()).is_none() && !as_json {
                    let text = printable(&plan_text::whom_to_pay(network, so_far));
                    // A stdout that fails now fails again at the end, where that is reported.
                    let _ = progress::aside(|| print(&text));
                }
            };
            plan(&problem, self.worlds, sampler, &Threads, on_update).await
        });
        let plan = partial::whole_or_last(result, last)?;
        let played = plan.forecast.as_ref().map_or(0, |forecast| forecast.worlds);
        let report = Report { json: json_of(network, &plan), text: plan_text::prospects(&plan) };
        let report = partial::marked(report, played.into(), self.worlds.into());
        Ok(Finished::from(report).with(&self.csv, || Ok(ranking_csv(network, &plan))))
    }
}

/// The forecast's keys stand beside the plan's, and are missing if it was interrupted before that.
fn json_of(network: &Network, plan: &seedwise::Plan) -> Value {
    let mut json = json!(plan);
    for row in ["now", "later", "ranking", "contrasts"] {
        name_nodes(network, &mut json[row]);
    }
    json["most_connected"] = targets_json(network, &plan.most_connected);
    let forecast = json.as_object_mut().and_then(|keys| keys.remove("forecast"));
    if let (Some(Value::Object(keys)), Some(forecast)) = (forecast, &plan.forecast) {
        keys.into_iter().for_each(|(key, value)| json[key] = value);
        let profit = forecast.expected_profit;
        json["expected_profit"] = json!(profit.value);
        json["interval"] = json!([profit.low, profit.high]);
    }
    json
}

/// Puts a name in place of each row's `node`.
fn name_nodes(network: &Network, rows: &mut Value) {
    for row in rows.as_array_mut().into_iter().flatten() {
        let node = serde_json::from_value(row["node"].take()).ok();
        row["node"] = json!(node.map(|node| network.label(node)));
    }
}
