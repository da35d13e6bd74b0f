//! The flags for reading graphs and for writing runs.

use serde_json::{Value, json};
use std::fs;
use std::process::Command;
use tempfile::TempDir;

struct Folder(TempDir);

impl Folder {
    fn with_graph(text: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::write(folder.path().join("graph"), text).unwrap();
        Self(folder)
    }

    /// The JSON, or what was said on exit code 2.
    fn ask(&self, line: &str) -> Result<Value, String> {
        let mut command = Command::new(env!("CARGO_BIN_EXE_seedwise"));
        let output =
            command.current_dir(&self.0).args(line.split(' ')).arg("--json").output().unwrap();
        match output.status.code() {
            Some(2) => Err(String::from_utf8(output.stderr).unwrap()),
            _ => Ok(serde_json::from_slice(&output.stdout).unwrap()),
        }
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.0.path().join(name)).unwrap()
    }
}

#[test]
fn reading_flags_override_the_guesses() {
    let folder = Folder::with_graph("who:note:whom:odds\na:x:b:1\nb:y:c:0\n");
    let flags = "--separator : --header --source-column 1 --target-column whom";
    let reach = |more: &str| {
        folder.ask(&format!("spread graph {flags} --seeds a --samples 9 {more}")).unwrap()["mean"]
            .clone()
    };
    assert_eq!(reach("--directed"), 3.0);
    assert_eq!(reach("--probability column"), 2.0);
    assert_eq!(reach("--probability-column 4"), 2.0);
    assert_eq!(folder.ask(&format!("info graph {flags} --undirected")).unwrap()["arcs"], 4);
}

#[test]
fn a_bad_probability_matters_only_to_rules_that_use_it() {
    let folder = Folder::with_graph("source,target,probability\na,b,0.5\nb,c,1.7\n");
    for rule in ["auto", "column"] {
        assert!(
            folder.ask(&format!("info graph --probability {rule}")).unwrap_err().contains("line 3")
        );
    }
    for rule in ["wc", "0.1", "trivalency"] {
        assert_eq!(folder.ask(&format!("info graph --probability {rule}")).unwrap()["arcs"], 2);
    }
}

#[test]
fn a_saved_scenario_gives_the_same_run_unless_a_flag_overrides_it() {
    let edges: String = (0..40).map(|node| format!("n{} n{node}\n", node / 3)).collect();
    let folder = Folder::with_graph(&edges);
    let settings = "--probability 0.4 --top 5 --policy pooled --seed 9 --world 2 --epsilon 0.1";
    let files = "--save-scenario saved --trace first --decisions table --graphml outcome";
    let first = folder.ask(&format!("run graph {settings} {files}")).unwrap();
    folder.ask("run saved --trace second").unwrap();
    assert_eq!(folder.text("first"), folder.text("second"));
    assert_eq!(
        folder.text("table").matches("selected").count(),
        first["seeds"].as_array().unwrap().len()
    );
    assert_eq!(folder.ask("info outcome").unwrap()["nodes"], 40);

    let changed = folder.ask("run saved --policy all --probability 1 --top 1").unwrap();
    assert_eq!((&changed["seeds"], &changed["activated"]), (&json!(["n0"]), &json!(40)));
    assert!(folder.ask("run saved --trace nowhere/trace").unwrap_err().contains("no such folder"));
}
