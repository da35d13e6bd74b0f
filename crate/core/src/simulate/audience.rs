//! Front and rear, person by person: who would hear from some seeds, and who from them alone.

use crate::estimate::exact;
use crate::model::diffusion::Model;
use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream, luck};
use crate::model::residual::Residual;
use crate::model::strength::Strength;
use crate::simulate::problem::Problem;
use serde::{Deserialize, Serialize};
use std::ops::RangeInclusive;

/// Cascades are simulated until this many arcs have been tried, which takes some milliseconds.
const MOST_TRIES: usize = 3_000_000;
const CASCADES: RangeInclusive<u32> = 16..=4_000;
pub(super) const MOST_LISTENERS: usize = 4_000;
/// Below this a chance is what rounding leaves of zero.
const NOISE: f64 = 1e-12;

/// Some seeds, and all that bears on what they would add.
#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Seeding {
    pub seeds: Vec<Node>,
    /// Those who have left the residual graph.
    pub gone: Vec<Node>,
    /// Taken as paid. Whom they reach counts for neither front nor rear.
    pub chosen: Vec<Node>,
    /// Whom they reach counts for the front, but not for the rear.
    pub rivals: Vec<Node>,
    /// How well word is taken to travel, in place of the strength that the set-up assumes.
    #[serde(default)]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub strength: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Listener {
    pub node: Node,
    /// Of hearing from the seeds, and from none of the chosen. A rough estimate can exceed 1.
    pub chance: f64,
    /// Of hearing from no rival either.
    pub alone: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Audience {
    pub seeds: Vec<Node>,
    /// Where there are thousands, the least likely are left out.
    pub listeners: Vec<Listener>,
    /// The sum of everyone's `chance`, times their worth.
    pub front: f64,
    /// The same of `alone`.
    pub rear: f64,
}

impl Seeding {
    pub(crate) fn residual(&self, graph: &Graph) -> Result<Residual> {
        let lists = [&self.seeds, &self.gone, &self.chosen, &self.rivals];
        graph.check_nodes(lists.into_iter().flatten().copied())?;
        let mut residual = Residual::whole(graph.node_count());
        residual.remove_all(&self.gone);
        Ok(residual)
    }
}

impl Audience {
    /// From each node's [chance, alone].
    pub(crate) fn of(graph: &Graph, seeds: &[Node], chances: &[[f64; 2]]) -> Self {
        let (mut listeners, mut front, mut rear) = (Vec::new(), 0.0, 0.0);
        for (node, &[chance, alone]) in graph.network().nodes().zip(chances) {
            if chance.max(alone) > NOISE {
                let worth = graph.worth().of(&[node]);
                (front, rear) = (front + worth * chance, rear + worth * alone.max(0.0));
                listeners.push(Listener { node, chance, alone: alone.max(0.0) });
            }
        }
        let mut least = 1.0 / f64::from(*CASCADES.end());
        while listeners.len() > MOST_LISTENERS && least < 1.0 {
            listeners.retain(|listener| listener.chance > least);
            least *= 2.0;
        }
        Self { seeds: seeds.to_vec(), listeners, front, rear }
    }
}

/// Exact where ADG's values are, and else from simulated cascades.
pub fn audience(problem: &Problem, seeding: &Seeding) -> Result<Audience> {
    seeding.strength.map_or(Ok(()), |strength| Strength::known(strength).check())?;
    let believed = seeding.strength.map(|strength| problem.graph.at(strength));
    let graph = believed.as_ref().unwrap_or(&problem.graph);
    let residual = seeding.residual(graph)?;
    let chances = if exact::has_oracle(graph) {
        exactly(graph, &residual, seeding)
    } else {
        simulated(Flood::on(graph, &residual, problem.setup.seed), seeding)
    };
    Ok(Audience::of(graph, &seeding.seeds, &chances))
}

fn exactly(graph: &Graph, residual: &Residual, seeding: &Seeding) -> Vec<[f64; 2]> {
    let Seeding { seeds, chosen, rivals, .. } = seeding;
    let from = |lists: &[&Vec<Node>]| {
        let is_seed =
            |node: &Node| residual.contains(*node) && lists.iter().any(|list| list.contains(node));
        let seeds: Vec<_> = graph.network().nodes().filter(is_seed).collect();
        exact::chances(graph, &|node| residual.contains(node), &seeds)
    };
    let (before, after) = (from(&[chosen]), from(&[chosen, seeds]));
    let (others, all) = (from(&[chosen, rivals]), from(&[chosen, rivals, seeds]));
    (0..graph.node_count()).map(|at| [after[at] - before[at], all[at] - others[at]]).collect()
}

/// Cascades in one world at a time. An arc's luck is the same whoever tries it.
pub(super) struct Flood<'a> {
    graph: &'a Graph,
    residual: &'a Residual,
    stream: Stream,
    /// For each node that is closed, the seed whose cascade closed it. One who is gone has itself.
    sources: Vec<Option<Node>>,
    tries: usize,
    /// How many worlds have been handed out.
    pub worlds: u32,
}

impl<'a> Flood<'a> {
    pub fn on(graph: &'a Graph, residual: &'a Residual, seed: u64) -> Self {
        let stream = Stream::new(seed, Purpose::Spread);
        let source = |node| (!residual.contains(node)).then_some(node);
        let sources = graph.network().nodes().map(source).collect();
        Self { graph, residual, stream, sources, tries: 0, worlds: 0 }
    }

    /// None once there have been enough.
    pub fn next_world(&mut self) -> Option<Stream> {
        let has_time = self.worlds < *CASCADES.end() && self.tries < MOST_TRIES;
        (has_time || self.worlds < *CASCADES.start()).then(|| {
            self.worlds += 1;
            self.stream.child((self.worlds - 1).into())
        })
    }

    /// Closes, and gives, the open nodes that `seeds` reach.
    pub fn spread(&mut self, world: Stream, seeds: &[Node]) -> Vec<Node> {
        let mut reached = Vec::new();
        for &seed in seeds {
            self.enter(seed, Some(seed), &mut reached);
        }
        let mut next = 0;
        while let Some(&tail) = reached.get(next) {
            let out = self.graph.network().arcs_from(tail);
            (next, self.tries) = (next + 1, self.tries + out.len() + 1);
            for (arc, &(head, odds)) in (out.start as u64..).zip(&self.graph.forward()[out]) {
                let is_live = match self.graph.model() {
                    Model::Cascade => luck(world.bits(arc)) < odds,
                    Model::Threshold => self.heeded_by(Node(head), world) == Some(tail),
                };
                if is_live {
                    self.enter(Node(head), self.source_of(tail), &mut reached);
                }
            }
        }
        reached
    }

    /// Under the threshold model.
    pub fn heeded_by(&self, node: Node, world: Stream) -> Option<Node> {
        let is_gone = &|node| !self.residual.contains(Node(node));
        self.graph.board().throws(world, node.0, is_gone).next().map(Node)
    }

    fn enter(&mut self, node: Node, source: Option<Node>, reached: &mut Vec<Node>) {
        if self.source_of(node).is_none() {
            self.sources[node.index()] = source;
            reached.push(node);
        }
    }

    pub fn source_of(&self, node: Node) -> Option<Node> {
        self.sources[node.index()]
    }

    pub fn reopen(&mut self, nodes: &[Node]) {
        nodes.iter().for_each(|node| self.sources[node.index()] = None);
    }
}

fn simulated(mut flood: Flood, seeding: &Seeding) -> Vec<[f64; 2]> {
    let mut counts = vec![[0.0; 2]; flood.graph.node_count()];
    while let Some(world) = flood.next_world() {
        let taken = flood.spread(world, &seeding.chosen);
        let added = flood.spread(world, &seeding.seeds);
        flood.reopen(&added);
        let shared = flood.spread(world, &seeding.rivals);
        for node in added {
            counts[node.index()][0] += 1.0;
            counts[node.index()][1] += f64::from(flood.source_of(node).is_none());
        }
        flood.reopen(&taken);
        flood.reopen(&shared);
    }
    counts.iter().map(|counts| counts.map(|count| count / f64::from(flood.worlds))).collect()
}
