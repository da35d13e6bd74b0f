//! All that a policy knows.

use crate::estimate::learning::Observation;
use crate::model::allowance::Allowance;
use crate::model::error::{Error, Result};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::ranking::ascending;
use crate::model::residual::Residual;
use crate::model::setup::{Accuracy, Target};

/// Why a target cannot be paid now.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Obstacle {
    Closed,
    NoRound,
    NoPayment,
    Budget,
}

impl Obstacle {
    pub fn in_words(self) -> &'static str {
        match self {
            Self::Closed => "paid or reached already",
            Self::NoRound => "no round is left",
            Self::NoPayment => "no more people may be paid",
            Self::Budget => "the budget does not cover it",
        }
    }
}

/// What has been decided about one target.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    Open,
    Selected,
    /// It refused, was rejected, or was skipped because it was active.
    Dropped,
}

/// Everything that a policy may know when it decides: the graph, who has been reached, what each
/// round brought, and what may still be spent. It holds nothing of the world's luck or strength.
#[derive(Clone, Debug)]
pub(crate) struct Situation<'a> {
    pub graph: &'a Graph,
    /// The targets, with their costs in money. A target's *place* is its index here.
    pub targets: &'a [Target],
    pub accuracy: Accuracy,
    pub residual: Residual,
    /// The standing of each target, in the order of the targets.
    pub standings: Vec<Standing>,
    /// Those who are paid, but still in the residual graph, since their cascade has not been seen.
    pub pending: Vec<Node>,
    pub allowance: Allowance,
    /// What each finished round brought, oldest first.
    pub observations: Vec<Observation>,
}

impl<'a> Situation<'a> {
    pub fn new(
        graph: &'a Graph,
        targets: &'a [Target],
        accuracy: Accuracy,
        allowance: Allowance,
    ) -> Self {
        Self {
            graph,
            targets,
            accuracy,
            residual: Residual::whole(graph.node_count()),
            standings: vec![Standing::Open; targets.len()],
            pending: Vec::new(),
            allowance,
            observations: Vec::new(),
        }
    }

    pub fn pay(&mut self, place: usize) {
        self.standings[place] = Standing::Selected;
        self.allowance = self.allowance.after_paying(self.targets[place].cost);
    }

    pub fn observe(&mut self, activated: &[Node]) {
        self.residual.remove_all(activated);
    }

    /// Ends the round that paid `seeds`, before which `gone` nodes had left the graph.
    pub fn end_round(&mut self, seeds: Vec<Node>, gone: usize) {
        let others = (self.residual.removed().len() - gone).saturating_sub(seeds.len());
        self.observations.push(Observation { seeds, gone, others });
        self.allowance = self.allowance.after_a_round();
    }

    /// None if the target at `place` can be paid now.
    pub fn obstacle(&self, place: usize) -> Option<Obstacle> {
        [
            (!self.is_open(place), Obstacle::Closed),
            (self.allowance.rounds_left() == Some(0), Obstacle::NoRound),
            (self.allowance.payments_left() == Some(0), Obstacle::NoPayment),
            (!self.allowance.affords(self.targets[place].cost), Obstacle::Budget),
        ]
        .into_iter()
        .find_map(|(holds, obstacle)| holds.then_some(obstacle))
    }

    /// Pays the target at `place`, or says why not and changes nothing.
    pub fn try_to_pay(&mut self, place: usize) -> Result<()> {
        let Some(obstacle) = self.obstacle(place) else {
            self.pay(place);
            return Ok(());
        };
        let name = self.graph.network().label(self.targets[place].node);
        Err(Error::Invalid(format!("cannot pay {name}: {}", obstacle.in_words())))
    }

    /// Neither paid, closed nor reached.
    pub fn is_open(&self, place: usize) -> bool {
        self.standings[place] == Standing::Open && self.residual.contains(self.targets[place].node)
    }

    /// An order of the targets that does not depend on how their table was written.
    pub fn places_by_node(&self) -> Vec<usize> {
        ascending(self.targets.iter().map(|target| f64::from(target.node.0)))
    }

    /// The money that a person of average worth brings.
    pub fn unit(&self) -> f64 {
        self.graph.worth().unit()
    }

    /// In people.
    pub fn profit(&self) -> f64 {
        (self.graph.worth().of(self.residual.removed()) - self.allowance.spent()) / self.unit()
    }

    /// The paper's n_i.
    pub fn people_left(&self) -> f64 {
        self.residual.people(self.graph.worth())
    }

    pub fn failure_probability(&self) -> f64 {
        failure_probability(self.targets.len(), self.graph.node_count())
    }
}

/// The paper's δ: how likely each decision's intervals are to miss the truth.
pub(crate) fn failure_probability(targets: usize, people: usize) -> f64 {
    1.0 / (targets.max(1) as f64 * people as f64)
}
