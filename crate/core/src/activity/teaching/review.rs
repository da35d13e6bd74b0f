//! How well a game was played, and how much of the result was luck.

use super::game::play;
use super::priced;
use crate::estimate::exact::{Referee, check_size};
use crate::estimate::midpoint::ROUNDING;
use crate::estimate::sampling::Sampler;
use crate::model::error::{Result, require};
use crate::model::network::Node;
use crate::model::setup::Policy;
use crate::model::strength::Strength;
use crate::simulate::problem::Problem;
use crate::simulate::run::run;
use serde::Serialize;

/// A payment or a stop, held against the best move from the same position.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Move {
    /// None is stopping.
    pub paid: Option<Node>,
    /// Whom perfect play pays here. None is stopping.
    pub best: Option<Node>,
    /// The expected profit that the move gave away.
    pub loss: f64,
}

/// Profit = what perfect play expects − `loss` + `luck`. Over all worlds, luck averages zero.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Skill {
    /// The last is the stop.
    pub moves: Vec<Move>,
    pub loss: f64,
    pub luck: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Performance {
    pub seeds: Vec<Node>,
    pub profit: f64,
    /// None where the best moves are unknown: on a large graph, under a limit on rounds, or where
    /// the strength is hidden or one threshold holds for all.
    pub skill: Option<Skill>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Review {
    pub player: Performance,
    pub rivals: Vec<(Policy, Performance)>,
    /// What perfect play expects from the start, where that can be found.
    pub perfect: Option<f64>,
    /// The strength of the world that was played.
    pub strength: f64,
}

/// Sets the player's `seeds` against each of `policies` in the same world.
pub async fn review(
    problem: &Problem,
    seeds: &[Node],
    policies: &[Policy],
    sampler: Sampler<'_>,
) -> Result<Review> {
    let is_target = |seed: &Node| problem.targets.iter().any(|target| target.node == *seed);
    require(seeds.iter().all(is_target), || "only targets can be paid".into())?;
    let (graph, strength) = (&problem.graph, problem.world(problem.setup.world).strength());
    // The referee goes by the graph's probabilities, so they must be known and true, and by
    // thresholds that are drawn evenly.
    let is_solvable = graph.strength() == Strength::known(strength)
        && problem.setup.true_threshold.is_none()
        && problem.setup.rounds.is_none()
        && check_size(graph, problem.targets.len()).is_ok();
    let mut referee = is_solvable.then(|| Referee::new(&problem.graph, &problem.targets));
    let player = performance(problem, seeds.to_vec(), referee.as_mut())?;
    let mut rivals = Vec::new();
    for (place, &policy) in policies.iter().enumerate() {
        let sampler = sampler.step(place, policies.len());
        let outcome =
            run(problem, &policy.into(), problem.setup.world, sampler, &mut |_| ()).await?;
        rivals.push((policy, performance(problem, outcome.seeds, referee.as_mut())?));
    }
    let perfect = referee.map(|mut referee| referee.best(&[], problem.allowance()).0);
    Ok(Review { player, rivals, perfect, strength })
}

fn performance(
    problem: &Problem,
    seeds: Vec<Node>,
    referee: Option<&mut Referee>,
) -> Result<Performance> {
    let paid = priced(problem, &seeds)?;
    let (cascades, profit) = play(problem, &paid);
    let skill = referee.map(|referee| {
        let (mut gone, mut allowance, mut moves) = (Vec::new(), problem.allowance(), Vec::new());
        let perfect = referee.best(&gone, allowance).0;
        for (&target, cascade) in paid.iter().zip(cascades) {
            let (most, best) = referee.best(&gone, allowance);
            let loss = most - referee.after_paying(&gone, allowance, target);
            moves.push(Move {
                paid: Some(target.node),
                best,
                loss: if loss < ROUNDING { 0.0 } else { loss },
            });
            allowance = allowance.after_paying(target.cost);
            gone.extend(cascade);
        }
        let (loss, best) = referee.best(&gone, allowance);
        moves.push(Move { paid: None, best, loss });
        let loss: f64 = moves.iter().map(|made| made.loss).sum();
        Skill { moves, loss, luck: profit - (perfect - loss) }
    });
    Ok(Performance { seeds, profit, skill })
}
