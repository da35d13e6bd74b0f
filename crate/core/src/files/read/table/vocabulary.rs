//! The names that people and programs give to columns.

use super::rows::Row;
use crate::files::read::name::key;

/// Source and target, where the names say which is which.
const DIRECTED_PAIRS: &[(&str, &str)] = &[
    (
        "source src from sender origin start tail",
        "target tgt trg dst dest destination to receiver recipient sink end head",
    ),
    ("quelle von origen fuente de origem", "ziel nach destino cible vers"),
    (
        "ego referrer influencer inviter citing parent",
        "alter referred referee influenced invitee cited child",
    ),
];
/// Words that only say what kind of thing a column holds.
const FILLERS: &[&str] = &["node", "vertex", "user", "name", "label", "id", "index", "idx"];
const NODE_WORDS: &[&str] = &[
    "node",
    "vertex",
    "user",
    "name",
    "label",
    "id",
    "person",
    "people",
    "target",
    "seed",
    "actor",
    "member",
    "customer",
    "account",
    "character",
    "author",
    "friend",
    "follower",
    "followee",
    "following",
    "followed",
    "influencer",
    "who",
    "protein",
    "gene",
    "knoten",
    "activated",
];
const ATTRIBUTE_WORDS: &[&str] = &[
    "label",
    "name",
    "cost",
    "price",
    "group",
    "class",
    "community",
    "category",
    "age",
    "gender",
    "sex",
    "degree",
    "size",
    "type",
    "weight",
    "score",
    "value",
    "x",
    "lat",
    "latitude",
    "color",
];

fn without_fillers(name: &str) -> String {
    let mut key = key(name);
    while let Some(rest) =
        FILLERS.iter().find_map(|word| key.strip_prefix(word).or(key.strip_suffix(word)))
    {
        key = rest.to_owned();
    }
    key
}

/// The source's and the target's column, if the row names both. Plainer names win.
pub(super) fn named_ends(row: &Row) -> Option<(usize, usize)> {
    let names: Vec<_> = row.cells.iter().map(|cell| without_fillers(cell)).collect();
    let place =
        |words: &str| words.split(' ').find_map(|word| names.iter().position(|n| n == word));
    DIRECTED_PAIRS.iter().find_map(|(sources, targets)| place(sources).zip(place(targets)))
}

/// True of "node", "User ID", "Person 1", "name_a" and the like.
pub(in crate::files::read) fn names_a_node(name: &str) -> bool {
    let key = key(name);
    NODE_WORDS.iter().filter_map(|word| key.strip_prefix(word)).any(|rest| {
        let rest = without_fillers(rest);
        ["", "s", "0", "1", "2", "a", "b", "i", "j", "u", "v", "x", "y"].contains(&rest.as_str())
    })
}

/// Pairs that head columns as often as they name nodes.
pub(super) fn may_name_ends(first: &str, second: &str) -> bool {
    let pair = (key(first), key(second));
    let known = [("u", "v"), ("i", "j"), ("v1", "v2"), ("x1", "x2"), ("column1", "column2")];
    known.contains(&(pair.0.as_str(), pair.1.as_str()))
        || names_a_node(first) && names_a_node(second)
}

pub(super) fn may_bound_a_period(first: &str, second: &str) -> bool {
    let pairs = [("start", "end"), ("from", "to")];
    pairs.contains(&(key(first).as_str(), key(second).as_str()))
}

pub(super) fn names_an_index(name: &str) -> bool {
    ["", "unnamed0", "index", "row", "no", "edge", "edgeid"].contains(&key(name).as_str())
}

/// True of "Id, Label" or "name, cost": a node, and then something about it.
pub(super) fn heads_node_table(first: &str, second: &str) -> bool {
    names_a_node(first)
        && ATTRIBUTE_WORDS.contains(&key(second).as_str())
        && key(first) != key(second)
}

/// Whether a cell of Gephi's Type column, or the arrow in `a -> b`, says "directed".
pub(in crate::files::read) fn direction_in(cell: &str) -> Option<bool> {
    let is_one_of = |words: &[&str]| words.iter().any(|word| cell.eq_ignore_ascii_case(word));
    if is_one_of(&["directed", "->", "-->", "=>", "→", ">"]) || points_back(cell) {
        return Some(true);
    }
    is_one_of(&["undirected", "mutual", "--", "<->", "↔"]).then_some(false)
}

pub(super) fn points_back(arrow: &str) -> bool {
    ["<-", "<--", "←"].contains(&arrow)
}
