//! A hidden world in which the caller is the policy.

use super::playout::Playout;
use super::problem::Problem;
use super::world::World;
use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::Sampler;
use crate::model::error::{Error, Result};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::setup::Target;
use crate::policy::{Situation, cascades_of};

/// One of the worlds of [`Problem::compare`], hidden, for trying a policy of your own.
#[derive(Clone, Debug)]
pub struct Trial<'a> {
    situation: Situation<'a>,
    world: World,
    stream: Stream,
}

impl Problem {
    /// Opens the world with this number. Profits in it pair with those of [`Self::compare`].
    pub fn trial(&self, world: u32) -> Trial<'_> {
        let seed = self.setup.seed;
        let stream = Stream::new(seed, Purpose::Appraisal).child(world.into());
        Trial { situation: self.situation(), world: World::new(seed, world, &[]), stream }
    }
}

impl Trial<'_> {
    /// The targets who can be paid now: not paid, not reached, and within the budget and rounds.
    pub fn open_targets(&self) -> Vec<Target> {
        let places = 0..self.situation.targets.len();
        let open = places.filter(|&place| self.obstacle(place).is_none());
        open.map(|place| self.situation.targets[place]).collect()
    }

    /// Pays a target, and gives everyone newly reached, the target first. It takes one round.
    ///
    /// # Errors
    /// If `node` is not one of [`Self::open_targets`]. Nothing is then changed.
    pub fn pay(&mut self, node: Node) -> Result<Vec<Node>> {
        let Situation { graph, targets, .. } = self.situation;
        graph.check_nodes([node])?;
        let refusal =
            |why| Error::Invalid(format!("cannot pay {}: {why}", graph.network().label(node)));
        let place = targets.iter().position(|target| target.node == node);
        let place = place.ok_or_else(|| refusal("not a target"))?;
        self.obstacle(place).map_or(Ok(()), |why| Err(refusal(why)))?;
        let ignore = &mut |_| ();
        let mut playout = Playout::on(graph, &self.world, self.situation.residual.clone(), ignore);
        let reached = playout.seed(targets[place]).to_vec();
        self.situation.pay(place);
        self.situation.observe(&reached);
        self.situation.allowance = self.situation.allowance.after_a_round();
        Ok(reached)
    }

    /// The worth of everyone reached so far, less what was paid.
    pub fn profit(&self) -> f64 {
        let Situation { graph, residual, allowance, .. } = &self.situation;
        graph.worth().of(residual.removed()) - allowance.spent()
    }

    fn obstacle(&self, place: usize) -> Option<&'static str> {
        let Situation { targets, allowance, .. } = self.situation;
        [
            (!self.situation.is_open(place), "paid or reached already"),
            (allowance.rounds_left() == Some(0), "no round is left"),
            (!allowance.affords(targets[place].cost), "the budget does not cover it"),
        ]
        .into_iter()
        .find_map(|(holds, why)| holds.then_some(why))
    }
}

/// As [`Trial::expected_reach`], on any host.
pub async fn expected_reach(trial: &Trial<'_>, node: Node, sampler: Sampler<'_>) -> Result<f64> {
    let Situation { graph, residual, accuracy, .. } = &trial.situation;
    graph.check_nodes([node])?;
    if !residual.contains(node) {
        return Ok(0.0);
    }
    let oracle = Oracle { residual, stream: trial.stream, cascades: cascades_of(*accuracy) };
    Ok(oracle.reach(&[node], &[], sampler).await?.alone.value * graph.worth().unit())
}

pub(crate) fn graph_in<'a>(trial: &Trial<'a>) -> &'a Graph {
    trial.situation.graph
}
