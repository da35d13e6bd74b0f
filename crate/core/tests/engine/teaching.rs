use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::activity::teaching::{self, Review};
use seedwise::internal::estimate::sampling::{Sampler, on_this_machine};
use seedwise::internal::estimate::spread::{Method, spread};
use seedwise::internal::model::trace::Event;
use seedwise::internal::policy::Obstacle;
use seedwise::{Model, Network, Node, Policy, Problem, Setup, Strength};

fn ask<T>(network: &Network, setup: &Setup, work: impl AsyncFnOnce(&Problem, Sampler) -> T) -> T {
    let problem = Problem::new(network.clone(), setup).unwrap();
    on_this_machine(&graph_of(network, setup), async |sampler| work(&problem, sampler).await)
}

fn figure_1() -> Tiny {
    exact_cases().into_iter().find(|(case, _)| case["name"] == "figure-1").unwrap().1
}

fn nodes_of(tiny: &Tiny) -> Vec<Node> {
    tiny.targets.iter().map(|target| target.node).collect()
}

fn review(network: &Network, setup: &Setup, seeds: &[Node], policies: &[Policy]) -> Review {
    ask(network, setup, async |problem, sampler| {
        teaching::review(problem, seeds, policies, sampler).await.unwrap()
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn a_hint_is_the_spread_on_what_is_left(tiny in any_tiny(6, 8)) {
        let first = &nodes_of(&tiny)[..1];
        let mut gone = first.to_vec();
        for step in teaching::pay(&tiny.problem(), first).unwrap() {
            if let Event::Wave { succeeded, .. } = step.event {
                gone.extend(succeeded.iter().map(|arc| arc.1));
            }
        }
        let hints = ask(&tiny.network(), &tiny.setup(), async |problem, sampler| {
            teaching::hints(problem, first, sampler).await.unwrap()
        });
        let open: Vec<_> = tiny.targets.iter().filter(|target| !gone.contains(&target.node)).collect();
        prop_assert_eq!(hints.len(), open.len());
        for (hint, target) in hints.iter().zip(open) {
            let profit = tiny.spread(&[target.node], &gone) - target.cost;
            assert_near(hint.worth.profit, profit, 1e-9, "hint");
        }
    }

    #[test]
    fn a_turn_bars_whoever_has_heard_or_costs_too_much(tiny in any_tiny(6, 8), slack in 0.0..3.0, pick: prop::sample::Index) {
        let (first, mut setup) = (tiny.targets[0], tiny.setup());
        setup.forced = pick.get(&tiny.worlds()).0.clone();
        setup.budget = Some(first.cost + slack);
        let heard = flood(&setup.forced, &[first.node], &[]);
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        let turn = teaching::turn(&problem, &[vec![first.node]], &[]).unwrap();
        assert_near(turn.profit, heard.len() as f64 - first.cost, 1e-9, "profit");
        for target in &tiny.targets {
            let obstacle = turn.barred.iter().find(|bar| bar.0 == target.node).map(|bar| bar.1);
            let expected = match heard.contains(&target.node) {
                true => Some(Obstacle::Closed),
                false => (target.cost > slack).then_some(Obstacle::Budget),
            };
            prop_assert_eq!(obstacle, expected);
            let next = teaching::turn(&problem, &[vec![first.node], vec![target.node]], &[]);
            prop_assert_eq!(next.is_ok(), expected.is_none());
        }
    }

    #[test]
    fn luck_averages_zero_over_all_worlds(tiny in any_tiny(5, 5)) {
        let (mut luck, mut setup) = ([0.0; 3], tiny.setup());
        for (forced, chance) in tiny.worlds() {
            setup.forced = forced;
            let seen = review(&tiny.network(), &setup, &nodes_of(&tiny)[..1], &[Policy::Adg, Policy::All]);
            let parts = [&seen.player, &seen.rivals[0].1, &seen.rivals[1].1];
            luck.iter_mut().zip(parts).for_each(|(sum, part)| *sum += chance * part.skill.as_ref().unwrap().luck);
        }
        luck.iter().for_each(|&mean| assert_near(mean, 0.0, 1e-9, "mean luck"));
    }
}

#[test]
fn perfect_play_loses_nothing_in_any_world_and_the_rest_lose_their_exact_gap() {
    let (case, tiny) =
        exact_cases().into_iter().find(|(case, _)| case["name"] == "figure-1").unwrap();
    let exact = |key: &str| case["expected"][key].as_f64().unwrap();
    let (network, mut setup) = (tiny.network(), tiny.setup());
    let (mut earned, mut losses) = (0.0, [0.0; 2]);
    for (forced, chance) in tiny.worlds() {
        setup.forced = forced;
        let mut seeds = Vec::new();
        let advice =
            |seeds: &[Node]| review(&network, &setup, seeds, &[]).player.skill?.moves.pop()?.best;
        while let Some(next) = advice(&seeds) {
            seeds.push(next);
        }
        let seen = review(&network, &setup, &seeds, &[Policy::Adg, Policy::All]);
        assert_eq!(seen.player.skill.unwrap().loss, 0.0);
        earned += chance * seen.player.profit;
        for (sum, (_, rival)) in losses.iter_mut().zip(seen.rivals) {
            *sum += chance * rival.skill.unwrap().loss;
        }
    }
    assert_near(earned, exact("optimal_profit"), 1e-9, "perfect play");
    assert_near(losses[0], earned - exact("adg_profit"), 1e-9, "ADG");
    assert_near(losses[1], earned - exact("profit_of_all_targets"), 1e-9, "paying everyone");
}

#[test]
fn a_game_keeps_to_its_rounds_and_counts_what_is_picked() {
    let (network, mut setup) = example("figure-1", None);
    let [v1, v2, v5, v6] = ["v1", "v2", "v5", "v6"].map(|name| network.find(name).unwrap());
    (setup.budget, setup.rounds) = (Some(3.0), Some(1));
    let problem = Problem::new(network, &setup).unwrap();
    let turn = |rounds: &[Vec<Node>], picked: &[Node]| teaching::turn(&problem, rounds, picked);

    // Each of the three asks 1.5.
    let picking = turn(&[], &[v2, v6]).unwrap();
    assert_eq!(
        (picking.barred.last(), picking.rounds_left),
        (Some(&(v1, Obstacle::Budget)), Some(1))
    );
    // In the figure's world, v2 reaches v3 and v4.
    let over = turn(&[vec![v2]], &[]).unwrap();
    assert_eq!(over.barred[1..], [(v6, Obstacle::NoRound), (v1, Obstacle::NoRound)]);
    assert_eq!((over.rounds_left, over.profit), (Some(0), 1.5));

    for rounds in
        [vec![vec![v2], vec![v6]], vec![vec![v2, v6, v1]], vec![vec![v2, v2]], vec![vec![v5]]]
    {
        assert!(turn(&rounds, &[]).is_err(), "{rounds:?}");
    }
    assert!(turn(&[], &[Node(99)]).is_err());
}

#[test]
fn a_game_keeps_to_its_limit_on_people_and_is_scored_within_it() {
    let (tiny, mut setup) = (figure_1(), figure_1().setup());
    setup.at_most = Some(1);
    let (nodes, problem) = (nodes_of(&tiny), Problem::new(tiny.network(), &setup).unwrap());
    let barred = teaching::turn(&problem, &[], &nodes[..1]).unwrap().barred;
    assert_eq!(barred[1..], [(nodes[1], Obstacle::NoPayment), (nodes[2], Obstacle::NoPayment)]);
    let alone = tiny.targets.iter().map(|target| tiny.spread(&[target.node], &[]) - target.cost);
    let perfect = review(&tiny.network(), &setup, &[], &[]).perfect.unwrap();
    assert_near(perfect, alone.fold(0.0, f64::max), 1e-9, "the best single target");
}

#[test]
fn a_hidden_strength_shows_in_no_hint_and_is_revealed_at_the_end() {
    let (tiny, mut setup) = (figure_1(), figure_1().setup());
    setup.strength = Some(Strength { low: 0.001, high: 4.0 });
    let mut game_at = |strength| {
        setup.true_strength = Some(strength);
        let (hints, live) = ask(&tiny.network(), &setup, async |problem, sampler| {
            (teaching::hints(problem, &[], sampler).await.unwrap(), teaching::reveal(problem).len())
        });
        let seen = review(&tiny.network(), &setup, &[], &[]);
        assert_eq!((seen.strength, seen.perfect, seen.player.skill), (strength, None, None));
        (hints, live)
    };
    // No arc's probability is under 0.3, so all nine are sure at a strength of 4.
    let (weak, strong) = (game_at(0.001), game_at(4.0));
    assert_eq!((weak.0, weak.1, strong.1), (strong.0, 0, 9));
}

#[test]
fn a_large_game_is_not_scored() {
    let (network, setup) = example("karate", None);
    let seen = review(&network, &setup, &[], &[Policy::All]);
    assert_eq!((seen.perfect, seen.player.skill, &seen.rivals[0].1.skill), (None, None, &None));
}

#[test]
fn the_revealed_arcs_are_the_live_ones() {
    let (network, setup) = example("figure-1", None);
    let mut live: Vec<_> =
        setup.forced.iter().filter(|arc| arc.live).map(|arc| (arc.tail, arc.head)).collect();
    live.sort();
    assert_eq!(teaching::reveal(&Problem::new(network, &setup).unwrap()), live);
}

#[test]
fn the_revealed_thresholds_explain_who_joined() {
    for (world, (_, tiny)) in (0..).zip(cases_of(Model::Threshold)) {
        let mut setup = tiny.setup_under(Model::Threshold);
        setup.world = world;
        let problem = Problem::new(tiny.network(), &setup).unwrap();
        let (lines, mut joined) = (teaching::thresholds(&problem), vec![tiny.targets[0].node]);
        let reached = teaching::pay(&problem, &joined).unwrap().last().unwrap().reached;
        let fill = |node: Node, joined: &[Node]| {
            let into = tiny.arcs.iter().filter(|arc| arc.1 == node.0);
            let part: f64 =
                into.clone().filter(|arc| joined.contains(&Node(arc.0))).map(|arc| arc.2).sum();
            part / into.map(|arc| arc.2).sum::<f64>().max(1.0)
        };
        while let Some(&(node, _)) = lines
            .iter()
            .find(|&&(node, line)| !joined.contains(&node) && fill(node, &joined) > line)
        {
            joined.push(node);
        }
        assert_eq!(joined.len(), reached as usize);
        assert!(teaching::reveal(&problem).is_empty());
    }
    assert!(teaching::thresholds(&figure_1().problem()).is_empty());
}

#[test]
fn moves_are_graded_with_near_misses_counted() {
    let mut cases = cases_of(Model::Threshold).into_iter();
    let tiny = cases.find(|(case, _)| case["name"] == "near-miss").unwrap().1;
    let mut setup = tiny.setup_under(Model::Threshold);
    let mut misses = 0;
    for world in 0..8 {
        setup.world = world;
        let seen = review(&tiny.network(), &setup, &nodes_of(&tiny)[..1], &[]);
        assert_near(seen.perfect.unwrap(), 1.1, 1e-9, "perfect play");
        // After a miss, b would surely bring four people for 2.8.
        let is_a_miss = seen.player.profit < 0.0;
        misses += u32::from(is_a_miss);
        assert_near(
            seen.player.skill.unwrap().loss,
            if is_a_miss { 1.2 } else { 0.0 },
            1e-9,
            "loss",
        );
    }
    assert!((1..8).contains(&misses));
    setup.true_threshold = Some(0.6);
    assert_eq!(review(&tiny.network(), &setup, &[], &[]).perfect, None);
}

#[test]
fn a_simulated_worth_agrees_with_sampling_backwards() {
    let (network, setup) = example("karate", None);
    ask(&network, &setup, async |problem, sampler| {
        let seeds = [Node(0), Node(5)];
        let worth = teaching::worth(problem, &seeds, sampler).await.unwrap();
        let mut other_luck = Setup::default();
        other_luck.seed = 1;
        let reverse = spread(&other_luck, &seeds, 200_000, Method::Reverse, sampler).await.unwrap();
        assert_near(worth.reached, reverse.mean, 0.25, "spread");
    });
}

#[test]
fn both_ways_of_sampling_find_the_expected_spread() {
    let tiny = figure_1();
    let (seed, count) = (tiny.targets[0].node, 20_000);
    let truth = tiny.spread(&[seed], &[]);
    let histogram = teaching::cascades(&tiny.problem(), &[seed], count).unwrap();
    assert_near(histogram.mean, truth, 0.03, "forwards");
    assert_eq!(histogram.bars.iter().map(|bar| bar.1).sum::<u32>(), count);
    // v2 stays alone when both of its arcs fail.
    assert_near(f64::from(histogram.bars[0].1), 0.7 * 0.2 * 20_000.0, 200.0, "alone");

    let (drawn, estimate) =
        teaching::backwards(&tiny.problem(), seed, &[], count).unwrap().estimates.pop().unwrap();
    assert_eq!(drawn, count);
    assert_near(estimate, truth, 0.1, "backwards");

    let all = nodes_of(&tiny);
    let rear = teaching::backwards(&tiny.problem(), seed, &all[1..], count).unwrap().audience.rear;
    assert_near(rear, tiny.spread(&all, &[]) - tiny.spread(&all[1..], &[]), 0.1, "the rear");
}

#[test]
fn the_duel_finds_the_exact_lead() {
    let (case, tiny) =
        exact_cases().into_iter().find(|(case, _)| case["name"] == "figure-1").unwrap();
    let exact = |key: &str| case["expected"][key].as_f64().unwrap();
    let duel = ask(&tiny.network(), &tiny.setup(), async |problem, sampler| {
        teaching::duel(problem, 4000, sampler).await.unwrap()
    });
    assert_near(duel.lead.mean, exact("adg_profit") - exact("profit_of_all_targets"), 0.04, "lead");
    let behind = duel.lead.bars.iter().filter(|bar| bar.0 < 0.0).map(|bar| bar.1);
    assert_eq!(behind.sum::<u32>(), duel.losses);
}

#[test]
fn precision_follows_the_papers_formulas() {
    let targets = [(200.0, 150.0), (12.0, 16.0)];
    let verdicts = |additive, relative| {
        let seen = teaching::precision(1000, &targets, additive, relative).unwrap();
        (seen.samples, seen.calls[0].1, seen.calls[1].1)
    };
    // ln(8 × 2000) / (2 × 0.01²), and (1 + 0.1/3)² ln(4 × 2000) / (2 × 0.1 × 0.002).
    assert_eq!(verdicts(10.0, None), (48_402, Some(true), None));
    assert_eq!(verdicts(2.0, Some(0.1)), (23_991, Some(true), Some(false)));
}

#[test]
fn bad_requests_are_refused() {
    let problem = figure_1().problem();
    assert!(teaching::pay(&problem, &[Node(99)]).is_err());
    assert!(teaching::pay(&problem, &[Node(0), Node(0)]).is_err());
    assert!(teaching::cascades(&problem, &[Node(0)], 0).is_err());
    assert!(teaching::backwards(&problem, Node(99), &[], 1).is_err());
    assert!(teaching::precision(0, &[], 1.0, None).is_err());
    assert!(teaching::precision(10, &[], 1.0, Some(1.0)).is_err());
}
