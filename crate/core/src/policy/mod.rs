//! The policies. None of them can see the world: they propose seeds and are told what happened.
//!
//! All but NSG are double greedy (Buchbinder et al., FOCS 2012) and differ in their [`Judge`],
//! which answers one [`Question`] at a time. The [`Examiner`] puts the questions.

mod addatp;
mod adg;
mod examiner;
mod fixed;
mod hatp;
mod judge;
mod pooled;
mod rounds;
mod situation;
mod table;

pub(crate) use addatp::Additive;
pub(crate) use adg::{DEFAULT_CASCADES, cascades_of, consult_oracle};
pub(crate) use examiner::Examiner;
pub(crate) use fixed::{choose_fixed, double_greedy, fixed_samples, simple_greedy};
pub(crate) use hatp::Hybrid;
pub(crate) use judge::{Judge, round_stream, schedule_of};
pub(crate) use rounds::{Schedule, Verdict, examine, proof};
pub(crate) use situation::{Question, Situation, Standing};
pub use table::{Evidence, Profile, profile_of};
