//! The chance of one cascade, as a function of the strength.

use crate::estimate::invasion::Tries;
use crate::model::random::threshold;
use std::iter::zip;

/// The chance that is left to a certain arc of failing. A real report may say that one did, and
/// must still be weighed by its other arcs.
const NEVER: f64 = 1e-6;
/// Probabilities that agree in so many leading bits are taken at their mean, so that the work for
/// each strength does not grow with the cascade.
const BITS_TOLD_APART: u32 = 8;
/// Up to this many equal factors are multiplied, which is faster than one logarithm.
const MOST_MULTIPLIED: usize = 8;
/// Kinds whose probabilities lie within a factor of 256 get places of their own.
const PLACES_FOR_LOGS: usize = 2048;

/// Tries with one outcome and about one probability.
#[derive(Clone, Copy, Default, PartialEq)]
struct Kind {
    /// At a strength of 1.
    probability: f64,
    is_won: bool,
}

impl Kind {
    fn chances_at(self, strengths: &[f64], chances: &mut Vec<f64>) {
        let probabilities = strengths.iter().map(|strength| strength * self.probability);
        chances.clear();
        match self.is_won {
            true => chances.extend(probabilities.map(|p| p.min(1.0))),
            false => chances.extend(probabilities.map(|p| (1.0 - p).max(NEVER))),
        }
    }
}

/// The kinds of a cascade's tries, each with the number of such tries.
pub(super) struct Chance(Vec<(Kind, usize)>);

/// Some strengths, at which the chances of many cascades are wanted.
pub(super) struct Grid {
    strengths: Vec<f64>,
    /// The logarithms of the chance of one try, for the kind that last had each place. Cascades on
    /// one graph mostly make the same kinds of try.
    known_logs: Vec<(Kind, Vec<f64>)>,
}

impl Grid {
    pub fn new(strengths: Vec<f64>) -> Self {
        Self { strengths, known_logs: vec![Default::default(); PLACES_FOR_LOGS] }
    }

    fn logs_of(&mut self, kind: Kind) -> &[f64] {
        let leading_bits = kind.probability.to_bits() >> (f64::MANTISSA_DIGITS - BITS_TOLD_APART);
        let place = (2 * leading_bits as usize + usize::from(kind.is_won)) % self.known_logs.len();
        let (known, logs) = &mut self.known_logs[place];
        if std::mem::replace(known, kind) != kind || logs.is_empty() {
            kind.chances_at(&self.strengths, logs);
            logs.iter_mut().for_each(|chance| *chance = libm::log(*chance));
        }
        logs
    }
}

impl Chance {
    pub fn of(Tries { won, failed }: Tries) -> Self {
        Self([grouped(won, true), grouped(failed, false)].concat())
    }

    pub fn log_at(&self, strength: f64) -> f64 {
        let known_logs = vec![Default::default()];
        self.logs_on(&mut Grid { strengths: vec![strength], known_logs })[0]
    }

    /// Taking each kind of try at all strengths at once leaves no branch in the inner loops.
    pub fn logs_on(&self, grid: &mut Grid) -> Vec<f64> {
        let (mut logs, mut factors) = (vec![0.0; grid.strengths.len()], Vec::new());
        let mut products = vec![1.0; logs.len()];
        for &(kind, count) in &self.0 {
            if count > MOST_MULTIPLIED {
                zip(&mut logs, grid.logs_of(kind))
                    .for_each(|(log, one)| *log += count as f64 * one);
                continue;
            }
            kind.chances_at(&grid.strengths, &mut factors);
            for _ in 0..count {
                zip(&mut products, &factors).for_each(|(product, factor)| *product *= factor);
            }
            for (log, product) in zip(&mut logs, &mut products) {
                if *product < 1e-100 {
                    *log += libm::log(std::mem::replace(product, 1.0));
                }
            }
        }
        zip(&mut logs, products).for_each(|(log, product)| *log += libm::log(product));
        logs
    }
}

fn grouped(mut odds: Vec<u32>, is_won: bool) -> Vec<(Kind, usize)> {
    odds.sort_unstable();
    let leading = |odds: u32| {
        let dropped = (u32::BITS - odds.leading_zeros()).saturating_sub(BITS_TOLD_APART);
        odds >> dropped << dropped
    };
    let group = |alike: &[u32]| {
        let total: f64 = alike.iter().copied().map(f64::from).sum();
        let probability = total / alike.len() as f64 / f64::from(threshold(1.0));
        (Kind { probability, is_won }, alike.len())
    };
    odds.chunk_by(|&one, &other| leading(one) == leading(other)).map(group).collect()
}
