//! Where RR sets start: at a random person, in proportion to worth.

use crate::model::graph::darts::DartBoard;
use crate::model::network::Node;
use crate::model::random::{Stream, below};
use crate::model::worth::Worth;

#[derive(Debug, Default)]
pub(crate) struct Roots {
    count: usize,
    /// Empty where they are all of the graph's nodes.
    nodes: Vec<u32>,
    /// The running total of their worth. Empty where all are worth the same.
    totals: Vec<f64>,
}

impl Roots {
    pub fn evenly(node_count: usize) -> Self {
        Self { count: node_count, ..Self::default() }
    }

    pub fn everyone(node_count: usize, worth: &Worth) -> Self {
        if worth.is_uniform() {
            return Self::evenly(node_count);
        }
        Self::among((0..node_count as u32).map(Node), worth)
    }

    /// There must be at least one.
    pub fn among(nodes: impl Iterator<Item = Node>, worth: &Worth) -> Self {
        let nodes: Vec<u32> = nodes.map(|node| node.0).collect();
        let weighed = if worth.is_uniform() { &[] } else { &nodes[..] };
        let totals = weighed.iter().scan(0.0, |total, &node| {
            *total += worth.weight(Node(node));
            Some(*total)
        });
        Self { count: nodes.len(), totals: totals.collect(), nodes }
    }

    /// In proportion to worth times the chance of throwing a dart. At least one must have both.
    pub fn throwing(origins: Vec<(Node, f64)>, board: &DartBoard) -> Self {
        let (mut roots, mut total) = (Self::default(), 0.0);
        for (Node(node), worth) in origins {
            let weight = worth * (1.0 - board.chance_of_no_dart(node));
            if weight > 0.0 {
                total += weight;
                roots.nodes.push(node);
                roots.totals.push(total);
            }
        }
        Self { count: roots.nodes.len(), ..roots }
    }

    #[inline]
    pub fn of(&self, sample: Stream) -> u32 {
        if !self.totals.is_empty() {
            return self.at(sample.unit(u64::MAX));
        }
        let place = evenly(sample, self.count);
        self.nodes.get(place as usize).copied().unwrap_or(place)
    }

    /// The one at this share of the total weight, where they are weighed.
    #[inline]
    pub fn at(&self, share: f64) -> u32 {
        let last = self.count - 1;
        let point = share * self.totals[last];
        self.nodes[self.totals[..last].partition_point(|&total| total <= point)]
    }
}

#[inline]
fn evenly(sample: Stream, count: usize) -> u32 {
    // All 64 bits: 32 would favour some nodes of a graph of millions by a part in a thousand.
    let bits = sample.bits(u64::MAX);
    let scaled = (bits >> 32) * count as u64 + u64::from(below(bits, count as u32));
    (scaled >> 32) as u32
}
