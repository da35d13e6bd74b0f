//! Several policies on the same worlds.

use super::Mean;
use crate::estimate::sampling::Sampler;
use crate::model::error::{Result, require};
use crate::model::setup::{Policy, Target};
use crate::policy::choose_fixed;
use crate::simulate::problem::Problem;
use crate::simulate::run::{Effort, Outcome, run_in, score};
use crate::simulate::world::World;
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
    /// The policy alone, summed in the same way.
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
    fixed_set: Option<Vec<Target>>,
    effort: Effort,
    profits: Vec<f64>,
    seeds: u64,
    activated: u64,
}

impl Entrant {
    fn new(policy: Policy) -> Self {
        let (effort, profits) = (Effort::default(), Vec::new());
        Self { policy, fixed_set: None, effort, profits, seeds: 0, activated: 0 }
    }

    async fn play(&mut self, problem: &Problem, number: u32, sampler: Sampler<'_>) -> Result<()> {
        let world = World::new(problem.setup.seed, number, &[]);
        if !self.policy.is_adaptive() && self.fixed_set.is_none() {
            let ignore = &mut |_| ();
            let choice = choose_fixed(problem, self.policy, sampler, ignore);
            self.fixed_set = Some(self.effort.measure(sampler, choice).await?);
        }
        sampler.report(0.0).await?;
        let Outcome { seeds, activated, profit, samples, seconds, .. } = match &self.fixed_set {
            Some(seeds) => score(problem, seeds, &world, &mut |_| ()),
            None => run_in(problem, self.policy, (number, &world), sampler, &mut |_| ()).await?,
        };
        self.profits.push(profit);
        self.seeds += seeds.len() as u64;
        self.activated += u64::from(activated);
        self.effort.samples += samples;
        self.effort.seconds += seconds;
        Ok(())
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

/// Plays world after world, and now and then shows `on_update` the comparison so far.
pub async fn compare(
    problem: &Problem,
    policies: &[Policy],
    worlds: u32,
    sampler: Sampler<'_>,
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
    let mut entrants: Vec<_> = policies.iter().copied().map(Entrant::new).collect();
    let mut updated = sampler.now();
    for world in 0..worlds {
        for (place, entrant) in entrants.iter_mut().enumerate() {
            let sampler = sampler.step(world as usize, worlds as usize).step(place, policies.len());
            entrant.play(problem, world, sampler).await?;
        }
        if sampler.now() - updated >= SECONDS_BETWEEN_UPDATES {
            on_update(sum_up(&entrants, world + 1));
            updated = sampler.now();
        }
    }
    Ok(sum_up(&entrants, worlds))
}
