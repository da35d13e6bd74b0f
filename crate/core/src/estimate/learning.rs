//! Learns the strength from how many people each round reached.

use super::invasion::Invader;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::ranking::ascending;
use crate::model::strength::Belief;
use serde::Serialize;

const CELLS: usize = 32;
/// A simulated count matches a reported one within this share of it, or its square root if less.
const TOLERANCE: f64 = 0.15;
/// What a cascade that never matches still says for the strength at which it comes nearest. It
/// counts only where almost none match, and then moves the belief towards the report.
const NEAR_MISS: f64 = 1e-3;
/// A report is a surprise if no more than this share of cascades end so low, or so high.
const SURPRISE: f64 = 0.02;

/// How many cascades to simulate: as many as reach so many `people` in all, within limits.
#[derive(Clone, Copy)]
pub(crate) struct Thoroughness {
    pub people: usize,
    pub fewest: usize,
    pub most: usize,
}

const FOR_AN_UPDATE: Thoroughness = Thoroughness { people: 20_000, fewest: 160, most: 600 };
const FOR_AN_EXPECTATION: Thoroughness = Thoroughness { people: 500_000, fewest: 100, most: 600 };

/// What was seen of one round of payments.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Observation {
    /// Those who were paid and had not been reached before.
    pub seeds: Vec<Node>,
    /// How many nodes had left the graph before the round.
    pub gone: usize,
    /// How many people were reached beside the seeds.
    pub others: usize,
}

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

/// Follows the rounds of one campaign in order, and keeps the belief that they lead to.
pub(crate) struct Learner {
    pub belief: Belief,
    stream: Stream,
    rounds_seen: usize,
}

impl Learner {
    pub fn new(graph: &Graph, seed: u64) -> Self {
        let belief = Belief::even(graph.strength(), CELLS);
        Self { belief, stream: Stream::new(seed, Purpose::Learning), rounds_seen: 0 }
    }

    /// Learns from those of `rounds` that are new. `removed` lists who left the graph, in order.
    pub fn catch_up(&mut self, graph: &Graph, removed: &[Node], rounds: &[Observation]) {
        if !self.belief.range.is_known() {
            let mut invader = Invader::new(graph);
            for round in &rounds[self.rounds_seen..] {
                invader.remove(&removed[..round.gone]);
                self.learn(&mut invader, round);
            }
        }
    }

    /// `invader` must be on the graph as it was before `round`.
    pub fn learn(&mut self, invader: &mut Invader, round: &Observation) {
        let stream = self.stream.child(2 * self.rounds_seen as u64);
        update(&mut self.belief, invader, round, stream, FOR_AN_UPDATE);
        self.rounds_seen += 1;
    }

    /// What the next round may bring, if it pays `seeds` on the graph of `invader`.
    pub fn expect(&self, invader: &mut Invader, seeds: &[Node]) -> Expectation {
        expectation(
            &self.belief,
            invader,
            seeds,
            self.stream.child(2 * self.rounds_seen as u64 + 1),
        )
    }
}

/// Weighs each cell of `belief` by how often a cascade at such a strength, from the same seeds on
/// the same graph, reaches about as many people as `round` did.
pub(crate) fn update(
    belief: &mut Belief,
    invader: &mut Invader,
    round: &Observation,
    stream: Stream,
    Thoroughness { people, fewest, most }: Thoroughness,
) {
    let (range, cells) = (belief.range, belief.weights.len());
    if range.is_known() || round.seeds.is_empty() {
        return;
    }
    let (others, reached) = (round.others as f64, round.seeds.len() + round.others);
    let slack = (TOLERANCE * others).min(others.sqrt()) as usize;
    let mut likelihoods = vec![0.0; cells];
    for cascade in 0..(people / reached).clamp(fewest, most) {
        let sizes = (reached - slack, reached + slack);
        let stretch = invader.stretch(stream.child(cascade as u64), &round.seeds, range, sizes);
        let [from, to] =
            [stretch.low, stretch.high].map(|end| range.share_below(end) * cells as f64);
        let first = (from as usize).min(cells - 1);
        likelihoods[first] += NEAR_MISS;
        for (cell, sum) in likelihoods.iter_mut().enumerate().take(to.ceil() as usize).skip(first) {
            *sum += to.min(cell as f64 + 1.0) - from.max(cell as f64);
        }
    }
    belief.weigh(&likelihoods);
}

/// From cascades at strengths that are spread over `belief`.
pub(crate) fn expectation(
    belief: &Belief,
    invader: &mut Invader,
    seeds: &[Node],
    stream: Stream,
) -> Expectation {
    const GOLDEN_RATIO: f64 = 0.618_033_988_749_895;
    let Thoroughness { people, fewest, most } = FOR_AN_EXPECTATION;
    let (mut others, mut simulated) = (Vec::new(), 0);
    while others.len() < fewest || others.len() < most && simulated < people {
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
