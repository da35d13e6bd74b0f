//! Readers and writers as a WebAssembly module of their own, which the page loads only when it
//! needs them. Requests and answers cross as JSON, and networks as typed arrays.

mod answer;
pub mod protocol;

use seedwise::internal::files::store::is_from_newer_release;
use seedwise::internal::model::network::NetworkColumns;
use wasm_bindgen::prelude::*;

/// A network on its way in or out.
#[wasm_bindgen(getter_with_clone)]
pub struct Columns {
    pub labels: Vec<String>,
    pub directed: bool,
    pub tails: Vec<u32>,
    pub heads: Vec<u32>,
    pub probabilities: Option<Vec<f64>>,
    pub weights: Option<Vec<f64>>,
}

/// Serves one request.
#[wasm_bindgen]
#[derive(Default)]
pub struct FileService {
    network: Option<NetworkColumns>,
    files: Vec<(String, Vec<u8>)>,
    /// Whether the request was refused because its file or link comes from a newer release.
    pub met_newer_release: bool,
}

#[wasm_bindgen]
impl FileService {
    #[wasm_bindgen(constructor)]
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the network that the request is about.
    pub fn load(
        &mut self,
        labels: Vec<String>,
        directed: bool,
        tails: Vec<u32>,
        heads: Vec<u32>,
        probabilities: Option<Vec<f64>>,
        weights: Option<Vec<f64>>,
    ) {
        self.network =
            Some(NetworkColumns { labels, directed, tails, heads, probabilities, weights });
    }

    /// Adds a file that the request reads. Only a graph and seed sets may come in several.
    pub fn attach(&mut self, name: String, bytes: Vec<u8>) {
        self.files.push((name, bytes));
    }

    /// Takes a `Request`, and gives an `Answer`.
    pub fn ask(&mut self, request: &str) -> Result<String, JsError> {
        let files = std::mem::take(&mut self.files);
        let answer = answer::answer(serde_json::from_str(request)?, files, &mut self.network);
        self.met_newer_release = answer.as_ref().is_err_and(is_from_newer_release);
        Ok(serde_json::to_string(&answer?)?)
    }

    /// The network that the request opened.
    pub fn opened(&mut self) -> Option<Columns> {
        let NetworkColumns { labels, directed, tails, heads, probabilities, weights } =
            self.network.take()?;
        Some(Columns { labels, directed, tails, heads, probabilities, weights })
    }
}

#[wasm_bindgen(start)]
fn start_files() {
    seedwise_panic::log_panics();
}
