//! What one round showed, and the sums from which its likelihood is estimated.

use crate::model::network::Node;

/// What was seen of one round of payments.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Observation {
    /// Those who were paid and had not been reached before.
    pub seeds: Vec<Node>,
    /// How many nodes had left the graph before the round.
    pub gone: usize,
    /// How many people word of mouth reached beside the seeds.
    pub others: usize,
}

impl Observation {
    pub(super) fn reached(&self) -> usize {
        self.seeds.len() + self.others
    }

    /// The least and the most people that a cascade may reach, if it may be off by `slack`.
    pub(super) fn sizes(&self, slack: f64) -> (usize, usize) {
        (self.reached() - slack as usize, self.reached() + slack as usize)
    }
}

/// What the cascades that match a round say for one cell of the belief.
#[derive(Clone, Copy, Default)]
pub(super) struct Support {
    pub sum: f64,
    squares: f64,
}

impl Support {
    pub fn add(&mut self, weight: f64) {
        self.sum += weight;
        self.squares += weight * weight;
    }

    /// The squared relative error of the sum: one over the number of cascades that it rests on.
    pub fn noise(self) -> f64 {
        if self.squares > 0.0 { self.squares / self.sum / self.sum } else { 1.0 }
    }
}

/// The probabilities that are in proportion to the exponentials of `logs`.
pub(super) fn normalised(logs: &[f64]) -> Vec<f64> {
    let top = logs.iter().copied().fold(f64::MIN, f64::max);
    let weights: Vec<_> = logs.iter().map(|log| libm::exp(log - top)).collect();
    let total: f64 = weights.iter().sum();
    weights.into_iter().map(|weight| weight / total).collect()
}

pub(super) fn log_of(likelihood: f64) -> f64 {
    libm::log(likelihood.max(f64::MIN_POSITIVE))
}
