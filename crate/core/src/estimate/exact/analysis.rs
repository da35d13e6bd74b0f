//! Everything that can be known exactly about a tiny instance.

use super::solver::{Solver, TIE};
use super::{MOST_NODES, MOST_UNCERTAIN_ARCS, NodeSet, PolicyTree, spread, tree};
use crate::model::error::{Error, Result, require};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::setup::Target;
use serde::Serialize;

const MOST_TARGETS: usize = 10;
/// Work doubles with each target and with each uncertain arc.
const MOST_TARGETS_AND_UNCERTAIN_ARCS: usize = 24;

/// Expected values over every world.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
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
    pub adg_profit: f64,
    /// Of the best adaptive policy.
    pub optimal_profit: f64,
    /// ADG's share of the optimum. None where the optimum earns nothing.
    pub adg_ratio: Option<f64>,
    /// What ADG is sure to earn: (best fixed profit + profit of all targets) / 3.
    pub adg_guarantee: f64,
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

/// (spread, profit).
fn value_of(graph: &Graph, seeds: &[Target]) -> (f64, f64) {
    let nodes: Vec<_> = seeds.iter().map(|seed| seed.node).collect();
    let spread = spread(graph, &|_| true, &nodes);
    (spread, spread - seeds.iter().map(|seed| seed.cost).sum::<f64>())
}

/// The set and its expected profit, on an instance that passes [`check_size`].
pub(crate) fn best_fixed_set(graph: &Graph, targets: &[Target]) -> (Vec<Target>, f64) {
    let mut best = (Vec::new(), 0.0);
    for choice in 1..1u32 << targets.len() {
        let places = (0..targets.len()).filter(|place| choice >> place & 1 == 1);
        let seeds: Vec<_> = places.map(|place| targets[place]).collect();
        let (_, profit) = value_of(graph, &seeds);
        if profit > best.1 + TIE {
            best = (seeds, profit);
        }
    }
    best
}

pub(crate) fn analyse(graph: &Graph, targets: &[Target]) -> Result<Analysis> {
    check_size(graph, targets.len())?;
    let (spread_of_all_targets, profit_of_all_targets) = value_of(graph, targets);
    let (best_fixed, best_fixed_profit) = best_fixed_set(graph, targets);
    let mut solver = Solver::new(graph, targets);
    let start = solver.first_state();
    let (front, rear) = solver.front_and_rear(start, 0);
    let (adg_profit, (optimal_profit, _)) = (solver.adg(start, 0), solver.best(start));
    Ok(Analysis {
        spread_of_all_targets,
        profit_of_all_targets,
        best_fixed_set: best_fixed.iter().map(|seed| seed.node).collect(),
        best_fixed_profit,
        first_front_profit: front - targets[0].cost,
        first_rear_profit: targets[0].cost - rear,
        adg_profit,
        optimal_profit,
        adg_ratio: (optimal_profit > 0.0).then(|| adg_profit / optimal_profit),
        adg_guarantee: (best_fixed_profit + profit_of_all_targets) / 3.0,
        tree: tree::grow(&mut solver, start, 1.0),
    })
}
