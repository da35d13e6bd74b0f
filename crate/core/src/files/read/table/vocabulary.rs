//! The words that say which columns are the two ends of an edge.

use super::rows::Row;
use crate::files::read::headings::{
    Flow, names_a_node, names_a_person, names_no_one, without_fillers,
};
use crate::files::read::name::{key, words};
use crate::files::read::number::is_number;

/// Sources and targets. Any source goes with any target of its family, and plainer ones come first.
const FAMILIES: &[(&str, &str)] = &[
    (
        "source src from sender origin start tail send caller orig",
        "target tgt trg dst dest destination to receiver recipient sink end head receive callee recv",
    ),
    (
        "quelle von origen fuente de origem origine sorgente da bron van källa från źródło od kaynak \
         absender expéditeur remitente",
        "ziel nach an destino cible vers à para destinazione doel naar mål till cel do hedef \
         empfänger destinataire destinatario",
    ),
    (
        "源 源节点 起点 起始节点 来源 源節點 起點 ソース 始点 送信者 출발 소스 источник от откуда отправитель",
        "目标 目标节点 终点 目標 目標節點 終點 ターゲット 終点 受信者 도착 타겟 цель кому куда получатель",
    ),
    (
        "ego referrer influencer inviter citing parent nominator",
        "alter referred referee influenced invitee cited child nominee customer",
    ),
];
/// Only so many columns are searched for a pair.
const MOST_HEADINGS: usize = 2000;

/// True of a row that names a source and a target.
pub(super) fn is_header(row: &Row) -> bool {
    row.cells.len() > 1 && !row.texts().any(is_number) && !named_pairs(row).is_empty()
}

/// Each pair of columns that the row names as source and target, the plainest first.
pub(super) fn named_pairs(row: &Row) -> Vec<(usize, usize)> {
    let cells = || row.cells.iter().take(MOST_HEADINGS);
    let bare: Vec<_> = cells().map(|cell| without_fillers(cell)).collect();
    let parted: Vec<_> = cells().map(|cell| words(cell)).collect();
    // As "send_col": the word, and whatever else the heading holds.
    let place = |word: &str| {
        let holds =
            |&at: &usize| parted[at].iter().any(|w| w == word) && !names_no_one(row.cell(at));
        let rest = |at: usize| (at, parted[at].iter().filter(|other| *other != word).collect());
        let plainly = bare.iter().position(|name| name == word).map(|at| (at, Vec::new()));
        plainly.or_else(|| (0..parted.len()).find(holds).map(rest))
    };
    let mut pairs = Vec::new();
    for (sources, targets) in FAMILIES {
        let targets: Vec<_> = targets.split(' ').filter_map(place).collect();
        for (source, rest) in sources.split(' ').filter_map(place) {
            let partners = targets.iter().filter(|(at, other)| *other == rest && *at != source);
            pairs.extend(partners.map(|(target, _)| (source, *target)));
        }
    }
    let flowing = |flow| cells().position(|cell| cell.len() < 30 && Flow::of(cell) == Some(flow));
    // "Followers" and "following" more often head two counts.
    let follows = flowing(Flow::Upstream).zip(flowing(Flow::Downstream));
    pairs.extend(follows.filter(|&(_, target)| !bare[target].ends_with('s')));
    pairs
}

/// True of "Vertex 1" and "Vertex 2", "user_a" and "user_b", or "u" and "v".
pub(super) fn are_twins(first: &str, second: &str) -> bool {
    let (one, other) = (key(first), key(second));
    let known = [("u", "v"), ("i", "j"), ("v1", "v2"), ("x1", "x2"), ("column1", "column2")];
    let endings = [("1", "2"), ("0", "1"), ("a", "b"), ("i", "j"), ("u", "v"), ("x", "y")];
    let differ_by = |(this, that): &(&str, &str)| {
        let at = one.rfind(this)?;
        let stem = format!("{}{}", &one[..at], &one[at + 1..]);
        (other == format!("{}{that}{}", &one[..at], &one[at + 1..])).then_some(stem)
    };
    let is_personal = |stem: String| names_a_node(&stem) || names_a_person(&stem);
    known.contains(&(one.as_str(), other.as_str()))
        || endings.iter().filter_map(differ_by).any(is_personal)
}

pub(super) fn may_bound_a_period(first: &str, second: &str) -> bool {
    let pairs = [("start", "end"), ("from", "to")];
    pairs.contains(&(key(first).as_str(), key(second).as_str()))
}
