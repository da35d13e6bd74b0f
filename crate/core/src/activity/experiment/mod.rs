//! Policies measured against each other, as in section VI of the paper.

mod compare;
mod comparison;
mod contest;
mod plateau;
mod players;
mod ranking;
mod statistics;
mod steps;
mod summary;
mod sweep;

pub use compare::{Field, PlayFunction, compare_field};
pub use comparison::{Comparison, Difference, PolicyResult};
pub use contest::{Contest, Lineup, Score};
pub use plateau::Plateau;
pub(crate) use players::play_in_order;
pub use players::{InTurn, OnPlayed, Players, Threads};
pub use ranking::Rank;
pub(crate) use statistics::Mean;
pub(crate) use steps::{enough, round_step, steps_to};
pub use summary::{Adaptivity, adaptivity};
pub use sweep::{Axis, Sweep, SweepPoint, sweep, usual_values};

/// Equal sets that are paid in another order differ by no more than this.
const ROUNDING: f64 = 1e-9;
