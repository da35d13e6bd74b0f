//! The loaded network, and what has been worked out from it, so that no question repeats the work.

use seedwise::internal::estimate::sampling::Sampler;
use seedwise::internal::model::graph::Graph;
use seedwise::internal::model::trace::Step;
use seedwise::internal::simulate::overview::FixedSet;
use seedwise::internal::simulate::problem::{prepare, with_setup};
use seedwise::{Accuracy, Error, Network, Probability, Problem, Result, Setup, Targets};
use std::sync::Arc;

/// Two policies can play side by side.
const TRACES_KEPT: usize = 2;

#[derive(Default)]
pub struct Store {
    network: Option<Arc<Network>>,
    graph: Option<((Probability, u64), Arc<Graph>)>,
    problem: Option<((Targets, Option<u64>), Problem)>,
    pub fixed_set: Option<(Accuracy, FixedSet)>,
    traces: Vec<(Setup, Vec<Step>)>,
}

impl Store {
    pub fn of(network: Arc<Network>) -> Self {
        Self { network: Some(network), ..Self::default() }
    }

    pub fn graph(&mut self, rule: Probability, seed: u64) -> Result<Arc<Graph>> {
        if let Some((_, graph)) = self.graph.as_ref().filter(|(key, _)| *key == (rule, seed)) {
            return Ok(graph.clone());
        }
        let network = self.network.clone().ok_or(Error::Invalid("no graph is open".into()))?;
        *self = Self::of(network.clone());
        let graph = Arc::new(Graph::new(network, rule, seed)?);
        self.graph = Some(((rule, seed), graph.clone()));
        Ok(graph)
    }

    pub async fn problem(&mut self, setup: &Setup, sampler: Sampler<'_>) -> Result<Problem> {
        let graph = self.graph(setup.probability, setup.seed)?;
        let is_picked = matches!(setup.targets, Targets::Lambda { .. });
        let key = (setup.targets.clone(), setup.accuracy.samples.filter(|_| is_picked));
        if let Some((_, problem)) = self.problem.as_ref().filter(|(known, _)| *known == key) {
            return with_setup(problem, setup);
        }
        let problem = prepare(&graph, setup, sampler).await?;
        (self.problem, self.fixed_set) = (Some((key, problem.clone())), None);
        Ok(problem)
    }

    pub fn trace(&self, setup: &Setup) -> Option<&[Step]> {
        self.traces.iter().find(|(known, _)| known == setup).map(|(_, steps)| &steps[..])
    }

    pub fn keep_trace(&mut self, setup: &Setup, steps: Vec<Step>) {
        self.traces.insert(0, (setup.clone(), steps));
        self.traces.truncate(TRACES_KEPT);
    }
}
