//! `seedwise run`.

use crate::exports::Exports;
use crate::finish::Finished;
use crate::graph_input::GraphInput;
use crate::policies::policy_help;
use crate::problem_input::ProblemInput;
use crate::progress::{self, warn_if_slow};
use crate::report::{Report, counted_targets, facts, list, tell_all};
use crate::seed_sets::{self, Source, files_among};
use anyhow::Result;
use clap::Args;
use seedwise::{Contestant, Policy};
use serde_json::json;

#[derive(Args)]
pub struct Run {
    #[arg(long, value_name = "P", help = policy_help("hatp, or pooled above 300 nodes, or planner under any limit, a range of strength or with everyone a target", |_| true))]
    policy: Option<Policy>,
    #[arg(long, value_name = "[NAME=]LIST", conflicts_with = "policy", help = seed_sets::HELP)]
    seed_set: Option<String>,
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
        let mut inputs = self.problem.inputs(&self.graph);
        inputs.extend(files_among(&self.seed_set));
        self.exports.check(&inputs)?;
        let mut loaded = self.graph.load(seed)?;
        let network = &*loaded.scenario.network.clone();
        let source = self.seed_set.as_ref().map(|flag| Source::of(flag, Some(network)));
        let set = source.as_ref().map(|source| source.read(network)).transpose()?;
        if let Some(set) = &set {
            self.problem.admit(std::slice::from_ref(set), &mut loaded);
        }
        let setup = &mut loaded.scenario.setup;
        if self.policy.is_some() {
            (setup.policy, setup.seed_set) = (self.policy, None);
        }
        setup.true_strength = self.true_strength.or(setup.true_strength);
        let problem = self.problem.prepare(&mut loaded)?;
        let contestant: Contestant = match source.zip(set) {
            Some((source, set)) => source.check(&set, &problem).map(|()| set.into())?,
            None => problem.contestant().into(),
        };
        let setup = problem.setup();
        let world = self.world.unwrap_or(setup.world);
        warn_if_slow(&problem, contestant.id().policy().as_slice(), 1)?;
        let run = progress::shown(|| seedwise::run(&problem, contestant, world))?;
        tell_all(&run.notices);

        let (policy, outcome) = (&run.contestant, &run.outcome);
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
        if setup.strength.is_some() || setup.true_strength.is_some() {
            rows.push(("true strength", format!("{:.2}", outcome.strength)));
        }
        rows.push(("samples", format!("{} in {:.2} s", outcome.samples, outcome.seconds)));
        let finished = Report { json: json!(run.report()), text: facts(&rows) }.into();
        Ok(self.exports.add_to(finished, &run, loaded.scenario))
    }
}
