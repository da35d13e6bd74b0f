//! Workbooks, zips and files that come together.

use crate::packing::{cells, sheet_xml, stored, xlsx, xlsx_of_xml, zipped};
use crate::people::facts;
use crate::support::{assert_refused, drawn, gzip, options, reading};
use seedwise::internal::files::open_files;
use seedwise::read::{self, Options, Understanding};

/// The same three sheets, as openpyxl, xlwt and odfpy write them.
pub const CLUB: [&[u8]; 3] = [
    include_bytes!("../workbooks/club.xlsx"),
    include_bytes!("../workbooks/club.xls"),
    include_bytes!("../workbooks/club.ods"),
];
const EDGES: &str = "1,2\n2,3\n";
const PEOPLE: &str = "id,name,manager\n1,Ana,\n2,Bo,1\n3,Cy,1\n4,Di,2\n";

fn refusal(bytes: Vec<u8>, cause: &str) {
    assert_refused(read::graph(bytes, &Options::default()), cause);
}

#[test]
fn each_kind_of_workbook_gives_its_edges_and_its_people() {
    for bytes in CLUB {
        let reading = reading(bytes);
        assert_eq!(drawn(&reading.network), "Ana>Bo Bo>Zoë Di");
        assert_eq!(reading.network.weights(), Some(&[5.0, 1.0][..]));
        assert_eq!(facts(&reading), "Ana=$2.5 Zoë=$1 Ana~10 Bo~20 Di!");
        assert_eq!(reading.understood.sheet.as_deref(), Some("Calls"));
    }
}

#[test]
fn nodexl_has_its_edges_among_many_sheets() {
    let book = xlsx(&[
        ("Edges", cells(",,Visual Properties\nVertex 1,Vertex 2,Color\na,b,\nb,c,\n")),
        ("Vertices", cells(",Visual Properties,Labels\nVertex,Color,Label\na,,\nb,,\nc,,\nd,,\n")),
        ("Group Vertices", cells("Group,Vertex\nG1,a\nG1,b\n")),
        ("Group Edges", cells("Group 1,Group 2,Edges\nG1,G2,3\nG2,G1,1\n")),
        ("Overall Metrics", cells("Graph Metric,Value\nVertices,4\n")),
    ]);
    assert_eq!(drawn(&reading(book).network), "a>b b>c d");
}

#[test]
fn a_sheet_of_prose_does_not_compete() {
    let book = xlsx(&[
        ("Read me", cells("Exported today\nBy the club\n")),
        ("Data", cells(",a,b\na,0,1\nb,0,0\n")),
    ]);
    assert_eq!(drawn(&reading(book).network), "a>b");
}

#[test]
fn two_sheets_of_edges_need_a_choice() {
    let book = xlsx(&[("2025", cells("from,to\na,b\n")), ("2026", cells("from,to\nb,c\n"))]);
    let sheet = |name: &str| read::graph(&book[..], &options(|o| o.sheet = Some(name.into())));
    refusal(book.clone(), "from \"2025\" or from \"2026\"");
    assert_eq!(drawn(&sheet("2026").unwrap().network), "b>c");
    assert_refused(sheet("2027"), "there is no sheet \"2027\"");
}

#[test]
fn a_fault_in_the_sheet_of_edges_is_not_hidden_by_another_sheet() {
    let book =
        xlsx(&[("One", cells("x,y\ny,z\n")), ("Two", cells("\nfrom,to,p\na,b,0.5\nb,c,7\n"))]);
    refusal(book, "line 4: in \"Two\"");
}

#[test]
fn a_cell_is_text_whatever_it_starts_with() {
    let rows = [["from", "to"], ["#1", "\"Big\" Al"], ["%x", "#1\n// y"], ["// y", "%x"]];
    let book = xlsx(&[("Sheet1", rows.map(|row| row.map(String::from).into()).into())]);
    assert_eq!(drawn(&reading(book).network), "#1>\"Big\" Al %x>#1 %x>// y // y>%x");
}

#[test]
fn a_zip_or_a_pair_of_files_holds_edges_and_people() {
    const GRAPH: &str = "Ana>Bo Bo>Cy Di";
    let files = [
        ("d/b.csv", PEOPLE.into()),
        ("d/a.csv.gz", gzip(EDGES.as_bytes())),
        ("d/README.txt", "x y".into()),
        ("__MACOSX/._a", vec![0]),
    ];
    assert_eq!(drawn(&reading(zipped(&files)).network), GRAPH);
    assert_eq!(drawn(&reading(zipped(&[("club.xlsx", CLUB[0])])).network), "Ana>Bo Bo>Zoë Di");
    let open = |files: [&str; 2]| {
        let files =
            ["one", "two"].into_iter().zip(files).map(|(name, text)| (name.into(), text.into()));
        open_files(files.collect(), &Options::default(), &mut Understanding::default())
            .map(|(r, _)| drawn(&r.network))
    };
    assert_eq!(open([PEOPLE, EDGES]).unwrap(), GRAPH);
    assert_eq!(open([EDGES, PEOPLE]).unwrap(), GRAPH);
    assert_refused(open([EDGES, "3,4\n4,5\n"]), "which table holds the edges");
    assert_refused(
        open([EDGES, "id,cost\nx,1\n"]),
        "in \"two\", this table of people names nobody",
    );
}

#[test]
fn the_limits_on_unpacked_size_hold() {
    let padding = " ".repeat(33_000_000);
    refusal(zipped(&[("a.csv", &padding)]), "200 times its size");
    refusal(xlsx_of_xml(&[("a", padding)]), "200 times its size");
    let small = options(|o| o.limits.bytes = 6000);
    assert_refused(read::graph(CLUB[0], &small), "larger than the limit");
    let row = r#"<table:table-row table:number-rows-repeated="900000"><table:table-cell table:number-columns-repeated="100" office:value-type="float" office:value="1"/></table:table-row>"#;
    let content = format!(r#"<table:table table:name="a">{row}</table:table>"#);
    refusal(zipped(&[("mimetype", String::new()), ("content.xml", content)]), "200 times its size");
    let far = r#"<row><c r="A1"><v>1</v></c><c r="B1"><v>2</v></c></row><row><c r="XFD1048576"><v>3</v></c></row>"#;
    refusal(xlsx_of_xml(&[("a", far.into())]), "line 1048576");
}

#[test]
fn a_workbook_that_is_cut_short_is_refused() {
    for bytes in CLUB {
        refusal(bytes[..bytes.len() / 2].into(), "damaged");
    }
}

#[test]
fn a_sheet_called_edges_wins_over_one_that_only_has_the_word() {
    let book = xlsx(&[("Edges (old)", cells("from,to\nx,y\n")), ("Edges", cells("a,b\nb,c\n"))]);
    assert_eq!(drawn(&reading(book).network), "a>b b>c");
}

/// Each cell is its attributes and its text.
fn ods(rows: &[&[(&str, &str)]]) -> Vec<u8> {
    let cell = |&(attributes, text): &(&str, &str)| match attributes {
        _ if text.is_empty() => format!("<table:table-cell {attributes}/>"),
        _ => format!(
            r#"<table:table-cell {attributes} office:value-type="string"><text:p>{text}</text:p></table:table-cell>"#
        ),
    };
    let rows = rows.iter().map(|row| {
        format!("<table:table-row>{}</table:table-row>", row.iter().map(cell).collect::<String>())
    });
    let content =
        format!(r#"<table:table table:name="a">{}</table:table>"#, rows.collect::<String>());
    let kind = "application/vnd.oasis.opendocument.spreadsheet";
    zipped(&[
        ("mimetype", kind),
        ("META-INF/manifest.xml", "<manifest/>"),
        ("content.xml", &content),
    ])
}

#[test]
fn merged_cells_fill_down_and_durations_are_seconds() {
    let rows = cells(
        r#"from,to,calls
a,b,<c s="2"><v>0.0625</v></c>
,c,<c s="2"><v>1.5</v></c>"#,
    );
    let merges = r#"<mergeCells><mergeCell ref="A2:A4"/></mergeCells>"#;
    let time = |span| format!(r#"office:value-type="time" office:time-value="{span}""#);
    let books = [
        xlsx_of_xml(&[("a", sheet_xml(&rows) + merges)]),
        ods(&[
            &[("", "from"), ("", "to"), ("", "calls")],
            &[(r#"table:number-rows-spanned="2""#, "a"), ("", "b"), (&time("PT01H30M00S"), "")],
            &[("", ""), ("", "c"), (&time("PT36H00M00S"), "")],
        ]),
    ];
    for book in books {
        let network = reading(book).network;
        assert_eq!(
            (drawn(&network), network.weights()),
            ("a>b a>c".into(), Some(&[5400.0, 129_600.0][..]))
        );
    }
}

#[test]
fn a_cell_with_no_proper_number_is_refused_by_its_name() {
    let failures = [
        (r#"<c t="e"><v>#DIV/0!</v></c>"#, "cell C3 holds the error #DIV/0!"),
        (r#"<c t="e"><f>VLOOKUP(A1)</f><v>#N/A</v></c>"#, "cell C3 holds the error #N/A"),
        ("<c><f>B1*2</f><v></v></c>", "cell C3 holds a formula that was never computed"),
    ];
    let with_people = |heading: &str, cell: &str| {
        let people = cells(&format!("id,name,{heading}\n1,Ana,2\n2,Bo,{cell}\n"));
        xlsx(&[("Edges", cells(EDGES)), ("People", people)])
    };
    for (cell, cause) in failures {
        refusal(with_people("fee", cell), cause);
        refusal(with_people("worth", cell), cause);
        refusal(xlsx(&[("a", cells(&format!("from,to,weight\na,b,2\nb,c,{cell}\n")))]), cause);
    }
    let styled = [1, 3, 4].map(|style| format!(r#"<c s="{style}"><v>0.1</v></c>"#));
    for cell in styled.iter().map(String::as_str).chain(["10%"]) {
        refusal(with_people("fee", cell), "cell C3 holds \"10%\"");
    }
    let blank = with_people("fee", r#"<c t="str"><f>IF(A1)</f><v></v></c>"#);
    assert_eq!(facts(&reading(blank)), "Ana=$2");
    let chances = xlsx(&[("a", cells("from,to,p\na,b,<c s=\"1\"><v>0.07</v></c>\n"))]);
    assert_eq!(drawn(&reading(chances).network), "a>b:0.07");
    let head: &[_] = &[("", "from"), ("", "to"), ("", "weight")];
    refusal(
        ods(&[head, &[("", "a"), ("", "b"), (r#"table:formula="of:=1""#, "")]]),
        "cell C2 holds a formula",
    );
}

#[test]
fn a_locked_workbook_or_zip_is_called_locked() {
    let stream = crate::support::utf16("EncryptedPackage", u16::to_le_bytes);
    refusal([&[0xd0, 0xcf, 0x11, 0xe0][..], &stream].concat(), "locked with a password");
    // In a zip's directory, the flags and the method of compression follow the signature.
    let with_byte = |offset: usize, byte: u8| {
        let mut zip = stored(&[("a.csv", EDGES)]);
        let entry = zip.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap();
        zip[entry + offset] = byte;
        zip
    };
    refusal(with_byte(8, 1), "locked with a password");
    refusal(with_byte(10, 14), "a compression that is not supported");
}

#[test]
fn a_lone_table_in_a_zip_is_read_whatever_its_name_and_its_clutter() {
    let thumbnails = ("d/Thumbs.db", &CLUB[1][..600]);
    let cache = ("d/cache.bin", &b"7z\xbc\xaf"[..]);
    for name in ["citation_network.csv", "metadata.csv", "README.txt", "graph.m"] {
        let zip = zipped(&[(name, EDGES.as_bytes()), thumbnails, ("desktop.ini", b"[a]\nb c\n")]);
        assert_eq!(drawn(&reading(zip).network), "1>2 2>3", "{name}");
    }
    let zip = zipped(&[
        ("citation_network.csv", EDGES.as_bytes()),
        ("nodes.csv", PEOPLE.as_bytes()),
        cache,
    ]);
    assert_eq!(drawn(&reading(zip).network), "Ana>Bo Bo>Cy Di");
}
