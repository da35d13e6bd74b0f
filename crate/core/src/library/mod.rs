//! The library's plain calls, which sample on this machine's cores and return when done.

mod campaign;
mod network;
mod problem;

pub use campaign::{Campaign, advice_on};
pub use problem::fit;
