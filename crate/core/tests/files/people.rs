//! A table of people beside the edges.

use crate::support::{assert_refused, drawn, reading};
use seedwise::read::{self, Reading};
use seedwise::{Network, Node, Result};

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

fn names(network: &Network, nodes: impl IntoIterator<Item = Node>) -> String {
    nodes.into_iter().map(|node| network.label(node)).collect::<Vec<_>>().join(" ")
}

#[test]
fn targets_people_and_names_are_found_in_the_same_rows() {
    let network = reading("Ana Bo\nBo Cy\n").network;
    for text in [
        "name,fee\nAna,5\nBo,7\nTotal,12\n",
        "name,fee\ntext,EUR\nAna,5\nBo,7\n,12\n",
        "Spring;2026\n\nfee;name\n5;Ana\nfee;name\n7;Bo\n",
    ] {
        assert_eq!(facts(&joined("Ana Bo\nBo Cy\n", text).unwrap()), "Ana=$5 Bo=$7", "{text}");
        let targets = read::targets(text.as_bytes(), &network).unwrap().items;
        assert_eq!(
            targets.iter().map(|target| target.cost).collect::<Vec<_>>(),
            [5.0, 7.0],
            "{text}"
        );
        assert_eq!(
            names(&network, read::nodes(text.as_bytes(), &network).unwrap().items),
            "Ana Bo"
        );
    }
}

#[test]
fn a_misspelt_name_is_doubted_with_the_nearest_that_has_no_row() {
    let doubts = |table| {
        let all = joined("# directed\nMarta Jonas\nJonas Cy\n", table).unwrap().doubts;
        all.into_iter().map(|doubt| doubt.message).collect::<String>()
    };
    assert!(
        doubts("name,fee\nMatra,5\nCy,3\n").contains(
            "\"Matra\" is in no tie, and so counts as a new person. If you mean \"Marta\""
        )
    );
    assert_eq!(doubts("name,fee\nMarta,5\nMartha,3\nZed,1\n"), "");
}

#[test]
fn a_word_that_only_holds_cost_is_no_fee() {
    for heading in ["costume size", "spent at Costco"] {
        let table = format!("name,{heading}\nAna,38\n");
        assert_eq!(joined("Ana Bo\n", &table).unwrap().people.targets, None);
        assert_refused(
            read::targets(table.as_bytes(), &reading("Ana Bo\n").network),
            "call it cost",
        );
    }
    for heading in ["unitcost", "Gesamtkosten", "COSTUSD", "costperpost"] {
        assert_eq!(
            facts(&joined("Ana Bo\n", &format!("name,{heading}\nAna,38\n")).unwrap()),
            "Ana=$38"
        );
    }
}

#[test]
fn under_one_fee_a_list_is_a_list_and_a_table_a_table() {
    let network = reading("1 2\n3 7\n10 12\n15 20\n").network;
    let targets = |text: &str| {
        let items = read::targets_at_one_fee(text.as_bytes(), &network)?.items;
        Ok(names(&network, items.iter().map(|target| target.node)))
    };
    for (text, expected) in [
        ("3 7 12", "3 7 12"),
        ("3,7", "3 7"),
        ("3\n7\n", "3 7"),
        ("1,10\n2,20\n", "1 2"),
        ("3,9.5", "3"),
        ("name,fee\n1,TBD\n2,\n", "1 2"),
    ] {
        assert_eq!(targets(text).as_deref(), Ok(expected), "{text}");
    }
    assert_refused(targets("1,10\n2,20\n1,15\n"), "line 3: \"1\" is a repeat");
}

#[test]
fn those_who_are_marked_no_have_not_joined() {
    let network = reading("Ana Bo\nBo Cy\n").network;
    for (text, expected, notice) in [
        ("name,joined\nAna,yes\nBo,no\nCy,Yes\n", "Ana Cy", "Left out 1 row (line 3)"),
        ("Signed up;Customer\n1;Ana\n0;Bo\n;Cy\n", "Ana", "Left out 2 rows"),
        ("name,joined\nAna,2026-01-05\nBo,2026-01-06\n", "Ana Bo", "Only the names"),
        ("name,vip\nAna,yes\nBo,no\n", "Ana Bo", "whatever \"vip\" says"),
    ] {
        let read::Listed { items, notices, .. } = read::nodes(text.as_bytes(), &network).unwrap();
        assert_eq!(names(&network, items), expected);
        assert!(notices.concat().contains(notice), "{notices:?}");
    }
}
