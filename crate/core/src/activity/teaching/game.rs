//! Seeds chosen by hand in the set-up's world.

use super::priced;
use super::worth::{Earnings, worth_on};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::model::trace::{Event, Step};
use crate::simulate::playout::Playout;
use crate::simulate::problem::Problem;
use crate::simulate::run::score;
use serde::Serialize;

const MOST_ARCS_REVEALED: usize = 2_400;

/// What paying this target now would bring.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Hint {
    pub node: Node,
    pub worth: Earnings,
}

/// The steps of paying `seeds` one after another.
pub fn pay(problem: &Problem, seeds: &[Node]) -> Result<Vec<Step>> {
    let (world, mut steps) = (problem.world(problem.setup.world), Vec::new());
    score(problem, &priced(problem, seeds)?, &world, &mut |step| steps.push(step));
    Ok(steps)
}

/// For each target that `seeds` have not reached. It uses only what a player has seen.
pub async fn hints(problem: &Problem, seeds: &[Node], sampler: Sampler<'_>) -> Result<Vec<Hint>> {
    let mut residual = Residual::whole(problem.graph.node_count());
    residual.remove_all(&play(problem, &priced(problem, seeds)?).0.concat());
    let mut hints = Vec::new();
    for (place, &target) in problem.targets.iter().enumerate() {
        if residual.contains(target.node) {
            let sampler = sampler.step(place, problem.targets.len());
            let worth = worth_on(problem, &residual, &[target], sampler).await?;
            hints.push(Hint { node: target.node, worth });
        }
    }
    Ok(hints)
}

/// The live arcs that could have mattered: all of a small graph's, and else those that the targets'
/// cascades would take. The threshold model has none.
pub fn reveal(problem: &Problem) -> Vec<(Node, Node)> {
    let (graph, world) = (&*problem.graph, problem.world(problem.setup.world));
    if !graph.model().is_cascade() {
        return Vec::new();
    }
    if problem.network().arc_count() <= MOST_ARCS_REVEALED {
        let is_live = |&(tail, head): &(Node, Node)| {
            graph
                .given_probability(tail, head)
                .is_some_and(|p| p > 0.0 && world.is_live(tail, head, p))
        };
        return problem.network().arcs().filter(is_live).collect();
    }
    let mut arcs = Vec::new();
    score(problem, &problem.targets, &world, &mut |step| {
        if let Event::Wave { succeeded, .. } = step.event {
            arcs.extend(succeeded);
        }
    });
    arcs
}

/// The threshold of everyone whom friends could win. The cascade has none.
pub fn thresholds(problem: &Problem) -> Vec<(Node, f64)> {
    let (graph, world) = (&*problem.graph, problem.world(problem.setup.world));
    let whole = Residual::whole(graph.node_count());
    let inflows = (0..).map(Node).zip(graph.inflows().into_iter().flatten());
    inflows
        .filter(|&(node, inflow)| {
            inflow.total > inflow.on_board && !graph.worth().is_on_board(node)
        })
        .filter_map(|(node, _)| Some((node, world.fill(graph, &whole, node)?.0.line?)))
        .collect()
}

/// Whom each seed activates, and the profit.
pub(super) fn play(problem: &Problem, seeds: &[Target]) -> (Vec<Vec<Node>>, f64) {
    let (world, ignore) = (problem.world(problem.setup.world), &mut |_| ());
    let mut playout = Playout::new(&problem.graph, &world, ignore);
    (seeds.iter().map(|&seed| playout.seed(seed).to_vec()).collect(), playout.profit())
}
