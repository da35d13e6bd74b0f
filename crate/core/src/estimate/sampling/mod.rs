//! Monte Carlo estimates of spread.
//!
//! A reverse-reachable (RR) set is everyone who would activate one random person in one random
//! world (Borgs et al., SODA 2014). The share of RR sets that hold a seed, times the number of
//! people, estimates the seeds' spread.
//!
//! Algorithms describe samples as a [`Job`]. The [`Sampler`] cuts it into slices, a [`Host`] shares
//! each slice among its threads or workers, and each of those draws in its own [`Workspace`].

mod collection;
mod fills;
mod forward;
mod greedy;
mod host;
mod job;
mod memory;
mod native;
mod plain;
mod roots;
mod sample_list;
mod sampler;
mod walker;
mod workspace;

pub(crate) use collection::Collection;
pub(crate) use greedy::{Greedy, Offer};
pub use host::{Host, Pending, Phase, Progress};
pub use job::{Job, JobResult};
pub(crate) use job::{Lens, Origins, Samples, Sums, Task};
pub(crate) use native::threads;
pub use native::{NativeHost, on_this_machine};
pub(crate) use roots::Roots;
pub(crate) use sample_list::SampleList;
pub use sampler::{Meter, Sampler};
pub use workspace::{Kernel, Workspace};
