//! Settings that can be changed while a campaign runs.

use super::report::listed;
use crate::model::setup::Setup;
use crate::model::strength::Strength;
use serde::{Deserialize, Serialize};

/// A new setting. It holds for the whole campaign, as if it had been so from the start: a limit
/// counts what has been used already, and a range of strength is weighed by every report so far.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "CampaignChange"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Change {
    /// How well word travels.
    Strength(Strength),
    /// What a person is worth.
    Value(f64),
    /// The most that may be paid in all, or no limit.
    Budget(Option<f64>),
    /// The most people who may be paid in all, or no limit.
    AtMost(Option<u32>),
    /// The most rounds in all, or no limit.
    Rounds(Option<u32>),
}

impl Change {
    pub(super) fn apply_to(self, setup: &mut Setup) {
        match self {
            Self::Strength(strength) => setup.strength = Some(strength),
            Self::Value(value) => setup.value = Some(value),
            Self::Budget(budget) => setup.budget = budget,
            Self::AtMost(people) => setup.at_most = people,
            Self::Rounds(rounds) => setup.rounds = rounds,
        }
    }

    fn in_words(self) -> String {
        let limit = |limit: Option<f64>| limit.map_or("no limit".into(), |limit| limit.to_string());
        let (what, now) = match self {
            Self::Strength(Strength { low, high }) if low == high => {
                ("the strength", low.to_string())
            }
            Self::Strength(Strength { low, high }) => {
                ("the strength", format!("between {low} and {high}"))
            }
            Self::Value(value) => ("a person's worth", value.to_string()),
            Self::Budget(budget) => ("the budget", limit(budget)),
            Self::AtMost(people) => ("the most people to pay", limit(people.map(f64::from))),
            Self::Rounds(rounds) => ("the number of rounds", limit(rounds.map(f64::from))),
        };
        format!("{what} to {now}")
    }
}

pub(super) fn summary(changes: &[Change]) -> String {
    format!(
        "Changed {}",
        listed(changes.iter().map(|change| change.in_words()).collect(), "nothing")
    )
}
