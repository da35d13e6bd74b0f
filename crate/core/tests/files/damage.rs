//! Nothing that is damaged makes a reader panic, and what still opens is sound.

use crate::formats::SAMPLES;
use crate::packing::{stored, zipped};
use crate::stored::{CAMPAIGNS, FILES, LINKS};
use crate::support::{gzip, options, reading, seeded};
use crate::workbooks::CLUB;
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use flate2::Compression;
use flate2::read::{ZlibDecoder, ZlibEncoder};
use proptest::prelude::*;
use proptest::sample::{Index, select};
use seedwise::internal::files::store::{CampaignFile, scenario_file, unpack_link};
use seedwise::read::{self, ColumnChoice, Layout, Options};
use std::io::{Cursor, Read};

const PIECES: &[&str] = &[
    "a",
    "b",
    "é",
    "李",
    "0",
    "1",
    "2",
    "3",
    "0.5",
    "-1",
    "1e999",
    "18446744073709551615",
    " ",
    " ",
    ",",
    ",",
    ";",
    "\t",
    "\n",
    "\n",
    "\n",
    "\r",
    "\"",
    "'",
    "\\",
    "#",
    "%",
    "[",
    "]",
    "{",
    "}",
    "{'",
    "<",
    ">",
    "&",
    ":",
    "source",
    "target",
    "cost",
    "node",
    "p",
    "sep=",
    "->",
    "*Vertices ",
    "*Matrix\n",
    "*Arcslist\n",
    "%%MatrixMarket\n",
    "graph [",
    "|",
    "(",
    ")",
    "NaN",
    "NA",
    "id",
    "friend1",
    "---",
    "\u{202e}",
    "\u{feff}",
    "\u{a0}",
];

fn read_every_way(bytes: &[u8], options: &Options) {
    if let Ok(reading) = read::graph(bytes, options) {
        assert!(reading.network.arcs().all(|(tail, head)| tail != head));
    }
    let network = reading("a b\nb 1\n1 2\n").network;
    if let Ok(targets) = read::targets(bytes, &network) {
        assert!(targets.items.iter().all(|target| target.cost >= 0.0 && target.cost.is_finite()));
    }
    if let Ok(joined) = read::with_people(reading("a b\nb 1\n1 2\n"), bytes) {
        assert_eq!(joined.network.arc_count(), 3);
    }
    if let Ok(nodes) = read::nodes(bytes, &network) {
        assert!(nodes.items.len() <= network.node_count());
    }
}

fn any_options() -> impl Strategy<Value = Options> {
    let column = || prop::option::weighted(0.2, "[0-4]");
    let mark =
        || prop::option::weighted(0.2, prop_oneof![any::<char>(), select(&[',', ' ', '\n'][..])]);
    let layout = prop::option::of(select(&[Layout::Edges, Layout::Lists, Layout::Matrix][..]));
    let choices = (
        any::<[Option<bool>; 3]>(),
        [column(), column(), column(), column()],
        [mark(), mark()],
        layout,
    );
    choices.prop_map(
        |([directed, header, count_line], [source, target, more, weight], marks, layout)| {
            options(|o| {
                (o.directed, o.header, o.count_line, o.layout) =
                    (directed, header, count_line, layout);
                (o.source, o.target, o.more_targets) = (source, target, more.into_iter().collect());
                [o.separator, o.mark] = marks;
                (o.weight, o.accepts_doubt) =
                    (weight.map_or(ColumnChoice::Auto, ColumnChoice::Column), true);
            })
        },
    )
}

/// Where to cut, how much, and what to put there.
type Edits = Vec<(Index, usize, &'static str)>;

fn any_edits() -> impl Strategy<Value = Edits> {
    prop::collection::vec((any::<Index>(), 0..6_usize, select(PIECES)), 1..4)
}

fn edited(sample: &[u8], edits: &Edits) -> Vec<u8> {
    let mut bytes = sample.to_vec();
    for (place, length, piece) in edits {
        let start = place.index(bytes.len().max(1)).min(bytes.len());
        bytes.splice(start..(start + length).min(bytes.len()), piece.bytes());
    }
    bytes
}

fn all_of(mut reader: impl Read) -> Vec<u8> {
    let mut bytes = Vec::new();
    reader.read_to_end(&mut bytes).unwrap();
    bytes
}

fn samples() -> Vec<String> {
    let cases: Vec<serde_json::Value> =
        serde_json::from_str(include_str!("../cases/tables.json")).unwrap();
    let tables = cases.iter().map(|case| case["text"].as_str().unwrap());
    SAMPLES.map(|(_, text)| text).into_iter().chain(FILES).chain(tables).map(String::from).collect()
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn no_bytes_make_a_reader_panic(bytes in prop::collection::vec(any::<u8>(), 0..60)) {
        read_every_way(&bytes, &Options::default());
        read_every_way(&gzip(&bytes), &Options::default());
    }

    #[test]
    fn no_text_makes_a_reader_panic(pieces in prop::collection::vec(select(PIECES), 0..30), options in any_options()) {
        read_every_way(pieces.concat().as_bytes(), &Options::default());
        read_every_way(pieces.concat().as_bytes(), &options);
    }

    #[test]
    fn a_damaged_graph_is_read_or_refused(sample in select(samples()), edits in any_edits(), options in any_options()) {
        read_every_way(&edited(sample.as_bytes(), &edits), &Options::default());
        read_every_way(&edited(sample.as_bytes(), &edits), &options);
    }

    #[test]
    fn a_damaged_campaign_is_refused_or_can_be_saved_again(sample in select(&CAMPAIGNS[..]), edits in any_edits()) {
        if let Ok((file, _)) = CampaignFile::open(&edited(sample.as_bytes(), &edits)) {
            prop_assert_eq!(&CampaignFile::open(file.text().unwrap().as_bytes()).unwrap().0, &file);
        }
    }

    #[test]
    fn a_damaged_link_is_refused_or_sound(sample in select(&LINKS[..]), edits in any_edits()) {
        let (version, body) = sample.split_once('.').unwrap();
        let changed = String::from_utf8_lossy(&edited(body.as_bytes(), &edits)).into_owned();
        if let Ok(scenario) = unpack_link(&format!("{version}.{changed}")) {
            prop_assert_eq!(scenario, unpack_link(sample).unwrap());
        }
        // Damage from before it was packed passes the checksum.
        let json = edited(&all_of(ZlibDecoder::new(&URL_SAFE_NO_PAD.decode(body).unwrap()[..])), &edits);
        let body = URL_SAFE_NO_PAD.encode(all_of(ZlibEncoder::new(&json[..], Compression::fast())));
        if let Ok((scenario, _)) = unpack_link(&format!("{version}.{body}")) {
            prop_assert!(scenario_file(&scenario).is_ok());
        }
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn a_workbook_or_zip_with_changed_bytes_is_read_or_refused(
        sample in 0..4_usize,
        changes in prop::collection::vec((any::<Index>(), any::<u8>()), 1..6),
    ) {
        let mut bytes = CLUB.get(sample).map_or_else(|| zipped(&[("a.csv", "a,b\nb,c\n")]), |book| book.to_vec());
        changes.into_iter().for_each(|(place, byte)| *place.get_mut(&mut bytes) = byte);
        read_every_way(&bytes, &Options::default());
    }

    #[test]
    fn a_workbook_with_damaged_xml_is_read_or_refused(sample in select(&[0, 2][..]), victim: Index, edits in any_edits()) {
        let mut archive = zip::ZipArchive::new(Cursor::new(CLUB[sample])).unwrap();
        let names: Vec<String> = archive.file_names().map(|name| name.unwrap().into()).collect();
        let mut files: Vec<_> = names.iter().map(|name| (&**name, all_of(archive.by_name(name).unwrap()))).collect();
        let (_, content) = victim.get_mut(&mut files);
        *content = edited(content, &edits);
        read_every_way(&stored(&files), &Options::default());
    }
}
