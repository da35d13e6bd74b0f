//! The collected cases, and real files where they are at hand.

use crate::support::{assert_refused, options, utf16};
use seedwise::read::{self, Options};
use serde_json::Value;
use std::path::Path;

#[test]
fn collected_cases_read_as_stated() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/input.json")).unwrap();
    for case in cases {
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
        let network = result.unwrap().network;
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
