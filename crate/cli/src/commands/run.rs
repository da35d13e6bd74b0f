//! `seedwise run`.

use crate::exports::Exports;
use crate::finish::Finished;
use crate::graph_input::GraphInput;
use crate::policies::policy_help;
use crate::problem_input::ProblemInput;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, counted_targets, facts, list, names, targets_json, tell};
use anyhow::Result;
use clap::Args;
use seedwise::Policy;
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::model::trace::{Event, Rule};
use seedwise::internal::policy::{Evidence, profile_of};
use seedwise::internal::simulate::run::run;
use serde_json::json;

#[derive(Args)]
pub struct Run {
    #[arg(long, value_name = "P", help = policy_help("hatp, or pooled above 300 nodes, or planner under any limit or a range of strength", |_| true))]
    policy: Option<Policy>,
    /// Which world to simulate, from 0. A world is one draw of luck on every tie [default: 0]
    #[arg(long, value_name = "N")]
    world: Option<u32>,
    /// Give every world this strength, and tell no policy
    #[arg(long, value_name = "S", allow_negative_numbers = true)]
    true_strength: Option<f64>,
    #[command(flatten)]
    graph: GraphInput,
    #[command(flatten)]
    problem: ProblemInput,
    #[command(flatten)]
    exports: Exports,
}

impl Run {
    pub fn execute(self, seed: Option<u64>) -> Result<Finished> {
        self.exports.check(self.problem.inputs(&self.graph))?;
        let mut loaded = self.graph.load(seed)?;
        loaded.setup.policy = self.policy.or(loaded.setup.policy);
        loaded.setup.true_strength = self.true_strength.or(loaded.setup.true_strength);
        if let Some(world) = self.world.filter(|&world| world != loaded.setup.world) {
            loaded.setup.world = world;
            loaded.setup.forced.clear();
        }
        let problem = self.problem.prepare(&mut loaded)?;
        let (policy, world) = (problem.policy(), loaded.setup.world);
        let mut steps = Vec::new();
        let outcome = progress::sample(&loaded.graph, Phase::Deciding, async |sampler| {
            warn_if_slow(&problem, &[policy], 1, sampler).await?;
            run(&problem, policy, world, sampler, &mut |step| steps.push(step)).await
        })?;
        let is_estimate =
            |event: &Event| matches!(event, Event::Decide { rule: Rule::Estimated, .. });
        if profile_of(policy).evidence == Evidence::Oracle
            && steps.iter().any(|step| is_estimate(&step.event))
        {
            tell(
                "notice",
                "This graph is too large for an exact oracle: ADG's values are estimates.",
            );
        }

        let network = problem.network();
        let mut json = json!(outcome);
        json["policy"] = json!(policy);
        json["world"] = json!(world);
        json["targets"] = targets_json(network, problem.targets());
        json["seeds"] = json!(names(network, &outcome.seeds));
        let count =
            format!("{} of {}", outcome.seeds.len(), counted_targets(problem.targets().len()));
        let mut rows = vec![
            ("policy", format!("{policy}, in world {world}")),
            ("seeds", format!("{} ({count})", list(network, &outcome.seeds))),
            ("reached", outcome.activated.to_string()),
        ];
        if !problem.counts_people() {
            rows.push(("cost", format!("{:.2}", outcome.cost)));
            rows.push(("profit", format!("{:.2}", outcome.profit)));
        }
        if loaded.setup.strength.is_some() || loaded.setup.true_strength.is_some() {
            rows.push(("true strength", format!("{:.2}", outcome.strength)));
        }
        rows.push(("samples", format!("{} in {:.2} s", outcome.samples, outcome.seconds)));
        let finished = Report { json, text: facts(&rows) }.into();
        Ok(self.exports.add_to(finished, &loaded, problem.targets(), &steps))
    }
}
