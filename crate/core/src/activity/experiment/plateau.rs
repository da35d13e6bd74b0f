//! Where a higher limit stops adding much.

use super::{Axis, ROUNDING, Sweep, enough};
use crate::model::contestant::ContestantId;
use serde::{Deserialize, Serialize};

/// A count of people rises in small steps, so a curve that is still climbing comes near its best
/// just before it ends. It must have been seen to stay flat past this share of the last count.
const SEEN_FLAT: f64 = 0.75;

/// How one contestant's mean profit grows with a limit.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Plateau {
    /// Whose.
    pub policy: ContestantId,
    /// The highest mean profit.
    pub best: f64,
    /// The least limit that gave it.
    pub best_at: f64,
    /// The least limit that earns 95% of `best`. None if nothing is earned, or if a higher limit
    /// than any that was tried may still add more.
    pub enough: Option<f64>,
}

impl Sweep {
    /// Judges every contestant on the points so far.
    pub(super) fn find_plateaus(&mut self) {
        let largest = self.points.iter().map(|point| point.value).fold(0.0, f64::max);
        let cannot_bind = self.pays_everyone.is_some_and(|limit| limit <= largest + ROUNDING);
        let flat_from = if self.axis == Axis::AtMost { SEEN_FLAT * largest } else { largest };
        let plateau = |index: usize| {
            let results = self.points.iter().map(|at| (at.value, &at.comparison.results[index]));
            let curve: Vec<_> =
                results.map(|(value, result)| (value, result.mean_profit)).collect();
            let better = |best: (f64, f64), next: &(f64, f64)| {
                if (next.1, -next.0) > (best.1, -best.0) { *next } else { best }
            };
            let (best_at, best) = curve.iter().fold(curve[0], better);
            let policy = self.points[0].comparison.results[index].policy.clone();
            let enough = enough(&curve).filter(|&least| cannot_bind || least < flat_from);
            Plateau { policy, best, best_at, enough }
        };
        self.plateaus = (0..self.points[0].comparison.results.len()).map(plateau).collect();
        self.enough = self.plateaus[0].enough.filter(|_| self.axis == Axis::Budget);
        let mut earners = self.plateaus.iter().filter(|plateau| plateau.best > 0.0);
        let first = earners.next().and_then(|plateau| plateau.enough);
        self.enough_for_all = earners.fold(first, |most, plateau| Some(most?.max(plateau.enough?)));
    }
}
