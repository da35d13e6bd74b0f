//! What the planner works out before it has seen anything, which therefore serves every world.

use super::search::Search;
use super::second_opinion::{is_in_doubt, is_wrong};
use super::sizing::{Order, wanted_samples};
use super::values::Values;
use crate::estimate::learning::Learner;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::random::{Purpose, Stream};
use crate::policy::Situation;
use std::sync::{Arc, OnceLock};

/// A forecast plays hundreds of campaigns, so it cuts a long plan into about this many stretches, plans
/// again only between them, and does so on half the RR sets.
const STRETCHES_IN_A_FORECAST: usize = 16;

/// The planner's RR sets and first plan. Nothing is drawn until it is needed, and clones share it.
#[derive(Clone)]
pub(crate) struct Groundwork {
    pub(super) seed: u64,
    /// In a forecast, the places of the plan that it is of, in the order in which to pay them.
    given_plan: Option<Vec<usize>>,
    first: Arc<OnceLock<FirstPlan>>,
}

pub(in crate::policy) struct FirstPlan {
    /// In the order in which to pay them.
    pub places: Vec<usize>,
    /// They hold the plan. None where no later round will need them.
    pub(super) values: Option<Values>,
    pub(super) is_sharp: bool,
}

impl Groundwork {
    pub fn new(seed: u64, given_plan: Option<Vec<usize>>) -> Self {
        Self { seed, given_plan, first: Arc::default() }
    }

    /// The most payments between two plans. It is 1, except in the forecast of a long plan.
    pub(super) fn longest_stretch(&self) -> usize {
        self.given_plan.as_ref().map_or(1, |plan| plan.len() / STRETCHES_IN_A_FORECAST).max(1)
    }

    pub(in crate::policy) async fn first_plan(
        &self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<&FirstPlan> {
        if let Some(first) = self.first.get() {
            return Ok(first);
        }
        let has_later_rounds = situation.allowance.rounds_left() != Some(1);
        let mut first = match &self.given_plan {
            Some(plan) if plan.is_empty() || !has_later_rounds => {
                FirstPlan { places: plan.clone(), values: None, is_sharp: true }
            }
            _ => self.work_out(situation, sampler).await?,
        };
        first.values.take_if(|_| !has_later_rounds);
        if let (Some(plan), Some(values)) = (&self.given_plan, &mut first.values) {
            values.clear();
            plan.iter().for_each(|&place| values.set(values.number_of(situation, place), true));
            first.places = plan.clone();
        }
        Ok(self.first.get_or_init(|| first))
    }

    async fn work_out(&self, situation: &Situation<'_>, sampler: Sampler<'_>) -> Result<FirstPlan> {
        let is_sharp = !situation.graph.model().is_cascade();
        let (mut values, places) = self.plan_on(is_sharp, situation, sampler).await?;
        if !is_sharp && is_in_doubt(&mut values, &places, situation) {
            let drawn = sampler.drawn();
            let (mut sharp, better) = self.plan_on(true, situation, sampler.part(1.0, 0.0)).await?;
            if is_wrong(&places, (&mut sharp, &better), situation) {
                return Ok(FirstPlan { places: better, values: Some(sharp), is_sharp: true });
            }
            sampler.uncount(sampler.drawn() - drawn);
        }
        Ok(FirstPlan { places, values: Some(values), is_sharp })
    }

    async fn plan_on(
        &self,
        is_sharp: bool,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<(Values, Vec<usize>)> {
        let samples = wanted_samples(situation) / if self.longest_stretch() > 1 { 2 } else { 1 };
        let order =
            Order { is_lasting: true, ..order(self.seed, Use::Choosing, samples, is_sharp) };
        let belief = Learner::new(situation.graph, self.seed).belief;
        let mut values = Values::new(order, situation, &belief, sampler).await?;
        // A forecast has its plan already. Under the cascade it searches all the same, since what is
        // found there decides between plain and sharp sets.
        let plan = match &self.given_plan {
            Some(plan) if !situation.graph.model().is_cascade() => plan.clone(),
            _ => Search::new(&mut values, situation).plan_afresh(sampler).await?,
        };
        Ok((values, plan))
    }
}

/// The sets that choose a plan and those that appraise it share no luck.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Use {
    Choosing = 0,
    Appraising = 1,
}

/// For sets that serve one residual graph.
pub(super) fn order(seed: u64, usage: Use, samples: u64, is_sharp: bool) -> Order {
    let stream = Stream::new(seed, Purpose::Planning).child(usage as u64 + 2 * u64::from(is_sharp));
    let is_for_choosing = usage == Use::Choosing;
    Order {
        stream,
        samples,
        is_lasting: false,
        counts_heads: false,
        is_sharp,
        is_for_choosing,
        effort: 1.0,
    }
}
