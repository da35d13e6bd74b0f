//! `--seed-set`, `random`, `greedy` and the sweep over how many may be paid.

use crate::support::{Folder, number};
use seedwise::{Contestant, Problem, Scenario};
use serde_json::{Value, json};

fn class() -> Folder {
    let folder = Folder::new();
    folder.write("ana.txt", "v2\nv6\n");
    folder.write("bo.csv", "name\nv5\n");
    folder.write("typo.txt", "v1\nv22\n");
    folder.write("twice.txt", "v1\nv2\nv1\n");
    folder
}

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn a_class_is_ranked_and_its_bad_files_are_named() {
    let folder = class();
    let line = "compare figure.txt --seed-set bo.csv typo.txt ana.txt twice.txt --worlds 3000";
    let table = folder.json(&format!("{line} --ranking ranks.csv --plot chart.svg"));
    assert_eq!(column(&table["results"], "policy"), json!(["bo", "ana"]));
    assert_eq!(column(&table["ranking"], "index"), json!([1, 0]));
    assert_eq!(column(&table["refused"], "policy"), json!(["typo", "twice"]));
    // v7 joins at 0.4 and v1 at 0.12. v3 hears from v2 or v1, v4 from v2 or v3, and v5 from v4 or v6.
    let v3 = 1.0 - 0.7 * (1.0 - 0.12 * 0.4);
    let v4 = 1.0 - 0.2 * (1.0 - 0.8 * v3);
    let truth = 2.0 + 0.4 + 0.12 + v3 + v4 + (1.0 - 0.3 * (1.0 - 0.4 * v4));
    let ana = &table["results"][1];
    assert!((number(&ana["mean_profit"]) - truth).abs() < 4.0 * number(&ana["std_error"]));
    assert!(folder.read("ranks.csv").lines().nth(1).unwrap().starts_with("1,\"ana\","));
    let told = String::from_utf8(folder.output(line).stderr).unwrap();
    assert!(told.contains("typo.txt: line 2") && told.contains("Did you mean \"v2\""), "{told}");
    assert!(told.contains("twice.txt: line 3"), "{told}");
}

#[test]
fn a_set_that_cannot_play_is_refused_with_its_file() {
    let folder = class();
    for (flags, cause) in [
        ("run figure.txt --seed-set typo.txt", "typo.txt: line 2"),
        (
            "compare figure.txt --seed-set ana.txt --at-most 1",
            "ana.txt: the seed set \"ana\" has 2",
        ),
        ("run figure.txt --seed-set bo.csv --targets targets.csv", "\"v5\", who is not a target"),
        ("run figure.txt --seed-set ana.txt --fee 2 --budget 3", "the budget is 3"),
        ("spread figure.txt --seed-set v1,v1", "twice"),
        ("run figure.txt --seed-set gone.txt", "no file gone.txt"),
        ("compare figure.txt --seed-set a=v1 --seed-set a=v2", "a is listed twice"),
        ("compare figure.txt --seed-set ana.txt --csv ana.txt", "already reads"),
    ] {
        folder.assert_refused(flags, cause);
    }
}

#[test]
fn a_set_earns_what_a_function_that_pays_it_does_and_its_run_is_saved() {
    let folder = class();
    let flags = "--targets targets.csv --seed-set mine=v2,v6";
    let table = folder.json(&format!("compare {flags} figure.txt --policies greedy,random"));
    assert_eq!(column(&table["results"], "policy"), json!(["mine", "nsg", "random"]));
    let run = folder.json(&format!("run figure.txt {flags} --world 3 --save-scenario s.json"));
    assert_eq!(
        (&run["policy"], &run["profit"]),
        (&json!("mine"), &table["results"][0]["profits"][3])
    );
    assert_eq!(folder.json("run s.json")["profit"], run["profit"]);
    assert_eq!(folder.json("run s.json --policy all")["policy"], "all");

    let saved = Scenario::open(folder.read("s.json")).unwrap();
    let seeds = ["v2", "v6"].map(|name| saved.network.find(name).unwrap());
    let pays = Contestant::function("f", |state| {
        Ok(if state.active().is_empty() { seeds.into() } else { Vec::new() })
    });
    let problem = Problem::new(saved.network.clone(), &saved.setup).unwrap();
    let profits = &seedwise::compare(&problem, [pays], 20).unwrap().results[0].profits;
    assert_eq!(json!(profits), table["results"][0]["profits"]);
    let spread = |flag| folder.json(&format!("spread figure.txt {flag}"))["mean"].take();
    assert_eq!(spread("--seed-set ana.txt"), spread("--seeds v2,v6"));
}

#[test]
fn a_sweep_over_at_most_needs_no_other_word() {
    let folder = class();
    let flags = "--over at-most --seed-set ana.txt --policies degree --values 1,2,9";
    let points = folder.json(&format!("sweep figure.txt {flags}"))["points"].take();
    assert_eq!(column(&points, "value"), json!([1.0, 2.0, 7.0]));
    assert_eq!(column(&points[0]["comparison"]["results"], "mean_seeds"), json!([1.0, 1.0]));
    assert_eq!(column(&points[2]["comparison"]["results"], "mean_seeds"), json!([2.0, 7.0]));
    let usual = folder.json("sweep figure.txt --over at-most --policies random");
    assert_eq!((usual["points"].as_array().unwrap().len(), &usual["partial"]), (7, &json!(false)));
}

#[test]
fn a_double_greedy_on_free_seeds_says_why() {
    for command in ["run --policy", "compare --policies", "sweep --over epsilon --policies"] {
        let told = class().output(&format!("{command} hatp figure.txt --at-most 2")).stderr;
        assert!(String::from_utf8(told).unwrap().contains("first who are listed"), "{command}");
    }
}

#[test]
fn a_ranking_with_accents_is_marked_for_excel() {
    let folder = class();
    folder.text("compare figure.txt --seed-set Zoë=v2 --seed-set bo.csv --ranking ranks.csv");
    assert!(folder.read("ranks.csv").starts_with("\u{feff}rank,name,"));
}
