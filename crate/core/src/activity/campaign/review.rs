//! Holds each finished round against what was expected of it, and learns the strength as it goes.

use super::replay::Ending;
use crate::estimate::invasion::Invader;
use crate::estimate::learning::{Expectation, Learner};
use crate::model::strength::{Belief, to_two_digits};
use crate::policy::Situation;
use serde::Serialize;

/// Each takes hundreds of cascades, so the older rounds of a very long campaign are not reviewed.
const MOST_REVIEWS: usize = 50;

/// What one round was expected to bring, what it did bring, and what that taught.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct RoundReview {
    /// The number of the entry that ended the round, from 1.
    pub entry: usize,
    /// How many people the round might have won over, as things were believed before it.
    pub expected: Expectation,
    /// How many it won over beside those who were paid, late names included.
    pub reported: u32,
    /// How many of those no chain of ties links to anyone who was paid. They teach nothing.
    pub unexplained: u32,
    /// Whether no more than about one round in fifty would win over so few, or so many, as the rest.
    pub is_surprise: bool,
    /// What was believed about the strength before the round.
    pub before: Belief,
    /// What is believed after it.
    pub after: Belief,
}

/// `endings` are those of the situation's rounds. The learner has seen them all, and the invader is
/// on the residual graph.
pub(super) fn review<'a>(
    situation: &Situation<'a>,
    endings: &[Ending],
    seed: u64,
) -> (Vec<RoundReview>, Learner, Invader<'a>) {
    let Situation { graph, residual, observations, .. } = situation;
    let (mut learner, mut invader) = (Learner::careful(graph, seed), Invader::new(graph));
    let (removed, mut reviews) = (residual.removed(), Vec::new());
    let rounds = observations.iter().zip(endings).enumerate();
    let latest = rounds.skip(endings.len().saturating_sub(MOST_REVIEWS));
    for (number, (round, ending)) in latest.filter(|(_, (round, _))| !round.seeds.is_empty()) {
        invader.remove(&removed[..round.gone]);
        learner.catch_up(graph, removed, &observations[..number]);
        let (expected, before) =
            (learner.expect(&mut invader, &round.seeds), learner.belief.clone());
        learner.catch_up(graph, removed, &observations[..=number]);
        reviews.push(RoundReview {
            entry: ending.entry,
            expected,
            reported: (round.others + ending.unexplained) as u32,
            unexplained: ending.unexplained as u32,
            is_surprise: expected.is_surprised_by(round.others),
            before,
            after: learner.belief.clone(),
        });
    }
    learner.catch_up(graph, removed, observations);
    invader.remove(removed);
    (reviews, learner, invader)
}

impl RoundReview {
    fn contrast(&self) -> String {
        let expected = match (self.expected.low, self.expected.high) {
            (_, 0) => "nobody".into(),
            (low, high) if low == high => format!("{low}"),
            (low, high) => format!("{low} to {high}"),
        };
        let explained = match (self.unexplained, self.reported - self.unexplained) {
            (0, _) => String::new(),
            (_, 0) => ", but ties explain none of them".into(),
            (_, explained) => format!(", of whom ties explain {explained}"),
        };
        format!(
            "We expected this round to win over {expected}, and you reported {}{explained}.",
            self.reported
        )
    }

    /// The notice for a report that is far from what was expected.
    pub(super) fn surprise(&self) -> Option<String> {
        let is_low = self.reported - self.unexplained < self.expected.median;
        let (count, travel) = if is_low { ("fewer", "less well") } else { ("more", "better") };
        let consequence = match self.after.range.is_known() {
            true => {
                "The advice still trusts its one strength: change that to a range, and it will learn"
            }
            false => "If that is so again, widen the range of strength",
        };
        self.is_surprise.then(|| {
            let contrast = self.contrast();
            format!("Far {count} than expected. {contrast} Word may travel {travel} than assumed. {consequence}.")
        })
    }

    /// Why the advice after this round is what it is.
    pub(super) fn lesson(&self) -> String {
        if self.after.range.is_known() {
            return self.surprise().unwrap_or_else(|| self.contrast());
        }
        let [before, after] = [&self.before, &self.after].map(|belief| {
            format!(
                "{} to {}",
                to_two_digits(belief.strength.low),
                to_two_digits(belief.strength.high)
            )
        });
        format!(
            "{} The strength now looks like {after}, where before it was {before}.",
            self.contrast()
        )
    }
}
