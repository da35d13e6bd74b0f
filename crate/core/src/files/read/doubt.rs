//! What would change the graph, and only the file's owner can settle.

use super::options::{Layout, Options};
use serde::Serialize;

/// A point on which the file allows another reading, which would give another graph.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ReadingDoubt"))]
#[non_exhaustive]
pub struct Doubt {
    /// What is in doubt.
    pub about: Topic,
    /// What the file shows, and what is at stake.
    pub message: String,
    /// The other readings, the likeliest first. There are none if only the file can be mended.
    pub alternatives: Vec<Alternative>,
}

/// What a [`Doubt`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "DoubtTopic"))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Topic {
    /// Which way word travels along a tie.
    Direction,
    /// Which of the listed ties count.
    Ties,
    /// Which columns, or which sheet, hold the people.
    Columns,
    /// Whether the first row names the columns.
    Header,
    /// Whether a cell is one name, several or nobody.
    Names,
    /// Whether a column holds probabilities.
    Probabilities,
}

/// One way to read a file, as the choices that lead to it. Columns are counted from 0.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ReadingAlternative"))]
#[non_exhaustive]
pub struct Alternative {
    /// Completes "The edges may be read …".
    pub description: String,
    /// The options that give this reading: those that were given, with whatever it changes.
    pub options: Options,
    /// The sheet or file to choose.
    pub sheet: Option<String>,
    /// The layout to choose.
    pub layout: Option<Layout>,
    /// The source column to choose.
    pub source: Option<usize>,
    /// The target columns to choose.
    pub targets: Vec<usize>,
}

impl Alternative {
    pub(super) fn new(
        description: &str,
        given: &Options,
        change: impl FnOnce(&mut Options),
    ) -> Self {
        let mut options = given.clone();
        change(&mut options);
        Self { description: description.into(), options, ..Self::default() }
    }
}
