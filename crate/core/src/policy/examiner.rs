//! Goes through the targets in order, and stops at each one that the judge selects.

use super::{Judge, Situation, Standing, Verdict};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::setup::Target;
use crate::model::trace::Event;
use std::ops::Range;

/// A simulated world, a world chosen by hand and a real campaign all drive a policy through this:
/// [`Self::propose`], then `situation.observe` with whoever was activated.
#[derive(Debug)]
pub(crate) struct Examiner<'a> {
    pub situation: Situation<'a>,
    judge: Judge,
    /// The places whose turn has not come.
    waiting: Range<usize>,
}

impl<'a> Examiner<'a> {
    pub fn new(situation: Situation<'a>, judge: Judge) -> Self {
        Self { waiting: 0..situation.standings.len(), situation, judge }
    }

    /// The place of the next target to pay, or None when all have had their turn.
    pub async fn propose(
        &mut self,
        sampler: Sampler<'_>,
        emit: &mut dyn FnMut(Event),
    ) -> Result<Option<(usize, Verdict)>> {
        for place in self.waiting.by_ref() {
            if self.situation.standings[place] != Standing::Open {
                continue;
            }
            let Target { node, cost } = self.situation.problem.targets[place];
            if !self.situation.residual.contains(node) {
                self.situation.standings[place] = Standing::Dropped;
                emit(Event::Skip { node });
                continue;
            }
            emit(Event::Examine { node, cost });
            let sampler = sampler.step(place, self.situation.standings.len());
            sampler.report(0.0).await?;
            let on_round = &mut |round| emit(Event::Round(round));
            let verdict = self.judge.weigh(&self.situation, place, sampler, on_round).await?;
            emit(Event::Decide { node, select: verdict.select, rule: verdict.rule });
            self.situation.decide(place, verdict.select);
            if verdict.select {
                return Ok(Some((place, verdict)));
            }
        }
        Ok(None)
    }
}
