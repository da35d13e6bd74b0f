//! The pooled policy: HATP's guarantee from one pool of samples that every decision reuses.
//!
//! It is this project's variant. `docs/pooled.md` has the proof.

use super::rounds::Schedule;
use super::{Question, Standing};
use crate::estimate::bounds::chernoff;
use crate::estimate::midpoint::selects;
use crate::estimate::sampling::{Job, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::random::Stream;
use crate::model::trace::Estimate;
use std::f64::consts::LN_2;

const GROWTH: f64 = 1.5;

#[derive(Debug)]
pub(crate) struct Reusing {
    /// n, not n_i: roots are drawn from the whole graph.
    people: f64,
    cost: f64,
    tolerance: f64,
    first_level: f64,
    round: f64,
    samples: f64,
}

impl Reusing {
    pub fn new(question: &Question) -> Self {
        let problem = question.situation.problem;
        let (people, cost) = (problem.graph.node_count() as f64, question.target.cost);
        let accuracy = problem.setup.accuracy;
        let tolerance = 2.0 * (accuracy.floor + accuracy.epsilon * cost) / (1.0 - accuracy.epsilon);
        // Each earlier decision doubles the number of histories that the pool could have led to.
        let histories = f64::from(question.situation.decisions) * LN_2;
        let first_level = libm::log(4.0 / problem.failure_probability()) + histories;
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

    fn tighten(&mut self, _: f64) {
        self.round += 1.0;
        self.samples *= GROWTH;
    }
}

/// For each target, the samples that reached it when they were drawn. Removing nodes only shrinks
/// a sample, so these hold all that reach it now. The pool is only a cache: an empty one gives the
/// same counts.
#[derive(Debug, Default)]
pub(crate) struct Pool {
    size: u64,
    reaching: Vec<Vec<u64>>,
}

impl Pool {
    /// How many of the samples `from..to` count towards (front, rear) on today's residual graph.
    pub async fn count(
        &mut self,
        question: &Question<'_>,
        stream: Stream,
        (from, to): (u64, u64),
        sampler: Sampler<'_>,
    ) -> Result<(u64, u64)> {
        self.grow_to(to, question, stream, sampler).await?;
        let wanted =
            self.reaching[question.place].iter().filter(|sample| (from..to).contains(sample));
        let (seeds, given) = (vec![question.target.node], question.others.clone());
        let task = Task::Cover { seeds, given };
        let job =
            Job::new(stream, &question.removed, task, Samples::List(wanted.copied().collect()));
        let tally = sampler.tally(job).await?;
        Ok((tally.reached.total, tally.added.total))
    }

    async fn grow_to(
        &mut self,
        size: u64,
        question: &Question<'_>,
        stream: Stream,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        if size <= self.size {
            return Ok(());
        }
        let situation = question.situation;
        self.reaching.resize(situation.standings.len(), Vec::new());
        let open = situation.inactive(Standing::Open);
        let (places, nodes): (Vec<_>, _) = open.map(|(place, target)| (place, target.node)).unzip();
        let task = Task::Index { nodes: Some(nodes) };
        let job = Job::new(stream, &question.removed, task, Samples::Range(self.size..size));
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
