//! A plan, and what each target adds to it: exact where ADG's values are, and else from a pool.

use super::exact_values::ExactValues;
use super::pool::Pool;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::random::Stream;
use crate::model::trace::Estimate;
use crate::policy::Situation;

#[derive(Clone)]
enum Source {
    Exact(ExactValues),
    Pool(Box<Pool>),
}

/// Amounts are in money, and leave out whatever the pending seeds reach.
#[derive(Clone)]
pub(super) struct Values {
    /// The place in the situation of each target, by its number here.
    pub places: Vec<usize>,
    is_planned: Vec<bool>,
    source: Source,
}

impl Values {
    /// With an empty plan.
    pub async fn new(
        situation: &Situation<'_>,
        stream: Stream,
        samples: u64,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let mut places = situation.places_by_node();
        places.retain(|&place| situation.is_open(place));
        let nodes: Vec<_> = places.iter().map(|&place| situation.targets[place].node).collect();
        let source = if ExactValues::suit(situation.graph, nodes.len()) {
            Source::Exact(ExactValues::new(nodes))
        } else {
            Source::Pool(Box::new(Pool::draw(nodes, situation, stream, samples, sampler).await?))
        };
        Ok(Self { is_planned: vec![false; places.len()], places, source })
    }

    /// Takes out of the plan whoever is no longer open, and out of the values whoever was reached.
    pub async fn catch_up(
        &mut self,
        situation: &Situation<'_>,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        for target in 0..self.places.len() {
            if !situation.is_open(self.places[target]) {
                self.set(target, false);
            }
        }
        match &mut self.source {
            Source::Exact(values) => values.catch_up(situation),
            Source::Pool(pool) => pool.catch_up(situation, sampler).await?,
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
                Source::Pool(pool) => pool.overlaps.set(target, is_planned),
            }
        }
    }

    pub fn clear(&mut self) {
        (0..self.places.len()).for_each(|target| self.set(target, false));
    }

    /// What an open target adds to the rest of the plan, whether or not it is in it.
    #[inline]
    pub fn adds(&mut self, target: usize, situation: &Situation) -> f64 {
        match &mut self.source {
            Source::Exact(values) => values.adds(target, situation),
            Source::Pool(pool) => pool.money(pool.overlaps.adds(target)),
        }
    }

    /// What an open target brings with no plan beside it.
    pub fn alone(&mut self, target: usize, situation: &Situation) -> f64 {
        match &mut self.source {
            Source::Exact(values) => values.alone(target, situation),
            Source::Pool(pool) => pool.money(pool.overlaps.alone(target)),
        }
    }

    /// What each of `outsiders` would add if `member` left the plan.
    pub fn adds_without(
        &mut self,
        member: usize,
        outsiders: &[usize],
        situation: &Situation,
    ) -> Vec<f64> {
        if let Source::Pool(pool) = &self.source {
            let sets = pool.overlaps.adds_without(member);
            return outsiders.iter().map(|&target| pool.money(sets[target])).collect();
        }
        self.set(member, false);
        let amounts = outsiders.iter().map(|&target| self.adds(target, situation)).collect();
        self.set(member, true);
        amounts
    }

    /// One of these amounts, with its 95% interval.
    pub fn estimate(&self, amount: f64) -> Estimate {
        match &self.source {
            Source::Exact(_) => Estimate::exact(amount),
            Source::Pool(pool) => pool.estimate(amount),
        }
    }
}
