//! Small tables that were once misread, and the ways out of a refusal.

use super::fits;
use crate::packing::zipped;
use crate::support::{assert_readings, assert_refused, drawn, options, reading, remarks};
use seedwise::internal::files::open_file;
use seedwise::read::{self, Alternative, Options, Topic, Understanding};
use serde_json::Value;

fn read_with(text: &str, change: impl FnOnce(&mut Options)) -> seedwise::Result<String> {
    read::graph(text.as_bytes(), &options(change)).map(|reading| drawn(&reading.network))
}

#[track_caller]
fn offers(text: &str) -> Vec<Alternative> {
    let mut understood = Understanding::default();
    assert!(
        open_file(text.as_bytes().into(), &Options::default(), &mut understood).is_err(),
        "{text}"
    );
    understood.alternatives
}

#[test]
fn each_reads_right_or_leads_to_the_right_reading() {
    for case in
        serde_json::from_str::<Vec<Value>>(include_str!("../../cases/readings.json")).unwrap()
    {
        let (name, text, expected) =
            (&case["name"], case["text"].as_str().unwrap(), &case["expect"]);
        let is_right = |options: &Options| {
            fits(&read::graph(text.as_bytes(), options).unwrap().network, expected)
        };
        let Ok(found) = read::graph(text.as_bytes(), &Options::default()) else {
            assert!(expected["or_offered"] == true && is_right(&offers(text)[0].options), "{name}");
            continue;
        };
        let (of_direction, others): (Vec<_>, Vec<_>) =
            found.doubts.iter().partition(|doubt| doubt.about == Topic::Direction);
        let is_led = match expected["or_doubt_naming"].as_str() {
            Some("--undirected" | "--reverse") => {
                of_direction[0].alternatives.iter().any(|way| is_right(&way.options))
            }
            Some(word) => others.iter().any(|doubt| doubt.message.contains(word)),
            None => false,
        };
        assert!(is_led || fits(&found.network, expected), "{name}: {}", drawn(&found.network));
        assert!(
            expected["only_direction_in_doubt"] != true || others.is_empty(),
            "{name}: {others:?}"
        );
    }
}

#[test]
fn direction_is_asked_unless_it_is_stated_or_makes_no_difference() {
    let graphml = r#"<graphml><graph><edge source="a" target="b"/></graph></graphml>"#;
    for text in [
        "a b\n",
        "from,to\na,b\n",
        r#"{"links":[{"source":"a","target":"b"}]}"#,
        graphml,
        ",a,b\na,0,1\nb,0,0\n",
    ] {
        let [doubt] = &reading(text).doubts[..] else { panic!("{text}") };
        let graphs = doubt.alternatives.iter().map(|way| {
            let other = read::graph(text.as_bytes(), &way.options).unwrap();
            assert_eq!(other.doubts, []);
            drawn(&other.network)
        });
        assert_eq!(graphs.collect::<Vec<_>>(), ["a>b", "a-b", "b>a"], "{text}");
    }
    for text in ["a b\nb a\n", "# directed\na b\n", "a -> b\n", "follower,followee\na,b\n"] {
        assert_eq!(reading(text).doubts, [], "{text}");
    }
}

#[test]
fn a_refused_table_offers_readings_that_work_and_the_plain_one_among_them() {
    for (text, plain) in [
        ("name,team,city\nAna,red,Oslo\nBo,red,Oslo\nCy,blue,Rome\n", "Ana>red Bo>red Cy>blue"),
        ("Ana Diaz Bo Lund\nBo Lund Cy Young\n", "Ana>Diaz Bo>Lund"),
        ("source,target\nDiaz, Ana,Bo\nBo,Cy\n", "Bo>Cy Diaz>Ana"),
        ("a b\nc\nb d\nd a\nb a\n", "a>b b>a b>d c d>a"),
        ("from,to,probability\na,b,7\n", "a>b"),
        ("who,golf,chess,choir,tennis\nAna,1,0,0,1\nBo,0,1,1,0\n", "Ana>1 Bo>0"),
        ("name,likes,avoids\nAna,Bo,Cy\nBo,Cy,Ana\nCy,Ana,Bo\n", "Ana>Bo Bo>Cy Cy>Ana"),
        ("source,target\n", "source>target"),
    ] {
        let graph =
            |way: Alternative| drawn(&read::graph(text.as_bytes(), &way.options).unwrap().network);
        let graphs: Vec<_> = offers(text).into_iter().map(graph).collect();
        assert!(graphs.iter().any(|graph| graph == plain), "{text}: {graphs:?}");
    }
}

#[test]
fn the_header_and_the_start_of_a_matrix_can_be_stated() {
    let noted = "from,to\nMonday,Friday\n\ngiver,taker\na,b\nb,c\n";
    assert_eq!(read_with(noted, |o| o.header_row = Some(4)).unwrap(), "a>b b>c");
    assert_refused(read_with(noted, |o| o.header_row = Some(40)), "line 40");

    let grid =
        "Name,Age,Al,Bo,Cy,Total\n,Team,x,y,x\nAl,31,0,1,0,1\nBo,28,0,0,1,1\nCy,40,1,0,0,1\n";
    let from = |text, cell: &str, header, names: Option<&str>| {
        read_with(text, |o| {
            (o.matrix_start, o.header_row, o.source) =
                (Some(cell.into()), header, names.map(String::from))
        })
    };
    assert_eq!(from(grid, "C3", Some(1), Some("Name")).unwrap(), "Al>Bo Bo>Cy Cy>Al");
    assert_eq!(from("notes,7\n,,a,b\n9,a,0,2\n8,b,0,0\n", "c3", None, None).unwrap(), "a>b");
    assert_eq!(from("No,Team,a,b\na,x,0,1\nb,x,0,0\n", "C2", None, None).unwrap(), "a>b");
    assert_eq!(from("0,1\n0,0\n", "A1", None, None).unwrap(), "1>2");
    for (cell, cause) in
        [("3C", "no cell"), ("C0", "no cell"), ("Z3", "last column"), ("C9", "line 9")]
    {
        assert_refused(from(grid, cell, None, None), cause);
    }
}

#[test]
fn a_table_of_targets_says_that_its_worth_is_not_used() {
    let listed = read::targets(b"name,fee,worth\na,1,5\n", &reading("a b\n").network).unwrap();
    assert!(listed.notices.concat().contains("\"worth\" was not used"), "{:?}", listed.notices);
}

#[test]
fn any_list_in_json_can_hold_the_ties() {
    let text = r#"{"club": {"pals": [{"user": "a", "friend": "b"}, {"friend": "c", "user": "b"}], "pairs": [["x", "y"]]}}"#;
    let lists: Vec<_> = offers(text).into_iter().filter_map(|way| way.options.sheet).collect();
    assert_eq!(lists, ["club.pals", "club.pairs"]);
    let from = |list: &str| read_with(text, |o| o.sheet = Some(list.into()));
    assert_eq!(
        (from("club.pals").unwrap(), from("club.pairs").unwrap()),
        ("a>b b>c".into(), "x>y".into())
    );
    assert_refused(from("ties"), "\"club.pals\"");
}

#[test]
fn the_first_offer_finds_where_a_table_starts() {
    let notes: String = (1..=20).map(|n| format!("Note {n},kept in box {n}\n")).collect();
    let ring = "Al>Bo Bo>Cy Cy>Di Di>Al";
    let grid = "Al,31,red,0,1,0,0\nBo,28,tan,0,0,1,0\nCy,40,red,0,0,0,1\nDi,28,tan,1,0,0,0\n";
    for text in [
        format!("{notes}giver,taker,times\nAl,Bo,2\nBo,Cy,1\nCy,Di,2\nDi,Al,3\n"),
        format!("Name,Age,Team,Al,Bo,Cy,Di\n,,,red,tan,red,tan\n{grid}"),
        format!("Name,Age,Team,AB,BC,CD,DE\n{grid}"),
        format!(
            "Name,Age,Team,Al,Bo,Cy,Di,Total\nSex,,,F,M,F,M\n{}Total,,,1,1,1,1,4\n",
            grid.replace('\n', ",1\n")
        ),
        "Al-Bo\nBo-Cy\nCy-Di\nDi-Al\n".into(),
        ["Al", "Bo", "Cy", "Di", "Al"]
            .windows(2)
            .map(|n| format!("{{\"a\":{:?},\"b\":{:?}}}\n", n[0], n[1]))
            .collect(),
        r#"{"Al":{"pals":["Bo"]},"Bo":{"pals":["Cy"]},"Cy":{"pals":["Di"]},"Di":{"pals":["Al"]}}"#
            .into(),
    ] {
        let way = match read::graph(text.as_bytes(), &Options::default()) {
            Ok(found) => {
                found
                    .doubts
                    .into_iter()
                    .find(|doubt| doubt.about == Topic::Header)
                    .expect(&text)
                    .alternatives
            }
            Err(_) => offers(&text),
        };
        assert_eq!(read_with(&text, |o| *o = way[0].options.clone()).unwrap(), ring, "{text}");
    }
}

#[test]
fn ids_with_no_header_outweigh_the_tags_and_facts_beside_them() {
    let tag = |n: usize| ["red", "blue", "green"][n % 3];
    let row = |n| format!("{} {} {} {}\n", 1000 + 37 * n, 1900 - 41 * n, tag(n), tag(n / 3));
    let found = reading((0..20).map(row).collect::<String>());
    assert_eq!((found.understood.source, found.network.arc_count()), (0, 20));
    assert!(remarks(&found).contains("Doubt: The people in column 3 and column 4"));

    let meetings: String = (0..24)
        .map(|n| format!("{} {} {}\n", 1 + n / 3, 1 + n % 12, 1 + (5 * n + 1 + n / 12) % 12))
        .collect();
    let found = reading(&meetings);
    let sources = found.doubts.iter().flat_map(|doubt| &doubt.alternatives).map(|way| way.source);
    assert!(sources.chain([Some(found.understood.source)]).any(|at| at == Some(1)));

    assert_readings(&[
        ("user,friend,kind\n1,2,friend\n2,3,work\n3,1,friend\n", "1>2 2>3 3>1", "Every kind"),
        (
            "user,friend,kind\nAl,Bo,friend\nBo,Cy,work\nCy,Al,friend\n",
            "Al>Bo Bo>Cy Cy>Al",
            "Every kind",
        ),
        ("giver,taker,place_b\n11,26,Lima\n25,18,Oslo\n11,8,Oslo\n", "11>26 11>8 25>18", ""),
        ("\"from\",\"to\"\n\"1\",\"\"\n\"2\",\"3\"\n", "1 2>3", "no target"),
        ("Sex,No,1,2,3\nM,1,0,1,0\nF,2,0,0,1\nF,3,1,0,0\nTotal,6,1,1,1\n", "1>2 2>3 3>1", "matrix"),
        ("a;b;flag\n4;1;0\n5;6;0\n1;3;0\n", "1>3 4>1 5>6", ""),
        ("1;Al;31;2 3\n2;Bo;28;3\n3;Cy;40;1 4\n4;Di;28;1\n", "1>2 1>3 2>3 3>1 3>4 4>1", "column 4"),
        (
            "Made on 30 March\non 20 days by the club\n1 2\n2 3\n3 1\n",
            "1>2 2>3 3>1",
            "Skipped 2 rows",
        ),
    ]);
}

#[test]
fn what_may_be_lost_or_merged_is_doubted() {
    assert_readings(&[
        ("Ida Jun Kit\n", "Ida>Jun", "Doubt: The people in column 3"),
        (
            "Ida,Jun,Kit\nJun,Lev,Ola\nLev,Ida,Pia\nIda,Lev,Rex\n",
            "Ida>Jun Ida>Lev Jun>Lev Lev>Ida",
            "Doubt: The people in column 3",
        ),
        (
            "1 2 Oslo Rome\n2 3 Rome Lima\n3 1 Lima Oslo\n3 4 Oslo Lima\n4 2 Rome Rome\n1 4 Lima Rome\n1 3 Rome Oslo\n",
            "1>2 1>3 1>4 2>3 3>1 3>4 4>2",
            "",
        ),
        ("a,b\n,c\nb,a\n", "a>b b>a c", "no source"),
        ("from,to\nAl,_Bo_\nBo,Al\n", "Al>_Bo_ Bo>Al", "kept as two nodes"),
        ("from,to\nAl,“Bo”\nBo,Al\n", "Al>“Bo” Bo>Al", "kept as two nodes"),
        ("from,to\na,b\nb,a\n\nSaved by,Tool\n", "Saved by>Tool a>b b>a", "If line 5 is a note"),
        (
            "School,Class,No,Friend 1,Friend 2\nX,a,1,2,3\nX,a,2,3,\nX,a,3,1,\nX,b,1,3,\nX,b,2,1,\nX,b,3,2,\nY,a,1,2,\nY,a,2,1,\nY,a,3,1,\n",
            "1>2 1>3 2>1 2>3 3>1 3>2",
            "If they start again",
        ),
        (
            "%%MatrixMarket matrix coordinate pattern symetric\n2 2 1\n2 1\n",
            "2>1",
            "Doubt: It is not stated",
        ),
        (
            "source,type\nAl,Undirected\nAl,Undirected\n",
            "Al>Undirected",
            "as if a column were missing",
        ),
        ("from,to\nno 1,2 3\n2,3\n3,2\n", "2>3 3>2 no 1>2 3", "a list of people's numbers"),
        ("from,to,mood\na,b,3\nb,c,-3\n", "a>b b>c", "marks 1 tie as"),
    ]);
    for text in [
        "Ida Jun work\nJun Lev home\n",
        "from,to,balance\na,b,30\nb,c,-3\n",
        "from,to\nC,C#\nC#,C++\n",
    ] {
        let found = reading(text);
        assert!(
            found.doubts.iter().all(|doubt| doubt.about == Topic::Direction),
            "{}",
            remarks(&found)
        );
    }
    let squads =
        "Squad,Your number,Friend 1,Friend 2\nA,1,2,3\nA,2,3,\nA,3,1,\nB,1,3,\nB,2,1,\nB,3,2,\n";
    let first =
        read::graph(squads.as_bytes(), &reading(squads).doubts[0].alternatives[0].options).unwrap();
    assert_eq!(drawn(&first.network), "1>2 1>3 2>3 3>1");
}

#[test]
fn central_european_and_turkish_names_keep_their_letters_and_so_do_western_ones() {
    for (page, text) in [
        ("windows-1250", "Jiří,Věra\nVěra,Zdeněk\n"),
        ("windows-1250", "Győző,Gergő\nSzűcs,Enikő\n"),
        ("windows-1250", "Kovačić,Đuro\nMarić,Anđela\n"),
        ("windows-1250", "Mădălina,Ionuţ\nRăzvan,Ştefan\n"),
        ("windows-1254", "Ayşe,Barış\nDoğan,Yılmaz\n"),
        ("windows-1252", "René,Paul\nPaul,Anaïs\nAnaïs,René\n"),
        ("windows-1252", "Ýr,Jón\nJón,Sigurður\nSigurður,Ýr\n"),
        ("windows-1252", "Anna,Forlì\nForlì,Cantù\nCantù,Anna\n"),
    ] {
        let bytes = encoding_rs::Encoding::for_label(page.as_bytes()).unwrap().encode(text).0;
        assert_eq!(drawn(&reading(bytes).network), drawn(&reading(text).network), "{page}");
    }
}

#[test]
fn a_sheet_that_a_newer_libreoffice_has_locked_is_called_locked() {
    let file = zipped(&[
        ("mimetype", "application/vnd.oasis.opendocument.spreadsheet"),
        ("encrypted-package", "x"),
    ]);
    assert_refused(read::graph(file, &Options::default()), "locked");
}
