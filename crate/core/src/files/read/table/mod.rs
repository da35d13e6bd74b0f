//! Tables, read in three steps that each stand alone.
//!
//! 1. Text or a sheet becomes rows of cells: `rows` and `first_rows`.
//! 2. A guess proposes a `Mapping`, as far as the user has not stated one: `guess` and `settle`.
//! 3. The cells and the mapping give the edges: `edges` and `matrix`.

pub(super) mod arrows;
mod cell_names;
pub(super) mod comments;
mod count_line;
pub(super) mod dialect;
mod edges;
pub(super) mod first_rows;
pub(super) mod graph;
mod guess;
mod ids;
pub(super) mod mapping;
mod matrix;
mod ragged;
pub(super) mod rows;
mod settle;
pub(super) mod sheet_text;
mod tidy;
mod vocabulary;
