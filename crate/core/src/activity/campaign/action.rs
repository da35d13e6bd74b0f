//! What can be done to a campaign, and the checks on each new entry.

use super::advice::Advice;
use super::change::Change;
use super::ledger::{Entry, Ledger};
use super::log::TargetState;
use super::replay::Replay;
use crate::model::error::{Error, Result, require};
use crate::model::network::Node;
use crate::model::setup::{Setup, Target};
use crate::simulate::problem::Problem;
use serde::Deserialize;

/// The part of some advice that a payment which follows it must record.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Followed {
    now: Vec<Target>,
    passed: Vec<Node>,
}

impl From<&Advice> for Followed {
    fn from(advice: &Advice) -> Self {
        let now = advice.now.iter().map(|next| Target { node: next.node, cost: next.cost });
        Self { now: now.collect(), passed: advice.passed.clone() }
    }
}

#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "CampaignAction"))]
#[serde(rename_all = "snake_case")]
pub enum Action {
    /// Anyone can be paid. The cost is a target's own unless it is given.
    Pay {
        node: Node,
        cost: Option<f64>,
    },
    /// Pays each of these targets their own fee.
    PayAll {
        nodes: Vec<Node>,
    },
    Decline {
        node: Node,
    },
    /// Those who were activated. It may be nobody.
    Report {
        nodes: Vec<Node>,
    },
    /// Those whom an earlier round activated. The round that is being paid stays open.
    ReportLate {
        nodes: Vec<Node>,
    },
    /// Each becomes an entry of its own.
    Change {
        changes: Vec<Change>,
    },
    /// They become one entry.
    ChangeTogether {
        changes: Vec<Change>,
    },
    /// Takes away the entry with this number, from 1.
    Undo {
        entry: usize,
    },
}

impl Ledger {
    /// This ledger with `action` entered. `problem` must have its [`Self::settings`]. `advice` is the
    /// current advice, if it was asked for: paying its recommendation accepts the rejections that led
    /// to it.
    pub fn after(
        &self,
        action: Action,
        advice: Option<&Followed>,
        stored: &Setup,
        problem: &Problem,
    ) -> Result<Self> {
        let (replay, mut entries) = (Replay::of(problem, self)?, self.entries.clone());
        let name = |node| problem.graph.check_nodes([node]).map(|()| problem.network().label(node));
        let payment = |node, cost: Option<f64>| -> Result<Entry> {
            let name = name(node)?;
            require(!replay.is_paid(node), || format!("{name} has been paid already"))?;
            let cost = cost.or(replay.target(node).map(|target| target.0.cost));
            let unpriced = || Error::Invalid(format!("{name} is not a target, so give the cost"));
            let is_followed =
                |advice: &&Followed| advice.now.first().is_some_and(|next| next.node == node);
            let passed =
                advice.filter(is_followed).map_or(Vec::new(), |advice| advice.passed.clone());
            Ok(Entry::Paid { node, cost: cost.ok_or_else(unpriced)?, passed })
        };
        match action {
            Action::Pay { node, cost } => entries.push(payment(node, cost)?),
            Action::PayAll { nodes } => {
                require(!nodes.is_empty(), || "the advice is to pay nobody now".into())?;
                for (place, &node) in nodes.iter().enumerate() {
                    require(!nodes[..place].contains(&node), || "someone is listed twice".into())?;
                    entries.push(payment(node, None)?);
                }
            }
            Action::Decline { node } => {
                let name = name(node)?;
                let objection = match replay.target(node).map(|target| target.1) {
                    None => "is not a target",
                    Some(TargetState::Paid) => "was paid: undo that first",
                    Some(TargetState::Declined) => "has declined already",
                    Some(_) => "",
                };
                require(objection.is_empty(), || format!("{name} {objection}"))?;
                entries.push(Entry::Declined { node, passed: Vec::new() });
            }
            Action::Report { nodes } => entries.push(Entry::Reported { nodes }),
            Action::ReportLate { nodes } => entries.push(Entry::Late { nodes }),
            // One change alone is entered so that older releases can read it.
            Action::ChangeTogether { changes } if changes.len() > 1 => {
                entries.push(Entry::ChangedTogether(changes));
            }
            Action::Change { changes } | Action::ChangeTogether { changes } => {
                require(!changes.is_empty(), || "there is nothing to change".into())?;
                entries.extend(changes.into_iter().map(Entry::Changed));
            }
            Action::Undo { entry } => {
                let count = entries.len();
                require(count > 0, || "there is nothing to undo".into())?;
                require((1..=count).contains(&entry), || {
                    format!("there is no entry {entry}: the last is {count}")
                })?;
                entries.remove(entry - 1);
            }
        }
        let ledger = Self { value: self.value, entries };
        ledger.check(stored, problem.graph.node_count())?;
        Ok(ledger)
    }
}
