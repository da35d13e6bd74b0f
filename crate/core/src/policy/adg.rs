//! ADG: double greedy with an oracle for spread (Huang et al., Algorithm 2).

use super::double_greedy::{Judge, judged_by};
use super::looks::Verdict;
use super::{Question, Start, Strategy};
use crate::estimate::oracle::{DEFAULT_CASCADES, Oracle, Reach};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::random::Stream;
use crate::model::setup::Accuracy;
use crate::model::trace::Look;

struct ByOracle(Stream);

pub(super) fn start(start: Start) -> Box<dyn Strategy> {
    judged_by(ByOracle(start.stream), start)
}

pub(crate) fn cascades_of(accuracy: Accuracy) -> u64 {
    accuracy.samples.unwrap_or(DEFAULT_CASCADES)
}

impl Judge for ByOracle {
    fn weigh<'a>(
        &'a mut self,
        question: Question<'a>,
        sampler: Sampler<'a>,
        on_look: &'a mut dyn FnMut(Look),
    ) -> Pending<'a, Verdict> {
        Box::pin(async move {
            let (situation, seeds) = (question.situation, [question.node()]);
            let oracle = Oracle::new(
                &situation.residual,
                self.0.child(question.place as u64),
                cascades_of(situation.accuracy),
            );
            let Reach { alone, added: rear, cascades } =
                oracle.reach(&seeds, &question.others(), sampler).await?;
            let front = match &question.selected()[..] {
                [] => alone,
                selected => oracle.reach(&seeds, selected, sampler).await?.added,
            };
            let round = Look::only(cascades, front, Some(rear));
            on_look(round);
            Ok(Verdict::at_once(round, question.cost()))
        })
    }
}
