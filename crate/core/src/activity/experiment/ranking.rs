//! The contestants of a comparison, best first.

use super::{Comparison, Difference};
use crate::model::contestant::ContestantId;
use crate::model::ranking::ranked;
use serde::Serialize;

/// One contestant's standing, with the paired differences that say how sure it is.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Rank {
    /// From 1. Equal means share a rank.
    pub rank: u32,
    /// Of the contestant, in the comparison's `results`.
    pub index: usize,
    /// This contestant less the first. None for the first.
    pub behind_leader: Option<Difference<ContestantId>>,
    /// This contestant less the next. None for the last.
    pub over_next: Option<Difference<ContestantId>>,
}

impl Comparison<ContestantId> {
    /// By falling mean profit.
    pub fn ranking(&self) -> Vec<Rank> {
        let results = &self.results;
        let order = ranked(results.iter().map(|result| result.mean_profit).zip(0..).collect());
        let mut ranking: Vec<Rank> = Vec::new();
        for (place, &index) in order.iter().enumerate() {
            let less = |other: usize| results[index].less(&results[other]);
            let is_tied = |above: &&Rank| {
                results[above.index].mean_profit - results[index].mean_profit <= super::ROUNDING
            };
            ranking.push(Rank {
                rank: ranking.last().filter(is_tied).map_or(place as u32 + 1, |above| above.rank),
                index,
                behind_leader: (place > 0).then(|| less(order[0])),
                over_next: order.get(place + 1).map(|&next| less(next)),
            });
        }
        ranking
    }
}
