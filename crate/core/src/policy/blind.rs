//! The baselines that measure nothing: ARS tosses a coin for each target, and All pays everyone.

use super::double_greedy::{Judge, judged_by};
use super::looks::Verdict;
use super::{Question, Start, Strategy};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::random::Stream;
use crate::model::trace::{Look, Rule};

enum Blind {
    Coin(Stream),
    Always,
}

pub(super) fn by_coin(start: Start) -> Box<dyn Strategy> {
    judged_by(Blind::Coin(start.stream), start)
}

pub(super) fn everyone(start: Start) -> Box<dyn Strategy> {
    judged_by(Blind::Always, start)
}

impl Judge for Blind {
    fn weigh<'a>(
        &'a mut self,
        question: Question<'a>,
        _: Sampler<'a>,
        _: &'a mut dyn FnMut(Look),
    ) -> Pending<'a, Verdict> {
        Box::pin(std::future::ready(Ok(match self {
            Self::Coin(stream) => {
                Verdict::blind(stream.child(question.place as u64).unit(0) < 0.5, Rule::Coin)
            }
            Self::Always => Verdict::blind(true, Rule::Always),
        })))
    }
}
