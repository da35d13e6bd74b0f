//! Named, independent streams of randomness, all derived from one seed.
//!
//! A stream is a counter-based generator: draw `i` is SplitMix64's output at position `i`, so any
//! draw can be had without the ones before it. That makes worlds and samples replayable, and
//! results independent of how work is shared out.

use rand::SeedableRng;
use rand_xoshiro::Xoshiro256PlusPlus;
use serde::{Deserialize, Serialize};

/// A seed that nobody chose, small enough to note down.
#[cfg(feature = "entropy")]
pub fn fresh_seed() -> super::error::Result<u64> {
    let refusal = |cause| super::error::Error::Invalid(format!("cannot draw a seed: {cause}"));
    getrandom::u32().map(u64::from).map_err(refusal)
}

/// What a stream is for. The numbers are part of every stored result: never change them.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Purpose {
    World = 1,
    AdaptivePolicy = 2,
    FixedPolicy = 3,
    Probabilities = 4,
    Targets = 5,
    Costs = 6,
    Spread = 7,
    Generator = 8,
    Appraisal = 9,
    Planning = 10,
    Strength = 11,
    Learning = 12,
}

/// Its fractional part, in 64 bits.
const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Stream(u64);

impl Stream {
    pub fn new(seed: u64, purpose: Purpose) -> Self {
        Self(purpose as u64).child(0).child(seed)
    }

    #[inline]
    pub fn from_bits(bits: u64) -> Self {
        Self(bits)
    }

    /// The 64 random bits at position `index`.
    #[inline]
    pub fn bits(self, index: u64) -> u64 {
        let z = self.0.wrapping_add(index.wrapping_mul(GOLDEN_RATIO));
        let z = (z ^ (z >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    #[inline]
    pub fn child(self, index: u64) -> Self {
        Self(self.bits(index))
    }

    /// Uniform in [0, 1).
    pub fn unit(self, index: u64) -> f64 {
        (self.bits(index) >> 11) as f64 / (1u64 << 53) as f64
    }

    /// A stream like this one, given that the [`luck`] at `index` is at least `least`. Each step of
    /// [`Self::bits`] can be undone, so it is the one stream that has the wanted bits there.
    pub fn given_luck(self, index: u64, least: u32) -> Self {
        let bits = self.bits(index);
        let lucky = least + below(bits >> 32, threshold(1.0) - least);
        let z = u64::from(lucky) << 33 | bits & ((1 << 33) - 1);
        let z = (z ^ z >> 31 ^ z >> 62).wrapping_mul(0x3196_42b2_d24d_8ec3);
        let z = (z ^ z >> 27 ^ z >> 54).wrapping_mul(0x96de_1b17_3f11_9089);
        Self((z ^ z >> 30 ^ z >> 60).wrapping_sub(index.wrapping_mul(GOLDEN_RATIO)))
    }

    /// For work that draws in sequence.
    pub fn generator(self) -> Xoshiro256PlusPlus {
        Xoshiro256PlusPlus::seed_from_u64(self.0)
    }
}

/// The 31 high bits, to compare with a [`threshold`].
#[inline]
pub(crate) fn luck(bits: u64) -> u32 {
    (bits >> 33) as u32
}

/// [`luck`] falls below it with the given probability. 31 bits leave room for exactly 1.
pub(crate) fn threshold(probability: f64) -> u32 {
    (probability * f64::from(1u32 << 31) + 0.5) as u32
}

/// The 32 low bits, as a number below `bound`.
#[inline]
pub(crate) fn below(bits: u64, bound: u32) -> u32 {
    ((u64::from(bits as u32) * u64::from(bound)) >> 32) as u32
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_stream_given_its_luck_has_that_luck_evenly_and_leaves_the_rest_to_chance() {
        let (least, count) = (threshold(0.9), 40_000);
        let streams = (0..count).map(|number| Stream::default().child(number).given_luck(7, least));
        let (mut upper_half, mut elsewhere) = (0, 0);
        for stream in streams {
            assert!(luck(stream.bits(7)) >= least);
            upper_half += u64::from(luck(stream.bits(7)) >= threshold(0.95));
            elsewhere += u64::from(luck(stream.bits(8)) >= least);
        }
        assert!(upper_half.abs_diff(count / 2) < 400 && elsewhere.abs_diff(count / 10) < 240);
    }
}
