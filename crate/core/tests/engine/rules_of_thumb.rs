//! The planner against what anyone could do without it, scored by a simulation of this file's own.

use crate::support::*;
use seedwise::{Network, Node, Policy, Probability, Problem, Setup, Strength, Target, Targets};

const VALUE: f64 = 20.0;

/// Each node's arcs, with their probabilities.
type Arcs = Vec<Vec<(usize, f64)>>;

fn arcs_of(network: &Network, probability: impl Fn(Node) -> f64) -> Arcs {
    let mut arcs = vec![Vec::new(); network.node_count()];
    network
        .arcs()
        .for_each(|(tail, head)| arcs[tail.index()].push((head.index(), probability(head))));
    arcs
}

/// The profit of each plan in each of the same worlds.
fn profits(arcs: &Arcs, plans: &[Vec<Target>], worlds: u64) -> Vec<Vec<f64>> {
    let (mut profits, state) = (vec![Vec::new(); plans.len()], &mut 11);
    let (mut live, mut starts) = (Vec::new(), Vec::new());
    for _ in 0..worlds {
        live.clear();
        starts.clear();
        for out in arcs {
            starts.push(live.len());
            live.extend(out.iter().filter(|arc| luck(state) < arc.1).map(|arc| arc.0));
        }
        starts.push(live.len());
        for (plan, profits) in plans.iter().zip(&mut profits) {
            let mut waiting: Vec<_> = plan.iter().map(|seed| seed.node.index()).collect();
            let (mut is_active, mut profit) = (vec![false; arcs.len()], 0.0);
            while let Some(node) = waiting.pop() {
                if !std::mem::replace(&mut is_active[node], true) {
                    profit += VALUE;
                    waiting.extend(&live[starts[node]..starts[node + 1]]);
                }
            }
            profits.push(plan.iter().fold(profit, |left, seed| left - seed.cost));
        }
    }
    profits
}

/// Greedy on what each target and their direct friends would add.
fn by_direct_friends(arcs: &Arcs, targets: &[Target], most: usize) -> Vec<Target> {
    let (mut unreached, mut plan) = (vec![1.0; arcs.len()], Vec::new());
    let mut open = targets.to_vec();
    while plan.len() < most {
        let gain = |target: &Target| {
            let friends = arcs[target.node.index()].iter().map(|&(head, p)| p * unreached[head]);
            VALUE * (unreached[target.node.index()] + friends.sum::<f64>()) - target.cost
        };
        let gains = open.iter().map(gain).zip(0..).filter(|&(gain, _)| gain > 0.0);
        let Some((_, best)) = gains.max_by(|one, other| one.0.total_cmp(&other.0)) else { break };
        let target = open.swap_remove(best);
        unreached[target.node.index()] = 0.0;
        arcs[target.node.index()].iter().for_each(|&(head, p)| unreached[head] *= 1.0 - p);
        plan.push(target);
    }
    plan
}

fn paid_by(problem: &Problem, policy: Policy) -> Vec<Target> {
    let seeds = problem.run(policy, 0).unwrap().seeds;
    problem.targets().iter().copied().filter(|target| seeds.contains(&target.node)).collect()
}

fn advised(problem: &Problem) -> Vec<Target> {
    let plan = problem.plan(2).unwrap();
    assert!(plan.now.iter().map(|one| one.adds.value - one.cost).sum::<f64>() >= 0.0);
    plan.now.iter().map(|one| Target { node: one.node, cost: one.cost }).collect()
}

/// Neither a plan nor a run may fall short of a rule by 3% of what word of mouth earns the rule, beyond
/// the luck of the scoring.
fn assert_never_clearly_loses(network: &Network, setup: &Setup, arcs: &Arcs, what: &str) {
    let problem = Problem::new(network.clone(), setup).unwrap();
    let most = setup.at_most.map_or(usize::MAX, |most| most as usize);
    let plans = [
        advised(&problem),
        paid_by(&problem, Policy::FirstPlan),
        Vec::new(),
        paid_by(&problem, Policy::Degree),
        paid_by(&problem, Policy::PageRank),
        by_direct_friends(arcs, problem.targets(), most),
    ];
    let profits = profits(arcs, &plans, 1_500);
    for (ours, name) in profits.iter().zip(["the plan", "the run"]) {
        for (place, rule) in (2..).zip(["nobody", "degree", "pagerank", "direct friends"]) {
            let leads: Vec<_> =
                ours.iter().zip(&profits[place]).map(|(ours, theirs)| ours - theirs).collect();
            let ((lead, error), (theirs, _)) =
                (mean_and_error(&leads), mean_and_error(&profits[place]));
            let free = plans[place].iter().map(|seed| (VALUE - seed.cost).max(0.0)).sum::<f64>();
            let tolerated = 0.03 * (theirs - free).max(0.0) + 3.5 * error;
            assert!(
                lead >= -tolerated,
                "{what}: {name} is {lead} ± {error} ahead of {rule}, at {theirs}"
            );
        }
    }
}

#[derive(Clone, Copy, Debug)]
enum Fees {
    Free,
    Slim,
    Uneven,
}

/// The probability as a multiple of the tipping point, one in how many is a target, and their fees.
type Cell = (f64, usize, Fees);

fn assert_holds_in(network: &Network, cell @ (spread, stride, fees): Cell) {
    let mut ties = vec![0.0; network.node_count()];
    network.arcs().for_each(|(tail, _)| ties[tail.index()] += 1.0);
    let critical =
        ties.iter().sum::<f64>() / ties.iter().map(|ties| ties * (ties - 1.0)).sum::<f64>();
    let state = &mut 3;
    let target = |node| {
        let cost = match fees {
            Fees::Free => 0.0,
            Fees::Slim => 1.05 * VALUE,
            Fees::Uneven => VALUE * (0.9 + 2.0 * spread * luck(state).powi(2)),
        };
        Target { node, cost }
    };
    let mut setup = Setup::default();
    setup.targets = Targets::Table(network.nodes().step_by(stride).map(target).collect());
    (setup.probability, setup.value) = (Probability::Constant(spread * critical), Some(VALUE));
    (setup.rounds, setup.at_most) = (Some(1), matches!(fees, Fees::Free).then_some(8));
    let arcs = arcs_of(network, |_| spread * critical);
    assert_never_clearly_loses(network, &setup, &arcs, &format!("{cell:?}"));
}

fn sparse() -> Network {
    example("preferential-attachment", Some(400)).0
}

fn dense() -> Network {
    let (labels, state) = ((0..150).map(|node| node.to_string()).collect(), &mut 5);
    let pairs = (0..150).flat_map(|a| (0..a).map(move |b| (a, b)));
    let ties = pairs.filter(|&(a, b)| luck(state) < f64::from(a + b) / 1000.0);
    let arcs = ties.flat_map(|(a, b)| [(a, b, 1.0), (b, a, 1.0)]).collect();
    Tiny { labels, arcs, targets: Vec::new() }.network()
}

#[test]
fn on_a_sparse_graph_the_planner_never_clearly_loses_to_a_rule_of_thumb() {
    for cell in [(0.08, 1, Fees::Slim), (1.0, 1, Fees::Free), (4.0, 15, Fees::Uneven)] {
        assert_holds_in(&sparse(), cell);
    }
}

#[test]
fn on_a_dense_graph_the_planner_never_clearly_loses_to_a_rule_of_thumb() {
    for cell in [(0.08, 1, Fees::Uneven), (1.0, 15, Fees::Slim), (4.0, 1, Fees::Free)] {
        assert_holds_in(&dense(), cell);
    }
}

#[test]
#[ignore = "the whole grid, of which the two tests above run a part"]
fn slow_under_any_spread_and_fees_the_planner_never_clearly_loses_to_a_rule_of_thumb() {
    for network in [sparse(), dense()] {
        for spread in [0.08, 1.0, 4.0] {
            for stride in [1, 15] {
                for fees in [Fees::Free, Fees::Slim, Fees::Uneven] {
                    assert_holds_in(&network, (spread, stride, fees));
                }
            }
        }
    }
}

#[test]
fn weak_spread_is_appraised_rightly_with_worth_and_under_a_range() {
    // Sixty stars of one to four leaves, whose centres each ask a little more than their own worth.
    let (mut tiny, mut setup) =
        (Tiny { labels: vec![], arcs: vec![], targets: vec![] }, Setup::default());
    for star in 0..60 {
        let centre = tiny.labels.len() as u32;
        tiny.labels.extend((0..2 + star % 4).map(|member| format!("{star}/{member}")));
        tiny.arcs.extend((1..2 + star % 4).map(|leaf| (centre, centre + leaf, 0.01)));
        tiny.targets.push(Target { node: Node(centre), cost: 50.5 });
        setup.worth.push(seedwise::PersonWorth { node: Node(centre), worth: 50.0 });
    }
    (setup.targets, setup.value) = (Targets::Table(tiny.targets.clone()), Some(VALUE));
    (setup.strength, setup.rounds) = (Some(Strength { low: 0.5, high: 2.0 }), Some(1));
    let problem = Problem::new(tiny.network(), &setup).unwrap();
    let per_leaf = VALUE * 0.01 * 1.5 / 4f64.ln();
    let leaves = |node: Node| tiny.arcs.iter().filter(|arc| arc.0 == node.0).count() as f64;
    let worth_paying: Vec<_> =
        tiny.targets.iter().copied().filter(|target| leaves(target.node) >= 3.0).collect();
    assert_eq!(paid_by(&problem, Policy::Planner), worth_paying);
    let plan = problem.plan(2).unwrap();
    assert_eq!(plan.now.len(), worth_paying.len());
    for row in &plan.ranking {
        assert_near(row.break_even, 50.0 + per_leaf * leaves(row.node), 0.01, "the worth added");
        assert_near(
            row.reach,
            1.0 + per_leaf / VALUE * leaves(row.node),
            0.001,
            "the people reached",
        );
    }
}

#[test]
#[ignore = "needs the public graphs"]
fn on_public_graphs_a_plan_earns_what_counting_direct_friends_does() {
    for (file, probability, fee) in [
        ("hep.txt", Some(0.002), 21.0),
        ("hep.txt", Some(0.01), 0.0),
        ("asoiaf-all-edges.csv", Some(0.005), 21.0),
        ("microfinance-edges.csv", None, 25.0),
    ] {
        let (network, mut setup) = (undirected(file), Setup::default());
        let mut ties = vec![0.0; network.node_count()];
        network.arcs().for_each(|(_, head)| ties[head.index()] += 1.0);
        let arcs = arcs_of(&network, |head| probability.unwrap_or(0.1 / ties[head.index()]));
        setup.probability = probability.map_or(Probability::Wc, Probability::Constant);
        setup.strength = probability.is_none().then_some(Strength::known(0.1));
        (setup.targets, setup.fee, setup.value) = (Targets::Everyone {}, Some(fee), Some(VALUE));
        (setup.rounds, setup.at_most) = (Some(1), (fee == 0.0).then_some(50));
        let problem = Problem::new(network, &setup).unwrap();
        let rule =
            by_direct_friends(&arcs, problem.targets(), if fee == 0.0 { 50 } else { usize::MAX });
        let plans = [advised(&problem), paid_by(&problem, Policy::FirstPlan), rule];
        let profits = profits(&arcs, &plans, 2_000);
        for ours in &profits[..2] {
            let shortfalls: Vec<_> =
                ours.iter().zip(&profits[2]).map(|(ours, rule)| 0.95 * rule - ours).collect();
            let (shortfall, error) = mean_and_error(&shortfalls);
            assert!(shortfall <= 2.0 * error, "{file}: {shortfall} ± {error}");
        }
    }
}
