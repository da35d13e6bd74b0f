use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::model::trace::{Event, Look, Rule, Step};
use seedwise::internal::simulate::audience::{Audience, Seeding, audience};
use seedwise::internal::simulate::loss::loss;
use seedwise::internal::simulate::poll::poll;
use seedwise::internal::simulate::reverse_sets::Mark;
use seedwise::{Node, PersonWorth, Policy, Probability, Problem, Setup};

/// Each round of a run, with what the policy knew then.
fn outlooks(problem: &Problem, steps: &[Step]) -> Vec<(Seeding, Look)> {
    let mut open: Vec<_> = problem.targets().iter().map(|target| target.node).collect();
    let (mut known, mut found) = (Seeding::default(), Vec::new());
    for step in steps {
        match &step.event {
            &Event::Examine { node, .. } => known.seeds = vec![node],
            &Event::Decide { node, select, .. } => {
                open.retain(|&other| other != node);
                known.chosen.extend(select.then_some(node));
            }
            Event::Seed { node, .. } => known.gone.push(*node),
            Event::Wave { succeeded, .. } => known.gone.extend(succeeded.iter().map(|arc| arc.1)),
            &Event::Look(round) => {
                let rivals = open.iter().copied().filter(|&node| known.seeds != [node]).collect();
                found.push((Seeding { rivals, ..known.clone() }, round));
            }
            _ => {}
        }
    }
    found
}

/// Everyone's chances, weighed by their worth.
fn front_and_rear(audience: &Audience, setup: &Setup) -> (f64, f64) {
    audience.listeners.iter().fold((0.0, 0.0), |(front, rear), listener| {
        let own = setup.worth.iter().find(|person| person.node == listener.node);
        let worth = own.map_or(setup.value.unwrap_or(1.0), |person| person.worth);
        (front + worth * listener.chance, rear + worth * listener.alone)
    })
}

fn in_money(mut setup: Setup) -> Setup {
    setup.value = Some(3.0);
    setup.worth = [(1, 10.0), (3, 0.0), (4, 0.5)]
        .map(|(node, worth)| PersonWorth { node: Node(node), worth })
        .into();
    setup.active = vec![Node(6)];
    setup
}

proptest! {
    #![proptest_config(seeded(48))]

    #[test]
    fn each_chance_is_that_of_flooding_every_world(tiny in any_tiny(5, 9), turn in 0..5u32) {
        let nodes = tiny.labels.len() as u32;
        let part = |role: u32| Vec::from_iter((role < nodes).then_some(Node((role + turn) % nodes)));
        let seeding = Seeding { seeds: part(0), rivals: part(1), chosen: part(3), gone: part(4), strength: None };
        let found = audience(&tiny.problem(), &seeding).unwrap();
        let mut truth = vec![(0.0, 0.0); nodes as usize];
        for (arcs, chance) in tiny.worlds() {
            let from = |seeds: &[Node]| flood(&arcs, seeds, &seeding.gone);
            for node in from(&seeding.seeds).iter().filter(|node| !from(&seeding.chosen).contains(node)) {
                truth[node.index()].0 += chance;
                truth[node.index()].1 += if from(&seeding.rivals).contains(node) { 0.0 } else { chance };
            }
        }
        for (node, (chance, alone)) in (0..).map(Node).zip(truth) {
            let listener = found.listeners.iter().find(|listener| listener.node == node);
            assert_near(listener.map_or(0.0, |one| one.chance), chance, 1e-9, "chance");
            assert_near(listener.map_or(0.0, |one| one.alone), alone, 1e-9, "alone");
        }
    }

    #[test]
    fn each_loss_is_that_of_flooding_every_world(tiny in any_tiny(5, 9), turn in 0..5u32) {
        let nodes = tiny.labels.len() as u32;
        let part = |role: u32| Vec::from_iter((role < nodes).then_some(Node((role + turn) % nodes)));
        let seeding = Seeding { seeds: part(0), rivals: part(1), chosen: part(3), gone: part(4), strength: None };
        let (mut at_first, mut lost, mut taken) = (0.0, [0.0; 5], [0.0; 5]);
        for (arcs, chance) in tiny.worlds() {
            let reaches = |seeds: &[Node], node| flood(&arcs, seeds, &seeding.gone).contains(&node);
            for node in flood(&arcs, &seeding.seeds, &[]) {
                at_first += chance;
                if !reaches(&seeding.seeds, node) || reaches(&seeding.chosen, node) {
                    lost[node.index()] += chance;
                }
                let mut targets = seeding.chosen.iter().chain(&seeding.rivals);
                let gone = seeding.gone.iter().find(|&&gone| gone == node);
                if let Some(taker) = gone.or(targets.find(|&&target| reaches(&[target], node))) {
                    taken[taker.index()] += chance;
                }
            }
        }
        let found = loss(&tiny.problem(), &seeding).unwrap();
        assert_near(found.at_first, at_first, 1e-9, "at first");
        for node in (0..nodes).map(Node) {
            let of = |list: &[(Node, f64)]| list.iter().find(|one| one.0 == node).map_or(0.0, |one| one.1);
            // Four standard errors of 4,000 cascades, for a count of up to 1 and of up to 5.
            assert_near(of(&found.lost), lost[node.index()], 0.032, "lost");
            assert_near(of(&found.takers), taken[node.index()], 0.16, "taken");
        }
    }
}

#[test]
fn the_audience_of_every_round_adds_up_to_its_front_and_rear() {
    for (id, probability, policy) in [
        ("figure-1", Probability::Auto, Policy::Adg),
        ("karate", Probability::Wc, Policy::Hatp),
        ("karate", Probability::Wc, Policy::AddAtp),
        ("karate", Probability::Wc, Policy::Hntp),
        ("karate", Probability::Trivalency, Policy::Pooled),
        ("karate", Probability::Constant(0.5), Policy::Ndg),
        ("karate", Probability::Wc, Policy::Nsg),
    ] {
        let (network, mut setup) = example(id, None);
        (setup.probability, setup.policy) = (probability, Some(policy));
        for setup in [setup.clone(), in_money(setup)] {
            let (problem, _, steps) = trace(&network, &setup, policy);
            let rounds = outlooks(&problem, &steps);
            assert!(!rounds.is_empty());
            for (seeding, round) in rounds {
                let seen = poll(&problem, &seeding, &round).unwrap();
                let (front, rear) = front_and_rear(&seen.audience, &setup);
                assert_near(front, round.front.value, 1e-9, policy.name());
                assert_near(seen.audience.front, front, 1e-9, policy.name());
                assert_near(rear, round.rear.map_or(rear, |rear| rear.value), 1e-9, policy.name());
                let counted = seen.tallies.map(|sets| sets.front as f64 * sets.worth_of_a_hit);
                assert_near(counted.unwrap_or(front), front, 1e-9, "the hits");
            }
        }
    }
}

#[test]
fn a_simulated_audience_agrees_with_finely_sampled_rounds() {
    let (network, mut setup) = example("karate", None);
    setup.accuracy.samples = Some(300_000);
    let (problem, _, steps) = trace(&network, &setup, Policy::Ndg);
    for (seeding, round) in outlooks(&problem, &steps) {
        let (front, rear) = front_and_rear(&audience(&problem, &seeding).unwrap(), &setup);
        assert_near(front, round.front.value, 0.35, "front");
        assert_near(rear, round.rear.unwrap().value, 0.25, "rear");
    }
}

#[test]
fn an_audience_follows_the_strength_that_it_is_asked_for() {
    let (network, setup) = example("figure-1", None);
    let (problem, seeds) =
        (Problem::new(network.clone(), &setup).unwrap(), [network.find("v3").unwrap()]);
    let front = |strength| {
        let seeding = Seeding { seeds: seeds.into(), strength, ..Seeding::default() };
        audience(&problem, &seeding).map(|audience| audience.front)
    };
    // v3 reaches v4 at 0.8, and from there v5 at 0.4. No probability goes above 1.
    for (strength, truth) in [(None, 2.12), (Some(0.5), 1.48), (Some(2.0), 2.8)] {
        assert_near(front(strength).unwrap(), truth, 1e-9, "front");
    }
    assert!(front(Some(-1.0)).is_err());
}

#[test]
fn a_set_on_show_tries_each_arc_into_it_and_has_the_mark_of_its_members() {
    let (network, mut setup) = example("karate", None);
    setup.policy = Some(Policy::Hatp);
    let (problem, _, steps) = trace(&network, &setup, Policy::Hatp);
    let mut marks = Vec::new();
    for (seeding, round) in outlooks(&problem, &steps) {
        for set in poll(&problem, &seeding, &round).unwrap().sets {
            let members: Vec<_> = set.arcs.iter().map(|arc| arc.0).chain([set.root]).collect();
            let holds = |nodes: &[Node]| nodes.iter().any(|node| members.contains(node));
            assert!(!holds(&seeding.gone));
            assert_eq!(set.mark != Mark::Miss, holds(&seeding.seeds));
            assert_eq!(set.mark == Mark::Hit, holds(&seeding.seeds) && !holds(&seeding.rivals));
            for (tail, head) in network.arcs().filter(|arc| holds(&[arc.1])) {
                let is_outside = !holds(&[tail]) && !seeding.gone.contains(&tail);
                assert!(!is_outside || set.failed.contains(&(tail, head)));
            }
            assert!(set.failed.iter().all(|arc| !set.arcs.contains(arc) && holds(&[arc.1])));
            marks.push(set.mark);
        }
    }
    assert!([Mark::Hit, Mark::Covered, Mark::Miss].iter().all(|mark| marks.contains(mark)));
}

#[test]
fn the_band_clears_the_cost_only_when_sampling_stops_and_else_ends_in_the_tolerated_zone() {
    let (network, setup) = example("les-miserables", None);
    for policy in [Policy::Hatp, Policy::AddAtp, Policy::Pooled] {
        let (mut cost, mut close_calls) = (0.0, 0);
        for pair in trace(&network, &setup, policy).2.windows(2) {
            if let Event::Examine { cost: asked, .. } = pair[0].event {
                cost = asked;
            }
            let Event::Look(Look { midpoint: Some(band), tolerance: Some(zone), .. }) =
                pair[0].event
            else {
                continue;
            };
            let straddles = band.low < cost && cost < band.high;
            match pair[1].event {
                Event::Decide { rule: Rule::Tolerance, select, .. } => {
                    let overhang = if select { cost - band.low } else { band.high - cost };
                    assert!(straddles && overhang <= zone + 1e-9, "{policy}");
                    close_calls += 1;
                }
                Event::Decide { .. } => assert!(!straddles, "{policy}"),
                _ => assert!(straddles, "{policy}"),
            }
        }
        assert!(close_calls > 0, "{policy}");
    }
}

#[test]
fn the_steps_count_the_samples_up_to_the_total_of_the_run() {
    let (network, mut setup) = example("karate", None);
    setup.accuracy.samples = Some(500);
    for &policy in Policy::LIST {
        let (_, outcome, steps) = trace(&network, &setup, policy);
        assert!(steps.is_sorted_by_key(|step| step.samples), "{policy}");
        assert_eq!(steps.last().unwrap().samples, outcome.samples, "{policy}");
    }
    // HATP draws θ sets for the front of each round, and θ more for its rear.
    for pair in trace(&network, &setup, Policy::Hatp).2.windows(2) {
        let theta = if let Event::Look(round) = pair[1].event { round.samples } else { 0 };
        assert_eq!(pair[1].samples - pair[0].samples, 2 * theta);
    }
}

#[test]
fn in_the_race_addatp_draws_over_ten_times_as_many_sets() {
    let (network, setup) = example("race", None);
    let [hybrid, additive] =
        [Policy::Hatp, Policy::AddAtp].map(|policy| trace(&network, &setup, policy).1);
    assert!(additive.samples > 10 * hybrid.samples, "{} and {}", additive.samples, hybrid.samples);
}
