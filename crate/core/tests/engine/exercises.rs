use crate::support::*;
use seedwise::internal::activity::teaching;
use seedwise::internal::estimate::sampling::on_this_machine;
use seedwise::{Model, Node, Policy, Probability, Problem, Target};

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/teaching.md");

/// The numbers in the answer column, row by row.
fn printed_answers() -> Vec<Vec<f64>> {
    let page = std::fs::read_to_string(PAGE).unwrap();
    let rows =
        page.split("## Answers").nth(1).unwrap().lines().filter(|line| line.starts_with('|'));
    let numbers = |row: &str| {
        let answer = row.split('|').nth(2).unwrap().replace(',', "");
        answer.split(' ').filter_map(|word| word.parse().ok()).collect()
    };
    rows.skip(2).map(numbers).collect()
}

fn tiny(size: u32, arcs: Vec<(u32, u32, f64)>, targets: &[u32]) -> Tiny {
    let targets = targets.iter().map(|&node| Target { node: Node(node), cost: 1.0 }).collect();
    Tiny { labels: (0..size).map(|node| node.to_string()).collect(), arcs, targets }
}

/// The nodes are a, b, v, x and y.
fn reach_before_and_after_a_near_miss() -> Vec<f64> {
    let tiny = tiny(5, vec![(0, 2, 0.3), (1, 2, 0.4), (2, 3, 1.0), (2, 4, 1.0)], &[0, 1]);
    let (network, mut setup) = (tiny.network(), tiny.setup_under(Model::Threshold));
    let graph = graph_of(&network, &setup);
    let mut worlds = (0..100).map(|world| {
        setup.world = world;
        Problem::new(network.clone(), &setup).unwrap()
    });
    let missed = worlds.find(|problem| reach(problem, 0) == 1.0).unwrap();
    let hint = |seeds: &[Node]| {
        let hints =
            on_this_machine(&graph, async |sampler| teaching::hints(&missed, seeds, sampler).await);
        hints.unwrap().last().unwrap().worth.reached
    };
    vec![hint(&[]), hint(&[Node(0)])]
}

/// A ring of six and a clique of five, with a tie from 0 to 6. Di is opposite 0.
fn reach_into_the_club(threshold: f64) -> f64 {
    let ring = (0..6).map(|node| (node, (node + 1) % 6));
    let club = (6..11).flat_map(|one| (6..one).map(move |other| (one, other)));
    let ties = ring.chain(club).chain([(0, 6)]);
    let tiny = tiny(11, ties.flat_map(|(u, v)| [(u, v, 1.0), (v, u, 1.0)]).collect(), &[3]);
    let mut setup = tiny.setup_under(Model::Threshold);
    (setup.probability, setup.true_threshold) = (Probability::Wc, Some(threshold));
    reach(&Problem::new(tiny.network(), &setup).unwrap(), 3)
}

fn reach(problem: &Problem, seed: u32) -> f64 {
    teaching::pay(problem, &[Node(seed)]).unwrap().last().unwrap().reached.into()
}

#[test]
fn the_teachers_page_has_the_engines_answers() {
    let run_adg = |id| {
        let (network, setup) = example(id, None);
        let (problem, _, steps) = trace(&network, &setup, Policy::Adg);
        let ends = rounds(&steps)
            .into_iter()
            .map(|round| vec![round.front.value, round.rear.unwrap().value]);
        (problem, ends.collect::<Vec<_>>())
    };
    let ((_, figure), (problem, trap)) = (run_adg("figure-1"), run_adg("below-one-third"));
    let exact = problem.exact().unwrap();
    let samples = |additive, relative| {
        teaching::precision(1000, &[(1.0, 1.0); 2], additive, relative).unwrap().samples as f64
    };
    let answers = [
        vec![figure[0][0]],
        figure[1].clone(),
        vec![(700.0 * figure[0][0] / 7.0).round()],
        vec![samples(10.0, None), samples(2.0, Some(0.1))],
        trap[0].clone(),
        vec![exact.adg_profit, exact.optimal_profit],
        vec![exact.best_fixed_profit, exact.profit_of_all_targets, exact.adg_guarantee],
        reach_before_and_after_a_near_miss(),
        vec![reach_into_the_club(0.25), reach_into_the_club(0.2)],
    ];
    let rounded =
        |row: Vec<f64>| row.iter().map(|x| (100.0 * x).round() / 100.0).collect::<Vec<_>>();
    assert_eq!(printed_answers(), answers.map(rounded));
}
