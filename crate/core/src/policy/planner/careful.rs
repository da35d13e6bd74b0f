//! One plan, for a caller who shows it to someone rather than plays it in a simulated world.

use super::Appraisal;
use super::groundwork::{Use, order};
use super::search::Search;
use super::sizing::{careful_samples, wanted_samples};
use super::values::Values;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::strength::Belief;
use crate::policy::Situation;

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
        let order = order(seed, Use::Choosing, samples, false);
        Values::new(order, situation, belief, sampler).await.map(Self)
    }

    pub async fn plan(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<Vec<usize>> {
        self.0.clear();
        Search::new(&mut self.0, situation).plan_afresh(sampler).await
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
        false,
    );
    Appraisal::new(order, situation, belief, sampler).await
}
