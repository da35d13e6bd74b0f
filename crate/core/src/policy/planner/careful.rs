//! One plan, for a caller who shows it to someone rather than plays it in a simulated world.

use super::Appraisal;
use super::groundwork::{Use, order};
use super::search::Search;
use super::sizing::{Order, careful_samples, wanted_samples};
use super::values::Values;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::strength::Belief;
use crate::policy::Situation;

/// The shares of its sets on which a plan is tried, before all of them are drawn.
const TRIAL_EFFORTS: [f64; 2] = [1.0 / 16.0, 1.0 / 4.0];
/// Fewer sets than this take no time worth saving.
const FEWEST_SETS_FOR_TRIALS: u64 = 400_000;
/// The choice is settled once fresh sets can better the last trial's plan by only this share of its gain.
const SETTLED_WITHIN: f64 = 5e-4;

/// Plans on more RR sets than a simulated run can afford. They serve one residual graph only. A plan
/// is a list of the places of targets, in the order in which to pay them.
pub(crate) struct CarefulPlanner(Values);

impl CarefulPlanner {
    pub async fn new(
        situation: &Situation<'_>,
        belief: &Belief,
        seed: u64,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let is_asked = situation.accuracy.samples.is_some();
        let samples = if is_asked { wanted_samples(situation) } else { careful_samples(situation) };
        let whole = order(seed, Use::Choosing, samples, true);
        let has_trials = !is_asked && samples >= FEWEST_SETS_FOR_TRIALS;
        let (mut earlier, mut done) = (None::<Vec<usize>>, 0.0);
        for effort in TRIAL_EFFORTS.into_iter().filter(|_| has_trials) {
            let order = Order { effort, stream: whole.stream.child(effort.to_bits()), ..whole };
            let stretch = sampler.part(done, effort - done);
            let mut trial = Self(Values::new(order, situation, belief, stretch).await?);
            let plan = trial.rough_plan(situation, stretch.part(1.0, 0.0)).await?;
            if earlier.is_some_and(|earlier| trial.is_settled(&earlier, &plan, situation)) {
                return Ok(trial);
            }
            (earlier, done) = (Some(plan), effort);
        }
        Values::new(whole, situation, belief, sampler.part(done, 1.0 - done)).await.map(Self)
    }

    fn is_settled(&mut self, earlier: &[usize], plan: &[usize], situation: &Situation) -> bool {
        let noise = self.0.noise();
        let [before, now] =
            [earlier, plan].map(|plan| self.0.gain_from(0, plan, situation, &noise).value);
        now - before <= SETTLED_WITHIN * now
    }

    pub async fn plan(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Vec<usize>> {
        self.0.clear();
        Search::new(&mut self.0, situation).plan_for_advice(sampler).await
    }

    /// With a shorter search, for the same situation under other limits.
    pub async fn rough_plan(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Vec<usize>> {
        self.0.clear();
        Search::new(&mut self.0, situation).plan_roughly(sampler).await
    }

    /// Each target in turn who adds the most, as far as the limits allow. Where nobody has a fee, its
    /// first k are a rough plan for k people.
    pub fn greedy_order(&mut self, situation: &Situation) -> Vec<usize> {
        self.0.clear();
        Search::new(&mut self.0, situation).greedy_order()
    }
}

/// For the plans of a [`CarefulPlanner`]. A small sample may be asked for to see how it decides, but
/// must not blur what is shown.
pub(crate) async fn careful_appraisal(
    situation: &Situation<'_>,
    belief: &Belief,
    seed: u64,
    sampler: Sampler<'_>,
) -> Result<Appraisal> {
    let order = order(
        seed,
        Use::Appraising,
        careful_samples(situation).max(wanted_samples(situation)),
        true,
    );
    Appraisal::new(order, situation, belief, sampler).await
}
