//! AddATP: Hoeffding's inequality, to an additive error (Huang et al., Algorithm 3).

use super::looks::{Schedule, first_additive_error};
use super::{Start, Strategy, fresh};
use crate::estimate::midpoint::ROUNDING;
use crate::model::setup::Accuracy;
use crate::model::trace::Estimate;
use std::f64::consts::SQRT_2;

pub(super) fn start(start: Start) -> Box<dyn Strategy> {
    fresh::start(start, |situation, tolerated| {
        let Accuracy { mut floor, epsilon, .. } = situation.accuracy;
        if situation.accuracy.dynamic_floor {
            floor = dynamic_floor(floor, epsilon, situation.profit(), tolerated);
        }
        Box::new(Additive::new(situation.people_left(), floor, situation.failure_probability()))
    })
}

#[derive(Debug)]
pub(crate) struct Additive {
    people: f64,
    /// n_i·ζ_i.
    error: f64,
    floor: f64,
    failure: f64,
}

impl Additive {
    pub fn new(people: f64, floor: f64, failure: f64) -> Self {
        Self { people, error: first_additive_error(people, floor), floor, failure }
    }

    /// A single round at this error.
    pub fn at(people: f64, error: f64, failure: f64) -> Self {
        Self { people, error, floor: error, failure }
    }
}

/// The floor of the paper's "Discussion": as high as keeps all that close calls may have lost
/// within ε of the profit so far. `tolerated` sums the errors at which those calls were made.
fn dynamic_floor(floor: f64, epsilon: f64, profit: f64, tolerated: f64) -> f64 {
    floor.max((epsilon * profit - 2.0 * tolerated - 2.0) / 2.0)
}

impl Schedule for Additive {
    fn samples(&self) -> u64 {
        let zeta = self.error / self.people;
        (libm::log(8.0 / self.failure) / (2.0 * zeta * zeta)).ceil() as u64
    }

    fn errors(&self) -> (Option<f64>, Option<f64>) {
        (None, Some(self.error))
    }

    fn floors(&self) -> (Option<f64>, Option<f64>) {
        (None, Some(self.floor))
    }

    fn bracket(&self, value: f64) -> Estimate {
        Estimate::within(value, self.error)
    }

    fn is_close_enough(&self, _: Estimate, _: Estimate) -> bool {
        self.error <= self.floor * (1.0 + ROUNDING)
    }

    fn tolerance(&self, _: f64) -> f64 {
        self.floor
    }

    fn tighten(&mut self, _: f64) {
        self.error = (self.error / SQRT_2).max(self.floor);
        self.failure /= 2.0;
    }
}
