//! Writes graphs and runs for other programs.

pub(crate) mod csv;

pub use csv::{csv_row, csv_text};
