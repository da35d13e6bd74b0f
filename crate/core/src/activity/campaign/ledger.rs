//! What has been entered, and the checks on each new entry.

use super::replay::Replay;
use super::{Advice, Change, TargetState};
use crate::model::error::{Error, Result, require};
use crate::model::network::Node;
use crate::model::setup::{Policy, Setup, Target, Targets};
use crate::model::worth::check_value;
use crate::policy::profile_of;
use crate::simulate::problem::{Problem, check_rounds, check_settings};
use crate::simulate::targets::check_cost;
use serde::{Deserialize, Serialize};

/// Everything that has been entered in a campaign, in order.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Ledger {
    /// What one activated person is worth at the start, in the money of the costs.
    pub value: f64,
    pub entries: Vec<Entry>,
}

/// `passed` are the targets that double greedy turned down on its way to recommending `node`. They
/// are written down because the graph on which it did so is about to change. A new refusal has
/// none, since they were turned down for a payment that did not happen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "LedgerEntry"))]
#[serde(rename_all = "snake_case", deny_unknown_fields)]
pub enum Entry {
    Paid { node: Node, cost: f64, passed: Vec<Node> },
    Declined { node: Node, passed: Vec<Node> },
    Reported { nodes: Vec<Node> },
    Late { nodes: Vec<Node> },
    Changed(Change),
}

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
    /// Takes away the entry with this number, from 1.
    Undo {
        entry: usize,
    },
}

/// A new campaign on `problem`: its set-up, with the targets listed, and its empty ledger.
pub fn campaign_setup(problem: &Problem) -> Result<(Setup, Ledger)> {
    let mut setup = Setup {
        targets: Targets::Table(problem.targets.clone()),
        policy: problem.setup.policy.or(Some(Policy::Planner)),
        forced: Vec::new(),
        fee: None,
        true_strength: None,
        ..problem.setup.clone()
    };
    // The dynamic floor depends on earlier sampling, which a ledger does not keep.
    setup.accuracy.dynamic_floor = false;
    require(!problem.targets.is_empty(), || "a campaign needs at least one target".into())?;
    let ledger = Ledger { value: setup.value.take().unwrap_or(1.0), entries: Vec::new() };
    ledger.check(&setup, problem.graph.node_count())?;
    Ok((setup, ledger))
}

impl Entry {
    fn nodes(&self) -> Vec<Node> {
        match self {
            Self::Paid { node, passed, .. } | Self::Declined { node, passed } => {
                [passed, &[*node][..]].concat()
            }
            Self::Reported { nodes } | Self::Late { nodes } => nodes.clone(),
            Self::Changed(_) => Vec::new(),
        }
    }

    fn check(&self, node_count: usize) -> Result<()> {
        require(self.nodes().iter().all(|node| node.index() < node_count), || {
            "an entry names someone who is not in the graph".into()
        })?;
        match self {
            Self::Paid { cost, .. } => check_cost(*cost, "a payment"),
            // A later change may hide this one, until that is undone.
            Self::Changed(change) => {
                let mut setup = Setup::default();
                change.apply_to(&mut setup);
                check_settings(&setup).and(check_value(setup.value.unwrap_or(1.0)))
            }
            _ => Ok(()),
        }
    }
}

impl Ledger {
    /// The set-up that is now in force: the `stored` one, with a person's worth and every change.
    pub fn settings(&self, stored: &Setup) -> Setup {
        let mut setup = Setup { value: Some(self.value), ..stored.clone() };
        for entry in &self.entries {
            if let Entry::Changed(change) = entry {
                change.apply_to(&mut setup);
            }
        }
        setup
    }

    /// Refuses what no campaign could hold.
    pub(crate) fn check(&self, stored: &Setup, node_count: usize) -> Result<()> {
        stored.model.require_cascade("a campaign")?;
        self.check_entries(&self.settings(stored), node_count)
    }

    /// As [`Self::check`], given the set-up that is in force.
    pub(super) fn check_entries(&self, setup: &Setup, node_count: usize) -> Result<()> {
        check_value(self.value)?;
        require(matches!(setup.targets, Targets::Table(_)), || {
            "its targets are not listed".into()
        })?;
        let advises = |policy: &Policy| profile_of(*policy).advises();
        let policy = setup.policy.filter(advises).ok_or_else(|| {
            let names: Vec<_> =
                Policy::LIST.iter().copied().filter(advises).map(Policy::name).collect();
            Error::Invalid(format!(
                "a campaign needs a policy that weighs each target: {}",
                names.join(", ")
            ))
        })?;
        check_rounds(policy, setup)?;
        self.entries.iter().try_for_each(|entry| entry.check(node_count))
    }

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
            Action::Change { changes } => {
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
