//! A link or a scenario holds only a seed and a step, so each release must draw the same luck.
//! These figures are not claims of correctness. They pin what has been released.

use crate::support::*;
use seedwise::internal::model::examples::EXAMPLES;
use seedwise::{Node, Outcome, PersonWorth, Policy, Probability, Strength, Targets};

const RELEASED: [Policy; 9] = {
    use Policy::*;
    [Adg, AddAtp, Hatp, Pooled, Hntp, Nsg, Ndg, Ars, All]
};

const RELEASED_EXAMPLES: usize = 7;

#[test]
fn stored_work_shows_the_same_runs() {
    let mut lines = String::new();
    for id in EXAMPLES[..RELEASED_EXAMPLES].iter().map(|example| example.id) {
        let (network, mut setup) = example(id, None);
        let sweep = if id == "karate" { &RELEASED[..] } else { &[Policy::Pooled] };
        let plays = sweep.iter().map(|&policy| (policy, Probability::Auto));
        for (policy, probability) in plays.chain([(Policy::Hatp, Probability::Trivalency)]) {
            setup.probability = probability;
            let (_, outcome, steps) = trace(&network, &setup, policy);
            let evidence = rounds(&steps).iter().fold(0.0, |sum, round| sum + round.front.value);
            let (name, profit, steps) = (policy.name(), outcome.profit, steps.len());
            lines +=
                &format!("{id} {name}: {steps} steps, profit {profit:.6}, fronts {evidence:.6}\n");
        }
    }
    assert_eq!(lines, include_str!("../stored/runs-v1.txt"));
}

#[test]
fn stored_work_shows_the_same_plans() {
    let mut lines = String::new();
    for id in ["figure-1", "karate", "les-miserables"] {
        for rounds in [None, Some(2)] {
            let (network, mut setup) = example(id, None);
            let worth = |node| PersonWorth { node: Node(node), worth: f64::from(1 + node % 3) };
            setup.worth = (0..7).filter(|_| rounds.is_some()).map(worth).collect();
            setup.rounds = rounds;
            let (_, outcome, steps) = trace(&network, &setup, Policy::Planner);
            let (seeds, profit) = (names(&network, &outcome.seeds).join(" "), outcome.profit);
            lines += &format!("{id}: {} steps, profit {profit:.6}, seeds {seeds}\n", steps.len());
        }
    }
    assert_eq!(lines, include_str!("../stored/plans-v1.txt"));
}

#[test]
fn stored_work_shows_the_same_race_range_of_strength_and_free_seeds() {
    let mut lines = String::new();
    for (id, policy) in [
        ("race", Policy::Hatp),
        ("race", Policy::AddAtp),
        ("les-miserables", Policy::Planner),
        ("communities", Policy::Planner),
    ] {
        let (network, mut setup) = example(id, None);
        if id == "les-miserables" {
            setup.strength = Some(Strength { low: 0.5, high: 2.0 });
        } else if id == "communities" {
            (setup.targets, setup.at_most) = (Targets::Everyone {}, Some(5));
        }
        let (_, Outcome { seeds, profit, samples, .. }, _) = trace(&network, &setup, policy);
        let (name, seeds) = (policy.name(), names(&network, &seeds).join(" "));
        lines += &format!("{id} {name}: {samples} samples, profit {profit:.6}, seeds {seeds}\n");
    }
    assert_eq!(lines, include_str!("../stored/runs-v3.txt"));
}
