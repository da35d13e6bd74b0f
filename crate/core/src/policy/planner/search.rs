//! Looks for the best affordable fixed set. Every move raises the plan's profit, and every tie goes
//! to the lower node.

use super::values::Values;
use crate::estimate::midpoint::selects;
use crate::estimate::sampling::{Offer, Sampler};
use crate::model::error::Result;
use crate::model::ranking::ranked;
use crate::policy::Situation;
use std::collections::BinaryHeap;

/// With exact values and no more open targets than this, every set is tried.
const MOST_TO_ENUMERATE: usize = 8;
/// Only this many of the weakest members, or strongest outsiders, are tried in an exchange.
const MOST_TO_EXCHANGE: usize = 64;

/// A local search on the plan that some values hold. Each way of planning gives the places of the
/// plan's targets in the situation, in the order in which to pay them.
pub(super) struct Search<'a> {
    values: &'a mut Values,
    situation: &'a Situation<'a>,
    costs: Vec<f64>,
    open: Vec<usize>,
    /// What the plan costs.
    cost: f64,
    /// How many targets the plan pays.
    size: usize,
    /// What the plan's profit has risen by since the search began.
    gained: f64,
    /// A smaller gain is rounding.
    least_gain: f64,
}

type Plan = Vec<usize>;

impl<'a> Search<'a> {
    pub fn new(values: &'a mut Values, situation: &'a Situation<'a>) -> Self {
        let places = || values.places.iter().copied();
        let costs = places().map(|place| situation.targets[place].cost).collect();
        let open = (0..).zip(places()).filter(|&(_, place)| situation.is_open(place));
        let open = open.map(|(target, _)| target).collect();
        let least_gain = 1e-11 * situation.unit() * situation.graph.worth().population();
        let mut search =
            Self { values, situation, costs, open, cost: 0.0, size: 0, gained: 0.0, least_gain };
        let members = search.members();
        (search.cost, search.size) = (search.cost_of(&members), members.len());
        search
    }

    /// Keeps the best of three starts, each improved. The plan must be empty.
    pub async fn plan_afresh(self, sampler: Sampler<'_>) -> Result<Vec<usize>> {
        let starts = [Self::greedy, Self::greedy_per_cost, Self::double_greedy];
        self.best_of(&starts, true, sampler).await
    }

    /// As [`Self::plan_afresh`], except that free targets get only the greedy start, and no trades.
    /// The other starts weigh gains against fees, and a trade would be a swap.
    pub async fn plan_for_advice(self, sampler: Sampler<'_>) -> Result<Vec<usize>> {
        match self.is_free() {
            true => self.plan_roughly(sampler).await,
            false => self.plan_afresh(sampler).await,
        }
    }

    /// As [`Self::plan_for_advice`], without its slowest start and its slowest move.
    pub async fn plan_roughly(self, sampler: Sampler<'_>) -> Result<Vec<usize>> {
        let starts = &[Self::greedy, Self::greedy_per_cost][..if self.is_free() { 1 } else { 2 }];
        self.best_of(starts, false, sampler).await
    }

    /// The places that greedy by gain takes, in its own order. The plan must be empty.
    pub fn greedy_order(mut self) -> Vec<usize> {
        self.fill(false, None).into_iter().map(|target| self.values.places[target]).collect()
    }

    fn is_free(&self) -> bool {
        self.costs.iter().all(|&cost| cost == 0.0)
    }

    /// Improves what is left of the plan.
    pub async fn plan_again(mut self, sampler: Sampler<'_>) -> Result<Vec<usize>> {
        if !self.enumerate() {
            self.improve(self.values.is_exact(), sampler).await?;
        }
        Ok(self.paying_order())
    }

    async fn best_of(
        mut self,
        starts: &[fn(&mut Self)],
        is_thorough: bool,
        sampler: Sampler<'_>,
    ) -> Result<Vec<usize>> {
        if !self.enumerate() {
            let (mut best, mut tried) = ((0.0, Plan::new()), Vec::new());
            for start in starts {
                self.adopt(&[]);
                start(&mut self);
                if tried.contains(&self.members()) {
                    continue;
                }
                tried.push(self.members());
                self.improve(is_thorough, sampler).await?;
                if self.gained > best.0 + self.least_gain {
                    best = (self.gained, self.members());
                }
            }
            self.adopt(&best.1);
        }
        Ok(self.paying_order())
    }

    /// Largest gain first.
    fn paying_order(mut self) -> Vec<usize> {
        let members = self.members();
        let order = self.ranked(members, Self::gain_alone);
        order.into_iter().map(|target| self.values.places[target]).collect()
    }

    fn members(&self) -> Plan {
        self.open.iter().copied().filter(|&target| self.values.is_planned(target)).collect()
    }

    fn outsiders(&self) -> Plan {
        self.open.iter().copied().filter(|&target| !self.values.is_planned(target)).collect()
    }

    fn cost_of(&self, plan: &[usize]) -> f64 {
        plan.iter().fold(0.0, |sum, &target| sum + self.costs[target])
    }

    /// Whether the plan would keep to the limits with so many more people, and so much more cost.
    fn affords(&self, more_people: usize, more_cost: f64) -> bool {
        self.situation.allowance.affords_many(self.size + more_people, self.cost + more_cost)
    }

    fn gain(&mut self, target: usize) -> f64 {
        self.values.adds(target, self.situation) - self.costs[target]
    }

    fn gain_alone(&mut self, target: usize) -> f64 {
        self.values.alone(target, self.situation) - self.costs[target]
    }

    fn gain_per_cost(&mut self, target: usize) -> f64 {
        self.gain(target) / self.costs[target].max(self.least_gain)
    }

    /// Highest first.
    fn ranked(&mut self, targets: Plan, score: impl Fn(&mut Self, usize) -> f64) -> Plan {
        ranked(targets.into_iter().map(|target| (score(self, target), target)).collect())
    }

    fn set(&mut self, target: usize, is_planned: bool) {
        if self.values.is_planned(target) != is_planned {
            let sign = if is_planned { 1.0 } else { -1.0 };
            self.gained += sign * self.gain(target);
            self.cost += sign * self.costs[target];
            self.size = if is_planned { self.size + 1 } else { self.size - 1 };
            self.values.set(target, is_planned);
        }
    }

    /// `plan` must be sorted.
    fn adopt(&mut self, plan: &[usize]) {
        let mut members = plan.iter().peekable();
        for target in self.open.clone() {
            self.set(target, members.next_if_eq(&&target).is_some());
        }
        self.cost = self.cost_of(plan);
    }

    /// False if there are too many sets to try.
    fn enumerate(&mut self) -> bool {
        if !self.values.is_exact() || self.open.len() > MOST_TO_ENUMERATE {
            return false;
        }
        let mut best = (f64::NEG_INFINITY, Plan::new());
        for choice in 0..1u32 << self.open.len() {
            let chosen = self.open.iter().enumerate().filter(|(bit, _)| choice >> bit & 1 == 1);
            let plan: Plan = chosen.map(|(_, &target)| target).collect();
            if self.situation.allowance.affords_many(plan.len(), self.cost_of(&plan)) {
                self.adopt(&plan);
                if self.gained > best.0 + self.least_gain {
                    best = (self.gained, plan);
                }
            }
        }
        self.adopt(&best.1);
        true
    }

    fn greedy(&mut self) {
        self.fill(false, None);
    }

    fn greedy_per_cost(&mut self) {
        self.fill(true, None);
    }

    /// None unless the plan can afford `target`, and would gain by it.
    fn offer(&mut self, target: usize, per_cost: bool) -> Option<Offer> {
        let pays = self.affords(1, self.costs[target]) && self.gain(target) > self.least_gain;
        let score = if per_cost { Self::gain_per_cost } else { Self::gain };
        pays.then(|| Offer { gain: score(self, target), candidate: target })
    }

    /// Adds the best outsider, by gain or by gain per cost, for as long as one pays. Gives those added.
    fn fill(&mut self, per_cost: bool, barred: Option<usize>) -> Plan {
        let offers_to = |search: &mut Self| -> BinaryHeap<Offer> {
            let outsiders = search.outsiders().into_iter().filter(|&target| Some(target) != barred);
            outsiders.filter_map(|target| search.offer(target, per_cost)).collect()
        };
        let (mut offers, mut added) = (offers_to(self), Plan::new());
        // Gains only fall as the plan grows, so an offer is renewed only when it comes to the top.
        while let Some(stale) = offers.pop().filter(|_| self.affords(1, 0.0)) {
            let Some(offer) = self.offer(stale.candidate, per_cost) else { continue };
            if offers.peek().is_some_and(|rival| *rival > offer) {
                offers.push(offer);
                continue;
            }
            self.set(offer.candidate, true);
            added.push(offer.candidate);
            // An exact gain can rise by rounding, which would decide a tie.
            if self.values.is_exact() {
                offers = offers_to(self);
            }
        }
        added
    }

    /// Drops the worst member for as long as one loses money, or the plan is past a limit.
    fn prune(&mut self, kept: Option<usize>) {
        let mut members = self.members();
        members.retain(|&target| Some(target) != kept);
        loop {
            let is_too_dear = !self.situation.allowance.has_money_for(self.cost);
            let score = if is_too_dear { Self::gain_per_cost } else { Self::gain };
            match highest(members.iter().map(|&target| (-score(self, target), target))) {
                Some((loss, worst)) if loss > self.least_gain || !self.affords(0, 0.0) => {
                    self.set(worst, false);
                    members.retain(|&target| target != worst);
                }
                _ => return,
            }
        }
    }

    /// Takes the targets by falling gain. With no budget, this start gives the plan its bound.
    fn double_greedy(&mut self) {
        let order = self.ranked(self.open.clone(), Self::gain_alone);
        let mut unrejected = self.values.clone();
        order.iter().for_each(|&target| unrejected.set(target, true));
        for target in order {
            let (front, rear) =
                (self.values.adds(target, self.situation), unrejected.adds(target, self.situation));
            if self.affords(1, self.costs[target]) && selects(front, rear, self.costs[target]) {
                self.set(target, true);
            } else {
                unrejected.set(target, false);
            }
        }
    }

    /// Adds, drops and swaps while that pays. A thorough search also trades one for several.
    async fn improve(&mut self, is_thorough: bool, sampler: Sampler<'_>) -> Result<()> {
        loop {
            sampler.report(0.0).await?;
            let before = self.gained;
            self.prune(None);
            self.fill(false, None);
            self.swap();
            if is_thorough && self.gained <= before + self.least_gain {
                self.trade(sampler).await?;
            }
            if self.gained <= before + self.least_gain {
                return Ok(());
            }
        }
    }

    fn weakest_members(&mut self) -> Plan {
        let mut members = self.ranked(self.members(), |search, target| -search.gain(target));
        members.truncate(MOST_TO_EXCHANGE);
        members
    }

    /// The outsiders who might replace one of `members` even if the two share no audience.
    fn rivals(&mut self, members: &[usize]) -> Plan {
        let mut outsiders = self.outsiders();
        if !self.values.is_exact() {
            let least = members.iter().map(|&member| self.gain(member)).fold(f64::MAX, f64::min);
            outsiders.retain(|&target| self.gain(target) > least);
        }
        outsiders
    }

    fn swap(&mut self) {
        let members = self.weakest_members();
        let mut rivals = self.rivals(&members);
        for (tried, &member) in members.iter().enumerate() {
            let amounts = self.values.adds_without(member, &rivals, self.situation);
            let needed = self.gain(member) + self.least_gain;
            let offers = amounts.into_iter().filter_map(|(amount, target)| {
                let (cost, place) = (self.costs[target], self.values.places[target]);
                let is_better = amount - cost > needed
                    && !self.values.is_planned(target)
                    && self.situation.is_open(place)
                    && self.affords(0, cost - self.costs[member]);
                is_better.then_some(Offer { gain: amount - cost, candidate: target })
            });
            if let Some(best) = offers.max() {
                self.set(member, false);
                self.set(best.candidate, true);
                rivals = self.rivals(&members[tried + 1..]);
            }
        }
    }

    /// Forces one target out or in, mends the plan around that, and keeps the result if it pays.
    async fn trade(&mut self, sampler: Sampler<'_>) -> Result<()> {
        let mut outsiders = self.ranked(self.outsiders(), Self::gain);
        outsiders.retain(|&target| {
            self.situation.allowance.affords(self.costs[target]) && self.gain_alone(target) > 0.0
        });
        outsiders.truncate(MOST_TO_EXCHANGE);
        for target in [self.weakest_members(), outsiders].concat() {
            sampler.report(0.0).await?;
            let (before, plan) = (self.gained, self.members());
            self.set(target, !self.values.is_planned(target));
            self.prune(Some(target));
            self.fill(true, Some(target));
            if self.gained <= before + self.least_gain {
                self.adopt(&plan);
                self.gained = before;
            }
        }
        Ok(())
    }
}

/// The first of the highest.
fn highest(scored: impl Iterator<Item = (f64, usize)>) -> Option<(f64, usize)> {
    scored.reduce(|best, next| if next.0 > best.0 { next } else { best })
}
