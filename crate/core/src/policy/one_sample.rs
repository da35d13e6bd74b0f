//! NSG and NDG: the paper's simple and double greedy baselines, on one collection of RR sets.

use super::hatp::Hybrid;
use super::looks::Verdict;
use super::{Situation, Start, Strategy};
use crate::estimate::bounds::Z_95;
use crate::estimate::sampling::{Collection, Greedy, Pending, Sampler, Sums};
use crate::model::random::Stream;
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Event, Look, Rule};

/// Gives a verdict, counted in people, on the target at each place. `sets` must index them all.
type Selection = fn(&Collection, &Situation, &mut dyn FnMut(usize, Verdict));

struct OneSample {
    stream: Stream,
    select: Selection,
}

pub(super) fn simple(start: Start) -> Box<dyn Strategy> {
    Box::new(OneSample { stream: start.stream, select: greedy_by_gain })
}

pub(super) fn double(start: Start) -> Box<dyn Strategy> {
    Box::new(OneSample { stream: start.stream, select: greedy_in_order })
}

/// The sample size of NSG and NDG: the given one, or the largest that HATP can ask for.
pub(crate) fn fixed_samples(situation: &Situation) -> u64 {
    let (accuracy, people) = (situation.accuracy, situation.graph.worth().population());
    let hatp = Hybrid::new(people, accuracy, situation.failure_probability());
    accuracy.samples.unwrap_or_else(|| hatp.largest_sample_size())
}

impl Strategy for OneSample {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        sampler: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        Box::pin(async move {
            let nodes = Some(Target::nodes(situation.targets));
            let mut sets = Collection::new(self.stream, nodes, situation.graph.node_count());
            sets.grow_to(fixed_samples(situation), sampler.single_job()).await?;
            let mut chosen = Vec::new();
            (self.select)(&sets, situation, &mut |place, Verdict { select, rule, evidence }| {
                let Target { node, cost } = situation.targets[place];
                emit(Event::Examine { node, cost });
                if let Some(round) = evidence {
                    emit(Event::Look(round.scaled(situation.unit())));
                }
                emit(Event::Decide { node, select, rule });
                chosen.extend(select.then_some(place));
            });
            Ok(chosen)
        })
    }
}

/// The spread that `count` of the sets stand for, with a 95% interval.
fn spread_of(count: u64, sets: &Collection, people: f64) -> Estimate {
    let (sums, samples) = (Sums::ones(count), sets.samples());
    let share = Estimate::within(sums.mean(samples), Z_95 * sums.std_error(samples));
    share.at_most(1.0).scaled(people)
}

/// Takes the target that adds the most profit, for as long as one adds any.
pub(crate) fn greedy_by_gain(
    sets: &Collection,
    situation: &Situation,
    on_verdict: &mut dyn FnMut(usize, Verdict),
) {
    let (people, mut allowance) = (situation.graph.worth().population(), situation.allowance);
    let cost = |place: usize| situation.targets[place].cost;
    let sets_per_person = sets.samples() as f64 / people;
    let mut greedy = Greedy::new(sets, |place| cost(place) / situation.unit() * sets_per_person);
    while let Some((place, count)) = greedy.best() {
        if !allowance.affords(cost(place)) {
            on_verdict(place, Verdict::blind(false, Rule::Unaffordable));
            continue;
        }
        let front = spread_of(count, sets, people);
        let select = front.value > cost(place) / situation.unit();
        if select {
            greedy.take(place);
            allowance = allowance.after_paying(cost(place));
        }
        let rule = if select { Rule::BestGain } else { Rule::NoGain };
        let evidence = Some(Look::only(sets.samples(), front, None));
        on_verdict(place, Verdict { select, rule, evidence });
    }
}

/// Double greedy.
pub(crate) fn greedy_in_order(
    sets: &Collection,
    situation: &Situation,
    on_verdict: &mut dyn FnMut(usize, Verdict),
) {
    let (people, mut allowance) = (situation.graph.worth().population(), situation.allowance);
    let mut covered = vec![false; sets.numbered_sets()];
    // How many targets that have not been rejected each set holds.
    let mut holders = vec![0u32; sets.numbered_sets()];
    let places = 0..situation.targets.len();
    places.flat_map(|place| sets.sets_of(place)).for_each(|set| holders[set] += 1);
    for (place, &Target { cost, .. }) in situation.targets.iter().enumerate() {
        let verdict = if allowance.affords(cost) {
            let front = sets.sets_of(place).filter(|&set| !covered[set]).count();
            let rear = sets.sets_of(place).filter(|&set| holders[set] == 1).count();
            let [front, rear] = [front, rear].map(|count| spread_of(count as u64, sets, people));
            Verdict::at_once(Look::only(sets.samples(), front, Some(rear)), cost / situation.unit())
        } else {
            Verdict::blind(false, Rule::Unaffordable)
        };
        if verdict.select {
            sets.sets_of(place).for_each(|set| covered[set] = true);
            allowance = allowance.after_paying(cost);
        } else {
            sets.sets_of(place).for_each(|set| holders[set] -= 1);
        }
        on_verdict(place, verdict);
    }
}
