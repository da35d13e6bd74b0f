//! The sampling policies against exact values.

use crate::support::*;
use seedwise::internal::model::trace::{Estimate, Event, Rule};
use seedwise::{Model, Node, Policy, Problem, Target};

const FLOOR: f64 = 0.05;
const EPSILON: f64 = 0.05;

#[derive(Debug, Default)]
struct Audit {
    intervals: u32,
    missed: u32,
    /// The misses that the policy's failure probability allows, at most.
    allowed: f64,
    clear_selections: u32,
    clear_rejections: u32,
}

/// Follows a run, working out each true front and rear by enumeration.
fn audit(tiny: &Tiny, (model, policy): (Model, Policy), seed: u64, audit: &mut Audit) {
    let mut setup = tiny.setup_under(model);
    (setup.seed, setup.accuracy.floor, setup.accuracy.epsilon) = (seed, FLOOR, EPSILON);
    let mut open: Vec<Node> = tiny.targets.iter().map(|target| target.node).collect();
    let (mut gone, mut chosen) = (Vec::new(), Vec::new());
    let (mut front, mut rear, mut price) = (0.0, 0.0, 0.0);
    for step in trace(&tiny.network(), &setup, policy).2 {
        match step.event {
            Event::Examine { node, cost } => {
                open.retain(|other| *other != node && !gone.contains(other));
                let adds_to = |given: &[Node]| {
                    tiny.spread_under(model, &[given, &[node]].concat(), &gone)
                        - tiny.spread_under(model, given, &gone)
                };
                (front, rear, price) =
                    (adds_to(&chosen), adds_to(&[&chosen[..], &open[..]].concat()), cost);
                audit.allowed += 1.0 / (tiny.targets.len() * tiny.labels.len()) as f64;
            }
            Event::Look(round) => {
                let misses = |seen: Estimate, truth: f64| {
                    !(seen.low - 1e-9..=seen.high + 1e-9).contains(&truth)
                };
                audit.intervals += 2;
                audit.missed += u32::from(misses(round.front, front))
                    + u32::from(misses(round.rear.unwrap(), rear));
            }
            Event::Decide { node, select, .. } => {
                let slack = if policy == Policy::AddAtp {
                    FLOOR
                } else {
                    (FLOOR + EPSILON * price) / (1.0 - EPSILON)
                };
                let gap = front + rear - 2.0 * price;
                if gap.abs() > 2.0 * slack {
                    assert_eq!(select, gap > 0.0, "{policy} on {tiny:?} at {node:?}");
                    audit.clear_selections += u32::from(select);
                    audit.clear_rejections += u32::from(!select);
                }
                chosen.extend((select && !policy.is_adaptive()).then_some(node));
            }
            Event::Seed { node, .. } => gone.push(node),
            Event::Wave { succeeded, .. } => gone.extend(succeeded.iter().map(|attempt| attempt.1)),
            _ => {}
        }
    }
}

fn decides_as_the_oracle_would(policy: Policy) {
    for model in MODELS {
        let mut found = Audit::default();
        for (_, tiny) in cases_of(model) {
            (0..8).for_each(|seed| audit(&tiny, (model, policy), seed, &mut found));
        }
        assert!(found.clear_selections > 50 && found.clear_rejections > 30, "{found:?}");
        assert!(found.intervals > 1000 && f64::from(found.missed) <= found.allowed, "{found:?}");
    }
}

#[test]
fn addatp_decides_as_adg_and_covers_the_truth() {
    decides_as_the_oracle_would(Policy::AddAtp);
}

#[test]
fn hatp_decides_as_adg_and_covers_the_truth() {
    decides_as_the_oracle_would(Policy::Hatp);
}

#[test]
fn pooled_decides_as_adg_and_covers_the_truth() {
    decides_as_the_oracle_would(Policy::Pooled);
}

#[test]
fn hntp_decides_as_double_greedy_and_covers_the_truth() {
    decides_as_the_oracle_would(Policy::Hntp);
}

/// Each of `stars` targets surely reaches `leaves` others, in a graph of 200 nodes.
fn stars(leaves: &[u32], costs: &[f64]) -> Tiny {
    let mut tiny = Tiny {
        labels: (0..200).map(|node| node.to_string()).collect(),
        arcs: vec![],
        targets: vec![],
    };
    let mut centre = 0;
    for (&leaves, &cost) in leaves.iter().zip(costs) {
        tiny.arcs.extend((1..=leaves).map(|leaf| (centre, centre + leaf, 1.0)));
        tiny.targets.push(Target { node: Node(centre), cost });
        centre += leaves + 1;
    }
    tiny
}

#[test]
fn a_tie_runs_each_schedule_to_its_floor_with_the_papers_sample_sizes() {
    let tiny = stars(&[9], &[10.0]);
    for policy in [Policy::AddAtp, Policy::Hatp] {
        let steps = trace(&tiny.network(), &tiny.setup(), policy).2;
        let rounds = rounds(&steps);
        for round in &rounds {
            let (zeta, delta) = (
                round.additive_error.unwrap() / 200.0,
                0.5f64.powi(round.number as i32 - 1) / 200.0,
            );
            let theta = match round.relative_error {
                None => (8.0 / delta).ln() / (2.0 * zeta * zeta),
                Some(epsilon) => {
                    (1.0 + epsilon / 3.0).powi(2) / (2.0 * epsilon * zeta) * (4.0 / delta).ln()
                }
            };
            assert_eq!(round.samples, theta.ceil() as u64);
        }
        let (first, last) = (rounds[0], rounds[rounds.len() - 1]);
        assert_eq!((first.additive_error, last.additive_error), (Some(64.0), Some(1.0)));
        match policy {
            Policy::AddAtp => assert_eq!(rounds.len(), 13),
            _ => assert_eq!((first.relative_error, last.relative_error), (Some(0.5), Some(0.05))),
        }
        assert!(
            steps
                .iter()
                .any(|step| matches!(step.event, Event::Decide { rule: Rule::Tolerance, .. }))
        );
    }
}

#[test]
fn the_dynamic_floor_rises_with_profit() {
    let tiny = stars(&[119, 9], &[0.0, 10.0]);
    let mut setup = tiny.setup();
    (setup.accuracy.dynamic_floor, setup.accuracy.epsilon) = (true, 0.1);
    let last = rounds(&trace(&tiny.network(), &setup, Policy::AddAtp).2).pop().unwrap();
    assert_near(last.additive_error.unwrap(), (0.1 * 120.0 - 2.0) / 2.0, 1e-9, "the floor");
}

#[test]
fn nsg_and_ndg_choose_as_they_would_on_exact_values() {
    MODELS.into_iter().for_each(nsg_and_ndg_choose_well_under);
}

fn nsg_and_ndg_choose_well_under(model: Model) {
    let mut checked = 0;
    for (case, tiny) in cases_of(model) {
        let gain = |target: Target, given: &[Node]| {
            tiny.spread_under(model, &[given, &[target.node]].concat(), &[])
                - tiny.spread_under(model, given, &[])
                - target.cost
        };
        let (mut simple, mut double, mut closest) = (Vec::new(), Vec::new(), f64::MAX);
        for _ in &tiny.targets {
            let left = tiny.targets.iter().filter(|target| !simple.contains(&target.node));
            let mut offers: Vec<_> =
                left.map(|&t| (gain(t, &simple), Some(t.node))).chain([(0.0, None)]).collect();
            offers.sort_by(|a, b| b.0.total_cmp(&a.0));
            closest = closest.min(offers[0].0 - offers[1].0);
            simple.extend(offers[0].1);
        }
        for (place, &target) in tiny.targets.iter().enumerate() {
            let later = tiny.targets[place + 1..].iter().map(|target| target.node);
            let gap = gain(target, &double)
                + gain(target, &later.chain(double.clone()).collect::<Vec<_>>());
            closest = closest.min(gap.abs());
            double.extend((gap >= 0.0).then_some(target.node));
        }
        if closest > 0.08 {
            let mut setup = tiny.setup_under(model);
            setup.accuracy.samples = Some(200_000);
            let problem = Problem::new(tiny.network(), &setup).unwrap();
            assert_eq!(problem.run(Policy::Nsg, 0).unwrap().seeds, simple, "{}", case["name"]);
            assert_eq!(problem.run(Policy::Ndg, 0).unwrap().seeds, double, "{}", case["name"]);
            checked += 1;
        }
    }
    assert!(checked >= 10, "only {checked} cases were clear");
}
