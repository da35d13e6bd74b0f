//! `seedwise plan`.

use crate::finish::Finished;
use crate::graph_input::GraphInput;
use crate::problem_input::{ProblemInput, tell_of_invented_fees};
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, print};
use crate::terminal::printable;
use crate::{files, partial, plan_text, signals};
use anyhow::Result;
use clap::Args;
use seedwise::Policy;
use seedwise::plan::USUAL_WORLDS;
use serde_json::json;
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
        files::check_outputs(&[&self.csv], &self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        let problem = self.problem.prepare_quietly(&mut loaded)?;
        tell_of_invented_fees(problem.setup());
        let (network, mut last) = (problem.network(), None);
        signals::defer_interrupts()?;
        let result = warn_if_slow(&problem, &[Policy::Planner], self.worlds).and_then(|()| {
            let on_update = |so_far: &seedwise::Plan| {
                if last.replace(so_far.clone()).is_none() && !as_json {
                    let text = printable(&plan_text::whom_to_pay(network, so_far));
                    // A stdout that fails now fails again at the end, where that is reported.
                    let _ = progress::aside(|| print(&text));
                }
            };
            progress::shown(|| problem.plan_with_updates(self.worlds, on_update))
        });
        let plan = partial::whole_or_last(result, last)?;
        let played = plan.forecast.as_ref().map_or(0, |forecast| forecast.worlds);
        let report =
            Report { json: json!(plan.report(&problem)), text: plan_text::prospects(&plan) };
        let report = partial::marked(report, played.into(), self.worlds.into());
        Ok(Finished::from(report).with(&self.csv, || Ok(plan.ranking_csv(network))))
    }
}
