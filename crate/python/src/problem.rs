//! The calls on a problem, and a finished run.

use crate::contestant::{Entry, Given};
use crate::network::Network;
use crate::work::{unwatched, watched};
use crate::{from_json, nodes_of, refusal, to_json};
use pyo3::prelude::*;
use seedwise::{Axis, ContestantId, Method, Policy, SeedSet, Setup};
use serde_json::json;

type Listener = Option<Py<PyAny>>;

#[pyclass(frozen, module = "seedwise._native")]
pub struct Problem(seedwise::Problem);

#[pymethods]
impl Problem {
    /// `admitted` holds seed sets that came with no word on targets.
    #[new]
    fn new(
        py: Python<'_>,
        network: &Network,
        setup: &str,
        admitted: Option<Vec<Vec<u32>>>,
        listener: Listener,
    ) -> PyResult<Self> {
        let mut setup: Setup = from_json(setup)?;
        if let Some(sets) = admitted {
            let set = |seeds| SeedSet::new("", nodes_of(seeds));
            setup.admit(&sets.into_iter().map(set).collect::<Vec<_>>());
        }
        watched(py, listener, |_| seedwise::Problem::new(network.0.clone(), &setup)).map(Self)
    }

    fn targets(&self) -> Vec<u32> {
        self.0.targets().iter().map(|target| target.node.0).collect()
    }

    fn counts_people(&self) -> bool {
        self.0.counts_people()
    }

    fn cautions(&self, py: Python<'_>, listener: Listener) -> PyResult<Vec<String>> {
        watched(py, listener, |_| self.0.cautions())
    }

    /// Those that suit a comparison, or each point of a sweep over `axis`.
    fn usual_policies(&self, axis: Option<&str>) -> PyResult<Vec<&'static str>> {
        let policies = match axis {
            Some(axis) => from_json::<Axis>(axis)?.usual_policies(self.0.setup()),
            None => self.0.setup().usual_policies(),
        };
        Ok(policies.into_iter().map(Policy::name).collect())
    }

    fn spread(
        &self,
        py: Python<'_>,
        seeds: Vec<u32>,
        samples: u64,
        is_reverse: bool,
        listener: Listener,
    ) -> PyResult<String> {
        let method = if is_reverse { Method::Reverse } else { Method::Forward };
        watched(py, listener, |_| self.0.spread(&nodes_of(seeds), samples, method).map(to_json))
    }

    fn select(&self, py: Python<'_>, listener: Listener) -> PyResult<Vec<u32>> {
        Ok(watched(py, listener, |_| self.0.select())?.iter().map(|node| node.0).collect())
    }

    fn plan(&self, py: Python<'_>, worlds: u32, listener: Listener) -> PyResult<String> {
        watched(py, listener, |_| Ok(to_json(self.0.plan(worlds)?.report(&self.0))))
    }

    fn exact(&self, py: Python<'_>) -> PyResult<String> {
        let problem = self.0.clone();
        let solve = move || problem.exact().map(|analysis| to_json(analysis.report(&problem)));
        unwatched(py, solve)?.map_err(refusal)
    }

    fn run(
        &self,
        py: Python<'_>,
        contestant: Option<Given<'_>>,
        listener: Listener,
    ) -> PyResult<Run> {
        let (entry, problem) = (contestant.map(Entry::of).transpose()?, &self.0);
        watched(py, listener, |raised| {
            let given = entry.as_ref().map(|entry| entry.contestant(raised));
            let contestant = given.unwrap_or_else(|| problem.contestant().into());
            let run = seedwise::run(problem, contestant, problem.setup().world)?;
            let mut report = json!(run.report());
            report["steps"] = json!(problem.named(&run.steps));
            Ok(Run { report: to_json(report), scenario: run.scenario("") })
        })
    }

    fn compare(
        &self,
        py: Python<'_>,
        contestants: Vec<Given<'_>>,
        worlds: u32,
        listener: Listener,
    ) -> PyResult<String> {
        let entries = Entry::all(contestants)?;
        watched(py, listener, |raised| {
            let contestants = entries.iter().map(|entry| entry.contestant(raised));
            Ok(to_json(seedwise::compare(&self.0, contestants, worlds)?.report(&self.0)))
        })
    }

    fn sweep(
        &self,
        py: Python<'_>,
        axis: &str,
        values: Vec<f64>,
        contestants: Vec<Given<'_>>,
        worlds: u32,
        listener: Listener,
    ) -> PyResult<String> {
        let (axis, entries): (Axis, _) = (from_json(axis)?, Entry::all(contestants)?);
        watched(py, listener, |raised| {
            let contestants = entries.iter().map(|entry| entry.contestant(raised));
            let sweep = seedwise::sweep(&self.0, axis, &values, contestants, worlds)?;
            let mut report = json!(self.0.named(&sweep));
            for (place, point) in sweep.points.iter().enumerate() {
                let ranking = self.0.named(point.comparison.ranking());
                report["points"][place]["comparison"]["ranking"] = json!(ranking);
            }
            Ok(to_json(report))
        })
    }
}

#[pyclass(frozen, module = "seedwise._native")]
pub struct Run {
    #[pyo3(get)]
    report: String,
    scenario: seedwise::Scenario,
}

#[pymethods]
impl Run {
    /// For unpickling.
    #[new]
    fn new(report: String, scenario: &str) -> PyResult<Self> {
        Ok(Self { report, scenario: seedwise::Scenario::open(scenario).map_err(refusal)? })
    }

    fn __getnewargs__(&self) -> PyResult<(&str, String)> {
        Ok((&self.report, self.scenario.save().map_err(refusal)?))
    }

    /// The text of a scenario file. `beside` is a policy that plays in the same world.
    fn scenario(
        &self,
        title: String,
        layout: Option<Vec<f32>>,
        beside: Option<&str>,
    ) -> PyResult<String> {
        let mut scenario = self.scenario.clone();
        let rival = beside.map(str::parse).transpose().map_err(refusal)?;
        (scenario.title, scenario.layout) = (title, layout);
        scenario.rival = rival.map(ContestantId::Policy);
        scenario.save().map_err(refusal)
    }
}
