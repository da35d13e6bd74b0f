//! The host of a native program: rayon's threads, or just the caller's.

use super::{Host, Job, Kernel, Pending, Progress, Tally, Workspace};
use crate::error::Result;
use crate::graph::Graph;
use std::sync::Mutex;
use std::time::Instant;

type Listener<'a> = Box<dyn Fn(Progress) -> Result<()> + 'a>;

pub struct NativeHost<'a> {
    kernel: Kernel,
    idle: Mutex<Vec<Workspace>>,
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
        Self { kernel, idle: Mutex::default(), started: Instant::now(), listener }
    }
}

impl Host for NativeHost<'_> {
    fn parts(&self) -> usize {
        // Several for each thread, so that one that is held up does not hold up the slice.
        #[cfg(feature = "parallel")]
        if let threads @ 2.. = rayon::current_num_threads() {
            return 8 * threads;
        }
        1
    }

    fn least_shared_work(&self) -> f64 {
        4e3
    }

    fn draw<'a>(&'a self, graph: &'a Graph, jobs: &'a [Job]) -> Pending<'a, Vec<Tally>> {
        let (idle, kernel) = (&self.idle, self.kernel);
        let draw = move |job| {
            let shelf = || idle.lock().unwrap_or_else(|poisoned| poisoned.into_inner());
            let mut workspace = shelf().pop().unwrap_or_else(|| Workspace::new(kernel));
            let tally = workspace.draw(graph, job);
            shelf().push(workspace);
            tally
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
