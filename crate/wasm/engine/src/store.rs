//! The loaded network, and what has been worked out from it, so that no question repeats the work.

use seedwise::internal::activity::experiment::{Contest, Lineup};
use seedwise::internal::estimate::sampling::{Job, JobResult, Sampler, Workspace};
use seedwise::internal::model::graph::Graph;
use seedwise::internal::simulate::overview::FixedSet;
use seedwise::internal::simulate::problem::{prepare, with_setup};
use seedwise::{Accuracy, Error, Network, Problem, Result, Setup, Targets};
use std::sync::Arc;

/// The targets, their one fee, whether they are spreaders only, and the samples that pick them.
type TargetSettings = (Targets, Option<f64>, bool, Option<u64>);

/// The accuracy, the budget, and the most people to pay.
type FixedSetSettings = (Accuracy, Option<f64>, Option<u32>);

#[derive(Default)]
pub struct Store {
    network: Option<Arc<Network>>,
    /// With the settings that it was made from.
    graph: Option<(Setup, Arc<Graph>)>,
    /// For the jobs that another worker shares.
    workspace: Workspace,
    contest: Option<(Setup, Contest)>,
    problem: Option<(TargetSettings, Problem)>,
    pub fixed_set: Option<(FixedSetSettings, FixedSet)>,
}

/// All that a graph depends on, beside its network.
pub fn graph_settings(setup: &Setup) -> Setup {
    let mut settings = Setup::default();
    (settings.probability, settings.seed, settings.value) =
        (setup.probability, setup.seed, setup.value);
    (settings.strength, settings.model) = (setup.strength, setup.model);
    (settings.worth, settings.active) = (setup.worth.clone(), setup.active.clone());
    settings
}

impl Store {
    pub fn of(network: Arc<Network>) -> Self {
        Self { network: Some(network), ..Self::default() }
    }

    pub fn graph(&mut self, setup: &Setup) -> Result<Arc<Graph>> {
        let settings = graph_settings(setup);
        if let Some((_, graph)) = self.graph.as_ref().filter(|(key, _)| *key == settings) {
            return Ok(graph.clone());
        }
        let network = self.network.clone().ok_or(Error::Invalid("no graph is open".into()))?;
        *self = Self::of(network.clone());
        let graph = Arc::new(Graph::for_setup(network, setup)?);
        self.graph = Some((settings, graph.clone()));
        Ok(graph)
    }

    pub async fn problem(&mut self, setup: &Setup, sampler: Sampler<'_>) -> Result<Problem> {
        let graph = self.graph(setup)?;
        let is_picked = matches!(setup.targets, Targets::Lambda { .. });
        let key = (
            setup.targets.clone(),
            setup.fee,
            setup.spreaders_only,
            setup.accuracy.samples.filter(|_| is_picked),
        );
        if let Some((_, problem)) = self.problem.as_ref().filter(|(known, _)| *known == key) {
            return with_setup(problem, setup);
        }
        let problem = prepare(&graph, setup, sampler).await?;
        (self.problem, self.fixed_set) = (Some((key, problem.clone())), None);
        Ok(problem)
    }

    /// On the graph that was last asked for.
    pub fn draw(&mut self, job: &Job) -> Result<JobResult> {
        let (_, graph) = self.graph.as_ref().ok_or(Error::Invalid("no graph is open".into()))?;
        Ok(self.workspace.draw(graph, job))
    }

    pub async fn contest(
        &mut self,
        setup: &Setup,
        lineup: Lineup,
        sampler: Sampler<'_>,
    ) -> Result<&Contest> {
        let known = self
            .contest
            .take()
            .filter(|(known, contest)| known == setup && *contest.lineup() == lineup);
        let contest = match known {
            Some((_, contest)) => contest,
            None => Contest::join(&self.problem(setup, sampler).await?, lineup, sampler).await?,
        };
        Ok(&self.contest.insert((setup.clone(), contest)).1)
    }
}
