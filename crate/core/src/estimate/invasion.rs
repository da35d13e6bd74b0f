//! One cascade, followed while the strength rises: invasion percolation.
//!
//! An arc with luck u and probability p is live at every strength above u/p. Opening the arcs in that
//! order gives a cascade's size at all strengths in one pass, which can stop at a size of interest.

use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Stream, luck};
use crate::model::strength::Strength;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Scratch memory for cascades on one residual graph.
pub(crate) struct Invader<'a> {
    graph: &'a Graph,
    closed: Vec<bool>,
    /// How many of the removed nodes `closed` marks.
    gone: usize,
    reached: Vec<u32>,
    /// The heads of arcs that are live at the strength so far.
    ready: Vec<u32>,
    /// The heads of the other arcs, each behind the bits of the strength that opens it.
    waiting: BinaryHeap<Reverse<u64>>,
}

impl<'a> Invader<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let (closed, waiting) = (vec![false; graph.node_count()], BinaryHeap::new());
        Self { graph, closed, gone: 0, reached: Vec::new(), ready: Vec::new(), waiting }
    }

    /// Takes `removed` out of the graph. It must begin with those who were removed before.
    pub fn remove(&mut self, removed: &[Node]) {
        removed[self.gone..].iter().for_each(|node| self.closed[node.index()] = true);
        self.gone = removed.len();
    }

    /// How many people `seeds` reach at one strength, themselves included.
    pub fn size(&mut self, sample: Stream, seeds: &[Node], strength: f64) -> usize {
        self.invade(sample, seeds, Strength::known(strength), usize::MAX, &mut |_, _| ())
    }

    /// The stretch of `range` over which `seeds` reach from `fewest` to `most` people, themselves
    /// included. Where there is none, both ends are the strength that comes nearest.
    pub fn stretch(
        &mut self,
        sample: Stream,
        seeds: &[Node],
        range: Strength,
        (fewest, most): (usize, usize),
    ) -> Strength {
        let mut stretch = Strength::known(range.high);
        self.invade(sample, seeds, range, most + 1, &mut |count, strength| {
            if count == fewest {
                stretch.low = strength;
            } else if count > most {
                stretch.high = strength;
            }
        });
        stretch
    }

    /// Tells `on_reached` of each person's number and of the least strength that reaches them. It
    /// gives the number reached, which is at most `limit`.
    fn invade(
        &mut self,
        sample: Stream,
        seeds: &[Node],
        range: Strength,
        limit: usize,
        on_reached: &mut dyn FnMut(usize, f64),
    ) -> usize {
        let (network, arcs) = (self.graph.network(), &self.graph.given_forward().0);
        let mut strength = range.low;
        self.ready.extend(seeds.iter().map(|seed| seed.0));
        while self.reached.len() < limit {
            let node = if let Some(node) = self.ready.pop() {
                node
            } else if let Some(Reverse(entry)) = self.waiting.pop() {
                strength = strength.max(f32::from_bits((entry >> 32) as u32).into());
                entry as u32
            } else {
                break;
            };
            if std::mem::replace(&mut self.closed[node as usize], true) {
                continue;
            }
            self.reached.push(node);
            on_reached(self.reached.len(), strength);
            let out = network.arcs_from(Node(node));
            for (arc, &(head, odds)) in (out.start as u64..).zip(&arcs[out]) {
                let (luck, odds) = (f64::from(luck(sample.bits(arc))), f64::from(odds));
                if luck >= odds * range.high || self.closed[head as usize] {
                    continue;
                }
                if luck < odds * strength {
                    self.ready.push(head);
                } else {
                    // The bits of positive numbers sort as the numbers do.
                    let opens_at = ((luck / odds) as f32).to_bits();
                    self.waiting.push(Reverse(u64::from(opens_at) << 32 | u64::from(head)));
                }
            }
        }
        self.ready.clear();
        self.waiting.clear();
        let count = self.reached.len();
        self.reached.drain(..).for_each(|node| self.closed[node as usize] = false);
        count
    }
}
