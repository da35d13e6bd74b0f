//! What the readers give back.

use super::options::Options;
use super::people::People;
use super::wording::listed;
use crate::model::error::{Result, require};
use crate::model::network::Network;
use serde::{Deserialize, Serialize};

/// How many rows [`Understanding::rows`] holds at most.
pub(super) const PREVIEW_ROWS: usize = 6;

/// A graph, and how it was read.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reading {
    /// The graph.
    pub network: Network,
    /// What a table of people said of them, if the graph came with one.
    pub people: People,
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
    /// Whether it holds a graph at all.
    pub kind: FileKind,
    /// The kind of graph file.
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
    /// How a table is laid out.
    pub layout: Layout,
    /// Every column where edges end. The first is `target`.
    pub targets: Vec<usize>,
    /// What parts several names in one cell.
    pub mark: Option<char>,
    /// The column that gave the weights.
    pub weight: Option<usize>,
    /// Whether arcs run from the targets to the source.
    pub reversed: bool,
    /// The names of a source and its target, from the first edge that is no loop.
    pub example: Option<(String, String)>,
    /// The sheets of a workbook, or the files that came together.
    pub sheets: Vec<String>,
    /// The one of `sheets` that gave the edges.
    pub sheet: Option<String>,
    /// What the reading rests on.
    pub certainty: Certainty,
    #[serde(skip)]
    pub(super) names_its_ends: bool,
    /// The likeliest readings of a doubtful file, the best first.
    pub alternatives: Vec<Alternative>,
}

impl Understanding {
    pub(super) fn lower_certainty(&mut self, at_most: Certainty) {
        self.certainty = self.certainty.min(at_most);
    }

    /// Refuses the file, unless the options accept the first alternative.
    pub(super) fn doubt(
        &mut self,
        question: &str,
        alternatives: Vec<Alternative>,
        options: &Options,
        notices: &mut Vec<String>,
    ) -> Result<()> {
        let ways = alternatives.iter().map(|way| way.description.clone());
        let doubt =
            format!("is not clear {question}. The edges may be read {}", listed(ways, "or"));
        notices.push(format!("It {doubt}."));
        (self.certainty, self.alternatives) = (Certainty::Doubtful, alternatives);
        require(options.accepts_doubt, || format!("it {doubt}"))
    }
}

/// What a file holds. Anything but a graph is refused as one.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum FileKind {
    /// A graph or a scenario.
    #[default]
    Graph,
    /// Names and their costs.
    Targets,
    /// A row for each person, with anything else about them.
    People,
    /// This project's campaign file.
    Campaign,
}

/// How a table is laid out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "TableLayout"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Layout {
    /// One edge to a row.
    #[default]
    Edges,
    /// A person to a row, with several names in further columns or in one cell.
    Lists,
    /// A row and a column for each person.
    Matrix,
}

/// What a reading rests on, the weakest first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Certainty {
    /// The file was refused before any reading was found.
    #[default]
    Unread,
    /// Other readings fit about as well.
    Doubtful,
    /// The evidence has a clear winner.
    Guessed,
    /// It is an edge list of the usual shape, which does not name its source and target.
    Plain,
    /// The file or the options say how to read it.
    Stated,
}

/// One way to read a doubtful file, as the choices that lead to it. Columns are counted from 0.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ReadingAlternative"))]
#[non_exhaustive]
pub struct Alternative {
    /// Completes "The edges may be read …".
    pub description: String,
    /// The sheet or file to choose.
    pub sheet: Option<String>,
    /// The layout to choose.
    pub layout: Option<Layout>,
    /// The source column to choose.
    pub source: Option<usize>,
    /// The target columns to choose.
    pub targets: Vec<usize>,
}

/// A kind of graph file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "FileFormat"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Format {
    /// A table of text or a sheet, in any [`Layout`].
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
