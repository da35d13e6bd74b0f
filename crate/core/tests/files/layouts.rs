//! Random graphs, written in each layout among decoy columns, come back the same, or with a doubt,
//! or are refused. None comes back as another graph in silence.

use crate::packing::{Cells, xlsx};
use crate::support::seeded;
use proptest::prelude::*;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;
use seedwise::read::{self, Options, Topic};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::atomic::{AtomicU32, Ordering};

/// Names that look like headings or like blanks.
const ODD_NAMES: [&str; 10] =
    ["Van Nguyen", "An Nguyen", "NA", "None", "Source", "To", "Name", "null", "Friend", "Target"];

struct Truth {
    names: Vec<String>,
    arcs: Vec<(usize, usize)>,
}

/// A heading and the cells under it.
type Column = (String, Vec<String>);

impl Truth {
    /// A ring with chords, so that everyone is both a source and a target.
    fn random(random: &mut Random) -> Self {
        let count = random.random_range(5..30);
        let style = random.random_range(0..8);
        let name = |n: usize| match style {
            0 => (n + 1).to_string(),
            1 => (1000 + 37 * n).to_string(),
            2 => format!("u{n}"),
            3 => format!(
                "{} {}",
                ["Ana", "Bo", "Zoë", "Cy", "李", "Ed"][n % 6],
                ["Wu", "Diaz", "Lund", "Ng", "Roy"][n / 6]
            ),
            4 => (1_050_000_000 + n * n * 7919 + 104_729 * n).to_string(),
            5 => (1_500_000_000_000_000_000 + 7919 * n as u64).to_string(),
            6 if n < ODD_NAMES.len() => ODD_NAMES[n].into(),
            6 => format!("P{}", char::from(b'a' + n as u8 - ODD_NAMES.len() as u8)),
            _ => format!(
                "{}, {}",
                ["Wu", "Diaz", "Lund", "Ng", "Roy"][n % 5],
                ["Ana", "Bo", "Zoë", "Cy", "Li", "Ed"][n / 5]
            ),
        };
        let mut order: Vec<_> = (0..count).collect();
        order.shuffle(random);
        let mut arcs: BTreeSet<_> =
            (0..count).map(|at| (order[at], order[(at + 1) % count])).collect();
        for _ in 0..random.random_range(2..count) {
            arcs.insert((random.random_range(0..count), random.random_range(0..count)));
        }
        Self {
            names: (0..count).map(name).collect(),
            arcs: arcs.into_iter().filter(|(a, b)| a != b).collect(),
        }
    }

    fn heads(&self, tail: usize) -> Vec<&str> {
        self.arcs.iter().filter(|arc| arc.0 == tail).map(|arc| &*self.names[arc.1]).collect()
    }

    fn ends(&self, pairs: &[(usize, usize)], is_made_up: bool, random: &mut Random) -> Vec<Column> {
        let headings = [
            ["source", "target"],
            ["From", "To"],
            ["user_id", "friend_id"],
            ["person1", "person2"],
            ["giver", "taker"],
            ["followee", "follower"],
        ];
        let [first, second] = *headings.choose(random).unwrap();
        let (tails, heads) =
            pairs.iter().map(|&(a, b)| (self.names[a].clone(), self.names[b].clone())).unzip();
        let mut columns = vec![(first.into(), tails), (second.into(), heads)];
        if ["source", "From", "followee"].contains(&first) && !is_made_up {
            columns.shuffle(random);
        }
        columns
    }

    fn columns(&self, layout: u32, is_made_up: bool, random: &mut Random) -> Vec<Column> {
        let people = 0..self.names.len();
        let owners =
            (["name", "id", "Student"].choose(random).unwrap().to_string(), self.names.clone());
        match layout {
            0 => self.ends(&self.arcs, is_made_up, random),
            1 => {
                let pairs: Vec<_> =
                    people.clone().flat_map(|a| people.clone().map(move |b| (a, b))).collect();
                let ties = pairs.iter().map(|pair| u8::from(self.arcs.contains(pair)).to_string());
                [self.ends(&pairs, is_made_up, random), vec![("tie".into(), ties.collect())]]
                    .concat()
            }
            2 => {
                let most = people.clone().map(|tail| self.heads(tail).len()).max().unwrap();
                let stem = ["Friend ", "nomination", "Q"].choose(random).unwrap();
                let column = |place: usize| {
                    let cells = people
                        .clone()
                        .map(|tail| self.heads(tail).get(place).unwrap_or(&"").to_string());
                    (format!("{stem}{}", place + 1), cells.collect())
                };
                [owners].into_iter().chain((0..most).map(column)).collect()
            }
            _ => {
                let marks =
                    if self.names[0].contains(',') { &["|", "; "][..] } else { &["|", "; ", ", "] };
                let mark = marks.choose(random).unwrap();
                vec![
                    owners,
                    ("friends".into(), people.map(|tail| self.heads(tail).join(mark)).collect()),
                ]
            }
        }
    }

    fn matrix(&self, random: &mut Random) -> Vec<Column> {
        let none = ["0", "", "NA"].choose(random).unwrap().to_string();
        let rates_self = random.random_bool(0.5);
        let entry = |pair: (usize, usize)| {
            if rates_self && pair.0 == pair.1 {
                (1 + pair.0 % 5).to_string()
            } else if self.arcs.contains(&pair) {
                (1 + pair.1 % 3).to_string()
            } else {
                none.clone()
            }
        };
        let people = || 0..self.names.len();
        let column = |head: usize| {
            (self.names[head].clone(), people().map(|tail| entry((tail, head))).collect())
        };
        [(String::new(), self.names.clone())].into_iter().chain(people().map(column)).collect()
    }
}

/// Gives each heading a word of no language. Headings that differ only in their number still do.
fn make_up_headings(header: &mut [String], random: &mut Random) {
    let mut words = BTreeMap::new();
    for heading in header {
        let stem = heading.trim_end_matches(|c: char| c.is_ascii_digit());
        let mut syllable =
            || *["zu", "ko", "vep", "qi", "lom", "ju", "gak"].choose(random).unwrap();
        let number = words.len();
        let word = words
            .entry(stem.to_owned())
            .or_insert_with(|| [syllable(), syllable(), "z", &"w".repeat(number)].concat());
        *heading = format!("{word}{}", &heading[stem.len()..]);
    }
}

fn decoy(kind: usize, rows: usize, random: &mut Random) -> Column {
    let heading =
        ["row_id", "date", "Timestamp", "channel", "age", "origin_city", "score", "online", "room"]
            [kind];
    let cell = |row: usize| match kind {
        0 => (row + 1).to_string(),
        1 => format!("2026-01-{:02}", random.random_range(1..29)),
        2 => (1_700_000_000 + 60 * row).to_string(),
        3 => ["mail", "phone", "chat"].choose(random).unwrap().to_string(),
        4 => random.random_range(18..40).to_string(),
        5 => ["Oslo", "Rome", "Lima"].choose(random).unwrap().to_string(),
        6 => format!("{:.2}", random.random_range(1.0..9.0)),
        7 => random.random_range(0..2).to_string(),
        _ => random.random_range(1..6).to_string(),
    };
    (heading.into(), (0..rows).map(cell).collect())
}

/// A matrix has its decoys before its entries.
fn among_decoys(mut columns: Vec<Column>, is_matrix: bool, random: &mut Random) -> Cells {
    let rows = columns[0].1.len();
    let mut kinds: Vec<_> = (0..9).collect();
    kinds.shuffle(random);
    for kind in kinds.into_iter().take(random.random_range(0..4)) {
        let last = if is_matrix { 1 } else { columns.len() };
        columns.insert(random.random_range(0..=last), decoy(kind, rows, random));
    }
    let row = |row: usize| columns.iter().map(|(_, cells)| cells[row].clone()).collect();
    [columns.iter().map(|(heading, _)| heading.clone()).collect()]
        .into_iter()
        .chain((0..rows).map(row))
        .collect()
}

fn as_text(cells: &Cells, separator: &str) -> String {
    let quoted =
        |cell: &String| if cell.contains(separator) { format!("\"{cell}\"") } else { cell.clone() };
    cells
        .iter()
        .map(|row| row.iter().map(quoted).collect::<Vec<_>>().join(separator) + "\n")
        .collect()
}

#[test]
fn a_graph_in_any_layout_never_comes_back_as_another_in_silence() {
    // How many were read right, and how many were not, with known headings and with made-up ones.
    let tallies: [[AtomicU32; 2]; 2] = Default::default();
    proptest!(seeded(2000), |(seed: u64, layout in 0..5_u32, container in 0..4_usize, is_made_up: bool)| {
        let random = &mut Random::seed_from_u64(seed);
        let (truth, is_made_up) = (Truth::random(random), is_made_up && layout < 4);
        let columns = if layout == 4 { truth.matrix(random) } else { truth.columns(layout, is_made_up, random) };
        let mut cells = among_decoys(columns, layout == 4, random);
        if is_made_up {
            make_up_headings(&mut cells[0], random);
        }
        let text = as_text(&cells, [",", ";", "\t", "\t"][container]);
        let bytes = if container == 3 { xlsx(&[("Sheet1", cells)]) } else { text.clone().into() };
        let is_right = read::graph(bytes, &Options::default()).map_or(Ok(false), |reading| {
            let network = &reading.network;
            let found: BTreeSet<_> = network.arcs().map(|(a, b)| (network.label(a), network.label(b))).collect();
            let wanted: BTreeSet<_> = truth.arcs.iter().map(|&(a, b)| (&*truth.names[a], &*truth.names[b])).collect();
            let is_right = found == wanted && network.node_count() == truth.names.len();
            // A doubt on direction warns of none of the faults that can happen here.
            let is_doubted = reading.doubts.iter().any(|doubt| doubt.about != Topic::Direction);
            prop_assert!(is_right || is_doubted, "{text:.900}\n{:?}", reading.notices);
            Ok(is_right)
        })?;
        tallies[usize::from(is_made_up)][usize::from(is_right)].fetch_add(1, Ordering::Relaxed);
    });
    let [known, made_up] = tallies.map(|tally| tally.map(AtomicU32::into_inner));
    assert!(known[1] >= 19 * known[0] && made_up[1] >= 3 * made_up[0], "{known:?} {made_up:?}");
}
