//! What is said of a plan beforehand, against what then happens.

use crate::planner::thrones;
use crate::support::*;
use seedwise::{Plan, Policy, Problem};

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
        let mut scaled = tiny.clone();
        scaled.arcs.iter_mut().for_each(|arc| arc.2 = (arc.2 * factor).min(1.0));
        assert_near(found.value, scaled.spread(&plan, &[]) - cost, 1e-9, "sensitivity");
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

/// Each is a prototype's mean over some 400 worlds. One world's profit strays by 550 dollars or
/// more, so each has a standard error of at least 27.
#[test]
#[ignore = "needs the public graphs"]
fn on_real_fees_it_reaches_the_yardsticks() {
    for (value, budget, rounds, first_plan, planner) in [
        (12.0, None, None, 254.0, 278.0),
        (20.0, None, None, 1270.0, 1480.0),
        (20.0, Some(2000.0), Some(3), 1230.0, 1345.0),
    ] {
        let (network, mut setup) = thrones(value);
        (setup.budget, setup.rounds) = (budget, rounds);
        let plan = Problem::new(network, &setup).unwrap().plan(150).unwrap();
        for (found, yardstick) in [
            (plan.sensitivity.unwrap().as_given, first_plan),
            (plan.forecast.unwrap().expected_profit, planner),
        ] {
            assert_near(found.value, yardstick, found.high - found.value + 2.0 * 27.0, "profit");
        }
    }
}
