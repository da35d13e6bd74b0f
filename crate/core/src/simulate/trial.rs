//! A hidden world in which the caller is the policy.

use super::playout::Playout;
use super::problem::Problem;
use super::run::Outcome;
use super::world::World;
use crate::estimate::oracle::Oracle;
use crate::estimate::sampling::Sampler;
use crate::model::error::{Error, Result};
use crate::model::network::{Network, Node};
use crate::model::random::{Purpose, Stream};
use crate::model::seed_set::SeedSet;
use crate::model::setup::Target;
use crate::policy::{Situation, cascades_of};

/// All that a policy of your own may know when it decides. It holds nothing of the hidden world.
#[derive(Clone, Debug)]
pub struct State<'a> {
    pub(crate) problem: &'a Problem,
    situation: Situation<'a>,
    stream: Stream,
}

impl<'a> State<'a> {
    /// The whole network, for its names.
    pub fn network(&self) -> &'a Network {
        self.problem.network()
    }

    /// The targets who can be paid now: not paid, not reached, and within the limits.
    pub fn open_targets(&self) -> Vec<Target> {
        let places = 0..self.situation.targets.len();
        let open = places.filter(|&place| self.situation.obstacle(place).is_none());
        open.map(|place| self.situation.targets[place]).collect()
    }

    pub(crate) fn can_pay(&self) -> bool {
        (0..self.situation.targets.len()).any(|place| self.situation.obstacle(place).is_none())
    }

    /// Everyone who has been reached so far, in order. Those on board from the start are not listed.
    pub fn active(&self) -> &[Node] {
        self.situation.residual.removed()
    }

    /// Whether `node` is in the residual graph: neither reached nor on board.
    pub fn contains(&self, node: Node) -> bool {
        let Situation { graph, residual, .. } = &self.situation;
        node.index() < graph.node_count()
            && residual.contains(node)
            && !graph.worth().is_on_board(node)
    }

    /// Whom `node` can tell in the residual graph, each with the arc's [`Self::probability`].
    pub fn neighbours(&self, node: Node) -> impl Iterator<Item = (Node, f64)> + '_ {
        let arcs = self.contains(node).then(|| self.situation.graph.out_arcs(node));
        let left = arcs.into_iter().flatten().filter(|&(head, _)| self.contains(head));
        left.map(|(head, probability)| (head, self.as_it_stands(probability, head)))
    }

    /// The chance that `tail` would win `head` over, as it now stands: under the threshold model, near
    /// misses raise it. None if the residual graph has no such arc.
    pub fn probability(&self, tail: Node, head: Node) -> Option<f64> {
        let is_left = self.contains(tail) && self.contains(head);
        let probability = self.situation.graph.probability(tail, head).filter(|_| is_left);
        probability.map(|probability| self.as_it_stands(probability, head))
    }

    fn as_it_stands(&self, probability: f64, head: Node) -> f64 {
        let Situation { graph, residual, .. } = &self.situation;
        graph.as_it_stands(probability, head, &|node| residual.contains(node))
    }

    /// The money that may still be paid. None where there is no limit.
    pub fn budget_left(&self) -> Option<f64> {
        self.situation.allowance.money_left()
    }

    /// How many more people may be paid. None where there is no limit.
    pub fn payments_left(&self) -> Option<u32> {
        self.situation.allowance.payments_left()
    }

    /// The rounds that are left, this one included. None where there is no limit.
    pub fn rounds_left(&self) -> Option<u32> {
        self.situation.allowance.rounds_left()
    }
}

/// One of the worlds of [`Problem::compare`], hidden, for trying a policy of your own.
#[derive(Clone, Debug)]
pub struct Trial<'a> {
    state: State<'a>,
    world: World,
    rounds: Vec<Vec<Node>>,
    revenue: f64,
}

impl Problem {
    /// Opens the world with this number. Profits in it pair with those of [`Self::compare`].
    pub fn trial(&self, world: u32) -> Trial<'_> {
        self.trial_in(World::new(&self.setup, world, &[]), world)
    }

    pub(crate) fn trial_in(&self, world: World, number: u32) -> Trial<'_> {
        let stream = Stream::new(self.setup.seed, Purpose::Appraisal).child(number.into());
        let state = State { problem: self, situation: self.situation(), stream };
        Trial { state, world, rounds: Vec::new(), revenue: 0.0 }
    }
}

impl<'a> Trial<'a> {
    /// What is known now.
    pub fn state(&self) -> &State<'a> {
        &self.state
    }

    /// The targets who can be paid now: not paid, not reached, and within the limits.
    pub fn open_targets(&self) -> Vec<Target> {
        self.state.open_targets()
    }

    /// Pays a target, and gives everyone newly reached, the target first. It takes one round.
    ///
    /// # Errors
    /// If `node` is not one of [`Self::open_targets`]. Nothing is then changed.
    pub fn pay(&mut self, node: Node) -> Result<Vec<Node>> {
        self.pay_together(&[node])
    }

    /// Pays several targets in one round, and gives everyone newly reached. Paying nobody takes no
    /// round.
    ///
    /// # Errors
    /// If one is not open, or together they are past a limit. Nothing is then changed.
    pub fn pay_together(&mut self, nodes: &[Node]) -> Result<Vec<Node>> {
        let (problem, mut situation) = (self.state.problem, self.state.situation.clone());
        problem.graph.check_nodes(nodes.iter().copied())?;
        let mut places = Vec::new();
        for &node in nodes {
            let refusal = |who| Error::Invalid(format!("cannot pay {who}"));
            let place = problem.place_of(node).map_err(refusal)?;
            situation.try_to_pay(place)?;
            places.push(place);
        }
        if nodes.is_empty() {
            return Ok(Vec::new());
        }
        let (gone, ignore) = (situation.residual.removed().len(), &mut |_| ());
        let residual = situation.residual.clone();
        let mut playout = Playout::on(&problem.graph, &self.world, residual, ignore);
        playout.revenue = self.revenue;
        playout.pay_round(&mut situation, &places);
        (self.revenue, self.state.situation) = (playout.revenue, situation);
        self.rounds.push(nodes.to_vec());
        Ok(self.state.active()[gone..].to_vec())
    }

    /// The worth of everyone reached so far, less what was paid.
    pub fn profit(&self) -> f64 {
        self.revenue - self.state.situation.allowance.spent()
    }

    /// The rounds so far, under a name. As a contestant in this world, it does as this trial did.
    pub fn record(&self, name: &str) -> SeedSet {
        SeedSet::recorded(name, &self.rounds)
    }
}

/// How the trial would end if it stopped now.
pub fn outcome_of(trial: &Trial) -> Outcome {
    Outcome {
        seeds: trial.rounds.concat(),
        activated: trial.state.active().len() as u32,
        cost: trial.state.situation.allowance.spent(),
        profit: trial.profit(),
        samples: 0,
        seconds: 0.0,
        strength: trial.world.strength(),
    }
}

/// As [`State::expected_reach`], on any host.
pub async fn expected_reach(
    state: &State<'_>,
    nodes: &[Node],
    sampler: Sampler<'_>,
) -> Result<f64> {
    let Situation { graph, residual, accuracy, .. } = &state.situation;
    graph.check_nodes(nodes.iter().copied())?;
    let (mut seeds, mut is_seed) = (Vec::new(), vec![false; graph.node_count()]);
    for &node in nodes {
        if residual.contains(node) && !std::mem::replace(&mut is_seed[node.index()], true) {
            seeds.push(node);
        }
    }
    if seeds.is_empty() {
        return Ok(0.0);
    }
    let oracle = Oracle::new(residual, state.stream, cascades_of(*accuracy));
    Ok(oracle.reach(&seeds, &[], sampler).await?.alone.value * graph.worth().unit())
}
