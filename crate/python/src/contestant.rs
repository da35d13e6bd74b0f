//! A policy's name, a list of seeds or a Python function, as the core's contestant.

use crate::state::lend;
use crate::work::Raised;
use crate::{from_json, nodes_of, refusal};
use pyo3::prelude::*;
use pyo3::types::PyString;
use seedwise::{Choice, Contestant, Policy, SeedSet, State};

pub enum Entry {
    Policy(Policy),
    Seeds(SeedSet),
    Function(String, Py<PyAny>),
}

/// A name, with None for a policy, the numbers of some seeds, a whole seed set as JSON, or a function.
pub type Given<'py> = (String, Bound<'py, PyAny>);

impl Entry {
    pub fn of((name, player): Given<'_>) -> PyResult<Self> {
        Ok(if player.is_none() {
            Self::Policy(name.parse().map_err(refusal)?)
        } else if player.is_callable() {
            Self::Function(name, player.unbind())
        } else if player.is_instance_of::<PyString>() {
            Self::Seeds(from_json(&player.to_string())?)
        } else {
            Self::Seeds(SeedSet::new(name, nodes_of(player.extract()?)))
        })
    }

    pub fn all(given: Vec<Given<'_>>) -> PyResult<Vec<Self>> {
        given.into_iter().map(Self::of).collect()
    }

    pub fn contestant<'a>(&'a self, raised: &'a Raised) -> Contestant<'a> {
        match self {
            Self::Policy(policy) => (*policy).into(),
            Self::Seeds(set) => set.clone().into(),
            Self::Function(name, function) => Contestant::function(name, move |state| {
                Python::attach(|py| choose(function.bind(py), state)).unwrap_or_else(|error| {
                    raised.replace(Some(error));
                    Err("it raised an exception".into())
                })
            }),
        }
    }
}

/// The function gives the numbers of those to pay, or the words for a move that names nobody known.
fn choose(function: &Bound<'_, PyAny>, state: &State) -> PyResult<Choice> {
    let answer = lend(state, |shown| function.call1((shown,)))?;
    Ok(match answer.is_instance_of::<PyString>() {
        true => Err(answer.to_string().into()),
        false => Ok(nodes_of(answer.extract()?)),
    })
}
