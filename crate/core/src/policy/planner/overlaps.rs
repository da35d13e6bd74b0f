//! RR sets counted by which targets they hold, and what each target adds to a plan.
//!
//! Sets that hold the same targets form one *group*. There are far fewer groups than sets, so a
//! change of plan costs little however many sets there are. A set may count for more than one.

use foldhash::fast::FixedState;
use hashbrown::HashTable;
use std::hash::BuildHasher;
use std::hint::black_box;

#[derive(Clone, Copy)]
struct Group {
    /// Its targets are `targets[start..end]`.
    start: u32,
    end: u32,
    sets: i64,
    /// How many of its targets are planned.
    planned: u32,
    /// The exclusive or of those, which names the one when it is alone.
    sole: u32,
}

#[derive(Clone)]
pub(super) struct Overlaps {
    groups: Vec<Group>,
    targets: Vec<u32>,
    by_targets: HashTable<u32>,
    /// A set with more targets than this gets a group of its own, without a search for its like.
    pub most_shared: usize,
    groups_of: Vec<Vec<u32>>,
    is_planned: Vec<bool>,
    /// For each target, the sets that hold it and nobody else who is planned.
    adds: Vec<i64>,
    /// For each target, all the sets that hold it.
    alone: Vec<i64>,
    /// Scratch memory for each target, which is all zeros between calls.
    freed: Vec<i64>,
}

impl Group {
    fn targets(self, all: &[u32]) -> &[u32] {
        &all[self.start as usize..self.end as usize]
    }
}

fn hash(targets: &[u32]) -> u64 {
    FixedState::default().hash_one(targets)
}

impl Overlaps {
    pub fn new(target_count: usize) -> Self {
        Self {
            groups: Vec::new(),
            targets: Vec::new(),
            by_targets: HashTable::new(),
            most_shared: usize::MAX,
            groups_of: vec![Vec::new(); target_count],
            is_planned: vec![false; target_count],
            adds: vec![0; target_count],
            alone: vec![0; target_count],
            freed: vec![0; target_count],
        }
    }

    /// The group of the sets that hold just these targets, which must be sorted.
    pub fn group_of(&mut self, targets: &[u32]) -> u32 {
        let key = (targets.len() <= self.most_shared).then(|| hash(targets));
        let is_like = |&group: &u32| self.targets_in(group) == targets;
        if let Some(&group) = key.and_then(|key| self.by_targets.find(key, is_like)) {
            return group;
        }
        let (number, start) = (self.groups.len() as u32, self.targets.len() as u32);
        self.targets.extend(targets);
        let mut group =
            Group { start, end: self.targets.len() as u32, sets: 0, planned: 0, sole: 0 };
        for &target in targets {
            self.groups_of[target as usize].push(number);
            if self.is_planned[target as usize] {
                group.planned += 1;
                group.sole ^= target;
            }
        }
        self.groups.push(group);
        if let Some(key) = key {
            let rehash = |&group: &u32| hash(self.groups[group as usize].targets(&self.targets));
            self.by_targets.insert_unique(key, number, rehash);
        }
        number
    }

    pub fn group_count(&self) -> usize {
        self.groups.len()
    }

    pub fn targets_in(&self, group: u32) -> &[u32] {
        self.groups[group as usize].targets(&self.targets)
    }

    /// Adds sets to a group, or takes them away.
    pub fn count(&mut self, group: u32, sets: i64) {
        let group = &mut self.groups[group as usize];
        group.sets += sets;
        let targets = group.targets(&self.targets);
        targets.iter().for_each(|&target| self.alone[target as usize] += sets);
        if group.planned == 0 {
            targets.iter().for_each(|&target| self.adds[target as usize] += sets);
        } else if group.planned == 1 {
            self.adds[group.sole as usize] += sets;
        }
    }

    /// `target` must be changing sides.
    pub fn set(&mut self, target: usize, is_planned: bool) {
        self.is_planned[target] = is_planned;
        let own = self.adds[target];
        for &group in &self.groups_of[target] {
            let group = &mut self.groups[group as usize];
            let (others, other) = if is_planned {
                (group.planned, group.sole)
            } else {
                (group.planned - 1, group.sole ^ target as u32)
            };
            group.planned = others + u32::from(is_planned);
            group.sole ^= target as u32;
            let change = if is_planned { -group.sets } else { group.sets };
            if others == 1 {
                self.adds[other as usize] += change;
            } else if others == 0 && change != 0 {
                group
                    .targets(&self.targets)
                    .iter()
                    .for_each(|&held| self.adds[held as usize] += change);
            }
        }
        self.adds[target] = own;
    }

    pub fn adds(&self, target: usize) -> i64 {
        self.adds[target]
    }

    pub fn alone(&self, target: usize) -> i64 {
        self.alone[target]
    }

    /// The groups that hold `target` and nobody else who is planned.
    pub fn own_groups(&self, target: usize) -> impl Iterator<Item = usize> {
        let planned = u32::from(self.is_planned[target]);
        let groups = self.groups_of[target].iter().map(|&group| group as usize);
        groups.filter(move |&group| self.groups[group].planned == planned)
    }

    /// What a target outside the plan would add if `member` left it: for each of `rivals`, and for
    /// everyone who would add more than now.
    pub fn adds_without(&mut self, member: usize, rivals: &[usize]) -> Vec<(i64, usize)> {
        let mut listed = rivals.to_vec();
        let groups = self.groups_of[member].iter().map(|&group| self.groups[group as usize]);
        let mut groups: Vec<_> = groups.collect();
        groups.retain(|group| group.planned == 1 && group.sets != 0);
        // Groups lie scattered. A first pass without branches lets their cache misses overlap.
        black_box(groups.iter().fold(0, |all, group| all ^ self.targets[group.start as usize]));
        for group in groups {
            for &held in group.targets(&self.targets) {
                let freed = &mut self.freed[held as usize];
                listed.extend((*freed == 0).then_some(held as usize));
                *freed += group.sets;
            }
        }
        let adds = listed.iter().map(|&target| (self.adds[target] + self.freed[target], target));
        let adds = adds.collect();
        listed.into_iter().for_each(|target| self.freed[target] = 0);
        adds
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::random::{Stream, below};

    #[test]
    fn its_counts_match_a_recount_after_any_changes() {
        let (luck, mut overlaps) = (Stream::default(), Overlaps::new(6));
        let (mut sets, mut plan) = (Vec::<u32>::new(), 0u32);
        let members =
            |set: u32| (0..6).filter(|target| set >> target & 1 == 1).collect::<Vec<u32>>();
        for turn in 0..3_000 {
            let pick = below(luck.bits(2 * turn), 63) + 1;
            match below(luck.bits(2 * turn + 1), 4) {
                0 => {
                    plan ^= 1 << (pick % 6);
                    overlaps.set(pick as usize % 6, plan >> (pick % 6) & 1 == 1);
                }
                1 if !sets.is_empty() => {
                    let group =
                        overlaps.group_of(&members(sets.swap_remove(pick as usize % sets.len())));
                    overlaps.count(group, -1);
                }
                _ => {
                    sets.push(pick);
                    let group = overlaps.group_of(&members(pick));
                    overlaps.count(group, 1);
                }
            }
            let recount = |target: usize, plan: u32| {
                let own = 1 << target;
                sets.iter().filter(|&&set| set & (plan | own) == own).count() as i64
            };
            for target in 0..6 {
                assert_eq!(overlaps.adds(target), recount(target, plan));
                assert_eq!(overlaps.alone(target), recount(target, 0));
                for member in members(plan).into_iter().filter(|_| plan >> target & 1 == 0) {
                    let expected = recount(target, plan ^ 1 << member);
                    let listed = overlaps.adds_without(member as usize, &[]);
                    let found = listed.iter().find(|entry| entry.1 == target);
                    assert_eq!(found.map_or(overlaps.adds(target), |entry| entry.0), expected);
                }
            }
        }
    }
}
