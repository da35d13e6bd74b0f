//! A real campaign: the policy recommends, and people report what happened.
//!
//! A campaign is a problem whose costs are in money, and a [`Ledger`]. Everything else is worked
//! out from those two, so taking any entry away leaves a consistent state.

mod advice;
mod in_order;
mod ledger;
mod replay;
mod report;

pub use advice::{Advice, Recommendation, advise, plans};
pub use ledger::{Action, Entry, Ledger, campaign_setup};
pub use replay::{EntryKind, LogLine, Status, TargetState, status};
