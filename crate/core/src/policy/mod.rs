//! The policies. Each is a [`Strategy`]: given a [`Situation`], it proposes whom to pay now.
//!
//! Worlds live in the layer above, so no policy can see one. Most of the paper's policies are
//! [`double_greedy`], and differ in the judge that answers its questions.

mod addatp;
mod adg;
mod blind;
mod connected;
mod double_greedy;
mod fresh;
mod hatp;
mod listed;
mod looks;
mod one_sample;
pub(crate) mod planner;
mod pooled;
mod question;
mod situation;
mod strategy;
mod table;

pub(crate) use addatp::Additive;
pub(crate) use adg::cascades_of;
pub(crate) use connected::most_connected;
pub(crate) use fresh::round_stream;
pub(crate) use hatp::Hybrid;
pub(crate) use listed::in_rounds;
pub(crate) use looks::{Schedule, examine, proof};
pub(crate) use one_sample::{fixed_samples, greedy_by_gain, greedy_in_order};
pub(crate) use question::{Decisions, Question};
pub use situation::Obstacle;
pub(crate) use situation::{Situation, Standing, failure_probability};
pub(crate) use strategy::{Start, Strategy};
pub(crate) use table::strategy_of;
pub use table::{Evidence, Group, Profile, profile_of};
