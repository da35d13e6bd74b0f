//! What a comparison finds.

use super::{Mean, ROUNDING};
use crate::model::contestant::ContestantId;
use crate::model::network::is_naming;
use crate::model::setup::Policy;
use serde::{Deserialize, Serialize};

/// How some contestants did on the same worlds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(feature = "ts", ts(concrete(Who = ContestantId)))]
#[non_exhaustive]
pub struct Comparison<Who = Policy> {
    /// The worlds played, numbered from 0.
    pub worlds: u32,
    /// One for each contestant, in the order given.
    pub results: Vec<PolicyResult<Who>>,
    /// Each contestant against each later one.
    pub differences: Vec<Difference<Who>>,
    /// What a reader of these results should know.
    #[serde(default)]
    pub notices: Vec<String>,
}

/// One contestant over all worlds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(feature = "ts", ts(concrete(Who = ContestantId)))]
#[non_exhaustive]
pub struct PolicyResult<Who = Policy> {
    /// Which.
    pub policy: Who,
    /// The mean of `profits`.
    pub mean_profit: f64,
    /// Of the mean. None after a single world.
    pub std_error: Option<f64>,
    /// The 95% interval of the mean. None after a single world.
    pub interval: Option<(f64, f64)>,
    /// In each world.
    pub profits: Vec<f64>,
    /// Targets paid in a world.
    pub mean_seeds: f64,
    /// People reached in a world.
    pub mean_activated: f64,
    /// Summed over worlds. A fixed set is chosen once.
    pub samples: u64,
    /// The policy alone, summed in the same way, over all threads.
    pub seconds: f64,
    /// What one run would take alone, with all of the work that the worlds shared here. Reports
    /// leave it out, so that `seconds` is all that differs between two runs of one command.
    #[serde(default, skip_serializing_if = "is_reported")]
    #[cfg_attr(feature = "ts", ts(skip))]
    pub seconds_per_run: f64,
    /// Whether its seeds were chosen once, for all worlds.
    #[serde(default)]
    pub is_fixed: bool,
}

/// The profit of `policy` less that of `against`, paired world by world.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(feature = "ts", ts(concrete(Who = ContestantId)))]
#[non_exhaustive]
pub struct Difference<Who = Policy> {
    /// The first of the pair.
    pub policy: Who,
    /// The second of the pair.
    pub against: Who,
    /// The mean difference.
    pub mean: f64,
    /// Of the mean. None after a single world.
    pub std_error: Option<f64>,
    /// The 95% interval of the mean. None after a single world.
    pub interval: Option<(f64, f64)>,
    /// Whether the interval leaves out zero. If not, these worlds cannot tell the two apart.
    pub significant: bool,
}

fn is_reported(_: &f64) -> bool {
    is_naming()
}

impl<Who: Clone> PolicyResult<Who> {
    /// This contestant's profit less the `other`'s, in the same worlds.
    pub fn less(&self, other: &Self) -> Difference<Who> {
        let gaps = self.profits.iter().zip(&other.profits).map(|(ours, theirs)| ours - theirs);
        let Mean { value: mean, std_error, interval } = Mean::of(gaps);
        let significant = interval.is_some_and(|(low, high)| low > ROUNDING || high < -ROUNDING);
        let (policy, against) = (self.policy.clone(), other.policy.clone());
        Difference { policy, against, mean, std_error, interval, significant }
    }
}

impl<Who: Clone> Comparison<Who> {
    pub(super) fn of(results: Vec<PolicyResult<Who>>, notices: Vec<String>) -> Self {
        let pairs = results.iter().enumerate().flat_map(|(place, first)| {
            results[place + 1..].iter().map(|second| first.less(second))
        });
        let (differences, worlds) = (pairs.collect(), results[0].profits.len() as u32);
        Self { worlds, results, differences, notices }
    }

    /// Whether every profit is simply the number of people reached, and should be called that.
    pub fn counts_people(&self) -> bool {
        let is_reach = |result: &PolicyResult<Who>| {
            (result.mean_profit - result.mean_activated).abs() < ROUNDING
        };
        self.results.iter().all(is_reach)
            && self.results.iter().any(|result| result.mean_seeds > 0.0)
    }
}

impl Comparison<ContestantId> {
    /// The same, where the contestants are these `policies`.
    pub(crate) fn among(self, policies: &[Policy]) -> Comparison {
        let retyped = |(result, &policy): (PolicyResult<_>, _)| PolicyResult {
            policy,
            mean_profit: result.mean_profit,
            std_error: result.std_error,
            interval: result.interval,
            profits: result.profits,
            mean_seeds: result.mean_seeds,
            mean_activated: result.mean_activated,
            samples: result.samples,
            seconds: result.seconds,
            seconds_per_run: result.seconds_per_run,
            is_fixed: result.is_fixed,
        };
        Comparison::of(self.results.into_iter().zip(policies).map(retyped).collect(), self.notices)
    }
}
