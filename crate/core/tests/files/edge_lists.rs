use crate::support::{
    assert_readings, assert_refusals, assert_refused, drawn, options, reading, utf16,
};
use seedwise::read::{self, Options, ProbabilityColumn};

const PATH: &str = "a>b b>c";
const WEIGHTED: &str = "a>b:0.25 b>c:0.5";

#[test]
fn separators_line_ends_padding_and_quotes_change_nothing() {
    let files = [
        "a b 0.25\nb c 0.5",
        "a\tb\t0.25\r\nb\tc\t.5\r\n",
        "a,b,0.25\rb,c,5e-1\r",
        "a,b,0.25\r\r\nb,c,0.5\r\r\n\x1a",
        "  a   b  0.25  \n\n b \t c 0.5 # strong\n",
        "a b 0,25\nb c 0,5\n",
        "a;b;0,25\nb;c;0,5\n",
        "a|b|25%\nb|c|50 %\n",
        "a , \"b\" , \"0,25\"\n'b', c\u{a0}, 0.5,,\n",
        "sep=;\na;b;0,25\nb;c;0,5\n",
        ",,,\n,a,b,0.25\n,b,c,0.5\n",
        "a\t\tb\t0.25\nb\t\tc\t0.5\n",
        "a b {'weight': 0.25, 'kind': 'x'}\nb c {'kind': 'y', 'weight': np.float64(0.5)}\n",
        "a,b,{'weight': 0.25, 'year': 3}\nb,c,{'weight': 0.5, 'year': 4}\n",
        "```csv\na,b,０．２５\nb,c,0.5\n```\n",
        "My network\na,b,0.25\nb,c,0.5\n",
    ];
    assert_readings(&files.map(|text| (text, WEIGHTED, "")));
}

#[test]
fn columns_go_by_their_names() {
    let files = [
        "SOURCE , Target , PROBABILITY\na,b,0.25\nb,c,0.5\n",
        "Weight,To Node,From Node\n0.25,b,a\n0.5,c,b\n",
        "src dst year p\na b 2020 0.25\nb c 2021 0.5\n",
        "source,target,weight,probability\na,b,7,0.25\nb,c,9,0.5\n",
        "source,target,probability (%)\na,b,25\nb,c,50\n",
        ",source,target,weight\n0,a,b,0.25\n1,b,c,0.5\n",
        ",0,1,2\n0,a,b,0.25\n1,b,c,0.5\n",
        "0,1,2\na,b,0.25\nb,c,0.5\n",
        "0,a,b,0.25\n1,b,c,0.5\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",\"a\",\"b\",0.25\n\"2\",\"b\",\"c\",0.5\n",
        "\"from\" \"to\" \"weight\"\n\"4\" \"a\" \"b\" 0.25\n\"9\" \"b\" \"c\" 0.5\n",
        "from\tto\tweight\n1\ta\tb\t0.25\n2\tb\tc\t0.5\n",
        "  source target weight\n0      a      b   0.25\n1      b      c   0.50\n",
        "mentor,student,tie\na,b,0.25\nb,c,0.5\n",
        "# to from p\nb a 0.25\nc b 0.5\n",
        "#,source,target,p\n1,a,b,0.25\n2,b,c,0.5\n",
        "Referrals; spring\nExported today\n\nfrom,to,weight\na,b,0.25\nfrom,to,weight\nb,c,0.5\n",
        "source,target,weight\na,b,0.25,check this\nb,c,0.5\n",
        "source,target,weight,activation_prob\na,b,0.9,0.25\nb,c,0.9,0.5\n",
        "source,target,weight,tie\na,b,3,0.25\nb,c,5,0.5\n",
        "user_a,user_b,from,to,p\na,b,1,5,0.25\nb,c,5,9,0.5\n",
        "mentor,student,start,end,p\na,b,2001,,0.25\nb,c,2005-01-31,31/12/09,0.5\n",
        "id,name,start,end,p\n7,x,a,b,0.25\n9,y,b,c,0.5\n",
    ];
    assert_readings(&files.map(|text| (text, WEIGHTED, "")));
}

#[test]
fn a_choice_among_columns_is_told() {
    assert_readings(&[
        ("person1,person2,start,end\na,b,2001,2005\nb,c,2005,2009\n", PATH, ""),
        ("from,to,prob,probability\na,b,0.25,0.1\nb,c,0.5,0.1\n", WEIGHTED, "was not used"),
    ]);
}

#[test]
fn any_column_of_a_wide_table_can_be_used() {
    let filler = "x,".repeat(300);
    let text = format!("{filler}to,from,p\n{filler}b,a,0.25\n");
    let chosen = options(|o| o.probability = ProbabilityColumn::Column("303".into()));
    let reading = read::graph(text.as_bytes(), &chosen).unwrap();
    assert_eq!(
        (drawn(&reading.network), &*reading.understood.columns[302]),
        ("a>b:0.25".into(), "p")
    );
}

#[test]
fn row_numbers_with_no_header_are_not_nodes() {
    let text: String =
        (0..9).map(|row| format!("{row},{},{},0.5\n", row / 3, 3 + row % 3)).collect();
    let network = reading(text).network;
    assert_eq!((network.node_count(), network.stated_probabilities()), (6, Some(&[0.5; 9][..])));
}

#[test]
fn nodes_are_numbered_as_they_first_appear_and_keep_their_probabilities() {
    let network = reading("2 1 0.1\nx 2 0.2\n0 3 0.3\n900000001 0 0.4\n").network;
    let labels: Vec<_> = network.nodes().map(|node| network.label(node)).collect();
    assert_eq!(labels, ["2", "1", "x", "0", "3", "900000001"]);
    assert_eq!(drawn(&network), "0>3:0.3 2>1:0.1 900000001>0:0.4 x>2:0.2");
}

#[test]
fn a_first_row_is_a_header_only_on_evidence() {
    assert_readings(&[
        ("u v\nv w\n", "u>v v>w", ""),
        ("v1 v2\nv3 v4\n", "v1>v2 v3>v4", ""),
        ("node1,node2\nnode2,node3\n", "node1>node2 node2>node3", ""),
        ("node_1,node_2\na,b\nb,c\n", PATH, "columns' names"),
        ("V1,V2\nAna,Bo\n", "Ana>Bo", "columns' names"),
        ("left right\n1 2\n2 3\n", "1>2 2>3", "columns' names"),
        ("hub 1\n1 2\n", "1>2 hub>1", ""),
        ("A small test graph\n1 2\n2 3\n", "1>2 2>3", "above the table"),
        ("Boss,Clerk\na,b\nb,c\n", "Boss>Clerk a>b b>c", "If it is a header"),
        ("source,target\n1,2,0.25\n2,3,0.5\n", "1>2:0.25 2>3:0.5", ""),
    ]);
}

#[test]
fn a_count_line_is_told_from_an_edge() {
    assert_readings(&[
        ("3 2\n0 1\n1 2\n", "0>1 1>2", "count of 3 nodes and 2 edges"),
        ("3 2\n1 2 0.25\n2 3 0.5\n", "1>2:0.25 2>3:0.5", "count of"),
        ("3 3 2\n1 2\n2 3\n", "1>2 2>3", "count of"),
        ("4 5\n0 1\n1 2\n2 3\n3 0\n", "0>1 1>2 2>3 3>0", "list 4 nodes and 4 edges"),
        ("3\n0 1\n1 2\n", "0>1 1>2", "above the table"),
        ("1 2\n2 3\n3 1\n", "1>2 2>3 3>1", ""),
        ("3 4\n1 2\n2 3\n4 1\n", "1>2 2>3 3>4 4>1", ""),
        ("2 1\n1 0\n", "1>0", "count of"),
        ("5 6\n1 2\n2 3\n3 4\n4 5\n", "1>2 2>3 3>4 4>5 5>6", ""),
    ]);
    let ring: String = (0..100).map(|node| format!("{node} {}\n", (node + 1) % 100)).collect();
    for first in ["100 100", "101 97", "98 104", "100 200", "130 100"] {
        assert_eq!(reading(format!("{first}\n{ring}")).network.arc_count(), 100, "{first}");
    }
    for first in ["7 99", "99 50", "50 98"] {
        assert_eq!(reading(format!("{first}\n{ring}")).network.arc_count(), 101, "{first}");
    }
}

#[test]
fn counts_signs_and_times_are_not_probabilities() {
    let files = [
        "a b\nb c\n",
        "a b 12\nb c 0.5\n",
        "a b 1\nb c -1\n",
        "a b 1\nb c 1.0\n",
        "a b 0\nb c 1\n",
        "a b 0.5\nb c\n",
        "a b 3 0.5\nb c 4 0.5\n",
        "source,target,time\na,b,0.1\nb,c,0.2\n",
        "a b {}\nb c {'weight': 0.5}\n",
    ];
    assert_readings(&files.map(|text| (text, PATH, "1/in-degree")));
    assert_readings(&[("source,target,probability\na,b,1\nb,c,0\n", "a>b:1 b>c:0", "")]);
}

#[test]
fn direction_comes_from_the_file() {
    assert_readings(&[
        ("a b\nb c\n", PATH, "does not say whether it is directed"),
        ("# Undirected graph: x.txt\na b\n", "a-b", ""),
        ("# Weighted; not directed\na b\n", "a-b", ""),
        ("# A directed copy of an undirected graph\na b\n", "a>b", "does not say"),
        ("% sym unweighted\n% 1 2 2\n1 2\n", "1-2", ""),
        ("% asym positive\n1 2 4 1000\n", "1>2", ""),
        ("Source,Target,Type\na,b,Undirected\nb,c,undirected\n", "a-b b-c", ""),
        (
            "Source,Target,Type,p\na,b,Undirected,0.1\nb,c,Directed,0.2\n",
            "a>b:0.1 b>a:0.1 b>c:0.2",
            "mixes",
        ),
        (
            "Source,Target,Type\na,b,undirected.\nb,c,mutual\nc,d,mutual\nd,e,mutual\ne,f,mutual\n",
            "a>b b>c c>b c>d d>c d>e e>d e>f f>e",
            "no direction could be read in 1 row (line 2)",
        ),
        ("a -> b\nb -> c\n", PATH, "column 1 to column 3"),
        ("a -- b\nb -- c\n", "a-b b-c", ""),
        ("b <- a\nc <- b\n", PATH, ""),
        ("a -> b\nc <- b\n", PATH, ""),
        ("a\tknows\tb\nb\tlikes\tc\n", PATH, "column 1 to column 3"),
    ]);
}

#[test]
fn labels_are_text() {
    assert_readings(&[
        ("007 7\n7 +7\n", "007>7 7>+7", "kept as two nodes"),
        ("1,2.0\n2,3.0\n", "1>2 2>3", "whole numbers"),
        ("1.000000e+00 2.000000e+00 5.0e-01\n", "1>2:0.5", "whole numbers"),
        ("1.1 1.10\n1.10 2.0\n", "1.10>2.0 1.1>1.10", ""),
        ("Zoe\u{308},a\nb,Zo\u{eb}\u{200b}\n", "Zoë>a b>Zoë", ""),
        ("ana,Bo\nBo,Ana\n", "Bo>Ana ana>Bo", "kept as two nodes"),
        ("#rust,#go\n#go,#c\n", "#go>#c #rust>#go", ""),
        ("a,b\n#b,x\nb,c\n", PATH, "1 comment line (line 2)"),
        (
            "'t Hooft,\"Big\" Al\n\"say \"\"hi\"\"\",O'Neil\n",
            "'t Hooft>\"Big\" Al say \"hi\">O'Neil",
            "",
        ),
        ("from,to\n\"Ana\nDiaz\",Bo\n", "Ana Diaz>Bo", ""),
        ("Diaz, Ana\tLund, Bo\n", "Diaz, Ana>Lund, Bo", ""),
        ("Diaz, Ana|Lund, Bo\n", "Diaz, Ana>Lund, Bo", ""),
        ("a,b,x|y\nb,c,y|z\n", PATH, ""),
        ("1.23457E+17,x\n", "1.23457E+17>x", "spreadsheet has rounded"),
        ("a,b # at work\n", "a>b # at work", "comment"),
        ("1 2\t0.5\n2 3\t0.5\n", "1>2:0.5 2>3:0.5", ""),
        ("from,to\na,b\nc,\n", "a>b c", "no target"),
        ("a,b\nb,NA\n", "a>b b>NA", "missing value"),
        ("a b 0.1\na b 0.2\nb b 0.3\n", "a>b:0.1", "Merged 1 repeated edge, keeping"),
        ("a,b\n#N/A,b\n", "#N/A>b a>b", "missing value"),
        ("#a,b\nb,c\n", "b>c", "Skipped the comment"),
        ("1 2\n2 3\n3 4x\n", "1>2 2>3 3>4x", "Most names are numbers"),
        ("1385982020 1 2\n1385982020 2 3\n1385982040 3 1\n", "1>2 2>3 3>1", "column 2 to column 3"),
        ("a b\nb b\n", "a>b", "Dropped 1 loop"),
    ]);
}

#[test]
fn what_would_be_misread_is_refused() {
    assert_refusals(&[
        ("Id,Label\na,Ana\nb,Bo\n", "table of nodes"),
        ("node,cost\n1,2\n2,3\n", "table of nodes"),
        ("Ana,1.5\nBo,2\n", "table of nodes"),
        ("(0, 0) (1, 0) {}\n(0, 0) (0, 1) {}\n", "line 1: the name \"(0"),
        ("Ana Bo\nBo Cy Lund\n", "line 2"),
        ("Ana Diaz Bo Lund\nBo Lund Cy Young\n", "quotes"),
        ("source,target\nDiaz, Ana,Bo\nBo,Cy\n", "line 2"),
        ("Bo,Cy\nDiaz, Ana,Bo\nCy,Di\n", "line 2"),
        ("source,target,probability\na,b,0,25\nb,c,0,5\n", "line 2"),
        ("source,target,probability\na,b,0.5\nb,c,\n", "line 3: this edge has no probability"),
        ("source,target,p\na,b,NaN\n", "line 2"),
        ("a,b\n\"b,c\nc,d\n", "line 2: a quote"),
        ("// note\n{\"links\": [{\"source\": 1, \"target\": 2}]}\n", "comment"),
        ("a,b\nb\0,c,d,e,f,g,h,i,j\n", "line 2"),
        ("# nothing\n", "empty"),
        ("source,target\n", "empty"),
        ("digraph G {\n a -> b;\n}\n", "DOT"),
        ("c a graph\np edge 2 1\ne 1 2\n", "DIMACS"),
        ("nodedef>name VARCHAR\na\n", "GDF"),
        ("DL n=2\ndata:\n0 1\n1 0\n", "UCINET"),
        ("DL, N=2, FORMAT=EDGELIST1\nDATA:\n1 2\n", "UCINET"),
        ("<!DOCTYPE html>\n<html><body>a b</body></html>", "web page"),
        ("PK\x03\x04 xl/workbook.xml", "damaged"),
        ("version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 12345\n", "Git LFS"),
    ]);
}

#[test]
fn encodings_give_the_same_names() {
    let text = "René,Zoë\r\nZoë,Ana\r\n";
    let files = [
        utf16(text, u16::to_le_bytes),
        utf16(text, u16::to_be_bytes),
        utf16(&format!("\u{feff}{text}"), u16::to_be_bytes),
        encoding_rs::WINDOWS_1252.encode(text).0.into(),
    ];
    for bytes in files {
        assert_eq!(drawn(&reading(bytes).network), "René>Zoë Zoë>Ana");
    }
    let code_pages = [
        ("windows-1251", "Анна,Борис\nБорис,Вера\n"),
        ("koi8-r", "Анна,Борис\nБорис,Вера\n"),
        ("gbk", "张伟,王芳\n王芳,李娜\n李娜,刘洋\n"),
        ("big5", "張偉,王芳\n王芳,李娜\n李娜,劉洋\n"),
        ("shift_jis", "佐藤,鈴木\n鈴木,高橋\n高橋,田中\n"),
        ("euc-kr", "김민준,이서연\n이서연,박지훈\n"),
        ("windows-1250", "Paweł,Małgorzata\nMałgorzata,Michał\n"),
        ("windows-1252", "João,Conceição\nSøren,Åsa\nFrançois,Müller\n"),
        ("windows-1252", "Íñigo,Þóra\n"),
    ];
    for (name, text) in code_pages {
        let bytes = encoding_rs::Encoding::for_label(name.as_bytes()).unwrap().encode(text).0;
        let found = reading(bytes);
        assert_eq!(drawn(&found.network), drawn(&reading(text).network), "{name}");
        assert!(found.notices[0].contains("is not UTF-8"));
    }
    let cyrillic = encoding_rs::WINDOWS_1251.encode("Аня,Боря\n").0;
    let chosen = options(|o| o.encoding = Some("windows-1251".into()));
    assert_eq!(drawn(&read::graph(cyrillic, &chosen).unwrap().network), "Аня>Боря");
    assert_refused(read::graph(b"Zo\xc3\xab,a\nb,Ren\xe9\n", &Options::default()), "line 2");
    assert_refused(read::graph(b"b,Ren\xe9\nZo\xc3\xab,a\n", &Options::default()), "line 1");
}

#[test]
fn every_guess_can_be_overridden() {
    let read = |text: &str, change: fn(&mut Options)| {
        read::graph(text.as_bytes(), &options(change)).map(|reading| drawn(&reading.network))
    };
    assert_eq!(read("a b", |o| o.directed = Some(false)).unwrap(), "a-b");
    assert_eq!(read("% sym\n1 2", |o| o.directed = Some(true)).unwrap(), "1>2");
    assert_eq!(read("Boss,Clerk\na,b", |o| o.header = Some(true)).unwrap(), "a>b");
    assert_eq!(read("from,to\na,b", |o| o.header = Some(false)).unwrap(), "a>b from>to");
    assert_eq!(read("a:b c", |o| o.separator = Some(':')).unwrap(), "a>b c");
    assert_eq!(read("3 2\n0 1\n1 2", |o| o.count_line = Some(false)).unwrap(), "0>1 1>2 3>2");
    assert_eq!(read("90 70\n0 1", |o| o.count_line = Some(true)).unwrap(), "0>1");
    for text in ["a b\nb c", "source,target\n1,2\n2,3"] {
        assert_refused(read(text, |o| o.count_line = Some(true)), "line 1: this is no count line");
    }
    assert_eq!(read("a b", |o| o.source = Some("2".into())).unwrap(), "b>a");
    assert_eq!(read("from,to,cc\na,b,c", |o| o.target = Some("CC".into())).unwrap(), "a>c");
    assert_refused(read("a b", |o| o.source = Some("3".into())), "no column \"3\"");

    let required = |o: &mut Options| o.probability = ProbabilityColumn::Required;
    assert_eq!(read("a b 1\nb c 0", required).unwrap(), "a>b:1 b>c:0");
    assert_refused(read("a b 0.5\nb c 12", required), "line 2");
    assert_refused(read("a b", required), "no column of probabilities");
    assert_eq!(
        read("from,to,p\na,b,7", |o| o.probability = ProbabilityColumn::Ignore).unwrap(),
        "a>b"
    );
    let fourth = |o: &mut Options| o.probability = ProbabilityColumn::Column("4".into());
    assert_eq!(read("a b 0.1 0.2", fourth).unwrap(), "a>b:0.2");
}

#[test]
fn the_reading_shows_what_was_understood() {
    let understood = reading("Weight;Target;Source\n0,5;Bo;Ana\n").understood;
    assert_eq!(understood.columns, ["Weight", "Target", "Source"]);
    assert_eq!(understood.rows, [["0,5", "Bo", "Ana"]]);
    assert_eq!((understood.source, understood.target, understood.probability), (2, 1, Some(0)));
    assert_eq!((understood.separator, understood.header), (Some(';'), true));
}
