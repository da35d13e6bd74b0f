//! Several policies on the same worlds.

use super::{Contest, Mean, Players, Score, play_in_order};
use crate::estimate::sampling::Sampler;
use crate::model::error::{Result, require};
use crate::model::setup::Policy;
use crate::simulate::problem::Problem;
use crate::simulate::run::Effort;
use serde::{Deserialize, Serialize};

const MOST_WORLDS: u32 = 1_000_000;
/// Summing up takes time of its own, so a long comparison does it only this often.
const SECONDS_BETWEEN_UPDATES: f64 = 0.1;

/// How some policies did on the same worlds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Comparison {
    /// The worlds played, numbered from 0.
    pub worlds: u32,
    /// One for each policy, in the order given.
    pub results: Vec<PolicyResult>,
    /// Each policy against each later one.
    pub differences: Vec<Difference>,
}

/// One policy over all worlds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct PolicyResult {
    /// Which.
    pub policy: Policy,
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
}

/// The profit of `policy` less that of `against`, paired world by world.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Difference {
    /// The first of the pair.
    pub policy: Policy,
    /// The second of the pair.
    pub against: Policy,
    /// The mean difference.
    pub mean: f64,
    /// Of the mean. None after a single world.
    pub std_error: Option<f64>,
    /// The 95% interval of the mean. None after a single world.
    pub interval: Option<(f64, f64)>,
    /// Whether the interval leaves out zero. If not, these worlds cannot tell the two apart.
    pub significant: bool,
}

struct Entrant {
    policy: Policy,
    effort: Effort,
    profits: Vec<f64>,
    seeds: u64,
    activated: u64,
}

impl Entrant {
    fn new((&policy, effort): (&Policy, Effort)) -> Self {
        Self { policy, effort, profits: Vec::new(), seeds: 0, activated: 0 }
    }

    fn add(&mut self, score: Score) {
        self.profits.push(score.profit);
        self.seeds += u64::from(score.seeds);
        self.activated += u64::from(score.activated);
        self.effort.samples += score.samples;
        self.effort.seconds += score.seconds;
    }

    fn result(&self) -> PolicyResult {
        let Mean { value, std_error, interval } = Mean::of(self.profits.iter().copied());
        let worlds = self.profits.len() as f64;
        PolicyResult {
            policy: self.policy,
            mean_profit: value,
            std_error,
            interval,
            profits: self.profits.clone(),
            mean_seeds: self.seeds as f64 / worlds,
            mean_activated: self.activated as f64 / worlds,
            samples: self.effort.samples,
            seconds: self.effort.seconds,
        }
    }

    fn against(&self, other: &Self) -> Difference {
        let gaps = self.profits.iter().zip(&other.profits).map(|(ours, theirs)| ours - theirs);
        let Mean { value: mean, std_error, interval } = Mean::of(gaps);
        // Equal sets paid in another order differ by rounding alone.
        let significant = interval.is_some_and(|(low, high)| low > 1e-9 || high < -1e-9);
        Difference {
            policy: self.policy,
            against: other.policy,
            mean,
            std_error,
            interval,
            significant,
        }
    }
}

fn sum_up(entrants: &[Entrant], worlds: u32) -> Comparison {
    let pairs = entrants.iter().enumerate().flat_map(|(place, first)| {
        entrants[place + 1..].iter().map(|second| first.against(second))
    });
    let results = entrants.iter().map(Entrant::result).collect();
    Comparison { worlds, results, differences: pairs.collect() }
}

/// Plays world after world, and now and then shows `on_update` the comparison so far. If it is
/// stopped, the last update holds every world up to the first that was not finished.
pub async fn compare(
    problem: &Problem,
    policies: &[Policy],
    worlds: u32,
    sampler: Sampler<'_>,
    players: &dyn Players,
    on_update: &mut dyn FnMut(Comparison),
) -> Result<Comparison> {
    require(!policies.is_empty(), || "choose at least one policy to compare".into())?;
    require((1..=MOST_WORLDS).contains(&worlds), || {
        format!("the number of worlds must be between 1 and {MOST_WORLDS}")
    })?;
    for (place, policy) in policies.iter().enumerate() {
        require(!policies[..place].contains(policy), || {
            format!("{} is listed twice", policy.name())
        })?;
    }
    let (contest, efforts) = Contest::new(problem, policies, sampler.part(0.0, 0.0)).await?;
    let mut entrants: Vec<_> = policies.iter().zip(efforts).map(Entrant::new).collect();
    let (mut updated, mut played) = (sampler.now(), 0);
    let on_played = &mut |scores: Vec<Score>| {
        entrants.iter_mut().zip(scores).for_each(|(entrant, score)| entrant.add(score));
        played += 1;
        if sampler.now() - updated >= SECONDS_BETWEEN_UPDATES {
            on_update(sum_up(&entrants, played));
            updated = sampler.now();
        }
    };
    let ending = play_in_order(players, &contest, worlds, sampler, on_played).await;
    if ending.is_err() && played > 0 {
        on_update(sum_up(&entrants, played));
    }
    ending.map(|()| sum_up(&entrants, worlds))
}
