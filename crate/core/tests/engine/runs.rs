//! Traces, worlds, targets and the promises that hold for every policy.

use crate::support::*;
use seedwise::internal::estimate::sampling::{
    Kernel, Meter, NativeHost, Phase, Sampler, on_this_machine,
};
use seedwise::internal::model::examples::EXAMPLES;
use seedwise::internal::model::trace::Event;
use seedwise::internal::simulate::overview::fixed_set;
use seedwise::internal::simulate::run::run;
use seedwise::{CostRule, Error, Node, Policy, Probability, Problem, Setup, Target, Targets};
use std::cell::Cell;

#[test]
fn figure_1_goes_as_the_paper_tells_it() {
    let (network, setup) = example("figure-1", None);
    let (problem, outcome, steps) = trace(&network, &setup, Policy::Adg);
    assert_eq!(
        (names(&network, &outcome.seeds), outcome.profit),
        (vec!["v2".into(), "v6".into()], 3.0)
    );
    let waves = steps.iter().filter_map(|step| match &step.event {
        Event::Wave { succeeded, failed, .. } => Some([succeeded, failed].map(|attempts| {
            names(&network, &attempts.iter().map(|attempt| attempt.1).collect::<Vec<_>>()).join(" ")
        })),
        _ => None,
    });
    assert_eq!(waves.collect::<Vec<_>>(), [["v3 v4", ""], ["", "v5"], ["v5 v7", ""], ["", "v1"]]);
    let fixed = on_this_machine(&graph_of(&network, &setup), async |sampler| {
        fixed_set(&problem, sampler).await
    });
    assert_eq!(fixed.unwrap().score(&problem).profit, 2.5);
}

#[test]
fn every_example_opens_with_selections_and_rejections() {
    for id in EXAMPLES.iter().map(|example| example.id) {
        let (network, setup) = example(id, None);
        let steps = trace(&network, &setup, setup.policy.unwrap_or(Policy::Hatp)).2;
        for wanted in [true, false] {
            let found = steps
                .iter()
                .any(|step| matches!(step.event, Event::Decide { select, .. } if select == wanted));
            assert!(found, "{id} has no decision with select = {wanted}");
        }
    }
}

#[test]
fn a_fixed_set_pays_for_seeds_that_were_reached_and_an_adaptive_policy_skips_them() {
    let targets = [0, 1].map(|node| Target { node: Node(node), cost: 0.25 }).to_vec();
    let tiny = Tiny { labels: vec!["a".into(), "b".into()], arcs: vec![(0, 1, 1.0)], targets };
    assert_eq!(tiny.problem().run(Policy::All, 0).unwrap().profit, 1.5);
    assert_eq!(tiny.problem().run(Policy::Adg, 0).unwrap().profit, 1.75);
}

#[test]
fn traces_do_not_depend_on_the_number_of_threads() {
    let (network, mut setup) = example("preferential-attachment", Some(300));
    setup.targets = Targets::Top { k: 6, cost: CostRule::Random };
    (setup.accuracy.floor, setup.accuracy.samples) = (4.0, Some(2000));
    for &policy in Policy::LIST {
        let [one, three] = [1, 3].map(|threads| {
            let pool = rayon::ThreadPoolBuilder::new().num_threads(threads).build().unwrap();
            pool.install(|| trace(&network, &setup, policy).2)
        });
        assert!(one == three, "{policy}");
    }
}

#[test]
fn a_run_reports_rising_progress_and_stops_when_told() {
    let (network, setup) = example("les-miserables", None);
    let (graph, problem) = (graph_of(&network, &setup), Problem::new(network, &setup).unwrap());
    let last = Cell::new(0.0);
    let host = NativeHost::new(Kernel::Tuned, |progress| {
        assert!(last.replace(progress.fraction) <= progress.fraction);
        if progress.fraction < 0.3 { Ok(()) } else { Err(Error::Cancelled) }
    });
    let meter = Meter::default();
    let sampler = Sampler::new(&graph, &host, &meter, Phase::Deciding);
    let outcome = pollster::block_on(run(&problem, &Policy::Hatp.into(), 0, sampler, &mut |_| ()));
    assert_eq!(outcome, Err(Error::Cancelled));
}

/// This also checks the batched walker, and the pool's replays, against walks taken one by one.
#[test]
fn top_k_costs_sum_to_just_below_the_spread_and_follow_their_rule() {
    // Three stars, whose centres have one, two and four arcs out.
    let spokes = [(0, 3), (1, 4), (1, 5), (2, 6), (2, 7), (2, 8), (2, 9)];
    let arcs = spokes.map(|(tail, head)| (tail, head, 0.75)).to_vec();
    let labels = (0..10).map(|node| node.to_string()).collect();
    let (tiny, mut setup) = (Tiny { labels, arcs, targets: Vec::new() }, Setup::default());
    for (cost, shares) in [
        (CostRule::Degree, Some([4.0 / 7.0, 2.0 / 7.0, 1.0 / 7.0])),
        (CostRule::Uniform, Some([1.0 / 3.0; 3])),
        (CostRule::Random, None),
    ] {
        setup.targets = Targets::Top { k: 3, cost };
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        let (nodes, costs): (Vec<_>, Vec<_>) =
            problem.targets().iter().map(|t| (t.node, t.cost)).unzip();
        assert_eq!(nodes, [2, 1, 0].map(Node));
        let total = costs.iter().sum::<f64>();
        assert!((0.98..=1.0).contains(&(total / tiny.spread(&nodes, &[]))), "{cost:?}: {total}");
        match shares {
            Some(shares) => {
                for (paid, share) in costs.iter().zip(shares) {
                    assert_near(paid / total, share, 1e-12, &format!("{cost:?}"));
                }
            }
            None => assert!(costs[0] != costs[1] && costs[0] != 2.0 * costs[1]),
        }
    }
}

#[test]
fn bad_settings_are_refused_by_name() {
    let (network, good) = example("figure-1", None);
    let refusal = |change: &dyn Fn(&mut Setup)| {
        let mut setup = good.clone();
        change(&mut setup);
        Problem::new(network.clone(), &setup).unwrap_err().to_string()
    };
    let table = |rows: &[(u32, f64)]| {
        Targets::Table(rows.iter().map(|&(n, cost)| Target { node: Node(n), cost }).collect())
    };
    assert!(refusal(&|setup| setup.accuracy.epsilon = 1.0).contains("epsilon"));
    assert!(refusal(&|setup| setup.accuracy.floor = f64::NAN).contains("floor"));
    assert!(
        refusal(&|setup| setup.probability = Probability::Constant(2.0)).contains("probability 2")
    );
    assert!(refusal(&|setup| setup.targets = table(&[(0, -1.0)])).contains("cost of \"v1\""));
    assert!(refusal(&|setup| setup.targets = table(&[(0, 1.0), (0, 2.0)])).contains("twice"));
    assert!(refusal(&|setup| setup.targets = table(&[(7, 1.0)])).contains("no node 7"));
}

#[test]
fn every_policy_copes_with_one_node_and_with_no_targets() {
    let lonely = Tiny { labels: vec!["a".into()], arcs: vec![], targets: vec![] };
    let mut setup = lonely.setup();
    for targets in [Targets::Table(vec![]), Targets::default()] {
        setup.targets = targets;
        let problem = Problem::new(lonely.network(), &setup).unwrap();
        for result in problem.compare(Policy::LIST, 2).unwrap().results {
            assert_near(result.mean_profit, 0.0, 0.01, result.policy.name());
        }
    }
}
