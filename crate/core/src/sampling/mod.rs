//! Monte Carlo estimates of spread.
//!
//! A reverse-reachable (RR) set is everyone who would activate one random person in one random
//! world (Borgs et al., SODA 2014). The share of RR sets that hold a seed, times the number of
//! people, estimates the seeds' spread.
//!
//! Algorithms describe samples as a [`Job`]. The [`Sampler`] cuts it into slices, a [`Host`] shares
//! each slice among its threads or workers, and each of those draws in its own [`Workspace`].

mod collection;
mod darts;
mod forward;
mod greedy;
mod host;
mod in_arcs;
mod job;
mod native;
mod plain;
mod sampler;
mod walker;
mod workspace;

pub(crate) use collection::Collection;
pub(crate) use darts::DartBoard;
pub(crate) use forward::ForwardArcs;
pub(crate) use greedy::Greedy;
pub use host::{Host, Pending, Progress, Stage};
pub(crate) use in_arcs::InArcs;
pub use job::{Job, Tally};
pub(crate) use job::{Samples, Sums, Task};
pub use native::NativeHost;
pub use sampler::{Meter, Sampler};
pub(crate) use workspace::root_of;
pub use workspace::{Kernel, Workspace};
