//! A user's own policy, in a hidden world.

use crate::support::*;
use seedwise::{Node, Policy, Problem};

#[test]
fn its_worlds_are_those_of_a_comparison() {
    let (network, setup) = example("figure-1", None);
    let problem = Problem::new(network, &setup).unwrap();
    let ours = &problem.compare(&[Policy::Planner], 30).unwrap().results[0].profits;
    // The example's own world has luck set by hand, which neither may see.
    let mut plain = setup.clone();
    plain.forced.clear();
    for (world, &profit) in (0..).zip(ours) {
        let seeds = Problem::new(problem.network().clone(), &plain)
            .unwrap()
            .run(Policy::Planner, world)
            .unwrap()
            .seeds;
        let mut trial = problem.trial(world);
        seeds.into_iter().for_each(|node| drop(trial.pay(node).unwrap()));
        assert_eq!(trial.profit(), profit);
    }
    assert!(ours.iter().any(|&profit| profit != ours[0]));
}

#[test]
fn expected_reach_is_that_of_the_residual_graph() {
    let (_, tiny) = exact_cases().swap_remove(0);
    let problem = tiny.problem();
    let mut trial = problem.trial(3);
    let gone = trial.pay(tiny.targets[0].node).unwrap();
    for node in problem.network().nodes() {
        let truth = if gone.contains(&node) { 0.0 } else { tiny.spread(&[node], &gone) };
        assert_near(trial.expected_reach(node).unwrap(), truth, 1e-12, "reach");
    }
}

#[test]
fn a_payment_that_breaks_a_rule_is_refused_and_changes_nothing() {
    let (network, mut setup) = example("figure-1", None);
    let [v1, v2, v3] = ["v1", "v2", "v3"].map(|name| network.find(name).unwrap());
    setup.budget = Some(2.0);
    let problem = Problem::new(network, &setup).unwrap();
    let mut trial = problem.trial(0);
    trial.pay(v2).unwrap();
    let profit = trial.profit();
    for (node, cause) in
        [(v2, "already"), (v1, "budget"), (v3, "not a target"), (Node(99), "no node")]
    {
        assert!(trial.pay(node).unwrap_err().to_string().contains(cause), "{cause}");
    }
    assert_eq!((trial.profit(), trial.open_targets()), (profit, Vec::new()));
}
