//! What the algorithms need from their surroundings: threads, a clock and someone to report to.

use super::{Job, JobResult};
use crate::model::error::Result;
use crate::model::graph::Graph;
use serde::Serialize;
use std::pin::Pin;

pub type Pending<'a, T> = Pin<Box<dyn Future<Output = Result<T>> + 'a>>;

/// Threads in a native program, workers in the page.
pub trait Host {
    /// How many jobs to cut a slice into. Asked only when there is work worth sharing.
    fn parts(&self) -> usize;

    /// The least work, in nodes visited, that repays handing a job to someone else.
    fn least_shared_work(&self) -> f64;

    /// A result for each job, in order.
    fn draw<'a>(&'a self, graph: &'a Graph, jobs: &'a [Job]) -> Pending<'a, Vec<JobResult>>;

    /// Called before each slice. An error stops the work.
    fn report(&self, progress: Progress) -> Pending<'_, ()>;

    /// Seconds since any fixed moment.
    fn now(&self) -> f64;
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Progress {
    pub phase: Phase,
    /// From 0 to 1 within the phase.
    pub fraction: f64,
    /// Drawn since the work began.
    pub samples: u64,
    /// Still to be drawn for the job at hand, which may not be the last.
    #[serde(skip)]
    pub samples_left: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Phase {
    /// Choosing targets and costs.
    Targets,
    /// Estimating a spread.
    Estimating,
    /// One policy is deciding.
    Deciding,
    /// A comparison or a sweep.
    Comparing,
}
