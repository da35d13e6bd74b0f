//! Means over simulated campaigns, with as much of their luck taken out as the samples allow.

use crate::activity::experiment::Mean;
use crate::model::trace::Estimate;

/// With fewer worlds, a slope would be fitted to noise.
const FEWEST_FOR_A_SLOPE: usize = 20;

/// One figure of one world.
#[derive(Clone, Copy)]
pub(super) struct Draw {
    pub value: f64,
    /// The world's profit less what its rounds could be expected to earn. Its mean is 0.
    pub luck: f64,
    /// Which of some equally likely bands of strength the world is in.
    pub band: usize,
}

/// With its 95% interval, from two values or more.
fn mean_of(values: &[f64]) -> Estimate {
    let Mean { value, interval, .. } = Mean::of(values.iter().copied());
    Estimate::within(value, interval.map_or(0.0, |(_, high)| high - value))
}

pub(super) fn tighter(one: Estimate, other: Estimate) -> Estimate {
    if other.margin() < one.margin() { other } else { one }
}

/// The mean with luck as a control variate: each value loses the multiple of its luck that leaves
/// the least variance. That multiple is 0 where luck explains nothing, which gives the plain mean.
fn controlled(draws: &[Draw]) -> Estimate {
    let mean = |part: fn(&Draw) -> f64| draws.iter().map(part).sum::<f64>() / draws.len() as f64;
    let (value, luck) = (mean(|draw| draw.value), mean(|draw| draw.luck));
    let (mut together, mut alone) = (0.0, 0.0);
    for draw in draws {
        together += (draw.value - value) * (draw.luck - luck);
        alone += (draw.luck - luck).powi(2);
    }
    let has_slope = draws.len() >= FEWEST_FOR_A_SLOPE && alone > 0.0;
    let slope = if has_slope { (together / alone).clamp(0.0, 1.0) } else { 0.0 };
    mean_of(&draws.iter().map(|draw| draw.value - slope * draw.luck).collect::<Vec<_>>())
}

/// The mean in each of `bands` bands. None for one with fewer than two worlds.
pub(super) fn by_band(draws: &[Draw], bands: usize) -> Vec<Option<Estimate>> {
    let mean = |band: usize| {
        let within: Vec<_> = draws.iter().copied().filter(|draw| draw.band == band).collect();
        (within.len() >= 2).then(|| controlled(&within))
    };
    (0..bands).map(mean).collect()
}

/// The mean of two draws or more. Its interval is never wider than the plain mean's.
pub(super) fn overall(draws: &[Draw], bands: usize) -> Estimate {
    // Averaging the bands takes out the luck of how many worlds fell in each.
    let means: Option<Vec<Estimate>> = by_band(draws, bands).into_iter().collect();
    let stratified = means.map(|means| {
        means.into_iter().fold(Estimate::exact(0.0), Estimate::plus).scaled(1.0 / bands as f64)
    });
    stratified.into_iter().fold(controlled(draws), tighter)
}
