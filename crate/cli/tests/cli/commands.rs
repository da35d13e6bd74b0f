use crate::support::*;
use serde_json::{Value, json};

const FIGURE: &str = "figure.txt --targets targets.csv";

fn keys(value: &Value) -> Vec<&str> {
    value.as_object().unwrap().keys().map(String::as_str).collect()
}

/// Programs rely on these, so a key may be added here but never taken away.
#[test]
fn json_keys_are_kept() {
    let folder = Folder::new();
    let comparison = folder.json(&format!("compare {FIGURE} --policies adg,all"));
    for (found, promised) in [
        (folder.json("info figure.txt"), "nodes arcs directed notices"),
        (folder.json("spread figure.txt --seeds v1"), "mean std_error seconds"),
        (
            folder.json(&format!("run {FIGURE}")),
            "policy world targets seeds activated cost profit samples seconds",
        ),
        (
            comparison["results"][0].clone(),
            "policy mean_profit std_error interval profits mean_seeds mean_activated samples seconds",
        ),
        (
            comparison["differences"][0].clone(),
            "policy against mean std_error interval significant",
        ),
        (
            folder.json("sweep figure.txt --over k --values 2")["points"][0].clone(),
            "value targets comparison",
        ),
    ] {
        let missing: Vec<_> =
            promised.split(' ').filter(|key| !keys(&found).contains(key)).collect();
        assert!(missing.is_empty(), "{missing:?} not in {found}");
    }
}

#[test]
fn exact_and_spread_give_the_figures_values() {
    let folder = Folder::new();
    let exact = folder.json(&format!("exact {FIGURE}"));
    assert_eq!(exact["best_fixed_set"], json!(["v2", "v6", "v1"]));
    assert!((number(&exact["optimal_profit"]) - 2.012_816).abs() < 1e-9);
    assert!(folder.text(&format!("exact {FIGURE}")).contains("1.9566 (97.2% of the best)"));
    for method in ["forward", "reverse"] {
        let spread = folder
            .json(&format!("spread figure.txt --seeds v1,v2,v6 --samples 50000 --method {method}"));
        assert!((number(&spread["mean"]) - 6.159_936).abs() < 4.0 * number(&spread["std_error"]));
    }
}

#[test]
fn the_seed_matters_and_the_threads_do_not() {
    let folder = Folder::new();
    let run = |flags| {
        folder.json(&format!("run random.txt --undirected --top 8 --policy pooled {flags}"))["profit"].clone()
    };
    assert_eq!(run("--threads 1"), run("--threads 3"));
    assert_ne!(run("--seed 1"), run("--seed 2"));
}

#[test]
fn plots_are_well_formed_and_tables_have_a_row_for_each_run() {
    let folder = Folder::new();
    for (command, rows) in
        [("compare random.txt --top 4", 6), ("sweep random.txt --over k --values 2,4", 12)]
    {
        folder.text(&format!(
            "{command} --policies pooled,ndg --worlds 3 --plot out.svg --csv out.csv"
        ));
        let svg = folder.read("out.svg");
        let document = roxmltree::Document::parse(&svg).unwrap();
        assert!(
            document
                .descendants()
                .any(|node| node.text().is_some_and(|text| text.trim() == "Pooled"))
        );
        assert_eq!(folder.read("out.csv").lines().count(), 1 + rows);
    }
}

#[test]
fn a_failed_premise_is_told_and_the_run_goes_on() {
    let folder = Folder::new();
    folder.write("dear.csv", "v2,1\nv6,9\n");
    let output = folder.output("run figure.txt --targets dear.csv");
    assert!(output.status.success() && String::from_utf8_lossy(&output.stderr).contains("premise"));
}

#[test]
fn bad_input_exits_with_2_and_names_the_cause() {
    let folder = Folder::new();
    folder.write("negative.csv", "v2,1\nv6,-1\n");
    folder.write("cut.txt", "a b\nb c\nc\n");
    for (line, cause) in [
        ("info missing.txt", "missing.txt"),
        ("info cut.txt", "line 3"),
        ("info figure.txt --probability 1.5", "from 0 to 1"),
        ("info figure.txt --threads 0", "--threads"),
        ("spread figure.txt --seeds v1,v22", "Did you mean \"v2\""),
        ("spread figure.txt --seeds v1 --samples 0", "at least 1"),
        ("run figure.txt", "--targets"),
        ("run figure.txt --targets negative.csv", "line 2"),
        ("run figure.txt --top 0", "at least 1"),
        ("run figure.txt --lambda NaN", "lambda"),
        ("run figure.txt --top 2 --epsilon 0", "epsilon"),
        ("run figure.txt --top 2 --policy best", "pooled"),
        ("compare figure.txt --top 2 --worlds 0", "worlds"),
        ("compare figure.txt --top 2 --policies ars,ars", "twice"),
        ("compare figure.txt --top 2 --plot nowhere/a.svg", "no folder"),
        ("compare figure.txt --top 2 --csv ./figure.txt", "already reads"),
        ("compare figure.txt --top 2 --plot a.png", "SVG"),
        ("run figure.txt --targets targets.csv --decisions targets.csv", "already reads"),
        ("run figure.txt --top 2 --trace same --decisions same", "already reads or writes"),
        ("run figure.txt --top 2 --floor -1", "floor is -1"),
        ("sweep figure.txt --over k --values 2,2.5", "2.5"),
        ("exact random.txt --top 2", "too large"),
    ] {
        folder.assert_refused(line, cause);
    }
}
