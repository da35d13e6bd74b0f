//! The belief after rare reports and rounds that disagree, against exact likelihoods.

use super::{WIDE, apart, gaps_to_a_campaign};
use crate::advice::start;
use crate::support::*;
use seedwise::campaign::Status;
use seedwise::{Campaign, ForcedArc, Network, Node, Setup, Strength, Target, Targets, read};

/// The chance that `seeds` win over each number of others, summed over every set of people.
fn chances_of_counts(tiny: &Tiny, seeds: &[Node], gone: &[Node]) -> Vec<f64> {
    let is_free = |node: &u32| !seeds.contains(&Node(*node)) && !gone.contains(&Node(*node));
    let free: Vec<u32> = (0..tiny.labels.len() as u32).filter(is_free).collect();
    let bit = |node: u32| free.iter().position(|&other| other == node);
    let everyone = (1usize << free.len()) - 1;
    // The chance that the seeds reach all of a set through its own arcs.
    let mut whole = vec![1.0; everyone + 1];
    let mut counts = vec![0.0; free.len() + 1];
    for set in 0..=everyone {
        let mut resists = vec![1.0; free.len()];
        for &(tail, head, p) in &tiny.arcs {
            let tells =
                seeds.contains(&Node(tail)) || bit(tail).is_some_and(|at| set >> at & 1 == 1);
            bit(head).filter(|_| tells).into_iter().for_each(|at| resists[at] *= 1.0 - p);
        }
        let rest = everyone & !set;
        let (mut all_resist, mut more) = (vec![1.0; everyone + 1], 0usize);
        while more != rest {
            more = more.wrapping_sub(rest) & rest;
            all_resist[more] =
                all_resist[more & (more - 1)] * resists[more.trailing_zeros() as usize];
            whole[set | more] -= whole[set] * all_resist[more];
        }
        counts[set.count_ones() as usize] += f64::max(whole[set], 0.0) * all_resist[rest];
    }
    counts
}

/// `count` people, as far as there are any, whom a chain of ties links to `seeds`.
fn chain_from(tiny: &Tiny, seeds: &[Node], gone: &[Node], count: usize) -> Vec<Node> {
    let mut reached = seeds.to_vec();
    for _ in 0..count {
        let ends = tiny.arcs.iter().map(|arc| (Node(arc.0), Node(arc.1)));
        let mut new = ends.filter(|(_, head)| !reached.contains(head) && !gone.contains(head));
        let next = new.find(|(tail, _)| reached.contains(tail));
        reached.extend(next.map(|(_, head)| head));
    }
    reached.split_off(seeds.len())
}

#[test]
fn surprising_sequences_give_the_exact_posterior() {
    const PEOPLE: u32 = 11;
    let state = &mut 3;
    for (case, counts) in
        [[7, 0], [0, 8], [9, 0], [6, 1], [1, 7], [0, 0]].into_iter().cycle().take(12).enumerate()
    {
        let pairs = (0..PEOPLE).flat_map(|tail| (0..PEOPLE).map(move |head| (tail, head)));
        let scale = [0.15, 0.3, 0.7][case / 4];
        let arc = |(tail, head)| {
            (tail != head && luck(state) < 0.5).then(|| (tail, head, scale * (0.1 + luck(state))))
        };
        let tiny = Tiny {
            labels: (0..PEOPLE).map(|node| node.to_string()).collect(),
            arcs: pairs.filter_map(arc).collect(),
            targets: (0..PEOPLE).map(|node| Target { node: Node(node), cost: 1.0 }).collect(),
        };
        let mut setup = tiny.setup();
        (setup.strength, setup.seed) = (Some(WIDE), case as u64);
        let mut campaign = start(&tiny.network(), &setup);
        let (mut exact, mut gone) = (vec![1.0; 32], Vec::new());
        for count in counts {
            let Some(seed) = (0..PEOPLE).map(Node).find(|node| !gone.contains(node)) else { break };
            let others = chain_from(&tiny, &[seed], &gone, count);
            for (cell, weight) in (0..).zip(&mut exact) {
                let strength = 0.25 * 8f64.powf((f64::from(cell) + 0.5) / 32.0);
                *weight *= chances_of_counts(&tiny.at(strength), &[seed], &gone)[others.len()];
            }
            campaign.pay(seed, None).unwrap();
            campaign.report(&others).unwrap();
            gone.extend(others.into_iter().chain([seed]));
        }
        let apart = apart(&campaign.status().unwrap().belief.weights, &exact);
        assert!(apart < 0.03, "case {case}: {apart}");
    }
}

const NINE: &str = "Sam Val Ned Ola Rex Tia Paz Ugo Zoe";

pub fn friends() -> Network {
    let text = include_str!("../../../../../examples/friends.csv");
    read::graph(text.as_bytes(), &read::Options::default()).unwrap().network
}

pub fn named(names: &str) -> Vec<Node> {
    let network = friends();
    names.split_whitespace().map(|name| network.find(name).unwrap()).collect()
}

/// The tutorial's campaign, after rounds of those who were paid and those who were reported.
pub fn tutorial(seed: u64, rounds: &[(&str, &str)]) -> (Campaign, Status) {
    let (network, mut setup) = (friends(), Setup::default());
    let fees = read::targets(include_bytes!("../../../../../examples/fees.csv"), &network).unwrap();
    (setup.targets, setup.value, setup.seed) = (Targets::Table(fees.items), Some(20.0), seed);
    setup.strength = Some(Strength { low: 0.25, high: 1.5 });
    let mut campaign = start(&network, &setup);
    for (paid, reported) in rounds {
        named(paid).into_iter().for_each(|node| campaign.pay(node, None).unwrap());
        campaign.report(&named(reported)).unwrap();
    }
    let status = campaign.status().unwrap();
    (campaign, status)
}

#[test]
fn a_hit_and_then_a_flop_are_both_remembered() {
    for seed in 0..5 {
        let (_, status) = tutorial(seed, &[("Di", NINE), ("Ana Cy Eli", "")]);
        // By millions of plain cascades, the posterior's 90% range is 0.26 to 0.59.
        let believed = status.belief.strength;
        assert_near(believed.low, 0.26, 0.015, "the low end");
        assert_near(believed.high, 0.59, 0.02, "the high end");
    }
}

/// The last gap of a run that pays `paid` for free, in a world where only `live` arcs pass word on.
fn last_gap(network: &Network, paid: &[Node], live: impl Fn(Node, Node) -> bool) -> f64 {
    let mut setup = Setup::default();
    setup.targets = Targets::Table(paid.iter().map(|&node| Target { node, cost: 0.0 }).collect());
    let force = |(tail, head)| ForcedArc { tail, head, live: live(tail, head) };
    (setup.forced, setup.strength) = (network.arcs().map(force).collect(), Some(WIDE));
    *gaps_to_a_campaign(network, &setup).last().unwrap()
}

#[test]
fn a_simulated_run_learns_carefully_once_it_meets_a_surprise() {
    let (paid, hit) = (named("Di Ana Cy Eli Bo"), named(NINE));
    let gap = last_gap(&friends(), &paid, |tail, head| tail == paid[0] && hit.contains(&head));
    assert!(gap < 0.05, "after a hit and flops: {gap}");

    // Myriel often wins over nine at a high strength, but never just his ten friends.
    let (network, _) = example("les-miserables", None);
    let paid = ["Myriel", "Jondrette"].map(|name| network.find(name).unwrap());
    let gap = last_gap(&network, &paid, |tail, _| tail == paid[0]);
    assert!(gap < 0.05, "after a count that is unlike those beside it: {gap}");
}

#[test]
fn a_report_of_nobody_is_weighed_exactly() {
    let (network, seeds) = (friends(), named("Ana Cy Eli"));
    let into = |head: Node| network.arcs().filter(|arc| arc.1 == head).count() as f64;
    let tried = network.arcs().filter(|arc| seeds.contains(&arc.0) && !seeds.contains(&arc.1));
    let chances: Vec<_> = tried.map(|(_, head)| 1.0 / into(head)).collect();
    let exact = |cell: i32| -> f64 {
        let strength = 0.25 * 6f64.powf((f64::from(cell) + 0.5) / 32.0);
        chances.iter().map(|p| (1.0 - strength * p).max(0.0)).product()
    };
    let [one, other] = [0, 1].map(|seed| tutorial(seed, &[("Ana Cy Eli", "")]).1.belief);
    // Every cell keeps a little weight, which is 0.002 in all at most.
    assert!(apart(&one.weights, &(0..32).map(exact).collect::<Vec<_>>()) < 0.002);
    assert_eq!(one, other);
}

#[test]
fn large_rounds_that_disagree_give_the_binomial_posterior() {
    let (network, mut setup) = super::stars(1.0);
    setup.strength = Some(WIDE);
    let find = |name: String| network.find(&name).unwrap();
    // Each round pays ten hubs, who try 400 people in all.
    for counts in [[170, 3], [30, 190], [300, 0]] {
        let mut campaign = start(&network, &setup);
        for (round, count) in counts.into_iter().enumerate() {
            let hubs = (0..10).map(|hub| find(format!("hub {}", 10 * round + hub)));
            hubs.for_each(|hub| campaign.pay(hub, None).unwrap());
            let leaves: Vec<_> =
                (0..count).map(|leaf| find((400 * round + leaf).to_string())).collect();
            campaign.report(&leaves).unwrap();
        }
        let won = (counts[0] + counts[1]) as f64;
        let density = |point: i32| {
            let p = 0.25 * 0.25 * 8f64.powf((f64::from(point) + 0.5) / 320.0);
            (won * p.ln() + (800.0 - won) * (1.0 - p).ln() + 500.0).exp()
        };
        let exact: Vec<f64> =
            (0..32).map(|cell| (0..10).map(|at| density(10 * cell + at)).sum()).collect();
        let apart = apart(&campaign.status().unwrap().belief.weights, &exact);
        // The posterior spans only three cells, and each round is averaged over a cell on its own.
        assert!(apart < 0.08, "{counts:?}: {apart}");
    }
}
