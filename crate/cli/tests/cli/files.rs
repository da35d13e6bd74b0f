//! The flags for reading graphs and for writing runs.

use crate::support::*;
use serde_json::{Value, json};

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

#[test]
fn flags_change_only_their_own_part_of_a_scenario() {
    let folder = Folder::new();
    folder.text("run random.txt --top 5 --cost uniform --policy all --save-scenario s.json");
    let targets = |line: &str| folder.json(&format!("run {line} --policy all"))["targets"].clone();
    assert_eq!(targets("s.json --top 3"), targets("random.txt --top 3 --cost uniform"));
    assert_eq!(targets("s.json --cost random"), targets("random.txt --top 5 --cost random"));
    let swept = folder.json("sweep s.json --over k --values 5 --policies ndg");
    assert_eq!(
        swept["points"][0]["comparison"]["results"][0]["profits"],
        folder.json("compare s.json --policies ndg")["results"][0]["profits"]
    );
    folder.assert_refused("sweep s.json --over k --lambda 2", "drop --targets, --lambda");
    folder.assert_refused("info s.json --source-column 2", "no columns");
}

#[test]
fn no_output_replaces_a_linked_input_or_an_unreadable_campaign() {
    let folder = Folder::new();
    let run = "run figure.txt --targets targets.csv --trace";
    std::fs::hard_link(folder.0.path().join("figure.txt"), folder.0.path().join("twin")).unwrap();
    folder.assert_refused(&format!("{run} twin"), "already reads");
    folder.write("newer.json", r#"{"format":"seedwise-campaign","version":2}"#);
    folder.assert_refused(&format!("{run} newer.json"), "holds a campaign");
    folder.assert_refused(&format!("{run} ."), "is a folder");
}

#[test]
fn weights_become_probabilities_and_stay_in_a_scenario() {
    let folder = with_graph("from,to,calls,minutes\na,c,1,9\nb,c,2,1\nb,c,1,0\n");
    folder.write("b.csv", "b,0\n");
    let reach = |line: &str| {
        number(&folder.json(&format!("exact {line} --targets b.csv"))["optimal_profit"])
    };
    assert_eq!(reach("graph"), 1.5);
    assert_eq!(reach("graph --probability share"), 1.75);
    assert!((reach("graph --probability tries:0.5") - 1.875).abs() < 1e-12);
    assert!((reach("graph --probability share --weight-column minutes") - 1.1).abs() < 1e-12);
    assert_eq!(reach("graph --reverse"), 1.0);
    folder.text("run graph --targets b.csv --save-scenario saved");
    assert_eq!(reach("saved --probability share"), 1.75);
    folder.assert_refused("info graph --probability tries:2", "from 0 to 1");
}

#[test]
fn a_table_of_people_gives_every_command_its_targets_and_money() {
    let folder = with_graph("1 2 1\n2 3 1\n3 4 1\n");
    folder.write(
        "people",
        "id,label,cost,worth,active\n1,Ana,2,10,\n2,Bo,,5,\n3,Cy,,,yes\n9,Zed,,,\n",
    );
    let inputs = "graph --nodes people --probability column";
    let run = folder.json(&format!("run {inputs} --policy all"));
    assert_eq!((&run["seeds"], number(&run["profit"])), (&json!(["Ana"]), 13.0));
    assert_eq!(folder.json(&format!("info {inputs}"))["nodes"], 5);
    folder.text(&format!("campaign start c.json {inputs}"));
    assert_eq!(folder.json("campaign next c.json")["next"]["node"], "Ana");
    folder.assert_refused("info people", "--nodes");
}

#[test]
fn a_doubtful_table_is_refused_with_flags_that_work() {
    let folder = with_graph("name,likes,avoids\nAna,Bo,Cy\nBo,Cy,\nCy,Ana,Bo\n");
    let message = String::from_utf8(folder.output("info graph").stderr).unwrap();
    let flags = message.lines().filter(|line| line.starts_with("  --"));
    let arcs: Vec<_> =
        flags.map(|flags| folder.json(&format!("info graph {flags}"))["arcs"].clone()).collect();
    assert_eq!(arcs, [3, 2, 5], "{message}");
}

#[test]
fn doubts_stand_apart_from_notices_and_give_flags_that_work() {
    let folder =
        with_graph("person1,person2,relation\na,b,old friend\nb,c,enemy\nc,None,kin\na,c,kin\n");
    let info = folder.json("info graph");
    let flags = |doubt: &Value| doubt["alternatives"][0]["flags"].as_str().unwrap().to_owned();
    let offered: Vec<_> = info["doubts"].as_array().unwrap().iter().map(flags).collect();
    assert_eq!(offered, ["--nobody ''", "--ties 'old friend' --ties kin", "--undirected"]);
    let mut command = folder.command("info graph --json --undirected --ties kin --ties");
    let settled: Value = serde_json::from_slice(
        &command.args(["old friend", "--nobody", ""]).output().unwrap().stdout,
    )
    .unwrap();
    assert_eq!((&settled["arcs"], &settled["doubts"]), (&json!(6), &json!([])));

    let told = |line| {
        let stderr = String::from_utf8(folder.output(line).stderr).unwrap();
        ["read:", "doubt:", "notice:"]
            .map(|kind| stderr.lines().filter(|line| line.starts_with(kind)).count())
    };
    assert_eq!(told("spread graph --seeds a --samples 9"), [1, 3, 0]);
    assert_eq!(told("info graph"), [0, 3, info["notices"].as_array().unwrap().len()]);
}
