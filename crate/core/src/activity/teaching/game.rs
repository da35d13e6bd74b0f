//! Seeds chosen by hand in the set-up's world, and how much of the result was luck.

use super::priced;
use super::worth::{Worth, simulations, worth_on};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::{Policy, Target};
use crate::model::trace::Step;
use crate::simulate::playout::Playout;
use crate::simulate::problem::Problem;
use crate::simulate::run::{run, score};
use serde::Serialize;

/// What paying this target now would bring.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Hint {
    pub node: Node,
    pub worth: Worth,
}

/// A profit in two parts. Over all worlds, luck averages zero.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Split {
    pub profit: f64,
    /// What the choices could be expected to earn, each at the moment that it was made.
    pub expected: f64,
    pub luck: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Rival {
    pub policy: Policy,
    pub seeds: Vec<Node>,
    pub result: Split,
    /// The player's result less this one.
    pub lead: Split,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Review {
    pub player: Split,
    pub rivals: Vec<Rival>,
    /// The cascades behind each expectation. 0 where they are exact.
    pub simulations: u64,
}

impl Split {
    fn of(profit: f64, expected: f64) -> Self {
        Self { profit, expected, luck: profit - expected }
    }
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
    for node in play(problem, &priced(problem, seeds)?).0.concat() {
        residual.remove(node);
    }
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

/// Sets the player's `seeds` against each of `policies` in the same world.
pub async fn review(
    problem: &Problem,
    seeds: &[Node],
    policies: &[Policy],
    sampler: Sampler<'_>,
) -> Result<Review> {
    let part = |place| sampler.step(place, policies.len() + 1);
    let player = split_in_turn(problem, seeds, part(0)).await?;
    let mut rivals = Vec::new();
    for (place, &policy) in policies.iter().enumerate() {
        let sampler = part(place + 1);
        let outcome = run(problem, policy, problem.setup.world, sampler, &mut |_| ()).await?;
        let (seeds, sampler) = (outcome.seeds, sampler.step(99, 100));
        // A fixed set is valued in turn too, so that the same payments get the same score.
        let result = split_in_turn(problem, &seeds, sampler).await?;
        let lead = Split::of(player.profit - result.profit, player.expected - result.expected);
        rivals.push(Rival { policy, seeds, result, lead });
    }
    Ok(Review { player, rivals, simulations: simulations(problem) })
}

/// Whom each seed activates, and the profit.
fn play(problem: &Problem, seeds: &[Target]) -> (Vec<Vec<Node>>, f64) {
    let (world, ignore) = (problem.world(problem.setup.world), &mut |_| ());
    let mut playout = Playout::new(&problem.graph, &world, ignore);
    (seeds.iter().map(|&seed| playout.seed(seed).to_vec()).collect(), playout.profit())
}

/// Values each seed on the residual graph that the earlier ones left.
async fn split_in_turn(problem: &Problem, seeds: &[Node], sampler: Sampler<'_>) -> Result<Split> {
    let seeds = priced(problem, seeds)?;
    let (cascades, profit) = play(problem, &seeds);
    let (mut residual, mut expected) = (Residual::whole(problem.graph.node_count()), 0.0);
    for (seed, activated) in seeds.into_iter().zip(cascades) {
        expected += worth_on(problem, &residual, &[seed], sampler).await?.profit;
        for node in activated {
            residual.remove(node);
        }
    }
    Ok(Split::of(profit, expected))
}
