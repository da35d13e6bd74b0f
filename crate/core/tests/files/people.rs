//! A table of people beside the edges.

use crate::support::{assert_refused, drawn, reading};
use seedwise::read::{self, Reading};
use seedwise::{Node, Result};

fn joined(edges: &str, people: &str) -> Result<Reading> {
    read::with_people(reading(edges), people.as_bytes())
}

/// Costs, worth and who is active, by name.
pub fn facts(Reading { network, people, .. }: &Reading) -> String {
    let told = |node: Node, fact: String| format!("{}{fact}", network.label(node));
    let costs = people.targets.iter().flatten().map(|t| told(t.node, format!("=${}", t.cost)));
    let worth = people.worth.iter().flatten().map(|w| told(w.node, format!("~{}", w.worth)));
    let active = people.active.iter().flatten().map(|&node| told(node, "!".into()));
    costs.chain(worth).chain(active).collect::<Vec<_>>().join(" ")
}

#[test]
fn it_gives_names_isolated_people_costs_worth_and_activity() {
    let files = [
        "id,label,cost,worth,active\n2,Bo,1.5,,no\n1,Ana,,20,0\n3,Cy,4,5,\n9,Zed,,,yes\n",
        "Members\n\nActive;Lifetime value;Fee;Name;ID\n;;1,5 €;Bo;2\n;20;;Ana;1\n;5;4;Cy;3\nx;;;Zed;9\n",
        ",user_id,name,followers,price,worth,is_active\n0,2.0,Bo,3,1.5,NA,False\n1,1.0,Ana,2,NA,20,False\n2,3.0,Cy,1,4,5,False\n3,9,Zed,1,NA,NA,True\n",
    ];
    for text in files {
        let reading = joined("1 2\n2 3\n", text).unwrap();
        assert_eq!(drawn(&reading.network), "Ana>Bo Bo>Cy Zed", "{text:?}");
        assert_eq!(facts(&reading), "Bo=$1.5 Cy=$4 Ana~20 Cy~5 Zed!", "{text:?}");
    }
}

#[test]
fn the_column_of_ids_is_the_one_that_the_edges_use() {
    let cases = [
        ("Ana Bo\n", "id,name\n1,Ana\n2,bo\n3,Cy\n", "Ana>Bo Cy"),
        ("Ana Bo\n", "Ana\nBo\nCy\n", "Ana>Bo Cy"),
        ("Ana Bo\n", "name\nCy\nAna\n", "Ana>Bo Cy"),
        ("1 2\n", "id,name,cost\n1,Ana,1\n2,Bo,2\nTotal,,3\n", "Ana>Bo"),
        ("1 2\n", "1 Ana\n2 Bo\n", "Ana>Bo"),
        ("1 2\n2 3\n", "id,label\n1,Al\n2,Al\n", "Al (1)>Al (2) Al (2)>3"),
        ("1 2\n", "id,label\n1,x\n2,x\n3,y\n4,y\n5,x\n", "1>2 3 4 5"),
        ("a b\n", ",Visual Properties,Labels\nVertex,Color,Label\na,,Ana\nb,,\n", "Ana>b"),
    ];
    for (edges, people, graph) in cases {
        assert_eq!(drawn(&joined(edges, people).unwrap().network), graph, "{people:?}");
    }
}

#[test]
fn only_a_heading_makes_a_column_a_fee() {
    for heading in ["followers", "worth", "Audience size", "value"] {
        let table = format!("name,{heading}\nAna,120\nBo,45\n");
        assert_eq!(joined("Ana Bo\n", &table).unwrap().people.targets, None);
        assert_refused(
            read::targets(table.as_bytes(), &reading("Ana Bo\n").network),
            "call it cost",
        );
    }
    let notices = joined("Ana Bo\n", "name,followers\nAna,120\n").unwrap().notices;
    assert!(notices.concat().contains("Did not use the numbers in \"followers\""), "{notices:?}");
}

#[test]
fn a_bad_row_is_named_with_its_line() {
    let cases = [
        ("id,cost\na,1\nb,2\na,3\n", "line 4: \"a\" is a repeat"),
        ("id,cost\na,-1\n", "line 2: the cost \"-1\" is negative"),
        ("id,worth\na,lots\n", "line 2: the worth \"lots\" is not a number"),
        ("id,active\na,yes\nb,maybe\n", "line 3: \"maybe\""),
        ("id,cost\nx,1\n", "names nobody in the graph"),
    ];
    for (text, cause) in cases {
        assert_refused(joined("a b\n", text), cause);
    }
}
