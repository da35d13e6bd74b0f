//! The planner's RR sets: every layer, mixed by the belief, in one count of overlaps.
//!
//! A report changes what each layer's sets count for, and not the sets themselves.

use super::layer::Layer;
use super::overlaps::Overlaps;
use super::sizing::{LEAST_SHARE, Order, layers, shares};
use crate::estimate::bounds::Z_95;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::strength::Belief;
use crate::model::trace::Estimate;
use crate::policy::Situation;
use std::sync::Arc;

/// Weights are whole numbers, so that counts can be undone exactly. Everyone together has this many.
const WEIGHT_OF_EVERYONE: f64 = 1e15;

#[derive(Clone)]
pub(super) struct RrSets {
    /// The targets' nodes.
    nodes: Arc<[Node]>,
    layers: Vec<Layer>,
    /// What all the sets together stand for, kept or not.
    total: f64,
    money_per_weight: f64,
    pub overlaps: Overlaps,
}

impl RrSets {
    pub async fn draw(
        nodes: Vec<Node>,
        order: Order,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<Self> {
        let sizes = layers(order, &nodes, situation, belief);
        let (mut overlaps, mut layers) = (Overlaps::new(nodes.len()), Vec::new());
        let of_one_level = sizes.iter().filter(|size| size.level == sizes[0].level);
        let (total, count) = (of_one_level.map(|size| size.worth).sum::<f64>(), sizes.len());
        for size in sizes {
            let sampler = sampler.step(layers.len(), count);
            layers.push(Layer::draw(size.into(), &nodes, &mut overlaps, situation, sampler).await?);
        }
        let money_per_weight = match &layers[..] {
            [only] if !only.size.is_renewed => total / only.samples as f64,
            _ => total / WEIGHT_OF_EVERYONE,
        };
        let mut sets = Self { nodes: nodes.into(), layers, total, money_per_weight, overlaps };
        sets.weigh(&shares(belief));
        Ok(sets)
    }

    pub async fn catch_up(
        &mut self,
        situation: &Situation<'_>,
        belief: &Belief,
        sampler: Sampler<'_>,
    ) -> Result<()> {
        let shares = shares(belief);
        for layer in &mut self.layers {
            if shares[layer.size.level] >= LEAST_SHARE {
                layer.catch_up(&self.nodes, &mut self.overlaps, situation, sampler).await?;
            }
        }
        self.weigh(&shares);
        Ok(())
    }

    /// Makes each layer count for its level's share of the belief.
    fn weigh(&mut self, shares: &[f64]) {
        let mut changes = Vec::new();
        for layer in &mut self.layers {
            let share = Some(shares[layer.size.level]).filter(|&share| share >= LEAST_SHARE);
            let money_per_set = share.unwrap_or(0.0) * layer.size.worth / layer.samples as f64;
            let weight = (money_per_set / self.money_per_weight + 0.5) as i64;
            let change = weight - std::mem::replace(&mut layer.weight, weight);
            if change != 0 {
                changes.resize(self.overlaps.group_count(), 0);
                layer.groups().for_each(|group| changes[group] += change);
            }
        }
        for (group, change) in (0..).zip(changes).filter(|&(_, change)| change != 0) {
            self.overlaps.count(group, change);
        }
    }

    #[inline]
    pub fn money(&self, weight: i64) -> f64 {
        weight as f64 * self.money_per_weight
    }

    /// How far the amounts may be off, as things now stand.
    pub fn noise(&self) -> Noise {
        let mut noise = Noise { by_group: vec![0.0; self.overlaps.group_count()], least: 0.0 };
        for layer in &self.layers {
            let square = self.money(layer.weight).powi(2);
            layer.groups().for_each(|group| noise.by_group[group] += square);
            noise.least = noise.least.max(square);
        }
        noise
    }

    /// What `target` adds to the rest of the plan, with its 95% interval.
    pub fn estimate(&self, target: usize, noise: &Noise) -> Estimate {
        let amount = self.money(self.overlaps.adds(target));
        let squares: f64 =
            self.overlaps.own_groups(target).map(|group| noise.by_group[group]).sum();
        let variance = squares * (1.0 - amount / self.total).max(0.0) + noise.least;
        Estimate::within(amount, Z_95 * variance.sqrt()).at_most(f64::INFINITY)
    }
}

/// The variance that the sets of each group bring to an amount.
#[derive(Default)]
pub(super) struct Noise {
    by_group: Vec<f64>,
    /// That of one set, since no sample can show that an amount is exactly nothing, or everything.
    least: f64,
}
