//! The threshold model against the enumeration of whom each person heeds.

use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::estimate::sampling::on_this_machine;
use seedwise::internal::estimate::spread::{Method, spread};
use seedwise::internal::model::trace::{Estimate, Event};
use seedwise::internal::simulate::audience::{Seeding, audience};
use seedwise::internal::simulate::loss::loss;
use seedwise::{Campaign, Model::Threshold, Node, Policy, Problem, Setup, Strength, Target, fit};

fn near_miss() -> Tiny {
    cases_of(Threshold).remove(0).1
}

fn problem(tiny: &Tiny, change: impl FnOnce(&mut Setup)) -> Problem {
    let mut setup = tiny.setup_under(Threshold);
    change(&mut setup);
    Problem::new(tiny.network(), &setup).unwrap()
}

/// With a chain beside it that nobody can reach, so that nothing is worked out exactly.
fn too_large_to_solve(tiny: &Tiny) -> Tiny {
    let (mut large, first) = (tiny.clone(), tiny.labels.len() as u32);
    large.labels.extend((0..22).map(|link| format!("link {link}")));
    large.arcs.extend((first..first + 21).map(|tail| (tail, tail + 1, 0.5)));
    large
}

/// Each figure that `policy` shows after a cascade, beside the truth.
fn figures_on_residual_graphs(tiny: &Tiny, policy: Policy, world: u32) -> Vec<(Estimate, f64)> {
    let large = too_large_to_solve(tiny);
    let mut setup = large.setup_under(Threshold);
    (setup.world, setup.seed) = (world, world.into());
    let (mut gone, mut examined, mut figures) = (Vec::new(), Vec::new(), Vec::new());
    for step in trace(&large.network(), &setup, policy).2 {
        let truth = |seeds: &[Node]| tiny.spread_under(Threshold, seeds, &gone);
        match step.event {
            Event::Examine { node, .. } => examined = vec![node],
            Event::Look(look) if !gone.is_empty() => figures.push((look.front, truth(&examined))),
            Event::Plan { now, .. } if !gone.is_empty() => {
                figures.extend(now.iter().map(|one| (one.adds, truth(&[one.node]))));
            }
            Event::Seed { node, .. } => gone.push(node),
            Event::Wave { succeeded, .. } => gone.extend(succeeded.iter().map(|arc| arc.1)),
            _ => {}
        }
    }
    figures
}

#[test]
fn cascades_and_the_planners_sets_count_near_misses() {
    for policy in [Policy::Adg, Policy::Planner] {
        let mut checked = 0;
        for (case, tiny) in cases_of(Threshold) {
            let figures = (0..3).flat_map(|world| figures_on_residual_graphs(&tiny, policy, world));
            for (found, truth) in figures {
                let what = format!("{policy} on {}", case["name"]);
                assert_near(found.value, truth, 1.2 * (found.high - found.low) + 1e-9, &what);
                checked += 1;
            }
        }
        assert!(checked > 40, "{policy}: {checked}");
    }
}

#[test]
fn adg_and_the_planner_earn_in_worlds_of_thresholds_what_enumeration_says() {
    for (case, tiny) in cases_of(Threshold) {
        let results =
            problem(&tiny, |_| ()).compare(&[Policy::Adg, Policy::Planner], 600).unwrap().results;
        let expected = |key: &str| case["expected"][key].as_f64().unwrap();
        let (mean, error) = mean_and_error(&results[0].profits);
        assert_near(mean, expected("adg_profit"), 4.0 * error + 1e-9, &case["name"].to_string());
        let (mean, error) = mean_and_error(&results[1].profits);
        let margin = 4.0 * error + 1e-9;
        assert!(
            expected("best_fixed_profit") - margin <= mean
                && mean <= expected("optimal_profit") + margin
        );
    }
}

#[test]
fn the_planner_pays_for_a_near_miss_that_a_fixed_set_would_not() {
    let tiny = near_miss();
    let results = [tiny.clone(), too_large_to_solve(&tiny)].map(|tiny| {
        problem(&tiny, |_| ()).compare(&[Policy::Planner], 40).unwrap().results.remove(0).profits
    });
    assert_eq!(results[0], results[1]);
    assert!(results[0].iter().all(|&profit| profit == 2.0 || (profit - 0.2).abs() < 1e-9));
    assert!(results[0].iter().any(|&profit| profit < 1.0));
}

#[test]
fn someone_who_has_resisted_nearly_all_their_weight_picks_fairly_among_the_rest() {
    let labels = ["big", "one", "three", "v"].map(String::from).to_vec();
    let arcs = vec![(0, 3, 0.995), (1, 3, 0.001), (2, 3, 0.003)];
    let tiny = too_large_to_solve(&Tiny {
        labels,
        arcs,
        targets: vec![Target { node: Node(0), cost: 1.0 }],
    });
    for (seed, chance) in [(1, 0.2), (2, 0.6)] {
        let seeding =
            Seeding { seeds: vec![Node(seed)], gone: vec![Node(0)], ..Seeding::default() };
        let found = audience(&problem(&tiny, |_| ()), &seeding).unwrap().front;
        assert_near(found, 1.0 + chance, 0.03, "the front");
    }
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn strength_and_those_on_board_bear_on_every_method(tiny in any_tiny(6, 12), strength in 0.3..2.5) {
        let seed = tiny.targets[0].node;
        let (on_board, count) = (Node((seed.0 + 1) % tiny.labels.len() as u32), 20_000);
        let arcs = tiny.arcs.iter().map(|&(tail, head, weight)| (tail, head, weight * strength));
        let stronger = Tiny { arcs: arcs.collect(), ..tiny.clone() };
        let truth = stronger.spread_under(Threshold, &[seed], &[on_board]);
        // Nobody can have resisted all of their weight.
        prop_assume!(truth.is_finite());
        let mut setup = tiny.setup_under(Threshold);
        (setup.strength, setup.active) = (Some(Strength::known(strength)), vec![on_board]);
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        assert_near(problem.trial(0).expected_reach(seed).unwrap(), truth, 1e-9, "exactly");
        for method in [Method::Forward, Method::Reverse] {
            let found = on_this_machine(&graph_of(&tiny.network(), &setup), async |sampler| {
                spread(&setup, &[seed], count, method, sampler).await.unwrap()
            });
            assert_near(found.mean, truth, 4.5 * found.std_error + 2e-3, &format!("{method:?}"));
        }
        (setup.strength, setup.true_strength) = (None, Some(strength));
        let untold = Problem::new(tiny.network(), &setup).unwrap();
        let reach = |world| untold.trial(world).pay(seed).unwrap().len() as f64;
        let (mean, error) = mean_and_error(&(0..2_000).map(reach).collect::<Vec<_>>());
        assert_near(mean, truth, 4.5 * error + 0.01, "in worlds");
    }
}

#[test]
fn a_near_miss_shows_in_the_trace_the_state_and_the_explanation() {
    let tiny = near_miss();
    let (problem, [a, v, b]) = (problem(&tiny, |_| ()), [0, 1, 2].map(Node));
    let world = (0..).find(|&world| problem.trial(world).pay(a).unwrap() == [a]).unwrap();
    let mut trial = problem.trial(world);
    assert_eq!(trial.state().probability(b, v), Some(0.5));
    trial.pay(a).unwrap();
    assert_eq!(trial.state().neighbours(b).collect::<Vec<_>>(), [(v, 1.0)]);

    let mut setup = tiny.setup_under(Threshold);
    setup.world = world;
    let steps = trace(&tiny.network(), &setup, Policy::Adg).2.into_iter();
    let fills = steps.filter_map(|step| {
        if let Event::Wave { fills, .. } = step.event { Some(fills) } else { None }
    });
    let fills: Vec<_> = fills.flatten().filter(|fill| fill.node == v).collect();
    assert_eq!((fills[0].weight, fills[0].line, fills[1].weight), (0.5, None, 1.0));
    assert!(fills[1].line.unwrap() > 0.5);

    let seeding = Seeding { seeds: vec![b], gone: vec![a], ..Seeding::default() };
    let [(through, gain)] = loss(&problem, &seeding).unwrap().near_misses[..] else { panic!() };
    assert_eq!(through, v);
    assert_near(gain, 4.0 - 2.5, 0.1, "the gain");
}

/// Two groups of four friends, with one tie between them.
fn two_clusters() -> Tiny {
    let pairs = (0..8).flat_map(|a| (0..8).map(move |b| (a, b)));
    let ties = pairs.filter(|&(a, b)| a != b && (a / 4 == b / 4 || a + b == 7 && a * b == 12));
    let labels = (0..8).map(|node| node.to_string()).collect();
    let targets = (0..8).map(|node| Target { node: Node(node), cost: 0.0 }).collect();
    Tiny { labels, arcs: ties.map(|(a, b)| (a, b, 0.1)).collect(), targets }
}

#[test]
fn one_threshold_for_all_is_a_share_of_friends_that_a_tight_cluster_resists() {
    let tiny = two_clusters();
    for (share, seeds, reached) in
        [(0.25, 1, 8), (1.0 / 3.0, 1, 4), (0.34, 1, 1), (0.5, 2, 4), (1.0, 3, 3)]
    {
        let mut setup = tiny.setup_under(Threshold);
        setup.true_threshold = Some(share);
        let (problem, seeds) = (
            Problem::new(tiny.network(), &setup).unwrap(),
            (0..seeds).map(Node).collect::<Vec<_>>(),
        );
        assert_eq!(problem.trial(3).pay_together(&seeds).unwrap().len(), reached, "{share}");
        let [forward, reverse] = [Method::Forward, Method::Reverse].map(|method| {
            on_this_machine(&graph_of(&tiny.network(), &setup), async |sampler| {
                spread(&setup, &seeds, 10, method, sampler).await
            })
        });
        assert_eq!(forward.unwrap().mean, reached as f64);
        assert!(reverse.unwrap_err().to_string().contains("one threshold for all"));
        assert!(problem.exact().is_err());
    }
}

#[test]
fn what_stays_with_the_cascade_is_refused_by_name() {
    let tiny = near_miss();
    let refusal = |change: fn(&mut Setup)| {
        let mut setup = tiny.setup_under(Threshold);
        change(&mut setup);
        Problem::new(tiny.network(), &setup).unwrap_err().to_string()
    };
    assert!(
        refusal(|setup| setup.strength = Some(Strength { low: 0.5, high: 1.0 }))
            .starts_with("a range of strength needs the cascade")
    );
    assert!(
        refusal(|setup| setup.true_threshold = Some(f64::NAN)).contains("above 0 and at most 1")
    );
    assert!(
        refusal(|setup| (setup.model, setup.true_threshold) = (MODELS[0], Some(0.5)))
            .contains("needs the threshold model")
    );
    let Err(campaign) = Campaign::start(&problem(&tiny, |_| ())) else { panic!() };
    assert!(campaign.to_string().starts_with("a campaign needs the cascade"));
    let fitted = fit(tiny.network(), &tiny.setup_under(Threshold), &[Node(0)], &[]);
    assert!(fitted.unwrap_err().to_string().contains("needs the cascade"));
}

#[test]
fn notices_count_the_scaled_weights_and_name_an_idle_strength() {
    let notices = |tiny: &Tiny, strength| {
        problem(tiny, |setup| setup.strength = Some(Strength::known(strength))).model_notices()
    };
    assert!(notices(&near_miss(), 1.0).is_empty() && notices(&two_clusters(), 2.5).is_empty());
    assert!(
        notices(&two_clusters(), 3.0)[0]
            .starts_with("The weights into 2 people sum to more than 1 at a strength of 3")
    );
    assert!(
        matches!(&notices(&near_miss(), 2.0)[..], [only] if only.ends_with("changes nothing."))
    );
}

#[test]
fn a_trace_file_names_those_whom_a_wave_fills() {
    let problem = problem(&near_miss(), |_| ());
    let text = seedwise::run(&problem, Policy::All, 0).unwrap().trace_json();
    let trace: serde_json::Value = serde_json::from_str(&text).unwrap();
    let mut events = trace["steps"].as_array().unwrap().iter().map(|step| &step["event"]);
    assert_eq!(events.find(|event| event["kind"] == "wave").unwrap()["fills"][0]["node"], "v");
}
