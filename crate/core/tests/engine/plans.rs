//! What is said of a plan beforehand, against what then happens.

use crate::planner::{rows_of, thrones};
use crate::support::*;
use seedwise::{
    Network, Node, PersonWorth, Plan, Policy, Probability, Problem, Setup, Target, Targets, read,
};

#[test]
fn on_a_tiny_instance_every_figure_matches_enumeration() {
    let (_, tiny) = exact_cases().swap_remove(0);
    let Plan { now, later, ranking, sensitivity, forecast, .. } =
        tiny.problem().plan(2000).unwrap();
    let plan: Vec<_> = now.iter().chain(&later).map(|planned| planned.node).collect();
    let cost: f64 = now.iter().chain(&later).map(|planned| planned.cost).sum();
    for row in ranking {
        let rest: Vec<_> = plan.iter().copied().filter(|&node| node != row.node).collect();
        let adds = tiny.spread(&[&rest[..], &[row.node]].concat(), &[]) - tiny.spread(&rest, &[]);
        assert_near(row.reach, tiny.spread(&[row.node], &[]), 1e-9, "reach");
        assert_near(row.break_even, adds, 1e-9, "break-even fee");
    }
    let (sensitivity, forecast) = (sensitivity.unwrap(), forecast.unwrap());
    for (factor, found) in
        [(0.5, sensitivity.halved), (1.0, sensitivity.as_given), (2.0, sensitivity.doubled)]
    {
        assert_near(found.value, tiny.at(factor).spread(&plan, &[]) - cost, 1e-9, "sensitivity");
    }
    let (profit, truth) =
        (forecast.expected_profit, tiny.expected_profit(&tiny.setup(), Policy::Planner));
    assert_near(profit.value, truth, profit.high - profit.low, "expected profit");
    let losses = tiny.worlds().into_iter().filter(|world| {
        let mut setup = tiny.setup();
        setup.forced = world.0.clone();
        trace(&tiny.network(), &setup, Policy::Planner).1.profit < 0.0
    });
    assert_near(
        forecast.chance_of_loss,
        losses.map(|world| world.1).sum(),
        0.03,
        "chance of a loss",
    );
    let below_zero = forecast.bars.iter().filter(|bar| bar.to <= 0.0).map(|bar| bar.share);
    assert_near(below_zero.sum(), forecast.chance_of_loss, 1e-9, "bars below zero");
    assert_near(forecast.bars.iter().map(|bar| bar.share).sum(), 1.0, 1e-9, "all bars");
}

#[test]
fn the_budget_curve_holds_the_best_fixed_set_at_each_budget() {
    let (_, tiny) = exact_cases().swap_remove(0);
    let curve = tiny.problem().plan(2).unwrap().budgets.unwrap();
    let best_within = |budget: f64| {
        let sets = (0..1 << tiny.targets.len()).map(|set: usize| -> Vec<Target> {
            (0..tiny.targets.len())
                .filter(|place| set >> place & 1 == 1)
                .map(|place| tiny.targets[place])
                .collect()
        });
        let profit = |set: Vec<Target>| {
            let (nodes, costs): (Vec<Node>, Vec<f64>) =
                set.iter().map(|one| (one.node, one.cost)).unzip();
            let cost: f64 = costs.iter().sum();
            if cost <= budget { tiny.spread(&nodes, &[]) - cost } else { 0.0 }
        };
        sets.map(profit).fold(0.0, f64::max)
    };
    assert!(curve.points.len() >= 6 && !curve.limits_people);
    for point in &curve.points {
        assert_near(point.profit.value, best_within(point.limit), 1e-9, "profit");
    }
    let is_enough = |limit: &f64| best_within(*limit) >= 0.95 * best_within(f64::MAX);
    assert_eq!(curve.enough, curve.points.iter().map(|point| point.limit).find(is_enough));
}

#[test]
fn the_lead_over_the_most_connected_is_what_a_comparison_finds() {
    let (network, mut setup) = with_fees();
    setup.budget = Some(300.0);
    let problem = Problem::new(network, &setup).unwrap();
    let plan = problem.plan(600).unwrap();
    let connected: Vec<_> = plan.most_connected.iter().map(|target| target.node).collect();
    assert_eq!(connected, problem.run(Policy::Degree, 0).unwrap().seeds);
    let gap = &problem.compare(&[Policy::Planner, Policy::Degree], 600).unwrap().differences[0];
    let lead = plan.forecast.unwrap().over_most_connected.value;
    assert_near(lead, gap.mean, 3.0 * gap.std_error.unwrap(), "lead");
    assert!(gap.significant && !plan.contrasts.is_empty());
    for contrast in plan.contrasts {
        let is_planned = plan.now.iter().chain(&plan.later).any(|one| one.node == contrast.node);
        assert_eq!(
            (is_planned, connected.contains(&contrast.node)),
            (contrast.is_planned, !contrast.is_planned)
        );
        assert!(contrast.reason.starts_with(problem.network().label(contrast.node)));
    }
}

#[test]
fn where_one_cascade_takes_most_the_forecast_is_no_noisier_than_a_plain_mean() {
    let mut options = read::Options::default();
    options.directed = Some(false);
    let network = read::graph(include_bytes!("../cases/dense.csv"), &options).unwrap().network;
    let mut setup = Setup::default();
    let fees = read::targets(include_bytes!("../cases/dense-fees.csv"), &network).unwrap().items;
    (setup.targets, setup.value) = (Targets::Table(fees), Some(10.0));
    (setup.probability, setup.seed) = (Probability::Constant(0.1), 3);
    setup.accuracy.samples = Some(5_000);
    let problem = Problem::new(network, &setup).unwrap();
    let profit = problem.plan(400).unwrap().forecast.unwrap().expected_profit;
    let plain = &problem.compare(&[Policy::Planner], 400).unwrap().results[0];
    let margin = plain.interval.unwrap().1 - plain.mean_profit;
    // The two planners start from plans that were made on different samples.
    assert!(profit.high - profit.value <= 1.25 * margin, "{profit:?} against ± {margin}");
    assert_near(profit.value, plain.mean_profit, 1.5 * margin, "expected profit");
}

/// Les Misérables with fees, and one more person, to whom an arc leads from Myriel with this `chance`.
fn with_a_stranger(chance: f64, worth: f64) -> Problem {
    let (network, mut setup) = with_fees();
    let graph = graph_of(&network, &setup);
    let mut arcs: Vec<_> =
        network.nodes().map(|node| (network.label(node), network.label(node), 0.0)).collect();
    let named = |(tail, head)| {
        (network.label(tail), network.label(head), graph.probability(tail, head).unwrap())
    };
    arcs.extend(network.arcs().map(named).chain([("Myriel", "Stranger", chance)]));
    let chances = arcs.iter().map(|arc| arc.2).collect();
    let larger =
        Network::from_arcs(arcs.iter().map(|arc| (arc.0, arc.1)), true, Some(chances)).unwrap();
    setup.worth = vec![PersonWorth { node: larger.find("Stranger").unwrap(), worth }];
    Problem::new(larger, &setup).unwrap()
}

#[test]
fn someone_of_enormous_worth_does_not_hide_everyone_else() {
    let plain = with_a_stranger(0.0, 20.0);
    let (expected, runs) =
        (plain.plan(2).unwrap(), plain.compare(&[Policy::Planner], 100).unwrap());
    for worth in [1e7, 1e9] {
        let problem = with_a_stranger(0.0, worth);
        let plan = problem.plan(2).unwrap();
        let [found, truth] =
            [&plan, &expected].map(|plan| plan.sensitivity.unwrap().as_given.value);
        assert_near(found, truth, 0.04 * truth, "the first plan");
        let found = problem.compare(&[Policy::Planner], 100).unwrap().results[0].mean_profit;
        assert_near(
            found,
            runs.results[0].mean_profit,
            2.0 * runs.results[0].std_error.unwrap(),
            "runs",
        );
    }
    // Within reach, they are worth a target's fee many times over, and the rest are still counted.
    let plan = with_a_stranger(0.5, 1e7).plan(2).unwrap();
    let myriel = plain.network().find("Myriel").unwrap();
    assert_eq!(plan.now[0].node, myriel);
    assert_near(plan.now[0].adds.value, 5e6, 1e5, "worth");
    let alone = expected.ranking.iter().find(|row| row.node == myriel).unwrap().reach;
    assert_near(plan.now[0].people, alone + 0.5, 0.5, "people");
    assert!(plan.later.len() + 2 >= expected.later.len());
}

#[test]
fn heads_are_counted_apart_from_worth() {
    let (_, tiny) = exact_cases().swap_remove(0);
    let mut setup = tiny.setup();
    setup.worth = vec![PersonWorth { node: Node(1), worth: 500.0 }];
    for row in Problem::new(tiny.network(), &setup).unwrap().plan(2).unwrap().ranking {
        assert_near(row.reach, tiny.spread(&[row.node], &[]), 1e-9, "people reached");
    }
}

#[test]
fn a_target_priced_at_what_they_bring_is_a_close_call_and_never_exact() {
    // One hub, who wins over each of 60 others with probability 1/4, and so reaches 16 on average.
    let arcs = || (1..=60).map(|leaf| ("hub".to_owned(), leaf.to_string()));
    for (cost, is_close_call) in [(16.0, true), (12.0, false), (20.0, false)] {
        let network = Network::from_arcs(arcs(), true, Some(vec![0.25; 60])).unwrap();
        let mut setup = Setup::default();
        setup.targets = Targets::Table(vec![Target { node: Node(0), cost }]);
        let plan = Problem::new(network, &setup).unwrap().plan(2).unwrap();
        assert_eq!(plan.ranking[0].is_close_call, is_close_call, "at {cost}");
        assert!(plan.now.iter().all(|one| one.adds.low < one.adds.high));
    }
}

/// The truth is a plain simulation of the plan, with a coin for each arc.
#[test]
#[ignore = "needs the public graphs"]
fn on_real_fees_the_forecast_is_what_the_plan_earns_and_nobody_planned_falls_far_short() {
    for (value, budget) in [(12.0, None), (20.0, None), (20.0, Some(2000.0))] {
        let (network, mut setup) = thrones(value);
        (setup.budget, setup.rounds) = (budget, Some(1));
        let plan = Problem::new(network.clone(), &setup).unwrap().plan(150).unwrap();
        let seeds: Vec<_> = rows_of(&setup)
            .into_iter()
            .filter(|row| plan.now.iter().any(|one| one.node == row.node))
            .collect();
        let (truth, error) = plain_profit(&network, &seeds, value, 4000);
        let found = plan.forecast.unwrap().expected_profit;
        assert_near(found.value, truth, found.high - found.value + 3.0 * error, "profit");
        for row in plan.ranking.iter().filter(|row| seeds.iter().any(|seed| seed.node == row.node))
        {
            assert!(row.break_even > 0.96 * row.cost, "{row:?}");
        }
    }
}
