//! The policies that pay the best connected, against networkx.

use crate::support::*;
use seedwise::{Network, Policy, Problem, Setup, Targets};
use serde_json::Value;

/// A made-up directed graph, with people who tell nobody and people who hear from nobody. Its orders
/// are networkx's `out_degree`, and its `pagerank` on the reversed graph, with ties to the earlier node.
const FIXTURE: &str = include_str!("../cases/connected.json");

#[test]
fn degree_and_pagerank_take_the_targets_in_the_order_of_networkx() {
    let fixture: Value = serde_json::from_str(FIXTURE).unwrap();
    let arcs: Vec<(String, String)> = serde_json::from_value(fixture["arcs"].clone()).unwrap();
    let network = Network::from_arcs(arcs, true, None).unwrap();
    let mut setup = Setup::default();
    (setup.targets, setup.at_most) = (Targets::Everyone {}, Some(1000));
    let problem = Problem::new(network.clone(), &setup).unwrap();
    for policy in [Policy::Degree, Policy::PageRank] {
        let order = names(&network, &problem.run(policy, 0).unwrap().seeds);
        assert_eq!(Value::from(order), fixture[policy.name()], "{policy}");
    }
}

#[test]
fn they_go_as_far_as_the_budget_allows_or_else_pay_as_many_as_the_first_plan() {
    let (network, mut setup) = with_fees();
    let seeds = |setup: &Setup, policy| {
        Problem::new(network.clone(), setup).unwrap().run(policy, 0).unwrap().seeds
    };
    for policy in [Policy::Degree, Policy::PageRank] {
        assert_eq!(seeds(&setup, policy).len(), seeds(&setup, Policy::FirstPlan).len());
    }
    // Valjean costs 216. Of the 84 that are left, Gavroche, Marius and the next few each ask more.
    setup.budget = Some(300.0);
    let paid = seeds(&setup, Policy::Degree);
    let ties = |node| network.arcs().filter(|arc| arc.0 == node).count();
    assert_eq!(paid.into_iter().map(ties).collect::<Vec<_>>(), [36, 13]);
}
