//! Greedy maximum coverage of RR sets, which spares most of the work on giant ones.
//!
//! Above the tipping point nearly all the work goes into giant sets, and the first pick covers
//! them, after which their other members never matter. So a large set is left unfinished once it
//! holds the likely first pick, the hub. If the hub is also in the most whole sets, it wins even
//! were the unfinished ones to hold everyone, and the picks are exactly those of plain greedy.
//! Otherwise the node that beat it becomes the hub, and the unfinished sets are walked again.

use crate::estimate::sampling::{Collection, Greedy, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::Stream;

/// Whole sets from which the first hub is chosen.
const PILOT_SAMPLES: u64 = 1024;
/// A hub is worth having only if its sets are at least this share of the work.
const LEAST_SHARE_AROUND_HUB: f64 = 0.95;
/// After so many hubs have been beaten in a row, finishing every set is less work than going on.
const MOST_CHANGES_OF_HUB: usize = 4;

pub(super) struct Cover<'a> {
    is_eligible: &'a dyn Fn(Node) -> bool,
    whole: Collection,
    hub: Option<Node>,
    /// Samples whose sets hold the hub, and of which no more is known.
    unfinished: Vec<u64>,
}

impl<'a> Cover<'a> {
    pub fn new(stream: Stream, people: usize, is_eligible: &'a dyn Fn(Node) -> bool) -> Self {
        let whole = Collection::new(stream, None, people);
        Self { is_eligible, whole, hub: None, unfinished: Vec::new() }
    }

    pub fn samples(&self) -> u64 {
        self.whole.samples() + self.unfinished.len() as u64
    }

    pub async fn grow_to(&mut self, samples: u64, sampler: Sampler<'_>) -> Result<()> {
        if self.samples() == 0 {
            self.whole.grow_to(PILOT_SAMPLES.min(samples), sampler.part(0.0, 0.0)).await?;
            let share = |hub: &Node| self.whole.share_around(hub.index());
            self.hub = self.leader().filter(|hub| share(hub) >= LEAST_SHARE_AROUND_HUB);
        }
        self.walk(Samples::Range(self.samples()..samples.max(self.samples())), sampler).await?;
        let mut changes = 0;
        while !self.unfinished.is_empty() && self.leader() != self.hub {
            changes += 1;
            self.hub = self.leader().filter(|_| changes <= MOST_CHANGES_OF_HUB);
            let again = Samples::List(std::mem::take(&mut self.unfinished));
            self.walk(again, sampler.part(1.0, 0.0)).await?;
        }
        Ok(())
    }

    /// The first `k` picks, and how many sets they cover.
    pub fn select(&self, k: usize) -> (Vec<Node>, u64) {
        let is_eligible = |node: usize| (self.is_eligible)(Node(node as u32));
        let price = |node| if is_eligible(node) { 0.0 } else { f64::INFINITY };
        let mut greedy = Greedy::new(&self.whole, price);
        let (mut nodes, mut covered) = (Vec::with_capacity(k), self.unfinished.len() as u64);
        while nodes.len() < k
            && let Some((node, count)) = greedy.best()
        {
            greedy.take(node);
            nodes.push(Node(node as u32));
            covered += count;
        }
        (nodes, covered)
    }

    /// Whoever is in the most whole sets.
    fn leader(&self) -> Option<Node> {
        self.select(1).0.pop()
    }

    async fn walk(&mut self, samples: Samples, sampler: Sampler<'_>) -> Result<()> {
        let task = self.hub.map_or(Task::Index { nodes: None }, |hub| Task::IndexAround { hub });
        self.unfinished.extend(self.whole.add(task, samples, sampler).await?);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::estimate::sampling::on_this_machine;
    use crate::model::examples::example;
    use crate::model::graph::Graph;
    use crate::model::setup::Probability;

    const SAMPLES: u64 = 4000;

    #[test]
    fn picks_are_those_of_greedy_on_whole_sets() {
        let (mut spared, mut beaten, mut given_up) = (0, 0, 0);
        for (seed, shape) in (0..12).zip(["preferential-attachment", "small-world"].iter().cycle())
        {
            let network = example(shape, Some(300), seed).unwrap().network.into_network().unwrap();
            let probability = Probability::Constant(0.2 + 0.05 * seed as f64);
            let graph = Graph::new(network.into(), probability, seed).unwrap();
            let is_eligible = |node: Node| u64::from(node.0 % 3) != seed % 4;
            let cover = || Cover::new(Stream::from_bits(seed), 300, &is_eligible);
            let (mut quick, mut plain) = (cover(), cover());
            let first_hub = on_this_machine(&graph, async |sampler| {
                plain.whole.grow_to(SAMPLES, sampler).await.unwrap();
                quick.grow_to(PILOT_SAMPLES, sampler).await.unwrap();
                let first_hub = quick.hub;
                quick.grow_to(SAMPLES / 2, sampler).await.unwrap();
                quick.grow_to(SAMPLES, sampler).await.unwrap();
                first_hub
            });
            assert_eq!((quick.samples(), quick.select(10)), (SAMPLES, plain.select(10)), "{seed}");
            spared += usize::from(!quick.unfinished.is_empty());
            beaten += usize::from(quick.hub.is_some() && quick.hub != first_hub);
            given_up += usize::from(quick.hub.is_none() && first_hub.is_some());
        }
        assert!(spared > 0 && beaten > 0 && given_up > 0, "{spared}, {beaten}, {given_up}");
    }
}
