//! Accounts that add up, and changes that are one entry.

use super::two_stars;
use crate::advice::start;
use seedwise::Campaign;
use seedwise::campaign::{Change, Status};

/// Ana and Bo are paid 0.1 and 0.2, and each person is worth 0.7.
fn in_cents() -> Campaign {
    let (network, mut setup) = two_stars();
    (setup.value, setup.budget) = (Some(0.7), Some(0.3));
    let mut campaign = start(&network, &setup);
    campaign.pay(network.find("Ana").unwrap(), Some(0.1)).unwrap();
    campaign.pay(network.find("Bo").unwrap(), Some(0.2)).unwrap();
    campaign.report(&super::leaves(&network, 0..3)).unwrap();
    campaign
}

#[test]
fn sums_of_cents_are_exact() {
    let Status { revenue, cost, profit, budget_left, over_budget, log, .. } =
        in_cents().status().unwrap();
    assert_eq!((revenue, cost, profit, budget_left, over_budget), (3.5, 0.3, 3.2, Some(0.0), 0.0));
    let lines: Vec<_> = log.iter().map(|line| (line.revenue, line.cost, line.profit)).collect();
    assert_eq!(lines, [(0.7, 0.1, 0.6), (0.7, 0.2, 1.1), (2.1, 0.0, 3.2)]);
}

#[test]
fn a_budget_below_what_was_paid_says_by_how_much() {
    let mut campaign = in_cents();
    campaign.change(&[Change::Budget(Some(0.25))]).unwrap();
    let status = campaign.status().unwrap();
    assert_eq!((status.budget_left, status.over_budget), (Some(0.0), 0.05));
    assert_eq!(status.log[3].notices, ["What had been paid is 0.05 over this budget."]);
}

#[test]
fn changes_made_together_are_one_entry_to_undo() {
    let mut campaign = in_cents();
    let before = campaign.save().unwrap();
    assert!(campaign.change_together(&[Change::Value(0.0), Change::Value(1.0)]).is_err());
    let changes = [Change::Value(2.0), Change::Budget(Some(9.5)), Change::Rounds(None)];
    campaign.change_together(&changes).unwrap();
    let status = Campaign::open(campaign.save().unwrap()).unwrap().status().unwrap();
    assert_eq!((status.revenue, status.budget_left, status.rounds_left), (10.0, Some(9.2), None));
    assert_eq!(
        (status.log.len(), &*status.log[3].summary),
        (
            4,
            "Changed a person's worth to 2, the budget to 9.5 and the number of rounds to no limit"
        )
    );
    campaign.undo(None).unwrap();
    assert_eq!(campaign.save().unwrap(), before);
    campaign.change_together(&changes[..1]).unwrap();
    assert!(campaign.save().unwrap().contains("\"version\":3"));
}

#[test]
fn the_fixture_of_changes_made_together_opens_whole() {
    let text = include_str!("../../stored/campaign-together-v4.json");
    let campaign = Campaign::open(text).unwrap();
    let status = campaign.status().unwrap();
    assert_eq!((status.log.len(), status.profit, status.budget_left), (2, 1.5, Some(8.5)));
    assert_eq!(campaign.save().unwrap(), text);
}
