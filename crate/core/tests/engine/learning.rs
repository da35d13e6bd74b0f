//! An unknown strength: worlds that hide it, and the belief that learns it.

mod surprises;
mod unexplained;

use crate::advice::start;
use crate::planner::thrones;
use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::model::trace::Event;
use seedwise::{ForcedArc, Network, Node, Policy, Problem, Setup, Strength, Target, Targets, fit};

const WIDE: Strength = Strength { low: 0.25, high: 2.0 };

/// The share of a belief that would have to move, to be in proportion to `other`.
fn apart(weights: &[f64], other: &[f64]) -> f64 {
    let total: f64 = other.iter().sum();
    weights.iter().zip(other).map(|(weight, other)| (weight - other / total).max(0.0)).sum()
}

proptest! {
    #![proptest_config(seeded(12))]

    /// With the luck of every arc fixed, two worlds differ in nothing but their strength.
    #[test]
    fn no_policy_can_see_a_worlds_strength(
        tiny in any_tiny(6, 9),
        lives in prop::collection::vec(any::<bool>(), 9),
        strengths in [0.1..3.0, 0.1..3.0],
    ) {
        let mut setup = tiny.setup();
        let force = |(&(tail, head, _), live)| ForcedArc { tail: Node(tail), head: Node(head), live };
        (setup.forced, setup.strength) = (tiny.arcs.iter().zip(lives).map(force).collect(), Some(WIDE));
        for &policy in Policy::LIST {
            let [one, other] = strengths.map(|strength| {
                setup.true_strength = Some(strength);
                trace(&tiny.network(), &setup, policy).2
            });
            prop_assert!(one == other, "{}", policy);
        }
    }

    #[test]
    fn a_known_strength_is_the_same_as_scaled_probabilities(tiny in any_tiny(6, 9), strength in 0.1..3.0) {
        let mut setup = tiny.setup();
        setup.strength = Some(Strength::known(strength));
        for &policy in Policy::LIST {
            let scaled = trace(&tiny.at(strength).network(), &tiny.setup(), policy).2;
            prop_assert!(trace(&tiny.network(), &setup, policy).2 == scaled, "{}", policy);
        }
    }
}

#[test]
fn worlds_draw_their_strength_evenly_on_a_log_scale() {
    let (_, tiny) = exact_cases().swap_remove(0);
    let mut setup = tiny.setup();
    setup.strength = Some(WIDE);
    let problem = Problem::new(tiny.network(), &setup).unwrap();
    let outcomes: Vec<_> =
        (0..3000).map(|world| problem.run(Policy::All, world).unwrap()).collect();
    let seeds: Vec<_> = tiny.targets.iter().map(|target| target.node).collect();
    for octave in [0.25, 0.5, 1.0] {
        let within = outcomes.iter().filter(|one| (octave..2.0 * octave).contains(&one.strength));
        let reached: Vec<_> = within.map(|one| f64::from(one.activated)).collect();
        assert_near(reached.len() as f64, 1000.0, 80.0, "worlds in an octave");
        let spread = |step: u32| {
            tiny.at(octave * 2f64.powf((f64::from(step) + 0.5) / 8.0)).spread(&seeds, &[])
        };
        let (mean, error) = mean_and_error(&reached);
        assert_near(mean, (0..8).map(spread).sum::<f64>() / 8.0, 3.5 * error, "people reached");
    }
    assert!(problem.exact().unwrap_err().to_string().contains("not a range"));
}

#[test]
fn the_belief_matches_enumeration_on_a_tiny_graph() {
    let (_, tiny) = exact_cases().swap_remove(0);
    let node = |name: &str| tiny.network().find(name).unwrap();
    for rounds in [
        vec![("v2", vec![])],
        vec![("v2", vec!["v3", "v4", "v5"])],
        vec![("v2", vec!["v4"]), ("v6", vec![]), ("v1", vec!["v7"])],
    ] {
        let mut setup = tiny.setup();
        setup.strength = Some(WIDE);
        let mut campaign = start(&tiny.network(), &setup);
        let (mut exact, mut gone) = (vec![1.0; 32], Vec::new());
        for (seed, others) in rounds {
            let (seed, others): (_, Vec<_>) = (node(seed), others.into_iter().map(node).collect());
            for (cell, weight) in (0..).zip(&mut exact) {
                let worlds = tiny.at(0.25 * 8f64.powf((f64::from(cell) + 0.5) / 32.0)).worlds();
                let alike = worlds
                    .iter()
                    .filter(|world| flood(&world.0, &[seed], &gone).len() == 1 + others.len());
                *weight *= alike.map(|world| world.1).sum::<f64>();
            }
            campaign.pay(seed, None).unwrap();
            campaign.report(&others).unwrap();
            gone.extend(others.into_iter().chain([seed]));
        }
        let apart = apart(&campaign.status().unwrap().belief.weights, &exact);
        assert!(apart < 0.002, "{apart}");
    }
}

#[test]
fn its_range_holds_the_truth_in_nine_campaigns_of_ten() {
    let (network, mut setup) = with_fees();
    setup.strength = Some(WIDE);
    let problem = Problem::new(network.clone(), &setup).unwrap();
    let (mut held, mut widths) = (0.0, 0.0);
    for world in 0..400 {
        let (mut campaign, mut trial) = (start(&network, &setup), problem.trial(world));
        for _ in 0..3 {
            let Some(target) = trial.open_targets().first().copied() else { break };
            campaign.pay(target.node, None).unwrap();
            campaign.report(&trial.pay(target.node).unwrap()).unwrap();
        }
        let believed = campaign.status().unwrap().belief.strength;
        let truth = problem.run(Policy::Ars, world).unwrap().strength;
        held += f64::from((believed.low..=believed.high).contains(&truth));
        widths += (believed.high / believed.low).ln();
    }
    assert_near(held / 400.0, 0.9, 0.045, "coverage");
    // A belief that never learnt would hold the truth as often, at nine tenths of the whole width.
    assert!(widths / 400.0 < 0.5 * 8f64.ln(), "{}", widths / 400.0);
}

/// At each plan of a run, how far its belief is from that of a campaign that saw the same: the most
/// by which they differ on the chance that the strength is below any value.
fn gaps_to_a_campaign(network: &Network, setup: &Setup) -> Vec<f64> {
    let (mut campaign, mut gaps, mut joined) = (start(network, setup), Vec::new(), Vec::new());
    for step in trace(network, setup, Policy::Planner).2 {
        if let Event::Wave { succeeded, .. } = &step.event {
            joined.extend(succeeded.iter().map(|arc| arc.1));
        }
        let Event::Plan { now, belief, .. } = step.event else { continue };
        campaign.report(&std::mem::take(&mut joined)).unwrap();
        let (mut below, mut gap) = (0.0, 0.0);
        for (one, other) in
            belief.unwrap().weights.iter().zip(campaign.status().unwrap().belief.weights)
        {
            below += one - other;
            gap = f64::max(gap, f64::abs(below));
        }
        gaps.push(gap);
        if let Some(next) = now.first() {
            campaign.pay(next.node, None).unwrap();
        }
    }
    gaps
}

/// A run learns from fewer cascades than a campaign, until a surprise shows that they are too few.
#[test]
fn a_run_and_a_campaign_that_see_the_same_believe_alike() {
    let (network, mut setup) = with_fees();
    (setup.strength, setup.true_strength) = (Some(WIDE), Some(1.0));
    let gaps = gaps_to_a_campaign(&network, &setup);
    assert!(gaps.len() >= 3 && gaps.iter().all(|&gap| gap < 0.15), "{gaps:?}");
}

/// Twenty hubs who share nobody. Each wins over each of its 40 people with probability 1/4.
fn stars(fee: f64) -> (Network, Setup) {
    let arcs = (0..800).map(|leaf| (format!("hub {}", leaf / 40), leaf.to_string()));
    let network = Network::from_arcs(arcs, true, Some(vec![0.25; 800])).unwrap();
    let hub = |number| Target { node: network.find(&format!("hub {number}")).unwrap(), cost: fee };
    let mut setup = Setup::default();
    setup.targets = Targets::Table((0..20).map(hub).collect());
    (network, setup)
}

#[test]
fn a_learner_stops_after_a_flop_where_a_trusting_planner_pays_everyone() {
    let (network, mut setup) = stars(8.0);
    let mut paid = |strength, truth| {
        (setup.strength, setup.true_strength) = (strength, Some(truth));
        Problem::new(network.clone(), &setup)
            .unwrap()
            .compare(&[Policy::Planner], 20)
            .unwrap()
            .results[0]
            .mean_seeds
    };
    assert_eq!(paid(None, 0.3), 20.0);
    assert!(paid(Some(WIDE), 0.3) < 1.5);
    assert!(paid(Some(WIDE), 1.8) > 19.0);
}

#[test]
fn a_fit_gives_the_binomial_interval_on_stars() {
    let (network, setup) = stars(0.0);
    let hubs: Vec<_> =
        network.nodes().filter(|&node| network.label(node).starts_with("hub")).collect();
    let reached: Vec<_> =
        (0..100).map(|leaf| network.find(&(8 * leaf).to_string()).unwrap()).collect();
    let found = fit(network.clone(), &setup, &hubs, &[&reached[..], &hubs].concat()).unwrap();
    // 100 of 800 tries succeeded: 0.125 ± 0.019, or 0.5 ± 0.077 of 1/4.
    assert_near(found.strength.value, 0.5, 0.015, "strength");
    assert_near((found.strength.high - found.strength.low) / 2.0, 0.077, 0.003, "90% range");
    assert_eq!((found.seeded, found.reached, found.notices.len()), (20, 100, 0));
    assert!(found.next_range.high > 3.0 * found.next_range.low && found.wins_over == 0.0);
    assert!(fit(network.clone(), &setup, &hubs, &[]).unwrap().notices[0].contains("So few"));
    assert!(
        fit(network, &setup, &reached, &hubs).unwrap_err().to_string().contains("no tie leads")
    );
}

#[test]
fn a_fit_searches_as_far_as_the_data_ask_and_says_where_they_give_one_end() {
    let arcs = (0..400).map(|leaf| ("hub".to_owned(), leaf.to_string()));
    let network = Network::from_arcs(arcs, true, Some(vec![0.01; 400])).unwrap();
    let everyone: Vec<_> = network.nodes().collect();
    let fitted = |seeded: usize, reached: usize| {
        fit(network.clone(), &Setup::default(), &everyone[..seeded], &everyone[..=reached])
    };
    // 200 of 400 tries succeeded: 0.5 ± 0.041, which is 50 ± 4.1 times 0.01.
    let half = fitted(1, 200).unwrap();
    assert_near(half.strength.low, 45.9, 0.8, "the low end");
    assert_near(half.strength.high, 54.1, 0.8, "the high end");
    assert!(!half.is_at_least && !half.is_at_most && half.notices.is_empty());

    let all = fitted(1, 400).unwrap();
    assert!(all.is_at_least && !all.is_at_most && all.notices.len() == 1);
    assert!(all.next_range.low < 100.0 && (100.0..400.0).contains(&all.next_range.high));
    let none = fitted(1, 0).unwrap();
    assert!(none.is_at_most && !none.is_at_least && none.notices.len() == 1);
    assert!(fitted(401, 400).unwrap_err().to_string().contains("nobody left to tell"));
}

#[test]
fn each_who_joins_a_ring_wins_over_one_neighbour_at_most() {
    let arcs = (0..30).map(|node| (node.to_string(), ((node + 1) % 30).to_string()));
    let ring = Network::from_arcs(arcs, false, Some(vec![0.4; 30])).unwrap();
    let found = graph_of(&ring, &Setup::default()).wins_over(&[0.5, 1.0, 5.0]);
    found
        .into_iter()
        .zip([0.2, 0.4, 1.0])
        .for_each(|(found, truth)| assert_near(found, truth, 1e-9, "others"));
}

/// A planner that is told the strength is the bound. The learner gives up the price of its first
/// payment where word travels badly, and next to nothing where it travels well.
#[test]
#[ignore = "needs the public graphs"]
fn on_real_fees_a_learner_stays_near_a_planner_that_is_told() {
    for (truth, rounds, allowed) in
        [(0.25, None, 25.0), (0.5, Some(3), 17.0), (1.0, None, 15.0), (2.0, Some(3), 5.0)]
    {
        let (network, mut setup) = thrones(20.0);
        (setup.true_strength, setup.rounds) = (Some(truth), rounds);
        let [learner, told] = [WIDE, Strength::known(truth)].map(|strength| {
            setup.strength = Some(strength);
            let problem = Problem::new(network.clone(), &setup).unwrap();
            problem.compare(&[Policy::Planner], 30).unwrap().results.swap_remove(0).profits
        });
        let gaps: Vec<_> =
            told.iter().zip(learner).map(|(told, learner)| (told - learner) / 20.0).collect();
        let (gap, error) = mean_and_error(&gaps);
        assert!(gap < allowed + 2.5 * error, "at {truth}: {gap} ± {error} people");
    }
}

/// Banerjee, Chandrasekhar, Duflo and Jackson's villages: the truth is who took a loan.
#[test]
#[ignore = "needs the public graphs"]
fn a_fit_on_half_the_villages_forecasts_the_other_half() {
    let network = undirected("microfinance-edges.csv");
    let table = std::fs::read_to_string(public_file("microfinance-people.csv")).unwrap();
    let households = |parity: u32, column: usize| -> Vec<Node> {
        let rows = table.lines().skip(1).map(|line| line.split(',').collect::<Vec<_>>());
        let chosen =
            rows.filter(|row| row[1].parse::<u32>().unwrap() % 2 == parity && row[column] == "1");
        chosen.filter_map(|row| network.find(row[0])).collect()
    };
    let [even, odd] = [0, 1].map(|parity| {
        fit(network.clone(), &Setup::default(), &households(parity, 2), &households(parity, 3))
            .unwrap()
    });
    let mut setup = Setup::default();
    setup.targets = Targets::Table(
        households(0, 2).into_iter().map(|node| Target { node, cost: 1.0 }).collect(),
    );
    setup.strength = Some(Strength::known(odd.strength.value));
    let forecast =
        Problem::new(network, &setup).unwrap().compare(&[Policy::All], 200).unwrap().results[0]
            .mean_profit;
    println!("odd {odd:?}\neven {even:?}\nforecast {forecast}");
    let joined = f64::from(even.reached - even.unexplained);
    assert!(f64::from(even.expected_as_given.median) > 2.0 * joined);
    assert_near(forecast, joined, 0.2 * joined, "households beyond the seeds");
}
