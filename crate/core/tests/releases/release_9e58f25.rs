//! What the release 9e58f25 added.

use crate::release_f692dd5::{ANA, assert_survives_json};
use seedwise::campaign::{
    Advice, Change, EntryKind, LogLine, Recommendation, RoundReview, Status, TargetState,
};
use seedwise::plan::{
    Bar, BudgetCurve, BudgetPoint, Contrast, Forecast, Planned, Ranked, Sensitivity, StrengthCurve,
    StrengthPoint,
};
use seedwise::read::{self, Doubt, TieKind, Topic};
use seedwise::{
    Belief, Campaign, Estimate, Expectation, Fit, Network, Node, Plan, Policy, Problem, Result,
    Setup, Strength, Target, Targets, fit,
};

const BO: Node = Node(21);
const RANGE: Strength = Strength { low: 0.25, high: 2.0 };

/// Ana wins over each of 20 friends with probability 1/2. Bo tells 30 others, who never listen.
fn network() -> Result<Network> {
    let arcs = (0..50).map(|at| (if at < 20 { "Ana" } else { "Bo" }.to_owned(), at.to_string()));
    Network::from_arcs(arcs, true, Some([vec![0.5; 20], vec![0.0; 30]].concat()))
}

fn setup(strength: Strength) -> Setup {
    let mut setup = Setup::default();
    (setup.targets, setup.fee, setup.at_most) = (Targets::Everyone {}, Some(3.0), Some(1));
    setup.strength = Some(strength);
    setup
}

#[track_caller]
fn assert_near(Estimate { value, low, high }: Estimate, truth: f64) {
    assert!([value, low, high].iter().all(|end| (end - truth).abs() < 0.5), "{value}, not {truth}");
}

#[test]
fn a_doubt_gives_the_options_of_another_reading() -> Result<()> {
    let ties = b"from,to,kind\nAna,Bo,friend\nBo,Ana,friend\nAna,Cy,enemy\nBo,Cy,friend\n";
    let mut options = read::Options::default();
    (options.directed, options.kind_column) = (Some(true), Some("kind".to_owned()));
    let Doubt { about, message, alternatives, .. } = &read::graph(ties, &options)?.doubts[0];
    use Topic::{Columns, Direction, Header, Names, Probabilities, Ties};
    assert!(*about == Ties && ![Columns, Direction, Header, Names, Probabilities].contains(about));
    assert!(message.contains("enemy"));
    options.kinds = vec!["friend".to_owned()];
    for options in [&options, &alternatives[0].options] {
        let reading = read::graph(ties, options)?;
        assert_eq!((reading.network.arc_count(), reading.understood.kind_column), (3, Some(2)));
        let TieKind { name, count, is_counted, .. } = &reading.understood.kinds[1];
        assert_eq!((name.as_str(), *count, *is_counted), ("enemy", 1, false));
    }

    let mut options = read::Options::default();
    (options.source, options.target) = (Some("id".to_owned()), Some("parent".to_owned()));
    (options.author, options.nobody) = (Some("by".to_owned()), Some(vec!["root".to_owned()]));
    let log = read::graph(b"id,parent,by\n1,root,Ana\n2,1,Bo\n3,2,Cy\n", &options)?;
    assert_eq!((log.network.node_count(), log.network.arc_count()), (3, 2));
    assert_eq!((log.network.find("Bo").is_some(), log.understood.author), (true, Some(2)));
    Ok(())
}

#[test]
fn a_world_has_a_strength() -> Result<()> {
    let mut setup = setup(RANGE);
    setup.true_strength = Some(2.0);
    let problem = Problem::new(network()?, &setup)?;
    let outcome = problem.run(Policy::Planner, 0)?;
    assert_eq!((outcome.strength, outcome.profit, problem.counts_people()), (2.0, 18.0, false));
    assert_eq!(problem.run(Policy::Degree, 0)?.seeds, [BO]);
    assert_eq!(problem.run(Policy::PageRank, 0)?.seeds, [BO]);
    assert_survives_json(setup);
    Ok(())
}

#[test]
fn a_plan_is_forecast() -> Result<()> {
    let plan: Plan = Problem::new(network()?, &setup(Strength::known(2.0)))?.plan(4)?;
    let Planned { node, cost, adds, people, .. } = plan.now[0];
    assert_eq!((node, cost, people.round(), plan.later.len()), (ANA, 3.0, 21.0, 0));
    assert_near(adds, 21.0);
    let Ranked { node, cost, reach, adds, break_even, is_close_call, .. } = plan.ranking[0];
    assert_eq!((node, cost, is_close_call, plan.counts_people), (ANA, 3.0, false, false));
    assert_eq!([reach, adds, break_even].map(f64::round), [21.0; 3]);
    assert_eq!(plan.most_connected, [Target { node: BO, cost: 3.0 }]);
    let Contrast { node, is_planned, reason, .. } = &plan.contrasts[0];
    assert!(*is_planned == (*node == ANA) && !reason.is_empty());

    let BudgetCurve { limits_people, points, enough, .. } = plan.budgets.unwrap();
    let BudgetPoint { limit, paid, profit, .. } = points[points.len() - 1];
    assert_eq!((limits_people, enough, paid, limit >= 3.0), (false, Some(3.0), 1, true));
    let Sensitivity { halved, as_given, doubled, .. } = plan.sensitivity.unwrap();
    assert_near(halved, 8.0);

    let forecast: Forecast = plan.forecast.unwrap();
    for estimate in [profit, as_given, doubled, forecast.expected_profit] {
        assert_near(estimate, 18.0);
    }
    assert_near(forecast.looking_adds, 0.0);
    assert_near(forecast.over_most_connected, 20.0);
    assert_eq!((forecast.worlds, forecast.percentiles), (4, [18.0; 3]));
    assert_eq!((forecast.chance_of_loss, forecast.worst_likely_loss), (0.0, 0.0));
    let holds_all = |&Bar { from, to, share }: &Bar| share == 1.0 && (from..=to).contains(&18.0);
    assert!(forecast.bars.iter().any(holds_all));
    let StrengthCurve { is_learning, points, break_even, .. } = forecast.by_strength;
    assert!(!is_learning && points.len() > 2);
    // She repays her fee once she wins over two.
    assert!(break_even.map_or(points[0].strength > 0.2, |strength| (strength - 0.2).abs() < 0.05));
    for StrengthPoint { strength, wins_over, profit, likely, .. } in points {
        assert_near(profit, 1.0 + 20.0 * f64::min(1.0, strength / 2.0) - 3.0);
        assert!(wins_over >= 0.0 && likely.is_none());
    }
    Ok(())
}

#[test]
fn a_strength_is_fitted() -> Result<()> {
    let reached: Vec<_> = (1..=10).map(Node).collect();
    let Fit {
        strength, wins_over, next_range, seeded, reached, expected_as_given, notices, ..
    } = fit(network()?, &Setup::default(), &[ANA], &reached)?;
    assert_eq!((seeded, reached, notices.len(), wins_over >= 0.0), (1, 10, 0, true));
    // The percentiles of twice a Beta(10, 11), and of the heads among 20 fair coins.
    for (found, truth) in [(strength.low, 0.604), (strength.value, 0.951), (strength.high, 1.306)] {
        assert!((found - truth).abs() < 0.03, "{found}");
    }
    let Expectation { low, median, high, .. } = expected_as_given;
    assert!(low.abs_diff(6) <= 1 && median == 10 && high.abs_diff(14) <= 1);
    assert!(next_range.low < strength.low && strength.high < next_range.high);
    Ok(())
}

#[test]
fn a_campaign_learns() -> Result<()> {
    let mut campaign = Campaign::start(&Problem::new(network()?, &setup(RANGE))?)?;
    let Advice { now, gain, expected, later, passed, why_nobody, why_changed, strength, .. } =
        campaign.advice()?;
    let Recommendation { node, cost, reach, worth, is_close_call, ref reason, .. } = now[0];
    assert_eq!((node, cost, worth, is_close_call, now[0].gain), (ANA, 3.0, reach, false, gain));
    assert_eq!((later.len(), passed.len(), why_nobody, why_changed), (0, 0, None, None));
    assert!(!reason.is_empty() && expected.is_some());
    campaign.pay_all()?;
    assert_eq!(campaign.status()?.awaiting, [ANA]);
    campaign.report(&[])?;

    let mut campaign = Campaign::open(campaign.save()?)?;
    let Status { belief, rounds, payments_left, wins_over, counts_people, .. } =
        campaign.status()?;
    assert_eq!((payments_left, counts_people, wins_over >= 0.0), (Some(0), false, true));
    // Over the whole range, she wins nobody in 0.9% of worlds.
    let RoundReview { entry, expected, reported, is_surprise, before, after, .. } = &rounds[0];
    assert_eq!((*entry, *reported, *is_surprise, expected.high >= 15), (2, 0, true, true));
    assert_eq!((before.strength, after), (strength, &belief));
    let Belief { strength, range, weights, .. } = belief;
    assert!(strength.high < 0.6 && range == RANGE);
    assert!((weights.iter().sum::<f64>() - 1.0).abs() < 1e-6);

    campaign.report_late(&[Node(1)])?;
    campaign.change(&[Change::Strength(Strength::known(1.0)), Change::Value(10.0)])?;
    campaign.change(&[
        Change::Budget(Some(50.0)),
        Change::AtMost(None),
        Change::Rounds(Some(3)),
    ])?;
    campaign.decline(BO)?;
    campaign.pay(Node(2), Some(4.0))?;
    campaign.undo(None)?;
    assert!(campaign.switch_to(Policy::Ars).is_err());
    assert_eq!((campaign.entry_count(), campaign.problem().policy()), (9, Policy::Planner));

    let Status { active, seeds, targets, revenue, cost, profit, log, .. } = campaign.status()?;
    assert_eq!((active.len(), seeds), (2, vec![Target { node: ANA, cost: 3.0 }]));
    assert_eq!((revenue, cost, profit), (20.0, 3.0, 17.0));
    let Status { budget_left, rounds_left, .. } = campaign.status()?;
    assert_eq!((budget_left, rounds_left), (Some(47.0), Some(2)));
    use TargetState::{Declined, Open, Paid, Passed, Reached};
    assert_eq!([0, 1, 2, 21].map(|place| targets[place].1), [Paid, Reached, Open, Declined]);
    assert!(targets.iter().all(|&(_, state)| state != Passed));
    let kinds = [EntryKind::Paid, EntryKind::Reported, EntryKind::Changed, EntryKind::Declined];
    assert_eq!([0, 1, 3, 8].map(|at| log[at].kind), kinds);
    let LogLine { nodes, cost, summary, notices, profit, .. } = &log[0];
    assert_eq!((&nodes[..], *cost, notices.len()), (&[ANA][..], 3.0, 0));
    assert!(summary.contains("Ana") && *profit == 10.0 - 3.0);
    Ok(())
}
