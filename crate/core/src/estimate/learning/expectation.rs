//! What a round may bring, as things are believed before it.

use crate::estimate::invasion::Invader;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::ranking::ascending;
use crate::model::strength::Belief;
use serde::Serialize;

/// A report is a surprise if no more than this share of cascades end so low, or so high.
const SURPRISE: f64 = 0.02;
/// As many cascades are simulated as reach this many people in all, within the limits below.
const PEOPLE: usize = 500_000;
const FEWEST_CASCADES: usize = 100;
const MOST_CASCADES: usize = 600;

/// How many people a round of payments may win over, beside those who are paid.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Expectation {
    /// One round in twenty wins over fewer.
    pub low: u32,
    /// Half of all rounds win over no more.
    pub median: u32,
    /// One round in twenty wins over more.
    pub high: u32,
    #[serde(skip)]
    unsurprising: (u32, u32),
}

impl Expectation {
    pub(crate) fn is_surprised_by(self, others: usize) -> bool {
        !(self.unsurprising.0 as usize..=self.unsurprising.1 as usize).contains(&others)
    }
}

/// From cascades at strengths that are spread over `belief`.
pub(crate) fn expectation(
    belief: &Belief,
    invader: &mut Invader,
    seeds: &[Node],
    stream: Stream,
) -> Expectation {
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;
    let (mut others, mut simulated) = (Vec::new(), 0);
    while others.len() < FEWEST_CASCADES || others.len() < MOST_CASCADES && simulated < PEOPLE {
        // Steps of this length cover the belief evenly, wherever they stop.
        let share = (others.len() as f64 + 0.5) * GOLDEN_RATIO;
        let strength = belief.quantile(share - share.floor());
        let size = invader.size(stream.child(others.len() as u64), seeds, strength);
        others.push(size.saturating_sub(seeds.len()) as f64);
        simulated += size;
    }
    let order = ascending(others.iter().copied());
    let at = |share: f64| others[order[(share * others.len() as f64) as usize]] as u32;
    let unsurprising = (at(SURPRISE), at(1.0 - SURPRISE));
    Expectation { low: at(0.05), median: at(0.5), high: at(0.95), unsurprising }
}
