//! What the planner works out before it has seen anything, which therefore serves every world.

use super::search::Search;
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
    first: Arc<OnceLock<(Values, Vec<usize>)>>,
}

impl Groundwork {
    pub fn new(seed: u64, given_plan: Option<Vec<usize>>) -> Self {
        Self { seed, given_plan, first: Arc::default() }
    }

    /// The most payments between two plans. It is 1, except in the forecast of a long plan.
    pub(super) fn longest_stretch(&self) -> usize {
        self.given_plan.as_ref().map_or(1, |plan| plan.len() / STRETCHES_IN_A_FORECAST).max(1)
    }

    /// The values, which hold the first plan, and its places in the order in which to pay them.
    pub(in crate::policy) async fn first_plan(
        &self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<&(Values, Vec<usize>)> {
        if let Some(first) = self.first.get() {
            return Ok(first);
        }
        let samples = wanted_samples(situation) / if self.longest_stretch() > 1 { 2 } else { 1 };
        let order = order(self.seed, Use::Choosing, samples, true);
        let belief = Learner::new(situation.graph, self.seed).belief;
        let mut values = Values::new(order, situation, &belief, sampler).await?;
        let plan = match self.given_plan.clone() {
            Some(plan) => {
                plan.iter().for_each(|&place| values.set(values.number_of(situation, place), true));
                plan
            }
            None => Search::new(&mut values, situation).plan_afresh(sampler).await?,
        };
        Ok(self.first.get_or_init(|| (values, plan)))
    }
}

/// The sets that choose a plan and those that appraise it share no luck.
#[derive(Clone, Copy)]
pub(super) enum Use {
    Choosing = 0,
    Appraising = 1,
}

pub(super) fn order(seed: u64, usage: Use, samples: u64, is_lasting: bool) -> Order {
    let stream = Stream::new(seed, Purpose::Planning).child(usage as u64);
    Order { stream, samples, is_lasting, counts_heads: false }
}
