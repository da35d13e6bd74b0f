//! Several contestants on the same worlds.

use super::{Comparison, Contest, Mean, Players, PolicyResult, Score, play_in_order};
use crate::estimate::sampling::Sampler;
use crate::model::contestant::ContestantId;
use crate::model::error::{Result, require};
use crate::model::network::isolated;
use crate::simulate::contestants::check_contestant;
use crate::simulate::problem::Problem;
use crate::simulate::run::Effort;

const MOST_WORLDS: u32 = 1_000_000;
/// Every pair has a difference.
const MOST_CONTESTANTS: usize = 1_000;
/// Summing up takes time of its own, so a long comparison does it only this often.
const SECONDS_BETWEEN_UPDATES: f64 = 0.1;
/// With many contestants it does so more rarely still, and plays for this many times as long.
const PLAYING_PER_UPDATE: f64 = 20.0;

/// Plays the caller's function with this name on a problem, and gives its score in each world.
pub type PlayFunction<'a> = &'a mut dyn FnMut(&str, &Problem) -> Result<Vec<Score>>;

/// Who competes, and in how many worlds.
pub struct Field<'a> {
    pub contestants: &'a [ContestantId],
    pub worlds: u32,
    /// For each of the user's own contestants that is not one of the set-up's seed sets.
    pub functions: Option<PlayFunction<'a>>,
}

impl<'a> Field<'a> {
    /// Of policies and seed sets.
    pub fn new(contestants: &'a [ContestantId], worlds: u32) -> Self {
        Self { contestants, worlds, functions: None }
    }

    fn check(&self) -> Result<()> {
        require(!self.contestants.is_empty(), || "choose at least one policy to compare".into())?;
        require(self.contestants.len() <= MOST_CONTESTANTS, || {
            format!("at most {MOST_CONTESTANTS} can be compared at once")
        })?;
        require((1..=MOST_WORLDS).contains(&self.worlds), || {
            format!("the number of worlds must be between 1 and {MOST_WORLDS}")
        })?;
        for (place, one) in self.contestants.iter().enumerate() {
            require(!self.contestants[..place].contains(one), || {
                format!("{} is listed twice", isolated(one.name()))
            })?;
        }
        Ok(())
    }
}

/// One contestant's totals so far.
#[derive(Default)]
struct Totals {
    /// The work that served every world.
    shared: Effort,
    own: Effort,
    profits: Vec<f64>,
    seeds: u64,
    activated: u64,
}

impl Totals {
    fn add(&mut self, score: Score) {
        self.profits.push(score.profit);
        self.seeds += u64::from(score.seeds);
        self.activated += u64::from(score.activated);
        self.own.samples += score.samples;
        self.own.seconds += score.seconds;
    }

    fn result(&self, contestant: &ContestantId, problem: &Problem) -> PolicyResult<ContestantId> {
        let Mean { value, std_error, interval } = Mean::of(self.profits.iter().copied());
        let worlds = self.profits.len() as f64;
        PolicyResult {
            policy: contestant.clone(),
            mean_profit: value,
            std_error,
            interval,
            profits: self.profits.clone(),
            mean_seeds: self.seeds as f64 / worlds,
            mean_activated: self.activated as f64 / worlds,
            samples: self.shared.samples + self.own.samples,
            seconds: self.shared.seconds + self.own.seconds,
            seconds_per_run: self.shared.seconds + self.own.seconds / worlds,
            is_fixed: match contestant {
                ContestantId::Policy(policy) => policy.is_fixed(),
                ContestantId::Own(name) => {
                    problem.seed_set(name).is_ok_and(|set| set.rounds.is_none())
                }
            },
        }
    }
}

/// Plays world after world, and now and then shows `on_update` the comparison so far. If it is
/// stopped, the last update holds every world up to the first that was not finished.
pub async fn compare_field(
    problem: &Problem,
    field: &mut Field<'_>,
    sampler: Sampler<'_>,
    players: &dyn Players,
    on_update: &mut dyn FnMut(Comparison<ContestantId>),
) -> Result<Comparison<ContestantId>> {
    field.check()?;
    let (contestants, has_functions) = (field.contestants, field.functions.is_some());
    let is_function = |one: &ContestantId| {
        has_functions && one.policy().is_none() && problem.seed_set(one.name()).is_err()
    };
    let others: Vec<_> = contestants.iter().filter(|one| !is_function(one)).collect();
    others.iter().try_for_each(|one| check_contestant(problem, one))?;
    // Functions go first, so that a fault in one is not found after a long wait.
    let mut of_functions = Vec::new();
    for one in contestants {
        let play = field.functions.as_mut().filter(|_| is_function(one));
        of_functions.push(play.map(|play| play(one.name(), problem)).transpose()?);
    }
    let (contest, efforts) = Contest::new(problem, &others, sampler.part(0.0, 0.0)).await?;
    let mut totals: Vec<_> = contestants.iter().map(|_| Totals::default()).collect();
    let of_others = totals.iter_mut().zip(&of_functions).filter(|(_, own)| own.is_none());
    of_others.zip(efforts).for_each(|((totals, _), effort)| totals.shared = effort);

    let sum_up = |totals: &[Totals]| {
        let results =
            totals.iter().zip(contestants).map(|(totals, one)| totals.result(one, problem));
        Comparison::of(results.collect(), problem.notices(contestants))
    };
    let (mut next_update, mut played) = (sampler.now() + SECONDS_BETWEEN_UPDATES, 0);
    let on_played = &mut |scores: Vec<Score>| {
        let mut scores = scores.into_iter();
        for (totals, own) in totals.iter_mut().zip(&of_functions) {
            let score = own.as_ref().map_or_else(|| scores.next(), |own| own.get(played).copied());
            totals.add(score.expect("every contestant has played every world"));
        }
        played += 1;
        let started = sampler.now();
        if started >= next_update {
            on_update(sum_up(&totals));
            let now = sampler.now();
            next_update = now + SECONDS_BETWEEN_UPDATES.max(PLAYING_PER_UPDATE * (now - started));
        }
    };
    let ending = play_in_order(players, &contest, field.worlds, sampler, on_played).await;
    if ending.is_err() && played > 0 {
        on_update(sum_up(&totals));
    }
    ending.map(|()| sum_up(&totals))
}
