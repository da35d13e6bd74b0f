//! The quick likelihood: the share of a few hundred cascades that reach about as many as a round did.

use super::round::{Observation, Support, log_of, normalised};
use crate::estimate::invasion::Invader;
use crate::model::random::Stream;
use crate::model::strength::{Belief, Strength};

/// A simulated count matches a reported one within this share of it, or its square root if less.
const TOLERANCE: f64 = 0.15;
/// What a cascade that never matches still says for the strength at which it comes nearest. It
/// counts only where almost none match, and then moves the belief towards the report.
const NEAR_MISS: f64 = 1e-3;
/// As many cascades are simulated as reach this many people in all, within the limits below.
const PEOPLE: usize = 20_000;
const FEWEST_CASCADES: usize = 160;
const MOST_CASCADES: usize = 600;
/// Where a sound belief lies, each round has this many matching cascades for a cell.
const FEWEST_MATCHES: f64 = 3.0;
/// The share of a sound belief that may stem from the weight that every cell keeps.
const MOST_KEPT: f64 = 0.1;
/// Where at least this many cascades should have met a count exactly, at least this share must have.
const FEWEST_DUE: f64 = 5.0;
const LEAST_OF_DUE: f64 = 0.2;

/// For each cell, the likelihood of `round` up to a factor, and the noise of that.
pub(super) fn likelihood(
    (range, cells): (Strength, usize),
    invader: &mut Invader,
    round: &Observation,
    stream: Stream,
) -> (Vec<f64>, Vec<f64>) {
    let others = round.others as f64;
    let sizes = [(TOLERANCE * others).min(others.sqrt()), 0.0].map(|slack| round.sizes(slack));
    let counts = sizes[0].1 - sizes[0].0 + 1;
    let (mut likelihoods, mut exactly) = (vec![0.0; cells], vec![0.0; cells]);
    let mut support = vec![Support::default(); cells];
    for cascade in 0..(PEOPLE / round.reached()).clamp(FEWEST_CASCADES, MOST_CASCADES) {
        let [near, exact] =
            invader.stretches(stream.child(cascade as u64), &round.seeds, range, sizes);
        let (first, covered) = cover(near, range, cells);
        likelihoods[first] += NEAR_MISS;
        for (cell, covered) in covered {
            likelihoods[cell] += covered;
            support[cell].add(covered);
        }
        if counts > 1 && exact.low < exact.high {
            cover(exact, range, cells).1.for_each(|(cell, covered)| exactly[cell] += covered);
        }
    }
    // The counts beside the reported one say nothing of it where they are common and it is not.
    let noise = |(support, exactly): (Support, f64)| {
        let due = support.sum / counts as f64;
        let is_unlike = counts > 1 && due >= FEWEST_DUE && exactly < LEAST_OF_DUE * due;
        if is_unlike { 1.0 } else { support.noise() }
    };
    (likelihoods, support.into_iter().zip(exactly).map(noise).collect())
}

/// The cell in which `stretch` starts, and the share of each cell that it covers.
fn cover(
    stretch: Strength,
    range: Strength,
    cells: usize,
) -> (usize, impl Iterator<Item = (usize, f64)>) {
    let [from, to] = [stretch.low, stretch.high].map(|end| range.share_below(end) * cells as f64);
    let first = (from as usize).min(cells - 1);
    let share = move |cell: usize| (cell, to.min(cell as f64 + 1.0) - from.max(cell as f64));
    (first, (first..(to.ceil() as usize).min(cells)).map(share))
}

/// What tells whether a belief that was learnt quickly can be trusted.
pub(super) struct Record {
    /// For each cell, the logarithm of the product of the rounds' likelihoods.
    logs: Vec<f64>,
    /// For each cell, the noise of the round that has the least support there.
    noise: Vec<f64>,
}

impl Record {
    pub fn new(cells: usize) -> Self {
        Self { logs: vec![0.0; cells], noise: vec![0.0; cells] }
    }

    pub fn add(&mut self, likelihoods: &[f64], noise: &[f64]) {
        for (cell, &noise) in noise.iter().enumerate() {
            self.logs[cell] += log_of(likelihoods[cell]);
            self.noise[cell] = self.noise[cell].max(noise);
        }
    }

    /// False where a report was rare, or where rounds disagree, so that the belief has come to lie
    /// where one of them had next to no cascades.
    pub fn bears_out(&self, Belief { weights, .. }: &Belief) -> bool {
        let noise: f64 =
            weights.iter().zip(&self.noise).map(|(weight, noise)| weight * noise).sum();
        let by_bayes = weights.iter().zip(normalised(&self.logs));
        let kept: f64 = by_bayes.map(|(weight, due)| (weight - due).max(0.0)).sum();
        noise * FEWEST_MATCHES <= 1.0 && kept <= MOST_KEPT
    }
}
