//! The library's plain calls, which sample on this machine's cores and return when done.

mod campaign;
mod contestant;
mod experiment;
mod network;
mod problem;
mod run;
mod scenario;
mod spread;
mod watch;

pub use campaign::Campaign;
pub use contestant::{Choice, Contestant};
pub use experiment::{compare, compare_with_updates, sweep, sweep_with_updates};
pub use problem::fit;
pub use run::{Run, run};
pub use scenario::Scenario;
#[cfg(feature = "read")]
pub use scenario::open;
pub use watch::watch;
