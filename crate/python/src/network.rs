//! A network, from memory or from a file.

use crate::work::unwatched;
use crate::{from_json, nodes_of, refusal, to_json};
use pyo3::prelude::*;
use seedwise::read::{self, Options, Understanding};
use seedwise::{Node, Scenario, SeedSet, Setup};
use serde_json::json;
use std::iter::zip;
use std::sync::Arc;

/// Each target's node and cost.
type Fees = Vec<(u32, f64)>;

#[pyclass(frozen, module = "seedwise._native")]
pub struct Network(pub Arc<seedwise::Network>);

#[pymethods]
impl Network {
    #[new]
    fn new(
        py: Python<'_>,
        labels: Vec<String>,
        ends: (Vec<u32>, Vec<u32>),
        directed: bool,
        probabilities: Option<Vec<f64>>,
        weights: Option<Vec<f64>>,
    ) -> PyResult<Self> {
        let edges = zip(nodes_of(ends.0), nodes_of(ends.1));
        let network = py.detach(|| {
            seedwise::Network::from_nodes(labels, edges, directed, probabilities, weights)
        });
        Ok(Self(network.map_err(refusal)?.into()))
    }

    /// With [`Self::save`], for pickling.
    #[staticmethod]
    fn open(scenario: &str) -> PyResult<Self> {
        Ok(Self(Scenario::open(scenario).map_err(refusal)?.network))
    }

    fn save(&self) -> PyResult<String> {
        Scenario::new("", self.0.clone(), Setup::default()).save().map_err(refusal)
    }

    fn labels(&self) -> Vec<&str> {
        self.0.nodes().map(|node| self.0.label(node)).collect()
    }

    fn is_directed(&self) -> bool {
        self.0.is_directed()
    }

    fn arc_count(&self) -> usize {
        self.0.arc_count()
    }

    fn arcs(&self) -> Vec<(u32, u32)> {
        self.0.arcs().map(|(tail, head)| (tail.0, head.0)).collect()
    }

    fn has_weights(&self) -> bool {
        self.0.weights().is_some()
    }

    fn weights(&self) -> Option<Vec<f64>> {
        self.0.weights().map(Vec::from)
    }

    fn stated_probabilities(&self) -> Option<Vec<f64>> {
        self.0.stated_probabilities().map(Vec::from)
    }

    fn probabilities(&self, setup: &str) -> PyResult<Vec<f64>> {
        self.0.probabilities(&from_json(setup)?).map_err(refusal)
    }

    /// From a table of names and fees. A plain list of names will do where everyone has one fee.
    fn read_targets(&self, contents: &[u8], has_one_fee: bool) -> PyResult<(Fees, Vec<String>)> {
        let read = if has_one_fee { read::targets_at_one_fee } else { read::targets };
        let listed = read(contents, &self.0).map_err(refusal)?;
        let targets = listed.items.iter().map(|target| (target.node.0, target.cost));
        Ok((targets.collect(), listed.notices))
    }

    /// From a list of names.
    fn read_nodes(&self, contents: &[u8]) -> PyResult<(Vec<u32>, Vec<String>)> {
        let listed = SeedSet::read(contents, &self.0).map_err(refusal)?;
        Ok((listed.items.iter().map(|&Node(number)| number).collect(), listed.notices))
    }
}

/// Gives the network, unless it is refused, and as JSON all else that was found.
#[pyfunction]
pub fn read_file(
    py: Python<'_>,
    name: String,
    contents: &[u8],
    options: &str,
    people: Option<&[u8]>,
) -> PyResult<(Option<Network>, String)> {
    let options: Options = from_json(options)?;
    let (contents, people) = (contents.to_vec(), people.map(Vec::from));
    unwatched(py, move || {
        let mut understood = Understanding::default();
        match open(&name, contents, &options, people, &mut understood) {
            Ok((network, found)) => (Some(network), found),
            Err(error) => {
                let (refusal, alternatives) = (error.to_string(), understood.alternatives);
                (None, to_json(json!({ "refusal": refusal, "alternatives": alternatives })))
            }
        }
    })
}

fn open(
    name: &str,
    contents: Vec<u8>,
    options: &Options,
    people: Option<Vec<u8>>,
    understood: &mut Understanding,
) -> seedwise::Result<(Network, String)> {
    let (mut reading, scenario) = seedwise::open(name, contents, options, understood)?;
    if let Some(people) = people {
        let refused = |error| seedwise::Error::Invalid(format!("its table of people: {error}"));
        reading = read::with_people(reading, &people).map_err(refused)?;
    }
    let mut setup = scenario.as_ref().map_or_else(Setup::default, |one| one.setup.clone());
    reading.people.apply_to(&mut setup);
    let found = json!({
        "title": scenario.as_ref().map_or(name, |one| &one.title),
        "layout": scenario.as_ref().and_then(|one| one.layout.as_ref()),
        "has_targets": scenario.is_some() || reading.people.targets.is_some(),
        "setup": setup,
        "notices": reading.notices,
        "doubts": reading.doubts,
    });
    Ok((Network(reading.network.into()), to_json(found)))
}
