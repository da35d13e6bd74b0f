use crate::support::*;
use proptest::prelude::*;
use seedwise::internal::estimate::sampling::{Kernel, Meter, NativeHost, Phase, Sampler};
use seedwise::internal::estimate::spread::{Method, Spread, spread};
use seedwise::internal::model::graph::Graph;
use seedwise::{Node, Probability, Setup};

fn measure(
    graph: &Graph,
    seeds: &[Node],
    samples: u64,
    (kernel, method): (Kernel, Method),
) -> Spread {
    let (host, meter) = (NativeHost::new(kernel, |_| Ok(())), Meter::default());
    let sampler = Sampler::new(graph, &host, &meter, Phase::Estimating);
    let mut setup = Setup::default();
    setup.seed = 7;
    pollster::block_on(spread(&setup, seeds, samples, method, sampler)).unwrap()
}

const PLAIN: (Kernel, Method) = (Kernel::Plain, Method::Reverse);
const TUNED: [(Kernel, Method); 2] =
    [(Kernel::Tuned, Method::Reverse), (Kernel::Tuned, Method::Forward)];

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn every_sampler_finds_the_enumerated_spread(tiny in any_tiny(6, 13), model in prop::sample::select(&MODELS[..])) {
        let graph = graph_of(&tiny.network(), &tiny.setup_under(model));
        let seeds = [tiny.targets[0].node];
        let truth = tiny.spread_under(model, &seeds, &[]);
        for way in [PLAIN, TUNED[0], TUNED[1]] {
            let found = measure(&graph, &seeds, 40_000, way);
            assert_near(found.mean, truth, 4.5 * found.std_error + 1e-3, &format!("{way:?}"));
        }
    }
}

#[test]
fn tuned_samplers_agree_with_the_plain_one_on_a_graph_with_hubs() {
    let (network, mut setup) = example("preferential-attachment", Some(400));
    let seeds = [Node(0), Node(5), Node(300)];
    let constants = [0.12, 0.9].map(Probability::Constant);
    for (rule, samples) in [Probability::Wc, Probability::Trivalency]
        .into_iter()
        .chain(constants)
        .zip([400_000, 800_000, 400_000, 10_000])
    {
        setup.probability = rule;
        let graph = graph_of(&network, &setup);
        let plain = measure(&graph, &seeds, samples, PLAIN);
        for (way, samples) in TUNED.into_iter().zip([samples, samples / 20]) {
            let tuned = measure(&graph, &seeds, samples, way);
            let margin = 4.0 * plain.std_error.hypot(tuned.std_error);
            assert_near(tuned.mean, plain.mean, margin, &format!("{rule:?} {way:?}"));
        }
    }
}

#[test]
fn hubs_with_thousands_of_likely_arcs_keep_each_at_its_probability() {
    let labels = (0..2100).map(|node| node.to_string()).collect();
    let arcs = (100..2100).flat_map(|leaf| (0..100).map(move |hub| (leaf, hub, 0.4))).collect();
    let tiny = Tiny { labels, arcs, targets: vec![] };
    let found =
        measure(&graph_of(&tiny.network(), &tiny.setup()), &[Node(2099)], 400_000, TUNED[0]);
    assert_near(found.mean, 1.0 + 100.0 * 0.4, 4.0 * found.std_error, "the spread of a leaf");
}

#[test]
fn the_notice_of_few_hits_counts_the_sets_among_those_who_are_not_on_board() {
    let (network, mut setup) = example("figure-1", None);
    // With everyone else on board, each set holds the seed.
    setup.active = (1..7).map(Node).collect();
    let problem = seedwise::Problem::new(network, &setup).unwrap();
    let notices = |samples| problem.spread(&[Node(0)], samples, Method::Reverse).unwrap().notices;
    assert!(notices(14)[0].starts_with("Only 14 of the sets") && notices(100).is_empty());
}
