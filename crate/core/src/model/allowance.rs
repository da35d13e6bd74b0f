//! The money, the payments and the rounds that may still be used.

use super::error::{Result, require};
use super::setup::{Setup, Target};

/// Payments may add up to this many times the budget, so that 0.1 and 0.2 fit in 0.3.
const BUDGET_STRETCH: f64 = 1.0 + 1e-12;
pub(crate) const HIGHEST_BUDGET: f64 = 1e18;

/// What is left of a set-up's limits: its budget, the number of people it may pay, and its rounds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Allowance {
    budget: Option<f64>,
    spent: f64,
    payments_left: Option<u32>,
    rounds_left: Option<u32>,
}

impl Allowance {
    pub(crate) fn of(setup: &Setup) -> Self {
        let Setup { budget, at_most, rounds, .. } = *setup;
        Self { budget, spent: 0.0, payments_left: at_most, rounds_left: rounds }
    }

    pub(crate) fn check(self) -> Result<()> {
        let budget = self.budget.unwrap_or(0.0);
        require((0.0..=HIGHEST_BUDGET).contains(&budget), || {
            format!("the budget is {budget:?}, but must be between 0 and {HIGHEST_BUDGET:e}")
        })?;
        require(self.payments_left != Some(0), || {
            "the most people to pay must be at least 1".into()
        })?;
        require(self.rounds_left != Some(0), || "the number of rounds must be at least 1".into())
    }

    /// Whether one more person can be paid this much.
    pub fn affords(self, cost: f64) -> bool {
        self.affords_many(1, cost)
    }

    /// Whether `count` more people can be paid `cost` between them.
    pub(crate) fn affords_many(self, count: usize, cost: f64) -> bool {
        self.payments_left.is_none_or(|left| count <= left as usize) && self.has_money_for(cost)
    }

    pub(crate) fn affords_all(self, targets: &[Target]) -> bool {
        self.affords_many(targets.len(), Target::total_cost(targets))
    }

    pub(crate) fn has_money_for(self, cost: f64) -> bool {
        self.budget.is_none_or(|budget| self.spent + cost <= budget * BUDGET_STRETCH)
    }

    pub fn spent(self) -> f64 {
        self.spent
    }

    /// None where there is no limit.
    pub fn money_left(self) -> Option<f64> {
        self.budget.map(|budget| (budget - self.spent).max(0.0))
    }

    /// How many more people may be paid. None where there is no limit.
    pub fn payments_left(self) -> Option<u32> {
        self.payments_left
    }

    /// None where there is no limit.
    pub fn rounds_left(self) -> Option<u32> {
        self.rounds_left
    }

    pub(crate) fn with_budget(self, budget: f64) -> Self {
        Self { budget: Some(budget), ..self }
    }

    pub(crate) fn with_payments(self, payments: u32) -> Self {
        Self { payments_left: Some(payments), ..self }
    }

    pub(crate) fn after_paying(self, cost: f64) -> Self {
        let payments_left = self.payments_left.map(|left| left.saturating_sub(1));
        Self { spent: self.spent + cost, payments_left, ..self }
    }

    pub(crate) fn after_paying_all(self, targets: &[Target]) -> Self {
        targets.iter().fold(self, |left, target| left.after_paying(target.cost))
    }

    pub(crate) fn after_a_round(self) -> Self {
        Self { rounds_left: self.rounds_left.map(|left| left.saturating_sub(1)), ..self }
    }
}
