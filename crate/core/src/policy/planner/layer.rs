//! RR sets of one kind, kept true to the residual graph.
//!
//! Only sets that hold a target are kept. When nodes leave, the sets that passed through them are
//! walked again with the same luck, and can only shrink.

use super::overlaps::Overlaps;
use super::sizing::LayerSize;
use crate::estimate::sampling::{Job, Sampler, Samples, Tally, Task};
use crate::model::error::Result;
use crate::model::grouping::group;
use crate::model::network::Node;
use crate::policy::Situation;
use std::sync::Arc;

/// The group of a set that no longer holds a target, and the number of a node that is no target.
const NONE: u32 = u32::MAX;

/// Where to find the kept sets again. No world changes it, and it is empty unless the sets last.
#[derive(Default)]
struct Index {
    /// Which sample each kept set is.
    numbers: Vec<u64>,
    /// The sets through node v are `through[offsets[v]..offsets[v + 1]]`.
    offsets: Vec<u32>,
    through: Vec<u32>,
}

/// The RR sets of one strength that start among one class of people.
#[derive(Clone)]
pub(super) struct Layer {
    pub size: Arc<LayerSize>,
    /// How many were drawn, kept or not.
    pub samples: u64,
    /// What each set counts for in the overlaps.
    pub weight: i64,
    index: Arc<Index>,
    /// The group of each kept set, in the overlaps.
    groups: Vec<u32>,
    /// How many of the removed nodes the groups allow for.
    removed: usize,
    /// How often a set has gone stale.
    spoiled: usize,
}

/// Hands `visit` each set of `job` that holds anything, with its place in the job and its hits. It
/// gives the work that this took.
async fn each_set(
    job: Job,
    sampler: Sampler<'_>,
    visit: &mut dyn FnMut(usize, &mut [u32]),
) -> Result<usize> {
    let (mut first, mut work) = (0, 0);
    let consume = &mut |part: &Samples, tally: Tally| {
        let (offsets, mut hits) = group(part.len() as usize, || tally.hits.iter().copied());
        for (place, bounds) in
            offsets.windows(2).enumerate().filter(|(_, bounds)| bounds[0] < bounds[1])
        {
            visit(first + place, &mut hits[bounds[0] as usize..bounds[1] as usize]);
        }
        first += part.len() as usize;
        work += tally.work as usize;
        Ok(())
    };
    sampler.draw(job, consume).await?;
    Ok(work)
}

impl Layer {
    /// Its sets count for nothing until they are given a weight. `nodes` are the targets.
    pub async fn draw(
        size: Arc<LayerSize>,
        nodes: &[Node],
        overlaps: &mut Overlaps,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let node_count = situation.graph.node_count();
        let removed: Arc<[Node]> = situation.residual.removed().into();
        // The pending seeds come after the targets, so a set that holds one ends on a high number.
        let watched = [nodes, &situation.pending].concat();
        let mut number_of = vec![NONE; node_count];
        watched.iter().zip(0..).for_each(|(node, number)| number_of[node.index()] = number);

        let (mut index, mut groups, mut targets) = (Index::default(), Vec::new(), Vec::new());
        let (mut members, mut ends) = (Vec::<u32>::new(), vec![0]);
        let (mut samples, mut stored, mut work) = (0, 0, 0);
        while let Some(batch) = size.next_batch(samples, stored, work) {
            // Only sets that must be found again need their members who are not targets.
            let task = Task::Index { nodes: (!size.is_lasting).then(|| watched.clone()) };
            let job =
                Job::new(size.stream, &removed, task, Samples::Range(samples..samples + batch));
            let keep = &mut |place: usize, set: &mut [u32]| {
                targets.clear();
                if size.is_lasting {
                    let numbers = set.iter().map(|&node| number_of[node as usize]);
                    targets.extend(numbers.filter(|&number| number != NONE));
                } else {
                    targets.extend(&*set);
                }
                targets.sort_unstable();
                if targets.last().is_some_and(|&last| (last as usize) < nodes.len()) {
                    groups.push(overlaps.group_of(&targets));
                    stored += set.len();
                    if size.is_lasting {
                        index.numbers.push(samples + place as u64);
                        members.extend(&*set);
                        ends.push(members.len());
                    }
                }
            };
            let [start, width] = [samples, batch].map(|count| count as f64 / size.wanted as f64);
            let sampler = sampler.part(start, width).single_job();
            work += each_set(job.through(size.lens.clone()), sampler, keep).await?;
            samples += batch;
        }
        (index.offsets, index.through) = group(node_count, || {
            let sets = ends.windows(2).map(|bounds| &members[bounds[0]..bounds[1]]).zip(0..);
            sets.flat_map(|(set, number)| set.iter().map(move |&node| (node, number)))
        });
        let (index, removed) = (Arc::new(index), removed.len());
        Ok(Self { size, samples, weight: 0, index, groups, removed, spoiled: 0 })
    }

    /// The group of each set that still holds a target.
    pub fn groups(&self) -> impl Iterator<Item = usize> {
        self.groups.iter().filter(|&&group| group != NONE).map(|&group| group as usize)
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
        // Sets that were too large to draw many of are small once a large cascade has passed.
        let is_thin = self.size.is_renewed && 2 * self.samples < self.size.wanted;
        if is_thin && 2 * self.spoiled > self.groups.len() {
            self.groups().for_each(|group| overlaps.count(group as u32, -self.weight));
            *self = Self::draw(self.size.clone(), nodes, overlaps, situation, sampler).await?;
            return Ok(());
        }
        // No walk enters a removed node, so the targets who have gone get no hits.
        let task = Task::Index { nodes: Some(nodes.to_vec()) };
        let numbers = Samples::List(stale.iter().map(|&set| self.index.numbers[set]).collect());
        let job = Job::new(self.size.stream, &situation.residual.removed().into(), task, numbers);
        let regroup = &mut |place: usize, targets: &mut [u32]| {
            targets.sort_unstable();
            let group = overlaps.group_of(targets);
            overlaps.count(group, self.weight);
            self.groups[stale[place]] = group;
        };
        each_set(job.through(self.size.lens.clone()), sampler, regroup).await.map(drop)
    }

    /// Uncounts the sets that passed through the newly removed nodes, and gives those among them
    /// that may still hold a target.
    fn take_stale(
        &mut self,
        nodes: &[Node],
        overlaps: &mut Overlaps,
        situation: &Situation,
    ) -> Vec<usize> {
        let (Index { offsets, through, .. }, residual) = (&*self.index, &situation.residual);
        let known = std::mem::replace(&mut self.removed, residual.removed().len());
        let mut stale = Vec::new();
        for node in &residual.removed()[known..] {
            for &set in &through[offsets[node.index()] as usize..offsets[node.index() + 1] as usize]
            {
                let group = std::mem::replace(&mut self.groups[set as usize], NONE);
                if group != NONE {
                    self.spoiled += 1;
                    overlaps.count(group, -self.weight);
                    let mut held = overlaps.targets_in(group).iter();
                    if held.any(|&target| residual.contains(nodes[target as usize])) {
                        stale.push(set as usize);
                    }
                }
            }
        }
        stale
    }
}
