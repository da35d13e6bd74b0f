use crate::support::{drawn, reading};
use seedwise::internal::files::write::{
    csv_text, decisions_csv, edge_list_csv, graphml, trace_json,
};
use seedwise::internal::model::trace::{Estimate, Event, Look, Rule, Step};
use seedwise::{Network, Node, Target};
use serde_json::{Value, json};

/// The first target is paid and reaches the second. The third is turned down.
fn run() -> (Network, Vec<Target>, Vec<Step>) {
    let network = reading("from,to\n=1+1,<b>\n<b>,Cy\n").network;
    let targets = network.nodes().map(|node| Target { node, cost: 1.5 }).collect();
    let [first, second, third] = [Node(0), Node(1), Node(2)];
    let front = Estimate { value: 2.5, low: 2.0, high: 3.0 };
    let round = Look {
        number: 1,
        samples: 80,
        relative_error: None,
        additive_error: None,
        relative_floor: None,
        additive_floor: None,
        front,
        rear: None,
        midpoint: None,
        tolerance: None,
    };
    let events = [
        (Event::Examine { node: first, cost: 1.5 }, 0),
        (Event::Look(round), 0),
        (Event::Decide { node: first, select: true, rule: Rule::MeanAbove }, 0),
        (Event::Seed { node: first, cost: 1.5, already_active: false }, 1),
        (
            Event::Wave {
                succeeded: vec![(first, second)],
                failed: vec![],
                failures: 0,
                fills: vec![],
            },
            2,
        ),
        (
            Event::Wave {
                succeeded: vec![],
                failed: vec![(second, third)],
                failures: 1,
                fills: vec![],
            },
            2,
        ),
        (Event::Remove { removed: 2, remaining: 1 }, 2),
        (Event::Skip { node: second }, 2),
        (Event::Examine { node: third, cost: 1.5 }, 2),
        (Event::Decide { node: third, select: false, rule: Rule::Coin }, 2),
        (Event::Finish, 2),
    ];
    let step = |(event, reached): (Event, u32)| {
        let cost = if reached > 0 { 1.5 } else { 0.0 };
        Step { event, reached, cost, profit: f64::from(reached) - cost, samples: 80 }
    };
    (network, targets, events.map(step).into())
}

#[test]
fn no_cell_is_a_formula() {
    for text in ["=1+1", "+A1", "-A1", "-1+1", "-1.5.A", "-", "@SUM(A1)", "\t=1", " =1"] {
        assert_eq!(csv_text(text), format!("\"'{text}\""));
    }
    assert_eq!(csv_text("-1.5"), "\"-1.5\"");
    assert_eq!(csv_text("a\",=1"), "\"a\"\",=1\"");
}

#[test]
fn decisions_have_a_row_for_each_target() {
    let (network, targets, steps) = run();
    let rows = [
        "order,node,cost,decision,rule,rounds,samples,front,front_low,front_high,rear,rear_low,rear_high,activated,profit",
        "1,\"'=1+1\",1.5,selected,mean_above,1,80,2.5,2,3,,,,2,0.5",
        "2,\"<b>\",1.5,skipped,,,,,,,,,,,",
        "3,\"Cy\",1.5,rejected,coin,,,,,,,,,,",
    ];
    assert_eq!(decisions_csv(&network, &targets, &steps).lines().collect::<Vec<_>>(), rows);
}

#[test]
fn the_trace_names_nodes_by_label() {
    let (network, targets, steps) = run();
    let trace: Value =
        serde_json::from_str(&trace_json(&network.into(), &targets, &steps)).unwrap();
    assert_eq!((&trace["format"], &trace["version"]), (&json!("seedwise-trace"), &json!(1)));
    assert_eq!(trace["targets"][2], json!({ "node": "Cy", "cost": 1.5 }));
    assert_eq!(trace["steps"][0]["event"]["node"], "=1+1");
    assert_eq!(trace["steps"][5]["event"]["failed"], json!([["<b>", "Cy"]]));
    assert_eq!(trace["steps"][10]["profit"], 0.5);
}

#[test]
fn graphml_carries_the_outcome() {
    let (network, targets, steps) = run();
    let text = graphml(&network, &targets, &steps);
    let parts = [
        r#"<data key="profit">0.5</data>"#,
        r#"<data key="label">=1+1</data><data key="state">seed</data>"#,
        r#"&lt;b&gt;</data><data key="state">activated</data><data key="cost">1.5</data><data key="seed">=1+1</data><data key="wave">1</data>"#,
        r#"Cy</data><data key="state">unreached</data>"#,
        r#"target="n1"><data key="carried">true</data>"#,
        r#"target="n2"><data key="carried">false</data>"#,
    ];
    for part in parts {
        assert!(text.contains(part), "{part} is not in {text}");
    }
}

#[test]
fn a_name_that_steers_direction_is_isolated_and_reads_back() {
    const ISOLATED: &str = "\u{2068}x\u{202e}y\u{2069}";
    let network = reading("from,to\nx\u{202e}y,b\n").network;
    for text in [edge_list_csv(&network), graphml(&network, &[], &[])] {
        assert!(text.contains(ISOLATED), "{text:?}");
        assert_eq!(drawn(&reading(text).network), "x\u{202e}y>b");
    }
    let error = seedwise::read::node("x\u{202e}\u{2069}yz", &network).unwrap_err().to_string();
    assert!(
        error.contains(ISOLATED)
            && error.contains("\u{2068}\u{2068}\u{2060}x\u{202e}\u{2069}yz\u{2060}\u{2069}"),
        "{error:?}"
    );
}
