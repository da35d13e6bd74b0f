use crate::support::*;
use serde_json::{Value, json};

const START: &str = "campaign start c.json figure.txt --targets targets.csv --policy adg";

/// Whom `seed` activated in a trace.
fn cascade_of(trace: &Value, seed: &str) -> String {
    let steps = trace["steps"].as_array().unwrap().iter().map(|step| &step["event"]);
    let from_seed = steps.skip_while(|step| step["kind"] != "seed" || step["node"] != seed);
    let waves = from_seed.skip(1).take_while(|step| step["kind"] == "wave");
    let attempts = waves.flat_map(|wave| wave["succeeded"].as_array().unwrap());
    attempts.map(|attempt| format!("{} ", attempt[1].as_str().unwrap())).collect()
}

#[test]
fn fed_a_simulated_world_it_decides_as_run_does() {
    for (policy, seed) in [("hatp", 1), ("pooled", 2), ("pooled", 3), ("adg", 4), ("addatp", 5)] {
        let folder = Folder::new();
        let problem =
            format!("random.txt --undirected --top 10 --floor 2 --policy {policy} --seed {seed}");
        let run = folder.json(&format!("run {problem} --trace trace.json"));
        let trace: Value = serde_json::from_str(&folder.read("trace.json")).unwrap();
        folder.text(&format!("campaign start c.json {problem} --value 4"));
        while let Some(seed) = folder.json("campaign next c.json")["next"]["node"].as_str() {
            folder.text(&format!("campaign pay c.json {seed}"));
            let reached = cascade_of(&trace, seed);
            folder.text(&format!(
                "campaign report c.json {}",
                if reached.is_empty() { "--nobody" } else { &reached }
            ));
        }
        let status = folder.json("campaign status c.json");
        assert_eq!(status["seeds"], run["seeds"], "{policy}");
        assert!((number(&status["profit"]) - 4.0 * number(&run["profit"])).abs() < 1e-9);
        // A simulated world explains every name, but may still bring a cascade of unusual size.
        let entries = status["entries"].as_array().unwrap();
        let mut notices = entries.iter().flat_map(|entry| entry["notices"].as_array().unwrap());
        assert!(notices.all(|notice| notice.as_str().unwrap().contains("than expected")));
        assert!(
            status["targets"].as_array().unwrap().iter().any(|target| target["state"] == "passed")
        );
    }
}

#[test]
fn untidy_reports_are_counted_with_a_notice() {
    let folder = Folder::new();
    folder.text(START);
    assert!(
        (number(&folder.json("campaign next c.json")["next"]["gain"]["value"]) - 0.9872).abs()
            < 1e-9
    );
    for line in ["pay c.json v2", "report c.json v3", "pay c.json v6 --cost 0.5"] {
        folder.text(&format!("campaign {line}"));
    }
    folder.write("names.txt", "v4\nv1\nv3\n");
    let status = folder.json("campaign report c.json --from names.txt");
    let notices = status["entries"][3]["notices"].as_array().unwrap();
    for (notice, (word, name)) in
        notices.iter().zip([("late", "v4."), ("no link", "v1."), ("already", "v3.")])
    {
        let notice = notice.as_str().unwrap();
        assert!(notice.contains(word) && notice.ends_with(name), "{notice}");
    }
    assert_eq!((notices.len(), number(&status["profit"])), (3, 5.0 - 2.0));
}

#[test]
fn any_entry_can_be_undone_and_refusals_change_nothing() {
    let folder = Folder::new();
    folder.text(START);
    folder.write("empty.txt", "");
    let fresh = folder.read("c.json");
    folder.text("campaign decline c.json v2");
    folder.text("campaign pay c.json v1");
    let before = folder.read("c.json");
    for (line, cause) in [
        ("campaign report c.json v3 v77", "Did you mean \"v7\""),
        ("campaign report c.json --from empty.txt", "--nobody"),
        ("campaign pay c.json v1", "paid already"),
        ("campaign pay c.json v3", "give the cost"),
        ("campaign pay c.json v6 --cost=-1", "between 0"),
        ("campaign decline c.json v3", "not a target"),
        ("campaign undo c.json 3", "no entry 3"),
        ("campaign status figure.txt", "not a Seedwise campaign"),
        ("info c.json", "campaign file"),
        ("campaign report c.json", "--nobody"),
        ("run figure.txt --top 2 --save-scenario c.json", "holds a campaign"),
        (START, "exists already"),
    ] {
        folder.assert_refused(line, cause);
    }
    assert_eq!(folder.read("c.json"), before);
    assert_eq!(folder.json("campaign undo c.json 1")["targets"][0]["state"], "open");
    folder.text("campaign undo c.json");
    assert_eq!(folder.read("c.json"), fresh);
}

#[test]
fn the_stored_fixture_opens_whole_and_damage_is_named() {
    let folder = Folder::new();
    let fixture = include_str!("../../../core/tests/stored/campaign-v1.json");
    folder.write("c.json", fixture);
    let status = folder.json("campaign status c.json");
    assert_eq!((&status["seeds"], number(&status["profit"])), (&json!(["v6"]), 3.0 * 2.0 - 2.5));
    let states: Vec<_> =
        status["targets"].as_array().unwrap().iter().map(|target| &target["state"]).collect();
    assert_eq!(states, ["passed", "paid", "declined"]);
    for (text, cause) in [
        (fixture.replace("\"version\":1", "\"version\":99"), "newer"),
        (fixture[..300].to_owned(), "damaged"),
        (fixture.replace("\"nodes\":[", "\"nodes\":[99,"), "not in the graph"),
    ] {
        folder.write("c.json", &text);
        folder.assert_refused("campaign next c.json", cause);
    }
}

/// The limit on file size kills the writer part of the way through its write.
#[cfg(unix)]
#[test]
fn a_write_cut_short_leaves_the_old_file() {
    let folder = Folder::new();
    folder.text("campaign start c.json random.txt --top 3");
    let before = folder.read("c.json");
    let script = format!(
        "ulimit -c 0; ulimit -f 1; exec '{}' campaign report c.json p1",
        env!("CARGO_BIN_EXE_seedwise")
    );
    let killed = std::process::Command::new("sh")
        .args(["-c", &script])
        .current_dir(folder.0.path())
        .output();
    assert_eq!(killed.unwrap().status.code(), Some(2));
    assert_eq!(folder.read("c.json"), before);
    assert_eq!(folder.json("campaign report c.json p1")["activated"], 1);
}

#[test]
fn commands_at_once_lose_no_entry_silently() {
    let folder = Folder::new();
    folder.text("campaign start c.json random.txt --top 3");
    let report =
        |person| folder.output(&format!("campaign report c.json p{person}")).status.success();
    let entered = std::thread::scope(|scope| {
        let writers: Vec<_> = (1..=8).map(|person| scope.spawn(move || report(person))).collect();
        writers.into_iter().filter_map(|writer| writer.join().unwrap().then_some(())).count()
    });
    assert!(entered > 0);
    assert_eq!(folder.json("campaign status c.json")["activated"], entered);
}

#[test]
fn entries_are_data_and_undoing_one_says_what_it_held() {
    let folder = Folder::new();
    folder.text(START);
    let status = folder.json("campaign pay c.json v6 --cost 7");
    let entry = &status["entries"][0];
    assert_eq!(json!([entry["kind"], entry["nodes"], entry["cost"]]), json!(["paid", ["v6"], 7.0]));
    let told = String::from_utf8(folder.output("campaign undo c.json").stderr).unwrap();
    assert!(told.contains("entry 1: paid v6 7."), "{told}");
}

#[test]
fn a_small_sample_size_does_not_blur_the_expected_gain() {
    let gain = |flags: &str| {
        let folder = Folder::new();
        folder.write("free.csv", "p0,0\n");
        folder.text(&format!(
            "campaign start c.json random.txt --undirected --targets free.csv {flags}"
        ));
        folder.json("campaign next c.json")["next"]["gain"].clone()
    };
    assert_eq!(gain("--samples 1"), gain(""));
    assert!(number(&gain("")["low"]) < number(&gain("")["high"]));
}

const FRIENDS: &str = include_str!("../../../../examples/friends.csv");

#[test]
fn accounts_keep_cents_name_everyone_and_show_the_unexplained_apart() {
    let folder = Folder::new();
    folder.write("friends.csv", FRIENDS);
    folder.text("campaign start c.json friends.csv --fee 90 --value 20 --strength 0.25..1.5");
    folder.text("campaign pay c.json Di --cost 89.75");
    folder.text("campaign report c.json Sam, Val, Ned, Ola, Rex, Tia, Paz, Ugo, Zoe and Bea");
    folder.text("campaign change c.json --budget 50 --rounds 3 --at-most 4");
    let text = folder.text("campaign status c.json");
    let words = text.split_whitespace().collect::<Vec<_>>().join(" ");
    for part in [
        "1. Paid Di (89.75)",
        "(worth 200.00) Reported: Sam, Val, Ned, Ola, Rex, Tia, Paz, Ugo, Zoe, Bea",
        "activated 11, worth 220.00 unexplained 1, worth 20.00: Bea paid 89.75 profit 130.25",
        "over budget by 39.75",
        "they would have joined anyway",
    ] {
        assert!(words.contains(part), "{part} is not in {text}");
    }
    let status = folder.json("campaign undo c.json");
    let di = status["targets"].as_array().unwrap().iter().find(|row| row["node"] == "Di").unwrap();
    assert_eq!(
        json!([di["cost"], di["paid"], status["unexplained"]]),
        json!([90.0, 89.75, ["Bea"]])
    );
    assert_eq!(json!([status["budget_left"], status["rounds_left"]]), json!([null, null]));
}

#[test]
fn a_fit_says_what_it_cannot_use_or_cannot_tell() {
    let folder = Folder::new();
    folder.text(START);
    folder.assert_refused("fit figure.txt --seeded c.json --reached v3", "campaign file");
    folder
        .assert_refused("fit figure.txt --seeded v1,v2,v3,v4,v5,v6,v7 --reached v3", "fits alike");
    let output =
        folder.output("fit figure.txt --seeded v2 --reached v1,v3,v4,v5,v6,v7 --strength 2");
    let [text, told] =
        [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    assert!(text.contains("at least") && told.contains("is not used"), "{text}{told}");
}
