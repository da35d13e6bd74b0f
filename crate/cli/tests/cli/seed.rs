//! `--seed random`.

use crate::support::*;
use serde_json::Value;

#[test]
fn a_random_seed_is_told_and_repeats_the_run() {
    let folder = Folder::new();
    let line = "run random.txt --top 5 --cost random --policy all";
    let seeds = [(); 2].map(|()| {
        let output = folder.output(&format!("{line} --seed random --json"));
        let drawn: Value = serde_json::from_slice(&output.stdout).unwrap();
        let flag = format!("--seed {}", drawn["seed"].as_u64().unwrap());
        assert!(String::from_utf8_lossy(&output.stderr).contains(&flag));
        let again = folder.json(&format!("{line} {flag}"));
        assert_eq!((&drawn["targets"], &drawn["profit"]), (&again["targets"], &again["profit"]));
        flag
    });
    assert_ne!(seeds[0], seeds[1]);
    folder.assert_refused(&format!("{line} --seed lucky"), "or random");
}
