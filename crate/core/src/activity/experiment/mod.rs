//! Policies measured against each other, as in section VI of the paper.

mod compare;
mod statistics;
mod summary;
mod sweep;

pub use compare::{Comparison, Difference, PolicyResult, compare};
pub(crate) use statistics::Mean;
pub use summary::{Adaptivity, adaptivity, difference};
pub use sweep::{Axis, Sweep, SweepPoint, sweep};
