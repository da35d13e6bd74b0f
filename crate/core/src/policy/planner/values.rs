//! A plan, and what each target adds to it: exact where ADG's values are, and else from RR sets.

use super::exact_values::{ExactValues, has_exact_spreads};
use super::rr_sets::{Noise, RrSets};
use super::sizing::Order;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::strength::Belief;
use crate::model::trace::Estimate;
use crate::policy::Situation;

#[derive(Clone)]
enum Source {
    Exact(ExactValues),
    Sampled(Box<RrSets>),
}

/// A set of targets, and what each target adds to it. Amounts are in money, unless heads were asked
/// for, and leave out whatever the pending seeds reach.
#[derive(Clone)]
pub(in crate::policy) struct Values {
    /// The place in the situation of each target, by its number here.
    pub places: Vec<usize>,
    is_planned: Vec<bool>,
    source: Source,
}

impl Values {
    /// With an empty plan.
    pub(super) async fn new(
        order: Order,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let mut places = situation.places_by_node();
        places.retain(|&place| situation.is_open(place));
        let nodes: Vec<_> = places.iter().map(|&place| situation.targets[place].node).collect();
        let source = if has_exact_spreads(situation.graph, nodes.len()) {
            Source::Exact(ExactValues::new(nodes, order.counts_heads))
        } else {
            Source::Sampled(Box::new(RrSets::draw(nodes, order, situation, belief, sampler).await?))
        };
        Ok(Self { is_planned: vec![false; places.len()], places, source })
    }

    /// The number here of the open target at `place` in the situation.
    pub fn number_of(&self, situation: &Situation, place: usize) -> usize {
        let node = |place: usize| situation.targets[place].node;
        self.places.partition_point(|&other| node(other) < node(place))
    }

    /// Takes out of the plan whoever is no longer open, and out of the values whoever was reached.
    pub async fn catch_up(
        &mut self,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        for target in 0..self.places.len() {
            if !situation.is_open(self.places[target]) {
                self.set(target, false);
            }
        }
        match &mut self.source {
            Source::Exact(values) => values.catch_up(situation),
            Source::Sampled(sets) => sets.catch_up(situation, belief, sampler).await?,
        }
        Ok(())
    }

    pub fn is_exact(&self) -> bool {
        matches!(self.source, Source::Exact(_))
    }

    pub fn is_planned(&self, target: usize) -> bool {
        self.is_planned[target]
    }

    pub fn set(&mut self, target: usize, is_planned: bool) {
        if std::mem::replace(&mut self.is_planned[target], is_planned) != is_planned {
            match &mut self.source {
                Source::Exact(values) => values.toggle(target),
                Source::Sampled(sets) => sets.overlaps.set(target, is_planned),
            }
        }
    }

    pub fn clear(&mut self) {
        (0..self.places.len()).for_each(|target| self.set(target, false));
    }

    /// What each of `plan` adds to those before it, net of their cost, summed from the one at `first`.
    /// The values then hold that plan.
    pub(super) fn gain_from(
        &mut self,
        first: usize,
        plan: &[usize],
        situation: &Situation,
        noise: &Noise,
    ) -> Estimate {
        self.clear();
        let mut gain = Estimate::exact(0.0);
        for (turn, &place) in plan.iter().enumerate() {
            let target = self.number_of(situation, place);
            if turn >= first {
                gain = gain.plus(
                    self.estimate(target, situation, noise).less(situation.targets[place].cost),
                );
            }
            self.set(target, true);
        }
        gain
    }

    /// How much more `plan` earns than `other`. Those who are in both bring no noise to that. The
    /// values then hold `plan`.
    pub(super) fn lead(
        &mut self,
        plan: &[usize],
        other: &[usize],
        situation: &Situation,
        noise: &Noise,
    ) -> Estimate {
        let mut plans = vec![0u8; situation.targets.len()];
        plan.iter().chain(other).for_each(|&place| plans[place] += 1);
        let among = |places: &[usize], count: u8| -> Vec<usize> {
            places.iter().copied().filter(|&place| plans[place] == count).collect()
        };
        let shared = among(plan, 2);
        let [theirs, own] = [other, plan].map(|places| {
            self.gain_from(
                shared.len(),
                &[&shared[..], &among(places, 1)].concat(),
                situation,
                noise,
            )
        });
        own.plus(theirs.negated())
    }

    /// What an open target adds to the rest of the plan, whether or not it is in it.
    #[inline]
    pub fn adds(&mut self, target: usize, situation: &Situation) -> f64 {
        match &mut self.source {
            Source::Exact(values) => values.adds(target, situation),
            Source::Sampled(sets) => sets.money(sets.overlaps.adds(target)),
        }
    }

    /// What an open target brings with no plan beside it.
    pub fn alone(&mut self, target: usize, situation: &Situation) -> f64 {
        match &mut self.source {
            Source::Exact(values) => values.alone(target, situation),
            Source::Sampled(sets) => sets.money(sets.overlaps.alone(target)),
        }
    }

    /// What each of `rivals` would add if `member` left the plan. Sampled values also list everyone
    /// who would add more than they do now, whether or not they are in the plan.
    pub fn adds_without(
        &mut self,
        member: usize,
        rivals: &[usize],
        situation: &Situation,
    ) -> Vec<(f64, usize)> {
        if let Source::Sampled(sets) = &mut self.source {
            let weights = sets.overlaps.adds_without(member, rivals);
            return weights
                .into_iter()
                .map(|(weight, target)| (sets.money(weight), target))
                .collect();
        }
        self.set(member, false);
        let amounts = rivals.iter().map(|&target| (self.adds(target, situation), target)).collect();
        self.set(member, true);
        amounts
    }

    pub(super) fn noise(&self) -> Noise {
        match &self.source {
            Source::Exact(_) => Noise::default(),
            Source::Sampled(sets) => sets.noise(),
        }
    }

    /// As [`Self::adds`], with its 95% interval.
    pub(super) fn estimate(
        &mut self,
        target: usize,
        situation: &Situation,
        noise: &Noise,
    ) -> Estimate {
        match &mut self.source {
            Source::Exact(values) => Estimate::exact(values.adds(target, situation)),
            Source::Sampled(sets) => sets.estimate(target, noise),
        }
    }
}
