//! The judge of AddATP, HATP and HNTP, which draws new RR sets for each front and each rear.

use super::double_greedy::{Judge, judged_by};
use super::looks::Verdict;
use super::{Question, Schedule, Situation, Start, Strategy, examine};
use crate::estimate::sampling::{Job, Pending, Sampler, Samples, Task};
use crate::model::random::Stream;
use crate::model::trace::{Look, Rule};

/// Its second argument is the sum of the additive errors at which close calls were made.
type MakeSchedule = fn(&Situation, f64) -> Box<dyn Schedule>;

struct Fresh {
    stream: Stream,
    make_schedule: MakeSchedule,
    tolerated: f64,
}

pub(super) fn start(start: Start, make_schedule: MakeSchedule) -> Box<dyn Strategy> {
    judged_by(Fresh { stream: start.stream, make_schedule, tolerated: 0.0 }, start)
}

/// The streams of the RR sets behind a round's (front, rear).
pub(crate) fn round_stream(stream: Stream, place: usize, round: u32) -> (Stream, Stream) {
    let round = stream.child(place as u64).child(round.into());
    (round.child(0), round.child(1))
}

impl Judge for Fresh {
    fn weigh<'a>(
        &'a mut self,
        question: Question<'a>,
        sampler: Sampler<'a>,
        on_look: &'a mut dyn FnMut(Look),
    ) -> Pending<'a, Verdict> {
        Box::pin(async move {
            let situation = question.situation;
            let (removed, people) = (situation.residual.removed().into(), situation.people_left());
            let (selected, others) = (question.selected(), question.others());
            let marginal = async |given: &[_], stream, samples| {
                let task = Task::Marginal { seeds: vec![question.node()], given: given.to_vec() };
                let job = Job::new(stream, &removed, task, Samples::Range(0..samples));
                sampler.sum(job).await.map(|result| people * result.added.mean(samples))
            };
            let measure = async |round, samples| {
                let (front, rear) = round_stream(self.stream, question.place, round);
                Ok((
                    marginal(&selected, front, samples).await?,
                    marginal(&others, rear, samples).await?,
                ))
            };
            let mut schedule = (self.make_schedule)(situation, self.tolerated);
            let verdict = examine(&question, &mut *schedule, measure, on_look).await?;
            if verdict.rule == Rule::Tolerance {
                self.tolerated += schedule.errors().1.unwrap_or(0.0);
            }
            Ok(verdict)
        })
    }

    fn schedule(&self, question: &Question) -> Option<Box<dyn Schedule>> {
        Some((self.make_schedule)(question.situation, self.tolerated))
    }
}
