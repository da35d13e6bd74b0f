//! Policies measured against each other, as in section VI of the paper.

mod compare;
mod contest;
mod players;
mod statistics;
mod steps;
mod summary;
mod sweep;

pub use compare::{Comparison, Difference, PolicyResult, compare};
pub use contest::{Contest, Lineup, Score};
pub(crate) use players::play_in_order;
pub use players::{InTurn, OnPlayed, Players, Threads};
pub(crate) use statistics::Mean;
pub(crate) use steps::{enough, round_step, steps_to};
pub use summary::{Adaptivity, adaptivity, counts_people, difference};
pub use sweep::{Axis, Sweep, SweepPoint, sweep, usual_values};
