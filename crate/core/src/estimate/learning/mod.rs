//! Learns the strength from how many people each round reached.
//!
//! A simulated run learns quickly, from the share of cascades that match each round, for as long as
//! enough of them do. A real campaign always learns carefully, as does a run that met a surprise.

mod careful;
mod chance;
mod expectation;
mod quick;
mod round;

pub use expectation::Expectation;
pub(crate) use expectation::expectation;
pub(crate) use round::Observation;

use super::invasion::Invader;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::strength::{Belief, Strength};
use careful::Likelihood;

const CELLS: usize = 32;

/// Follows the rounds of one campaign in order, and keeps the belief that they lead to.
pub(crate) struct Learner {
    pub belief: Belief,
    stream: Stream,
    rounds_seen: usize,
    /// None once it learns carefully.
    quick: Option<quick::Record>,
    /// Of each round, once it learns carefully.
    likelihoods: Vec<Likelihood>,
}

impl Learner {
    /// For a simulated run.
    pub fn new(graph: &Graph, seed: u64) -> Self {
        Self { quick: Some(quick::Record::new(CELLS)), ..Self::careful(graph, seed) }
    }

    /// For a real campaign.
    pub fn careful(graph: &Graph, seed: u64) -> Self {
        Self::over(graph.strength(), CELLS, seed)
    }

    /// A careful one, whatever the graph says of the strength.
    pub fn over(range: Strength, cells: usize, seed: u64) -> Self {
        let (belief, stream) = (Belief::even(range, cells), Stream::new(seed, Purpose::Learning));
        Self { belief, stream, rounds_seen: 0, quick: None, likelihoods: Vec::new() }
    }

    /// Learns from those of `rounds` that are new. `removed` lists who left the graph, in order.
    pub fn catch_up(&mut self, graph: &Graph, removed: &[Node], rounds: &[Observation]) {
        let seen = std::mem::replace(&mut self.rounds_seen, rounds.len());
        if self.belief.range.is_known() || rounds[seen..].iter().all(|round| round.seeds.is_empty())
        {
            return;
        }
        let (stream, cells) = (self.stream, (self.belief.range, self.belief.weights.len()));
        let stream_of = |number: usize| stream.child(2 * number as u64);
        if let Some(record) = &mut self.quick {
            let mut invader = Invader::new(graph);
            let new = rounds.iter().enumerate().skip(seen);
            for (number, round) in new.filter(|(_, round)| !round.seeds.is_empty()) {
                invader.remove(&removed[..round.gone]);
                let (likelihoods, noise) =
                    quick::likelihood(cells, &mut invader, round, stream_of(number));
                self.belief.weigh(&likelihoods);
                record.add(&likelihoods, &noise);
            }
            if record.bears_out(&self.belief) {
                return;
            }
            self.quick = None;
        }
        let mut invader = Invader::new(graph);
        for (number, round) in rounds.iter().enumerate().skip(self.likelihoods.len()) {
            invader.remove(&removed[..round.gone]);
            self.likelihoods.push(Likelihood::of(cells, &mut invader, round, stream_of(number)));
        }
        let posterior = self.sharpened(graph, removed, rounds);
        self.belief = Belief::even(cells.0, cells.1);
        self.belief.weigh(&posterior);
    }

    /// The posterior, once every round is known well enough where it lies. A new round can move it
    /// to where an old one was rare, so the old ones may draw again.
    fn sharpened(&mut self, graph: &Graph, removed: &[Node], rounds: &[Observation]) -> Vec<f64> {
        loop {
            let log_in = |cell| self.likelihoods.iter().map(|round| round.logs[cell]).sum();
            let logs: Vec<f64> = (0..self.belief.weights.len()).map(log_in).collect();
            let (posterior, mut invader) = (round::normalised(&logs), None);
            for (likelihood, round) in self.likelihoods.iter_mut().zip(rounds) {
                if likelihood.needs_more(&posterior) {
                    let invader = invader.get_or_insert_with(|| Invader::new(graph));
                    invader.remove(&removed[..round.gone]);
                    likelihood.draw_more(invader, round);
                }
            }
            if invader.is_none() {
                return posterior;
            }
        }
    }

    /// What the next round may bring, if it pays `seeds` on the graph of `invader`.
    pub fn expect(&self, invader: &mut Invader, seeds: &[Node]) -> Expectation {
        let stream = self.stream.child(2 * self.rounds_seen as u64 + 1);
        expectation(&self.belief, invader, seeds, stream)
    }
}
