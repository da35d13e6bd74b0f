//! A real campaign: the policy recommends, and people report what happened.
//!
//! A campaign is a problem whose costs are in money, and a [`Ledger`]. Everything else is worked
//! out from those two, so taking any entry away leaves a consistent state.

mod action;
mod advice;
mod adviser;
mod by_plan;
mod change;
mod fit;
mod in_order;
mod ledger;
mod log;
mod replay;
mod report;
mod review;
mod status;

pub use action::{Action, Followed};
pub use advice::{Advice, Recommendation, plans};
pub use adviser::advise;
pub use change::Change;
pub use fit::{Fit, fit};
pub use ledger::{Entry, Ledger, campaign_setup};
pub use log::{EntryKind, LogLine, TargetState};
pub use review::RoundReview;
pub use status::{Status, status};
