use crate::support::*;
use seedwise::internal::activity::experiment::{Axis, Field, Threads, sweep};
use seedwise::internal::estimate::sampling::on_this_machine;
use seedwise::internal::simulate::problem::prepare;
use seedwise::{CostRule, Picker, Policy, Problem, Targets};

#[test]
fn means_over_worlds_approach_the_exact_expectations() {
    let (case, tiny) = exact_cases().swap_remove(0);
    let comparison = tiny.problem().compare(&[Policy::Adg, Policy::All], 20_000).unwrap();
    for (result, key) in comparison.results.iter().zip(["adg_profit", "profit_of_all_targets"]) {
        let truth = case["expected"][key].as_f64().unwrap();
        assert_near(result.mean_profit, truth, 4.0 * result.std_error.unwrap(), key);
    }
    assert!(comparison.differences[0].significant);
}

#[test]
fn a_comparison_is_the_runs_of_its_worlds_paired() {
    let (network, setup) = example("karate", None);
    let problem = Problem::new(network, &setup).unwrap();
    let policies = [Policy::Hatp, Policy::Ars, Policy::Ndg];
    let comparison = problem.compare(&policies, 3).unwrap();
    let profits =
        policies.map(|policy| [0, 1, 2].map(|world| problem.run(policy, world).unwrap().profit));
    for (result, profits) in comparison.results.iter().zip(profits) {
        assert_eq!(result.profits, profits);
    }
    let gaps = [0, 1, 2].map(|world| profits[0][world] - profits[1][world]);
    let mean = gaps.iter().sum::<f64>() / 3.0;
    let error = (gaps.iter().map(|gap| (gap - mean).powi(2)).sum::<f64>() / 2.0 / 3.0).sqrt();
    assert_near(
        comparison.differences[0].interval.unwrap().1,
        mean + 4.3027 * error,
        1e-6,
        "upper end",
    );
}

#[test]
fn ars_selects_half_of_the_targets_it_examines() {
    let (_, mut tiny) = exact_cases().swap_remove(0);
    tiny.arcs.clear();
    let seeds = tiny.problem().compare(&[Policy::Ars], 4000).unwrap().results[0].mean_seeds;
    assert_near(seeds, 1.5, 0.06, "seeds of three targets");
}

#[test]
fn each_sweep_varies_its_own_setting() {
    let (network, mut setup) = example("les-miserables", None);
    let mut sweep = |targets, axis, values: [f64; 2], policy: Policy| {
        setup.targets = targets;
        let graph = graph_of(&network, &setup);
        let points = on_this_machine(&graph, async |sampler| {
            let problem = prepare(&graph, &setup, sampler).await?;
            sweep(
                &problem,
                (axis, &values),
                &mut Field::new(&[policy.into()], 1),
                sampler,
                &Threads,
                &mut |_| (),
            )
            .await
        });
        let points = points.unwrap().points;
        [0, 1].map(|place| (points[place].targets, points[place].comparison.results[0].samples))
    };
    let [few, many] = sweep(Targets::default(), Axis::K, [3.0, 7.0], Policy::All);
    assert_eq!((few.0, many.0), (3, 7));
    let [fine, coarse] = sweep(Targets::default(), Axis::Epsilon, [0.05, 0.25], Policy::Hatp);
    assert!(fine.1 > coarse.1);
    let [once, fourfold] = sweep(Targets::default(), Axis::Samples, [1.0, 4.0], Policy::Nsg);
    assert_eq!(4 * once.1, fourfold.1);
    let everyone = Targets::Lambda { lambda: 1.0, cost: CostRule::Uniform, pick: Picker::Nsg };
    let [cheap, dear] = sweep(everyone, Axis::Lambda, [1.5, 5.0], Policy::All);
    assert!(cheap.0 > dear.0 && dear.0 > 0);
}
