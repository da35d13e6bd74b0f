//! What has been entered, and what any ledger must satisfy.

use super::change::Change;
use crate::model::error::{Error, Result, require};
use crate::model::network::Node;
use crate::model::setup::{Policy, Setup, Targets};
use crate::model::worth::check_value;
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
    ChangedTogether(Vec<Change>),
}

/// A new campaign on `problem`: its set-up, with the targets listed, and its empty ledger.
pub fn campaign_setup(problem: &Problem) -> Result<(Setup, Ledger)> {
    let mut setup = Setup {
        targets: Targets::Table(problem.targets.clone()),
        policy: problem.setup.policy.or(Some(Policy::Planner)),
        forced: Vec::new(),
        seed_sets: Vec::new(),
        seed_set: None,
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
            Self::Changed(_) | Self::ChangedTogether(_) => Vec::new(),
        }
    }

    pub(super) fn changes(&self) -> &[Change] {
        match self {
            Self::Changed(change) => std::slice::from_ref(change),
            Self::ChangedTogether(changes) => changes,
            _ => &[],
        }
    }

    fn check(&self, node_count: usize) -> Result<()> {
        require(self.nodes().iter().all(|node| node.index() < node_count), || {
            "an entry names someone who is not in the graph".into()
        })?;
        if let Self::Paid { cost, .. } = self {
            check_cost(*cost, "a payment")?;
        }
        // A later change may hide one of these, until that is undone.
        self.changes().iter().try_for_each(|change| {
            let mut setup = Setup::default();
            change.apply_to(&mut setup);
            check_settings(&setup).and(check_value(setup.value.unwrap_or(1.0)))
        })
    }
}

impl Ledger {
    /// The set-up that is now in force: the `stored` one, with a person's worth and every change.
    pub fn settings(&self, stored: &Setup) -> Setup {
        let mut setup = Setup { value: Some(self.value), ..stored.clone() };
        self.entries.iter().flat_map(Entry::changes).for_each(|change| change.apply_to(&mut setup));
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
        let advises = |policy: &Policy| policy.advises();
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
}
