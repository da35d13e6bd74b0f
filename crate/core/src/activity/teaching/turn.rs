//! The rules of the game: who may be paid next, after the rounds so far.

use crate::model::error::{Error, Result};
use crate::model::network::Node;
use crate::policy::{Obstacle, Situation};
use crate::simulate::playout::Playout;
use crate::simulate::problem::Problem;
use serde::Serialize;

/// Where a game stands when it is the player's move.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Turn {
    /// The targets who cannot be added to this round, each with the reason.
    pub barred: Vec<(Node, Obstacle)>,
    /// None where there is no limit.
    pub rounds_left: Option<u32>,
    /// What the rounds that were paid have earned.
    pub profit: f64,
}

/// Pays `rounds` in the set-up's world, and sets aside the fees of those who are `picked` for the
/// next round. A game that breaks a rule is refused.
pub fn turn(problem: &Problem, rounds: &[Vec<Node>], picked: &[Node]) -> Result<Turn> {
    let (world, ignore) = (problem.world(problem.setup.world), &mut |_| ());
    let mut playout = Playout::new(&problem.graph, &world, ignore);
    let mut situation = problem.situation();
    for round in rounds {
        // A round is paid as a whole, before any of its cascades is seen.
        let places = pay_all(&mut situation, round)?;
        playout.pay_round(&mut situation, &places);
    }
    pay_all(&mut situation, picked)?;
    let barred = (problem.targets.iter().enumerate())
        .filter_map(|(place, target)| Some((target.node, situation.obstacle(place)?)))
        .collect();
    Ok(Turn { barred, rounds_left: situation.allowance.rounds_left(), profit: playout.profit() })
}

/// Enters the payment of each of `nodes`, and gives their places among the targets.
fn pay_all(situation: &mut Situation, nodes: &[Node]) -> Result<Vec<usize>> {
    let mut places = Vec::new();
    for &node in nodes {
        let place = situation.targets.iter().position(|target| target.node == node);
        let place = place.ok_or_else(|| Error::Invalid("only targets can be paid".into()))?;
        situation.try_to_pay(place)?;
        places.push(place);
    }
    Ok(places)
}
