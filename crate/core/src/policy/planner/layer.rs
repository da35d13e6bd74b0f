//! RR sets of one kind, kept true to the residual graph.
//!
//! When nodes leave, the sets that passed through them are walked again with the same luck. Under the
//! cascade they can only shrink. Under the threshold model they go on to someone else.

use super::index::Index;
use super::intake::{Intake, NONE, each_set, list_targets, numbers_of};
use super::overlaps::Overlaps;
use super::sizing::LayerSize;
use crate::estimate::sampling::{Job, Lens, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::policy::Situation;
use std::sync::Arc;

/// The RR sets of one strength that start among one class of people.
#[derive(Clone)]
pub(super) struct Layer {
    pub size: Arc<LayerSize>,
    /// How many were drawn, kept or not.
    pub samples: u64,
    /// How many large sets each one that was finished stands for.
    pub multiple: f64,
    /// What a small set, and a large one, counts for in the overlaps.
    pub weights: [i64; 2],
    /// For walking a set again, to its end.
    lens: Lens,
    index: Index,
    /// The group of each kept set, in the overlaps. The large ones come last.
    groups: Vec<u32>,
    first_large: usize,
    /// How many of the removed nodes the groups allow for.
    removed: usize,
    /// How often a small set, and a large one, has gone stale.
    spoiled: [usize; 2],
}

impl Layer {
    /// Its sets count for nothing until they are given weights. `nodes` are the targets.
    pub async fn draw(
        size: Arc<LayerSize>,
        nodes: &[Node],
        overlaps: &mut Overlaps,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let mut intake = Intake::new(&size, nodes, overlaps, situation);
        let (quota, lens) = intake.settle(sampler.part(0.0, 0.0)).await?;
        let all = (Samples::Range(0..quota.wanted), quota);
        let (samples, large) = intake.draw(all, lens.clone(), sampler).await?;
        let lens = Lens { largest_set: None, ..lens };
        let first_large = intake.groups.len();
        let multiple = intake.finish_some(large, lens.clone(), sampler.part(1.0, 0.0)).await?;
        let ((groups, index), removed) = (intake.finish(), situation.residual.removed().len());
        let (weights, spoiled) = Default::default();
        Ok(Self {
            size,
            samples,
            multiple,
            weights,
            lens,
            index,
            groups,
            first_large,
            removed,
            spoiled,
        })
    }

    /// The group of each small set, or each large one, that still holds a target.
    pub fn groups(&self, is_large: bool) -> impl Iterator<Item = usize> {
        let (small, large) = self.groups.split_at(self.first_large);
        let groups = if is_large { large } else { small };
        groups.iter().filter(|&&group| group != NONE).map(|&group| group as usize)
    }

    fn kind_of(&self, set: u32) -> usize {
        usize::from(set as usize >= self.first_large)
    }

    /// Takes out of the sets whoever has left the graph. The sets must be lasting.
    pub async fn catch_up(
        &mut self,
        nodes: &[Node],
        overlaps: &mut Overlaps,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        let stale = self.take_stale(nodes, overlaps, situation);
        if self.is_worn_out() {
            for (is_large, weight) in [false, true].into_iter().zip(self.weights) {
                self.groups(is_large).for_each(|group| overlaps.count(group as u32, -weight));
            }
            *self = Self::draw(self.size.clone(), nodes, overlaps, situation, sampler).await?;
            return Ok(());
        }
        // No walk enters a removed node, so the targets who have gone get no hits.
        let may_grow = !situation.graph.model().is_cascade();
        let number_of = may_grow.then(|| numbers_of(nodes, situation.graph.node_count()));
        let task = Task::Index { nodes: (!may_grow).then(|| nodes.to_vec()) };
        let numbers = Samples::List(stale.iter().map(|&set| self.index.sample_of(set)).collect());
        let job = Job::new(self.size.stream, &situation.residual.removed().into(), task, numbers);
        let (job, mut listed) = (job.through(self.lens.clone()), Vec::new());
        let regroup = &mut |place: usize, hits: &mut [u32]| {
            let set = stale[place];
            let targets = if let Some(number_of) = &number_of {
                self.index.add(set, hits);
                list_targets(hits, number_of, &mut listed);
                &listed[..]
            } else {
                hits.sort_unstable();
                &*hits
            };
            if !targets.is_empty() {
                self.groups[set as usize] = overlaps.group_of(targets);
                overlaps.count(self.groups[set as usize], self.weights[self.kind_of(set)]);
            }
        };
        each_set(job, sampler, regroup).await.map(drop)
    }

    /// Sets that were too large to draw many of are small once a large cascade has passed.
    fn is_worn_out(&self) -> bool {
        let [small, large] = self.spoiled;
        let is_thin = self.size.is_renewed && 2 * self.samples < self.size.quota.wanted;
        (is_thin && 2 * (small + large) > self.groups.len())
            || (self.multiple > 2.0 && 2 * large > self.groups.len() - self.first_large)
    }

    /// Uncounts the sets that passed through the newly removed nodes, and gives those among them
    /// that may now hold a target.
    fn take_stale(
        &mut self,
        nodes: &[Node],
        overlaps: &mut Overlaps,
        situation: &Situation,
    ) -> Vec<u32> {
        let (residual, may_grow) = (&situation.residual, !situation.graph.model().is_cascade());
        let known = std::mem::replace(&mut self.removed, residual.removed().len());
        let (mut touched, mut stale) = (Vec::new(), Vec::new());
        for &node in &residual.removed()[known..] {
            touched.clear();
            self.index.list_sets_through(node, &mut touched);
            for &set in &touched {
                let group = std::mem::replace(&mut self.groups[set as usize], NONE);
                if group != NONE {
                    self.spoiled[self.kind_of(set)] += 1;
                    overlaps.count(group, -self.weights[self.kind_of(set)]);
                }
                let is_left = |&target: &u32| residual.contains(nodes[target as usize]);
                if may_grow || (group != NONE && overlaps.targets_in(group).iter().any(is_left)) {
                    stale.push(set);
                }
            }
        }
        if may_grow {
            stale.sort_unstable();
            stale.dedup();
        }
        stale
    }
}
