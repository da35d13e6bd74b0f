//! The advice of double greedy, which goes through the targets in their order.

use super::advice::{Advice, Recommendation};
use super::replay::Replay;
use crate::estimate::oracle::{DEFAULT_CASCADES, Oracle};
use crate::estimate::sampling::Sampler;
use crate::model::error::Result;
use crate::model::random::{Purpose, Stream};
use crate::model::setup::Target;
use crate::model::strength::{Belief, Strength};
use crate::model::trace::{Estimate, Event, Planned, Rule};
use crate::policy::Situation;
use crate::policy::planner::{Appraisal, careful_appraisal};
use crate::simulate::problem::Problem;

const SECOND_LOOK: &str = "Going through the targets in order passes this one over, for its overlap \
    with others. None of those is to be paid now, and without them it is worth the cost.";

pub(super) async fn advise(
    problem: &Problem,
    replay: &Replay<'_>,
    sampler: Sampler<'_>,
) -> Result<Advice> {
    let situation = replay.situation(false);
    let mut strategy = problem.strategy(problem.policy(), problem.setup.world)?;
    let (mut passed, mut rear, mut last_rule) = (Vec::new(), None, Rule::Exact);
    let listen = &mut |event| match event {
        Event::Look(round) => rear = round.rear,
        Event::Decide { node, select: false, .. } => passed.push(node),
        Event::Decide { rule, .. } => last_rule = rule,
        _ => {}
    };
    let mut next = None;
    if let Some(&place) = strategy.propose(&situation, sampler, listen).await?.first() {
        let planned = appraise(problem, &situation, place, sampler).await?;
        let why = reason(planned, last_rule, rear, !passed.is_empty(), &situation);
        next = Some(Recommendation::new(planned, last_rule == Rule::Tolerance, &situation, &why));
    } else if let Some(planned) = second_look(problem, &replay.situation(true), sampler).await? {
        next = Some(Recommendation::new(planned, false, &situation, SECOND_LOOK));
        passed.clear();
    }
    let gain = next.as_ref().map_or(Estimate::exact(0.0), |next| next.gain);
    Ok(Advice { now: next.into_iter().collect(), gain, passed, ..Advice::nobody() })
}

/// At the one strength that double greedy trusts.
async fn appraisal(
    problem: &Problem,
    situation: &Situation<'_>,
    sampler: Sampler<'_>,
) -> Result<Appraisal> {
    let trusted = Belief::even(Strength::known(problem.graph.strength().assumed()), 1);
    careful_appraisal(situation, &trusted, problem.setup.seed, sampler).await
}

/// A policy stops sampling as soon as the answer is clear, when its estimate is still coarse.
async fn appraise(
    problem: &Problem,
    situation: &Situation<'_>,
    place: usize,
    sampler: Sampler<'_>,
) -> Result<Planned> {
    let Target { node, cost } = situation.targets[place];
    let stream = Stream::new(problem.setup.seed, Purpose::Spread);
    let oracle = Oracle::new(&situation.residual, stream, DEFAULT_CASCADES);
    let adds = oracle.reach(&[node], &situation.pending, sampler).await?.added;
    let mut people = adds.value;
    if problem.graph.worth().differs() {
        people = appraisal(problem, situation, sampler).await?.merit(situation, place).people_alone;
    }
    Ok(Planned { node, cost, adds: adds.scaled(situation.unit()), people })
}

/// The target who gains most alone, if that is clearly something. One pass never returns to anyone.
async fn second_look(
    problem: &Problem,
    situation: &Situation<'_>,
    sampler: Sampler<'_>,
) -> Result<Option<Planned>> {
    let mut appraisal = appraisal(problem, situation, sampler).await?;
    let mut best = (0.0, None);
    for (place, &target) in situation.targets.iter().enumerate() {
        if situation.is_open(place) && situation.allowance.affords(target.cost) {
            let gain = appraisal.merit(situation, place).worth_alone - target.cost;
            if gain > best.0 {
                best = (gain, Some(place));
            }
        }
    }
    let Some(place) = best.1 else { return Ok(None) };
    let planned = appraise(problem, situation, place, sampler).await?;
    Ok((planned.adds.low > planned.cost).then_some(planned))
}

fn reason(
    Planned { node, cost, .. }: Planned,
    rule: Rule,
    rear: Option<Estimate>,
    has_passed: bool,
    situation: &Situation,
) -> String {
    if situation.pending.is_empty() && situation.graph.worth().of(&[node]) >= cost {
        return "This target alone is worth the cost, before anyone else is won over.".into();
    }
    // The rear is measured against the targets whose turn is still to come.
    let others =
        if has_passed { "open targets after it in the order" } else { "other open targets" };
    if rear.is_some_and(|rear| rear.low >= cost) {
        format!("This target repays the cost even if all the {others} are paid too.")
    } else if rule == Rule::Tolerance {
        format!(
            "The {others} might reach some of the same people. With half of that overlap counted \
             against it, the samples favour paying. They do not prove it, but show that a mistake \
             would cost little."
        )
    } else {
        format!(
            "The {others} might reach some of the same people. With half of that overlap counted \
             against it, this one is still worth the cost."
        )
    }
}
