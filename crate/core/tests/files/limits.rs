use crate::support::{assert_refusals, assert_refused, drawn, gzip, options, reading};
use seedwise::read::{self, Limits, Options};

#[test]
fn a_gzip_that_is_cut_or_changed_is_refused() {
    let text: String = (0..500).map(|node| format!("a{node} b{node}\n")).collect();
    let mut packed = gzip(text.as_bytes());
    for length in [2, packed.len() / 2, packed.len() - 1] {
        assert_refused(read::graph(&packed[..length], &Options::default()), "cut short");
    }
    let checksum = packed.len() - 6;
    packed[checksum] ^= 1;
    assert_refused(read::graph(packed, &Options::default()), "damaged");
}

#[test]
fn joined_and_twice_packed_gzips_are_read_whole() {
    let joined = [gzip(b"a b\n"), gzip(b"b c\n")].concat();
    assert_eq!(drawn(&reading(gzip(&joined)).network), "a>b b>c");
}

#[test]
fn a_gzip_bomb_is_refused_long_before_its_end() {
    let bomb = gzip("a b\n".repeat(250_000).as_bytes()).repeat(20_000);
    assert_refused(read::graph(bomb, &Options::default()), "200 times its size");
}

#[test]
fn sizes_past_the_limits_are_refused() {
    let text = "a b\nb c\nc d\n".repeat(20);
    let within = |change: fn(&mut Limits), bytes: &[u8]| {
        read::graph(bytes, &options(|o| change(&mut o.limits)))
    };
    assert_refused(within(|limits| limits.nodes = 3, text.as_bytes()), "limit of 3 nodes");
    assert_refused(within(|limits| limits.edges = 59, text.as_bytes()), "limit of 59 edges");
    assert_refused(within(|limits| limits.bytes = 100, text.as_bytes()), "larger than the limit");
    assert_refused(within(|limits| limits.bytes = 100, &gzip(text.as_bytes())), "unpacked");
    assert!(within(|limits| (limits.nodes, limits.edges) = (4, 60), text.as_bytes()).is_ok());
}

#[test]
fn a_few_bytes_cannot_ask_for_much_memory() {
    assert_refusals(&[
        ("*Vertices 150000000\n*Arcs\n1 2\n", "limit"),
        ("%%MatrixMarket matrix coordinate pattern general\n150000000 150000000 1\n1 2\n", "limit"),
        (&"[".repeat(100_000), "nesting"),
        (&"graph [ ".repeat(100_000), "nesting"),
        (&format!("<graphml>{}", "<graph>".repeat(100_000)), "nesting"),
        (&"a ".repeat(200_000), "columns"),
    ]);
}

#[test]
fn xml_entities_are_not_expanded() {
    let text = r#"<!DOCTYPE gexf [<!ENTITY big "text">]><gexf><graph><edge source="&big;" target="b"/></graph></gexf>"#;
    assert_eq!(drawn(&reading(text).network), "&big;-b");
}
