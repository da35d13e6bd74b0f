//! People whom no chain of ties links to anyone who was paid.

use super::surprises::{friends, named, tutorial};
use crate::advice::start;
use seedwise::{Network, Node, Setup, Strength, Target, Targets, fit};

/// Ten who have no tie to Di.
fn strangers() -> Vec<Node> {
    let (network, di) = (friends(), named("Di")[0]);
    let is_far = |&node: &Node| node != di && !network.arcs().any(|arc| arc == (di, node));
    network.nodes().filter(is_far).skip(20).take(10).collect()
}

#[test]
fn strangers_count_in_the_accounts_and_teach_nothing() {
    let (flop, after_nobody) = tutorial(0, &[("Di", "")]);
    let (mut campaign, _) = tutorial(0, &[]);
    campaign.pay(named("Di")[0], None).unwrap();
    campaign.report(&strangers()).unwrap();
    let status = campaign.status().unwrap();
    assert_eq!(status.belief, after_nobody.belief);
    assert_eq!((status.active.len(), status.revenue, status.profit), (11, 220.0, 130.0));
    assert_eq!((status.unexplained, status.unexplained_revenue), (strangers(), 200.0));
    let round = &status.rounds[0];
    assert_eq!((round.reported, round.unexplained, round.is_surprise), (10, 10, false));
    let advice = campaign.advice().unwrap();
    assert!(advice.now.is_empty() && flop.advice().unwrap().now.is_empty());
    assert!(
        advice.why_changed.unwrap().contains("you reported 10, but ties explain none of them.")
    );
}

/// Two lines of people, a → b → c → d and w → x → y → z.
#[test]
fn only_a_chain_from_someone_paid_explains_and_a_late_name_can_complete_it() {
    let arcs = ["ab", "bc", "cd", "wx", "xy", "yz"].map(|arc| (&arc[..1], &arc[1..]));
    let network = Network::from_arcs(arcs, true, Some(vec![0.5; 6])).unwrap();
    let nodes = |names: &str| -> Vec<_> {
        names.chars().map(|name| network.find(&name.to_string()).unwrap()).collect()
    };
    let mut setup = Setup::default();
    setup.targets = Targets::Table(vec![Target { node: nodes("a")[0], cost: 1.0 }]);
    setup.strength = Some(Strength { low: 0.25, high: 1.5 });
    let after = |reports: &[&str]| {
        let mut campaign = start(&network, &setup);
        campaign.pay(nodes("a")[0], None).unwrap();
        reports.iter().for_each(|names| campaign.report(&nodes(names)).unwrap());
        campaign.status().unwrap()
    };
    // The friend of a stranger is no better explained than the stranger.
    let status = after(&["x", "y"]);
    assert_eq!((status.unexplained, status.belief), (nodes("xy"), after(&[""]).belief));
    assert_eq!(after(&["cd"]).unexplained, nodes("cd"));

    let (late, on_time) = (after(&["cdx", "b"]), after(&["bcd"]));
    assert_eq!((late.unexplained, late.belief), (nodes("x"), on_time.belief));
    assert_eq!((late.rounds[0].reported, late.rounds[0].unexplained), (4, 1));
    assert_eq!(late.log[2].notices, ["These names now explain c and d."]);
}

#[test]
fn a_fit_leaves_strangers_out() {
    let fitted =
        |reached: &[Node]| fit(friends(), &Setup::default(), &named("Di"), reached).unwrap();
    let (found, of_nobody) = (fitted(&strangers()), fitted(&[]));
    assert_eq!((found.reached, found.unexplained, found.strength), (10, 10, of_nobody.strength));
    assert!(found.notices[0].contains("10 of the 10"));
}
