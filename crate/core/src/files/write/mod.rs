//! Writes graphs and runs for other programs. Nodes are named by their labels.

pub mod campaign_report;
mod comparison;
pub(crate) mod csv;
mod decisions;
mod edge_list;
mod edges;
mod graphml;
mod ranking;
pub mod report;
mod trace_json;

pub use csv::{csv_row, csv_text};
pub use decisions::decisions_csv;
pub use edge_list::edge_list_csv;
pub use graphml::graphml;
pub use trace_json::trace_json;
