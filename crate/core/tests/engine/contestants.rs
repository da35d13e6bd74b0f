//! Seed sets, recorded rounds and `random`, which meet the same worlds and limits as any policy.

use crate::support::*;
use seedwise::internal::activity::experiment::{
    Axis, Field, Sweep, Threads, compare_field, sweep, usual_values,
};
use seedwise::internal::estimate::sampling::on_this_machine;
use seedwise::internal::simulate::problem::graph_of;
use seedwise::internal::simulate::run::run;
use seedwise::{
    Comparison, ContestantId, CostRule, Node, PersonWorth, Policy, Problem, SeedSet, Setup, Target,
    Targets,
};

fn own(name: &str) -> ContestantId {
    ContestantId::Own(name.into())
}

fn compare(problem: &Problem, who: &[ContestantId], worlds: u32) -> Comparison<ContestantId> {
    let comparison = on_this_machine(graph_of(problem), async |sampler| {
        compare_field(problem, &mut Field::new(who, worlds), sampler, &Threads, &mut |_| ()).await
    });
    comparison.unwrap()
}

fn swept(problem: &Problem, axis: Axis, values: &[f64], who: &[ContestantId]) -> Sweep {
    let sweep = on_this_machine(graph_of(problem), async |sampler| {
        let field = &mut Field::new(who, 20);
        sweep(problem, (axis, values), field, sampler, &Threads, &mut |_| ()).await
    });
    sweep.unwrap()
}

/// The karate club, with everyone a target.
fn club(change: impl FnOnce(&mut Setup)) -> Problem {
    let (network, mut setup) = example("karate", None);
    setup.targets = Targets::Everyone {};
    change(&mut setup);
    Problem::new(network, &setup).unwrap()
}

fn set(name: &str, nodes: &[u32]) -> SeedSet {
    SeedSet::new(name, nodes.iter().copied().map(Node).collect())
}

#[test]
fn a_seed_sets_mean_matches_enumeration() {
    for (_, tiny) in exact_cases().into_iter().filter(|(_, tiny)| tiny.arcs.len() <= 10).take(6) {
        let paid = &tiny.targets[..tiny.targets.len().min(2)];
        let seeds: Vec<_> = paid.iter().map(|target| target.node).collect();
        let truth = tiny.spread(&seeds, &[]) - paid.iter().map(|one| one.cost).sum::<f64>();
        let mut setup = tiny.setup();
        setup.seed_sets = vec![SeedSet::new("mine", seeds)];
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        let result = &compare(&problem, &[own("mine")], 4000).results[0];
        assert_near(result.mean_profit, truth, 4.0 * result.std_error.unwrap() + 1e-9, "mean");
    }
}

#[test]
fn a_set_a_trial_and_its_record_earn_the_same_to_the_bit() {
    let money = |setup: &mut Setup| {
        (setup.fee, setup.value) = (Some(0.7), Some(0.1));
        let worth = |node| PersonWorth { node: Node(node), worth: 0.3 * f64::from(node) };
        setup.worth = (0..20).map(worth).collect();
        setup.seed_sets = vec![set("mine", &[0, 1, 33]), set("other", &[2, 1])];
    };
    let problem = club(money);
    let profits = &compare(&problem, &[own("other"), own("mine")], 30).results[1].profits;
    for (world, &profit) in (0..).zip(profits) {
        let mut trial = problem.trial(world);
        trial.pay_together(&[Node(0), Node(1), Node(33)]).unwrap();
        assert_eq!(trial.profit(), profit);
        if let Some(next) = trial.open_targets().first() {
            trial.pay(next.node).unwrap();
        }
        let replay = club(|setup| {
            money(setup);
            setup.seed_sets = vec![trial.record("record")];
        });
        let outcome = on_this_machine(graph_of(&replay), async |sampler| {
            run(&replay, &own("record"), world, sampler, &mut |_| ()).await
        });
        assert_eq!(outcome.unwrap().profit, trial.profit());
        let compared = compare(&replay, &[own("record")], world + 1);
        assert_eq!(compared.results[0].profits[world as usize], trial.profit());
    }
}

#[test]
fn sets_that_share_a_worlds_coins_earn_what_each_does_alone() {
    let problem = club(|setup| {
        (setup.active, setup.value, setup.true_strength) = (vec![Node(2)], Some(0.3), Some(2.0));
        setup.seed_sets = vec![set("a", &[0, 1, 33]), set("b", &[33, 32]), set("nobody", &[])];
    });
    let who = ["a", "b", "nobody"].map(own);
    for (together, one) in compare(&problem, &who, 100).results.iter().zip(who.chunks(1)) {
        let alone = &compare(&problem, one, 100).results[0];
        assert_eq!(
            (&together.profits, together.mean_activated),
            (&alone.profits, alone.mean_activated)
        );
    }
}

#[test]
fn a_set_that_cannot_be_paid_is_refused_by_name() {
    let (network, mut setup) = example("les-miserables", None);
    let node = |name| network.find(name).unwrap();
    let targets =
        ["Valjean", "Marius", "Child1"].map(|name| Target { node: node(name), cost: 2.0 });
    setup.targets = Targets::Table(targets.to_vec());
    let refusal = |names: &[&'static str], change: fn(&mut Setup)| {
        let mut setup = setup.clone();
        change(&mut setup);
        let set = SeedSet::new("Bo", names.iter().map(|name| node(name)).collect());
        Problem::new(network.clone(), &setup).unwrap().check(&set).unwrap_err().to_string()
    };
    let both = ["Valjean", "Marius"];
    for (found, cause) in [
        (refusal(&["Child2"], |_| ()), "not a target. Did you mean \"Child1\"?"),
        (refusal(&["Marius", "Marius"], |_| ()), "\"Marius\" twice"),
        (refusal(&both, |setup| setup.at_most = Some(1)), "has 2 people, but at most 1"),
        (refusal(&both, |setup| setup.budget = Some(3.0)), "costs 4, but the budget is 3"),
    ] {
        assert!(found.contains("\"Bo\"") && found.contains(cause), "{found}");
    }
    for (text, cause) in [
        (
            "Marius\nValjaen\n",
            "line 2: the graph has no node called \"Valjaen\". Did you mean \"Valjean\"",
        ),
        ("Marius\nValjean\nmarius\n", "line 3: \"Marius\" was named on line 1"),
        (" \n", "names nobody"),
    ] {
        let found = SeedSet::read(text.as_bytes(), &network).unwrap_err().to_string();
        assert!(found.contains(cause), "{found}");
    }
}

#[test]
fn random_draws_evenly_and_anew_within_the_limits() {
    let problem = club(|setup| setup.at_most = Some(3));
    let (mut counts, worlds) = ([0.0; 34], 3400);
    let compared = compare(&problem, &[Policy::Random.into()], worlds);
    for world in 0..worlds {
        let outcome = problem.run(Policy::Random, world).unwrap();
        assert_eq!(
            (outcome.seeds.len(), outcome.profit),
            (3, compared.results[0].profits[world as usize])
        );
        outcome.seeds.iter().for_each(|seed| counts[seed.index()] += 1.0);
    }
    // The 99.9th percentile of chi-squared with 33 degrees of freedom.
    assert!(counts.iter().map(|count: &f64| (count - 300.0).powi(2) / 300.0).sum::<f64>() < 63.9);
    let priced = club(|setup| (setup.fee, setup.budget) = (Some(2.0), Some(9.0)));
    assert_eq!(priced.run(Policy::Random, 0).unwrap().cost, 8.0);
    assert_eq!("Greedy".parse(), Ok(Policy::Nsg));
}

#[test]
fn a_ranking_orders_the_means_and_shares_ties() {
    let sets = vec![set("leaf", &[11]), set("=hubs", &[0, 33]), set("same", &[33, 0])];
    let problem = club(|setup| setup.seed_sets = sets);
    let comparison = compare(&problem, &["leaf", "=hubs", "same"].map(own), 50);
    let ranking = comparison.ranking();
    let ranks: Vec<_> = ranking.iter().map(|rank| (rank.rank, rank.index)).collect();
    assert_eq!(ranks, [(1, 1), (1, 2), (3, 0)]);
    assert_eq!(ranking[2].behind_leader.as_ref(), Some(&comparison.differences[0]));
    assert!(comparison.ranking_csv().lines().nth(1).unwrap().starts_with("1,\"'=hubs\","));
}

#[test]
fn a_double_greedy_on_free_seeds_is_explained() {
    let who = [Policy::Hatp, Policy::Degree, Policy::Ndg].map(ContestantId::from);
    let free = club(|setup| setup.at_most = Some(3));
    assert!(free.notices(&who)[0].contains("(HATP, NDG)"));
    assert!(free.notices(&who[1..2]).is_empty());
    assert!(club(|setup| setup.fee = Some(1.0)).notices(&who).is_empty());
}

#[test]
fn a_sweep_over_a_count_gives_a_sets_first_names_and_ends_with_the_graph() {
    let problem = club(|setup| setup.seed_sets = vec![set("mine", &[5, 0, 33])]);
    let sweep =
        swept(&problem, Axis::AtMost, &[2.0, 50.0, 500.0], &[own("mine"), Policy::Random.into()]);
    let first_two = club(|setup| setup.seed_sets = vec![set("mine", &[5, 0])]);
    let [two, all] = &sweep.points[..] else { panic!("two points") };
    assert_eq!(
        two.comparison.results[0].profits,
        compare(&first_two, &[own("mine")], 20).results[0].profits
    );
    assert_eq!((all.value, all.comparison.results[1].mean_profit), (34.0, 34.0));
    assert!(sweep.notices[0].contains("only 34"));
    let usual = on_this_machine(graph_of(&problem), async |sampler| {
        usual_values(&problem, Axis::AtMost, sampler).await
    });
    assert_eq!(usual.unwrap(), [1.0, 2.0, 3.0]);

    let top = club(|setup| setup.targets = Targets::Top { k: 2, cost: CostRule::Uniform });
    let points = swept(&top, Axis::K, &[500.0, 200.0], &[Policy::All.into()]).points;
    assert_eq!((points.len(), points[0].value), (1, 34.0));
}

#[test]
fn a_budget_that_pays_everyone_is_enough_and_each_contestant_is_judged() {
    let problem = club(|setup| {
        (setup.fee, setup.seed_sets) = (Some(0.1), vec![set("mine", &[0, 33])]);
    });
    let who = [own("mine"), Policy::Random.into()];
    let short = swept(&problem, Axis::Budget, &[0.1, 0.2, 0.5], &who);
    let enough: Vec<_> = short.plateaus.iter().map(|plateau| plateau.enough).collect();
    assert_eq!((enough, short.enough_for_all), (vec![Some(0.2), None], None));
    let ample = swept(&problem, Axis::Budget, &[0.2, 10.2], &[Policy::Random.into()]);
    assert_eq!((ample.enough, ample.enough_for_all), (Some(10.2), Some(10.2)));
}

#[test]
fn one_run_of_the_planner_takes_all_of_its_first_plan() {
    let who = [Policy::Planner, Policy::FirstPlan].map(ContestantId::from);
    let results = compare(&club(|setup| setup.at_most = Some(2)), &who, 8).results;
    assert!(results[0].seconds_per_run >= results[1].seconds_per_run);
    assert!(results[1].seconds_per_run > 0.0);
}
