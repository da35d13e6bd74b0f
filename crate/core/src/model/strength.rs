//! How well word travels, and what is believed about that.

use super::error::{Result, require};
use super::estimate::Estimate;
use serde::{Deserialize, Serialize};

/// The weight that all the cells of a belief keep between them, whatever is reported.
const DOUBT: f64 = 0.002;

/// A factor on every arc's probability, which stops at 1.
///
/// Where `low` is below `high`, the strength is unknown. Each world then draws its own from that
/// range, evenly on a log scale, and hides it as it hides the luck of its arcs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
pub struct Strength {
    /// The least that it may be.
    pub low: f64,
    /// The most that it may be.
    pub high: f64,
}

impl Strength {
    /// All that a set-up may give.
    pub(crate) const ANY: Self = Self { low: 1e-3, high: 1e3 };

    /// A strength that is known to be `value`.
    pub const fn known(value: f64) -> Self {
        Self { low: value, high: value }
    }

    pub(crate) fn is_known(self) -> bool {
        self.low == self.high
    }

    /// The strength that a policy trusts if it does not learn: 1, moved into the range.
    pub(crate) fn assumed(self) -> f64 {
        self.low.max(1.0).min(self.high)
    }

    /// The strength that lies this `share` of the way from `low` to `high`, on a log scale.
    pub(crate) fn at(self, share: f64) -> f64 {
        if self.is_known() { self.low } else { self.low * libm::exp(share * self.log_width()) }
    }

    /// The inverse of [`Self::at`], kept between 0 and 1. The strength must not be known.
    pub(crate) fn share_below(self, strength: f64) -> f64 {
        (libm::log(strength / self.low) / self.log_width()).clamp(0.0, 1.0)
    }

    pub(crate) fn log_width(self) -> f64 {
        libm::log(self.high / self.low)
    }

    pub(crate) fn check(self) -> Result<()> {
        let (Self { low, high }, Self { low: weakest, high: strongest }) = (self, Self::ANY);
        for end in [low, high] {
            require((weakest..=strongest).contains(&end), || {
                format!("the strength is {end:?}, but must be between {weakest} and {strongest}")
            })?;
        }
        require(low <= high, || {
            format!("the range of strength runs from {low} down to {high}: put the lower end first")
        })
    }
}

/// To two significant digits, which is as well as a strength is ever known.
pub fn to_two_digits(strength: f64) -> f64 {
    let scale = libm::pow(10.0, 1.0 - libm::log10(strength).floor());
    if scale < 1.0 { strength.round() } else { (strength * scale).round() / scale }
}

/// What is believed about the strength: a probability distribution over its range.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Belief {
    /// The median, between the ends of a range that holds the truth with probability 90%.
    pub strength: Estimate,
    /// The strengths that were thought possible at the start.
    pub range: Strength,
    /// The probability of each cell, where `range` is cut into equal cells on a log scale.
    pub weights: Vec<f64>,
}

impl Belief {
    /// Before any report, every cell is as likely as any other.
    pub(crate) fn even(range: Strength, cells: usize) -> Self {
        let weights = vec![1.0; if range.is_known() { 1 } else { cells }];
        let mut belief = Self { strength: Estimate::exact(range.low), range, weights };
        belief.settle();
        belief
    }

    /// Bayes' rule. Every cell keeps a little weight, so one odd report cannot rule out the truth.
    pub(crate) fn weigh(&mut self, likelihoods: &[f64]) {
        self.weights.iter_mut().zip(likelihoods).for_each(|(weight, chance)| *weight *= chance);
        let least = DOUBT * self.weights.iter().sum::<f64>() / self.weights.len() as f64;
        self.weights.iter_mut().for_each(|weight| *weight = weight.max(least));
        self.settle();
    }

    fn settle(&mut self) {
        let total: f64 = self.weights.iter().sum();
        self.weights.iter_mut().for_each(|weight| *weight /= total);
        let [low, value, high] = [0.05, 0.5, 0.95].map(|share| self.quantile(share));
        self.strength = Estimate { value, low, high };
    }

    /// The strength below which this `share` of the belief lies.
    pub(crate) fn quantile(&self, share: f64) -> f64 {
        let (mut left, mut cells) = (share, 0.0);
        for &weight in &self.weights {
            cells += (left / weight).clamp(0.0, 1.0);
            left -= weight;
        }
        self.range.at(cells / self.weights.len() as f64)
    }

    /// The belief moved onto `count` levels, which run from one end of the range to the other. Each
    /// cell's weight is shared between the two levels beside it.
    pub(crate) fn on_levels(&self, count: usize) -> Vec<f64> {
        if count == 1 {
            return vec![1.0];
        }
        let mut shares = vec![0.0; count];
        for (cell, weight) in self.weights.iter().enumerate() {
            let place = (cell as f64 + 0.5) / self.weights.len() as f64 * (count - 1) as f64;
            let (below, part) = (place as usize, place - place.floor());
            shares[below] += weight * (1.0 - part);
            shares[below + 1] += weight * part;
        }
        // Sharing blurs the belief, which flatters a reach that rises ever faster. This takes it back.
        let blurred = shares.clone();
        for level in 1..count - 1 {
            shares[level - 1] -= blurred[level] / 12.0;
            shares[level] += blurred[level] / 6.0;
            shares[level + 1] -= blurred[level] / 12.0;
        }
        let total: f64 = shares.iter().map(|share| share.max(0.0)).sum();
        shares.into_iter().map(|share| share.max(0.0) / total).collect()
    }
}
