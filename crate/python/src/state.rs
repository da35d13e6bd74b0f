//! What a Python function is shown of a run.

use crate::work::watched;
use crate::{nodes_of, refusal};
use pyo3::prelude::*;
use pyo3::types::PyList;
use scoped_tls_hkt::scoped_thread_local;
use seedwise::{Node, Target};
use std::sync::atomic::{AtomicU64, Ordering};

// The core only lends its state, and Python may keep an object for ever. So the object holds a
// ticket, which is good while the function that was given it runs.
scoped_thread_local!(static LENT: for<'a> (u64, &'a seedwise::State<'a>));

#[pyclass(frozen, module = "seedwise._native")]
pub struct State {
    ticket: u64,
    open: Vec<Target>,
    active: Vec<Node>,
    #[pyo3(get)]
    budget_left: Option<f64>,
    #[pyo3(get)]
    payments_left: Option<u32>,
    #[pyo3(get)]
    rounds_left: Option<u32>,
}

/// Lets `borrower` show `state` to Python.
pub fn lend<T>(state: &seedwise::State, borrower: impl FnOnce(State) -> T) -> T {
    static TICKETS: AtomicU64 = AtomicU64::new(0);
    let ticket = TICKETS.fetch_add(1, Ordering::Relaxed);
    let shown = State {
        ticket,
        open: state.open_targets(),
        active: state.active().to_vec(),
        budget_left: state.budget_left(),
        payments_left: state.payments_left(),
        rounds_left: state.rounds_left(),
    };
    LENT.set((ticket, state), || borrower(shown))
}

impl State {
    fn ask<T>(&self, question: impl FnOnce(&seedwise::State) -> T) -> seedwise::Result<T> {
        let answer = || LENT.with(|(lent, state)| (lent == self.ticket).then(|| question(state)));
        LENT.is_set().then(answer).flatten().ok_or_else(|| {
            seedwise::Error::Invalid(
                "a state gives probabilities and expected reach only inside the call that it was \
                 given to, and on that call's thread"
                    .into(),
            )
        })
    }
}

#[pymethods]
impl State {
    /// `nodes` holds the user's object for each number.
    fn open<'py>(&self, nodes: &Bound<'py, PyList>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        self.open.iter().map(|target| nodes.get_item(target.node.index())).collect()
    }

    fn costs(&self) -> Vec<f64> {
        self.open.iter().map(|target| target.cost).collect()
    }

    fn active<'py>(&self, nodes: &Bound<'py, PyList>) -> PyResult<Vec<Bound<'py, PyAny>>> {
        self.active.iter().map(|node| nodes.get_item(node.index())).collect()
    }

    fn probability(&self, tail: u32, head: u32) -> PyResult<Option<f64>> {
        self.ask(|state| state.probability(Node(tail), Node(head))).map_err(refusal)
    }

    fn expected_reach(&self, py: Python<'_>, nodes: Vec<u32>) -> PyResult<f64> {
        watched(py, None, |_| self.ask(|state| state.expected_reach(&nodes_of(nodes)))?)
    }
}
