use crate::support::{assert_readings, assert_refusals, drawn, gzip, reading};
use seedwise::read::Format;

/// Ana and Bo are linked with probability 0.5, and Cy stands alone.
pub const SAMPLES: [(Format, &str); 5] = [
    (
        Format::Pajek,
        "% note\n*Vertices 3\n1 \"Ana\" 0.1 0.2\n2 Bo\n3 \"Cy\"\n*Arcs\n*Edges\n1 2 0.5 c Blue\n",
    ),
    (
        Format::Gml,
        "Creator \"me\"\ngraph\n[\n node [ id 7 label \"Ana\" graphics [ x 1 ] ]\n node [ id 8 label \"B&#111;\" ]\n\
         node [ id 9 label \"Cy\" ]\n edge [ source 7 target 8 value 0.5 ]\n]\n",
    ),
    (
        Format::Graphml,
        r#"<?xml version="1.0"?><graphml><key id="d0" for="node" attr.name="name"/>
        <key id="d1" for="edge" attr.name="weight"><default>0.5</default></key>
        <graph edgedefault="undirected"><edge source="n0" target="n1"/>
        <node id="n0"><data key="d0">A&#110;a</data></node><node id="n1"><data key="d0"><![CDATA[Bo]]></data></node>
        <node id="n2"><data key="d9"><y:ShapeNode><y:NodeLabel>Cy<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>
        </graph></graphml>"#,
    ),
    (
        Format::Gexf,
        r#"<gexf><graph><attributes class="edge"><attribute id="0" title="probability"/></attributes>
        <nodes><node id="0" label="Ana"/><node id="1" label="Bo"/><node id="2" label="Cy"/></nodes>
        <edges><edge source="0" target="1" weight="3"><attvalues><attvalue for="0" value="0.5"/></attvalues></edge>
        </edges></graph></gexf>"#,
    ),
    (
        Format::Json,
        r#"{"directed": false, "graph": {}, "nodes": [{"id": "Ana"}, {"id": "Bo"}, {"id": "Cy"}],
        "edges": [{"source": "Ana", "target": "Bo", "weight": 0.5}]}"#,
    ),
];

#[test]
fn every_format_is_known_by_its_content_packed_or_not() {
    for (format, text) in SAMPLES {
        for bytes in [text.into(), gzip(text.as_bytes()), text.replace('\n', "\r").into()] {
            let reading = reading(bytes);
            assert_eq!(reading.understood.format, format);
            assert_eq!(drawn(&reading.network), "Ana-Bo:0.5 Cy", "{format:?}");
            assert_eq!(reading.understood.rows[0][..2], ["Ana", "Bo"]);
        }
    }
}

#[test]
fn a_nested_format_that_is_cut_short_is_refused() {
    for (_, text) in &SAMPLES[1..] {
        assert_refusals(&[(&text[..text.len() - 12], "cut short")]);
    }
}

#[test]
fn matrix_market() {
    let file = |kind: &str, body: &str| format!("%%MatrixMarket matrix {kind}\n% note\n{body}");
    assert_readings(&[
        (&file("coordinate real general", "3 3 1\n1 2 0.5\n"), "1>2:0.5 3", ""),
        (&file("coordinate pattern symmetric", "2 2 2\n2 1\n2 2\n"), "1-2", "loop"),
    ]);
    assert_refusals(&[
        (&file("coordinate pattern general", "2 3 1\n1 3\n"), "bipartite"),
        (&file("coordinate pattern general", "2 2 1\n0 1\n"), "line 4"),
        (&file("coordinate pattern general", "3 3 2\n1 2\n"), "cut short"),
        (&file("array real general", "2 2\n0\n1\n1\n0\n"), "dense"),
    ]);
}

#[test]
fn pajek() {
    assert_readings(&[
        ("*Vertices 3\n*Arcs\n1 2\n*Edges\n2 3\n", "1>2 2>3 3>2", "mixes"),
        ("*Network x\n*vertices 4\n*Arcslist\n1 2 3\n4\n", "1>2 1>3 4", ""),
        ("*Vertices 3\n*Edgeslist\n1 2 3\n", "1-2 1-3", ""),
        ("*Vertices 2\n*Matrix\n0 0.5\n0.25 0\n", "1>2:0.5 2>1:0.25", ""),
        ("*Vertices 3\n*Arcs :1 \"likes\"\n1 2\n2 3 0.5\n", "1>2:1 2>3:0.5", ""),
        ("*Vertices 3\n1 \"A b\"\n2 \"A b\"\n*Arcs\n1 2\n", "3 A b (1)>A b (2)", "share labels"),
        ("*Vertices 2\n*Arcs\n1 2\n*Partition p\n*Vertices 2\n1\n1\n", "1>2", "first network"),
    ]);
    assert_refusals(&[
        ("*Vertices 2\n*Arcs\n1 3\n", "line 3"),
        ("*Vertices 2\n*Matrix\n0 1\n", "cut short"),
    ]);
}

#[test]
fn gml() {
    assert_readings(&[
        ("graph[node[id 1]node[id 2]edge[source 1 target 2]directed 1]", "1>2", ""),
        (
            "graph [ node [ id 1 label \"a ] &amp; b\" ] node [ id 2 ] edge [ source 1 target 2 ] ]",
            "2-a ] & b",
            "no label",
        ),
        (
            "graph [ node [ id 1 label \"2\" ] node [ id 2 ] edge [ source 1 target 2 ] ]",
            "2 (1)-2 (2)",
            "share labels",
        ),
        ("graph x\nx y\n", "graph>x x>y", ""),
    ]);
    assert_refusals(&[
        ("graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", "line 3: the node \"1\" is already on line 2"),
        ("graph [\nnode [ id 1 ]\nedge [ source 2 target 3 ] ]", "line 3: an edge names \"2\""),
    ]);
}

#[test]
fn graphml_and_gexf() {
    let nodes = r#"<node id="a"/><node id="b"/><node id="c"/>"#;
    let graphml = |graph: &str, edges: &str| {
        format!("<graphml><graph {graph}>{nodes}\n{edges}</graph></graphml>")
    };
    let gexf =
        |graph: &str, edges: &str| format!("<gexf><graph {graph}>{nodes}{edges}</graph></gexf>");
    let two = |extra: &str| {
        format!(r#"<edge source="a" target="b"/><edge source="b" target="c" {extra}/>"#)
    };
    assert_readings(&[
        (&graphml("edgedefault='undirected'", &two("directed='true'")), "a>b b>a b>c", "mixes"),
        (&graphml("edgedefault='directed'", &two("directed='false'")), "a>b b>c c>b", "mixes"),
        (&graphml("", &two("")), "a>b b>c", "does not say"),
        (&gexf("defaultedgetype='directed'", &two("type='mutual'")), "a>b b>c c>b", "mixes"),
        (&gexf("", &two("weight='0.5'")), "a-b:1 b-c:0.5", ""),
    ]);
    assert_refusals(&[
        (&graphml("", "<hyperedge/>"), "line 2: a hyperedge"),
        (&graphml("", "<edge source='a'/>"), "line 2: this edge has no target"),
        (&graphml("", "<edge></node>"), "line 2: the XML is damaged"),
        ("<?xml version=\"1.0\"?><svg/>", "neither GraphML nor GEXF"),
    ]);
    let latin = b"<?xml version='1.0' encoding='ISO-8859-2'?><gexf><graph><edge source='\xa3' target='b'/></graph></gexf>";
    assert_eq!(drawn(&reading(latin).network), "b-Ł");
}

#[test]
fn node_link_json() {
    assert_readings(&[
        (
            r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":1,"target":0}]}"#,
            "b>a",
            "does not say",
        ),
        (r#"{"nodes":[{"name":"1"},{"name":"0"}],"links":[{"source":1,"target":0}]}"#, "0>1", ""),
        (
            r#"{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":"a","target":"b"}]}"#,
            "a>b",
            "",
        ),
        (r#"{"nodes":[{"id":1},{"id":0}],"links":[{"source":1,"target":0}]}"#, "1>0", ""),
        (r#"{"nodes":[{"id":"a"},{"id":"b"}],"links":[{"source":0,"target":1}]}"#, "a>b", "places"),
        (
            r#"{"nodes":[{"id":[0, 1]},{"id":12345678901234567890123}],"links":[{"source":[0,1],"target":12345678901234567890123}]}"#,
            "[0,1]>12345678901234567890123",
            "",
        ),
        (
            r#"{"elements":{"nodes":[{"data":{"id":"a"}},{"data":{"id":"b"}}],"edges":[{"data":{"source":"a","target":"b","p":0.5}}]}}"#,
            "a>b:0.5",
            "",
        ),
        (
            r#"{"options":{"type":"undirected"},"nodes":[{"key":"a"},{"key":"b"}],"edges":[{"source":"a","target":"b"}]}"#,
            "a-b",
            "",
        ),
        (
            r#"{"graph":{"nodes":{"1":{"label":"a"},"2":{"label":"b"}},"edges":[{"from":"1","to":"2"}]}}"#,
            "a>b",
            "",
        ),
        (
            r#"{"directed":false,"data":[],"elements":{"edges":[{"data":{"source":"a","target":"b"}}]}}"#,
            "a-b",
            "",
        ),
        ("{\"from\":1,\"to\":2}\n{\"from\":2,\"to\":3}\n", "1>2 2>3", ""),
        (r#"[["a","b",0.5],["b","c",0.25]]"#, "a>b:0.5 b>c:0.25", ""),
        (
            r#"{"nodes":["a","b","c"],"links":[{"source":{"id":"a"},"target":{"id":"b"}}]}"#,
            "a>b c",
            "",
        ),
    ]);
    assert_refusals(&[
        (
            "{\"nodes\":[{\"id\":\"a\"}],\n\"links\":[{\"source\":\"z\",\"target\":\"y\"}]}",
            "line 2: an edge names \"z\"",
        ),
        ("{\"links\":\n[,]}", "line 2: the JSON is damaged"),
        ("{\"a\": 1}", "not node-link JSON"),
    ]);
}

#[test]
fn json_says_things_in_several_ways() {
    assert_readings(&[
        (r#"{"links":[{"source":"a","target":"b","directed":1}]}"#, "a>b", ""),
        (r#"{"links":[{"source":"a","target":"b","directed":"False"}]}"#, "a-b", ""),
        (r#"[[1,2,{"weight":0.3}],[2,3,{"weight":0.4}]]"#, "1>2:0.3 2>3:0.4", ""),
        (r#"[[1,2,0,{"weight":0.3}],[2,3,0,{"weight":0.4}]]"#, "1>2:0.3 2>3:0.4", ""),
    ]);
}
