//! The best adaptive policy, laid out as a decision tree small enough to draw.

use super::solver::{Outcomes, Solver};
use super::{NodeSet, members, set_of};
use crate::model::allowance::Allowance;
use crate::model::network::Node;
use crate::model::setup::Target;
use serde::Serialize;

const MOST_BRANCHES: usize = 5;
/// Paths less likely than this are left out.
const LEAST_LIKELY_PATH: f64 = 0.01;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct PolicyTree {
    /// Whom to pay now. None means stop.
    pub seed: Option<Target>,
    /// Whom to pay in the same round. Empty unless rounds are limited.
    pub with: Vec<Target>,
    /// The expected profit from here on.
    pub profit: f64,
    /// Likeliest first.
    pub branches: Vec<Branch>,
    /// The probability of the outcomes that are not listed.
    pub omitted: f64,
}

/// Outcomes of a seed after which the policy goes on in the same way.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Branch {
    pub probability: f64,
    /// Those, the seed apart, who are activated in all of these outcomes.
    pub activated: Vec<Node>,
    /// Those whom the seed could activate, but does in none of these outcomes.
    pub missed: Vec<Node>,
    /// The mean number activated, the seed included.
    pub reached: f64,
    pub next: PolicyTree,
}

pub(super) fn grow(
    solver: &mut Solver,
    state: NodeSet,
    allowance: Allowance,
    path: f64,
) -> PolicyTree {
    let (profit, seeds) = solver.best(state, allowance);
    let (seed, with) = (seeds.first().copied(), seeds.iter().skip(1).copied().collect());
    let mut tree = PolicyTree { seed, with, profit, branches: Vec::new(), omitted: 0.0 };
    if seeds.is_empty() {
        return tree;
    }

    let left = allowance.after_paying_all(&seeds).after_a_round();
    let (mut groups, mut stops) = (Vec::new(), Outcomes::NONE);
    for (next, group) in solver.outcomes(state, &seeds, solver.targets()) {
        let goes_on = !solver.best(next, left).1.is_empty();
        if goes_on { groups.push((next, group)) } else { stops.add(group) }
    }
    let paid: NodeSet = seeds.iter().map(|seed| set_of(seed.node)).sum();
    groups.extend((stops.probability > 0.0).then_some((0, stops)));
    let in_range = groups.iter().fold(0, |nodes, (_, group)| nodes | group.maybe_active);
    while tree.branches.len() < MOST_BRANCHES
        && let Some(place) = likeliest(&groups)
        && path * groups[place].1.probability >= LEAST_LIKELY_PATH
    {
        let (next, Outcomes { probability, reach, surely_active, maybe_active, .. }) =
            groups.remove(place);
        tree.branches.push(Branch {
            probability,
            activated: members(surely_active & !paid).collect(),
            missed: members(in_range & !maybe_active).collect(),
            reached: reach / probability,
            next: grow(solver, next, left, path * probability),
        });
    }
    tree.omitted = groups.iter().fold(0.0, |sum, (_, group)| sum + group.probability);
    tree
}

fn likeliest(groups: &[(NodeSet, Outcomes)]) -> Option<usize> {
    (0..groups.len())
        .rev()
        .max_by(|&a, &b| groups[a].1.probability.total_cmp(&groups[b].1.probability))
}
