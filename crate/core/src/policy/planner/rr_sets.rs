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
/// Among so many targets, two sets seldom hold the same ones unless they hold few.
const MANY_TARGETS: usize = 2_000;
const MOST_SHARED_AMONG_MANY: usize = 3;

#[derive(Clone)]
pub(super) struct RrSets {
    /// The targets' nodes.
    nodes: Arc<[Node]>,
    layers: Vec<Layer>,
    /// What all the sets together stand for, kept or not.
    total: f64,
    money_per_weight: f64,
    /// The shares of the levels that the weights were last made for.
    shares: Vec<f64>,
    /// By target, the weight of the sets that hold them alone and are not drawn. Empty unless the sets
    /// are sharp. Each is counted in the group with the target's own number.
    lone: Vec<i64>,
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
        if order.is_sharp && nodes.len() > MANY_TARGETS {
            overlaps.most_shared = MOST_SHARED_AMONG_MANY;
        }
        let lone = vec![0; if order.is_sharp { nodes.len() } else { 0 }];
        for target in 0..lone.len() as u32 {
            overlaps.group_of(&[target]);
        }
        for size in sizes {
            let sampler = sampler.step(layers.len(), count);
            layers.push(Layer::draw(size.into(), &nodes, &mut overlaps, situation, sampler).await?);
        }
        let money_per_weight = match &layers[..] {
            [only] if !only.size.is_renewed => total / only.samples as f64,
            _ => total / WEIGHT_OF_EVERYONE,
        };
        let nodes = nodes.into();
        let mut sets =
            Self { nodes, layers, total, money_per_weight, shares: Vec::new(), lone, overlaps };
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
        let share_of = |layer: &Layer| {
            Some(shares[layer.size.level]).filter(|&share| share >= LEAST_SHARE).unwrap_or(0.0)
        };
        let (money_per_weight, mut changes) = (self.money_per_weight, Vec::new());
        let weight_of = |money: f64| (money / money_per_weight + 0.5) as i64;
        for layer in &mut self.layers {
            let money_per_set =
                share_of(layer) * layer.size.sampled_worth / layer.samples.max(1) as f64;
            for (kind, multiple) in [1.0, layer.multiple].into_iter().enumerate() {
                let weight = weight_of(money_per_set * multiple);
                let change = weight - std::mem::replace(&mut layer.weights[kind], weight);
                if change != 0 {
                    changes.resize(self.overlaps.group_count(), 0);
                    layer.groups(kind == 1).for_each(|group| changes[group] += change);
                }
            }
        }
        if self.shares != shares {
            self.shares = shares.to_vec();
            changes.resize(changes.len().max(self.lone.len()), 0);
            for ((lone, node), change) in self.lone.iter_mut().zip(&*self.nodes).zip(&mut changes) {
                let worth = |layer: &Layer| share_of(layer) * layer.size.lone_worth[node.index()];
                let weight = weight_of(self.layers.iter().map(worth).sum());
                *change += weight - std::mem::replace(lone, weight);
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
        let by_group = vec![0.0; self.overlaps.group_count()];
        let mut noise = Noise { by_group, ..Noise::default() };
        for layer in &self.layers {
            let [small, large] = layer.weights.map(|weight| self.money(weight));
            layer.groups(false).for_each(|group| noise.by_group[group] += small * small);
            layer.groups(true).for_each(|group| noise.by_group[group] += small * large);
            noise.least = noise.least.max(small * small);
            if layer.multiple > 1.0 {
                noise.of_large.resize(noise.by_group.len(), [0.0; 2]);
                for group in layer.groups(true) {
                    let [amount, variance] = &mut noise.of_large[group];
                    (*amount, *variance) = (*amount + large, *variance + large * (large - small));
                    noise.all_large += large;
                }
                noise.least_large = noise.least_large.max(large * (large - small));
            }
        }
        noise
    }

    /// What `target` adds to the rest of the plan, with its 95% interval.
    pub fn estimate(&self, target: usize, noise: &Noise) -> Estimate {
        let amount = self.money(self.overlaps.adds(target));
        let (mut squares, mut large, mut large_squares) = (0.0, 0.0, 0.0);
        for group in self.overlaps.own_groups(target) {
            let [amount, variance] = noise.of_large.get(group).copied().unwrap_or_default();
            squares += noise.by_group[group];
            (large, large_squares) = (large + amount, large_squares + variance);
        }
        let mut variance = squares * (1.0 - amount / self.total).max(0.0) + noise.least;
        if large > 0.0 {
            variance +=
                large_squares * (1.0 - large / noise.all_large).max(0.0) + noise.least_large;
        }
        Estimate::within(amount, Z_95 * variance.sqrt()).at_most(f64::INFINITY)
    }
}

/// The variance that the sets of each group bring to an amount.
#[derive(Default)]
pub(super) struct Noise {
    by_group: Vec<f64>,
    /// That of one set, since no sample can show that an amount is exactly nothing, or everything.
    least: f64,
    /// Where only some large sets were finished: by group, what they stand for, and the variance that
    /// this adds.
    of_large: Vec<[f64; 2]>,
    all_large: f64,
    least_large: f64,
}
