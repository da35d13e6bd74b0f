//! The planner, against exact optima and a plain simulation.

use crate::money::any_market;
use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::model::trace::Event;
use seedwise::{CostRule, Node, Policy, Problem, Setup, Strength, Target, Targets, read};

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn it_earns_at_least_its_first_plan_and_at_most_the_optimum((tiny, setup) in any_market()) {
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        prop_assume!(!problem.targets().is_empty());
        let analysis = problem.exact().unwrap();
        let [first, planner] = [Policy::FirstPlan, Policy::Planner].map(|policy| tiny.expected_profit(&setup, policy));
        assert_near(first, analysis.best_fixed_profit, 1e-8, "the first plan");
        prop_assert!(first <= planner + 1e-8 && planner <= analysis.optimal_profit + 1e-8);
    }
}

proptest! {
    #![proptest_config(seeded(8))]

    #[test]
    fn any_order_of_the_rows_gives_the_same_run(
        rows in Just(rows_of(&with_fees().1)).prop_shuffle(),
        budget in prop::option::of(100.0..500.0),
        rounds in prop::option::of(1..4u32),
        strength in prop::option::of(Just(Strength { low: 0.5, high: 1.5 })),
    ) {
        let (network, mut setup) = with_fees();
        (setup.budget, setup.rounds, setup.strength) = (budget, rounds, strength);
        let steps = trace(&network, &setup, Policy::Planner).2;
        prop_assert!(steps.last().unwrap().cost <= budget.unwrap_or(f64::MAX));
        let paying = steps.iter().filter(|step| matches!(&step.event, Event::Plan { now, .. } if !now.is_empty()));
        prop_assert!((1..=rounds.unwrap_or(u32::MAX)).contains(&(paying.count() as u32)));
        setup.targets = Targets::Table(rows);
        prop_assert!(trace(&network, &setup, Policy::Planner).2 == steps);
    }
}

pub fn rows_of(setup: &Setup) -> Vec<Target> {
    let Targets::Table(rows) = &setup.targets else { panic!("the targets are not listed") };
    rows.clone()
}

/// Each target costs 0.4 to 1 times its own spread.
fn random_tiny(state: &mut u64, nodes: u32, arcs: usize, targets: u32) -> Tiny {
    let labels = (0..nodes).map(|node| node.to_string()).collect();
    let mut tiny = Tiny { labels, arcs: Vec::new(), targets: Vec::new() };
    while tiny.arcs.len() < arcs {
        let [tail, head] = [(); 2].map(|()| (luck(state) * f64::from(nodes)) as u32);
        if tail != head && !tiny.arcs.iter().any(|arc| (arc.0, arc.1) == (tail, head)) {
            tiny.arcs.push((tail, head, 0.1 + 0.8 * luck(state)));
        }
    }
    let target =
        |node| Target { node, cost: (0.4 + 0.6 * luck(state)) * tiny.spread(&[node], &[]) };
    tiny.targets = (0..targets).map(Node).map(target).collect();
    tiny
}

#[test]
fn on_tiny_instances_it_averages_nearly_the_best_adaptive_profit() {
    let (state, count) = (&mut 1, 200);
    let share = |turn: u32| {
        let tiny = random_tiny(state, 6, 8, 3 + turn % 3);
        tiny.expected_profit(&tiny.setup(), Policy::Planner)
            / tiny.problem().exact().unwrap().optimal_profit
    };
    let mean = (0..count).map(share).sum::<f64>() / f64::from(count);
    println!("share of the optimum: {mean:.4}");
    assert!(mean >= 0.96, "{mean}");
}

/// With ten targets it no longer tries every set.
#[test]
fn its_search_finds_nearly_the_best_affordable_set() {
    let (state, mut shares) = (&mut 2, 0.0);
    for turn in 0..30 {
        let tiny = random_tiny(state, 10, 9, 10);
        let mut setup = tiny.setup();
        setup.budget = (turn % 2 == 0).then_some(3.0);
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        let plan = problem.run(Policy::FirstPlan, 0).unwrap();
        shares += (tiny.spread(&plan.seeds, &[]) - plan.cost)
            / problem.exact().unwrap().best_fixed_profit;
    }
    assert!(shares / 30.0 >= 0.99, "{}", shares / 30.0);
}

#[test]
fn it_escapes_the_trap_that_holds_adg_below_a_third() {
    let (_, tiny) =
        exact_cases().into_iter().find(|(case, _)| case["name"] == "below-one-third").unwrap();
    for (policy, profit) in [(Policy::Adg, 2.15), (Policy::FirstPlan, 5.9), (Policy::Planner, 6.95)]
    {
        assert_near(tiny.expected_profit(&tiny.setup(), policy), profit, 1e-9, policy.name());
    }
}

/// What it shows after each cascade comes from sets that were walked again, not drawn again.
#[test]
fn its_pool_stays_true_to_the_residual_graph() {
    let (network, mut setup) = with_fees();
    setup.accuracy.samples = Some(100_000);
    let (problem, _, steps) = trace(&network, &setup, Policy::Planner);
    let (mut trial, mut plans) = (problem.trial(setup.world), 0);
    for step in steps {
        if let Event::Plan { now, .. } = step.event
            && let Some(first) = now.first()
        {
            let margin = 2.0 * (first.adds.high - first.adds.low);
            assert_near(
                first.adds.value,
                trial.expected_reach(first.node).unwrap(),
                margin,
                "reach",
            );
            trial.pay(first.node).unwrap();
            plans += 1;
        }
    }
    assert!(plans >= 3, "{plans}");
}

pub fn thrones(value: f64) -> (seedwise::Network, Setup) {
    let (network, mut setup) = (undirected("asoiaf-all-edges.csv"), Setup::default());
    let fees = read::targets(include_bytes!("../cases/fees.csv"), &network).unwrap().items;
    (setup.targets, setup.value) = (Targets::Table(fees), Some(value));
    (network, setup)
}

/// The first plan must earn what a plain simulation of its seeds says, and looking must add to that,
/// as `docs/planner.md` proves. `released` is what the planner has earned so far, which guards
/// against a worse search and is no claim of correctness.
fn assert_earns(problem: &Problem, worlds: u32, value: f64, released: f64) {
    let comparison = problem.compare(&[Policy::Planner, Policy::FirstPlan], worlds).unwrap();
    let [planner, first] = &comparison.results[..] else { panic!("two policies were compared") };
    let mut seeds = problem.targets().to_vec();
    let planned = problem.run(Policy::FirstPlan, 0).unwrap().seeds;
    seeds.retain(|target| planned.contains(&target.node));
    let (truth, error) = plain_profit(problem.network(), &seeds, value, 2000);
    assert_near(
        first.mean_profit,
        truth,
        3.0 * error.hypot(first.std_error.unwrap()),
        "the first plan",
    );
    assert!(comparison.differences[0].significant && comparison.differences[0].mean > 0.0);
    assert_near(
        planner.mean_profit,
        released,
        3.0 * planner.std_error.unwrap() + 0.02 * released,
        "the planner",
    );
}

#[test]
#[ignore = "needs the public graphs"]
fn on_real_fees_looking_adds_to_a_first_plan_that_earns_what_it_should() {
    let (network, mut setup) = thrones(20.0);
    setup.budget = Some(2000.0);
    assert_earns(&Problem::new(network, &setup).unwrap(), 300, 20.0, 1390.0);
}

#[test]
#[ignore = "needs the public graphs"]
fn on_nethept_looking_adds_to_a_first_plan_that_earns_what_it_should() {
    let mut setup = Setup::default();
    setup.targets = Targets::Top { k: 50, cost: CostRule::Degree };
    assert_earns(&Problem::new(undirected("hep.txt"), &setup).unwrap(), 200, 1.0, 141.0);
}
