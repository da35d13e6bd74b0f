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
    assert!(folder.read("out.csv").contains(&format!("\"v2\",now,15,{},", v2["reach"])));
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
