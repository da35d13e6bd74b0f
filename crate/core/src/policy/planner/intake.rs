//! Takes in RR sets as they are drawn, and keeps those that can bear on a plan.

use super::index::Index;
use super::overlaps::Overlaps;
use super::sizing::{LayerSize, Quota};
use crate::estimate::sampling::{Job, JobResult, Lens, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::grouping::group;
use crate::model::network::Node;
use crate::model::random::below;
use crate::policy::Situation;

/// The group of a set that holds no target, and the number of a node that is no target.
pub(super) const NONE: u32 = u32::MAX;
/// No m sets can show that a plan misses less than about 3/m of their kind: the rule of three.
const UNSEEN_SETS: u64 = 3;
const PILOT_SETS: u64 = 512;

/// Hands `visit` each set of `job` that holds anything, with its place in the job and its hits. It
/// gives the work that this took, and the samples that were left unfinished.
pub(super) async fn each_set(
    job: Job,
    sampler: Sampler<'_>,
    visit: &mut dyn FnMut(usize, &mut [u32]),
) -> Result<(usize, Vec<u64>)> {
    let (mut first, mut work, mut unfinished) = (0, 0, Vec::new());
    let consume = &mut |part: &Samples, result: JobResult| {
        let (offsets, mut hits) = group(part.len() as usize, || result.hits.iter().copied());
        for (place, bounds) in
            offsets.windows(2).enumerate().filter(|(_, bounds)| bounds[0] < bounds[1])
        {
            visit(first + place, &mut hits[bounds[0] as usize..bounds[1] as usize]);
        }
        first += part.len() as usize;
        work += result.work as usize;
        unfinished.extend(result.unfinished);
        Ok(())
    };
    sampler.draw(job, consume).await?;
    Ok((work, unfinished))
}

/// By node, its place among `watched`.
pub(super) fn numbers_of(watched: &[Node], node_count: usize) -> Vec<u32> {
    let mut numbers = vec![NONE; node_count];
    watched.iter().zip(0..).for_each(|(node, number)| numbers[node.index()] = number);
    numbers
}

/// Leaves in `targets` the sorted numbers of those among `members` who have one.
pub(super) fn list_targets(members: &[u32], number_of: &[u32], targets: &mut Vec<u32>) {
    targets.clear();
    targets.extend(members.iter().map(|&node| number_of[node as usize]).filter(|&at| at != NONE));
    targets.sort_unstable();
}

pub(super) struct Intake<'a> {
    size: &'a LayerSize,
    situation: &'a Situation<'a>,
    overlaps: &'a mut Overlaps,
    /// The pending seeds come after the targets, so a set that holds one ends on a high number.
    watched: Vec<Node>,
    number_of: Vec<u32>,
    /// The group of each kept set, in the overlaps.
    pub groups: Vec<u32>,
    /// Of the kept sets, if they last.
    numbers: Vec<u64>,
    members: Vec<u32>,
    ends: Vec<usize>,
    /// Members kept under the quota at hand.
    stored: usize,
    targets: Vec<u32>,
}

impl<'a> Intake<'a> {
    /// `nodes` are the targets.
    pub fn new(
        size: &'a LayerSize,
        nodes: &[Node],
        overlaps: &'a mut Overlaps,
        situation: &'a Situation<'a>,
    ) -> Self {
        let watched = [nodes, &situation.pending].concat();
        let number_of = numbers_of(&watched, situation.graph.node_count());
        let (groups, numbers, members, targets) = Default::default();
        let (ends, stored) = (vec![0], 0);
        Self {
            size,
            situation,
            overlaps,
            watched,
            number_of,
            groups,
            numbers,
            members,
            ends,
            stored,
            targets,
        }
    }

    /// The quota and the lens of the layer's sets. Sharp sets start at one origin after another, so a
    /// pilot must say beforehand how many will fit.
    pub async fn settle(&self, sampler: Sampler<'_>) -> Result<(Quota, Lens)> {
        let LayerSize { quota, lens, stream, .. } = self.size;
        if !self.size.is_sharp() || quota.wanted == 0 {
            return Ok((*quota, lens.clone()));
        }
        let in_strata = |count| Lens { strata: Some(count), ..lens.clone() };
        let (removed, task) =
            (self.situation.residual.removed().into(), Task::Index { nodes: None });
        let job = Job::new(stream.child(u64::MAX), &removed, task, Samples::Range(0..PILOT_SETS));
        let mut stored = 0;
        let count = &mut |_, set: &mut [u32]| {
            let targets = set.iter().filter(|&&node| self.number_of[node as usize] != NONE).count();
            let is_whole = self.size.is_lasting && (targets > 0 || self.keeps_all());
            stored += if is_whole { set.len() } else { targets };
        };
        let (visits, _) = each_set(job.through(in_strata(PILOT_SETS)), sampler, count).await?;
        let quota =
            quota.settled(stored as f64 / PILOT_SETS as f64, visits as f64 / PILOT_SETS as f64);
        Ok((quota, in_strata(quota.wanted)))
    }

    /// Under the threshold model, a set that holds no target may go on to one once a member has joined.
    fn keeps_all(&self) -> bool {
        self.size.is_lasting && !self.situation.graph.model().is_cascade()
    }

    /// Draws as many of `samples` as `quota` allows. Gives their number, and the unfinished ones.
    pub async fn draw(
        &mut self,
        (samples, quota): (Samples, Quota),
        lens: Lens,
        sampler: Sampler<'_>,
    ) -> Result<(u64, Vec<u64>)> {
        let removed = self.situation.residual.removed().into();
        let (mut drawn, mut visits, mut unfinished) = (0, 0, Vec::new());
        self.stored = 0;
        while let Some(batch) = quota.next_batch(drawn, self.stored, visits) {
            // Only sets that must be found again need their members who are not targets.
            let task = Task::Index { nodes: (!self.size.is_lasting).then(|| self.watched.clone()) };
            let job =
                Job::new(self.size.stream, &removed, task, samples.part(drawn..drawn + batch));
            let keep = &mut |place: usize, set: &mut [u32]| {
                self.keep(samples.number(drawn + place as u64), set);
            };
            let [start, width] = [drawn, batch].map(|count| count as f64 / quota.wanted as f64);
            let sampler = sampler.part(start, width).single_job();
            let (work, large) = each_set(job.through(lens.clone()), sampler, keep).await?;
            unfinished.extend(large);
            (drawn, visits) = (drawn + batch, visits + work);
        }
        Ok((drawn, unfinished))
    }

    /// `set` holds nodes if the sets last, and else the numbers of the watched.
    fn keep(&mut self, sample: u64, set: &mut [u32]) {
        let targets = if self.size.is_lasting {
            list_targets(set, &self.number_of, &mut self.targets);
            &self.targets[..]
        } else {
            set.sort_unstable();
            &*set
        };
        let target_count = self.watched.len() - self.situation.pending.len();
        if targets.last().is_some_and(|&last| (last as usize) < target_count) {
            self.groups.push(self.overlaps.group_of(targets));
        } else if self.keeps_all() {
            self.groups.push(NONE);
        } else {
            return;
        }
        self.stored += set.len();
        if self.size.is_lasting {
            self.numbers.push(sample);
            self.members.extend(&*set);
            self.ends.push(self.members.len());
        }
    }

    /// Finishes as many of the `large` sets as there is room for. Gives how many each stands for.
    pub async fn finish_some(
        &mut self,
        mut large: Vec<u64>,
        lens: Lens,
        sampler: Sampler<'_>,
    ) -> Result<f64> {
        if large.is_empty() {
            return Ok(1.0);
        }
        let (first, count, quota) = (self.groups.len(), large.len() as u64, self.size.large_quota);
        // They lie in the order of their roots, and any beginning of this list must be a fair sample.
        let luck = self.size.stream.child(u64::MAX - 1);
        (1..large.len()).for_each(|last| {
            large.swap(last, below(luck.bits(last as u64), last as u32 + 1) as usize)
        });
        let (sample, large) = (large[0], Samples::List(large));
        let (mut finished, _) =
            self.draw((large.clone(), quota.wanting(count)), lens.clone(), sampler).await?;
        if finished < count {
            let mut held = vec![0; self.watched.len()];
            for &group in self.groups[first..].iter().filter(|&&group| group != NONE) {
                self.overlaps
                    .targets_in(group)
                    .iter()
                    .for_each(|&target| held[target as usize] += 1);
            }
            if !held.iter().any(|&sets| 10 * sets >= 9 * finished) {
                // They are not all one giant, so each tells something new.
                let more =
                    (large.part(finished..count), self.size.varied_quota.wanting(count - finished));
                finished += self.draw(more, lens, sampler).await?.0;
            } else if self.size.is_for_choosing {
                finished += self.allow_for_unseen(&held, sample);
            }
        }
        Ok(count as f64 / finished as f64)
    }

    /// Among thousands of targets, a search finds a few poorly connected ones who happen to cover all
    /// the giant sets that were finished. So this adds sets that hold only the best connected of those
    /// who are `held` by nearly all of them, and gives their number. `sample` is one of the giants.
    fn allow_for_unseen(&mut self, held: &[u64], sample: u64) -> u64 {
        let most = held.iter().copied().max().unwrap_or(0);
        let reach = |target: u32| -> f64 {
            let is_in_nearly_all = 100 * held[target as usize] >= 99 * most;
            let arcs = self.situation.graph.out_arcs(self.watched[target as usize]);
            if is_in_nearly_all { arcs.map(|(_, probability)| probability).sum() } else { -1.0 }
        };
        let targets = 0..self.watched.len() as u32;
        let best = targets.clone().map(reach).fold(0.0, f64::max);
        let member =
            |target| if self.size.is_lasting { self.watched[target as usize].0 } else { target };
        let mut surest: Vec<u32> =
            targets.filter(|&target| reach(target) >= best / 2.0).map(member).collect();
        (0..UNSEEN_SETS).for_each(|_| self.keep(sample, &mut surest));
        UNSEEN_SETS
    }

    /// The group of each kept set, and where to find them.
    pub fn finish(self) -> (Vec<u32>, Index) {
        let node_count = self.situation.graph.node_count();
        (self.groups, Index::new(node_count, self.numbers, &self.members, &self.ends))
    }
}
