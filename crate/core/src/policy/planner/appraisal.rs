//! The figures that are shown of a plan.

use super::rr_sets::Noise;
use super::sizing::{Order, usual_samples};
use super::values::Values;
use crate::estimate::midpoint::ROUNDING;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::setup::Target;
use crate::model::strength::Belief;
use crate::model::trace::{Estimate, Planned};
use crate::policy::Situation;

/// Values from samples of their own, since a plan looks too good on those that chose it. A plan is a
/// list of the places of open targets.
pub(crate) struct Appraisal {
    money: Values,
    noise: Noise,
    /// The same in people, where that does not follow from the money.
    heads: Option<Values>,
}

/// What one open target brings, alone and beyond the rest of the plan.
#[derive(Clone, Copy)]
pub(crate) struct Merit {
    pub worth_alone: f64,
    pub worth_added: Estimate,
    pub people_alone: f64,
    pub people_added: f64,
}

impl Merit {
    /// Whether the samples cannot tell if the target repays `cost`.
    pub fn is_close_call(self, cost: f64) -> bool {
        cost > 0.0 && self.worth_added.low < cost && cost < self.worth_added.high
    }
}

impl Appraisal {
    pub(super) async fn new(
        order: Order,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let money = Values::new(order, situation, belief, sampler).await?;
        let mut heads = None;
        if situation.graph.worth().differs() {
            let order = Order { counts_heads: true, samples: usual_samples(situation), ..order };
            heads = Some(Values::new(order, situation, belief, sampler.part(1.0, 0.0)).await?);
        }
        Ok(Self { noise: money.noise(), money, heads })
    }

    pub(super) async fn catch_up(
        &mut self,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        for values in self.all_values() {
            values.catch_up(situation, belief, sampler).await?;
        }
        self.noise = self.money.noise();
        Ok(())
    }

    fn all_values(&mut self) -> impl Iterator<Item = &mut Values> {
        std::iter::once(&mut self.money).chain(&mut self.heads)
    }

    /// What each of `plan` adds to those before it. The plan is then the one that is appraised.
    pub fn in_turn(&mut self, situation: &Situation, plan: &[usize]) -> Vec<Planned> {
        self.all_values().for_each(Values::clear);
        let appraise = |&place: &usize| {
            let Target { node, cost } = situation.targets[place];
            let Merit { worth_added, people_added, .. } = self.merit(situation, place);
            let target = self.money.number_of(situation, place);
            self.all_values().for_each(|values| values.set(target, true));
            Planned { node, cost, adds: worth_added, people: people_added }
        };
        plan.iter().map(appraise).collect()
    }

    /// `plan`, unless these samples put it clearly below `rival`, or below paying nobody.
    pub fn vetted(
        &mut self,
        situation: &Situation,
        mut plan: Vec<usize>,
        rival: Vec<usize>,
    ) -> Vec<usize> {
        if self.money.lead(&plan, &rival, situation, &self.noise).high
            < -ROUNDING * situation.unit()
        {
            plan = rival;
        }
        if self.money.gain_from(0, &plan, situation, &self.noise).value < 0.0 {
            plan.clear();
        }
        plan
    }

    pub fn merit(&mut self, situation: &Situation, place: usize) -> Merit {
        let target = self.money.number_of(situation, place);
        let worth_alone = self.money.alone(target, situation);
        let worth_added = self.money.estimate(target, situation, &self.noise);
        let (people_alone, people_added) = match &mut self.heads {
            Some(heads) => (heads.alone(target, situation), heads.adds(target, situation)),
            None => (worth_alone / situation.unit(), worth_added.value / situation.unit()),
        };
        Merit { worth_alone, worth_added, people_alone, people_added }
    }
}

/// What `planned` gain together, net of their cost. No RR set counts for two of them.
pub(crate) fn total_gain(planned: &[Planned]) -> Estimate {
    planned.iter().fold(Estimate::exact(0.0), |sum, one| sum.plus(one.adds.less(one.cost)))
}
