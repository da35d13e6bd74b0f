use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::estimate::exact::PolicyTree;
use seedwise::{Error, Node, Policy, Problem, Target};
use serde_json::json;

#[test]
fn every_value_matches_rational_enumeration() {
    let cases = |model| cases_of(model).into_iter().map(move |case| (model, case));
    for (model, (case, tiny)) in MODELS.into_iter().flat_map(cases) {
        let problem = Problem::new(tiny.network(), &tiny.setup_under(model)).unwrap();
        let analysis = problem.exact().unwrap();
        let found = json!(analysis);
        for (key, expected) in case["expected"].as_object().unwrap() {
            let what = format!("{model:?} {} {key}", case["name"]);
            match expected.as_f64() {
                Some(value) => assert_near(found[key].as_f64().unwrap(), value, 1e-9, &what),
                None => assert_eq!(
                    json!(names(problem.network(), &analysis.best_fixed_set)),
                    *expected,
                    "{what}"
                ),
            }
        }
    }
}

#[test]
fn adg_played_in_every_world_earns_its_expected_profit() {
    for (case, tiny) in exact_cases() {
        let (network, mut setup) = (tiny.network(), tiny.setup());
        let mut mean = 0.0;
        for (forced, chance) in tiny.worlds() {
            setup.forced = forced;
            mean += chance * trace(&network, &setup, Policy::Adg).1.profit;
        }
        assert_near(
            mean,
            case["expected"]["adg_profit"].as_f64().unwrap(),
            1e-9,
            &case["name"].to_string(),
        );
    }
}

#[test]
fn the_counterexample_is_below_one_third() {
    let (network, setup) = example("below-one-third", None);
    let analysis = Problem::new(network, &setup).unwrap().exact().unwrap();
    assert!(analysis.profit_of_all_targets >= 0.0);
    assert_near(analysis.adg_ratio.unwrap(), 2.15 / 6.95, 1e-9, "ratio");
}

fn chain(nodes: u32, uncertain: u32) -> Tiny {
    Tiny {
        labels: (0..nodes).map(|node| node.to_string()).collect(),
        arcs: (1..nodes)
            .map(|head| (head - 1, head, if head <= uncertain { 0.9 } else { 1.0 }))
            .collect(),
        targets: vec![Target { node: Node(0), cost: 1.0 }],
    }
}

#[test]
fn the_oracle_is_exact_up_to_twenty_uncertain_arcs_and_an_estimate_above() {
    let first_round = |tiny: Tiny| rounds(&trace(&tiny.network(), &tiny.setup(), Policy::Adg).2)[0];
    let truth = |uncertain: i32| {
        (1.0 - 0.9f64.powi(uncertain)) / 0.1 + f64::from(500 - uncertain) * 0.9f64.powi(uncertain)
    };
    let (exact, simulated) = (first_round(chain(500, 20)), first_round(chain(500, 21)));
    assert_eq!(exact.samples, 0);
    assert_near(exact.front.value, truth(20), 1e-9, "exact");
    assert!(simulated.samples > 0);
    assert_near(
        simulated.front.value,
        truth(21),
        simulated.front.high - simulated.front.low,
        "simulated",
    );
}

#[test]
fn the_oracle_is_exact_on_a_complete_graph_of_fourteen_nodes() {
    // Reed and Frost's chain: each generation depends only on how many are active and untouched.
    fn reed_frost(active: i32, untouched: i32, p: f64) -> f64 {
        let caught = 1.0 - (1.0 - p).powi(active);
        let mut ways = 1.0;
        let generation = |next: i32| {
            ways *= f64::from(untouched - next + 1) / f64::from(next);
            let chance = ways * caught.powi(next) * (1.0 - caught).powi(untouched - next);
            chance * reed_frost(next, untouched - next, p)
        };
        f64::from(active) + (1..=untouched).map(generation).sum::<f64>()
    }
    let pairs = (0..14).flat_map(|a| (0..14).map(move |b| (a, b, 0.1)));
    let tiny = Tiny { arcs: pairs.filter(|arc| arc.0 != arc.1).collect(), ..chain(14, 0) };
    let spread = tiny.problem().exact().unwrap().spread_of_all_targets;
    assert_near(spread, reed_frost(1, 13, 0.1), 1e-9, "spread");
}

#[test]
fn analysis_refuses_what_is_too_large() {
    assert!(matches!(chain(30, 21).problem().exact(), Err(Error::TooLarge(_))));
    assert!(matches!(chain(129, 1).problem().exact(), Err(Error::TooLarge(_))));
    assert!(chain(128, 20).problem().exact().is_ok());
}

fn check_tree(tree: &PolicyTree) {
    let Some(seed) = tree.seed else { return assert_eq!(tree.profit, 0.0) };
    let listed: f64 = tree.branches.iter().map(|branch| branch.probability).sum();
    assert_near(listed + tree.omitted, 1.0, 1e-9, "probability");
    let gains = tree
        .branches
        .iter()
        .map(|branch| branch.probability * (branch.reached + branch.next.profit));
    assert_near(gains.sum::<f64>() - seed.cost, tree.profit, 1e-9 + 7.0 * tree.omitted, "profit");
    tree.branches.iter().for_each(|branch| check_tree(&branch.next));
}

proptest! {
    #![proptest_config(seeded(600))]

    #[test]
    fn adg_keeps_the_bound_against_every_fixed_set(tiny in any_tiny(7, 10), model in prop::sample::select(&MODELS[..])) {
        let problem = Problem::new(tiny.network(), &tiny.setup_under(model)).unwrap();
        let analysis = problem.exact().unwrap();
        let profit = |choice: usize| {
            let seeds = tiny.targets.iter().enumerate().filter(|(place, _)| choice >> place & 1 == 1);
            let (nodes, costs): (Vec<_>, Vec<_>) = seeds.map(|(_, seed)| (seed.node, seed.cost)).unzip();
            tiny.spread_under(model, &nodes, &[]) - costs.iter().sum::<f64>()
        };
        let profits: Vec<_> = (0..1 << tiny.targets.len()).map(profit).collect();
        let (of_all, best) = (profits[profits.len() - 1], profits.iter().copied().fold(0.0, f64::max));
        assert_near(analysis.profit_of_all_targets, of_all, 1e-9, "all targets");
        assert_near(analysis.best_fixed_profit, best, 1e-9, "best fixed set");
        prop_assert!(3.0 * analysis.adg_profit >= best + of_all - 1e-9);
        prop_assert!(analysis.optimal_profit >= analysis.adg_profit.max(best) - 1e-9);
        check_tree(&analysis.tree);
    }
}
