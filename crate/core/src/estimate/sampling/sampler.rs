//! Draws a job in bounded slices, so that long work reports progress and can be cancelled.

use super::walker::LANES;
use super::{Host, Job, JobResult, Lens, Phase, Progress, Samples, Task};
use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::Stream;
use std::cell::Cell;
use std::sync::Arc;

/// Nodes visited in one slice: some tens of milliseconds.
const SLICE_WORK: f64 = 6e6;
/// Where every visit is a hit, shorter slices keep the hits in the cache and reuse their memory.
const SLICE_WORK_OF_WHOLE_SETS: f64 = 2e5;

/// What the samplers of one piece of work have learnt and drawn.
#[derive(Debug, Default)]
pub struct Meter {
    drawn: Cell<u64>,
    /// Of fresh RR sets, replayed ones and cascades.
    work_per_sample: [Cell<Option<f64>>; 3],
}

/// A graph, a host, and the stretch of the progress bar that the work at hand fills.
#[derive(Clone, Copy)]
pub struct Sampler<'a> {
    pub(crate) graph: &'a Graph,
    host: &'a dyn Host,
    meter: &'a Meter,
    phase: Phase,
    start: f64,
    width: f64,
    is_single_job: bool,
}

impl<'a> Sampler<'a> {
    pub fn new(graph: &'a Graph, host: &'a dyn Host, meter: &'a Meter, phase: Phase) -> Self {
        Self { graph, host, meter, phase, start: 0.0, width: 1.0, is_single_job: false }
    }

    /// For step `index` of `count` equal steps.
    pub fn step(self, index: usize, count: usize) -> Self {
        let width = self.width / count as f64;
        Self { start: self.start + width * index as f64, width, ..self }
    }

    /// For the stretch that begins at the share `start` of this one.
    pub(crate) fn part(self, start: f64, width: f64) -> Self {
        Self { start: self.start + self.width * start, width: self.width * width, ..self }
    }

    /// For a step that is one job, whose own progress can therefore move the bar.
    pub(crate) fn single_job(self) -> Self {
        Self { is_single_job: true, ..self }
    }

    /// Counts samples that were drawn elsewhere.
    pub fn add_drawn(self, samples: u64) {
        self.meter.drawn.set(self.drawn() + samples);
    }

    /// Takes back the count of some samples that came to play no part.
    pub(crate) fn uncount(self, samples: u64) {
        self.meter.drawn.set(self.drawn() - samples);
    }

    pub(crate) fn drawn(self) -> u64 {
        self.meter.drawn.get()
    }

    pub fn now(self) -> f64 {
        self.host.now()
    }

    pub async fn report(self, job_fraction: f64) -> Result<()> {
        self.report_job(job_fraction, 0).await
    }

    async fn report_job(self, job_fraction: f64, samples_left: u64) -> Result<()> {
        let fraction =
            self.start + if self.is_single_job { self.width * job_fraction } else { 0.0 };
        self.host
            .report(Progress { phase: self.phase, fraction, samples: self.drawn(), samples_left })
            .await
    }

    /// The sums over all of a job's samples.
    pub(crate) async fn sum(self, job: Job) -> Result<JobResult> {
        let mut sum = JobResult::default();
        self.draw(job, &mut |_, result| {
            sum.reached.add(result.reached);
            sum.added.add(result.added);
            Ok(())
        })
        .await?;
        Ok(sum)
    }

    /// Hands each part of the job to `consume` with its result, in order.
    pub(crate) async fn draw(
        self,
        job: Job,
        consume: &mut dyn FnMut(&Samples, JobResult) -> Result<()>,
    ) -> Result<()> {
        let known_work = &self.meter.work_per_sample[match (&*job.task, &job.samples) {
            (Task::Cascade { .. }, _) => 2,
            (_, Samples::List(_)) => 1,
            (_, Samples::Range(_)) => 0,
        }];
        let (mut done, total) = (0, job.samples.len());
        while done < total {
            self.report_job(done as f64 / total as f64, total - done).await?;
            let work = known_work.get().unwrap_or(self.graph.node_count() as f64);
            let parts = self.slice(&job, done, work);
            let results = self.host.draw(self.graph, &parts).await?;
            let count: u64 = parts.iter().map(|part| part.samples.len()).sum();
            let seen = results.iter().map(|result| result.work).sum::<u64>() as f64 / count as f64;
            // A few light samples must not make the next slice far too long.
            known_work.set(Some(seen.max(work / 8.0)));
            for (part, result) in parts.iter().zip(results) {
                consume(&part.samples, result)?;
            }
            done += count;
            self.add_drawn(count);
        }
        Ok(())
    }

    fn slice(self, job: &Job, start: u64, work_per_sample: f64) -> Vec<Job> {
        // Replayed sets are few and large, so they are worth sharing in less than full batches.
        let batch = match (&*job.task, &job.samples) {
            (Task::Cascade { .. }, _) | (_, Samples::List(_)) => 1,
            (_, Samples::Range(_)) => LANES as u64,
        };
        let keeps_all = matches!(*job.task, Task::Index { nodes: None })
            && job.lens.largest_set.is_none()
            && !self.graph.model().is_cascade();
        let work = if keeps_all { SLICE_WORK_OF_WHOLE_SETS } else { SLICE_WORK };
        let wanted = ((work / work_per_sample) as u64 + 1).next_multiple_of(batch);
        let count = wanted.min(job.samples.len() - start);
        let worth_sharing = count as f64 * work_per_sample / self.host.least_shared_work();
        let parts =
            if worth_sharing < 2.0 { 1 } else { self.host.parts().min(worth_sharing as usize) };
        let size = count.div_ceil(parts as u64).next_multiple_of(batch);
        let end = start + count;
        let part = |first: u64| Job {
            stream: job.stream,
            removed: job.removed.clone(),
            task: job.task.clone(),
            samples: job.samples.part(first..end.min(first + size)),
            lens: job.lens.clone(),
        };
        (start..end).step_by(size as usize).map(part).collect()
    }
}

impl Job {
    pub(crate) fn new(stream: Stream, removed: &Arc<[Node]>, task: Task, samples: Samples) -> Self {
        Self {
            stream,
            removed: removed.clone(),
            task: Arc::new(task),
            samples,
            lens: Lens::default(),
        }
    }

    pub(crate) fn through(self, lens: Lens) -> Self {
        Self { lens, ..self }
    }

    /// The first `count` samples of `stream`, on the whole graph.
    pub(crate) fn on_whole_graph(stream: Stream, task: Task, count: u64) -> Self {
        Self::new(stream, &Arc::default(), task, Samples::Range(0..count))
    }
}
