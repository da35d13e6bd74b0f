//! RR sets drawn one by one, each as a poll of its root: "would you have heard from these seeds?"

use crate::estimate::sampling::Roots;
use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::residual::Residual;
use crate::simulate::audience::{Audience, Seeding};
use serde::Serialize;

/// No picture can show more.
const FAILURES_LISTED: usize = 120;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct ReverseSet {
    /// Which of its stream's samples it is, from 0.
    pub number: u64,
    pub root: Node,
    /// (tail, head) of the live arc by which each other member joined, in the order of joining.
    pub arcs: Vec<(Node, Node)>,
    /// The first of the blocked arcs by which someone might have joined.
    pub failed: Vec<(Node, Node)>,
    pub mark: Mark,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    /// It holds a seed and no rival, so it counts for both front and rear.
    Hit,
    /// It holds a seed and a rival, so it counts for the front.
    Covered,
    /// It holds no seed, or holds someone who is chosen already.
    Miss,
}

const SEED: u8 = 1;
const RIVAL: u8 = 2;
const CHOSEN: u8 = 4;
const GONE: u8 = 8;
const MEMBER: u8 = 16;

/// Draws the very sets that the sampler draws from a stream, and counts them by root.
pub(crate) struct SetReplayer<'a> {
    graph: &'a Graph,
    seeds: &'a [Node],
    residual: Residual,
    roots: Roots,
    /// What all possible roots are worth, in people.
    people: f64,
    flags: Vec<u8>,
    /// Of the latest set. The root comes first, as an arc to itself.
    arcs: Vec<(Node, Node)>,
    /// For each root, the sets counted for [front, rear].
    hits: Vec<[f64; 2]>,
    /// Nodes visited so far.
    pub work: usize,
}

impl<'a> SetReplayer<'a> {
    /// A pool keeps its roots as the graph shrinks, and so `asks_the_gone` too.
    pub fn new(graph: &'a Graph, seeding: &'a Seeding, asks_the_gone: bool) -> Result<Self> {
        let (count, residual) = (graph.node_count(), seeding.residual(graph)?);
        let asked = if asks_the_gone { Residual::whole(count) } else { residual.clone() };
        let nodes = graph.network().nodes().filter(|&node| asked.contains(node));
        let (roots, people) = (Roots::among(nodes, graph.worth()), asked.people(graph.worth()));
        let Seeding { seeds, gone, chosen, rivals, .. } = seeding;
        let mut flags = vec![0; count];
        for (nodes, flag) in [(seeds, SEED), (rivals, RIVAL), (chosen, CHOSEN), (gone, GONE)] {
            nodes.iter().for_each(|node| flags[node.index()] |= flag);
        }
        let hits = vec![[0.0; 2]; count];
        Ok(Self { graph, seeds, residual, roots, people, flags, arcs: Vec::new(), hits, work: 0 })
    }

    /// None where the root is gone.
    pub fn draw(&mut self, sample: Stream) -> Option<Mark> {
        let root = Node(self.roots.of(sample));
        self.work += 1;
        self.arcs.clear();
        let (mut held, mut next) = (self.flags[root.index()], 0);
        if held & GONE != 0 {
            return None;
        }
        self.flags[root.index()] |= MEMBER;
        self.arcs.push((root, root));
        while let Some(&(head, _)) = self.arcs.get(next) {
            next += 1;
            let is_gone = &|node| !self.residual.contains(Node(node));
            for tail in self.graph.board().throws(sample, head.0, is_gone) {
                let flags = &mut self.flags[tail as usize];
                if *flags & (GONE | MEMBER) == 0 {
                    held |= *flags;
                    *flags |= MEMBER;
                    self.arcs.push((Node(tail), head));
                }
            }
        }
        self.work += next;
        self.arcs.iter().for_each(|(member, _)| self.flags[member.index()] &= !MEMBER);
        Some(match (held & (SEED | CHOSEN) == SEED, held & RIVAL != 0) {
            (false, _) => Mark::Miss,
            (true, true) => Mark::Covered,
            (true, false) => Mark::Hit,
        })
    }

    /// Counts the latest set towards those of [front, rear] that it was drawn for.
    pub fn count(&mut self, mark: Mark, is_for: [bool; 2]) -> [bool; 2] {
        let counted = [is_for[0] && mark != Mark::Miss, is_for[1] && mark == Mark::Hit];
        let hits = &mut self.hits[self.arcs[0].0.index()];
        *hits = [hits[0] + f64::from(counted[0]), hits[1] + f64::from(counted[1])];
        counted
    }

    /// The latest set in full.
    pub fn latest(&self, number: u64, mark: Mark) -> ReverseSet {
        let (incoming, mut failed) = (self.graph.incoming(), Vec::new());
        // Under the threshold model each person heeds one friend, and the others make no try.
        let listed = if self.graph.model().is_cascade() { FAILURES_LISTED } else { 0 };
        for (place, &(head, _)) in self.arcs.iter().enumerate().take(listed) {
            // Those who join through this member or before it leave no arc to fail.
            let is_later =
                |arc: &(Node, Node)| self.arcs[place + 1..].iter().any(|later| later.0 == arc.1);
            let has_joined =
                |tail| self.arcs.iter().find(|arc| arc.0 == tail).is_some_and(|arc| !is_later(arc));
            for slot in incoming.slots_of(head.index()) {
                let tail = Node(incoming.tails[slot]);
                let is_tried =
                    self.flags[tail.index()] & GONE == 0 && incoming.probabilities[slot] > 0.0;
                if failed.len() < FAILURES_LISTED && is_tried && !has_joined(tail) {
                    failed.push((tail, head));
                }
            }
        }
        ReverseSet { number, root: self.arcs[0].0, arcs: self.arcs[1..].to_vec(), failed, mark }
    }

    /// What each of `samples` sets adds to an estimate, if it is counted.
    pub fn worth_of_a_hit(&self, samples: u64) -> f64 {
        self.people * self.graph.worth().unit() / samples as f64
    }

    /// From the counted sets, each of which speaks for its root.
    pub fn audience(&self, samples: u64) -> Audience {
        let chances = |(node, hits): (Node, &[f64; 2])| {
            let worth = self.graph.worth().of(&[node]);
            hits.map(
                |hits| if hits > 0.0 { hits * self.worth_of_a_hit(samples) / worth } else { 0.0 },
            )
        };
        let chances: Vec<_> = self.graph.network().nodes().zip(&self.hits).map(chances).collect();
        Audience::of(self.graph, self.seeds, &chances)
    }
}
