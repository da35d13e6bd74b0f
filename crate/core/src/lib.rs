//! Adaptive target profit maximization.

mod error;
mod network;
pub mod read;
mod scenario;
mod setup;
mod store;
mod trace;
mod write;

pub use error::{Error, Result};
pub use network::{Network, Node};
pub use setup::{
    Accuracy, CostRule, ForcedArc, Picker, Policy, Probability, Setup, Target, Targets,
};

/// What the command line and the page need beyond the stable interface. It may change in any
/// release.
#[doc(hidden)]
pub mod internal {
    pub use crate::network::{Cleanup, NetworkBuilder, NetworkColumns};
    pub use crate::read::open::open_file;
    pub use crate::scenario::Scenario;
    pub use crate::store::{pack_link, scenario_file, unpack_link};
    pub use crate::trace::{Estimate, Event, Round, Rule, Step};
    pub use crate::write::*;
}
