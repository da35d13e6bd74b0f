//! The engine as a WebAssembly module. Questions and answers cross as JSON, networks as typed
//! arrays, and jobs for helper workers as bytes.

#![cfg_attr(feature = "opening", allow(dead_code, unused_imports, unused_mut, unused_variables))]

mod answer;
mod findings;
mod host;
mod library;
mod players;
pub mod protocol;
mod store;
mod teach;

use host::{BrowserHost, HostCalls};
use protocol::from_json;
use seedwise::internal::model::graph::Graph;
use seedwise::internal::model::network::NetworkColumns;
use seedwise::{Node, Setup};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use store::Store;
use wasm_bindgen::prelude::*;

/// Holds one network at a time, and takes one question at a time.
#[wasm_bindgen]
#[derive(Default)]
pub struct Engine {
    store: Rc<RefCell<Store>>,
}

#[wasm_bindgen]
impl Engine {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    pub fn load(
        &self,
        labels: Vec<String>,
        directed: bool,
        tails: Vec<u32>,
        heads: Vec<u32>,
        probabilities: Option<Vec<f64>>,
        weights: Option<Vec<f64>>,
    ) -> Result<(), JsError> {
        self.store.take();
        let network = NetworkColumns { labels, directed, tails, heads, probabilities, weights }
            .into_network()?;
        self.store.replace(Store::of(Arc::new(network)));
        Ok(())
    }

    /// Takes a `Question` and resolves to an `Answer`, both as JSON.
    pub fn ask(&self, question: String, calls: HostCalls) -> js_sys::Promise {
        let shared_store = self.store.clone();
        wasm_bindgen_futures::future_to_promise(async move {
            let question: protocol::Question = from_json(&question)?;
            let host = BrowserHost::new(calls, &question.setup);
            let mut store = shared_store.take();
            let answer = answer::answer(question, &mut store, &host).await;
            shared_store.replace(store);
            Ok(protocol::to_json(&answer.map_err(JsError::from)?).into())
        })
    }

    /// Draws a job that another worker's engine has shared. A set-up comes, as JSON, when the
    /// graph may have changed.
    pub fn draw(&self, setup: Option<String>, job: &[u8]) -> Result<Vec<u8>, JsError> {
        let mut store = self.store.borrow_mut();
        if let Some(setup) = setup {
            store.graph(&from_json(&setup)?)?;
        }
        Ok(host::encode(&store.draw(&host::decode(job)?)?)?)
    }

    /// The probability of each of the given arcs at a strength of 1, under a set-up that comes as JSON.
    pub fn probabilities(
        &self,
        setup: &str,
        tails: &[u32],
        heads: &[u32],
    ) -> Result<Vec<f64>, JsError> {
        let setup: Setup = from_json(setup)?;
        let mut graph = self.store.borrow_mut().graph(&setup)?;
        // The editor keeps these numbers, so the arcs of those on board must show their own.
        if !setup.active.is_empty() {
            graph = Graph::new(graph.network().clone(), setup.probability, setup.seed)?.into();
        }
        let of_arc =
            |(&tail, &head)| graph.given_probability(Node(tail), Node(head)).unwrap_or(0.0);
        Ok(tails.iter().zip(heads).map(of_arc).collect())
    }
}

#[wasm_bindgen(start)]
fn start_engine() {
    seedwise_panic::log_panics();
}
