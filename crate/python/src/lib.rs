//! `seedwise._native`: the stable Rust interface, for the Python package in `python/seedwise`.
//!
//! Nodes go in as numbers and settings as JSON. Results come out as the command line's JSON.
//! `python/seedwise/_native.pyi` has the types.

mod contestant;
mod network;
mod problem;
mod state;
mod work;

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use seedwise::Node;
use serde::Serialize;
use serde::de::DeserializeOwned;

fn refusal(cause: impl ToString) -> PyErr {
    PyValueError::new_err(cause.to_string())
}

fn from_json<Value: DeserializeOwned>(text: &str) -> PyResult<Value> {
    serde_json::from_str(text).map_err(refusal)
}

fn to_json(value: impl Serialize) -> String {
    serde_json::to_string(&value).expect("a result holds no map with keys other than text")
}

fn nodes_of(numbers: Vec<u32>) -> Vec<Node> {
    numbers.into_iter().map(Node).collect()
}

#[pymodule]
mod _native {
    use super::*;

    #[pymodule_export]
    use super::{
        network::{Network, read_file},
        problem::{Problem, Run},
        state::State,
    };

    #[pymodule_export]
    const VERSION: &str = env!("CARGO_PKG_VERSION");

    #[pymodule_export]
    const PLAN_WORLDS: u32 = seedwise::plan::USUAL_WORLDS;

    /// What results call the policy that also goes by `name`.
    #[pyfunction]
    fn policy_name(name: &str) -> PyResult<&'static str> {
        name.parse().map(seedwise::Policy::name).map_err(refusal)
    }

    /// What a set-up calls the model that also goes by `name`, as JSON.
    #[pyfunction]
    fn model(name: &str) -> PyResult<String> {
        name.parse::<seedwise::Model>().map(to_json).map_err(refusal)
    }

    #[pyfunction]
    fn paper_values(axis: &str) -> PyResult<Vec<f64>> {
        Ok(from_json::<seedwise::Axis>(axis)?.paper_values().to_vec())
    }

    #[pyfunction]
    fn default_setup() -> String {
        to_json(seedwise::Setup::default())
    }
}
