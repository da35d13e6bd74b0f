//! How entries and targets are listed.

use crate::model::network::Node;
use serde::Serialize;

/// What has become of a target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum TargetState {
    /// They can still be advised.
    Open,
    /// They were paid.
    Paid,
    /// They refused, or are not to be asked.
    Declined,
    /// Double greedy turned them down.
    Passed,
    /// They were won over without being paid.
    Reached,
}

/// What an entry records.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum EntryKind {
    /// A payment.
    Paid,
    /// A refusal.
    Declined,
    /// A report of who was won over, on time or late.
    Reported,
    /// A change of settings.
    Changed,
}

/// One entry, as it reads in the campaign's history.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct LogLine {
    /// What it records.
    pub kind: EntryKind,
    /// Who was paid, declined or was reported.
    pub nodes: Vec<Node>,
    /// Zero unless someone was paid.
    pub cost: f64,
    /// What those whom it brought in are worth. That includes someone who is paid.
    pub revenue: f64,
    /// The entry in a few words.
    pub summary: String,
    /// Whatever was odd about it.
    pub notices: Vec<String>,
    /// The campaign's profit after this entry.
    pub profit: f64,
}
