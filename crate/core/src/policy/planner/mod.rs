//! The planner: plan, pay, look, learn, plan again. `docs/planner.md` has the method and its bound.
//!
//! Inside, the targets are numbered in the order of their nodes, so the order of a user's rows
//! changes nothing.

mod appraisal;
mod careful;
mod exact_values;
mod groundwork;
mod index;
mod intake;
mod layer;
mod overlaps;
mod rr_sets;
mod search;
mod second_opinion;
mod sizing;
mod values;

pub(crate) use appraisal::{Appraisal, Merit, total_gain};
pub(crate) use careful::{CarefulPlanner, careful_appraisal};
pub(crate) use exact_values::has_exact_spreads;
pub(crate) use groundwork::Groundwork;
pub(crate) use sizing::wanted_samples;

use super::{Situation, Start, Strategy};
use crate::estimate::learning::Learner;
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::error::Result;
use crate::model::strength::Belief;
use crate::model::trace::Event;
use groundwork::{Use, order};
use search::Search;
use sizing::Order;
use values::Values;

/// A trace holds a plan for each payment, so it would otherwise grow as the square of the targets.
const MOST_LATER_TRACED: usize = 500;

struct Planner {
    start: Start,
    groundwork: Groundwork,
    learner: Option<Learner>,
    /// They hold the unpaid part of the plan.
    values: Option<Values>,
    appraisal: Option<Appraisal>,
    /// In a forecast, the places to pay before planning again, the next one last.
    queue: Vec<usize>,
}

pub(super) fn start(start: Start, groundwork: &Groundwork) -> Box<dyn Strategy> {
    let (groundwork, queue) = (groundwork.clone(), Vec::new());
    Box::new(Planner { start, groundwork, learner: None, values: None, appraisal: None, queue })
}

/// How many of a plan of `length` the next round pays: one, or with r rounds left, a share of 1/r.
pub(crate) fn round_size(length: usize, situation: &Situation) -> usize {
    match situation.allowance.rounds_left() {
        None => length.min(1),
        Some(0) => 0,
        Some(rounds) => length.div_ceil(rounds as usize),
    }
}

impl Planner {
    fn learn(&mut self, situation: &Situation) -> Belief {
        let Situation { graph, residual, observations, .. } = situation;
        let learner = self.learner.get_or_insert_with(|| Learner::new(graph, self.groundwork.seed));
        learner.catch_up(graph, residual.removed(), observations);
        learner.belief.clone()
    }

    /// The places of the plan's targets, in the order in which to pay them.
    async fn plan(
        &mut self,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<Vec<usize>> {
        if let Some(values) = &mut self.values {
            values.catch_up(situation, belief, sampler).await?;
            return Search::new(values, situation).plan_again(sampler).await;
        }
        let first = self.groundwork.first_plan(situation, sampler).await?;
        self.values = first.values.as_ref().filter(|_| self.start.is_adaptive).cloned();
        Ok(first.places.clone())
    }

    /// How many to pay one by one, before planning again. The first reports teach the most, so the
    /// number grows with the payments so far.
    fn stride(&self, situation: &Situation) -> usize {
        let is_one_by_one = situation.allowance.rounds_left().is_none();
        let longest = if is_one_by_one { self.groundwork.longest_stretch() } else { 1 };
        longest.min(situation.observations.len()).max(1)
    }

    /// The event that shows `plan`, of which the first `count` are paid now.
    async fn shown(
        &mut self,
        (plan, count): (&[usize], usize),
        situation: &Situation<'_>,
        belief: Belief,
        sampler: Sampler<'_>,
    ) -> Result<Event> {
        let samples = wanted_samples(situation).max(2 * sizing::usual_samples(situation));
        let is_sharp = self.groundwork.first_plan(situation, sampler).await?.is_sharp;
        let order = order(self.groundwork.seed, Use::Appraising, samples, is_sharp);
        let order = Order { is_lasting: true, ..order };
        let appraisal = match &mut self.appraisal {
            Some(appraisal) => appraisal,
            none => none.insert(Appraisal::new(order, situation, &belief, sampler).await?),
        };
        appraisal.catch_up(situation, &belief, sampler).await?;
        let listed = plan.len().min(count + MOST_LATER_TRACED);
        let mut now = appraisal.in_turn(situation, &plan[..listed]);
        let later = now.split_off(count);
        Ok(Event::Plan { now, later, belief: (!belief.range.is_known()).then_some(belief) })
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
            while let Some(place) = self.queue.pop() {
                if situation.is_open(place) {
                    return Ok(vec![place]);
                }
            }
            let targets = situation.targets.len();
            let closed = (0..targets).filter(|&place| !situation.is_open(place)).count();
            let (sampler, belief) = (sampler.step(closed, targets.max(1)), self.learn(situation));
            let mut plan = self.plan(situation, &belief, sampler).await?;
            let count =
                if self.start.is_adaptive { round_size(plan.len(), situation) } else { plan.len() };
            if self.start.is_watched {
                emit(self.shown((&plan, count), situation, belief, sampler).await?);
            }
            self.queue.extend(plan.iter().take(self.stride(situation)).skip(1).rev());
            plan.truncate(count);
            Ok(plan)
        })
    }
}
