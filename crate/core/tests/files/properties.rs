use crate::formats::SAMPLES;
use crate::stored::{FILE_V1, LINK_V1};
use crate::support::{drawn, gzip, reading};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use proptest::test_runner::{Config, RngSeed};
use seedwise::internal::files::open_file;
use seedwise::internal::files::store::{pack_link, scenario_file, unpack_link};
use seedwise::internal::files::write::{edge_list_csv, graphml};
use seedwise::internal::model::network::{NetworkBuilder, NetworkColumns};
use seedwise::internal::model::scenario::Scenario;
use seedwise::read::{self, Options, Understanding};
use seedwise::{Network, Setup};

const PIECES: &[&str] = &[
    "a",
    "b",
    "é",
    "李",
    "0",
    "1",
    "2",
    "3",
    "0.5",
    "-1",
    "1e999",
    "18446744073709551615",
    " ",
    " ",
    ",",
    ",",
    ";",
    "\t",
    "\n",
    "\n",
    "\n",
    "\r",
    "\"",
    "'",
    "\\",
    "#",
    "%",
    "[",
    "]",
    "{",
    "}",
    "{'",
    "<",
    ">",
    "&",
    ":",
    "source",
    "target",
    "cost",
    "node",
    "p",
    "sep=",
    "->",
    "*Vertices ",
    "*Matrix\n",
    "*Arcslist\n",
    "%%MatrixMarket\n",
    "graph [",
    "\u{feff}",
    "\u{a0}",
];

fn read_every_way(bytes: &[u8], options: &Options) {
    if let Ok(reading) = read::graph(bytes, options) {
        assert!(reading.network.arcs().all(|(tail, head)| tail != head));
    }
    let network = reading("a b\n1 2\n").network;
    if let Ok(targets) = read::targets(bytes, &network) {
        assert!(targets.items.iter().all(|target| target.cost >= 0.0 && target.cost.is_finite()));
    }
    if let Ok(nodes) = read::nodes(bytes, &network) {
        assert!(nodes.items.len() <= network.node_count());
    }
}

fn any_options() -> impl Strategy<Value = Options> {
    let column = || prop::option::weighted(0.2, "[0-4]");
    let choices = (
        any::<[Option<bool>; 3]>(),
        column(),
        column(),
        prop::option::weighted(0.2, any::<char>()),
    );
    choices.prop_map(|([directed, header, count_line], source, target, separator)| {
        crate::support::options(|o| {
            (o.directed, o.header, o.count_line) = (directed, header, count_line);
            (o.source, o.target, o.separator) = (source, target, separator);
        })
    })
}

fn any_network() -> impl Strategy<Value = Network> {
    let label = prop_oneof![
        "[!-~é李]([ -~é李]{0,4}[!-~])?",
        select(
            &[
                "source", "target", "1.0", "1", "007", "=1+1", "'=", "-1", "#a", "# b", "&amp;",
                "directed"
            ][..]
        )
        .prop_map(String::from),
    ];
    let edges = prop::collection::vec((any::<Index>(), any::<Index>(), 0.0..=1.0), 0..12);
    (prop::collection::btree_set(label, 2..8), edges, any::<[bool; 2]>()).prop_map(
        |(labels, edges, [directed, is_weighted])| {
            let mut builder = NetworkBuilder::default();
            let nodes: Vec<_> = labels.iter().map(|label| builder.node(label)).collect();
            builder.edge(nodes[0], nodes[1]);
            edges
                .iter()
                .for_each(|(tail, head, _)| builder.edge(*tail.get(&nodes), *head.get(&nodes)));
            let weights = [1.0].into_iter().chain(edges.iter().map(|edge| edge.2)).collect();
            builder.build(directed, is_weighted.then_some(weights)).unwrap().0
        },
    )
}

proptest! {
    #![proptest_config(Config { cases: 1500, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_bytes_make_a_reader_panic(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        read_every_way(&bytes, &Options::default());
        read_every_way(&gzip(&bytes), &Options::default());
    }

    #[test]
    fn no_text_makes_a_reader_panic(pieces in prop::collection::vec(select(PIECES), 0..30), options in any_options()) {
        read_every_way(pieces.concat().as_bytes(), &Options::default());
        read_every_way(pieces.concat().as_bytes(), &options);
    }

    #[test]
    fn no_damage_makes_a_reader_panic(
        sample in select([SAMPLES.map(|(_, text)| text).as_slice(), &[FILE_V1, LINK_V1]].concat()),
        edits in prop::collection::vec((any::<Index>(), 0..6_usize, select(PIECES)), 1..4),
    ) {
        let mut bytes = sample.as_bytes().to_vec();
        for (place, length, piece) in edits {
            let start = place.index(bytes.len());
            bytes.splice(start..(start + length).min(bytes.len()), piece.bytes());
        }
        read_every_way(&bytes, &Options::default());
        if let Ok(scenario) = unpack_link(&String::from_utf8_lossy(&bytes)) {
            prop_assert_eq!(scenario, unpack_link(LINK_V1).unwrap());
        }
    }

    #[test]
    fn writing_then_reading_gives_the_same_graph(network in any_network()) {
        prop_assert_eq!(drawn(&reading(edge_list_csv(&network)).network), drawn(&network));
        let columns = NetworkColumns::of(&network);
        prop_assert_eq!(&NetworkColumns::of(&reading(graphml(&network, &[], &[])).network), &columns);

        let scenario = Scenario { title: "<a>".into(), network: columns, setup: Setup::default(), layout: None, step: 3 };
        let file = scenario_file(&scenario).unwrap();
        let opened = open_file(file.as_bytes().into(), &Options::default(), &mut Understanding::default());
        prop_assert_eq!(&opened.unwrap().1.unwrap(), &scenario);
        prop_assert_eq!(unpack_link(&pack_link(&scenario, None).unwrap().unwrap()).unwrap().0, scenario);
    }
}
