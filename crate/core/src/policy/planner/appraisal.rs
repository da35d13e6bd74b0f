//! The figures that are shown of a plan.

use super::values::Values;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Planned};
use crate::policy::Situation;

/// Amounts are in money, and a plan is a list of the places of open targets.
pub(crate) struct Appraisal(Values);

impl Appraisal {
    pub(super) fn new(values: Values) -> Self {
        Self(values)
    }

    pub(super) async fn catch_up(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        self.0.catch_up(situation, sampler).await
    }

    /// What each of `plan` adds to those before it. The plan is then the one that is appraised.
    pub fn in_turn(&mut self, situation: &Situation, plan: &[usize]) -> Vec<Planned> {
        self.0.clear();
        let appraise = |&place: &usize| {
            let (Target { node, cost }, target) =
                (situation.targets[place], self.number_of(situation, place));
            let amount = self.0.adds(target, situation);
            self.0.set(target, true);
            Planned { node, cost, adds: self.0.estimate(amount) }
        };
        plan.iter().map(appraise).collect()
    }

    /// What an open target brings (alone, beyond the rest of the plan).
    pub fn of_target(&mut self, situation: &Situation, place: usize) -> (f64, f64) {
        let target = self.number_of(situation, place);
        (self.0.alone(target, situation), self.0.adds(target, situation))
    }

    /// What these bring together.
    pub fn total(&self, planned: &[Planned]) -> Estimate {
        self.0.estimate(planned.iter().fold(0.0, |sum, target| sum + target.adds.value))
    }

    fn number_of(&self, situation: &Situation, place: usize) -> usize {
        let node = |place: usize| situation.targets[place].node;
        self.0.places.partition_point(|&other| node(other) < node(place))
    }
}
