//! Everything that can be known exactly about a tiny instance.

use super::solver::{Solver, TIE, members_of};
use super::{MOST_NODES, MOST_UNCERTAIN_ARCS, NodeSet, PolicyTree, spread, tree};
use crate::model::allowance::Allowance;
use crate::model::error::{Error, Result, require};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::setup::Target;
use serde::Serialize;

const MOST_TARGETS: usize = 10;
const MOST_TARGETS_IN_ROUNDS: usize = 7;
/// Work doubles with each target and with each uncertain arc.
const MOST_TARGETS_AND_UNCERTAIN_ARCS: usize = 24;

/// Expected values over every world, in money.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Analysis {
    pub spread_of_all_targets: f64,
    pub profit_of_all_targets: f64,
    /// In the order of the targets.
    pub best_fixed_set: Vec<Node>,
    pub best_fixed_profit: f64,
    /// The paper's ρ_f for the first target.
    pub first_front_profit: f64,
    /// The paper's ρ_r for the first target.
    pub first_rear_profit: f64,
    /// ADG keeps to the budget, but takes as many rounds as it likes.
    pub adg_profit: f64,
    /// Of the best adaptive policy.
    pub optimal_profit: f64,
    /// ADG's share of the optimum. None where the optimum earns nothing, or rounds are limited.
    pub adg_ratio: Option<f64>,
    /// What ADG is sure to earn: (best fixed profit + profit of all targets) / 3.
    pub adg_guarantee: f64,
    /// False where the limits do not allow paying all targets, which voids the guarantee.
    pub is_guaranteed: bool,
    pub tree: PolicyTree,
}

/// Refuses an instance whose analysis could take more than seconds.
pub fn check_size(graph: &Graph, targets: usize) -> Result<()> {
    let (nodes, uncertain) = (graph.node_count(), graph.uncertain_arcs());
    let can_branch = nodes <= NodeSet::BITS as usize
        && uncertain <= MOST_UNCERTAIN_ARCS
        && targets + uncertain <= MOST_TARGETS_AND_UNCERTAIN_ARCS;
    if targets > MOST_TARGETS || (nodes > MOST_NODES && !can_branch) {
        let counts = match targets {
            0 | 1 => format!("the graph has {nodes} nodes and {uncertain} uncertain arcs"),
            _ => {
                format!("there are {targets} targets, {nodes} nodes and {uncertain} uncertain arcs")
            }
        };
        return Err(Error::TooLarge(format!(
            "too large to solve exactly: {counts}. The limit is {MOST_TARGETS} targets on {MOST_NODES} nodes; or {} nodes with at \
             most {MOST_UNCERTAIN_ARCS} uncertain arcs, where targets and uncertain arcs together \
             are at most {MOST_TARGETS_AND_UNCERTAIN_ARCS}",
            NodeSet::BITS
        )));
    }
    require(targets > 0, || "there are no targets to analyse".into())
}

/// (spread, profit), in money.
fn value_of(graph: &Graph, seeds: &[Target]) -> (f64, f64) {
    let spread = graph.worth().unit() * spread(graph, &|_| true, &Target::nodes(seeds));
    (spread, spread - Target::total_cost(seeds))
}

/// The best affordable set and its expected profit, on an instance that passes [`check_size`].
pub(crate) fn best_fixed_set(
    graph: &Graph,
    targets: &[Target],
    allowance: Allowance,
) -> (Vec<Target>, f64) {
    let mut best = (Vec::new(), 0.0);
    let sets = (1..1 << targets.len()).map(|choice| members_of(targets, choice));
    for seeds in sets.filter(|seeds| allowance.affords_all(seeds)) {
        let (_, profit) = value_of(graph, &seeds);
        if profit > best.1 + TIE * graph.worth().unit() {
            best = (seeds, profit);
        }
    }
    best
}

/// For an instance that passes [`check_analysable`].
pub(crate) fn analyse(graph: &Graph, targets: &[Target], allowance: Allowance) -> Analysis {
    let (spread_of_all_targets, profit_of_all_targets) = value_of(graph, targets);
    let (best_fixed, best_fixed_profit) = best_fixed_set(graph, targets, allowance);
    let mut solver = Solver::new(graph, targets);
    let (start, unit) = (solver.first_state(), graph.worth().unit());
    let (front, rear) = solver.front_and_rear(start, 0);
    let adg_profit = solver.adg(start, allowance, 0);
    let (optimal_profit, _) = solver.best(start, allowance);
    let is_comparable = optimal_profit > 0.0 && allowance.rounds_left().is_none();
    Analysis {
        spread_of_all_targets,
        profit_of_all_targets,
        best_fixed_set: Target::nodes(&best_fixed),
        best_fixed_profit,
        first_front_profit: front * unit - targets[0].cost,
        first_rear_profit: targets[0].cost - rear * unit,
        adg_profit,
        optimal_profit,
        adg_ratio: is_comparable.then(|| adg_profit / optimal_profit),
        adg_guarantee: (best_fixed_profit + profit_of_all_targets) / 3.0,
        is_guaranteed: allowance.affords_all(targets),
        tree: tree::grow(&mut solver, start, allowance, 1.0),
    }
}

/// As [`check_size`], where each round may pay any set of the targets.
pub(crate) fn check_analysable(graph: &Graph, targets: usize, allowance: Allowance) -> Result<()> {
    check_size(graph, targets)?;
    require(graph.strength().is_known(), || {
        "an exact solution needs one strength, not a range".into()
    })?;
    let has_batches =
        allowance.rounds_left().is_some_and(|left| 1 < left && (left as usize) < targets);
    if has_batches && targets > MOST_TARGETS_IN_ROUNDS {
        return Err(Error::TooLarge(format!(
            "too large to solve exactly: there are {targets} targets. With a limit on rounds, the \
             limit is {MOST_TARGETS_IN_ROUNDS}"
        )));
    }
    Ok(())
}
