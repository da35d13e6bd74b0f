//! What has been entered, and the checks on each new entry.

use super::replay::Replay;
use super::{Advice, TargetState};
use crate::model::error::{Error, Result, require};
use crate::model::network::Node;
use crate::model::setup::{Policy, Setup, Targets};
use crate::model::worth::check_value;
use crate::policy::profile_of;
use crate::simulate::problem::{Problem, check_rounds};
use crate::simulate::targets::check_cost;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Ledger {
    /// What one activated person is worth, in the money of the costs.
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
    Decline {
        node: Node,
    },
    /// Those who were activated. It may be nobody.
    Report {
        nodes: Vec<Node>,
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
            Self::Reported { nodes } => nodes.clone(),
        }
    }

    fn check(&self, node_count: usize) -> Result<()> {
        require(self.nodes().iter().all(|node| node.index() < node_count), || {
            "an entry names someone who is not in the graph".into()
        })?;
        match self {
            Self::Paid { cost, .. } => check_cost(*cost, "a payment"),
            _ => Ok(()),
        }
    }
}

impl Ledger {
    /// The set-up of the campaign's problem. A stored one leaves a person's worth to the ledger.
    pub fn priced(&self, stored: &Setup) -> Setup {
        Setup { value: Some(self.value), ..stored.clone() }
    }

    /// Refuses what no campaign could hold.
    pub(crate) fn check(&self, setup: &Setup, node_count: usize) -> Result<()> {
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

    /// Enters `action`, or changes nothing. `advice` is the current advice, if it was asked for:
    /// paying its recommendation accepts the rejections that led to it.
    pub fn record(
        &mut self,
        problem: &Problem,
        action: Action,
        advice: Option<&Advice>,
    ) -> Result<()> {
        let replay = Replay::of(problem, self)?;
        let passed = |node| {
            let is_followed =
                |advice: &&Advice| advice.now.first().is_some_and(|next| next.node == node);
            advice.filter(is_followed).map_or(Vec::new(), |advice| advice.passed.clone())
        };
        let name = |node| problem.graph.check_nodes([node]).map(|()| problem.network().label(node));
        let entry = match action {
            Action::Pay { node, cost } => {
                let name = name(node)?;
                require(!replay.is_paid(node), || format!("{name} has been paid already"))?;
                let cost = cost.or(replay.target(node).map(|target| target.0.cost));
                let unpriced =
                    || Error::Invalid(format!("{name} is not a target, so give the cost"));
                Entry::Paid { node, cost: cost.ok_or_else(unpriced)?, passed: passed(node) }
            }
            Action::Decline { node } => {
                let name = name(node)?;
                match replay.target(node).map(|target| target.1) {
                    None => Err(Error::Invalid(format!("{name} is not a target"))),
                    Some(TargetState::Paid) => {
                        Err(Error::Invalid(format!("{name} was paid: undo that first")))
                    }
                    Some(TargetState::Declined) => {
                        Err(Error::Invalid(format!("{name} has declined already")))
                    }
                    Some(_) => Ok(Entry::Declined { node, passed: Vec::new() }),
                }?
            }
            Action::Report { nodes } => Entry::Reported { nodes },
            Action::Undo { entry } => {
                let count = self.entries.len();
                require(count > 0, || "there is nothing to undo".into())?;
                require((1..=count).contains(&entry), || {
                    format!("there is no entry {entry}: the last is {count}")
                })?;
                self.entries.remove(entry - 1);
                return Ok(());
            }
        };
        entry.check(problem.graph.node_count())?;
        self.entries.push(entry);
        Ok(())
    }
}
