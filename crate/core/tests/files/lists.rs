//! Tables of targets and lists of names.

use crate::support::{assert_refused, reading, utf16};
use seedwise::{Network, Result, read};

fn people() -> Network {
    reading("from;to\nAna;Bo Lund\nZoë;Diaz, Cy\n1;2\n2;3\nal;AL\n").network
}

fn targets(text: impl AsRef<[u8]>) -> Result<String> {
    let network = people();
    let items = read::targets(text.as_ref(), &network)?.items;
    let told: Vec<_> =
        items.iter().map(|t| format!("{}={}", network.label(t.node), t.cost)).collect();
    Ok(told.join(" "))
}

#[test]
fn a_table_of_targets_may_be_saved_in_any_way() {
    let files = [
        "Zoë,1.5\nAna,2\n",
        "Zoe\u{308} 1,5\rANA 2\r",
        "\u{feff}Node;Cost\r\n Zoë ;1,5\r\n;\r\nAna;2,0\r\n",
        "Budget, spring\n\nPRICE,notes,Name\n$1.50,keen,Zoë\n2 €,,Ana\n",
        ",node,cost\n0,Zoë,1.5\n1,Ana,2\n",
        "0,Zoë,1.5\n1,Ana,2\n",
        "\"who\" \"amount\"\n\"1\" \"Zoë\" 1.5\n\"2\" \"Ana\" 2\n",
        "id,name,cost\n71,Zoë,1.5\n72,Ana,2\n",
        "Zoë,\"1,5\"\nAna,2\n",
        "1.5\tZoë\n2\tAna\n",
        "name,feedback,cost\nZoë,5,1.5\nAna,4,2\n",
        "name,cost per click,cost\nZoë,5,1.5\nAna,4,2\n",
        "name,coffee,unitPrice\nZoë,5,1.5\nAna,4,2\n",
    ];
    for text in files {
        assert_eq!(targets(text).as_deref(), Ok("Zoë=1.5 Ana=2"), "{text:?}");
    }
    assert_eq!(targets(utf16("\u{feff}Zoë\t0\n", u16::to_le_bytes)).unwrap(), "Zoë=0");
    assert_eq!(targets("3.0,1\n1,2\n").unwrap(), "3=1 1=2");
    assert_eq!(targets("Ana,\"1,250.5\"\nBo Lund,1 000\n").unwrap(), "Ana=1250.5 Bo Lund=1000");
    assert_eq!(targets("Ana;1,250\n").unwrap(), "Ana=1.25");
}

#[test]
fn the_column_shows_whether_a_mark_parts_decimals_or_thousands() {
    let cases = [
        ("Ana,\"1,250\"\nZoë,\"1,250,000\"", "Ana=1250 Zoë=1250000"),
        ("Ana;1.250\nZoë;2.500,50", "Ana=1250 Zoë=2500.5"),
        ("Ana;$1,250\nZoë;$2,500.50", "Ana=1250 Zoë=2500.5"),
        ("Ana\t1,250\nZoë\t0,5", "Ana=1.25 Zoë=0.5"),
        ("Ana;1.250\nZoë;0.125", "Ana=1.25 Zoë=0.125"),
        ("Ana,1.250\nZoë,2e3", "Ana=1.25 Zoë=2000"),
        ("Ana;₹1,25,000\nZoë;1'000", "Ana=125000 Zoë=1000"),
    ];
    for (text, costs) in cases {
        assert_eq!(targets(text).as_deref(), Ok(costs), "{text:?}");
    }
    for text in ["Ana;1.250\nZoë;800", "Ana\t1.250 €", "Ana;$1,250", "Ana;1,250\nZoë;0.5\n1;0,5"]
    {
        assert_refused(targets(text), "line 1: the mark");
    }
}

#[test]
fn a_guess_about_the_columns_of_targets_is_told() {
    for (text, notice) in [("Anna,TBD\nZoë,4", "Line 1"), ("name,cost,price\nAna,1,2", "Several")]
    {
        let notices = read::targets(text.as_bytes(), &people()).unwrap().notices;
        assert!(notices.concat().contains(notice), "{notices:?}");
    }
}

#[test]
fn a_bad_target_is_named_with_its_line() {
    let cases = [
        ("node,cost\nAna,1\nZed,2\n", "line 3: the graph has no node called \"Zed\""),
        ("node,cost\n[Zed],1\nAna,2\n", "line 2: the graph has no node called \"[Zed]\""),
        ("Zed,2\nAna,1\n", "line 1: the graph has no node called \"Zed\""),
        ("9,2\n8,1\n", "line 1: the graph has no node called \"9\""),
        ("Zed\nAna,1\nZed,x\n", "line 3"),
        ("Ana,1\n\nAna,2\n", "line 3: \"Ana\" is a repeat: it is already on line 1"),
        ("Ana,-1\n", "line 1: the cost \"-1\" is negative"),
        ("Ana,free\n", "line 1: the cost \"free\" is not a number"),
        ("Ana,inf\n", "not a number"),
        ("Ana,1\nZoë\n", "line 2: this target has no cost"),
        ("node,cost\nAna,1,5\n", "line 2: the cost may be 1 or 1,5"),
        ("node,cost\n1,2,5\n2,3,5\n", "line 2: the cost may be 2 or 2,5"),
        ("Ana\t1,250\n", "decimals or thousands"),
        ("Ana 1 250\nZoë 4\n", "line 1: the cost may be 1 or 1 250"),
        ("node,cost\n", "empty"),
    ];
    for (text, cause) in cases {
        assert_refused(targets(text), cause);
    }
}

#[test]
fn a_typed_name_is_found_unless_it_is_in_doubt() {
    let network = people();
    let found = |name| read::node(name, &network).ok().map(|node| network.label(node));
    assert_eq!(found(" Zoe\u{308}\u{a0}"), Some("Zoë"));
    assert_eq!(found("bo lund"), Some("Bo Lund"));
    assert_eq!((found("AL"), found("Al"), found("Bo")), (Some("AL"), None, None));
}

#[test]
fn a_list_of_names_may_be_parted_in_any_way() {
    let network = people();
    let names = |text: &str| {
        let items = read::nodes(text.as_bytes(), &network)?.items;
        Ok(items.iter().map(|&node| network.label(node)).collect::<Vec<_>>().join("|"))
    };
    for text in [
        "Name\nAna\nDiaz, Cy\n1\nAna",
        "Ana; Diaz, Cy; 1",
        "Ana, \"Diaz, Cy\",1,",
        "Ana \"Diaz, Cy\" 1",
        "Name\nAna, \"Diaz, Cy\"\n1",
        "\"\",\"x\"\n\"1\",\"Ana\"\n\"2\",\"Diaz, Cy\"\n\"3\",1",
        "\"node\"\n\"1\" \"Ana\"\n\"2\" \"Diaz, Cy\"\n\"3\" 1",
        "bought;customer\n2;Ana\n3;Diaz, Cy\n2;1",
    ] {
        assert_eq!(names(text).as_deref(), Ok("Ana|Diaz, Cy|1"), "{text:?}");
    }
    assert_eq!(names(" \n").unwrap(), "");
    assert_refused(
        names("Ana\nBo Lund, Zed Young"),
        "line 2: the graph has no node called \"Zed Young\"",
    );
    assert_refused(names("user2"), "no node called \"user2\"");
}

#[test]
fn a_list_may_be_written_as_the_page_writes_it() {
    let network = reading("from;to\nSam;Val\nNed;Diaz, Cy\n1002;7\nTom and Jerry;#7\n").network;
    let names = |text: &str| -> Result<String> {
        let items = read::nodes(text.as_bytes(), &network)?.items;
        Ok(items.into_iter().map(|node| network.label(node)).collect::<Vec<_>>().join("|"))
    };
    for (text, expected) in [
        ("#1002", "1002"),
        ("#1002\n#7", "1002|#7"),
        ("#1002, Sam and #7", "1002|Sam|#7"),
        ("Sam, Val and Ned", "Sam|Val|Ned"),
        ("Sam, Val, and Ned.", "Sam|Val|Ned"),
        ("Sam and Val\nNed", "Sam|Val|Ned"),
        ("Diaz, Cy, Tom and Jerry and Sam", "Diaz, Cy|Tom and Jerry|Sam"),
    ] {
        assert_eq!(names(text).as_deref(), Ok(expected), "{text}");
    }
    assert!(
        names("Sam, Val and Nedd").unwrap_err().to_string().contains("called \"Nedd\". Did you")
    );
    assert!(
        names(include_str!("../stored/campaign-v1.json"))
            .unwrap_err()
            .to_string()
            .contains("campaign file")
    );
}
