//! HATP and HNTP: a relative and an additive error together (Huang et al., Algorithm 4).

use super::looks::{Schedule, first_additive_error};
use super::{Start, Strategy, fresh};
use crate::estimate::midpoint::ROUNDING;
use crate::model::setup::Accuracy;
use crate::model::trace::Estimate;
use std::f64::consts::SQRT_2;

const FIRST_RELATIVE_ERROR: f64 = 0.5;

pub(super) fn start(start: Start) -> Box<dyn Strategy> {
    fresh::start(start, |situation, _| {
        let (people, failure) = (situation.people_left(), situation.failure_probability());
        Box::new(Hybrid::new(people, situation.accuracy, failure))
    })
}

#[derive(Debug)]
pub(crate) struct Hybrid {
    people: f64,
    /// ε_i.
    relative: f64,
    /// n_i·ζ_i.
    additive: f64,
    failure: f64,
    accuracy: Accuracy,
}

impl Hybrid {
    pub fn new(people: f64, accuracy: Accuracy, failure: f64) -> Self {
        let relative = FIRST_RELATIVE_ERROR.max(accuracy.epsilon);
        let additive = first_additive_error(people, accuracy.floor);
        Self { people, relative, additive, failure, accuracy }
    }

    /// A single round at these errors.
    pub fn at(people: f64, relative: f64, additive: f64, failure: f64) -> Self {
        let accuracy = Accuracy { epsilon: relative, floor: additive, ..Accuracy::default() };
        Self { people, relative, additive, failure, accuracy }
    }

    /// The θ of the last round, by the route with the most rounds.
    pub fn largest_sample_size(mut self) -> u64 {
        while self.at_floors() != (true, true) {
            self.tighten(0.0);
        }
        self.samples()
    }

    fn at_floors(&self) -> (bool, bool) {
        let reached = |error: f64, floor: f64| error <= floor * (1.0 + ROUNDING);
        (reached(self.relative, self.accuracy.epsilon), reached(self.additive, self.accuracy.floor))
    }
}

impl Schedule for Hybrid {
    fn samples(&self) -> u64 {
        let (slack, zeta) = (1.0 + self.relative / 3.0, self.additive / self.people);
        (slack * slack / (2.0 * self.relative * zeta) * libm::log(4.0 / self.failure)).ceil() as u64
    }

    fn errors(&self) -> (Option<f64>, Option<f64>) {
        (Some(self.relative), Some(self.additive))
    }

    fn floors(&self) -> (Option<f64>, Option<f64>) {
        (Some(self.accuracy.epsilon), Some(self.accuracy.floor))
    }

    /// With the round's own ε_i. The paper prints the final ε, which these samples do not support.
    fn bracket(&self, value: f64) -> Estimate {
        let low = (value - self.additive) / (1.0 + self.relative);
        Estimate { value, low, high: (value + self.additive) / (1.0 - self.relative) }
    }

    fn is_close_enough(&self, _: Estimate, _: Estimate) -> bool {
        self.at_floors() == (true, true)
    }

    fn tolerance(&self, cost: f64) -> f64 {
        (self.accuracy.floor + self.accuracy.epsilon * cost) / (1.0 - self.accuracy.epsilon)
    }

    fn tighten(&mut self, front: f64) {
        let (relative_by, additive_by) = match self.at_floors() {
            (true, _) => (1.0, 2.0),
            (_, true) => (2.0, 1.0),
            _ if front >= 10.0 * self.additive => (2.0, 1.0),
            _ if front <= self.additive => (1.0, 2.0),
            _ => (SQRT_2, SQRT_2),
        };
        self.relative = (self.relative / relative_by).max(self.accuracy.epsilon);
        self.additive = (self.additive / additive_by).max(self.accuracy.floor.min(self.people));
        self.failure /= 2.0;
    }
}
