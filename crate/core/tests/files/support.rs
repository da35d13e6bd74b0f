use flate2::Compression;
use flate2::write::GzEncoder;
use proptest::test_runner::{Config, RngSeed};
use seedwise::Network;
use seedwise::read::{self, Options, Reading};
use std::io::Write;

pub fn options(change: impl FnOnce(&mut Options)) -> Options {
    let mut options = Options::default();
    change(&mut options);
    options
}

#[track_caller]
pub fn reading(text: impl AsRef<[u8]>) -> Reading {
    let bytes = text.as_ref();
    read::graph(bytes, &Options::default())
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(bytes)))
}

/// Sorted: `a>b` for an arc, `a-b` for an edge, `:p` for a probability, a lone name if isolated.
pub fn drawn(network: &Network) -> String {
    let mut parts = Vec::new();
    for (arc, (tail, head)) in network.arcs().enumerate() {
        let (tail, head) = (network.label(tail), network.label(head));
        let value =
            network.stated_probabilities().map_or(String::new(), |all| format!(":{}", all[arc]));
        match network.is_directed() {
            true => parts.push(format!("{tail}>{head}{value}")),
            false if tail < head => parts.push(format!("{tail}-{head}{value}")),
            false => {}
        }
    }
    let is_isolated = |node: &_| network.arcs().all(|(tail, head)| ![tail, head].contains(node));
    parts.extend(network.nodes().filter(is_isolated).map(|node| network.label(node).to_owned()));
    parts.sort();
    parts.join(" ")
}

/// Its notices and its doubts.
pub fn remarks(reading: &Reading) -> String {
    let doubts = reading.doubts.iter().map(|doubt| format!("Doubt: {}", doubt.message));
    reading.notices.iter().cloned().chain(doubts).collect::<Vec<_>>().join(" ")
}

/// Each case is a file, its graph, and words from one of its notices or doubts.
#[track_caller]
pub fn assert_readings(cases: &[(&str, &str, &str)]) {
    let mismatch = |&(text, graph, notice): &(&str, &str, &str)| {
        let found = read::graph(text.as_bytes(), &Options::default())
            .map(|r| (drawn(&r.network), remarks(&r)));
        let fits = found.as_ref().is_ok_and(|(g, notices)| g == graph && notices.contains(notice));
        (!fits)
            .then(|| format!("{text:?}\n  wanted {graph:?} with {notice:?}\n  found {found:?}\n"))
    };
    let mismatches: String = cases.iter().filter_map(mismatch).collect();
    assert!(mismatches.is_empty(), "{mismatches}");
}

/// Each case is a file and words from its refusal.
#[track_caller]
pub fn assert_refusals(cases: &[(&str, &str)]) {
    let mismatch = |&(text, cause): &(&str, &str)| {
        let found = read::graph(text.as_bytes(), &Options::default()).map(|r| drawn(&r.network));
        let fits = found.as_ref().is_err_and(|error| error.to_string().contains(cause));
        (!fits).then(|| format!("{text:.200?}\n  wanted {cause:?}\n  found {found:?}\n"))
    };
    let mismatches: String = cases.iter().filter_map(mismatch).collect();
    assert!(mismatches.is_empty(), "{mismatches}");
}

#[track_caller]
pub fn assert_refused<T>(result: seedwise::Result<T>, cause: &str) {
    let message = result.err().expect("it should be refused").to_string();
    assert!(message.contains(cause), "{message:?} should hold {cause:?}");
}

/// `SEEDWISE_TEST_SEED` and `SEEDWISE_TEST_CASES` give another run, or a longer one.
pub fn seeded(cases: u32) -> Config {
    let chosen = |name| std::env::var(name).ok().map(|text| text.parse::<u32>().expect(name));
    Config {
        cases: chosen("SEEDWISE_TEST_CASES").unwrap_or(cases),
        rng_seed: RngSeed::Fixed(chosen("SEEDWISE_TEST_SEED").unwrap_or(5).into()),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
