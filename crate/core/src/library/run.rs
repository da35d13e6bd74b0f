//! One contestant in one world, step by step.

use super::contestant::{Contestant, play};
use super::scenario::Scenario;
use super::watch::sampling;
use crate::estimate::sampling::Phase;
use crate::files::write::report::RunReport;
use crate::files::write::{decisions_csv, graphml, trace_json};
use crate::model::contestant::ContestantId;
use crate::model::error::Result;
use crate::model::trace::Step;
use crate::simulate::contestants::run_notices;
use crate::simulate::problem::Problem;
use crate::simulate::run::{self, Outcome};
use serde::Serialize;

/// A finished run, with all that is needed to draw it or to show it again.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Run {
    /// Who played.
    pub contestant: ContestantId,
    /// How it ended.
    pub outcome: Outcome,
    /// Every decision, payment and wave of a cascade, as the page's player shows them.
    pub steps: Vec<Step>,
    /// What a reader of this result should know.
    pub notices: Vec<String>,
    /// Its set-up gives this run.
    problem: Problem,
}

/// Plays a policy, a seed set or a function in the world with this number.
///
/// # Errors
/// If a seed set or a function's move is not allowed, or the function fails; and as [`Problem::run`].
pub fn run<'a>(
    problem: &Problem,
    contestant: impl Into<Contestant<'a>>,
    world: u32,
) -> Result<Run> {
    let contestant = contestant.into();
    contestant.check_name()?;
    let Contestant { id, mut set, function } = contestant;
    let mut seconds = None;
    if let Some(mut function) = function {
        let mut trial = problem.trial_in(problem.world(world), world);
        seconds = Some(play((id.name(), &mut function), &mut trial, world, 0.0)?.seconds);
        set = Some(trial.record(id.name()));
    }
    let (mut problem, usual) = (problem.clone(), problem.policy());
    let setup = &mut problem.setup;
    if world != setup.world {
        (setup.world, setup.forced) = (world, Vec::new());
    }
    if let Some(set) = set {
        setup.seed_sets.retain(|other| other.name != set.name);
        setup.seed_sets.push(set);
    }
    setup.policy = id.policy().filter(|&policy| policy != usual).or(setup.policy);
    setup.seed_set = id.policy().is_none().then(|| id.name().into());

    let mut steps = Vec::new();
    let mut outcome = sampling(&problem.graph, Phase::Deciding, async |sampler| {
        run::run(&problem, &id, world, sampler, &mut |step| steps.push(step)).await
    })?;
    outcome.seconds = seconds.unwrap_or(outcome.seconds);
    Ok(Run { notices: run_notices(&problem, &outcome), contestant: id, outcome, steps, problem })
}

impl Run {
    /// What shows this run again, in the page or in a later call. A function is held as the rounds
    /// that it paid.
    pub fn scenario(&self, title: impl Into<String>) -> Scenario {
        Scenario::new(title, self.problem.graph.network().clone(), self.problem.setup.clone())
    }

    /// As `seedwise run --json` gives it.
    pub fn report(&self) -> impl Serialize {
        let Self { contestant: policy, outcome, notices, problem, .. } = self;
        let (world, targets) = (problem.setup.world, problem.targets());
        problem.named(RunReport { policy, world, targets, outcome, notices })
    }

    /// A row for each target that was decided on, with the rule and the estimates.
    pub fn decisions_csv(&self) -> String {
        decisions_csv(self.problem.network(), self.problem.targets(), &self.steps)
    }

    /// Every step, as a trace file.
    pub fn trace_json(&self) -> String {
        trace_json(self.problem.graph.network(), self.problem.targets(), &self.steps)
    }

    /// The graph with the run's outcome.
    pub fn graphml(&self) -> String {
        graphml(self.problem.network(), self.problem.targets(), &self.steps)
    }
}
