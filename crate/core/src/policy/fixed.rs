//! Policies that choose all their seeds before any cascade.
//!
//! NSG and NDG are the simple and the double greedy that the paper takes as baselines, on one
//! collection of RR sets.

use super::hatp::Hybrid;
use super::{Examiner, Judge, Situation, Verdict};
use crate::estimate::bounds::Z_95;
use crate::estimate::sampling::{Collection, Greedy, Sampler, Sums};
use crate::model::error::Result;
use crate::model::setup::{Policy, Target};
use crate::model::trace::{Estimate, Event, Round, Rule};
use crate::simulate::problem::Problem;

/// The sample size of NSG and NDG: the given one, or the largest that HATP can ask for.
pub(crate) fn fixed_samples(problem: &Problem) -> u64 {
    let (accuracy, people) = (problem.setup.accuracy, problem.graph.node_count() as f64);
    let hatp = Hybrid::new(people, accuracy, problem.failure_probability());
    accuracy.samples.unwrap_or_else(|| hatp.largest_sample_size())
}

pub(crate) async fn choose_fixed(
    problem: &Problem,
    policy: Policy,
    sampler: Sampler<'_>,
    emit: &mut dyn FnMut(Event),
) -> Result<Vec<Target>> {
    let (stream, targets) = (problem.stream_of(policy, 0), &problem.targets);
    let mut chosen = Vec::new();
    if !matches!(policy, Policy::Nsg | Policy::Ndg) {
        let judge = Judge::new(policy, stream);
        let mut examiner = Examiner::new(Situation::new(problem), judge);
        while let Some((place, _)) = examiner.propose(sampler, emit).await? {
            chosen.push(targets[place]);
        }
        return Ok(chosen);
    }
    let people = problem.graph.node_count();
    let nodes = targets.iter().map(|target| target.node).collect();
    let mut sets = Collection::new(stream, Some(nodes), people);
    sets.grow_to(fixed_samples(problem), sampler.single_job()).await?;
    let greedy = if policy == Policy::Nsg { simple_greedy } else { double_greedy };
    greedy(&sets, targets, people, &mut |target, verdict| {
        emit(Event::Examine { node: target.node, cost: target.cost });
        verdict.evidence.into_iter().for_each(|round| emit(Event::Round(round)));
        emit(Event::Decide { node: target.node, select: verdict.select, rule: verdict.rule });
        chosen.extend(verdict.select.then_some(target));
    });
    Ok(chosen)
}

/// The spread that `count` of the sets stand for, with a 95% interval.
fn spread_of(count: u64, sets: &Collection, people: usize) -> Estimate {
    let (sums, samples) = (Sums::ones(count), sets.samples());
    let share = Estimate::within(sums.mean(samples), Z_95 * sums.std_error(samples));
    share.at_most(1.0).scaled(people as f64)
}

/// Takes the target that adds the most profit, for as long as one adds any.
pub(crate) fn simple_greedy(
    sets: &Collection,
    targets: &[Target],
    people: usize,
    on_verdict: &mut dyn FnMut(Target, Verdict),
) {
    let sets_per_person = sets.samples() as f64 / people as f64;
    let mut greedy = Greedy::new(sets, |place| targets[place].cost * sets_per_person);
    while let Some((place, count)) = greedy.best() {
        let front = spread_of(count, sets, people);
        let select = front.value > targets[place].cost;
        if select {
            greedy.take(place);
        }
        let rule = if select { Rule::BestGain } else { Rule::NoGain };
        let evidence = Some(Round::only(sets.samples(), front, None));
        on_verdict(targets[place], Verdict { select, rule, evidence });
    }
}

pub(crate) fn double_greedy(
    sets: &Collection,
    targets: &[Target],
    people: usize,
    on_verdict: &mut dyn FnMut(Target, Verdict),
) {
    let mut covered = vec![false; sets.numbered_sets()];
    // How many targets that have not been rejected each set holds.
    let mut holders = vec![0u32; sets.numbered_sets()];
    (0..targets.len()).flat_map(|place| sets.sets_of(place)).for_each(|set| holders[set] += 1);
    for (place, &target) in targets.iter().enumerate() {
        let front = sets.sets_of(place).filter(|&set| !covered[set]).count();
        let rear = sets.sets_of(place).filter(|&set| holders[set] == 1).count();
        let [front, rear] = [front, rear].map(|count| spread_of(count as u64, sets, people));
        let verdict = Verdict::at_once(Round::only(sets.samples(), front, Some(rear)), target.cost);
        if verdict.select {
            sets.sets_of(place).for_each(|set| covered[set] = true);
        } else {
            sets.sets_of(place).for_each(|set| holders[set] -= 1);
        }
        on_verdict(target, verdict);
    }
}
