//! What has been added since the last release. At the next, name this file for its commit.

use seedwise::exact::{Analysis, Branch, PolicyTree};
use seedwise::read::{Options, Understanding};
use seedwise::trace::{Event, Rule, Step};
use seedwise::{
    Axis, Choice, Contestant, ContestantId, Error, Method, Model, Network, Node, Phase, Plateau,
    Policy, Problem, Progress, Rank, Result, Run, Scenario, SeedSet, Setup, Spread, State, Sweep,
    SweepPoint, Targets, compare, compare_with_updates, run, sweep, watch,
};
use serde_json::json;
use std::cell::Cell;
use std::ops::ControlFlow;
use std::rc::Rc;
use std::sync::Arc;

const ANA: Node = Node(0);
const BO: Node = Node(1);
const CY: Node = Node(2);
const DI: Node = Node(3);
const ED: Node = Node(4);

/// Ana and Bo each win Cy over half of the time, and Cy always wins Di. Ed knows nobody.
fn network() -> Result<Network> {
    let (names, edges) = (["Ana", "Bo", "Cy", "Di", "Ed"], [(ANA, CY), (BO, CY), (CY, DI)]);
    Network::from_nodes(names, edges, true, Some(vec![0.5, 0.5, 1.0]), Some(vec![2.0, 2.0, 1.0]))
}

fn problem(change: impl FnOnce(&mut Setup)) -> Result<Problem> {
    let mut setup = Setup::default();
    setup.admit(&[pair()]);
    change(&mut setup);
    Problem::new(network()?, &setup)
}

fn pair() -> SeedSet {
    SeedSet::new("pair", vec![ANA, BO])
}

/// Pays Ana, and then Bo if she failed, or else Ed.
fn follow_up(state: &State) -> Choice {
    Ok(vec![match state.active() {
        [] => ANA,
        _ if state.contains(CY) => BO,
        _ => ED,
    }])
}

#[test]
fn a_seed_set_earns_what_a_function_that_pays_it_does_under_both_models() -> Result<()> {
    for (model, truth) in [(Model::Cascade, 3.5), (Model::Threshold, 4.0)] {
        let problem = problem(|setup| setup.model = model)?;
        let pays_pair = Contestant::function("function", |_| Ok(vec![ANA, BO]));
        let table = compare(&problem, [Policy::Random.into(), pays_pair, pair().into()], 2000)?;
        let [random, function, set] = &table.results[..] else { panic!("three results") };
        assert_eq!((&function.profits, set.policy.name()), (&set.profits, "pair"));
        assert!((set.mean_profit - truth).abs() <= 4.0 * set.std_error.unwrap());
        assert!(random.policy == Policy::Random && !random.is_fixed && set.is_fixed);
        let Rank { rank, index, behind_leader, over_next, .. } = &table.ranking()[2];
        assert_eq!((*rank, *index, over_next), (3, 0, &None));
        assert_eq!(behind_leader, &Some(random.less(function)));
        assert!(table.counts_people() && table.notices.is_empty());
        assert_eq!((table.csv().lines().count(), table.ranking_csv().lines().count()), (6001, 4));
        let report = json!(table.report(&problem));
        assert_eq!(
            [&report["results"][2]["policy"], &report["targets"][4]["node"]],
            ["pair", "Ed"]
        );
    }
    Ok(())
}

#[test]
fn a_function_sees_the_residual_graph_and_what_is_left() -> Result<()> {
    for (model, after_a_miss) in [(Model::Cascade, 0.5), (Model::Threshold, 1.0)] {
        let problem = problem(|setup| {
            (setup.model, setup.fee, setup.budget, setup.rounds) =
                (model, Some(1.0), Some(5.0), Some(3));
        })?;
        let mut misses = 0;
        let watcher = Contestant::function("watcher", |state| {
            if state.active() == [ANA] {
                misses += 1;
                let left = (state.budget_left(), state.payments_left(), state.rounds_left());
                assert_eq!((left, state.open_targets().len()), ((Some(4.0), Some(1), Some(2)), 4));
                assert_eq!(state.neighbours(BO).collect::<Vec<_>>(), [(CY, after_a_miss)]);
                assert_eq!((state.probability(ANA, CY), state.network().label(BO)), (None, "Bo"));
                assert_eq!(state.expected_reach(&[ANA, BO, ED, BO])?, 2.0 + 2.0 * after_a_miss);
            }
            follow_up(state)
        });
        compare(&problem, [watcher], 20)?;
        assert!(misses > 0);
    }
    Ok(())
}

#[test]
fn a_functions_fault_comes_with_its_world() -> Result<()> {
    let (problem, mut calls) = (problem(|_| ())?, 0);
    let tiring = Contestant::function("tiring", |_| {
        calls += 1;
        if calls < 4 { Ok(vec![]) } else { Err("tired".into()) }
    });
    let Err(Error::Function { name, world, cause, .. }) = compare(&problem, [tiring], 9) else {
        panic!("it fails")
    };
    assert_eq!((&*name, world, &*cause), ("tiring", 3, "tired"));
    let greedy = Contestant::function("three", |_| Ok(vec![ANA, BO, ED]));
    let refusal = run(&problem, greedy, 7).unwrap_err().to_string();
    assert!(refusal.contains("world 7") && refusal.contains("Ed"), "{refusal}");
    assert!(compare(&problem, [pair().into(), pair().into()], 2).is_err());
    assert!(problem.check(&SeedSet::new("three", vec![ANA, BO, ED])).is_err());
    Ok(())
}

#[test]
fn a_functions_run_is_shown_again_from_a_file_or_a_link() -> Result<()> {
    let played = run(&problem(|_| ())?, Contestant::function("mine", follow_up), 3)?;
    let Run { contestant, outcome, steps, notices, .. } = &played;
    let Step { event, .. } = &steps[1];
    assert!(
        matches!(event, Event::Decide { node: ANA, rule: Rule::Listed, .. }) && notices.is_empty()
    );
    assert_eq!(json!(played.report())["seeds"][0], "Ana");
    assert!(
        [played.decisions_csv(), played.trace_json(), played.graphml()]
            .iter()
            .all(|text| text.contains("Ana"))
    );

    let mut saved = played.scenario("Mine");
    (saved.rival, saved.step) = (Some(Policy::Degree.into()), 2);
    let (text, link) = (saved.save()?, saved.link("https://example.org/")?.unwrap());
    let read = seedwise::open(
        "mine.json",
        text.clone().into(),
        &Options::default(),
        &mut Understanding::default(),
    );
    for Scenario { title, network, setup, layout, step, rival, .. } in
        [Scenario::open(text)?, Scenario::from_link(&link)?, read?.1.unwrap()]
    {
        assert_eq!((&*title, layout, step, &rival), ("Mine", None, 2, &saved.rival));
        assert_eq!(setup.seed_sets[0].rounds, Some(vec![1, 1]));
        let problem = Problem::new(network, &setup)?;
        let again = run(&problem, problem.contestant(), problem.setup().world)?;
        assert_eq!((&again.contestant, &again.steps), (contestant, steps));
        assert_eq!(again.outcome.profit, outcome.profit);
    }
    assert_eq!(*contestant, ContestantId::Own("mine".into()));
    Ok(())
}

#[test]
fn a_sweep_takes_any_contestant() -> Result<()> {
    let problem = problem(|_| ())?;
    let both = [pair().into(), Contestant::function("mine", follow_up)];
    let Sweep { axis, points, plateaus, pays_everyone, .. } =
        sweep(&problem, Axis::AtMost, &[], both, 30)?;
    let SweepPoint { value, targets, comparison, .. } = &points[0];
    assert_eq!(
        (axis, points.len(), *value, *targets, pays_everyone),
        (Axis::AtMost, 2, 1.0, 5, Some(5.0))
    );
    assert_eq!(comparison.results[0].profits, comparison.results[1].profits);
    let Plateau { policy, best, best_at, enough, .. } = &plateaus[1];
    assert_eq!((policy.name(), *best > 2.0, *best_at, *enough), ("mine", true, 2.0, None));
    Ok(())
}

#[test]
fn seeds_are_measured_selected_and_solved_for() -> Result<()> {
    let problem = problem(|setup| setup.at_most = Some(1))?;
    for method in [Method::Forward, Method::Reverse] {
        let Spread { mean, std_error, .. } = problem.spread(&[ANA, BO], 20_000, method)?;
        assert!((mean - 3.5).abs() < 4.0 * std_error);
    }
    assert!(problem.select()?.len() == 1 && problem.cautions()?.is_empty());
    assert!(problem.seconds_for(&problem.setup().usual_policies(), 2)? >= 0.0);
    let analysis = problem.exact()?;
    let Analysis { optimal_profit, tree: PolicyTree { seed, branches, .. }, .. } = &analysis;
    let Branch { probability, .. } = &branches[0];
    assert_eq!((*optimal_profit, *probability), (2.0, 1.0));
    assert_eq!(
        json!(analysis.report(&problem))["tree"]["seed"],
        problem.network().label(seed.unwrap().node)
    );

    let mut setup = Setup::default();
    (setup.model, setup.true_threshold, setup.targets) =
        ("lt".parse()?, Some(0.75), Targets::Everyone {});
    let network = Arc::new(network()?);
    assert_eq!(network.probabilities(&setup)?, [0.5, 0.5, 1.0]);
    assert_eq!(SeedSet::read(b"Ana\nBo\n", &network)?.items, [ANA, BO]);
    let problem = Problem::new(network, &setup)?;
    let reach = |seeds| Ok::<_, Error>(problem.spread(seeds, 10, Method::Forward)?.mean);
    assert_eq!((reach(&[ANA])?, reach(&[ANA, BO])?), (1.0, 4.0));
    Ok(())
}

#[test]
fn work_is_watched_and_stopped() -> Result<()> {
    let (problem, heard, mut last) = (problem(|_| ())?, Rc::new(Cell::new(0.0)), None);
    let latest = heard.clone();
    let listener = move |Progress { phase, fraction, .. }| {
        latest.set(fraction);
        if phase == Phase::Comparing && fraction > 0.01 {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    };
    let keep = |so_far| last = Some(so_far);
    let ending = watch(listener, || compare_with_updates(&problem, [pair().into()], 10_000, keep));
    assert!(ending == Err(Error::Cancelled) && heard.get() > 0.01);
    assert!(last.is_some_and(|so_far| so_far.worlds < 10_000));
    assert_eq!(compare(&problem, [pair().into()], 200)?.worlds, 200);
    Ok(())
}
