//! Worth, people on board, budgets and rounds, against the flooding of every world.

use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::model::trace::Event;
use seedwise::internal::policy::profile_of;
use seedwise::{CostRule, Node, PersonWorth, Policy, Problem, Setup, Target, Targets};

/// A tiny instance with a worth for everyone, and perhaps one person on board.
pub fn any_market() -> impl Strategy<Value = (Tiny, Setup)> {
    let worth = prop::collection::vec(prop_oneof![1 => Just(0.0), 5 => 0.1..3.0], 6);
    let limits = (prop::option::of(0.0..5.0), prop::option::of(1..=3u32));
    (any_tiny(6, 7), worth, prop::option::of(1..6u32), limits).prop_map(
        |(tiny, mut worth, on_board, limits)| {
            let mut setup = tiny.setup();
            worth[0] += 0.5;
            let nodes = (0..tiny.labels.len() as u32).map(Node);
            setup.worth =
                nodes.clone().zip(worth).map(|(node, worth)| PersonWorth { node, worth }).collect();
            setup.active = nodes.filter(|node| Some(node.0) == on_board).collect();
            (setup.budget, setup.rounds) = limits;
            (tiny, setup)
        },
    )
}

fn worth_of(setup: &Setup, nodes: &[Node]) -> f64 {
    nodes.iter().map(|node| setup.worth[node.index()].worth).sum()
}

fn expected_worth(tiny: &Tiny, setup: &Setup, seeds: &[Node]) -> f64 {
    let worlds = tiny.worlds().into_iter();
    worlds.map(|(arcs, chance)| chance * worth_of(setup, &flood(&arcs, seeds, &setup.active))).sum()
}

/// The best policy's profit over `worlds`, weighed by their chances, trying every batch.
fn optimum(
    setup: &Setup,
    targets: &[Target],
    worlds: &[&World],
    gone: &[Node],
    budget: f64,
    rounds: u32,
) -> f64 {
    let open: Vec<_> = targets.iter().filter(|target| !gone.contains(&target.node)).collect();
    let mut best = 0.0f64;
    for batch in (1..1u32 << open.len()).filter(|_| rounds > 0) {
        let paid = open.iter().enumerate().filter(|(bit, _)| batch >> bit & 1 == 1);
        let (seeds, costs): (Vec<_>, Vec<_>) =
            paid.map(|(_, target)| (target.node, target.cost)).unzip();
        let cost: f64 = costs.iter().sum();
        if cost > budget {
            continue;
        }
        let mut by_sight = std::collections::BTreeMap::<_, Vec<_>>::new();
        for &world in worlds {
            let mut seen = flood(&world.0, &seeds, gone);
            seen.sort();
            by_sight.entry(seen).or_default().push(world);
        }
        let value = |(seen, worlds): (Vec<Node>, Vec<&World>)| {
            let chance: f64 = worlds.iter().map(|world| world.1).sum();
            let later = optimum(
                setup,
                targets,
                &worlds,
                &[gone, &seen].concat(),
                budget - cost,
                rounds - 1,
            );
            chance * (worth_of(setup, &seen) - cost) + later
        };
        best = best.max(by_sight.into_iter().map(value).sum());
    }
    best
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn exact_analysis_matches_enumeration((tiny, setup) in any_market()) {
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        prop_assume!(!problem.targets().is_empty());
        let (analysis, worlds) = (problem.exact().unwrap(), tiny.worlds());
        let nodes: Vec<_> = problem.targets().iter().map(|target| target.node).collect();
        assert_near(analysis.spread_of_all_targets, expected_worth(&tiny, &setup, &nodes), 1e-9, "spread");
        let best = |rounds| {
            let (worlds, budget): (Vec<_>, _) = (worlds.iter().collect(), setup.budget.unwrap_or(f64::MAX));
            optimum(&setup, &tiny.targets, &worlds, &setup.active, budget, rounds)
        };
        assert_near(analysis.best_fixed_profit, best(1), 1e-9, "best fixed set");
        assert_near(analysis.optimal_profit, best(setup.rounds.unwrap_or(9)), 1e-9, "optimum");
        if setup.rounds.is_none() {
            assert_near(analysis.adg_profit, tiny.expected_profit(&setup, Policy::Adg), 1e-9, "ADG");
        }
    }

    #[test]
    fn no_world_overspends_or_takes_too_many_rounds((tiny, mut setup) in any_market(), world in 0..100u32) {
        (setup.world, setup.accuracy.samples) = (world, Some(500));
        for &policy in Policy::LIST {
            if setup.rounds.is_some() && !profile_of(policy).pays_in_batches {
                let refusal = Problem::new(tiny.network(), &setup).unwrap().run(policy, world).unwrap_err();
                prop_assert!(refusal.to_string().contains("cannot keep to a number of rounds"));
                continue;
            }
            let (_, outcome, steps) = trace(&tiny.network(), &setup, policy);
            prop_assert!(outcome.cost <= setup.budget.unwrap_or(f64::MAX), "{policy}");
            let rounds = steps.iter().filter(|step| matches!(&step.event, Event::Plan { now, .. } if !now.is_empty()));
            prop_assert!(rounds.count() as u32 <= setup.rounds.unwrap_or(u32::MAX), "{policy}");
            let reached: Vec<_> = steps.iter().flat_map(|step| match &step.event {
                Event::Seed { node, already_active: false, .. } => vec![*node],
                Event::Wave { succeeded, .. } => succeeded.iter().map(|arc| arc.1).collect(),
                _ => Vec::new(),
            }).collect();
            prop_assert!(reached.iter().all(|node| !setup.active.contains(node)), "{policy}");
            assert_near(outcome.profit, worth_of(&setup, &reached) - outcome.cost, 1e-9, policy.name());
        }
    }
}

/// Padding with isolated pairs puts the instance past the oracle, so every value is sampled.
#[test]
fn every_sampler_weighs_people_by_their_worth() {
    let (_, mut tiny) = exact_cases().swap_remove(0);
    tiny.targets.truncate(1);
    tiny.targets[0].cost = 1.0;
    let mut setup = tiny.setup();
    let worth = [2.0, 40.0, 0.0, 5.0, 90.0, 10.0, 1.0];
    setup.worth =
        (0..).zip(worth).map(|(node, worth)| PersonWorth { node: Node(node), worth }).collect();
    setup.active = vec![Node(6)];
    let truth = expected_worth(&tiny, &setup, &[tiny.targets[0].node]);
    (setup.value, setup.accuracy.samples) = (Some(3.0), Some(400_000));
    (setup.accuracy.floor, setup.accuracy.epsilon) = (0.02, 0.01);
    for pair in 0..21 {
        tiny.labels.extend([format!("a{pair}"), format!("b{pair}")]);
        tiny.arcs.push((7 + 2 * pair, 8 + 2 * pair, 0.5));
    }
    // At this fee the call is close, so the policies that stop when they can must sample finely.
    setup.targets = Targets::Table(vec![Target { cost: 0.98 * truth, ..tiny.targets[0] }]);
    for policy in [Policy::Adg, Policy::Hatp, Policy::Pooled, Policy::Nsg, Policy::Planner] {
        let steps = trace(&tiny.network(), &setup, policy).2;
        let found = match &steps[0].event {
            Event::Plan { now, .. } => now[0].adds.value,
            _ => rounds(&steps).last().unwrap().front.value,
        };
        assert_near(found, truth, 0.02 * truth, policy.name());
    }
}

#[test]
fn a_price_on_people_scales_every_result_and_changes_no_decision() {
    let (network, mut setup) = example("karate", None);
    setup.targets = Targets::Top { k: 5, cost: CostRule::Degree };
    let compare = |setup: &Setup| {
        Problem::new(network.clone(), setup).unwrap().compare(Policy::LIST, 3).unwrap().results
    };
    let in_people = compare(&setup);
    setup.value = Some(8.0);
    for (people, money) in in_people.iter().zip(compare(&setup)) {
        assert_near(money.mean_profit, 8.0 * people.mean_profit, 1e-9, people.policy.name());
    }
}

#[test]
fn bad_money_is_refused_by_name() {
    let (network, good) = example("figure-1", None);
    type Change = fn(&mut Setup);
    let cases: [(Change, &str); 6] = [
        (|setup| setup.value = Some(0.0), "cannot be worth 0"),
        (|setup| setup.budget = Some(f64::NAN), "budget"),
        (|setup| setup.rounds = Some(0), "rounds"),
        (
            |setup| setup.worth = vec![PersonWorth { node: Node(0), worth: -1.0 }],
            "\"v1\" cannot be worth",
        ),
        (|setup| setup.active = vec![Node(7)], "not in the graph"),
        (|setup| setup.active = (0..7).map(Node).collect(), "nothing to earn"),
    ];
    for (change, cause) in cases {
        let mut setup = good.clone();
        change(&mut setup);
        let refusal = Problem::new(network.clone(), &setup).unwrap_err().to_string();
        assert!(refusal.contains(cause), "{refusal}");
    }
}
