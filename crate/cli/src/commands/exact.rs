//! `seedwise exact`.

use crate::graph_input::GraphInput;
use crate::problem_input::ProblemInput;
use crate::report::{Report, facts, list, tell_all};
use anyhow::Result;
use clap::Args;
use seedwise::exact::{Branch, PolicyTree};
use seedwise::{Error, Network, Policy};
use serde_json::json;

#[derive(Args)]
pub struct Exact {
    #[command(flatten)]
    graph: GraphInput,
    #[command(flatten)]
    problem: ProblemInput,
}

impl Exact {
    pub fn execute(self, seed: Option<u64>) -> Result<Report> {
        let mut loaded = self.graph.load(seed)?;
        // Choosing targets on a large graph takes time, only to be refused.
        if let Err(error @ Error::TooLarge(_)) = loaded.without_targets()?.exact() {
            return Err(error.into());
        }
        let problem = self.problem.prepare(&mut loaded)?;
        let (analysis, network) = (problem.exact()?, problem.network());
        tell_all(&problem.notices(&[Policy::Adg.into()]));
        let json = json!(analysis.report(&problem));
        let share = analysis.adg_ratio.map(|ratio| format!(" ({:.1}% of the best)", 100.0 * ratio));
        let adg =
            if problem.setup().rounds.is_some() { "ADG, with no limit on rounds" } else { "ADG" };
        let best_set = list(network, &analysis.best_fixed_set);
        let profits = facts(&[
            ("all targets", format!("{:.4}", analysis.profit_of_all_targets)),
            ("best fixed set", format!("{:.4} ({best_set})", analysis.best_fixed_profit)),
            (adg, format!("{:.4}{}", analysis.adg_profit, share.unwrap_or_default())),
            ("best adaptive policy", format!("{:.4}", analysis.optimal_profit)),
        ]);
        let tree = outline(network, &analysis.tree, 1);
        Ok(Report { json, text: format!("Expected profit\n{profits}\nThe best policy\n{tree}") })
    }
}

fn outline(network: &Network, tree: &PolicyTree, depth: usize) -> String {
    let Some(seed) = tree.seed else { return "stop\n".into() };
    let indent = "  ".repeat(depth);
    let round: Vec<_> = [seed].iter().chain(&tree.with).map(|target| target.node).collect();
    let name = list(network, &round);
    if tree.omitted == 0.0 && tree.branches.iter().all(|branch| branch.next.seed.is_none()) {
        return format!("pay {name}, then stop\n");
    }
    let mut text = format!("pay {name}\n");
    for Branch { probability, activated, missed, next, .. } in &tree.branches {
        let (activated, missed) = (list(network, activated), list(network, missed));
        let (percent, next) = (100.0 * probability, outline(network, next, depth + 1));
        text += &format!("{indent}{percent:.0}% (reaches {activated}; misses {missed}): {next}");
    }
    if tree.omitted > 0.0 {
        text += &format!("{indent}{:.1}%: rarer outcomes\n", 100.0 * tree.omitted);
    }
    text
}
