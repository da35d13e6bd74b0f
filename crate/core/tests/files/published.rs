//! The collected cases, and real files where they are at hand.

mod readings;

use crate::support::{assert_refused, drawn, options, utf16};
use seedwise::Network;
use seedwise::read::{self, Options};
use serde_json::{Value, json};
use std::path::Path;

/// The cases that may be refused and are, each with words from its true cause.
const REFUSED: [(&str, &str); 4] = [
    ("edge-index.txt", "transpose"),
    ("gephi-adj.csv", "adjacency list"),
    ("graph.leda", "LEDA"),
    ("triples.csv", "adjacency list"),
];

#[test]
fn collected_cases_read_as_stated() {
    let files = [
        include_str!("../cases/input.json"),
        include_str!("../cases/tables.json"),
        include_str!("../cases/doubts.json"),
    ];
    for case in files.iter().flat_map(|text| serde_json::from_str::<Vec<Value>>(text).unwrap()) {
        let text = case["text"].as_str().unwrap();
        let bytes = match case["encoding"].as_str() {
            Some("utf-16") => utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            Some(name) => {
                encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(text).0.into()
            }
            None => text.into(),
        };
        let result = read::graph(&bytes[..], &Options::default());
        let expected = &case["expect"];
        if let Some(cause) = expected["refused_naming"].as_str() {
            assert_refused(result, cause);
            continue;
        }
        if let Some((_, cause)) = REFUSED.iter().find(|(name, _)| case["name"] == *name) {
            assert_eq!(expected["or_refused"], true);
            assert_refused(result, cause);
            continue;
        }
        let mut likeliest = Options::default();
        likeliest.accepts_doubt = expected["or_offered"] == true;
        let result = result.or_else(|_| {
            let offered = read::graph(&bytes[..], &likeliest)?.understood.alternatives;
            read::graph(&bytes[..], &offered[0].options)
        });
        let mut reading = result.unwrap_or_else(|error| panic!("{}: {error}", case["name"]));
        // A doubt will do only if its likeliest other reading leads to the right one.
        while expected["or_doubt_naming"].is_string() && !fits(&reading.network, expected) {
            let doubt = reading.doubts.last().unwrap_or_else(|| panic!("{}", case["name"]));
            reading = read::graph(&bytes[..], &doubt.alternatives[0].options).unwrap();
        }
        assert!(fits(&reading.network, expected), "{}: {}", case["name"], drawn(&reading.network));
    }
}

fn fits(network: &Network, expected: &Value) -> bool {
    let arcs: Vec<_> =
        network.arcs().map(|(a, b)| json!([network.label(a), network.label(b)])).collect();
    expected["pairs"].as_array().into_iter().flatten().all(|pair| arcs.contains(pair))
        && expected["nodes"] == network.node_count()
        && expected["arcs"] == network.arc_count()
}

#[test]
#[ignore = "needs the public graphs"]
fn real_files_have_their_published_counts() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data");
    let table = std::fs::read_to_string(folder.join("files.tsv")).unwrap();
    for row in table.lines().skip(1) {
        let [file, direction, nodes, arcs, ..] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("short row: {row}");
        };
        let directed = Some(direction == "directed");
        let bytes = std::fs::read(folder.join(file)).unwrap();
        let reading = read::graph(bytes, &options(|o| o.directed = directed)).unwrap();
        let network = &reading.network;
        let counts = (network.node_count().to_string(), network.arc_count().to_string());
        assert_eq!(counts, (nodes.into(), arcs.into()), "{file}");
        assert!([None, directed].contains(&reading.understood.stated_directed), "{file}");
        assert_eq!(network.stated_probabilities().is_some(), file.ends_with(".inf"), "{file}");
    }
}

#[test]
#[ignore = "needs the public graphs"]
fn real_tables_have_their_published_counts_with_no_options() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../../shared/data/tables");
    let open =
        |file: &str| read::graph(std::fs::read(folder.join(file)).unwrap(), &Options::default());
    for row in std::fs::read_to_string(folder.join("files.tsv")).unwrap().lines().skip(1) {
        let row: Vec<_> = row.split('\t').collect();
        let network = open(row[0]).unwrap().network;
        assert_eq!(
            [network.node_count(), network.arc_count()].map(|n| n.to_string()),
            row[2..4],
            "{}",
            row[0]
        );
    }
    assert_refused(open("political-books-nodes.csv"), "table of nodes");
    let people = std::fs::read(folder.join("political-books-nodes.csv")).unwrap();
    let books =
        read::with_people(open("political-books-edges.csv").unwrap(), &people).unwrap().network;
    assert_eq!((books.node_count(), books.find("Losing Bin Laden").is_some()), (105, true));
}
