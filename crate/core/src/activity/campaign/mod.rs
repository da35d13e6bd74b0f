//! A real campaign: the policy recommends, and people report what happened.
//!
//! A campaign is a problem whose costs are in money, and a [`Ledger`]. Everything else is worked
//! out from those two, so taking any entry away leaves a consistent state.

mod advice;
mod by_plan;
mod change;
mod fit;
mod in_order;
mod ledger;
mod replay;
mod report;
mod review;
mod status;

pub use advice::{Advice, Recommendation, advise, plans};
pub use change::Change;
pub use fit::{Fit, fit};
pub use ledger::{Action, Entry, Followed, Ledger, campaign_setup};
pub use review::RoundReview;
pub use status::{EntryKind, LogLine, Status, TargetState, status};
