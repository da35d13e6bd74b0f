//! Stored RR sets of the whole graph, as a list of sets for each candidate.

use super::{Job, Sampler, Samples, Task};
use crate::model::error::{Error, Result};
use crate::model::grouping::{group, offsets_of};
use crate::model::network::Node;
use crate::model::random::Stream;
use std::sync::Arc;

/// Each takes a little over four bytes.
const MOST_ENTRIES: usize =
    if cfg!(target_pointer_width = "64") { 1_500_000_000 } else { 150_000_000 };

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
    /// None stands for every node.
    candidates: Option<Vec<Node>>,
    candidate_count: usize,
    samples: u64,
    numbered_sets: u32,
    entries: usize,
    blocks: Vec<Block>,
}

impl Collection {
    pub fn new(stream: Stream, candidates: Option<Vec<Node>>, node_count: usize) -> Self {
        let candidate_count = candidates.as_ref().map_or(node_count, Vec::len);
        let blocks = Vec::new();
        Self {
            stream,
            candidates,
            candidate_count,
            samples: 0,
            numbered_sets: 0,
            entries: 0,
            blocks,
        }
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
        let job = Job::new(self.stream, &Arc::default(), task, wanted);
        let block_size = (4 * self.candidate_count).max(1 << 20);
        let mut pending = Vec::new();
        sampler
            .draw(job, &mut |part, mut tally| {
                self.admit(part, &mut tally.hits)?;
                pending.push(tally.hits);
                if pending.iter().map(Vec::len).sum::<usize>() >= block_size {
                    self.add_block(&std::mem::take(&mut pending));
                }
                Ok(())
            })
            .await?;
        self.add_block(&pending);
        Ok(())
    }

    /// Turns each hit's place in `part` into the number of its set.
    fn admit(&mut self, part: &Samples, hits: &mut [(u32, u32)]) -> Result<()> {
        self.entries += hits.len();
        if self.entries > MOST_ENTRIES {
            return Err(Error::TooLarge(format!(
                "the samples would need more than {} MB: cascades here reach too much of the graph. \
                 Use lower probabilities or fewer samples, or list the targets yourself",
                MOST_ENTRIES / 250_000
            )));
        }
        let mut is_used = vec![0; part.len() as usize];
        hits.iter().for_each(|&(place, _)| is_used[place as usize] = 1);
        let numbers = offsets_of(is_used);
        hits.iter_mut()
            .for_each(|(place, _)| *place = self.numbered_sets + numbers[*place as usize]);
        self.numbered_sets += numbers[part.len() as usize];
        self.samples += part.len();
        Ok(())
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

    /// The numbers of the sets that hold a candidate.
    pub fn sets_of(&self, candidate: usize) -> impl Iterator<Item = usize> {
        self.runs_of(candidate).flatten().map(|&set| set as usize)
    }
}
