//! One pool of RR sets, kept true to the residual graph.
//!
//! Only sets that hold a target are kept. When nodes leave, the sets that passed through them are
//! walked again with the same luck, and can only shrink.

use super::overlaps::Overlaps;
use crate::estimate::bounds::Z_95;
use crate::estimate::sampling::{Job, Sampler, Samples, Tally, Task};
use crate::model::error::Result;
use crate::model::grouping::group;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::trace::Estimate;
use crate::policy::Situation;
use std::sync::Arc;

/// A target who adds 20 people is then measured to about half a person.
const SETS_PER_PERSON: f64 = 100.0;
const FEWEST_SETS: f64 = 20_000.0;
/// With fewer, it would miss targets who plainly repay their cost.
const FEWEST_ASKED: u64 = 5_000;
const MOST_SETS: f64 = 20e6;
/// The members of all kept sets together. Where sets are large the pool stops here, at about 100 MB.
const MOST_MEMBERS: usize = 10_000_000;
const FIRST_BATCH: u64 = 256;
/// The group of a set that no longer holds a target.
const SPENT: u32 = u32::MAX;

/// What no world changes.
struct Drawn {
    stream: Stream,
    /// The targets' nodes.
    nodes: Vec<Node>,
    samples: u64,
    /// Which sample each kept set is.
    numbers: Vec<u64>,
    /// The sets through node v are `through[offsets[v]..offsets[v + 1]]`.
    offsets: Vec<u32>,
    through: Vec<u32>,
    money_per_set: f64,
}

#[derive(Clone)]
pub(super) struct Pool {
    drawn: Arc<Drawn>,
    /// Of each kept set.
    groups: Vec<u32>,
    /// How many of the removed nodes the groups allow for.
    removed: usize,
    pub overlaps: Overlaps,
}

/// The size of the pool, unless its sets turn out large.
pub(crate) fn wanted_samples(situation: &Situation) -> u64 {
    situation.accuracy.samples.unwrap_or(usual_samples(situation)).max(FEWEST_ASKED)
}

pub(super) fn usual_samples(situation: &Situation) -> u64 {
    (SETS_PER_PERSON * situation.graph.worth().population()).clamp(FEWEST_SETS, MOST_SETS) as u64
}

/// Hands `visit` each set of `job` that holds anything, with its place in the job and its hits.
async fn each_set(
    job: Job,
    sampler: Sampler<'_>,
    visit: &mut dyn FnMut(usize, &mut [u32]),
) -> Result<()> {
    let mut first = 0;
    let consume = &mut |part: &Samples, tally: Tally| {
        let (offsets, mut hits) = group(part.len() as usize, || tally.hits.iter().copied());
        for (place, bounds) in
            offsets.windows(2).enumerate().filter(|(_, bounds)| bounds[0] < bounds[1])
        {
            visit(first + place, &mut hits[bounds[0] as usize..bounds[1] as usize]);
        }
        first += part.len() as usize;
        Ok(())
    };
    sampler.draw(job, consume).await
}

impl Pool {
    pub async fn draw(
        nodes: Vec<Node>,
        situation: &Situation<'_>,
        stream: Stream,
        wanted: u64,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let graph = situation.graph;
        let removed: Arc<[Node]> = situation.residual.removed().into();
        // The pending seeds come after the targets, so a set that holds one ends on a high number.
        let watched = [&nodes[..], &situation.pending].concat();
        let mut overlaps = Overlaps::new(nodes.len());
        let (mut numbers, mut groups) = (Vec::new(), Vec::new());
        let (mut members, mut ends) = (Vec::<u32>::new(), vec![0]);
        let (mut samples, mut batch) = (0, FIRST_BATCH.min(wanted));
        while batch > 0 {
            let (known, sampler) = (
                numbers.len(),
                sampler.part(samples as f64 / wanted as f64, batch as f64 / wanted as f64),
            );
            let task = Task::Index { nodes: Some(watched.clone()) };
            let job = Job::new(stream, &removed, task, Samples::Range(samples..samples + batch));
            each_set(job, sampler.single_job(), &mut |place, targets| {
                targets.sort_unstable();
                if (targets[targets.len() - 1] as usize) < nodes.len() {
                    let group = overlaps.group_of(targets);
                    overlaps.count(group, 1);
                    groups.push(group);
                    numbers.push(samples + place as u64);
                }
            })
            .await?;
            let kept = Samples::List(numbers[known..].to_vec());
            let job = Job::new(stream, &removed, Task::Index { nodes: None }, kept);
            each_set(job, sampler.part(1.0, 0.0), &mut |_, set| {
                members.extend(&*set);
                ends.push(members.len());
            })
            .await?;
            samples += batch;
            let room =
                MOST_MEMBERS.saturating_sub(members.len()) as f64 / members.len().max(1) as f64;
            batch = ((room.min(4.0) * samples as f64) as u64).min(wanted - samples);
        }
        let (offsets, through) = group(graph.node_count(), || {
            let sets = ends.windows(2).map(|bounds| &members[bounds[0]..bounds[1]]).zip(0..);
            sets.flat_map(|(set, number)| set.iter().map(move |&node| (node, number)))
        });
        let money_per_set = situation.unit() * graph.worth().population() / samples as f64;
        let drawn = Drawn { stream, nodes, samples, numbers, offsets, through, money_per_set };
        Ok(Self { drawn: Arc::new(drawn), groups, removed: removed.len(), overlaps })
    }

    pub async fn catch_up(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        let (drawn, residual) = (&*self.drawn, &situation.residual);
        let is_left: Vec<bool> = drawn.nodes.iter().map(|&node| residual.contains(node)).collect();
        let mut stale = Vec::new();
        for node in
            &residual.removed()[std::mem::replace(&mut self.removed, residual.removed().len())..]
        {
            let bounds = &drawn.offsets[node.index()..];
            for &set in &drawn.through[bounds[0] as usize..bounds[1] as usize] {
                let group = std::mem::replace(&mut self.groups[set as usize], SPENT);
                if group != SPENT {
                    self.overlaps.count(group, -1);
                    let mut held = self.overlaps.targets_in(group).iter();
                    stale.extend(
                        held.any(|&target| is_left[target as usize]).then_some(set as usize),
                    );
                }
            }
        }
        // No walk enters a removed node, so the targets who have gone get no hits.
        let task = Task::Index { nodes: Some(drawn.nodes.clone()) };
        let numbers = Samples::List(stale.iter().map(|&set| drawn.numbers[set]).collect());
        let job = Job::new(drawn.stream, &residual.removed().into(), task, numbers);
        each_set(job, sampler, &mut |place, targets| {
            targets.sort_unstable();
            let group = self.overlaps.group_of(targets);
            self.overlaps.count(group, 1);
            self.groups[stale[place]] = group;
        })
        .await
    }

    #[inline]
    pub fn money(&self, sets: i64) -> f64 {
        sets as f64 * self.drawn.money_per_set
    }

    pub fn estimate(&self, amount: f64) -> Estimate {
        let Drawn { money_per_set, samples, .. } = *self.drawn;
        let sets = amount / money_per_set;
        let variance = (sets * (1.0 - sets / samples as f64)).max(0.0);
        Estimate::within(amount, Z_95 * variance.sqrt() * money_per_set).at_most(f64::INFINITY)
    }
}
