//! Profit against how well word travels.

use crate::model::trace::Estimate;
use serde::Serialize;

/// What happens at each strength.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct StrengthCurve {
    /// True where the strength is unknown: the profits are then the planner's, which learns as it
    /// goes. False where it is taken as known: they are then the first plan's, paid at once, should
    /// that be wrong.
    pub is_learning: bool,
    /// By rising strength.
    pub points: Vec<StrengthPoint>,
    /// Roughly the strength above which the mean profit is no loss. None if the mean is a loss at
    /// the last point, or at none.
    pub break_even: Option<f64>,
}

/// The profit at one strength, or in the worlds whose strength is near it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct StrengthPoint {
    /// The factor on every probability.
    pub strength: f64,
    /// How many others each person who joins then wins over, while nobody else has heard.
    pub wins_over: f64,
    /// The mean, with its 95% interval.
    pub profit: Estimate,
    /// Where nine campaigns in ten end. None where no campaigns were played.
    pub likely: Option<[f64; 2]>,
}

impl StrengthCurve {
    pub(super) fn new(points: Vec<StrengthPoint>, is_learning: bool) -> Self {
        let last_loss = points.iter().rposition(|point| point.profit.value < 0.0);
        let pair = last_loss.and_then(|place| points.get(place..place + 2));
        let break_even = pair.map(|pair| {
            let (loss, gain) = (-pair[0].profit.value, pair[1].profit.value);
            pair[0].strength + (pair[1].strength - pair[0].strength) * loss / (loss + gain)
        });
        Self { is_learning, points, break_even }
    }
}
