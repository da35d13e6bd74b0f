//! The step of a simulated cascade under the threshold model: weight adds up until it passes a line.

use super::Job;
use crate::model::graph::{Graph, Inflow};
use crate::model::network::Node;
use crate::model::random::{Stream, luck, threshold};
use std::sync::Arc;

/// In given probabilities.
#[derive(Clone, Copy, Debug)]
struct Person {
    /// What has joined in this cascade.
    fill: f64,
    /// What is left of [`Inflow::room`] on the residual graph.
    room: f64,
}

#[derive(Debug, Default)]
pub(super) struct Fills {
    /// Empty under the cascade.
    people: Vec<Person>,
    /// The strength, the threshold for all and the removed nodes that `people` allow for.
    strength: f64,
    threshold: Option<f64>,
    removed: Arc<[Node]>,
}

impl Fills {
    pub fn is_in_use(&self) -> bool {
        !self.people.is_empty()
    }

    pub fn prepare(&mut self, graph: &Graph, Job { lens, removed, .. }: &Job) {
        let Some(inflows) = graph.inflows() else { return self.people.clear() };
        let strength = lens.strength.unwrap_or(graph.assumed_strength());
        let is_same =
            self.is_in_use() && (self.strength, self.threshold) == (strength, lens.threshold);
        if !is_same || !removed.starts_with(&self.removed) {
            let person =
                |one: &Inflow| Person { fill: 0.0, room: one.room(strength, lens.threshold) };
            let people = inflows.iter().map(person).collect();
            *self = Self { people, strength, threshold: lens.threshold, removed: Arc::default() };
        }
        for &tail in &removed[self.removed.len()..] {
            for (head, weight) in graph.given_arcs(tail) {
                self.people[head.index()].room -= weight;
            }
        }
        self.removed = removed.clone();
    }

    /// Adds the weight of `tail`, and writes to `joined` those whom that takes past their lines. It
    /// needs a place for each arc, and gives the number that it used.
    #[inline]
    pub fn add(&mut self, graph: &Graph, tail: Node, sample: Stream, joined: &mut [u32]) -> usize {
        let by_luck = if self.threshold.is_some() { 0.0 } else { 1.0 / f64::from(threshold(1.0)) };
        let (fixed, mut count) = (f64::from(u8::from(self.threshold.is_some())), 0);
        for (head, weight) in graph.given_arcs(tail) {
            let person = &mut self.people[head.index()];
            let share = fixed + by_luck * f64::from(luck(sample.bits(head.0.into())));
            let line = if person.room > 0.0 { share * person.room } else { 0.0 };
            let before = person.fill;
            person.fill += weight;
            joined[count] = head.0;
            count += usize::from((before <= line) & (line < person.fill));
        }
        count
    }

    /// Undoes the cascade that activated `nodes`.
    pub fn empty(&mut self, graph: &Graph, nodes: &[u32]) {
        for &tail in nodes {
            for head in graph.network().heads_of(Node(tail)) {
                self.people[head.index()].fill = 0.0;
            }
        }
    }
}
