//! The choices that override the reader's guesses.

use super::wording::{grouped, listed, quoted};
use crate::model::error::{Error, Result};
use serde::{Deserialize, Serialize};

/// How to read a graph. What is left as `None` is taken from the file, or guessed with a notice.
///
/// A column is given by its number, from 1, or by its name in the header.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "ReadOptions"))]
#[serde(default)]
#[non_exhaustive]
pub struct Options {
    /// Whether each edge goes only from its source to its target.
    pub directed: Option<bool>,
    /// Which column holds the probabilities.
    pub probability: ColumnChoice,
    /// Which column holds the weights. Under `Required`, a file may still have none.
    pub weight: ColumnChoice,
    /// Turns every arc round.
    pub reverse: bool,
    /// How a table is laid out.
    pub layout: Option<Layout>,
    /// The sheet of a workbook, the file in a zip, or the list in a JSON file that holds the edges.
    pub sheet: Option<String>,
    /// The column of an edge list where edges start.
    pub source: Option<String>,
    /// The column of an edge list where edges end.
    pub target: Option<String>,
    /// Further columns where edges end, in a table of lists.
    pub more_targets: Vec<String>,
    /// What parts several names in one cell.
    pub mark: Option<char>,
    /// Whether an edge list's first row names its columns.
    pub header: Option<bool>,
    /// The line, from 1, that names the columns. Those above it are skipped.
    #[cfg_attr(feature = "ts", ts(optional = nullable))]
    pub header_row: Option<usize>,
    /// The cell of a matrix's first entry, such as "E5". Names are just above it and to its left,
    /// unless `header_row` and `source` say where.
    #[cfg_attr(feature = "ts", ts(optional = nullable))]
    pub matrix_start: Option<String>,
    /// What parts an edge list's columns. A space stands for any run of spaces and tabs.
    pub separator: Option<char>,
    /// A name from the WHATWG Encoding Standard, such as `windows-1251` or `shift_jis`.
    pub encoding: Option<String>,
    /// Whether an edge list's first row counts its nodes and edges.
    pub count_line: Option<bool>,
    /// The words, such as "NA", that stand for nobody in a cell. An empty list makes each a name.
    pub nobody: Option<Vec<String>>,
    /// The kinds of tie that count, such as "friend" or "positive". All count if it is empty.
    pub kinds: Vec<String>,
    /// The column, or edge attribute, that holds the kind of each tie.
    pub kind_column: Option<String>,
    /// In a log whose source and target are posts, the column that names each post's author. The
    /// ties then join authors.
    pub author: Option<String>,
    /// Takes the likeliest reading of a doubtful table, rather than refusing it.
    pub accepts_doubt: bool,
    /// How large a file may be.
    #[serde(skip)]
    pub limits: Limits,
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

/// Which column, or edge attribute, holds the probabilities or the weights.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum ColumnChoice {
    /// One whose name says so or whose values allow it, if there is one.
    #[default]
    Auto,
    /// None. Bad values go unnoticed.
    Ignore,
    /// The likeliest one, which must hold a valid value for every edge.
    Required,
    /// This one, which must hold a valid value for every edge.
    Column(String),
}

/// Sizes past which a file is refused.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// Of the file, and of its content once unpacked.
    pub bytes: u64,
    /// The most nodes.
    pub nodes: usize,
    /// The most edges, as the file lists them.
    pub edges: usize,
}

impl Limits {
    /// What a browser tab can hold.
    pub const PAGE: Self = Self { bytes: 200_000_000, nodes: 2_000_000, edges: 10_000_000 };
    /// The default.
    pub const NATIVE: Self =
        Self { bytes: 16_000_000_000, nodes: 200_000_000, edges: 1_000_000_000 };
}

impl Default for Limits {
    fn default() -> Self {
        Self::NATIVE
    }
}

#[inline]
pub(super) fn within(count: usize, limit: usize, things: &str) -> Result<()> {
    if count <= limit {
        return Ok(());
    }
    Err(Error::TooLarge(format!("the file is past the limit of {} {things}", grouped(limit))))
}

/// The place, from 0, of the column that the user gave by number or name.
pub(super) fn column_named(wanted: &str, names: &[String]) -> Result<usize> {
    let by_number = wanted.parse::<usize>().ok().filter(|n| (1..=names.len()).contains(n));
    let by_name = || names.iter().position(|name| name.to_lowercase() == wanted.to_lowercase());
    by_number.map(|number| number - 1).or_else(by_name).ok_or_else(|| {
        let named =
            listed(names.iter().filter(|name| !name.is_empty()).map(|name| quoted(name)), "and");
        let known = if named.is_empty() { named } else { format!(": {named}") };
        let (wanted, count) = (quoted(wanted), names.len());
        Error::Invalid(format!("there is no column {wanted}: the file has {count} columns{known}"))
    })
}

/// The place, from 0, of the sheet, file or list that the user gave by name or number.
pub(super) fn sheet_named(wanted: &str, names: &[String]) -> Result<usize> {
    let own = |name: &String| name.rsplit('/').next().unwrap_or_default().trim().to_lowercase();
    let loosely = || names.iter().position(|name| own(name) == wanted.to_lowercase());
    let by_number = || wanted.parse::<usize>().ok()?.checked_sub(1).filter(|&at| at < names.len());
    let known = listed(names.iter().map(|name| quoted(name)), "and");
    let known = if names.is_empty() { "is not a workbook".into() } else { format!("has {known}") };
    let place = names.iter().position(|name| name == wanted).or_else(loosely).or_else(by_number);
    place.ok_or(Error::Invalid(format!("there is no sheet {}: the file {known}", quoted(wanted))))
}
