//! The careful likelihood, which holds even at strengths where a round's result is very rare.
//!
//! Where a count can come about in only a few ways, their chances are summed. Elsewhere cascades
//! that reach that count are sought at whatever strength gives them, in the range or out of it, and
//! each speaks for every cell in proportion to its exact chance there (importance sampling).

use super::chance::{Chance, Grid};
use super::quick;
use super::round::{Observation, Support, log_of};
use crate::estimate::invasion::{Invader, Tries};
use crate::model::random::Stream;
use crate::model::ranking::ascending;
use crate::model::strength::Strength;

/// A count that cascades seldom meet exactly may be off by this share, or half its root if less.
const TOLERANCE: f64 = 0.03;
/// Sampling goes on until, where the belief lies, a cell rests on this many cascades.
const ENOUGH_MATCHES: f64 = 150.0;
/// Or else until the cascades have reached this many people in all, within the limits below.
const PEOPLE: usize = 500_000;
const FEWEST_CASCADES: usize = 160;
const MOST_CASCADES: usize = 20_000;
const SCOUTS: usize = 12;
/// Keeps a cascade's weight finite if its chance has a peak between two strengths of a grid.
const NEARLY_NOTHING: f64 = 0.1;

/// How likely one round's count is, in each cell of a belief.
pub(super) struct Likelihood {
    range: Strength,
    /// The logarithm of the likelihood in each cell, but for a constant.
    pub logs: Vec<f64>,
    /// None once there is nothing more to draw.
    sampling: Option<Sampling>,
}

struct Sampling {
    stream: Stream,
    /// The strengths among which cascades are sought.
    sought: Strength,
    /// The least and the most people whom a cascade that matches may reach.
    sizes: (usize, usize),
    drawn: usize,
    support: Vec<Support>,
}

impl Likelihood {
    /// `invader` must be on the graph as it was before `round`, here and in [`Self::draw_more`].
    pub fn of(
        (range, cells): (Strength, usize),
        invader: &mut Invader,
        round: &Observation,
        stream: Stream,
    ) -> Self {
        let mut likelihood = Self { range, logs: vec![0.0; cells], sampling: None };
        if round.seeds.is_empty() {
            return likelihood;
        }
        match invader.every_way(&round.seeds, round.others).filter(|ways| !ways.is_empty()) {
            Some(ways) => likelihood.logs = exact_logs(ways, points(range, cells, round), cells),
            None => {
                likelihood.sampling =
                    Some(Sampling::scouted((range, cells), invader, round, stream));
                likelihood.draw_more(invader, round);
            }
        }
        likelihood
    }

    /// Whether it should and may draw more, given the `posterior` that all the rounds lead to.
    pub fn needs_more(&self, posterior: &[f64]) -> bool {
        self.sampling.as_ref().is_some_and(|Sampling { support, .. }| {
            let noise = support.iter().zip(posterior).map(|(cell, weight)| cell.noise() * weight);
            noise.sum::<f64>() * ENOUGH_MATCHES > 1.0
        })
    }

    /// Draws half as many cascades again.
    pub fn draw_more(&mut self, invader: &mut Invader, round: &Observation) {
        let Some(Sampling { stream, sought, sizes, drawn, support }) = &mut self.sampling else {
            return;
        };
        let cells = support.len();
        let (in_range, in_sought) = (points(self.range, cells, round), points(*sought, 1, round));
        let mut grid = Grid::new([&in_range[..], &in_sought].concat());
        let most = (PEOPLE / round.reached()).clamp(FEWEST_CASCADES, MOST_CASCADES);
        let until = (*drawn + *drawn / 2).clamp(FEWEST_CASCADES, most);
        for cascade in std::mem::replace(drawn, until)..until {
            let sample = stream.child(cascade as u64);
            let [stretch] = invader.stretches(sample, &round.seeds, *sought, [*sizes]);
            if stretch.low >= stretch.high {
                continue;
            }
            // So a cascade is drawn in proportion to its chance, summed over the strengths sought.
            let strength = stretch.at(sample.unit(u64::MAX));
            let chance = Chance::of(invader.tries(sample, &round.seeds, strength));
            let (here, logs) = (chance.log_at(strength), chance.logs_on(&mut grid));
            let (in_range, in_sought) = logs.split_at(in_range.len());
            let total =
                |logs: &[f64]| -> f64 { logs.iter().map(|log| libm::exp(log - here)).sum() };
            let weight = stretch.log_width() / total(in_sought).max(NEARLY_NOTHING);
            for (cell, logs) in support.iter_mut().zip(in_range.chunks(in_range.len() / cells)) {
                cell.add(weight * total(logs));
            }
        }
        if support.iter().any(|cell| cell.sum > 0.0) {
            self.logs = support.iter().map(|cell| log_of(cell.sum)).collect();
        } else if until == most {
            // No strength gives this count, so the belief moves towards those that come nearest.
            let (near, _) = quick::likelihood((self.range, cells), invader, round, *stream);
            self.logs = near.into_iter().map(log_of).collect();
        }
        self.sampling.take_if(|_| until == most);
    }
}

/// Strengths across `range`, as many in each of its `cells`. They are close enough to follow the
/// chance of a cascade, whose peak narrows with the root of its size.
fn points(range: Strength, cells: usize, round: &Observation) -> Vec<f64> {
    let step = 0.5 / (round.others as f64 + 4.0).sqrt();
    let count = cells * (range.log_width() / step / cells as f64).ceil().max(1.0) as usize;
    (0..count).map(|point| range.at((point as f64 + 0.5) / count as f64)).collect()
}

fn exact_logs(ways: Vec<Tries>, strengths: Vec<f64>, cells: usize) -> Vec<f64> {
    let (per_cell, mut grid) = (strengths.len() / cells, Grid::new(strengths));
    let ways: Vec<_> = ways.into_iter().map(|way| Chance::of(way).logs_on(&mut grid)).collect();
    let in_cell = |cell: usize| {
        let logs = ways.iter().flat_map(|logs| &logs[cell * per_cell..][..per_cell]);
        let top = logs.clone().copied().fold(f64::MIN, f64::max);
        top + libm::log(logs.map(|log| libm::exp(log - top)).sum())
    };
    (0..cells).map(in_cell).collect()
}

impl Sampling {
    /// A few cascades show at which strengths the count is usual, and whether it can be met exactly.
    fn scouted(
        (range, cells): (Strength, usize),
        invader: &mut Invader,
        round: &Observation,
        stream: Stream,
    ) -> Self {
        let (any, scouts) =
            (Strength { low: range.low / 1e3, high: range.high * 1e3 }, stream.child(u64::MAX));
        let scout = |number| {
            invader.stretches(scouts.child(number), &round.seeds, any, [round.sizes(0.0)])[0]
        };
        let found: Vec<_> = (0..SCOUTS as u64).map(scout).collect();
        let order = ascending(found.iter().map(|stretch| stretch.low));
        let [low, high] = [SCOUTS / 4, 3 * SCOUTS / 4].map(|rank| found[order[rank]].low);
        let sought = Strength { low: range.low.min(low) / 2.0, high: range.high.max(high) };
        let is_met = found.iter().filter(|stretch| stretch.low < stretch.high).count() > SCOUTS / 4;
        let others = round.others as f64;
        let slack = if is_met { 0.0 } else { (TOLERANCE * others).min(others.sqrt() / 2.0) };
        let support = vec![Support::default(); cells];
        Self { stream, sought, sizes: round.sizes(slack), drawn: 0, support }
    }
}
