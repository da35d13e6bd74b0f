//! Random graphs, written in each layout among decoy columns, come back the same or are refused.

use crate::packing::{Cells, xlsx};
use crate::support::seeded;
use proptest::prelude::*;
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;
use seedwise::read::{self, Options};
use std::collections::BTreeSet;
use std::sync::atomic::{AtomicU32, Ordering};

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
        let style = random.random_range(0..5);
        let name = |n: usize| match style {
            0 => (n + 1).to_string(),
            1 => (1000 + 37 * n).to_string(),
            2 => format!("u{n}"),
            3 => format!(
                "{} {}",
                ["Ana", "Bo", "Zoë", "Cy", "李", "Ed"][n % 6],
                ["Wu", "Diaz", "Lund", "Ng", "Roy"][n / 6]
            ),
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

    fn ends(&self, pairs: &[(usize, usize)], random: &mut Random) -> Vec<Column> {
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
        if ["source", "From", "followee"].contains(&first) {
            columns.shuffle(random);
        }
        columns
    }

    fn columns(&self, layout: u32, random: &mut Random) -> Vec<Column> {
        let people = 0..self.names.len();
        let owners =
            (["name", "id", "Student"].choose(random).unwrap().to_string(), self.names.clone());
        match layout {
            0 => self.ends(&self.arcs, random),
            1 => {
                let pairs: Vec<_> =
                    people.clone().flat_map(|a| people.clone().map(move |b| (a, b))).collect();
                let ties = pairs.iter().map(|pair| u8::from(self.arcs.contains(pair)).to_string());
                [self.ends(&pairs, random), vec![("tie".into(), ties.collect())]].concat()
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

    fn matrix(&self, random: &mut Random) -> Cells {
        let none = ["0", "", "NA"].choose(random).unwrap().to_string();
        let entry = |pair| {
            if self.arcs.contains(&pair) { (1 + pair.1 % 3).to_string() } else { none.clone() }
        };
        let row = |tail: usize| {
            [self.names[tail].clone()]
                .into_iter()
                .chain((0..self.names.len()).map(|head| entry((tail, head))))
                .collect()
        };
        [[&[String::new()], &self.names[..]].concat()]
            .into_iter()
            .chain((0..self.names.len()).map(row))
            .collect()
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

fn among_decoys(mut columns: Vec<Column>, random: &mut Random) -> Cells {
    let rows = columns[0].1.len();
    let mut kinds: Vec<_> = (0..9).collect();
    kinds.shuffle(random);
    for kind in kinds.into_iter().take(random.random_range(0..4)) {
        columns.insert(random.random_range(0..=columns.len()), decoy(kind, rows, random));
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
fn a_graph_in_any_layout_comes_back_the_same_or_is_refused() {
    let (read_back, refused) = (AtomicU32::new(0), AtomicU32::new(0));
    proptest!(seeded(1500), |(seed: u64, layout in 0..5_u32, container in 0..4_usize)| {
        let random = &mut Random::seed_from_u64(seed);
        let truth = Truth::random(random);
        let cells = if layout == 4 { truth.matrix(random) } else { among_decoys(truth.columns(layout, random), random) };
        let text = as_text(&cells, [",", ";", "\t", "\t"][container]);
        let bytes = if container == 3 { xlsx(&[("Sheet1", cells)]) } else { text.clone().into() };
        let Ok(reading) = read::graph(bytes, &Options::default()) else {
            refused.fetch_add(1, Ordering::Relaxed);
            return Ok(());
        };
        let network = &reading.network;
        let found: BTreeSet<_> = network.arcs().map(|(a, b)| (network.label(a), network.label(b))).collect();
        let wanted: BTreeSet<_> = truth.arcs.iter().map(|&(a, b)| (&*truth.names[a], &*truth.names[b])).collect();
        prop_assert!(found == wanted && network.node_count() == truth.names.len(), "{text:.900}\n{:?}", reading.notices);
        read_back.fetch_add(1, Ordering::Relaxed);
    });
    let (read_back, refused) = (read_back.into_inner(), refused.into_inner());
    assert!(read_back >= 19 * refused, "{refused} were refused, and only {read_back} read");
}
