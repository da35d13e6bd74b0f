//! Whom each person heeds in one sample of the threshold model.
//!
//! The same people join, in distribution, if each heeds one in-arc at most, chosen by weight (Kempe,
//! Kleinberg and Tardos, 2003). Someone who is still in the residual graph cannot be heeding anyone who
//! has joined, so such a pick is made again. Every pick follows one order of preference for the
//! sample, so a removal changes only the walks that met the person removed.

use super::darts::{DartBoard, next_dart};
use crate::model::random::{Stream, luck};

/// Where nearly all of a person's weight has joined, picking blindly could go on for ever.
const BLIND_PICKS: usize = 16;

impl DartBoard {
    /// Whether a dart that lands on someone who has joined is thrown again.
    pub fn picks_again(&self) -> bool {
        !self.weights.is_empty()
    }

    /// Whom `head` heeds on an even board, without a branch. It gives `head` for nobody.
    #[inline]
    pub fn heeded_evenly(&self, head: u32, bits: u64) -> u32 {
        let aim = self.aims[head as usize];
        let tail = self.tails.get(self.slot::<true>(aim, bits) as usize).copied().unwrap_or(head);
        std::hint::select_unpredictable(
            luck(bits) >= self.thresholds[aim.cursor as usize],
            tail,
            head,
        )
    }

    /// The node whose in-arc `slot` is.
    pub fn thrower_of(&self, slot: u32) -> u32 {
        self.aims.partition_point(|aim| aim.first_slot <= slot) as u32 - 1
    }

    /// Whom `head` heeds, after `bits` picked someone who is gone. It gives `head` for nobody.
    pub fn pick_again(&self, head: u32, mut bits: u64, is_gone: &dyn Fn(u32) -> bool) -> u32 {
        let aim = self.aims[head as usize];
        for _ in 0..BLIND_PICKS {
            bits = next_dart(bits);
            if luck(bits) < self.least_luck_for_a_dart(head) {
                return head;
            }
            let tail = self.throw(aim, bits);
            if !is_gone(tail) {
                return tail;
            }
        }
        // The first of some exponential clocks to ring is chosen in proportion to its rate.
        let clocks = Stream::from_bits(next_dart(bits));
        let ring = |node: u32, rate: f64| -libm::log(clocks.unit(node.into())) / rate;
        let mut first = (ring(head, self.chance_of_no_dart(head)), head);
        for slot in (aim.first_slot..aim.first_slot + aim.slots).map(|slot| slot as usize) {
            let tail = self.tails[slot];
            if !is_gone(tail) {
                let time = ring(tail, self.weights[slot]);
                first = if time < first.0 { (time, tail) } else { first };
            }
        }
        first.1
    }
}
