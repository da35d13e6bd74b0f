//! Comparisons and sweeps of any contestants.

use super::contestant::{Contestant, play};
use super::watch::sampling;
use crate::activity::experiment::{
    self, Axis, Comparison, Field, Score, Sweep, Threads, compare_field, usual_values,
};
use crate::estimate::sampling::Phase;
use crate::model::contestant::ContestantId;
use crate::model::error::{Result, require};
use crate::model::network::isolated;
use crate::simulate::problem::Problem;

/// Plays each contestant in the worlds `0..worlds`, and pairs their profits.
///
/// ```
/// use seedwise::{Contestant, Network, Policy, Problem, SeedSet, Setup, Targets};
///
/// let network = Network::from_arcs([("Ana", "Bo"), ("Bo", "Cy"), ("Cy", "Di")], false, None)?;
/// let mine = SeedSet::new("mine", vec![network.find("Bo").unwrap()]);
/// let mut setup = Setup::default();
/// (setup.targets, setup.at_most) = (Targets::Everyone {}, Some(1));
/// let problem = Problem::new(network, &setup)?;
///
/// let second = Contestant::function("second", |state| Ok(vec![state.open_targets()[1].node]));
/// let table = seedwise::compare(&problem, [mine.into(), second, Policy::Random.into()], 100)?;
/// assert_eq!(table.results[0].profits, table.results[1].profits);
/// # Ok::<(), seedwise::Error>(())
/// ```
///
/// # Errors
/// If there are no contestants or no worlds, or two share a name; and as [`run`](super::run()).
pub fn compare<'a>(
    problem: &Problem,
    contestants: impl IntoIterator<Item = Contestant<'a>>,
    worlds: u32,
) -> Result<Comparison<ContestantId>> {
    compare_with_updates(problem, contestants, worlds, |_| ())
}

/// As [`compare`], and now and then shows `on_update` the worlds so far. If the work is cancelled,
/// the last update holds all that were finished.
pub fn compare_with_updates<'a>(
    problem: &Problem,
    contestants: impl IntoIterator<Item = Contestant<'a>>,
    worlds: u32,
    mut on_update: impl FnMut(Comparison<ContestantId>),
) -> Result<Comparison<ContestantId>> {
    with_field(problem, contestants.into_iter().collect(), worlds, |problem, field| {
        sampling(&problem.graph, Phase::Comparing, async |sampler| {
            compare_field(problem, field, sampler, &Threads, &mut on_update).await
        })
    })
}

/// Repeats a comparison at each of the `values` of one setting, or with none at
/// [the usual ones](Problem::usual_values).
///
/// # Errors
/// If a value is out of range, or the set-up's targets do not have that setting; and as [`compare`].
pub fn sweep<'a>(
    problem: &Problem,
    axis: Axis,
    values: &[f64],
    contestants: impl IntoIterator<Item = Contestant<'a>>,
    worlds: u32,
) -> Result<Sweep> {
    sweep_with_updates(problem, axis, values, contestants, worlds, |_| ())
}

/// As [`sweep`], and shows `on_update` the points so far after each. If the work is cancelled, the
/// last update also holds the finished worlds of the point at hand.
pub fn sweep_with_updates<'a>(
    problem: &Problem,
    axis: Axis,
    values: &[f64],
    contestants: impl IntoIterator<Item = Contestant<'a>>,
    worlds: u32,
    mut on_update: impl FnMut(&Sweep),
) -> Result<Sweep> {
    with_field(problem, contestants.into_iter().collect(), worlds, |problem, field| {
        let values = if values.is_empty() { &problem.usual_values(axis)? } else { values };
        sampling(&problem.graph, Phase::Comparing, async |sampler| {
            experiment::sweep(problem, (axis, values), field, sampler, &Threads, &mut on_update)
                .await
        })
    })
}

/// Gives `work` a problem that holds the contestants' seed sets, and a field that plays their functions.
fn with_field<T>(
    problem: &Problem,
    mut contestants: Vec<Contestant>,
    worlds: u32,
    work: impl FnOnce(&Problem, &mut Field) -> Result<T>,
) -> Result<T> {
    let (mut names, mut sets) = (std::collections::HashSet::new(), Vec::new());
    for contestant in &contestants {
        contestant.check_name()?;
        let name = contestant.id.name();
        require(names.insert(name), || format!("{} is listed twice", isolated(name)))?;
        match contestant {
            Contestant { set: Some(set), .. } => sets.push(set.clone()),
            Contestant { id: ContestantId::Own(_), function: None, .. } => {
                sets.push(problem.seed_set(name)?.clone());
            }
            _ => {}
        }
    }
    let mut problem = problem.clone();
    problem.setup.seed_sets = sets;
    let ids: Vec<_> = contestants.iter().map(|contestant| contestant.id.clone()).collect();
    let functions = &mut |name: &str, problem: &Problem| {
        let named = contestants.iter_mut().find(|contestant| contestant.id.name() == name);
        let function = named.and_then(|contestant| contestant.function.as_mut());
        let function = function.expect("a contestant that is no policy and no set is a function");
        let score = |world| {
            let fraction = f64::from(world) / f64::from(worlds);
            play((name, function), &mut problem.trial(world), world, fraction).map(Score::from)
        };
        (0..worlds).map(score).collect()
    };
    work(&problem, &mut Field { contestants: &ids, worlds, functions: Some(functions) })
}

impl Problem {
    /// The same problem without the limit that a sweep over `axis` sets, if it sets one. A seed set
    /// that passes its [`Self::check`] is within the limits at every point.
    pub fn without_limit(&self, axis: Axis) -> Self {
        let mut problem = self.clone();
        problem.setup.at_most.take_if(|_| axis == Axis::AtMost);
        problem.setup.budget.take_if(|_| axis == Axis::Budget);
        problem
    }

    /// The values that a sweep takes where none are given: the paper's, round counts up to the
    /// set-up's, or round budgets up to what a plan would spend with three times the set-up's.
    ///
    /// # Errors
    /// Over budgets, if no plan would spend anything.
    pub fn usual_values(&self, axis: Axis) -> Result<Vec<f64>> {
        sampling(&self.graph, Phase::Estimating, async |sampler| {
            usual_values(self, axis, sampler).await
        })
    }
}
