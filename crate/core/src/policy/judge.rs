//! How each double-greedy policy answers a question.

use super::addatp::{Additive, dynamic_floor};
use super::hatp::Hybrid;
use super::pooled::{Pool, Reusing};
use super::rounds::Schedule;
use super::{Question, Situation, Verdict, cascades_of, consult_oracle, examine};
use crate::estimate::sampling::{Job, Sampler, Samples, Task};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::Stream;
use crate::model::setup::Policy;
use crate::model::trace::{Round, Rule};

#[derive(Debug)]
pub(crate) struct Judge {
    policy: Policy,
    stream: Stream,
    pool: Pool,
    /// The sum of the additive errors at which close calls were made.
    tolerated: f64,
}

/// The stream of the fresh RR sets behind a round's (front, rear).
pub(crate) fn round_stream(stream: Stream, place: usize, round: u32) -> (Stream, Stream) {
    let round = stream.child(place as u64).child(round.into());
    (round.child(0), round.child(1))
}

/// None for the policies that do not sample in rounds.
pub(crate) fn schedule_of(
    policy: Policy,
    question: &Question,
    tolerated: f64,
) -> Option<Box<dyn Schedule>> {
    let situation = question.situation;
    let (accuracy, people) = (situation.problem.setup.accuracy, question.people_left());
    let failure = situation.problem.failure_probability();
    Some(match policy {
        Policy::AddAtp if accuracy.dynamic_floor => {
            let floor =
                dynamic_floor(accuracy.floor, accuracy.epsilon, situation.profit(), tolerated);
            Box::new(Additive::new(people, floor, failure))
        }
        Policy::AddAtp => Box::new(Additive::new(people, accuracy.floor, failure)),
        Policy::Hatp | Policy::Hntp => Box::new(Hybrid::new(people, accuracy, failure)),
        Policy::Pooled => Box::new(Reusing::new(question)),
        Policy::Adg | Policy::Nsg | Policy::Ndg | Policy::Ars | Policy::All => return None,
    })
}

impl Judge {
    pub fn new(policy: Policy, stream: Stream) -> Self {
        Self { policy, stream, pool: Pool::default(), tolerated: 0.0 }
    }

    pub async fn weigh(
        &mut self,
        situation: &Situation<'_>,
        place: usize,
        sampler: Sampler<'_>,
        on_round: &mut dyn FnMut(Round),
    ) -> Result<Verdict> {
        let (stream, own_stream) = (self.stream, self.stream.child(place as u64));
        let blindly = |select, rule| Ok(Verdict { select, rule, evidence: None });
        match self.policy {
            Policy::Ars => return blindly(own_stream.unit(0) < 0.5, Rule::Coin),
            Policy::All => return blindly(true, Rule::Always),
            _ => {}
        }
        let question = &situation.question(place);
        let Some(mut schedule) = schedule_of(self.policy, question, self.tolerated) else {
            let cascades = cascades_of(situation.problem);
            let round = consult_oracle(question, own_stream, cascades, sampler).await?;
            on_round(round);
            return Ok(Verdict::at_once(round, question.target.cost));
        };
        let (mut counted, mut front, mut rear) = (0, 0, 0);
        let measure = async |round, samples| {
            if self.policy != Policy::Pooled {
                let (first, second) = round_stream(stream, question.place, round);
                let front = marginal(question, &question.selected, first, samples, sampler).await?;
                return Ok((
                    front,
                    marginal(question, &question.others, second, samples, sampler).await?,
                ));
            }
            let more = self.pool.count(question, stream, (counted, samples), sampler).await?;
            (counted, front, rear) = (samples, front + more.0, rear + more.1);
            let people = sampler.graph.node_count() as f64;
            let spread = |count: u64| people * (count as f64 / samples as f64);
            Ok((spread(front), spread(rear)))
        };
        let verdict = examine(question, &mut *schedule, measure, on_round).await?;
        if verdict.rule == Rule::Tolerance {
            self.tolerated += schedule.errors().1.unwrap_or(0.0);
        }
        Ok(verdict)
    }
}

/// Whom the target adds to `given`, from fresh RR sets that are counted and forgotten.
async fn marginal(
    question: &Question<'_>,
    given: &[Node],
    stream: Stream,
    samples: u64,
    sampler: Sampler<'_>,
) -> Result<f64> {
    let seeds = vec![question.target.node];
    let task = Task::Marginal { seeds, given: given.to_vec() };
    let tally =
        sampler.tally(Job::new(stream, &question.removed, task, Samples::Range(0..samples)));
    Ok(question.people_left() * tally.await?.added.mean(samples))
}
