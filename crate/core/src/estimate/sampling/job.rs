//! A description of samples to draw, and what comes of them. Both can cross to another worker.

use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::Stream;
use serde::{Deserialize, Serialize};
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Job {
    /// Sample j is a pure function of this stream and j.
    pub(crate) stream: Stream,
    /// The nodes missing from the residual graph.
    pub(crate) removed: Arc<[Node]>,
    pub(crate) task: Arc<Task>,
    pub(crate) samples: Samples,
    pub(crate) lens: Lens,
}

/// How a job departs from the graph's own probabilities and worth. By default it does not.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Lens {
    /// The strength to sample at, in place of the assumed one.
    pub strength: Option<f64>,
    /// For cascades of the threshold model: one threshold for all, in place of random ones.
    pub threshold: Option<f64>,
    pub origins: Origins,
    /// Draws only RR sets whose root throws a dart. The origins are laid end to end, by worth times that
    /// chance, and cut into this many equal parts. Sample j starts in part j, so each origin gets its
    /// share of the sets, and not a random number.
    pub strata: Option<u64>,
    /// [`Task::Index`] leaves an RR set with more members than this unfinished.
    pub largest_set: Option<u32>,
}

/// Where RR sets start.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) enum Origins {
    /// At anyone, in proportion to worth.
    #[default]
    ByWorth,
    /// At one of these, in proportion to worth.
    Among(Arc<[Node]>),
    /// At anyone, evenly, so that the sets count people and not their worth.
    Evenly,
}

impl Origins {
    /// Each of them, with the money that it stands for, or 1 where heads are counted.
    pub fn with_worth(&self, graph: &Graph) -> Vec<(Node, f64)> {
        let nodes: Vec<Node> = match self {
            Self::Among(nodes) => nodes.to_vec(),
            _ => graph.network().nodes().collect(),
        };
        let worth = |node| if *self == Self::Evenly { 1.0 } else { graph.worth().of(&[node]) };
        nodes.into_iter().map(|node| (node, worth(node))).collect()
    }
}

/// What to take from each sample. The nodes named must be in the residual graph.
#[derive(Debug, Serialize, Deserialize)]
pub(crate) enum Task {
    /// RR sets with roots over all nodes, so that a sample keeps its root as the graph shrinks; one
    /// whose root is gone is empty. A set is `reached` if it holds any of `seeds`, and `added` if it
    /// also holds none of `given`.
    Cover { seeds: Vec<Node>, given: Vec<Node> },
    /// RR sets with roots in the residual graph, as in the paper. A walk ends at the first of
    /// `given`, so `reached` holds only where those are the seeds themselves.
    Marginal { seeds: Vec<Node>, given: Vec<Node> },
    /// RR sets with roots over all nodes: a hit for each of `nodes` in each. None means all.
    Index { nodes: Option<Vec<Node>> },
    /// As `Index` for all nodes, except that a large set which holds `hub` is left unfinished. It
    /// gives no hits.
    IndexAround { hub: Node },
    /// Cascades: the points of worth that `seeds` reach, and that they add to those that `given` reaches.
    Cascade { seeds: Vec<Node>, given: Vec<Node> },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) enum Samples {
    Range(Range<u64>),
    List(Vec<u64>),
}

impl Samples {
    pub fn len(&self) -> u64 {
        match self {
            Self::Range(range) => range.end - range.start,
            Self::List(list) => list.len() as u64,
        }
    }

    #[inline]
    pub fn number(&self, place: u64) -> u64 {
        match self {
            Self::Range(range) => range.start + place,
            Self::List(list) => list[place as usize],
        }
    }

    pub fn part(&self, places: Range<u64>) -> Self {
        match self {
            Self::Range(range) => Self::Range(range.start + places.start..range.start + places.end),
            Self::List(list) => Self::List(list[places.start as usize..places.end as usize].into()),
        }
    }
}

/// Whole-number sums, which come out the same in any order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Sums {
    pub total: u64,
    squares: u128,
}

impl Sums {
    /// The sums of `count` ones.
    pub fn ones(count: u64) -> Self {
        Self { total: count, squares: count.into() }
    }

    pub fn single(value: u64) -> Self {
        Self { total: value, squares: u128::from(value) * u128::from(value) }
    }

    pub fn add(&mut self, other: Self) {
        self.total = self.total.saturating_add(other.total);
        self.squares += other.squares;
    }

    pub fn mean(self, samples: u64) -> f64 {
        self.total as f64 / samples as f64
    }

    /// Zero for a single sample.
    pub fn std_error(self, samples: u64) -> f64 {
        let deviations = self.squares as f64 - self.total as f64 * self.mean(samples);
        (deviations.max(0.0) / (samples - 1).max(1) as f64 / samples as f64).sqrt()
    }
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct JobResult {
    pub(crate) reached: Sums,
    pub(crate) added: Sums,
    /// (the sample's place in the job, the node's place in the task).
    pub(crate) hits: Vec<(u32, u32)>,
    /// The samples that [`Task::IndexAround`] or [`Lens::largest_set`] left unfinished.
    pub(crate) unfinished: Vec<u64>,
    /// Roughly the number of nodes visited, from which the next slice is sized.
    pub(crate) work: u64,
}
