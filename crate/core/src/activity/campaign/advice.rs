//! Whom to pay next, by the very policy that a simulated run uses.

use super::replay::Replay;
use super::{Ledger, TargetState};
use crate::estimate::oracle::{DEFAULT_CASCADES, Oracle};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Event, Rule};
use crate::policy::{Situation, Standing};
use crate::simulate::problem::Problem;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Advice {
    /// None when no open target is worth its cost.
    pub next: Option<Recommendation>,
    /// The open targets before it in the order, which the policy turns down.
    pub passed: Vec<Node>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Recommendation {
    pub node: Node,
    /// In money.
    pub cost: f64,
    /// The people expected to be activated, the target included.
    pub reach: f64,
    /// Their worth less the cost. The 95% interval is of this expectation, not of one cascade.
    pub gain: Estimate,
    pub reason: String,
}

pub async fn advise(problem: &Problem, ledger: &Ledger, sampler: Sampler<'_>) -> Result<Advice> {
    let Replay { residual, decided, .. } = Replay::of(problem, ledger)?;
    let in_people = |&target: &Target| Target { cost: target.cost / ledger.value, ..target };
    let scaled =
        Problem { targets: problem.targets.iter().map(in_people).collect(), ..problem.clone() };
    let mut situation = Situation { residual, ..scaled.situation() };
    for (place, target) in problem.targets.iter().enumerate() {
        match decided.get(&target.node) {
            Some(TargetState::Paid) => situation.pay(place),
            Some(_) => situation.standings[place] = Standing::Dropped,
            None => {}
        }
    }
    let mut strategy = problem.strategy(problem.policy(), problem.setup.world)?;
    let (mut passed, mut rear, mut last_rule) = (Vec::new(), None, Rule::Exact);
    let listen = &mut |event| match event {
        Event::Round(round) => rear = round.rear,
        Event::Decide { node, select: false, .. } => passed.push(node),
        Event::Decide { rule, .. } => last_rule = rule,
        _ => {}
    };
    let Some(&place) = strategy.propose(&situation, sampler, listen).await?.first() else {
        return Ok(Advice { next: None, passed });
    };

    // A policy stops sampling as soon as the answer is clear, when its estimate is still coarse.
    let stream = Stream::new(problem.setup.seed, Purpose::Spread);
    let oracle = Oracle { residual: &situation.residual, stream, cascades: DEFAULT_CASCADES };
    let reach = oracle.reach(&[problem.targets[place].node], &[], sampler).await?.alone;
    let Target { node, cost } = problem.targets[place];
    let Estimate { value, low, high } = reach.scaled(ledger.value);
    let gain = Estimate { value: value - cost, low: low - cost, high: high - cost };
    let reason = reason(last_rule, rear, cost / ledger.value);
    Ok(Advice {
        next: Some(Recommendation { node, cost, reach: reach.value, gain, reason }),
        passed,
    })
}

fn reason(rule: Rule, rear: Option<Estimate>, break_even: f64) -> String {
    if break_even <= 1.0 {
        return "This target alone is worth the cost, before anyone else is won over.".into();
    }
    let why = match rule {
        _ if rear.is_some_and(|rear| rear.low >= break_even) => {
            "This target adds at least that many even if every other open target is paid too."
        }
        Rule::Tolerance => {
            "Allowing for those whom other open targets might reach anyway, the samples favour \
             paying. They do not prove it, but show that a mistake would cost little."
        }
        _ => {
            "Other open targets might reach some of the same people. This one is still worth it after \
             allowing for that overlap."
        }
    };
    format!("It takes {break_even:.1} people to repay the cost. {why}")
}
