//! Finds a node's live in-arcs without a coin for each.
//!
//! An arc of probability p is live exactly when a Poisson count with mean −ln(1 − p) is not zero.
//! So a node throws a Poisson number of darts, with the sum of those means, at its in-arcs in
//! proportion to them, and the arcs that are hit are live. Two darts on one arc do no harm, so
//! there is no search for distinct arcs. Under 1/in-degree a node throws about one dart.
//!
//! Under the threshold model a node throws one dart at most: see `heeding.rs`.

use super::InArcs;
use crate::model::diffusion::Model;
use crate::model::random::{Stream, below, luck, threshold};
use foldhash::HashMap;

/// Past this many darts per arc, a coin for each arc is less work.
const MOST_DARTS_PER_ARC: f64 = 1.5;
const NEVER: u32 = u32::MAX;

/// Where a node's darts land, and how many it throws.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Aim {
    pub first_slot: u32,
    pub slots: u32,
    /// A place in [`DartBoard::thresholds`]. One dart flies for each threshold from here on that the
    /// node's luck reaches.
    pub cursor: u32,
}

/// Walker's alias method: a dart stays on its slot's tail with the odds `keep`, or goes to `other`.
#[derive(Clone, Copy, Debug)]
struct Alias {
    keep: u32,
    other: u32,
}

#[derive(Debug)]
pub(crate) struct DartBoard {
    pub aims: Vec<Aim>,
    /// Cumulative distributions of the number of darts, each ended by a threshold that none reaches.
    /// They open with `coin_thresholds` zeros, which serve nodes that toss a coin per arc.
    pub thresholds: Vec<u32>,
    coin_thresholds: u32,
    pub(super) tails: Vec<u32>,
    /// Each arc's weight under the threshold model. Empty under the cascade.
    pub(super) weights: Vec<f64>,
    /// Empty where each node's in-arcs are equally likely and none tosses coins.
    aliases: Vec<Alias>,
}

fn dart_rate(probability: f64) -> f64 {
    -libm::log1p(-probability)
}

fn is_even(probabilities: &[f64]) -> bool {
    probabilities.iter().all(|&p| p == probabilities[0])
}

/// The mean number of darts, or None where coins are better. A lone arc needs neither.
fn total_rate(probabilities: &[f64]) -> Option<f64> {
    let arcs = probabilities.len() as f64;
    let rate = match probabilities {
        [] | [_] => 0.0,
        [first, ..] if is_even(probabilities) => dart_rate(*first) * arcs,
        _ => probabilities.iter().map(|&p| dart_rate(p)).sum(),
    };
    (rate <= MOST_DARTS_PER_ARC * arcs).then_some(rate)
}

impl DartBoard {
    pub fn new(arcs: InArcs, model: Model) -> Self {
        let heads = 0..arcs.offsets.len() - 1;
        let into = |head| &arcs.probabilities[arcs.slots_of(head)];
        let rate_of = |head| match model {
            Model::Cascade => total_rate(into(head)),
            Model::Threshold => Some(into(head).iter().sum::<f64>().min(1.0)),
        };
        let rates: Vec<_> = heads.clone().map(rate_of).collect();
        let tossing = heads.clone().filter(|&head| rates[head].is_none());
        let coin_thresholds = tossing.map(|head| into(head).len() as u32).max().unwrap_or(0);
        let needs_aliases = coin_thresholds > 0 || !heads.clone().all(|head| is_even(into(head)));

        let mut thresholds = vec![0; coin_thresholds as usize];
        thresholds.extend([NEVER; 2]);
        let mut built = HashMap::default();
        let mut aims = Vec::with_capacity(heads.len());
        let mut aliases = Vec::new();
        for head in heads {
            let slots = into(head).len() as u32;
            let cursor = match (rates[head], into(head), model) {
                (None, ..) => coin_thresholds - slots,
                (_, &[p], _) | (Some(p), _, Model::Threshold) => *built
                    .entry((true, p.to_bits()))
                    .or_insert_with(|| add_distribution(&mut thresholds, [1.0 - p])),
                (Some(rate), ..) => *built
                    .entry((false, rate.to_bits()))
                    .or_insert_with(|| add_distribution(&mut thresholds, poisson_cumulative(rate))),
            };
            aims.push(Aim { first_slot: arcs.offsets[head], slots, cursor });
            if needs_aliases {
                let tails = &arcs.tails[arcs.slots_of(head)];
                add_aliases(&mut aliases, head as u32, tails, into(head), rates[head], model);
            }
        }
        let weights = if model.is_cascade() { Vec::new() } else { arcs.probabilities };
        Self { aims, thresholds, coin_thresholds, tails: arcs.tails, weights, aliases }
    }

    pub fn is_even(&self) -> bool {
        self.aliases.is_empty()
    }

    /// The slot of the dart that `bits` throws at `aim`'s cursor.
    #[inline]
    pub fn slot<const EVEN: bool>(&self, aim: Aim, bits: u64) -> u32 {
        if !EVEN && aim.cursor < self.coin_thresholds {
            return aim.first_slot + self.coin_thresholds - 1 - aim.cursor;
        }
        aim.first_slot + below(bits, aim.slots)
    }

    /// The node that a dart on `slot` reaches. A lost coin toss gives the thrower itself.
    #[inline]
    pub fn landing<const EVEN: bool>(&self, slot: u32, bits: u64) -> u32 {
        let tail = self.tails[slot as usize];
        if EVEN {
            return tail;
        }
        let Alias { keep, other } = self.aliases[slot as usize];
        if luck(next_dart(!bits)) < keep { tail } else { other }
    }

    /// Where the dart that `bits` throws at `aim`'s cursor lands.
    pub(super) fn throw(&self, aim: Aim, bits: u64) -> u32 {
        let landing = if self.is_even() { Self::landing::<true> } else { Self::landing::<false> };
        landing(self, self.slot::<false>(aim, bits), bits)
    }

    /// Where each dart of `node` lands in one sample: what the batched walker does, one by one.
    pub fn throws<'a>(
        &'a self,
        sample: Stream,
        node: u32,
        is_gone: &'a dyn Fn(u32) -> bool,
    ) -> impl Iterator<Item = u32> + 'a {
        let (aim, mut next) = (self.aims[node as usize], sample.bits(node.into()));
        let fate = luck(next);
        let cursors =
            (aim.cursor..).take_while(move |&cursor| fate >= self.thresholds[cursor as usize]);
        cursors.map(move |cursor| {
            let (bits, aim) = (next, Aim { cursor, ..aim });
            next = next_dart(bits);
            let tail = self.throw(aim, bits);
            let is_void = self.picks_again() && is_gone(tail);
            if is_void { self.pick_again(node, bits, is_gone) } else { tail }
        })
    }

    /// `node` throws no dart in a sample where its luck is less than this.
    pub fn least_luck_for_a_dart(&self, node: u32) -> u32 {
        self.thresholds[self.aims[node as usize].cursor as usize].min(threshold(1.0))
    }

    /// The chance that `node` throws no dart, so that an RR set from there holds nobody else.
    pub fn chance_of_no_dart(&self, node: u32) -> f64 {
        f64::from(self.least_luck_for_a_dart(node)) / f64::from(threshold(1.0))
    }
}

/// The bits of a node's next dart, from those of its last.
#[inline]
pub(crate) fn next_dart(bits: u64) -> u64 {
    Stream::from_bits(bits).bits(1)
}

fn poisson_cumulative(rate: f64) -> impl Iterator<Item = f64> {
    let last = (rate + 7.0 * rate.sqrt() + 10.0) as u32;
    // In logarithms, since exp(−rate) underflows on a hub.
    let (mut log_mass, mut total) = (-rate, 0.0);
    let cumulative = (1..=last).map(move |next| {
        total += libm::exp(log_mass);
        log_mass += libm::log(rate / f64::from(next));
        total
    });
    cumulative.take_while(|&total| threshold(total) < threshold(1.0))
}

fn add_distribution(thresholds: &mut Vec<u32>, cumulative: impl IntoIterator<Item = f64>) -> u32 {
    let start = thresholds.len() as u32;
    thresholds.extend(cumulative.into_iter().map(threshold));
    // The walker looks one threshold ahead.
    thresholds.extend([NEVER; 2]);
    start
}

fn add_aliases(
    aliases: &mut Vec<Alias>,
    head: u32,
    tails: &[u32],
    probabilities: &[f64],
    rate: Option<f64>,
    model: Model,
) {
    let Some(rate) = rate else {
        aliases.extend(probabilities.iter().map(|&p| Alias { keep: threshold(p), other: head }));
        return;
    };
    let start = aliases.len();
    aliases.extend(tails.iter().map(|&other| Alias { keep: NEVER, other }));
    if is_even(probabilities) {
        return;
    }
    let mean = rate / tails.len() as f64;
    let rate_of = |p| if model.is_cascade() { dart_rate(p) } else { p };
    let mut weights: Vec<f64> = probabilities.iter().map(|&p| rate_of(p) / mean).collect();
    let (mut light, mut heavy): (Vec<_>, Vec<_>) =
        (0..tails.len()).partition(|&slot| weights[slot] < 1.0);
    while let (Some(short), Some(&tall)) = (light.pop(), heavy.last()) {
        aliases[start + short] = Alias { keep: threshold(weights[short]), other: tails[tall] };
        weights[tall] -= 1.0 - weights[short];
        if weights[tall] < 1.0 {
            light.extend(heavy.pop());
        }
    }
}
