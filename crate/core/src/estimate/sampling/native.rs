//! The host of a native program: rayon's threads, or just the caller's.

use super::{Host, Job, JobResult, Kernel, Meter, Pending, Phase, Progress, Sampler, Workspace};
use crate::model::error::Result;
use crate::model::graph::Graph;
use std::sync::Mutex;
use std::time::Instant;

#[cfg(feature = "parallel")]
pub(crate) use rayon::current_num_threads as threads;

#[cfg(not(feature = "parallel"))]
pub(crate) fn threads() -> usize {
    1
}

fn this_thread() -> usize {
    #[cfg(feature = "parallel")]
    if let Some(index) = rayon::current_thread_index() {
        return index;
    }
    0
}

type Listener<'a> = Box<dyn Fn(Progress) -> Result<()> + 'a>;

pub struct NativeHost<'a> {
    /// One for each thread, which keeps it in that core's cache.
    workspaces: Vec<Mutex<Workspace>>,
    started: Instant,
    listener: Listener<'a>,
}

impl Default for NativeHost<'_> {
    fn default() -> Self {
        Self::new(Kernel::Tuned, |_| Ok(()))
    }
}

impl<'a> NativeHost<'a> {
    /// `listener` hears of progress, and cancels the work by returning an error.
    pub fn new(kernel: Kernel, listener: impl Fn(Progress) -> Result<()> + 'a) -> Self {
        let listener = Box::new(listener);
        let workspaces = (0..threads()).map(|_| Mutex::new(Workspace::new(kernel))).collect();
        Self { workspaces, started: Instant::now(), listener }
    }

    /// Draws on the caller's thread alone.
    pub(crate) fn on_one_thread(
        kernel: Kernel,
        listener: impl Fn(Progress) -> Result<()> + 'a,
    ) -> Self {
        let workspaces = vec![Mutex::new(Workspace::new(kernel))];
        Self { workspaces, started: Instant::now(), listener: Box::new(listener) }
    }
}

/// Does `work` on this machine's cores, with nobody to report to.
pub fn on_this_machine<T>(graph: &Graph, work: impl AsyncFnOnce(Sampler) -> T) -> T {
    let (host, meter) = (NativeHost::default(), Meter::default());
    pollster::block_on(work(Sampler::new(graph, &host, &meter, Phase::Deciding)))
}

impl Host for NativeHost<'_> {
    fn parts(&self) -> usize {
        // Several for each thread, so that one that is held up does not hold up the slice.
        if self.workspaces.len() > 1 { 8 * self.workspaces.len() } else { 1 }
    }

    fn least_shared_work(&self) -> f64 {
        2e3
    }

    fn draw<'a>(&'a self, graph: &'a Graph, jobs: &'a [Job]) -> Pending<'a, Vec<JobResult>> {
        let workspaces = &self.workspaces;
        let draw = move |job| {
            let workspace = workspaces[this_thread() % workspaces.len()].lock();
            workspace.unwrap_or_else(|poisoned| poisoned.into_inner()).draw(graph, job)
        };
        Box::pin(async move {
            #[cfg(feature = "parallel")]
            if jobs.len() > 1 {
                use rayon::prelude::*;
                return Ok(jobs.par_iter().with_max_len(1).map(draw).collect());
            }
            Ok(jobs.iter().map(draw).collect())
        })
    }

    fn report(&self, progress: Progress) -> Pending<'_, ()> {
        Box::pin(std::future::ready((self.listener)(progress)))
    }

    fn now(&self) -> f64 {
        self.started.elapsed().as_secs_f64()
    }
}
