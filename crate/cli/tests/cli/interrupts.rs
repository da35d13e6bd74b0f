//! Ctrl-C keeps the worlds that are finished.

use crate::support::*;
use serde_json::Value;
use std::io::{BufRead, BufReader, Read};
use std::os::unix::process::ExitStatusExt;
use std::process::{Command, Stdio};
use std::time::Duration;

const PROBLEM: &str = "random.txt --top 20 --policies hatp,all";

/// The JSON and the last notices. It waits longer each time, until a world has been finished.
fn interrupted(folder: &Folder, line: &str) -> (Value, String) {
    for patience in (0..9).map(|doublings| Duration::from_millis(200 << doublings)) {
        let mut command = folder.command(&format!("{line} --worlds 1000000 --csv rows --json"));
        let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
        let mut notices = BufReader::new(child.stderr.take().unwrap());
        assert!((&mut notices).lines().any(|line| line.unwrap().contains("may take")));
        std::thread::sleep(patience);
        let kill = format!("kill -INT {}", child.id());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        let (output, mut said) = (child.wait_with_output().unwrap(), String::new());
        notices.read_to_string(&mut said).unwrap();
        assert_eq!(output.status.signal(), Some(2), "{said}");
        if !said.contains("before any world was finished") {
            return (serde_json::from_slice(&output.stdout).unwrap(), said);
        }
    }
    panic!("{line} finished no world");
}

#[test]
fn an_interrupted_comparison_or_sweep_gives_its_first_worlds() {
    for (command, place) in
        [("compare", ""), ("sweep --over epsilon --values 0.05,0.1", "/points/0/comparison")]
    {
        let folder = Folder::new();
        let (json, said) = interrupted(&folder, &format!("{command} {PROBLEM}"));
        let comparison = json.pointer(place).unwrap();
        let worlds = comparison["worlds"].as_u64().unwrap();
        assert_eq!(json["partial"], true);
        assert!(said.contains(&format!("Partial results: interrupted after {worlds} of")));
        assert_eq!(folder.read("rows").lines().count() as u64, 1 + 2 * worlds);
        let whole = folder.json(&format!("compare {PROBLEM} --worlds {worlds}"));
        assert_eq!(whole["partial"], false);
        assert_eq!(comparison["results"][0]["profits"], whole["results"][0]["profits"]);
    }
}

#[test]
fn an_interrupt_that_the_caller_ignores_stays_ignored() {
    let folder = Folder::new();
    let program = env!("CARGO_BIN_EXE_seedwise");
    let script = format!("trap '' INT; exec '{program}' compare {PROBLEM} --worlds 1000000");
    let mut shell = Command::new("sh");
    shell.args(["-c", &script]).current_dir(folder.0.path());
    let mut child = shell.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
    let mut notices = BufReader::new(child.stderr.take().unwrap());
    assert!((&mut notices).lines().any(|line| line.unwrap().contains("may take")));
    // An interrupt that was heeded would end the program first, and as its own signal.
    let kill = format!("kill -INT {0}; sleep 1; kill -TERM {0}", child.id());
    Command::new("sh").args(["-c", &kill]).status().unwrap();
    assert_eq!(child.wait().unwrap().signal(), Some(15));
}
