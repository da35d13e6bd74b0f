//! What must hold of a scenario that comes from outside.

use crate::model::error::{Result, require};
use crate::model::network::{Network, isolated};
use crate::model::scenario::Scenario;
use crate::model::setup::{Setup, Targets};
use crate::model::worth::Worth;
use crate::simulate::problem::check_settings;
use crate::simulate::targets::check_table;
use std::collections::HashSet;

/// The scenario's network, if all of the scenario is sound.
pub(super) fn checked_network(scenario: &Scenario) -> Result<Network> {
    let network = scenario.network.clone().into_network()?;
    require(network.arc_count() == scenario.network.tails.len(), || {
        "its graph has a loop or a repeated arc".into()
    })?;
    let has_reverse = |(tail, head)| network.arc_between(head, tail).is_some();
    require(network.is_directed() || network.arcs().all(has_reverse), || {
        "its graph is undirected, but an arc has no reverse".into()
    })?;
    let fits = |layout: &Vec<f32>| {
        layout.len() == 2 * network.node_count() && layout.iter().all(|value| value.is_finite())
    };
    require(scenario.layout.as_ref().is_none_or(fits), || {
        "its layout does not fit its graph".into()
    })?;
    check_setup(&scenario.setup, &network)?;
    check_seed_sets(scenario, &network)?;
    Ok(network)
}

fn check_seed_sets(Scenario { setup, rival, .. }: &Scenario, network: &Network) -> Result<()> {
    let mut names = HashSet::new();
    for set in &setup.seed_sets {
        set.check(network)?;
        require(names.insert(set.name.as_str()), || {
            format!("two seed sets are called \"{}\"", isolated(&set.name))
        })?;
    }
    let own_rival = rival.as_ref().filter(|rival| rival.policy().is_none());
    for name in setup.seed_set.as_deref().into_iter().chain(own_rival.map(|rival| rival.name())) {
        require(names.contains(name), || format!("no seed set is called \"{}\"", isolated(name)))?;
    }
    Ok(())
}

fn check_setup(setup: &Setup, network: &Network) -> Result<()> {
    let nodes = network.node_count();
    if let Targets::Table(targets) = &setup.targets {
        check_table(network, targets)?;
    }
    check_settings(setup)?;
    Worth::new(network, setup)?;
    setup.probability.check()?;
    for arc in &setup.forced {
        let exists = arc.tail.index() < nodes && network.arc_between(arc.tail, arc.head).is_some();
        require(exists, || "a forced arc is not in its graph".into())?;
    }
    Ok(())
}
