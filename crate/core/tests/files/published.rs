//! The collected cases, and real files where they are at hand.

use crate::support::{assert_refused, options, utf16};
use seedwise::read::{self, Options};
use serde_json::{Value, json};
use std::path::Path;

/// The cases that may be refused and are, each with words from its true cause.
const REFUSED: [(&str, &str); 3] =
    [("edge-index.txt", "transpose"), ("gephi-adj.csv", "adjacency list"), ("graph.leda", "LEDA")];

#[test]
fn collected_cases_read_as_stated() {
    let files = [include_str!("../cases/input.json"), include_str!("../cases/tables.json")];
    for case in files.iter().flat_map(|text| serde_json::from_str::<Vec<Value>>(text).unwrap()) {
        let text = case["text"].as_str().unwrap();
        let bytes = match case["encoding"].as_str() {
            Some("utf-16") => utf16(&format!("\u{feff}{text}"), u16::to_le_bytes),
            Some(name) => {
                encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(text).0.into()
            }
            None => text.into(),
        };
        let result = read::graph(bytes, &Options::default());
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
        let network = result.unwrap_or_else(|error| panic!("{}: {error}", case["name"])).network;
        let arcs: Vec<_> =
            network.arcs().map(|(a, b)| json!([network.label(a), network.label(b)])).collect();
        for pair in expected["pairs"].as_array().into_iter().flatten() {
            assert!(arcs.contains(pair), "{}: {pair}", case["name"]);
        }
        assert_eq!(expected["nodes"], network.node_count(), "{}", case["name"]);
        assert_eq!(expected["arcs"], network.arc_count(), "{}", case["name"]);
    }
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
