//! The pooled policy: HATP's guarantee from one pool of samples that every decision reuses.
//!
//! It is this project's variant. `docs/pooled.md` has the proof.

use super::double_greedy::{Judge, judged_by};
use super::looks::Verdict;
use super::{Question, Schedule, Standing, Start, Strategy, examine};
use crate::estimate::bounds::chernoff;
use crate::estimate::midpoint::selects;
use crate::estimate::sampling::{Job, Pending, SampleList, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::trace::{Estimate, Look};
use std::f64::consts::LN_2;
use std::sync::Arc;

const GROWTH: f64 = 1.5;
/// The lists grow with the square of the number of targets. Past this, time is spent in place of memory.
const MOST_BYTES: usize = 200_000_000;

pub(super) fn start(start: Start) -> Box<dyn Strategy> {
    judged_by(Pool::new(start.stream, MOST_BYTES), start)
}

#[derive(Debug)]
struct PoolSchedule {
    /// n, not n_i: roots are drawn from the whole graph.
    people: f64,
    cost: f64,
    tolerance: f64,
    first_level: f64,
    round: f64,
    samples: f64,
}

impl PoolSchedule {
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

impl Schedule for PoolSchedule {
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
/// same counts. Under the threshold model a removal can send a sample elsewhere, so it empties the pool.
#[derive(Debug)]
struct Pool {
    stream: Stream,
    size: u64,
    /// How many nodes had left the graph at the last decision.
    removed: usize,
    /// None for a target that is settled, or that there is no room for yet.
    reaching: Vec<Option<SampleList>>,
    most_bytes: usize,
}

impl Judge for Pool {
    fn weigh<'a>(
        &'a mut self,
        question: Question<'a>,
        sampler: Sampler<'a>,
        on_look: &'a mut dyn FnMut(Look),
    ) -> Pending<'a, Verdict> {
        Box::pin(async move {
            let removed = question.situation.residual.removed().into();
            let people = question.situation.graph.worth().population();
            self.turn_to(&question);
            let (mut counted, mut front, mut rear) = (0, 0, 0);
            let measure = async |_, samples| {
                let more = self.count(&question, &removed, (counted, samples), sampler).await?;
                (counted, front, rear) = (samples, front + more.0, rear + more.1);
                let spread = |count: u64| people * (count as f64 / samples as f64);
                Ok((spread(front), spread(rear)))
            };
            examine(&question, &mut PoolSchedule::new(&question), measure, on_look).await
        })
    }

    fn schedule(&self, question: &Question) -> Option<Box<dyn Schedule>> {
        Some(Box::new(PoolSchedule::new(question)))
    }
}

impl Pool {
    fn new(stream: Stream, most_bytes: usize) -> Self {
        Self { stream, size: 0, removed: 0, reaching: Vec::new(), most_bytes }
    }

    /// Drops the lists of settled targets. If this target has none, the pool is drawn again.
    fn turn_to(&mut self, question: &Question) {
        let mut earlier = std::mem::take(&mut self.reaching);
        let removed = question.situation.residual.removed().len();
        let is_outdated = std::mem::replace(&mut self.removed, removed) != removed
            && !question.situation.graph.model().is_cascade();
        let is_listed = !is_outdated && earlier.get(question.place).is_some_and(Option::is_some);
        self.reaching.resize(question.situation.targets.len(), None);
        for (place, _) in question.inactive(Standing::Open) {
            self.reaching[place] =
                if is_listed { earlier[place].take() } else { Some(SampleList::default()) };
        }
        if !is_listed {
            self.size = 0;
        }
    }

    /// Keeps the list at `place`, and as many of those after it as fit.
    fn make_room(&mut self, place: usize) {
        let size = |list: &Option<SampleList>| list.as_ref().map_or(0, SampleList::size_in_bytes);
        let mut bytes = size(&self.reaching[place]);
        for list in &mut self.reaching[place + 1..] {
            bytes += size(list);
            if bytes > self.most_bytes {
                *list = None;
            }
        }
    }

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
            let reaching = self.reaching[question.place].iter().flat_map(SampleList::iter);
            let wanted = reaching.filter(|sample| (from..to).contains(sample)).collect();
            let task = Task::Cover { seeds: vec![question.node()], given };
            sampler.sum(Job::new(self.stream, removed, task, Samples::List(wanted))).await
        };
        let (result, selected) = (against(question.others()).await?, question.selected());
        let front =
            if selected.is_empty() { result.reached } else { against(selected).await?.added };
        Ok((front.total, result.added.total))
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
        let (places, nodes): (Vec<_>, _) = question
            .inactive(Standing::Open)
            .filter(|&(place, _)| self.reaching[place].is_some())
            .unzip();
        let task = Task::Index { nodes: Some(nodes) };
        let job = Job::new(self.stream, removed, task, Samples::Range(self.size..size));
        sampler
            .draw(job, &mut |part, result| {
                for (sample, node) in result.hits {
                    if let Some(list) = &mut self.reaching[places[node as usize]] {
                        list.push(part.number(sample.into()));
                    }
                }
                self.make_room(question.place);
                self.size += part.len();
                Ok(())
            })
            .await
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::estimate::sampling::on_this_machine;
    use crate::model::examples::example;
    use crate::model::setup::{Setup, Target, Targets};
    use crate::policy::Decisions;
    use crate::simulate::problem::Problem;

    /// Each target's last round, and the most bytes that the pool held.
    fn weigh_all(problem: &Problem, most_bytes: usize) -> (Vec<Option<Look>>, usize) {
        let (mut situation, mut pool) =
            (problem.situation(), Pool::new(Stream::default(), most_bytes));
        let (mut decisions, mut rounds, mut peak) = (Decisions::new(&situation), Vec::new(), 0);
        for (place, target) in problem.targets.iter().enumerate() {
            let question = Question { situation: &situation, decisions: &decisions, place };
            let verdict = on_this_machine(&problem.graph, async |sampler| {
                pool.weigh(question, sampler, &mut |_| ()).await.unwrap()
            });
            assert!(pool.reaching[..place].iter().all(Option::is_none));
            peak = peak.max(pool.reaching.iter().flatten().map(SampleList::size_in_bytes).sum());
            rounds.push(verdict.evidence);
            decisions.decide(place, verdict.select);
            if verdict.select {
                situation.observe(&[target.node]);
            }
        }
        (rounds, peak)
    }

    #[test]
    fn a_pool_that_is_short_of_room_stays_small_and_measures_the_same() {
        let network = example("les-miserables", None, 0).unwrap().network.into_network().unwrap();
        let targets = network.nodes().map(|node| Target { node, cost: 3.0 }).collect();
        let setup = Setup { targets: Targets::Table(targets), ..Setup::default() };
        let problem = Problem::new(network, &setup).unwrap();
        let (rounds, unlimited) = weigh_all(&problem, usize::MAX);
        let (same_rounds, limited) = weigh_all(&problem, unlimited / 4);
        assert_eq!(same_rounds, rounds);
        assert!(limited <= unlimited / 4);
    }
}
