//! The chance of one cascade, as a function of the strength.

use crate::estimate::invasion::Tries;
use crate::model::random::threshold;

/// The chance that is left to a certain arc of failing. A real report may say that one did, and
/// must still be weighed by its other arcs.
const NEVER: f64 = 1e-6;
/// Probabilities that agree in so many leading bits are taken at their mean, so that the work for
/// each strength does not grow with the cascade.
const BITS_TOLD_APART: u32 = 8;
/// Up to this many equal factors are multiplied, which is faster than one logarithm.
const MOST_MULTIPLIED: usize = 8;

/// The probabilities of a cascade's tries at a strength of 1, each with the number of such tries.
pub(super) struct Chance {
    won: Vec<(f64, usize)>,
    failed: Vec<(f64, usize)>,
}

impl Chance {
    pub fn of(Tries { won, failed }: Tries) -> Self {
        Self { won: grouped(won), failed: grouped(failed) }
    }

    pub fn log_at(&self, strength: f64) -> f64 {
        let won = self.won.iter().map(|&(p, count)| ((strength * p).min(1.0), count));
        let failed = self.failed.iter().map(|&(p, count)| ((1.0 - strength * p).max(NEVER), count));
        let (mut log, mut product) = (0.0, 1.0);
        won.chain(failed).for_each(|(factor, count)| {
            if count > MOST_MULTIPLIED {
                log += count as f64 * libm::log(factor);
            } else {
                (0..count).for_each(|_| product *= factor);
            }
            if product < 1e-100 {
                log += libm::log(std::mem::replace(&mut product, 1.0));
            }
        });
        log + libm::log(product)
    }
}

fn grouped(mut odds: Vec<u32>) -> Vec<(f64, usize)> {
    odds.sort_unstable();
    let leading = |odds: u32| {
        let dropped = (u32::BITS - odds.leading_zeros()).saturating_sub(BITS_TOLD_APART);
        odds >> dropped << dropped
    };
    let group = |alike: &[u32]| {
        let total: f64 = alike.iter().copied().map(f64::from).sum();
        (total / alike.len() as f64 / f64::from(threshold(1.0)), alike.len())
    };
    odds.chunk_by(|&one, &other| leading(one) == leading(other)).map(group).collect()
}
