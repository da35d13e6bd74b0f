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
        let stream = Stream::new(self.setup.seed, Purpose::Appraisal).child(world.into());
        Trial { situation: self.situation(), world: World::new(&self.setup, world, &[]), stream }
    }
}

impl Trial<'_> {
    /// The targets who can be paid now: not paid, not reached, and within the limits.
    pub fn open_targets(&self) -> Vec<Target> {
        let places = 0..self.situation.targets.len();
        let open = places.filter(|&place| self.situation.obstacle(place).is_none());
        open.map(|place| self.situation.targets[place]).collect()
    }

    /// Pays a target, and gives everyone newly reached, the target first. It takes one round.
    ///
    /// # Errors
    /// If `node` is not one of [`Self::open_targets`]. Nothing is then changed.
    pub fn pay(&mut self, node: Node) -> Result<Vec<Node>> {
        let Situation { graph, targets, .. } = self.situation;
        graph.check_nodes([node])?;
        let place = targets.iter().position(|target| target.node == node).ok_or_else(|| {
            Error::Invalid(format!("cannot pay {}: not a target", graph.network().label(node)))
        })?;
        self.situation.try_to_pay(place)?;
        let ignore = &mut |_| ();
        let mut playout = Playout::on(graph, &self.world, self.situation.residual.clone(), ignore);
        let reached = playout.seed(targets[place]).to_vec();
        self.situation.observe(&reached);
        self.situation.allowance = self.situation.allowance.after_a_round();
        Ok(reached)
    }

    /// The worth of everyone reached so far, less what was paid.
    pub fn profit(&self) -> f64 {
        let Situation { graph, residual, allowance, .. } = &self.situation;
        graph.worth().of(residual.removed()) - allowance.spent()
    }
}

/// As [`Trial::expected_reach`], on any host.
pub async fn expected_reach(trial: &Trial<'_>, node: Node, sampler: Sampler<'_>) -> Result<f64> {
    let Situation { graph, residual, accuracy, .. } = &trial.situation;
    graph.check_nodes([node])?;
    if !residual.contains(node) {
        return Ok(0.0);
    }
    let oracle = Oracle::new(residual, trial.stream, cascades_of(*accuracy));
    Ok(oracle.reach(&[node], &[], sampler).await?.alone.value * graph.worth().unit())
}

pub(crate) fn graph_in<'a>(trial: &Trial<'a>) -> &'a Graph {
    trial.situation.graph
}
