use crate::support::*;
use serde_json::json;

const MONEY: &str = "figure.txt --targets fees.csv --value 10";

fn with_fees() -> Folder {
    let folder = Folder::new();
    folder.write("fees.csv", "name,fee\nv1,$15\nv2,$15\nv6,$14\n");
    folder
}

#[test]
fn a_plan_in_one_round_is_the_best_fixed_set_within_the_budget() {
    let folder = with_fees();
    let problem = format!("{MONEY} --budget 30 --rounds 1");
    let (plan, exact) = (
        folder.json(&format!("plan {problem} --csv out.csv")),
        folder.json(&format!("exact {problem}")),
    );
    let mut now: Vec<_> =
        plan["now"].as_array().unwrap().iter().map(|row| row["node"].clone()).collect();
    now.sort_by_key(|name| name.to_string());
    assert_eq!((json!(now), &plan["later"]), (exact["best_fixed_set"].clone(), &json!([])));
    assert!((number(&plan["expected_profit"]) - number(&exact["optimal_profit"])).abs() < 1e-9);
    assert_eq!(plan["interval"], json!([plan["expected_profit"], plan["expected_profit"]]));
    assert!((0.01..0.5).contains(&number(&plan["chance_of_loss"])));
    let v2 = plan["ranking"].as_array().unwrap().iter().find(|row| row["node"] == "v2").unwrap();
    assert!((number(&v2["reach"]) - 2.4872).abs() < 1e-9 && v2["cost"] == 15.0);
    assert!(folder.read("out.csv").contains("\"v2\",now,15,2.49,"));
    assert!(folder.text(&format!("plan {problem}")).contains("break-even fee"));
}

#[test]
fn the_planner_is_the_default_only_under_a_limit_or_in_a_campaign() {
    let folder = with_fees();
    let compared = |flags: &str| {
        let results =
            folder.json(&format!("compare {MONEY} --worlds 2 {flags}"))["results"].clone();
        let names =
            results.as_array().unwrap().iter().map(|result| result["policy"].as_str().unwrap());
        names.collect::<Vec<_>>().join(",")
    };
    assert_eq!(compared(""), "pooled,nsg,ndg,ars,all");
    assert_eq!(compared("--rounds 2"), "planner,firstplan,nsg,ndg,all");
    assert_eq!(folder.json(&format!("run {MONEY}"))["policy"], "hatp");
    assert_eq!(folder.json(&format!("run {MONEY} --budget 20"))["policy"], "planner");
    assert_eq!(folder.json(&format!("campaign start c.json {MONEY}"))["policy"], "planner");
    folder.assert_refused(&format!("run {MONEY} --rounds 2 --policy hatp"), "number of rounds");
    folder.assert_refused(&format!("plan {MONEY} --budget -1"), "budget");
}

#[test]
fn money_travels_in_a_scenario() {
    let folder = with_fees();
    let first = folder
        .json(&format!("run {MONEY} --budget 29 --rounds 2 --world 4 --save-scenario s.json"));
    let again = folder.json("run s.json");
    assert_eq!((&again["seeds"], &again["profit"]), (&first["seeds"], &first["profit"]));
    assert_eq!(
        number(&first["profit"]),
        10.0 * number(&first["activated"]) - number(&first["cost"])
    );
}

#[test]
fn a_stored_campaign_keeps_its_policy_until_it_is_switched() {
    let folder = Folder::new();
    folder.write("c.json", include_str!("../../../core/tests/stored/campaign-v1.json"));
    let before = folder.json("campaign status c.json");
    assert_ne!(before["policy"], "planner");
    folder.assert_refused("campaign switch c.json ars", "weighs each target");
    folder.text("campaign switch c.json planner");
    let after = folder.json("campaign status c.json");
    assert_eq!(after["policy"], "planner");
    assert_eq!((&after["entries"], &after["profit"]), (&before["entries"], &before["profit"]));
}

#[test]
fn whole_worlds_on_threads_give_what_one_thread_does() {
    let folder = Folder::new();
    let [one, three] = [1, 3].map(|threads| {
        let flags = "--top 8 --policies planner,firstplan,pooled --worlds 12";
        let mut results =
            folder.json(&format!("compare random.txt {flags} --threads {threads}"))["results"]
                .take();
        results
            .as_array_mut()
            .unwrap()
            .iter_mut()
            .for_each(|result| drop(result["seconds"].take()));
        results
    });
    assert_eq!(one, three);
}

#[test]
fn a_table_of_people_gives_fees_and_worth_and_is_never_overwritten() {
    let folder = Folder::new();
    let people = "id,cost,worth,active\nv2,15,,\nv3,,,yes\nv4,,100,\nv5,,0,\n";
    folder.write("people.csv", people);
    let problem = "figure.txt --nodes people.csv --value 10";
    // v3 is on board and v5 is worth nothing, which leaves v2 and an 80% chance of v4.
    let plan = folder.json(&format!("plan {problem} --rounds 1"));
    assert!((number(&plan["expected_profit"]) - (10.0 + 80.0 - 15.0)).abs() < 1e-9);
    folder.text(&format!("campaign start c.json {problem}"));
    folder.text("campaign pay c.json v2");
    assert_eq!(folder.json("campaign report c.json v3 v4 v5")["profit"], 95.0);
    folder.assert_refused(&format!("plan {problem} --csv people.csv"), "already reads");
    assert_eq!(folder.read("people.csv"), people);
}

#[test]
fn a_limit_alone_makes_everyone_a_free_target_and_speaks_of_people() {
    let folder = Folder::new();
    let plan = folder.json("plan random.txt --at-most 4 --rounds 1 --worlds 20");
    assert_eq!((plan["now"].as_array().unwrap().len(), &plan["counts_people"]), (4, &json!(true)));
    assert_eq!(plan["ranking"].as_array().unwrap().len(), 150);
    let text = folder.text("plan random.txt --at-most 4 --worlds 20");
    assert!(text.contains("people reached") && !text.contains("profit"), "{text}");
    let run = folder.json("run random.txt --top 10 --fee 0.5 --at-most 3 --policy degree");
    assert_eq!((run["targets"].as_array().unwrap().len(), number(&run["cost"])), (10, 1.5));
    folder.write("names.txt", "v1\nv6\n");
    assert_eq!(folder.json("run figure.txt --targets names.txt --fee 2 --policy all")["cost"], 4.0);
    folder.assert_refused("plan random.txt --at-most 0", "at least 1");
    folder.assert_refused("plan random.txt --fee -1", "the fee");
}

#[test]
fn fees_that_a_rule_made_up_are_called_that() {
    let folder = with_fees();
    let says_so = |flags: &str| {
        let output = folder.output(&format!("plan figure.txt {flags} --worlds 2"));
        String::from_utf8_lossy(&output.stderr).contains("made up")
    };
    assert_eq!(
        ["--top 2", "--top 2 --fee 1", "--targets fees.csv"].map(says_so),
        [true, false, false]
    );
}

#[test]
fn a_strength_travels_in_a_scenario_and_a_bad_one_is_refused() {
    let folder = with_fees();
    let first =
        folder.json(&format!("run {MONEY} --strength 0.5..2 --world 3 --save-scenario s.json"));
    let again = folder.json("run s.json");
    assert_eq!(
        (&again["strength"], &again["profit"], &again["policy"]),
        (&first["strength"], &first["profit"], &json!("planner"))
    );
    assert_eq!(folder.json("run s.json --true-strength 9")["strength"], 9.0);
    assert_eq!(folder.json("spread figure.txt --seeds v2 --strength 9")["mean"], 4.0);
    for (strength, cause) in [
        ("2..1", "lower end first"),
        ("0", "between"),
        ("nan", "between"),
        ("0.5...2", "a range such as"),
    ] {
        folder.assert_refused(&format!("plan {MONEY} --strength {strength}"), cause);
    }
    folder.assert_refused("exact s.json", "not a range");
}

#[test]
fn a_campaign_takes_a_whole_round_a_late_name_and_a_change() {
    let folder = with_fees();
    folder.text(&format!("campaign start c.json {MONEY} --rounds 1 --strength 0.5..2"));
    let round = folder.json("campaign next c.json")["now"].as_array().unwrap().len();
    assert_eq!(
        folder.json("campaign pay c.json --all")["awaiting"].as_array().unwrap().len(),
        round
    );
    assert_eq!(folder.json("campaign report c.json v4 --late")["rounds_left"], 1);
    let before = folder.json("campaign status c.json")["strength"].clone();
    let after = folder.json("campaign report c.json --nobody")["strength"].clone();
    assert!(number(&after["high"]) < number(&before["high"]));
    assert_eq!(folder.json("campaign next c.json")["strength"], after);
    let changed = folder.json("campaign change c.json --rounds none --budget 100");
    assert_eq!(
        (&changed["rounds_left"], &changed["entries"][round + 2]["kind"]),
        (&json!(null), &json!("changed"))
    );
    assert_eq!(folder.json("campaign undo c.json")["rounds_left"], 0);
}

#[test]
fn a_fit_takes_files_or_names() {
    let folder = Folder::new();
    folder.write("joined.txt", "v2\nv4\n");
    let fit = folder.json("fit figure.txt --seeded v2,v6 --reached joined.txt");
    assert_eq!((&fit["seeded"], &fit["reached"]), (&json!(2), &json!(1)));
    let [low, value, high] = ["low", "value", "high"].map(|key| number(&fit["strength"][key]));
    assert!(low < value && value < high && high < 1.25);
    folder.assert_refused("fit figure.txt --seeded v2 --reached joind.txt", "no file joind.txt");
}

#[test]
fn a_sweep_over_budgets_finds_where_more_adds_little() {
    let sweep = with_fees()
        .json(&format!("sweep {MONEY} --over budget --values 10,15,30,45,60 --worlds 200"));
    let planner = |point: usize| &sweep["points"][point]["comparison"]["results"][0];
    assert_eq!((&planner(0)["mean_profit"], &planner(1)["mean_seeds"]), (&json!(0.0), &json!(1.0)));
    // The three fees add up to 44.
    assert_eq!(planner(3)["profits"], planner(4)["profits"]);
    assert!([30.0, 45.0].contains(&number(&sweep["enough"])));
    assert!(
        with_fees().json(&format!("sweep {MONEY} --over budget --worlds 2"))["points"]
            .as_array()
            .unwrap()
            .len()
            >= 4
    );
}

#[test]
#[cfg(target_os = "linux")]
fn a_plan_is_printed_even_if_its_file_cannot_be_written() {
    let output = with_fees().output(&format!("plan {MONEY} --csv /dev/full --json"));
    let plan: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((output.status.code(), &plan["worlds"]), (Some(2), &json!(400)));
}

#[test]
#[cfg(unix)]
fn a_plan_is_printed_before_its_forecast_and_outlives_an_interrupt() {
    use std::io::{BufRead, BufReader, Read};
    use std::process::{Command, Stdio};
    let folder = Folder::new();
    let mut command = folder.command("plan random.txt --top 20 --worlds 1000000 --csv out.csv");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    let (mut stdout, mut text) = (BufReader::new(child.stdout.take().unwrap()), String::new());
    stdout.read_line(&mut text).unwrap();
    assert!(text.starts_with("pay now"), "{text}");
    Command::new("kill").args(["-INT", &child.id().to_string()]).status().unwrap();
    stdout.read_to_string(&mut text).unwrap();
    assert!(!child.wait().unwrap().success() && text.contains("Partial results"), "{text}");
    assert_eq!(folder.read("out.csv").lines().count(), 21);
}
