//! Simulates cascades forwards, counting whom they reach.

use super::fills::Fills;
use super::{Job, JobResult, Sums};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Stream, luck};

/// Strengths are whole multiples of one part in 2^20 here, so that the inner loop stays on integers.
const STRENGTH_BITS: u32 = 20;

/// A cascade's luck, and its strength if that is not the graph's own.
type Sample = (Stream, Option<f64>);

#[derive(Debug, Default)]
pub(crate) struct Cascader {
    /// Heads of live arcs, some of them active already.
    queue: Vec<u32>,
    activated: Vec<u32>,
    fills: Fills,
}

impl Cascader {
    /// It must come before the samples of each job.
    pub fn prepare(&mut self, graph: &Graph, job: &Job) {
        self.fills.prepare(graph, job);
    }

    /// Adds one sample to `result`. `closed` marks the removed nodes, and is left as it was.
    pub fn sample(
        &mut self,
        graph: &Graph,
        closed: &mut [bool],
        sample: Sample,
        (seeds, given): (&[Node], &[Node]),
        result: &mut JobResult,
    ) {
        let reached = self.spread(graph, closed, sample, seeds);
        result.work += 4 * self.reset(graph, closed);
        let mut added = reached;
        if !given.is_empty() {
            self.spread(graph, closed, sample, given);
            added = self.spread(graph, closed, sample, seeds);
            result.work += 4 * self.reset(graph, closed);
        }
        result.reached.add(Sums::single(reached));
        result.added.add(Sums::single(added));
    }

    /// Closes the nodes that `seeds` activate, and gives their worth in points.
    fn spread(
        &mut self,
        graph: &Graph,
        closed: &mut [bool],
        (sample, strength): Sample,
        seeds: &[Node],
    ) -> u64 {
        let arcs = match (self.fills.is_in_use(), strength) {
            (true, _) => None,
            (false, Some(_)) => Some(graph.given_forward()),
            (false, None) => Some(graph.forward()),
        };
        let factor = (strength.unwrap_or(1.0) * f64::from(1 << STRENGTH_BITS) + 0.5) as u64;
        let network = graph.network();
        let before = self.activated.len();
        let (mut next, mut length) = (0, seeds.len());
        self.queue.resize(self.queue.len().max(length), 0);
        self.queue.iter_mut().zip(seeds).for_each(|(place, seed)| *place = seed.0);
        while next < length {
            let node = self.queue[next];
            next += 1;
            if std::mem::replace(&mut closed[node as usize], true) {
                continue;
            }
            self.activated.push(node);
            let out = network.arcs_from(Node(node));
            if self.queue.len() < length + out.len() {
                self.queue.resize(2 * (length + out.len()), 0);
            }
            let queue = self.queue.as_mut_slice();
            let Some(arcs) = arcs else {
                length += self.fills.add(graph, Node(node), sample, &mut queue[length..]);
                continue;
            };
            // Writing every head and keeping the live ones spares a branch on each coin.
            for (arc, &(head, odds)) in (out.start as u64..).zip(&arcs[out]) {
                queue[length] = head;
                let luck = u64::from(luck(sample.bits(arc))) << STRENGTH_BITS;
                length += usize::from(luck < u64::from(odds) * factor);
            }
        }
        graph.worth().points(&self.activated[before..])
    }

    fn reset(&mut self, graph: &Graph, closed: &mut [bool]) -> u64 {
        if self.fills.is_in_use() {
            self.fills.empty(graph, &self.activated);
        }
        let count = self.activated.len() as u64;
        self.activated.drain(..).for_each(|node| closed[node as usize] = false);
        count
    }
}
