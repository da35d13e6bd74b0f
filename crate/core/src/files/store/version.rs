//! The stored formats share their versions. Work is written in the oldest that can hold it, so that
//! it opens in as many releases as can show it rightly.
//!
//! Every field and variant is named here, so the compiler refuses a new one that has no version.

use super::damaged;
use crate::activity::campaign::{Entry, Ledger};
use crate::model::error::{Error, Result};
use crate::model::network::NetworkColumns;
use crate::model::scenario::Scenario;
use crate::model::setup::{Accuracy, CostRule, Picker, Policy, Probability, Setup, Targets};

const NEWEST: u64 = 4;
const FROM_A_NEWER_RELEASE: &str = "from a newer Seedwise. This one reads up to version";

/// The version that a setting needs if it `is_used`.
fn since(version: u64, is_used: bool) -> u64 {
    if is_used { version } else { 1 }
}

pub(super) fn of_scenario(scenario: &Scenario) -> u64 {
    let Scenario { title: _, network, setup, layout: _, step: _, rival } = scenario;
    let NetworkColumns { labels: _, directed: _, tails: _, heads: _, probabilities: _, weights } =
        network;
    of_setup(setup).max(since(2, weights.is_some())).max(since(4, rival.is_some()))
}

fn of_setup(setup: &Setup) -> u64 {
    let Setup {
        probability,
        targets,
        policy,
        seed_sets,
        seed_set,
        accuracy: Accuracy { epsilon: _, floor: _, dynamic_floor: _, samples: _ },
        seed: _,
        world: _,
        forced: _,
        spreaders_only,
        value,
        worth,
        active,
        budget,
        rounds,
        at_most,
        fee,
        strength,
        true_strength,
        model,
        true_threshold,
    } = setup;
    let versions = [
        of_probability(*probability),
        of_targets(targets),
        policy.map_or(1, of_policy),
        since(2, *spreaders_only || !worth.is_empty() || !active.is_empty()),
        since(2, value.is_some() || budget.is_some() || rounds.is_some()),
        since(3, at_most.is_some() || fee.is_some()),
        since(3, strength.is_some() || true_strength.is_some()),
        since(4, !seed_sets.is_empty() || seed_set.is_some()),
        since(4, !model.is_cascade() || true_threshold.is_some()),
    ];
    versions.into_iter().fold(1, u64::max)
}

fn of_probability(rule: Probability) -> u64 {
    use Probability::*;
    match rule {
        Auto | Wc | Column | Trivalency | Constant(_) => 1,
        Share | Tries(_) => 2,
    }
}

fn of_targets(targets: &Targets) -> u64 {
    use CostRule::*;
    match targets {
        Targets::Table(_)
        | Targets::Top { k: _, cost: Degree | Uniform | Random }
        | Targets::Lambda {
            lambda: _,
            cost: Degree | Uniform | Random,
            pick: Picker::Nsg | Picker::Ndg,
        } => 1,
        Targets::Everyone {} => 3,
    }
}

fn of_policy(policy: Policy) -> u64 {
    use Policy::*;
    match policy {
        Adg | AddAtp | Hatp | Pooled | Hntp | Nsg | Ndg | Ars | All => 1,
        Planner | FirstPlan => 2,
        Degree | PageRank => 3,
        Random => 4,
    }
}

fn of_entry(entry: &Entry) -> u64 {
    match entry {
        Entry::Paid { node: _, cost: _, passed: _ }
        | Entry::Declined { node: _, passed: _ }
        | Entry::Reported { nodes: _ } => 1,
        Entry::Late { nodes: _ } | Entry::Changed(_) => 3,
        Entry::ChangedTogether(_) => 4,
    }
}

pub(super) fn of_campaign(scenario: &Scenario, Ledger { value: _, entries }: &Ledger) -> u64 {
    entries.iter().map(of_entry).fold(of_scenario(scenario), u64::max)
}

/// Refuses a version that this release does not know.
pub(super) fn check(found: u64, subject: &str) -> Result<()> {
    match found {
        0 => Err(damaged(subject, "its version is 0")),
        1..=NEWEST => Ok(()),
        _ => Err(Error::Invalid(format!(
            "this {subject} is version {found}, {FROM_A_NEWER_RELEASE} {NEWEST}"
        ))),
    }
}

/// Whether [`check`] gave this error, so that the work is sound and must be kept. It has no variant
/// of its own, since released programs know it as [`Error::Invalid`].
pub fn is_from_newer_release(error: &Error) -> bool {
    matches!(error, Error::Invalid(words) if words.ends_with(&format!("{FROM_A_NEWER_RELEASE} {NEWEST}")))
}
