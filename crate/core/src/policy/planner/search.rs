//! Looks for the best affordable fixed set. Every move raises the plan's profit, and every tie goes
//! to the lower node.

use super::values::Values;
use crate::estimate::midpoint::selects;
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::ranking::ranked;
use crate::policy::Situation;

/// With exact values and no more open targets than this, every set is tried.
const MOST_TO_ENUMERATE: usize = 8;
/// Only this many of the weakest members, or strongest outsiders, are tried in an exchange.
const MOST_TO_EXCHANGE: usize = 64;

pub(super) struct Search<'a> {
    values: &'a mut Values,
    situation: &'a Situation<'a>,
    costs: Vec<f64>,
    open: Vec<usize>,
    /// Of the plan.
    cost: f64,
    /// Since the search began.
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
            Self { values, situation, costs, open, cost: 0.0, gained: 0.0, least_gain };
        search.cost = search.cost_of(&search.members());
        search
    }

    /// Keeps the best of three starts, each improved. The plan must be empty.
    pub async fn plan_afresh(mut self, sampler: Sampler<'_>) -> Result<()> {
        if self.enumerate() {
            return Ok(());
        }
        let starts: [fn(&mut Self); 3] = [
            |search| search.fill(false, None),
            |search| search.fill(true, None),
            Self::double_greedy,
        ];
        let mut best = (0.0, Plan::new());
        for start in starts {
            self.adopt(&[]);
            start(&mut self);
            self.improve(true, sampler).await?;
            if self.gained > best.0 + self.least_gain {
                best = (self.gained, self.members());
            }
        }
        self.adopt(&best.1);
        Ok(())
    }

    /// Improves what is left of the plan.
    pub async fn plan_again(mut self, sampler: Sampler<'_>) -> Result<()> {
        if self.enumerate() {
            return Ok(());
        }
        self.improve(self.values.is_exact(), sampler).await
    }

    /// The plan's places in the situation, largest gain first.
    pub fn paying_order(mut self) -> Vec<usize> {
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

    fn affords(&self, more: f64) -> bool {
        self.situation.allowance.affords(self.cost + more)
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
            self.values.set(target, is_planned);
        }
    }

    /// `plan` must be sorted.
    fn adopt(&mut self, plan: &[usize]) {
        for target in self.open.clone() {
            self.set(target, plan.binary_search(&target).is_ok());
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
            if self.situation.allowance.affords(self.cost_of(&plan)) {
                self.adopt(&plan);
                if self.gained > best.0 + self.least_gain {
                    best = (self.gained, plan);
                }
            }
        }
        self.adopt(&best.1);
        true
    }

    /// Adds the best outsider, by gain or by gain per cost, for as long as one pays.
    fn fill(&mut self, per_cost: bool, barred: Option<usize>) {
        let mut candidates = self.outsiders();
        loop {
            // Gains only fall as the plan grows, so whoever does not pay now never will.
            candidates.retain(|&target| {
                let is_free = Some(target) != barred && !self.values.is_planned(target);
                is_free && self.affords(self.costs[target]) && self.gain(target) > self.least_gain
            });
            let score = if per_cost { Self::gain_per_cost } else { Self::gain };
            let Some(best) =
                highest(candidates.iter().map(|&target| (score(self, target), target)))
            else {
                return;
            };
            self.set(best.1, true);
        }
    }

    /// Drops the worst member for as long as one loses money, or the plan is past the budget.
    fn prune(&mut self, kept: Option<usize>) {
        loop {
            let is_over = !self.affords(0.0);
            let score = if is_over { Self::gain_per_cost } else { Self::gain };
            let members = self.members().into_iter().filter(|&target| Some(target) != kept);
            match highest(members.map(|target| (-score(self, target), target))) {
                Some((loss, worst)) if is_over || loss > self.least_gain => self.set(worst, false),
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
            if self.affords(self.costs[target]) && selects(front, rear, self.costs[target]) {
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

    fn swap(&mut self) {
        let mut outsiders = self.outsiders();
        for member in self.weakest_members() {
            let amounts = self.values.adds_without(member, &outsiders, self.situation);
            let offers = outsiders.iter().zip(amounts).filter_map(|(&target, amount)| {
                let cost = self.costs[target];
                self.affords(cost - self.costs[member]).then_some((amount - cost, target))
            });
            if let Some((gain, target)) = highest(offers)
                && gain > self.gain(member) + self.least_gain
            {
                self.set(member, false);
                self.set(target, true);
                outsiders = self.outsiders();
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
