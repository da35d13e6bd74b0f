//! The loop that the sampling policies share: estimate, see whether that settles it, sample more.

use super::Question;
use crate::estimate::midpoint::selects;
use crate::model::error::Result;
use crate::model::trace::{Estimate, Look, Rule};

/// The additive error of the first round, in people: the paper's n_i·ζ_0.
const FIRST_ADDITIVE_ERROR: f64 = 64.0;

pub(crate) fn first_additive_error(people: f64, floor: f64) -> f64 {
    FIRST_ADDITIVE_ERROR.max(floor).min(people)
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Verdict {
    pub select: bool,
    pub rule: Rule,
    /// The last round. None if nothing was measured.
    pub evidence: Option<Look>,
}

impl Verdict {
    pub fn blind(select: bool, rule: Rule) -> Self {
        Self { select, rule, evidence: None }
    }

    /// Double greedy's verdict on a single look.
    pub fn at_once(round: Look, cost: f64) -> Self {
        let select = selects(round.front.value, round.rear.unwrap_or(round.front).value, cost);
        let rule = if round.samples == 0 { Rule::Exact } else { Rule::Estimated };
        Self { select, rule, evidence: Some(round) }
    }
}

impl Look {
    pub(crate) fn only(samples: u64, front: Estimate, rear: Option<Estimate>) -> Self {
        let (midpoint, tolerance) = (rear.map(|rear| front.halfway_to(rear)), None);
        Self {
            number: 1,
            samples,
            relative_error: None,
            additive_error: None,
            relative_floor: None,
            additive_floor: None,
            front,
            rear,
            midpoint,
            tolerance,
        }
    }

    /// From people to money.
    pub(crate) fn scaled(self, unit: f64) -> Self {
        Self {
            additive_error: self.additive_error.map(|error| error * unit),
            additive_floor: self.additive_floor.map(|floor| floor * unit),
            front: self.front.scaled(unit),
            rear: self.rear.map(|rear| rear.scaled(unit)),
            midpoint: self.midpoint.map(|midpoint| midpoint.scaled(unit)),
            tolerance: self.tolerance.map(|tolerance| tolerance * unit),
            ..self
        }
    }
}

/// How many samples each round draws, and what they prove.
pub(crate) trait Schedule {
    fn samples(&self) -> u64;

    /// (relative, additive), where the policy states them.
    fn errors(&self) -> (Option<f64>, Option<f64>);

    /// The floors of those errors.
    fn floors(&self) -> (Option<f64>, Option<f64>) {
        (None, None)
    }

    /// The interval around an estimate from this round's samples.
    fn bracket(&self, value: f64) -> Estimate;

    /// Whether a wrong decision would now lose no more than the policy tolerates.
    fn is_close_enough(&self, front: Estimate, rear: Estimate) -> bool;

    /// How far from `cost` the midpoint can lie when [`Self::is_close_enough`] lets a mistake pass.
    fn tolerance(&self, cost: f64) -> f64;

    /// Moves on to the next round.
    fn tighten(&mut self, front: f64);
}

/// The paper's C1 and C1′. The front is never below the rear, so either can settle it alone.
pub(crate) fn proof(front: Estimate, rear: Estimate, cost: f64) -> Option<Rule> {
    [
        (rear.low >= cost, Rule::RearAbove),
        (front.high <= cost, Rule::FrontBelow),
        (front.low + rear.low >= 2.0 * cost, Rule::MeanAbove),
        (front.high + rear.high <= 2.0 * cost, Rule::MeanBelow),
    ]
    .into_iter()
    .find_map(|(holds, rule)| holds.then_some(rule))
}

/// The midpoint's interval, which leaves out the cost exactly when [`proof`] finds a rule.
fn band(front: Estimate, rear: Estimate) -> Estimate {
    let Estimate { value, low, high } = front.halfway_to(rear);
    Estimate { value, low: low.max(rear.low).max(0.0), high: high.min(front.high) }
}

/// `measure` gives (front, rear) for a round's number and sample size.
pub(crate) async fn examine(
    question: &Question<'_>,
    schedule: &mut dyn Schedule,
    mut measure: impl AsyncFnMut(u32, u64) -> Result<(f64, f64)>,
    on_look: &mut dyn FnMut(Look),
) -> Result<Verdict> {
    let (cost, people) = (question.cost(), question.situation.people_left());
    let mut number = 0;
    loop {
        number += 1;
        let samples = schedule.samples();
        let (front, rear) = measure(number, samples).await?;
        let (front, rear) = (schedule.bracket(front), schedule.bracket(rear));
        let (relative_error, additive_error) = schedule.errors();
        let (relative_floor, additive_floor) = schedule.floors();
        let round = Look {
            number,
            samples,
            relative_error,
            additive_error,
            relative_floor,
            additive_floor,
            front: front.at_most(people),
            rear: Some(rear.at_most(people)),
            midpoint: Some(band(front, rear)),
            tolerance: Some(schedule.tolerance(cost)),
        };
        on_look(round);
        let tolerance = || schedule.is_close_enough(front, rear).then_some(Rule::Tolerance);
        if let Some(rule) = proof(front, rear, cost).or_else(tolerance) {
            let select = selects(front.value, rear.value, cost);
            return Ok(Verdict { select, rule, evidence: Some(round) });
        }
        schedule.tighten(front.value);
    }
}
