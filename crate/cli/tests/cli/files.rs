//! The flags for reading graphs and for writing runs.

use crate::support::*;
use serde_json::json;

fn with_graph(text: &str) -> Folder {
    let folder = Folder::new();
    folder.write("graph", text);
    folder
}

#[test]
fn reading_flags_override_the_guesses() {
    let folder = with_graph("who:note:whom:odds\na:x:b:1\nb:y:c:0\n");
    let flags = "--separator : --header --source-column 1 --target-column whom";
    let reach = |more: &str| {
        folder.json(&format!("spread graph {flags} --seeds a --samples 9 {more}"))["mean"].clone()
    };
    assert_eq!(reach("--directed"), 3.0);
    assert_eq!(reach("--probability column"), 2.0);
    assert_eq!(reach("--probability-column 4"), 2.0);
    assert_eq!(folder.json(&format!("info graph {flags} --undirected"))["arcs"], 4);
}

#[test]
fn a_bad_probability_matters_only_to_rules_that_use_it() {
    let folder = with_graph("source,target,probability\na,b,0.5\nb,c,1.7\n");
    for rule in ["auto", "column"] {
        folder.assert_refused(&format!("info graph --probability {rule}"), "line 3");
    }
    for rule in ["wc", "0.1", "trivalency"] {
        assert_eq!(folder.json(&format!("info graph --probability {rule}"))["arcs"], 2);
    }
}

#[test]
fn a_saved_scenario_gives_the_same_run_unless_a_flag_overrides_it() {
    let edges: String = (0..40).map(|node| format!("n{} n{node}\n", node / 3)).collect();
    let folder = with_graph(&edges);
    let settings = "--probability 0.4 --top 5 --policy pooled --seed 9 --world 2 --epsilon 0.1";
    let files = "--save-scenario saved --trace first --decisions table --graphml outcome";
    let first = folder.json(&format!("run graph {settings} {files}"));
    folder.json("run saved --trace second");
    assert_eq!(folder.read("first"), folder.read("second"));
    assert_eq!(
        folder.read("table").matches("selected").count(),
        first["seeds"].as_array().unwrap().len()
    );
    assert_eq!(folder.json("info outcome")["nodes"], 40);

    let changed = folder.json("run saved --policy all --probability 1 --top 1");
    assert_eq!((&changed["seeds"], &changed["activated"]), (&json!(["n0"]), &json!(40)));
    folder.assert_refused("run saved --trace nowhere/trace", "no folder");
}
