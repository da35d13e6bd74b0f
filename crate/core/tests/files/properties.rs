//! What is written reads back the same.

use crate::support::{drawn, reading, seeded};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use seedwise::internal::files::open_file;
use seedwise::internal::files::store::{pack_link, scenario_file, unpack_link};
use seedwise::internal::files::write::{edge_list_csv, graphml};
use seedwise::internal::model::network::{EdgeValues, NetworkBuilder, NetworkColumns};
use seedwise::internal::model::scenario::Scenario;
use seedwise::read::{Options, Understanding};
use seedwise::{Network, Setup};
use std::collections::BTreeMap;

fn any_network() -> impl Strategy<Value = Network> {
    let label = prop_oneof![
        "[!-~é李]([ -~é李]{0,4}[!-~])?",
        select(
            &[
                "source",
                "target",
                "1.0",
                "1",
                "007",
                "=1+1",
                "'=",
                "-1",
                "#a",
                "# b",
                "&amp;",
                "directed",
                "NA",
                "none",
                "a",
                "a|1",
                "a, 1",
                "@a",
                "x\u{202e}y",
                "x\u{2069}",
                "\u{2068}x",
                "\u{2068}x\u{2069}",
                "=\u{202d}"
            ][..]
        )
        .prop_map(String::from),
    ];
    let edges = prop::collection::vec((any::<Index>(), any::<Index>(), 0.0..=1.0), 0..12);
    (prop::collection::btree_set(label, 2..8), edges, any::<[bool; 3]>()).prop_map(
        |(labels, edges, [directed, has_probabilities, has_weights])| {
            let mut builder = NetworkBuilder::default();
            let nodes: Vec<_> = labels.iter().map(|label| builder.node(label)).collect();
            builder.edge(nodes[0], nodes[1]);
            edges
                .iter()
                .for_each(|(tail, head, _)| builder.edge(*tail.get(&nodes), *head.get(&nodes)));
            let chances = || [1.0].into_iter().chain(edges.iter().map(|edge| edge.2));
            let values = EdgeValues {
                probabilities: has_probabilities.then(|| chances().collect()),
                weights: has_weights
                    .then(|| chances().map(|chance: f64| (3.0 * chance).floor()).collect()),
            };
            builder.build_weighted(directed, values).unwrap().0
        },
    )
}

fn weights(network: &Network) -> BTreeMap<(&str, &str), f64> {
    let arcs = network.arcs().map(|(tail, head)| (network.label(tail), network.label(head)));
    arcs.zip(network.weights().unwrap_or_default().iter().copied()).collect()
}

proptest! {
    #![proptest_config(seeded(1500))]

    #[test]
    fn writing_then_reading_gives_the_same_graph(network in any_network()) {
        let from_csv = reading(edge_list_csv(&network)).network;
        prop_assert_eq!((drawn(&from_csv), weights(&from_csv)), (drawn(&network), weights(&network)));
        let columns = NetworkColumns::of(&network);
        prop_assert_eq!(&NetworkColumns::of(&reading(graphml(&network, &[], &[])).network), &columns);

        let scenario = Scenario { title: "<a>".into(), network: columns, setup: Setup::default(), layout: None, rival: None, step: 3 };
        let file = scenario_file(&scenario).unwrap();
        let opened = open_file(file.as_bytes().into(), &Options::default(), &mut Understanding::default());
        prop_assert_eq!(&opened.unwrap().1.unwrap(), &scenario);
        prop_assert_eq!(unpack_link(&pack_link(&scenario, None).unwrap().unwrap()).unwrap().0, scenario);
    }
}
