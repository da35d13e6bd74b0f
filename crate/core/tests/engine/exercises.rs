use crate::support::*;
use seedwise::Policy;
use seedwise::internal::activity::teaching;
use seedwise::internal::simulate::problem::analyse;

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
    let exact = analyse(&problem).unwrap();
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
    ];
    let rounded =
        |row: Vec<f64>| row.iter().map(|x| (100.0 * x).round() / 100.0).collect::<Vec<_>>();
    assert_eq!(printed_answers(), answers.map(rounded));
}
