//! What the readers give back.

use crate::model::network::Network;
use serde::Serialize;

/// How many rows [`Understanding::rows`] holds at most.
pub(super) const PREVIEW_ROWS: usize = 6;

/// A graph, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The graph.
    pub network: Network,
    /// A sentence for each guess, merged repeat and dropped loop.
    pub notices: Vec<String>,
    /// What the file was taken to be.
    pub understood: Understanding,
}

/// What a file was taken to be. Columns are counted from 0.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Understanding {
    /// The kind of file.
    pub format: Format,
    /// Whether it was compressed.
    pub gzip: bool,
    /// Its text encoding.
    pub encoding: String,
    /// What parts an edge list's columns. A space stands for any run of spaces and tabs.
    pub separator: Option<char>,
    /// Whether an edge list has a row that names its columns.
    pub header: bool,
    /// Whether an edge list starts by counting its nodes and edges.
    pub count_line: bool,
    /// The name of each column or edge attribute, empty where it has none.
    pub columns: Vec<String>,
    /// The first few edges, as written.
    pub rows: Vec<Vec<String>>,
    /// The column where edges start.
    pub source: usize,
    /// The column where edges end.
    pub target: usize,
    /// The column that gave the probabilities.
    pub probability: Option<usize>,
    /// Whether the file says that it is directed, if it says.
    pub stated_directed: Option<bool>,
}

/// A kind of graph file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "FileFormat"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    /// One edge to a row.
    #[default]
    EdgeList,
    /// Matrix Market, in coordinate form.
    MatrixMarket,
    /// Pajek's `.net`.
    Pajek,
    /// Graph Modelling Language.
    Gml,
    /// GraphML.
    Graphml,
    /// Gephi's GEXF.
    Gexf,
    /// Node-link JSON.
    Json,
    /// This project's scenario file.
    Scenario,
}

/// What a table or list holds, in its order.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Listed<T> {
    /// The entries.
    pub items: Vec<T>,
    /// A sentence for each guess.
    pub notices: Vec<String>,
}
