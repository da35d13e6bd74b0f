//! A host for work on a graph that only this thread has, within some larger piece of work.

use super::{Host, Job, Pending, Progress, Sampler, Tally, Workspace};
use crate::model::graph::Graph;
use std::cell::RefCell;

pub(crate) struct LocalHost<'a> {
    /// It hears the reports, and so can stop the work.
    outer: Sampler<'a>,
    workspace: RefCell<Workspace>,
}

impl<'a> LocalHost<'a> {
    pub fn within(outer: Sampler<'a>) -> Self {
        Self { outer, workspace: RefCell::default() }
    }
}

impl Host for LocalHost<'_> {
    fn parts(&self) -> usize {
        1
    }

    fn least_shared_work(&self) -> f64 {
        f64::INFINITY
    }

    fn draw<'a>(&'a self, graph: &'a Graph, jobs: &'a [Job]) -> Pending<'a, Vec<Tally>> {
        let tallies = jobs.iter().map(|job| self.workspace.borrow_mut().draw(graph, job));
        Box::pin(std::future::ready(Ok(tallies.collect())))
    }

    fn report(&self, _: Progress) -> Pending<'_, ()> {
        Box::pin(self.outer.report(0.0))
    }

    fn now(&self) -> f64 {
        self.outer.now()
    }
}
