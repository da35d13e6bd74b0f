//! How a table's cells make edges. With a mapping in hand, nothing is left to guess.

use super::Table;
use crate::files::read::reading::{Alternative, Layout};
use crate::files::read::wording::{column_title, listed};

#[derive(Clone, Debug, Default, PartialEq)]
pub(super) struct Mapping {
    pub layout: Layout,
    /// In a matrix with no names down its side, this is the first target too.
    pub source: usize,
    pub targets: Vec<usize>,
    /// Whether cells past the last target are targets too.
    pub is_open_ended: bool,
    /// What parts several names in a cell.
    pub mark: Option<char>,
    /// Whether "and" parts names too, as in "Bo, Cy and Di".
    pub and_parts_names: bool,
    /// Whether arcs run from the targets to the source.
    pub reversed: bool,
    /// What stands in a cell for no one, besides a blank.
    pub nobody: Vec<String>,
    /// Whether a row may lack its source, as a customer may have no referrer.
    pub source_is_optional: bool,
    /// Whether "@Bo" means "Bo".
    pub drops_at_signs: bool,
    /// Says of each edge whether it is directed.
    pub direction: Option<usize>,
    /// Holds networkx's `{'weight': 0.3}`.
    pub attributes: Option<usize>,
    /// Those that may hold probabilities or weights.
    pub values: Vec<usize>,
    /// Those of `values` that speak of the first target column, and come again for each other one.
    pub repeated_values: Vec<usize>,
}

impl Mapping {
    pub fn of(source: usize, targets: Vec<usize>) -> Self {
        let layout = if targets.len() > 1 { Layout::Lists } else { Layout::Edges };
        Self { layout, source, targets, ..Self::default() }
    }

    pub fn holds_people(&self, column: usize) -> bool {
        column == self.source || self.targets.contains(&column)
    }

    /// The column in which one of `values` stands for the people in the column `target`.
    pub fn value_column(&self, value: usize, target: usize) -> usize {
        match self.repeated_values.contains(&value) && self.targets.contains(&target) {
            true => value + target - self.targets[0],
            false => value,
        }
    }

    /// `from "name" to "friend 1" and "friend 2"`.
    pub fn in_words(&self, table: &Table) -> String {
        let title = |&column: &usize| column_title(table.name(column), column);
        let kind = if self.is_open_ended { "as an adjacency list, " } else { "" };
        format!(
            "{kind}from {} to {}",
            title(&self.source),
            listed(self.targets.iter().map(title), "and")
        )
    }

    pub fn as_alternative(&self, table: &Table) -> Alternative {
        Alternative {
            description: self.in_words(table),
            sheet: None,
            layout: Some(self.layout),
            source: Some(self.source),
            targets: self.targets.clone(),
        }
    }
}
