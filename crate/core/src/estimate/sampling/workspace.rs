//! One thread's scratch memory, and the carrying out of a job in it.

use super::forward::Cascader;
use super::walker::{LANES, STOP, Stops, Walker};
use super::{Job, JobResult, Lens, Origins, Roots, Sums, Task, plain};
use crate::model::graph::Graph;
use crate::model::graph::darts::DartBoard;
use crate::model::network::Node;
use crate::model::random::Stream;
use std::cell::OnceCell;
use std::sync::Arc;

const UNMARKED: u32 = u32::MAX;
/// A usual RR set has no more members, so the list of hits seldom has to be moved.
const HITS_PER_SAMPLE: usize = 8;
const MOST_KEPT_ROOTS: usize = 24;
/// An RR set counts as large if it still grows when its batch has made this many visits.
const VISITS_OF_SMALL_SETS: usize = 32 * LANES;

/// Which sampler counts RR sets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kernel {
    #[default]
    Tuned,
    /// The reference, for tests and benchmarks of the policies that store no samples.
    Plain,
}

/// Serves one graph, and allocates only when a sample is the largest yet.
#[derive(Debug, Default)]
pub struct Workspace {
    kernel: Kernel,
    removed: Arc<[Node]>,
    closed: Vec<bool>,
    all_roots: OnceCell<Arc<Roots>>,
    /// Those in the residual graph.
    present_roots: OnceCell<Arc<Roots>>,
    /// Those of [`Lens::strata`], for each strength and origins that the planner asks for.
    throwing_roots: Vec<(Option<f64>, Origins, Arc<Roots>)>,
    /// A number for each node that the job at hand names.
    marks: Vec<u32>,
    walker: Walker,
    cascader: Cascader,
}

impl Workspace {
    pub fn new(kernel: Kernel) -> Self {
        Self { kernel, ..Self::default() }
    }

    pub fn draw(&mut self, graph: &Graph, job: &Job) -> JobResult {
        self.fit(graph.node_count(), &job.removed);
        let mut result = JobResult { work: job.samples.len(), ..JobResult::default() };
        match &*job.task {
            Task::Cover { seeds, given } | Task::Marginal { seeds, given } => {
                self.mark(given, std::iter::repeat(STOP));
                match self.kernel {
                    Kernel::Plain => self.cover_plainly(graph, job, seeds, &mut result),
                    Kernel::Tuned => self.walk(graph, job, &mut result, |walker, _, _, result| {
                        let reached = walker.lanes_holding(seeds);
                        if reached != 0 {
                            let added = reached & !walker.lanes_holding(given);
                            result.reached.add(Sums::ones(reached.count_ones().into()));
                            result.added.add(Sums::ones(added.count_ones().into()));
                        }
                    }),
                }
                self.mark(given, std::iter::repeat(UNMARKED));
            }
            Task::Index { nodes: None } => {
                result.hits.reserve(HITS_PER_SAMPLE * job.samples.len() as usize);
                self.walk(graph, job, &mut result, |walker, _, first, result| {
                    let visits = walker.visits().iter();
                    result.hits.extend(visits.map(|visit| (first + visit.lane, visit.node)));
                });
            }
            Task::Index { nodes: Some(nodes) } => {
                self.mark(nodes, 0..);
                self.walk(graph, job, &mut result, |walker, marks, first, result| {
                    let mut count = result.hits.len();
                    result.hits.resize(count + walker.visits().len(), (0, 0));
                    for visit in walker.visits() {
                        let mark = marks[visit.node as usize];
                        result.hits[count] = (first + visit.lane, mark);
                        count += usize::from(mark != UNMARKED);
                    }
                    result.hits.truncate(count);
                });
                self.mark(nodes, std::iter::repeat(UNMARKED));
            }
            &Task::IndexAround { hub } => self.index_around(graph, job, hub, &mut result),
            Task::Cascade { seeds, given } => {
                self.cascader.prepare(graph, job);
                for place in 0..job.samples.len() {
                    let sample = job.stream.child(job.samples.number(place));
                    self.cascader.sample(
                        graph,
                        &mut self.closed,
                        (sample, job.lens.strength),
                        (seeds, given),
                        &mut result,
                    );
                }
            }
        }
        result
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
                self.present_roots.take();
            }
        }
    }

    fn mark(&mut self, nodes: &[Node], marks: impl Iterator<Item = u32>) {
        nodes.iter().zip(marks).for_each(|(node, mark)| self.marks[node.index()] = mark);
    }

    fn roots(&self, graph: &Graph, job: &Job) -> Arc<Roots> {
        let (count, worth) = (graph.node_count(), graph.worth());
        match &job.lens.origins {
            Origins::ByWorth => {}
            Origins::Among(nodes) => return Roots::among(nodes.iter().copied(), worth).into(),
            Origins::Evenly => return Roots::evenly(count).into(),
        }
        if !matches!(*job.task, Task::Marginal { .. }) {
            return self.all_roots.get_or_init(|| Roots::everyone(count, worth).into()).clone();
        }
        let present = graph.network().nodes().filter(|node| !self.closed[node.index()]);
        self.present_roots.get_or_init(|| Roots::among(present, worth).into()).clone()
    }

    fn throwing_roots(&mut self, graph: &Graph, board: &DartBoard, lens: &Lens) -> Arc<Roots> {
        let Lens { strength, origins, .. } = lens;
        let mut known = self.throwing_roots.iter();
        if let Some((.., roots)) = known.find(|one| one.0 == *strength && one.1 == *origins) {
            return roots.clone();
        }
        let roots = Arc::new(Roots::throwing(origins.with_worth(graph), board));
        self.throwing_roots.truncate(MOST_KEPT_ROOTS);
        self.throwing_roots.insert(0, (*strength, origins.clone(), roots.clone()));
        roots
    }

    /// Hands each batch to `read`, with the marks and the place of the batch's first sample.
    fn walk(
        &mut self,
        graph: &Graph,
        job: &Job,
        result: &mut JobResult,
        read: impl Fn(&Walker, &[u32], u32, &mut JobResult),
    ) {
        let other_board = job.lens.strength.map(|strength| graph.board_at(strength));
        let board = other_board.as_deref().unwrap_or_else(|| graph.board());
        let count = job.samples.len();
        let roots = match job.lens.strata {
            Some(_) => self.throwing_roots(graph, board, &job.lens),
            None => self.roots(graph, job),
        };
        self.walker.largest_set = job.lens.largest_set;
        let stops = patience(job).map(|patience| Stops { marks: &self.marks, patience });
        let picks_again = board.picks_again() && !job.removed.is_empty();
        let removed = if picks_again { &self.closed[..] } else { &[] };
        for first in (0..count).step_by(LANES) {
            let places = first..count.min(first + LANES as u64);
            let start = |place| match job.lens.strata {
                Some(strata) => start_throwing(job, (place, strata), &roots, board),
                None => start(job, place, &roots),
            };
            self.walker.walk((board, removed), places.map(start), stops);
            result.work += self.walker.visits().len() as u64;
            list_unfinished(self.walker.drop_oversized(), job, first, result);
            read(&self.walker, &self.marks, first as u32, result);
            self.walker.clear();
        }
    }

    fn index_around(&mut self, graph: &Graph, job: &Job, hub: Node, result: &mut JobResult) {
        self.mark(&[hub], std::iter::once(STOP));
        self.walk(graph, job, result, |walker, _, first, result| {
            let lanes = walker.lanes_holding(&[hub]) & walker.lanes_beyond(VISITS_OF_SMALL_SETS);
            let is_unfinished = |lane: u32| lanes >> lane & 1 == 1;
            let whole = walker.visits().iter().filter(|visit| !is_unfinished(visit.lane));
            result.hits.extend(whole.map(|visit| (first + visit.lane, visit.node)));
            list_unfinished(lanes, job, first.into(), result);
        });
        self.mark(&[hub], std::iter::once(UNMARKED));
    }

    fn cover_plainly(&mut self, graph: &Graph, job: &Job, seeds: &[Node], result: &mut JobResult) {
        const SEED: u32 = STOP + 1;
        self.mark(seeds, std::iter::repeat(SEED));
        let (mut members, stops_early) = (Vec::new(), patience(job).is_some());
        let roots = self.roots(graph, job);
        let stops = |node: u32| stops_early && self.marks[node as usize] == STOP;
        for place in 0..job.samples.len() {
            let start = start(job, place, &roots);
            plain::walk(graph, &mut self.closed, start, stops, &mut members);
            let holds = |mark| members.iter().any(|&node| self.marks[node as usize] == mark);
            if holds(SEED) {
                result.reached.add(Sums::ones(1));
                result.added.add(Sums::ones((!holds(STOP)).into()));
            }
            result.work += members.len() as u64;
        }
        self.mark(seeds, std::iter::repeat(UNMARKED));
    }
}

/// None if the job's walks never stop early.
fn patience(job: &Job) -> Option<usize> {
    match &*job.task {
        Task::Marginal { given, .. } if !given.is_empty() => Some(0),
        Task::IndexAround { .. } => Some(VISITS_OF_SMALL_SETS),
        _ => None,
    }
}

#[inline]
fn start(job: &Job, place: u64, roots: &Roots) -> (Stream, u32) {
    let sample = job.stream.child(job.samples.number(place));
    (sample, roots.of(sample))
}

/// The sample is drawn given that its root throws a dart.
#[inline]
fn start_throwing(
    job: &Job,
    (place, strata): (u64, u64),
    roots: &Roots,
    board: &DartBoard,
) -> (Stream, u32) {
    let number = job.samples.number(place);
    let sample = job.stream.child(number);
    let root = roots.at((number as f64 + sample.unit(u64::MAX)) / strata as f64);
    (sample.given_luck(root.into(), board.least_luck_for_a_dart(root)), root)
}

/// `first` is the place of the batch's first sample.
fn list_unfinished(mut lanes: u64, job: &Job, first: u64, result: &mut JobResult) {
    while lanes != 0 {
        result.unfinished.push(job.samples.number(first + u64::from(lanes.trailing_zeros())));
        lanes &= lanes - 1;
    }
}
