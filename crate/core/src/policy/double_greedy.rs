//! Double greedy (Buchbinder et al., FOCS 2012): one pass through the targets, in their order.

use super::looks::Verdict;
use super::{Decisions, Question, Schedule, Situation, Standing, Start, Strategy};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::setup::Target;
use crate::model::trace::{Event, Look, Rule};

/// Answers double greedy's questions. Its rounds are counted in people.
pub(super) trait Judge {
    fn weigh<'a>(
        &'a mut self,
        question: Question<'a>,
        sampler: Sampler<'a>,
        on_look: &'a mut dyn FnMut(Look),
    ) -> Pending<'a, Verdict>;

    fn schedule(&self, _question: &Question) -> Option<Box<dyn Schedule>> {
        None
    }
}

struct DoubleGreedy {
    judge: Box<dyn Judge>,
    /// Whether it stops at each selection, to see its cascade.
    is_adaptive: bool,
    decisions: Option<Decisions>,
    /// The place whose turn is next.
    turn: usize,
}

pub(super) fn judged_by(judge: impl Judge + 'static, start: Start) -> Box<dyn Strategy> {
    let (judge, is_adaptive) = (Box::new(judge), start.is_adaptive);
    Box::new(DoubleGreedy { judge, is_adaptive, decisions: None, turn: 0 })
}

impl Strategy for DoubleGreedy {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        sampler: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        Box::pin(async move {
            let decisions = self.decisions.get_or_insert_with(|| Decisions::new(situation));
            let (mut chosen, mut allowance) = (Vec::new(), situation.allowance);
            for (place, &Target { node, cost }) in
                situation.targets.iter().enumerate().skip(self.turn)
            {
                self.turn = place + 1;
                if decisions.standings[place] != Standing::Open {
                    continue;
                }
                if !situation.residual.contains(node) {
                    decisions.standings[place] = Standing::Dropped;
                    emit(Event::Skip { node });
                    continue;
                }
                emit(Event::Examine { node, cost });
                let sampler = sampler.step(place, situation.targets.len());
                sampler.report(0.0).await?;
                let Verdict { select, rule, .. } = if allowance.affords(cost) {
                    let on_look =
                        &mut |round: Look| emit(Event::Look(round.scaled(situation.unit())));
                    self.judge
                        .weigh(Question { situation, decisions, place }, sampler, on_look)
                        .await?
                } else {
                    Verdict::blind(false, Rule::Unaffordable)
                };
                emit(Event::Decide { node, select, rule });
                decisions.decide(place, select);
                if select {
                    chosen.push(place);
                    allowance = allowance.after_paying(cost);
                    if self.is_adaptive {
                        break;
                    }
                }
            }
            Ok(chosen)
        })
    }

    fn schedule(&self, question: &Question) -> Option<Box<dyn Schedule>> {
        self.judge.schedule(question)
    }
}
