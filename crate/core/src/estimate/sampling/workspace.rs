//! One thread's scratch memory, and the carrying out of a job in it.

use super::forward::Cascader;
use super::walker::{LANES, STOP, Walker};
use super::{Job, Sums, Tally, Task, plain};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Stream, below};
use std::sync::Arc;

const UNMARKED: u32 = u32::MAX;

/// Which sampler counts RR sets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kernel {
    #[default]
    Tuned,
    /// The reference, for tests and benchmarks of the policies that store no samples.
    Plain,
}

/// Serves any graph, and allocates only when the graph changes or a sample is the largest yet.
#[derive(Debug, Default)]
pub struct Workspace {
    kernel: Kernel,
    removed: Arc<[Node]>,
    closed: Vec<bool>,
    /// The residual graph's nodes in order, or empty until a job asks for them.
    present: Vec<u32>,
    /// A number for each node that the job at hand names.
    marks: Vec<u32>,
    walker: Walker,
    cascader: Cascader,
}

/// Where among `count` candidates a sample starts.
#[inline]
pub(crate) fn root_of(sample: Stream, count: usize) -> u32 {
    // All 64 bits: 32 would favour some nodes of a graph of millions by a part in a thousand.
    let bits = sample.bits(u64::MAX);
    let scaled = (bits >> 32) * count as u64 + u64::from(below(bits, count as u32));
    (scaled >> 32) as u32
}

impl Workspace {
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, ..Self::default() }
    }

    pub fn draw(&mut self, graph: &Graph, job: &Job) -> Tally {
        self.fit(graph.node_count(), &job.removed);
        self.list_present(job);
        let mut tally = Tally { work: job.samples.len(), ..Tally::default() };
        match &*job.task {
            Task::Cover { seeds, given } | Task::Marginal { seeds, given } => {
                self.mark(given, std::iter::repeat(STOP));
                match self.kernel {
                    Kernel::Plain => self.cover_plainly(graph, job, seeds, &mut tally),
                    Kernel::Tuned => self.walk(graph, job, &mut tally, |walker, _, _, tally| {
                        let reached = walker.lanes_holding(seeds);
                        if reached != 0 {
                            let added = reached & !walker.lanes_holding(given);
                            tally.reached.add(Sums::ones(reached.count_ones().into()));
                            tally.added.add(Sums::ones(added.count_ones().into()));
                        }
                    }),
                }
                self.mark(given, std::iter::repeat(UNMARKED));
            }
            Task::Index { nodes: None } => {
                self.walk(graph, job, &mut tally, |walker, _, first, tally| {
                    let visits = walker.visits().iter();
                    tally.hits.extend(visits.map(|visit| (first + visit.lane, visit.node)));
                });
            }
            Task::Index { nodes: Some(nodes) } => {
                self.mark(nodes, 0..);
                self.walk(graph, job, &mut tally, |walker, marks, first, tally| {
                    let mut count = tally.hits.len();
                    tally.hits.resize(count + walker.visits().len(), (0, 0));
                    for visit in walker.visits() {
                        let mark = marks[visit.node as usize];
                        tally.hits[count] = (first + visit.lane, mark);
                        count += usize::from(mark != UNMARKED);
                    }
                    tally.hits.truncate(count);
                });
                self.mark(nodes, std::iter::repeat(UNMARKED));
            }
            Task::Cascade { seeds, given } => {
                for place in 0..job.samples.len() {
                    let sample = job.stream.child(job.samples.number(place));
                    self.cascader.sample(
                        graph,
                        &mut self.closed,
                        sample,
                        (seeds, given),
                        &mut tally,
                    );
                }
            }
        }
        tally
    }

    fn fit(&mut self, node_count: usize, removed: &Arc<[Node]>) {
        if self.closed.len() != node_count {
            *self = Self {
                closed: vec![false; node_count],
                marks: vec![UNMARKED; node_count],
                walker: Walker::new(node_count),
                ..Self::new(self.kernel)
            };
        }
        if Arc::ptr_eq(&self.removed, removed) {
            return;
        }
        let earlier = std::mem::replace(&mut self.removed, removed.clone());
        let shared = earlier.iter().zip(removed.iter()).take_while(|(a, b)| a == b).count();
        for (nodes, gone) in [(&earlier[shared..], false), (&removed[shared..], true)] {
            for &node in nodes {
                self.closed[node.index()] = gone;
                self.walker.set_removed(node, gone);
                self.present.clear();
            }
        }
    }

    fn mark(&mut self, nodes: &[Node], marks: impl Iterator<Item = u32>) {
        nodes.iter().zip(marks).for_each(|(node, mark)| self.marks[node.index()] = mark);
    }

    /// Lists the residual graph's nodes if the job's roots are drawn from them.
    fn list_present(&mut self, job: &Job) {
        if matches!(*job.task, Task::Marginal { .. }) && self.present.is_empty() {
            let nodes = 0..self.closed.len() as u32;
            self.present.extend(nodes.filter(|&node| !self.closed[node as usize]));
        }
    }

    /// Hands each batch to `read`, with the marks and the place of the batch's first sample.
    fn walk(
        &mut self,
        graph: &Graph,
        job: &Job,
        tally: &mut Tally,
        read: impl Fn(&Walker, &[u32], u32, &mut Tally),
    ) {
        let (board, count) = (graph.board(), job.samples.len());
        let stops = stops_early(job).then_some(&self.marks[..]);
        for first in (0..count).step_by(LANES) {
            let places = first..count.min(first + LANES as u64);
            self.walker.walk(
                board,
                places.map(|place| start(job, place, &self.present, graph)),
                stops,
            );
            read(&self.walker, &self.marks, first as u32, tally);
            tally.work += self.walker.visits().len() as u64;
            self.walker.clear();
        }
    }

    fn cover_plainly(&mut self, graph: &Graph, job: &Job, seeds: &[Node], tally: &mut Tally) {
        const SEED: u32 = STOP + 1;
        self.mark(seeds, std::iter::repeat(SEED));
        let (arcs, mut members, stops_early) = (graph.incoming(), Vec::new(), stops_early(job));
        let stops = |node: u32| stops_early && self.marks[node as usize] == STOP;
        for place in 0..job.samples.len() {
            let start = start(job, place, &self.present, graph);
            plain::walk(arcs, &mut self.closed, start, stops, &mut members);
            let holds = |mark| members.iter().any(|&node| self.marks[node as usize] == mark);
            if holds(SEED) {
                tally.reached.add(Sums::ones(1));
                tally.added.add(Sums::ones((!holds(STOP)).into()));
            }
            tally.work += members.len() as u64;
        }
        self.mark(seeds, std::iter::repeat(UNMARKED));
    }
}

fn stops_early(job: &Job) -> bool {
    matches!(&*job.task, Task::Marginal { given, .. } if !given.is_empty())
}

#[inline]
fn start(job: &Job, place: u64, present: &[u32], graph: &Graph) -> (Stream, u32) {
    let sample = job.stream.child(job.samples.number(place));
    match *job.task {
        Task::Marginal { .. } => (sample, present[root_of(sample, present.len()) as usize]),
        _ => (sample, root_of(sample, graph.node_count())),
    }
}
