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

/// The tries that one cascade made, each as its arc's [`threshold`] at a strength of 1. They give
/// the chance of that very cascade at any strength.
///
/// [`threshold`]: crate::model::random::threshold
#[derive(Clone, Default)]
pub(crate) struct Tries {
    pub won: Vec<u32>,
    pub failed: Vec<u32>,
}

/// Scratch memory for cascades on one residual graph.
pub(crate) struct Invader<'a> {
    graph: &'a Graph,
    closed: Vec<bool>,
    /// How many of the removed nodes `closed` marks.
    gone: usize,
    reached: Vec<u32>,
    /// (head, luck, odds) of those of one node's arcs that may open.
    openings: Vec<(u32, u32, u32)>,
    /// The heads of arcs that are live at the strength so far.
    ready: Vec<u32>,
    /// The heads of the other arcs, each behind the bits of the strength that opens it.
    waiting: BinaryHeap<Reverse<u64>>,
}

impl<'a> Invader<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let (closed, waiting) = (vec![false; graph.node_count()], BinaryHeap::new());
        let (reached, openings, ready) = Default::default();
        Self { graph, closed, gone: 0, reached, openings, ready, waiting }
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

    /// For each range of `sizes`, the stretch of `range` over which the number that `seeds` reach,
    /// themselves included, is within it. Where there is none, both ends are the strength that comes
    /// nearest. The first range must hold the others.
    pub fn stretches<const N: usize>(
        &mut self,
        sample: Stream,
        seeds: &[Node],
        range: Strength,
        sizes: [(usize, usize); N],
    ) -> [Strength; N] {
        let mut stretches = [Strength::known(range.high); N];
        self.invade(sample, seeds, range, sizes[0].1 + 1, &mut |count, strength| {
            for (stretch, (fewest, most)) in stretches.iter_mut().zip(sizes) {
                if count == fewest {
                    stretch.low = strength;
                } else if count == most + 1 {
                    stretch.high = strength;
                }
            }
        });
        stretches
    }

    /// The tries of the cascade that [`Self::size`] counts.
    pub fn tries(&mut self, sample: Stream, seeds: &[Node], strength: f64) -> Tries {
        let (network, arcs) = (self.graph.network(), self.graph.given_forward());
        let (mut tries, mut told) = (Tries::default(), 0);
        seeds.iter().for_each(|seed| self.reach(seed.0));
        while let Some(&node) = self.reached.get(told) {
            told += 1;
            let out = network.arcs_from(Node(node));
            for (arc, &(head, odds)) in (out.start as u64..).zip(&arcs[out]) {
                if self.closed[head as usize] {
                    continue;
                }
                if f64::from(luck(sample.bits(arc))) < f64::from(odds) * strength {
                    tries.won.push(odds);
                    self.reach(head);
                } else {
                    tries.failed.push(odds);
                }
            }
        }
        self.forget();
        tries
    }

    /// Every way in which `seeds` can win over just so many `others`. None if there are too many.
    /// There is only one way to win over nobody, and that is always given.
    pub fn every_way(&mut self, seeds: &[Node], others: usize) -> Option<Vec<Tries>> {
        const MOST_STEPS: usize = 20_000;
        /// Each is a level of recursion.
        const MOST_OTHERS: usize = 32;
        if others > MOST_OTHERS {
            return None;
        }
        let arcs: Vec<_> = seeds.iter().flat_map(|seed| self.arcs_from(seed.0)).copied().collect();
        let steps_left = MOST_STEPS + 2 * arcs.len();
        let mut search = Search { arcs, tries: Tries::default(), found: Vec::new(), steps_left };
        seeds.iter().for_each(|seed| self.reach(seed.0));
        let is_complete = self.branch(&mut search, 0, others).is_some();
        self.forget();
        is_complete.then_some(search.found)
    }

    /// Lets each of the arcs from `first` on be the next that succeeds. None once out of steps.
    fn branch(&mut self, search: &mut Search, first: usize, others: usize) -> Option<()> {
        let (arc_count, failed_before) = (search.arcs.len(), search.tries.failed.len());
        search.steps_left = search.steps_left.checked_sub(arc_count - first)?;
        for next in first..arc_count {
            let (head, odds) = search.arcs[next];
            if self.closed[head as usize] || odds == 0 {
                continue;
            }
            if others > 0 {
                self.reach(head);
                search.arcs.extend(self.arcs_from(head));
                search.tries.won.push(odds);
                self.branch(search, next + 1, others - 1)?;
                search.tries.won.pop();
                search.arcs.truncate(arc_count);
                self.reached.pop();
                self.closed[head as usize] = false;
            }
            search.tries.failed.push(odds);
        }
        if others == 0 {
            search.steps_left = search.steps_left.checked_sub(failed_before)?;
            search.found.push(search.tries.clone());
        }
        search.tries.failed.truncate(failed_before);
        Some(())
    }

    fn arcs_from(&self, node: u32) -> &'a [(u32, u32)] {
        &self.graph.given_forward()[self.graph.network().arcs_from(Node(node))]
    }

    fn reach(&mut self, node: u32) {
        if !std::mem::replace(&mut self.closed[node as usize], true) {
            self.reached.push(node);
        }
    }

    fn forget(&mut self) {
        self.reached.drain(..).for_each(|node| self.closed[node as usize] = false);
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
        let (network, arcs) = (self.graph.network(), self.graph.given_forward());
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
            if self.openings.len() < out.len() {
                self.openings.resize(out.len(), Default::default());
            }
            let (openings, closed, mut count) = (&mut self.openings[..], &self.closed[..], 0);
            // Writing every arc and keeping those that may open spares a branch on each coin.
            for (arc, &(head, odds)) in (out.start as u64..).zip(&arcs[out]) {
                let luck = luck(sample.bits(arc));
                openings[count] = (head, luck, odds);
                let may_open = f64::from(luck) < f64::from(odds) * range.high;
                count += usize::from(may_open & !closed[head as usize]);
            }
            for &(head, luck, odds) in &openings[..count] {
                let (luck, odds) = (f64::from(luck), f64::from(odds));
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
        self.forget();
        count
    }
}

/// The state of [`Invader::every_way`].
struct Search {
    /// The head and odds of each arc out of those who are reached, in the order of their tries.
    arcs: Vec<(u32, u32)>,
    tries: Tries,
    found: Vec<Tries>,
    steps_left: usize,
}
