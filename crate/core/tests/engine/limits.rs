//! One fee for everyone, and a limit on how many are paid.

use crate::support::*;
use proptest::prelude::*;
use seedwise::{Node, Policy, Problem, Setup, Strength, Target, Targets};

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn no_world_pays_more_than_the_limit(
        tiny in any_tiny(6, 8),
        at_most in 1..3u32,
        fee in prop::option::of(0.0..1.0),
        strength in prop::option::of(Just(Strength { low: 0.5, high: 2.0 })),
        rounds in prop::option::of(1..3u32),
    ) {
        let mut setup = Setup::default();
        (setup.targets, setup.at_most, setup.fee) = (Targets::Everyone {}, Some(at_most), fee);
        (setup.strength, setup.rounds) = (strength, rounds);
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        prop_assert_eq!(problem.counts_people(), fee.is_none());
        for (&policy, world) in Policy::LIST.iter().zip(0..) {
            match problem.run(policy, world) {
                Ok(outcome) => {
                    prop_assert!(outcome.seeds.len() <= at_most as usize, "{}", policy);
                    assert_near(outcome.cost, fee.unwrap_or(0.0) * outcome.seeds.len() as f64, 1e-9, "cost");
                }
                Err(error) => prop_assert!(error.to_string().contains("number of rounds"), "{}", error),
            }
        }
    }

    #[test]
    fn the_first_plan_is_the_best_pair_and_adapting_lies_below_the_optimum(tiny in any_tiny(6, 7)) {
        let mut setup = Setup::default();
        (setup.targets, setup.at_most) = (Targets::Everyone {}, Some(2));
        let nodes = || (0..tiny.labels.len() as u32).map(Node);
        let pairs = nodes().flat_map(|one| nodes().filter(move |&other| one < other).map(move |other| [one, other]));
        let best = pairs.map(|pair| tiny.spread(&pair, &[])).fold(0.0, f64::max);
        let analysis = Problem::new(tiny.network(), &setup).unwrap().exact().unwrap();
        let [first, planner] = [Policy::FirstPlan, Policy::Planner].map(|policy| tiny.expected_profit(&setup, policy));
        assert_near(first, best, 1e-8, "the first plan");
        assert_near(analysis.best_fixed_profit, best, 1e-8, "the best fixed set");
        prop_assert!(best <= planner + 1e-8 && planner <= analysis.optimal_profit + 1e-8);
    }
}

/// PyNetIM 0.5.5's IMM, at ε = 0.1, finds 50 seeds that spread to 964.
#[test]
#[ignore = "needs the public graphs"]
fn on_nethept_fifty_free_seeds_spread_as_far_as_those_of_imm() {
    let (network, mut setup) = (undirected("hep.txt"), Setup::default());
    (setup.targets, setup.at_most) = (Targets::Everyone {}, Some(50));
    let seeds =
        Problem::new(network.clone(), &setup).unwrap().run(Policy::FirstPlan, 0).unwrap().seeds;
    let seeds: Vec<_> = seeds.into_iter().map(|node| Target { node, cost: 0.0 }).collect();
    let (spread, error) = plain_profit(&network, &seeds, 1.0, 5_000);
    assert!(seeds.len() == 50 && spread + 2.0 * error >= 964.0, "{spread} ± {error}");
}
