//! Stored RR sets, as a list of sets for each candidate.

use super::memory::MemoryGuard;
use super::{Job, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::grouping::{group, offsets_of};
use crate::model::network::Node;
use crate::model::random::Stream;
use std::sync::Arc;

/// Four for the set's number, and at most one towards its block's offsets.
const BYTES_PER_ENTRY: u64 = 5;

/// Indexing a block at a time keeps the sort in cache, and never holds the sets twice.
#[derive(Debug)]
struct Block {
    offsets: Vec<u32>,
    sets: Vec<u32>,
}

/// Sets that hold no candidate are counted but get no number.
#[derive(Debug)]
pub(crate) struct Collection {
    stream: Stream,
    removed: Arc<[Node]>,
    /// None stands for every node.
    candidates: Option<Vec<Node>>,
    candidate_count: usize,
    samples: u64,
    numbered_sets: u32,
    entries: u64,
    guard: MemoryGuard,
    blocks: Vec<Block>,
}

impl Collection {
    pub fn new(stream: Stream, candidates: Option<Vec<Node>>, node_count: usize) -> Self {
        let candidate_count = candidates.as_ref().map_or(node_count, Vec::len);
        let blocks = Vec::new();
        Self {
            stream,
            removed: Arc::default(),
            candidates,
            candidate_count,
            samples: 0,
            numbered_sets: 0,
            entries: 0,
            guard: MemoryGuard::default(),
            blocks,
        }
    }

    /// On the graph less these nodes, none of which may be a candidate.
    pub fn without(self, removed: &[Node]) -> Self {
        Self { removed: removed.into(), ..self }
    }

    pub fn samples(&self) -> u64 {
        self.samples
    }

    pub fn numbered_sets(&self) -> usize {
        self.numbered_sets as usize
    }

    pub async fn grow_to(&mut self, samples: u64, sampler: Sampler<'_>) -> Result<()> {
        let task = Task::Index { nodes: self.candidates.clone() };
        let wanted = Samples::Range(self.samples..samples.max(self.samples));
        self.add(task, wanted, sampler).await.map(drop)
    }

    /// Stores the sets that `task` finishes, and returns the samples that it does not.
    pub async fn add(
        &mut self,
        task: Task,
        wanted: Samples,
        sampler: Sampler<'_>,
    ) -> Result<Vec<u64>> {
        let samples = self.samples + wanted.len();
        let job = Job::new(self.stream, &self.removed, task, wanted);
        let block_size = (4 * self.candidate_count).max(1 << 18);
        let (mut pending, mut unfinished) = (Vec::new(), Vec::new());
        sampler
            .draw(job, &mut |part, mut result| {
                self.admit(part, &mut result.hits);
                self.samples += part.len() - result.unfinished.len() as u64;
                unfinished.append(&mut result.unfinished);
                let held = BYTES_PER_ENTRY * self.entries;
                let growth = samples as f64 / (self.samples + unfinished.len() as u64) as f64;
                self.guard.check(held, (held as f64 * growth) as u64)?;
                pending.push(result.hits);
                if pending.iter().map(Vec::len).sum::<usize>() >= block_size {
                    self.add_block(&std::mem::take(&mut pending));
                }
                Ok(())
            })
            .await?;
        self.add_block(&pending);
        Ok(unfinished)
    }

    /// Turns each hit's place in `part` into the number of its set.
    fn admit(&mut self, part: &Samples, hits: &mut [(u32, u32)]) {
        self.entries += hits.len() as u64;
        let mut is_used = vec![0; part.len() as usize];
        hits.iter().for_each(|&(place, _)| is_used[place as usize] = 1);
        let numbers = offsets_of(is_used);
        hits.iter_mut()
            .for_each(|(place, _)| *place = self.numbered_sets + numbers[*place as usize]);
        self.numbered_sets += numbers[part.len() as usize];
    }

    fn add_block(&mut self, hits: &[Vec<(u32, u32)>]) {
        let pairs = || hits.iter().flatten().map(|&(set, candidate)| (candidate, set));
        let (offsets, sets) = group(self.candidate_count, pairs);
        self.blocks.push(Block { offsets, sets });
    }

    fn runs_of(&self, candidate: usize) -> impl Iterator<Item = &[u32]> {
        self.blocks.iter().map(move |Block { offsets, sets }| {
            &sets[offsets[candidate] as usize..offsets[candidate + 1] as usize]
        })
    }

    pub fn candidate_count(&self) -> usize {
        self.candidate_count
    }

    /// How many sets hold a candidate.
    pub fn count_of(&self, candidate: usize) -> usize {
        self.runs_of(candidate).map(<[u32]>::len).sum()
    }

    /// The share of all entries that lie in sets which hold a candidate.
    pub fn share_around(&self, candidate: usize) -> f64 {
        let mut holds = vec![false; self.numbered_sets()];
        self.sets_of(candidate).for_each(|set| holds[set] = true);
        let entries = self.blocks.iter().flat_map(|block| &block.sets);
        entries.filter(|&&set| holds[set as usize]).count() as f64 / self.entries.max(1) as f64
    }

    /// The numbers of the sets that hold a candidate.
    pub fn sets_of(&self, candidate: usize) -> impl Iterator<Item = usize> {
        self.runs_of(candidate).flatten().map(|&set| set as usize)
    }
}
