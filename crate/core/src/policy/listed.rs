//! Seeds that need no weighing: a user's own, and those of `random`.

use super::{Situation, Start, Strategy};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::random::{Stream, below};
use crate::model::setup::Target;
use crate::model::trace::{Event, Rule};

/// The places that each round pays, last round first.
struct Listed(Vec<Vec<usize>>);

struct Drawn(Stream);

/// Pays the places of each round in turn, but for those who have been reached by then.
pub(crate) fn in_rounds(rounds: &[Vec<usize>]) -> Box<dyn Strategy> {
    Box::new(Listed(rounds.iter().rev().cloned().collect()))
}

pub(super) fn at_random(start: Start) -> Box<dyn Strategy> {
    Box::new(Drawn(start.stream))
}

fn announce(Target { node, cost }: Target, rule: Rule, emit: &mut dyn FnMut(Event)) {
    emit(Event::Examine { node, cost });
    emit(Event::Decide { node, select: true, rule });
}

impl Strategy for Listed {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        _: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        let mut chosen = Vec::new();
        while chosen.is_empty()
            && let Some(round) = self.0.pop()
        {
            for place in round {
                let target = situation.targets[place];
                if situation.is_open(place) {
                    announce(target, Rule::Listed, emit);
                    chosen.push(place);
                } else {
                    emit(Event::Skip { node: target.node });
                }
            }
        }
        Box::pin(std::future::ready(Ok(chosen)))
    }
}

impl Strategy for Drawn {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        _: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        let (mut left, mut allowance) = (situation.places_by_node(), situation.allowance);
        let mut chosen = Vec::new();
        while !left.is_empty() && allowance.payments_left() != Some(0) {
            let drawn = below(self.0.bits(left.len() as u64), left.len() as u32);
            let place = left.swap_remove(drawn as usize);
            let target = situation.targets[place];
            if allowance.affords(target.cost) {
                announce(target, Rule::Drawn, emit);
                chosen.push(place);
                allowance = allowance.after_paying(target.cost);
            }
        }
        Box::pin(std::future::ready(Ok(chosen)))
    }
}
