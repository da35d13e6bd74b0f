//! A campaign's rounds: steady advice, late names, surprises and changes.

mod accounts;

use crate::advice::start;
use crate::support::*;
use seedwise::campaign::Change;
use seedwise::{Campaign, Network, Node, Policy, Setup, Strength, Target, Targets};

fn advised(campaign: &Campaign) -> Vec<Node> {
    campaign.advice().unwrap().now.iter().map(|next| next.node).collect()
}

#[test]
fn a_round_stays_as_advised_in_whatever_order_it_is_paid() {
    for (seed, strength) in [(0, None), (1, None), (2, Some(Strength { low: 0.8, high: 2.0 }))] {
        let (network, mut setup) = with_fees();
        (setup.rounds, setup.seed, setup.strength) = (Some(1), seed, strength);
        // Few samples make close calls, which a plan made afresh would decide differently.
        (setup.value, setup.accuracy.samples) = (Some(40.0), Some(5_000));
        let mut campaign = start(&network, &setup);
        let (mut round, mut at_once) = (advised(&campaign), campaign.clone());
        assert!(round.len() >= 4);
        at_once.pay_all().unwrap();
        assert_eq!(at_once.status().unwrap().awaiting, round);
        while !round.is_empty() {
            campaign.pay(round.remove(seed as usize % round.len()), None).unwrap();
            assert_eq!(advised(&campaign), round);
        }
        assert!(campaign.pay_all().unwrap_err().to_string().contains("nobody"));
    }
}

/// Ana and Bo each tell 30 people of their own, with probability 1/2.
fn two_stars() -> (Network, Setup) {
    let arcs = (0..60).map(|leaf| (["Ana", "Bo"][leaf / 30].to_owned(), leaf.to_string()));
    let network = Network::from_arcs(arcs, true, Some(vec![0.5; 60])).unwrap();
    let mut setup = Setup::default();
    let target = |name| Target { node: network.find(name).unwrap(), cost: 10.0 };
    (setup.targets, setup.rounds) = (Targets::Table(vec![target("Ana"), target("Bo")]), Some(3));
    (network, setup)
}

fn leaves(network: &Network, numbers: std::ops::Range<u32>) -> Vec<Node> {
    numbers.map(|leaf| network.find(&leaf.to_string()).unwrap()).collect()
}

#[test]
fn a_payment_past_the_advice_leaves_only_what_the_budget_still_covers() {
    let (network, mut setup) = two_stars();
    (setup.rounds, setup.budget) = (Some(1), Some(20.0));
    let mut campaign = start(&network, &setup);
    let round = advised(&campaign);
    campaign.pay(round[0], Some(15.0)).unwrap();
    assert_eq!((round.len(), advised(&campaign)), (2, Vec::new()));
}

#[test]
fn a_late_name_counts_towards_its_own_round_and_leaves_the_next_open() {
    let (network, setup) = two_stars();
    let mut campaign = start(&network, &setup);
    campaign.pay(network.find("Ana").unwrap(), None).unwrap();
    campaign.report(&leaves(&network, 0..14)).unwrap();
    campaign.pay(network.find("Bo").unwrap(), None).unwrap();
    campaign.report(&leaves(&network, 14..15)).unwrap();
    // Nothing in the graph shows that this one is late, so the report says so.
    campaign.report_late(&leaves(&network, 30..31)).unwrap();
    let status = campaign.status().unwrap();
    assert_eq!((status.rounds_left, status.awaiting.len(), status.active.len()), (Some(2), 1, 18));
    assert!(status.log[3].notices.iter().any(|notice| notice.contains("still awaits")));

    campaign.report(&[leaves(&network, 15..16), leaves(&network, 31..44)].concat()).unwrap();
    let status = campaign.status().unwrap();
    let counts: Vec<_> = status.rounds.iter().map(|round| (round.entry, round.reported)).collect();
    assert_eq!((status.rounds_left, counts), (Some(1), vec![(2, 17), (6, 13)]));
}

#[test]
fn a_report_far_from_what_was_expected_gets_a_notice() {
    for (count, notice) in [(0, Some("Far fewer")), (15, None), (28, Some("Far more"))] {
        let (network, setup) = two_stars();
        let mut campaign = start(&network, &setup);
        campaign.pay(network.find("Ana").unwrap(), None).unwrap();
        campaign.report(&leaves(&network, 0..count)).unwrap();
        let status = Campaign::open(campaign.save().unwrap()).unwrap().status().unwrap();
        assert_eq!(status.log[1].notices.len(), usize::from(notice.is_some()));
        assert!(notice.is_none_or(|start| status.log[1].notices[0].starts_with(start)));
        // The 5th and 95th percentiles of 30 fair coins are 11 and 19.
        let expected = status.rounds[0].expected;
        assert!(expected.low.abs_diff(11) <= 1 && expected.high.abs_diff(19) <= 1, "{expected:?}");
        let why = campaign.advice().unwrap().why_changed.unwrap();
        assert!(why.contains(&format!(
            "{} to {}, and you reported {count}.",
            expected.low, expected.high
        )));
    }
}

#[test]
fn a_change_holds_from_the_start_and_can_be_undone() {
    let (network, setup) = two_stars();
    let mut campaign = start(&network, &setup);
    campaign.pay(network.find("Ana").unwrap(), None).unwrap();
    campaign.report(&leaves(&network, 0..3)).unwrap();
    let (before, trusting) = (campaign.save().unwrap(), advised(&campaign));
    assert_eq!(trusting.len(), 1);

    campaign.change(&[Change::Strength(Strength { low: 0.1, high: 1.5 })]).unwrap();
    assert!(campaign.advice().unwrap().why_nobody.unwrap().contains("the reports point to"));
    campaign
        .change(&[Change::Value(5.0), Change::Budget(Some(25.0)), Change::Rounds(None)])
        .unwrap();
    let status = Campaign::open(campaign.save().unwrap()).unwrap().status().unwrap();
    assert_eq!((status.profit, status.budget_left, status.rounds_left), (10.0, Some(15.0), None));
    assert_eq!(advised(&campaign), trusting);

    campaign.switch_to(Policy::Pooled).unwrap();
    let kept = campaign.save().unwrap();
    assert!(campaign.undo(None).unwrap_err().to_string().contains("number of rounds"));
    for change in [
        Change::Value(0.0),
        Change::AtMost(Some(0)),
        Change::Strength(Strength { low: 2.0, high: 1.0 }),
    ] {
        assert!(campaign.change(&[change, Change::Value(1.0)]).is_err());
    }
    assert_eq!(campaign.save().unwrap(), kept);
    campaign.switch_to(Policy::Planner).unwrap();
    (0..4).for_each(|_| campaign.undo(None).unwrap());
    assert_eq!(campaign.save().unwrap(), before);
}
