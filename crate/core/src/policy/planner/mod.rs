//! The planner: plan, pay, look, plan again. `docs/planner.md` has the method and its bound.
//!
//! Inside, the targets are numbered in the order of their nodes, so the order of a user's rows
//! changes nothing.

mod appraisal;
mod exact_values;
mod overlaps;
mod pool;
mod search;
mod values;

pub(crate) use appraisal::Appraisal;
pub(crate) use pool::wanted_samples;

use super::{Situation, Start, Strategy};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::error::Result;
use crate::model::random::Stream;
use crate::model::trace::{Event, Planned};
use search::Search;
use std::sync::{Arc, OnceLock};
use values::Values;

/// A trace holds a plan for each payment, so it would otherwise grow as the square of the targets.
const MOST_LATER_TRACED: usize = 500;

/// The samples and the first plan, which serve every world that starts from the same situation.
#[derive(Clone)]
pub(crate) struct Groundwork {
    stream: Stream,
    first: Arc<OnceLock<Values>>,
}

impl Groundwork {
    /// Nothing is drawn until a planner needs it.
    pub fn new(stream: Stream) -> Self {
        Self { stream, first: Arc::default() }
    }

    async fn first_plan(&self, situation: &Situation<'_>, sampler: Sampler<'_>) -> Result<Values> {
        if let Some(values) = self.first.get() {
            return Ok(values.clone());
        }
        let mut values =
            Values::new(situation, self.stream.child(0), wanted_samples(situation), sampler)
                .await?;
        Search::new(&mut values, situation).plan_afresh(sampler).await?;
        Ok(self.first.get_or_init(|| values).clone())
    }

    /// Values from samples of their own, since a plan looks too good on those that chose it.
    pub async fn appraisal(
        &self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Appraisal> {
        // A small sample may be asked for to see how it decides, but must not blur what is shown.
        let samples = wanted_samples(situation).max(2 * pool::usual_samples(situation));
        Values::new(situation, self.stream.child(1), samples, sampler).await.map(Appraisal::new)
    }
}

struct Planner {
    start: Start,
    /// They hold the unpaid part of the plan.
    values: Option<Values>,
    appraisal: Option<Appraisal>,
}

pub(super) fn start(start: Start) -> Box<dyn Strategy> {
    Box::new(Planner { start, values: None, appraisal: None })
}

/// One plan, for a caller who shows it rather than plays it.
pub(crate) struct Proposal {
    pub now: Vec<Planned>,
    pub later: Vec<Planned>,
    /// It holds this plan.
    pub appraisal: Appraisal,
}

pub(crate) async fn propose_once(
    start: Start,
    situation: &Situation<'_>,
    sampler: Sampler<'_>,
) -> Result<Proposal> {
    let mut planner = Planner { start, values: None, appraisal: None };
    let plan = planner.plan(situation, sampler.step(0, 2)).await?;
    let mut appraisal = planner.start.groundwork.appraisal(situation, sampler.step(1, 2)).await?;
    let mut now = appraisal.in_turn(situation, &plan);
    let later = now.split_off(planner.share(plan.len(), situation));
    Ok(Proposal { now, later, appraisal })
}

impl Planner {
    /// The places of the plan's targets, in the order in which to pay them.
    async fn plan(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Vec<usize>> {
        let values = match &mut self.values {
            Some(values) => {
                values.catch_up(situation, sampler).await?;
                Search::new(values, situation).plan_again(sampler).await?;
                values
            }
            none => none.insert(self.start.groundwork.first_plan(situation, sampler).await?),
        };
        Ok(Search::new(values, situation).paying_order())
    }

    /// How many of a plan of `length` to pay now.
    fn share(&self, length: usize, situation: &Situation) -> usize {
        // Those who are pending were paid in this round, and so fill part of its share.
        let pending = situation.pending.len();
        match situation.allowance.rounds_left() {
            _ if !self.start.is_adaptive => length,
            None => length.min(1),
            Some(0) => 0,
            Some(rounds) => (length + pending).div_ceil(rounds as usize).saturating_sub(pending),
        }
    }
}

impl Strategy for Planner {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        sampler: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        Box::pin(async move {
            let count = situation.targets.len();
            let closed = (0..count).filter(|&place| !situation.is_open(place)).count();
            let sampler = sampler.step(closed, count.max(1));
            let mut plan = self.plan(situation, sampler).await?;
            let share = self.share(plan.len(), situation);
            if self.start.is_watched {
                let appraisal = match &mut self.appraisal {
                    Some(appraisal) => appraisal,
                    none => none.insert(self.start.groundwork.appraisal(situation, sampler).await?),
                };
                appraisal.catch_up(situation, sampler).await?;
                plan.truncate(share + MOST_LATER_TRACED);
                let mut now = appraisal.in_turn(situation, &plan);
                let later = now.split_off(share);
                emit(Event::Plan { now, later });
            }
            plan.truncate(share);
            Ok(plan)
        })
    }
}
