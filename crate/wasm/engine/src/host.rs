//! The core's host in a browser: this worker, and helpers that each hold a copy of the graph.

use crate::protocol::{News, to_json};
use crate::store::graph_settings;
use js_sys::{JsString, Promise, Uint8Array};
use seedwise::internal::estimate::sampling::{Host, Job, JobResult, Pending, Progress, Workspace};
use seedwise::internal::model::graph::Graph;
use seedwise::internal::model::trace::Step;
use seedwise::{Error, Result, Setup};
use serde::{Serialize, de::DeserializeOwned};
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;

const SECONDS_BETWEEN_REPORTS: f64 = 0.05;

#[wasm_bindgen]
extern "C" {
    /// `HostCalls` in `package/bindings/host.ts`.
    pub type HostCalls;
    #[wasm_bindgen(method)]
    pub fn helpers(this: &HostCalls) -> usize;
    #[wasm_bindgen(method)]
    fn share(this: &HostCalls, helper: usize, graph: &JsString, job: Vec<u8>) -> Promise;
    #[wasm_bindgen(method)]
    pub fn delegate(this: &HostCalls, helper: usize, question: &str) -> Promise;
    #[wasm_bindgen(method)]
    pub fn pause(this: &HostCalls) -> Promise;
    #[wasm_bindgen(method)]
    fn tell(this: &HostCalls, news: &str);
    #[wasm_bindgen(method, js_name = isCancelled)]
    fn is_cancelled(this: &HostCalls) -> Promise;
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn milliseconds() -> f64;
}

pub fn helper_failed<Cause>(_: Cause) -> Error {
    Error::Invalid("a helper worker failed".into())
}

pub fn encode(message: &impl Serialize) -> Result<Vec<u8>> {
    postcard::to_allocvec(message).map_err(helper_failed)
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(helper_failed)
}

pub struct BrowserHost {
    pub calls: HostCalls,
    /// Set while the helpers play worlds of their own, and so take no jobs.
    pub is_alone: Cell<bool>,
    workspace: RefCell<Workspace>,
    /// The part of the set-up from which a helper makes the same graph, as JSON.
    graph: JsString,
    reported_at: Cell<f64>,
    steps: RefCell<Vec<Step>>,
    steps_told: Cell<usize>,
}

impl BrowserHost {
    pub fn new(calls: HostCalls, setup: &Setup) -> Self {
        Self {
            calls,
            is_alone: Cell::new(false),
            workspace: RefCell::default(),
            graph: to_json(&graph_settings(setup)).into(),
            reported_at: Cell::new(milliseconds() / 1000.0),
            steps: RefCell::default(),
            steps_told: Cell::new(0),
        }
    }

    pub fn tell(&self, news: &News) {
        self.calls.tell(&to_json(news));
    }

    /// The page hears of it with the next report.
    pub fn add_step(&self, step: Step) {
        self.steps.borrow_mut().push(step);
    }

    pub fn take_steps(&self) -> Vec<Step> {
        self.tell_steps();
        self.steps.take()
    }

    fn tell_steps(&self) {
        let steps = self.steps.borrow();
        let fresh = &steps[self.steps_told.replace(steps.len())..];
        if !fresh.is_empty() {
            self.tell(&News::Run(fresh.to_vec()));
        }
    }
}

impl Host for BrowserHost {
    fn parts(&self) -> usize {
        if self.is_alone.get() { 1 } else { 1 + self.calls.helpers() }
    }

    fn least_shared_work(&self) -> f64 {
        // A helper takes some 0.3 ms to wake.
        2e4
    }

    fn draw<'a>(&'a self, graph: &'a Graph, jobs: &'a [Job]) -> Pending<'a, Vec<JobResult>> {
        Box::pin(async move {
            let mut shared = Vec::new();
            for (helper, job) in jobs[1..].iter().enumerate() {
                shared.push(JsFuture::from(self.calls.share(helper, &self.graph, encode(job)?)));
            }
            let mut results = vec![self.workspace.borrow_mut().draw(graph, &jobs[0])];
            for reply in shared {
                let bytes: Uint8Array = reply.await.map_err(helper_failed)?.unchecked_into();
                results.push(decode(&bytes.to_vec())?);
            }
            Ok(results)
        })
    }

    fn report(&self, progress: Progress) -> Pending<'_, ()> {
        Box::pin(async move {
            if self.now() - self.reported_at.get() < SECONDS_BETWEEN_REPORTS {
                return Ok(());
            }
            self.reported_at.set(self.now());
            self.tell_steps();
            self.tell(&News::Progress(progress));
            match JsFuture::from(self.calls.is_cancelled()).await {
                Ok(cancelled) if cancelled.is_falsy() => Ok(()),
                _ => Err(Error::Cancelled),
            }
        })
    }

    fn now(&self) -> f64 {
        milliseconds() / 1000.0
    }
}
