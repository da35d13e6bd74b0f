//! The money and the rounds that may still be used.

use super::error::{Result, require};
use super::setup::Setup;

/// Payments may add up to this many times the budget, so that 0.1 and 0.2 fit in 0.3.
pub const BUDGET_STRETCH: f64 = 1.0 + 1e-12;
const HIGHEST_BUDGET: f64 = 1e18;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Allowance {
    budget: Option<f64>,
    spent: f64,
    rounds_left: Option<u32>,
}

impl Allowance {
    pub(crate) fn of(setup: &Setup) -> Self {
        Self { budget: setup.budget, spent: 0.0, rounds_left: setup.rounds }
    }

    pub(crate) fn check(self) -> Result<()> {
        let budget = self.budget.unwrap_or(0.0);
        require((0.0..=HIGHEST_BUDGET).contains(&budget), || {
            format!("the budget is {budget:?}, but must be between 0 and {HIGHEST_BUDGET:e}")
        })?;
        require(self.rounds_left != Some(0), || "the number of rounds must be at least 1".into())
    }

    pub fn affords(self, cost: f64) -> bool {
        self.budget.is_none_or(|budget| self.spent + cost <= budget * BUDGET_STRETCH)
    }

    pub fn spent(self) -> f64 {
        self.spent
    }

    /// None where there is no limit.
    pub fn money_left(self) -> Option<f64> {
        self.budget.map(|budget| (budget - self.spent).max(0.0))
    }

    /// None where there is no limit.
    pub fn rounds_left(self) -> Option<u32> {
        self.rounds_left
    }

    pub(crate) fn after_paying(self, cost: f64) -> Self {
        Self { spent: self.spent + cost, ..self }
    }

    pub(crate) fn after_a_round(self) -> Self {
        Self { rounds_left: self.rounds_left.map(|left| left.saturating_sub(1)), ..self }
    }
}
