//! Campaigns on fees in money.

use crate::planner::{rows_of, thrones};
use crate::support::*;
use proptest::prelude::*;
use seedwise::campaign::{Advice, Status, TargetState};
use seedwise::{Campaign, Network, Node, Plan, Policy, Problem, Setup, Strength, Target, Targets};
use std::collections::HashMap;
use std::sync::LazyLock;

pub fn start(network: &Network, setup: &Setup) -> Campaign {
    Campaign::start(&Problem::new(network.clone(), setup).unwrap()).unwrap()
}

/// The first advice, that after a refusal, and the plan.
fn advice_on(rows: Vec<Target>) -> (Advice, Advice, Plan) {
    let (network, mut setup) = with_fees();
    (setup.targets, setup.rounds) = (Targets::Table(rows), Some(2));
    let mut campaign = start(&network, &setup);
    let first = campaign.advice().unwrap();
    campaign.decline(first.now[0].node).unwrap();
    (first, campaign.advice().unwrap(), campaign.problem().plan(4).unwrap())
}

proptest! {
    #![proptest_config(seeded(6))]

    #[test]
    fn any_order_of_the_rows_gives_the_same_advice(rows in Just(rows_of(&with_fees().1)).prop_shuffle()) {
        static AS_LISTED: LazyLock<(Advice, Advice, Plan)> = LazyLock::new(|| advice_on(rows_of(&with_fees().1)));
        prop_assert!(advice_on(rows) == *AS_LISTED);
    }
}

#[test]
fn gains_quoted_before_a_report_add_up_to_what_the_set_is_worth() {
    let (_, mut tiny) = exact_cases().swap_remove(0);
    tiny.targets.iter_mut().for_each(|target| target.cost = 3.0);
    for policy in [Policy::Planner, Policy::Adg, Policy::Hatp, Policy::Pooled] {
        let mut setup = tiny.setup();
        (setup.value, setup.policy) = (Some(10.0), Some(policy));
        let (mut campaign, mut seeds, mut quoted) =
            (start(&tiny.network(), &setup), Vec::new(), 0.0);
        while let Some(next) = campaign.advice().unwrap().now.first() {
            quoted += next.gain.value;
            seeds.push(next.node);
            campaign.pay(next.node, None).unwrap();
        }
        assert_eq!(seeds.len(), 3, "{policy}");
        assert_near(quoted, 10.0 * tiny.spread(&seeds, &[]) - 9.0, 1e-9, policy.name());
    }
}

#[test]
fn a_round_is_recommended_whole_and_then_waits_for_its_report() {
    let (network, mut setup) = with_fees();
    setup.rounds = Some(2);
    let mut campaign = start(&network, &setup);
    let first = campaign.advice().unwrap();
    assert!(
        first.now.len() >= 2
            && first.now.len() == (first.now.len() + first.later.len()).div_ceil(2)
    );
    assert_near(first.now.iter().map(|next| next.gain.value).sum(), first.gain.value, 1e-9, "gain");
    for (paid, next) in first.now.iter().enumerate() {
        let rest: Vec<_> = campaign.advice().unwrap().now.iter().map(|next| next.node).collect();
        assert_eq!(rest.len(), first.now.len() - paid);
        campaign.pay(next.node, None).unwrap();
        assert_eq!(campaign.status().unwrap().rounds_left, Some(2));
    }
    assert!(campaign.advice().unwrap().why_nobody.unwrap().contains("round is complete"));
    campaign.report(&[]).unwrap();
    assert_eq!(campaign.status().unwrap().rounds_left, Some(1));
    let last = campaign.advice().unwrap();
    assert!(last.later.is_empty());
    campaign.pay(last.now[0].node, None).unwrap();
    campaign.report(&[]).unwrap();
    assert_eq!(campaign.advice().unwrap().why_nobody.unwrap(), "Every round has been used.");
}

/// Two targets share an audience of eight, so double greedy passes over the first for the second.
fn rivals(costs: [f64; 2]) -> (Network, Setup) {
    let arcs = (2..10).flat_map(|head| [(0, head, 1.0), (1, head, 1.0)]).collect();
    let targets = (0..).zip(costs).map(|(node, cost)| Target { node: Node(node), cost }).collect();
    let tiny = Tiny { labels: (0..10).map(|node| node.to_string()).collect(), arcs, targets };
    let mut setup = tiny.setup();
    setup.policy = Some(Policy::Adg);
    (tiny.network(), setup)
}

#[test]
fn under_double_greedy_a_refusal_closes_nobody_else() {
    let (network, setup) = rivals([6.0, 2.0]);
    let mut campaign = start(&network, &setup);
    let advice = campaign.advice().unwrap();
    assert_eq!((advice.now[0].node, &advice.passed[..]), (Node(1), &[Node(0)][..]));
    // Beside the target who was passed over it adds one person, not the two that repay it.
    assert!(advice.now[0].reason.contains("after it in the order"));
    campaign.decline(Node(1)).unwrap();
    let status = campaign.status().unwrap();
    assert_eq!(status.targets[0].1, TargetState::Open);
    assert_eq!(campaign.advice().unwrap().now[0].gain.value, 3.0);
}

#[test]
fn double_greedy_never_says_nobody_while_a_target_would_clearly_repay() {
    let (network, setup) = rivals([6.0, 20.0]);
    assert!(
        Problem::new(network.clone(), &setup)
            .unwrap()
            .run(Policy::Adg, 0)
            .unwrap()
            .seeds
            .is_empty()
    );
    let Advice { now, passed, .. } = start(&network, &setup).advice().unwrap();
    assert_eq!((now[0].node, now[0].gain.value, passed), (Node(0), 3.0, Vec::new()));
}

#[test]
fn a_forecast_agrees_with_campaigns_that_follow_the_advice() {
    assert_forecast_holds(None, 200);
}

#[test]
#[ignore = "slow: each of its campaigns updates a belief"]
fn slow_a_forecast_agrees_with_campaigns_that_learn_the_strength() {
    assert_forecast_holds(Some(Strength { low: 0.4, high: 2.0 }), 150);
}

fn assert_forecast_holds(strength: Option<Strength>, campaigns: u32) {
    let (network, mut setup) = with_fees();
    (setup.budget, setup.accuracy.samples, setup.strength) = (Some(300.0), Some(5_000), strength);
    let problem = Problem::new(network.clone(), &setup).unwrap();
    let forecast = problem.plan(400).unwrap().forecast.unwrap();
    // Campaigns that have gone alike so far get the same advice, so it is asked for once.
    let mut advised = HashMap::new();
    let mut next_in = |campaign: &Campaign| {
        let ask = || campaign.advice().unwrap().now.first().map(|next| next.node);
        *advised.entry(campaign.save().unwrap()).or_insert_with(ask)
    };
    let follow = |world| {
        let (mut campaign, mut trial) = (start(&network, &setup), problem.trial(world));
        let mut earned = Vec::new();
        while let Some(next) = next_in(&campaign) {
            campaign.pay(next, None).unwrap();
            campaign.report(&trial.pay(next).unwrap()).unwrap();
            earned.push(trial.profit());
        }
        let Status { profit, log, .. } = campaign.status().unwrap();
        assert_near(profit, trial.profit(), 1e-9, "the books");
        assert_eq!(log.len(), 2 * earned.len());
        for (round, earned) in log.chunks(2).zip(earned) {
            assert_near(round[1].profit, earned, 1e-9, "the books after a round");
        }
        trial.profit()
    };
    let profits: Vec<f64> = (1000..1000 + campaigns).map(follow).collect();
    let share = |holds: &dyn Fn(f64) -> bool| {
        profits.iter().filter(|&&profit| holds(profit)).count() as f64 / f64::from(campaigns)
    };
    let (mean, error) = mean_and_error(&profits);
    assert_near(mean, forecast.expected_profit.value, 3.0 * error, "mean profit");
    assert_near(share(&|profit| profit < 0.0), forecast.chance_of_loss, 0.1, "chance of a loss");
    let [low, _, high] = forecast.percentiles;
    assert_near(share(&|profit| (low..=high).contains(&profit)), 0.9, 0.08, "nine in ten");
}

#[test]
#[ignore = "needs the public graphs"]
fn on_real_fees_every_policy_finds_someone_in_either_order() {
    for policy in [None, Some(Policy::Pooled)] {
        let (network, mut setup) = thrones(10.0);
        let mut rows = rows_of(&setup);
        rows.reverse();
        (setup.targets, setup.policy) = (Targets::Table(rows), policy);
        assert!(start(&network, &setup).advice().unwrap().gain.low > 0.0, "{policy:?}");
    }
}
