//! `--model` and `--true-threshold`.

use crate::support::{Folder, number};

fn near_miss() -> Folder {
    let folder = Folder::new();
    folder.write("two.csv", "from,to,probability\na,v,0.5\nb,v,0.5\n");
    folder
}

#[test]
fn every_command_takes_the_model() {
    let folder = near_miss();
    for (model, reach) in [("cascade", 2.75), ("ic", 2.75), ("threshold", 3.0), ("lt", 3.0)] {
        let json = |line: &str| folder.json(&format!("{line} two.csv --model {model}"));
        let compared = json("compare --seed-set a,b --policies all --worlds 1000");
        let swept =
            json("sweep --over at-most --values 2 --seed-set a,b --policies all --worlds 1000");
        for found in [
            &json("spread --seeds a,b")["mean"],
            &compared["results"][0]["mean_profit"],
            &swept["points"][0]["comparison"]["results"][0]["mean_profit"],
            &json("exact --at-most 2")["best_fixed_profit"],
            &json("plan --at-most 2 --rounds 1")["expected_profit"],
        ] {
            assert!((number(found) - reach).abs() < 0.06, "{model}: {found}");
        }
    }
}

#[test]
fn one_threshold_for_all_is_saved_with_its_model() {
    let folder = near_miss();
    for (share, reach) in [(0.5, 2), (0.51, 1)] {
        let flags = format!("two.csv --model lt --true-threshold {share} --seed-set a");
        assert_eq!(folder.json(&format!("spread {flags}"))["mean"], f64::from(reach));
        folder.text(&format!("run {flags} --save-scenario s.json"));
        assert_eq!(folder.json("run s.json")["activated"], reach);
    }
    assert!(number(&folder.json("spread s.json --seeds a --model ic")["mean"]) > 1.4);
    let told = folder.output("run two.csv --at-most 1 --model lt --probability 0.9").stderr;
    assert!(String::from_utf8(told).unwrap().contains("scaled down"));
}

#[test]
fn what_stays_with_one_model_is_refused_by_name() {
    let folder = near_miss();
    for (line, cause) in [
        ("spread two.csv --seeds a --model lt --true-threshold 0.5 --method reverse", "reverse"),
        ("run two.csv --at-most 1 --true-threshold 0.5", "threshold"),
        ("run two.csv --at-most 1 --model lt --true-threshold 1.5", "1.5"),
        ("run two.csv --at-most 1 --model lt --strength 0.5..1", "range"),
        ("run two.csv --at-most 1 --model sir", "sir"),
        ("fit two.csv --seeded a --reached v --model lt", "cascade"),
        ("campaign start c.json two.csv --at-most 1 --model lt", "cascade"),
    ] {
        folder.assert_refused(line, cause);
    }
}

#[test]
fn people_who_are_given_no_worth_are_counted() {
    let folder = near_miss();
    folder.write("people.csv", "id,worth\na,500\nb,\n");
    for (flags, is_told) in [("plan", true), ("run", true), ("run --value 9", false)] {
        let told = folder.output(&format!("{flags} two.csv --nodes people.csv --at-most 1")).stderr;
        assert_eq!(
            String::from_utf8(told).unwrap().contains("no worth for 2 "),
            is_told,
            "{flags}"
        );
    }
}
