//! What the readers give back.

use super::doubt::{Alternative, Doubt, Topic};
use super::options::{Layout, Options};
use super::wording::listed;
use crate::model::error::{Result, require};
use crate::model::network::{Network, Node};
use crate::model::setup::{PersonWorth, Setup, Target, Targets};
use serde::Serialize;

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
    /// What would change the graph, and only the file's owner can settle. A clean file has none.
    pub doubts: Vec<Doubt>,
    /// What the file was taken to be.
    pub understood: Understanding,
}

impl Reading {
    pub(super) fn of(network: Network, notices: Vec<String>, understood: &Understanding) -> Self {
        let (people, doubts) = Default::default();
        Self { network, people, notices, doubts, understood: understood.clone() }
    }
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
    /// The column that gave the authors of a log's posts.
    pub author: Option<usize>,
    /// The column that parts the ties into kinds, by its words or by its sign.
    pub kind_column: Option<usize>,
    /// Those kinds, in the order of the file.
    pub kinds: Vec<TieKind>,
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
    pub(super) fn undecided(
        &mut self,
        question: &str,
        alternatives: Vec<Alternative>,
        options: &Options,
    ) -> Result<Doubt> {
        let ways = listed(alternatives.iter().map(|way| way.description.clone()), "or");
        let first = &alternatives[0].description;
        let message = format!("It is not clear {question}. The edges were read {first}.");
        let doubt =
            Doubt { about: Topic::Columns, message, alternatives: alternatives[1..].into() };
        (self.certainty, self.alternatives) = (Certainty::Doubtful, alternatives);
        require(options.accepts_doubt, || {
            format!("it is not clear {question}. The edges may be read {ways}")
        })?;
        Ok(doubt)
    }
}

/// One of the few kinds that a file's ties fall into, such as "friend" or "negative".
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct TieKind {
    /// What the file calls it, and [`Options::kinds`] takes.
    pub name: String,
    /// How many ties of this kind the file lists.
    pub count: usize,
    /// Whether they are in the graph.
    pub is_counted: bool,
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

/// What a table of people says besides their names. Each is `None` where it has no such column.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct People {
    /// Those with a cost, in the table's order.
    pub targets: Option<Vec<Target>>,
    /// Those with a worth of their own.
    pub worth: Option<Vec<PersonWorth>>,
    /// Those who are already on board.
    pub active: Option<Vec<Node>>,
}

impl People {
    /// Replaces each setting that the table gives.
    pub fn apply_to(&self, setup: &mut Setup) {
        if let Some(targets) = &self.targets {
            setup.targets = Targets::Table(targets.clone());
        }
        if let Some(worth) = &self.worth {
            setup.worth.clone_from(worth);
        }
        if let Some(active) = &self.active {
            setup.active.clone_from(active);
        }
    }
}
