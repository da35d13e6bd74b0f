//! Lazy greedy cover of stored RR sets.

use super::Collection;
use std::cmp::Ordering;
use std::collections::BinaryHeap;

/// What a candidate would bring. The greater gain is the greater offer, and then the lower candidate.
#[derive(Debug, PartialEq)]
pub(crate) struct Offer {
    pub gain: f64,
    pub candidate: usize,
}

impl Eq for Offer {}

impl Ord for Offer {
    fn cmp(&self, other: &Self) -> Ordering {
        self.gain.total_cmp(&other.gain).then(other.candidate.cmp(&self.candidate))
    }
}

impl PartialOrd for Offer {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// Offers the candidate whose uncovered sets most exceed its price. Gains only fall, so a stale one
/// is recounted only when it comes to the top.
pub(crate) struct Greedy<'a, Price> {
    collection: &'a Collection,
    price: Price,
    covered: Vec<bool>,
    offers: BinaryHeap<Offer>,
}

impl<'a, Price: Fn(usize) -> f64> Greedy<'a, Price> {
    /// `price` is counted in sets.
    pub fn new(collection: &'a Collection, price: Price) -> Self {
        let offer = |candidate| Offer {
            gain: collection.count_of(candidate) as f64 - price(candidate),
            candidate,
        };
        let offers = (0..collection.candidate_count()).map(offer).collect();
        Self { collection, covered: vec![false; collection.numbered_sets()], offers, price }
    }

    /// Stops later candidates from counting this one's sets.
    pub fn take(&mut self, candidate: usize) {
        self.collection.sets_of(candidate).for_each(|set| self.covered[set] = true);
    }

    /// The best candidate that is left, with the sets it would newly cover. It is not offered again.
    pub fn best(&mut self) -> Option<(usize, u64)> {
        loop {
            let candidate = self.offers.pop()?.candidate;
            let fresh =
                self.collection.sets_of(candidate).filter(|&set| !self.covered[set]).count();
            let offer = Offer { gain: fresh as f64 - (self.price)(candidate), candidate };
            if self.offers.peek().is_none_or(|rival| offer >= *rival) {
                return Some((candidate, fresh as u64));
            }
            self.offers.push(offer);
        }
    }
}
