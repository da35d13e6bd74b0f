//! How many people some seeds reach.

use super::watch::sampling;
use crate::estimate::sampling::Phase;
use crate::estimate::spread::{Method, Spread, spread};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::simulate::problem::Problem;

/// With fewer reverse-reachable sets that hold a seed, the standard error is itself unsure.
const FEW_HITS: f64 = 30.0;

impl Problem {
    /// Estimates what `seeds` reach, from so many samples. They need not be targets, and no limit
    /// applies.
    ///
    /// # Errors
    /// If the graph has no such node, there are no samples, or the reverse method meets one
    /// threshold for all.
    pub fn spread(&self, seeds: &[Node], samples: u64, method: Method) -> Result<Spread> {
        let found = sampling(&self.graph, Phase::Estimating, async |sampler| {
            spread(&self.setup, seeds, samples, method, sampler).await
        })?;
        let (range, mut notices) = (self.graph.strength(), self.model_notices());
        if !range.is_known() {
            let (assumed, low, high) = (self.graph.assumed_strength(), range.low, range.high);
            notices.push(format!(
                "This is the spread at a strength of {assumed}, not over all of {low}..{high}."
            ));
        }
        let hits = found.mean / self.graph.worth().population() * samples as f64;
        if samples == 1 {
            notices.push("One sample says nothing of its own error.".into());
        } else if method == Method::Reverse && hits < FEW_HITS {
            notices.push(format!(
                "Only {hits:.0} of the sets held a seed, so the estimate and its error are both \
                 rough. Draw more samples."
            ));
        }
        Ok(Spread { notices, ..found })
    }
}
