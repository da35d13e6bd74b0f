//! The pooled policy: HATP's guarantee from one pool of samples that every decision reuses.
//!
//! It is this project's variant. `docs/pooled.md` has the proof.

use super::double_greedy::{Judge, judged_by};
use super::rounds::Verdict;
use super::{Question, Schedule, Standing, Start, Strategy, examine};
use crate::estimate::bounds::chernoff;
use crate::estimate::midpoint::selects;
use crate::estimate::sampling::{Job, Pending, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::trace::{Estimate, Round};
use std::f64::consts::LN_2;
use std::sync::Arc;

const GROWTH: f64 = 1.5;

pub(super) fn start(start: Start) -> Box<dyn Strategy> {
    judged_by(Pool { stream: start.stream, size: 0, reaching: Vec::new() }, start)
}

#[derive(Debug)]
struct Reusing {
    /// n, not n_i: roots are drawn from the whole graph.
    people: f64,
    cost: f64,
    tolerance: f64,
    first_level: f64,
    round: f64,
    samples: f64,
}

impl Reusing {
    fn new(question: &Question) -> Self {
        let situation = question.situation;
        let (people, cost) = (situation.graph.worth().population(), question.cost());
        let accuracy = situation.accuracy;
        let tolerance = 2.0 * (accuracy.floor + accuracy.epsilon * cost) / (1.0 - accuracy.epsilon);
        // Each earlier decision doubles the number of histories that the pool could have led to.
        let histories = f64::from(question.decisions.count) * LN_2;
        let first_level = libm::log(4.0 / situation.failure_probability()) + histories;
        // All decisions share one sequence of sizes, and skip those too small to reject anyone.
        let mut samples = people / 4.0;
        while samples * GROWTH <= people * first_level / (cost + tolerance) {
            samples *= GROWTH;
        }
        Self { people, cost, tolerance, first_level, round: 1.0, samples }
    }
}

impl Schedule for Reusing {
    fn samples(&self) -> u64 {
        self.samples.ceil() as u64
    }

    fn errors(&self) -> (Option<f64>, Option<f64>) {
        (None, None)
    }

    fn bracket(&self, value: f64) -> Estimate {
        // The shares 1/(r(r + 1)) of the failure probability sum to 1 over the rounds.
        let level = self.first_level + libm::log(self.round * (self.round + 1.0));
        let interval = chernoff((value / self.people).min(1.0), self.samples(), level);
        Estimate { value, ..interval.scaled(self.people) }
    }

    fn is_close_enough(&self, front: Estimate, rear: Estimate) -> bool {
        let worst_loss = if selects(front.value, rear.value, self.cost) {
            2.0 * self.cost - front.low - rear.low
        } else {
            front.high + rear.high - 2.0 * self.cost
        };
        worst_loss <= self.tolerance
    }

    fn tolerance(&self, _: f64) -> f64 {
        self.tolerance / 2.0
    }

    fn tighten(&mut self, _: f64) {
        self.round += 1.0;
        self.samples *= GROWTH;
    }
}

/// For each target, the samples that reached it when they were drawn. Removing nodes only shrinks
/// a sample, so these hold all that reach it now. The pool is only a cache: an empty one gives the
/// same counts.
#[derive(Debug)]
struct Pool {
    stream: Stream,
    size: u64,
    reaching: Vec<Vec<u64>>,
}

impl Judge for Pool {
    fn weigh<'a>(
        &'a mut self,
        question: Question<'a>,
        sampler: Sampler<'a>,
        on_round: &'a mut dyn FnMut(Round),
    ) -> Pending<'a, Verdict> {
        Box::pin(async move {
            let removed = question.situation.residual.removed().into();
            let people = question.situation.graph.worth().population();
            let (mut counted, mut front, mut rear) = (0, 0, 0);
            let measure = async |_, samples| {
                let more = self.count(&question, &removed, (counted, samples), sampler).await?;
                (counted, front, rear) = (samples, front + more.0, rear + more.1);
                let spread = |count: u64| people * (count as f64 / samples as f64);
                Ok((spread(front), spread(rear)))
            };
            examine(&question, &mut Reusing::new(&question), measure, on_round).await
        })
    }

    fn schedule(&self, question: &Question) -> Option<Box<dyn Schedule>> {
        Some(Box::new(Reusing::new(question)))
    }
}

impl Pool {
    /// How many of the samples `from..to` count towards (front, rear) on today's residual graph.
    async fn count(
        &mut self,
        question: &Question<'_>,
        removed: &Arc<[Node]>,
        (from, to): (u64, u64),
        sampler: Sampler<'_>,
    ) -> Result<(u64, u64)> {
        self.grow_to(to, question, removed, sampler).await?;
        let against = async |given| {
            let reaching = self.reaching[question.place].iter().copied();
            let wanted = reaching.filter(|sample| (from..to).contains(sample)).collect();
            let task = Task::Cover { seeds: vec![question.node()], given };
            sampler.tally(Job::new(self.stream, removed, task, Samples::List(wanted))).await
        };
        let (tally, selected) = (against(question.others()).await?, question.selected());
        let front =
            if selected.is_empty() { tally.reached } else { against(selected).await?.added };
        Ok((front.total, tally.added.total))
    }

    async fn grow_to(
        &mut self,
        size: u64,
        question: &Question<'_>,
        removed: &Arc<[Node]>,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        if size <= self.size {
            return Ok(());
        }
        self.reaching.resize(question.situation.targets.len(), Vec::new());
        let (places, nodes): (Vec<_>, _) = question.inactive(Standing::Open).unzip();
        let task = Task::Index { nodes: Some(nodes) };
        let job = Job::new(self.stream, removed, task, Samples::Range(self.size..size));
        sampler
            .draw(job, &mut |part, tally| {
                for (sample, node) in tally.hits {
                    self.reaching[places[node as usize]].push(part.number(sample.into()));
                }
                self.size += part.len();
                Ok(())
            })
            .await
    }
}
