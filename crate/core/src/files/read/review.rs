//! Looks over a finished graph for signs that it is not what its owner meant.

use super::doubt::Topic;
use super::draft::Draft;
use super::name::{PLACEHOLDERS, SPREADSHEET_ERRORS};
use super::number::is_number;
use super::options::Layout;
use super::reading::{Certainty, Format, Understanding};
use super::wording::{counted, quoted};
use crate::model::network::{Cleanup, Network, Node};
use std::collections::HashMap;
use unicode_normalization::UnicodeNormalization;

/// Graphs larger than this were not typed by hand.
const MAX_NODES_TO_PROOFREAD: usize = 50_000;

pub(super) fn of_cleanup(cleanup: Cleanup, has_probabilities: bool) -> Vec<String> {
    let mut notices = Vec::new();
    if cleanup.repeats > 0 {
        let kept = if has_probabilities { ", keeping the probability listed first" } else { "" };
        notices.push(format!("Merged {}{kept}.", counted(cleanup.repeats, "repeated edge")));
    }
    if cleanup.loops > 0 {
        notices.push(format!("Dropped {} from a node to itself.", counted(cleanup.loops, "loop")));
    }
    notices
}

/// Tells of odd names, and doubts a shape that the wrong mapping would give.
pub(super) fn of_table(network: &Network, draft: &mut Draft) {
    if draft.understood.format != Format::EdgeList {
        return;
    }
    let is_stated = draft.understood.certainty == Certainty::Stated;
    let has_told_of_blanks = draft.doubts.iter().any(|doubt| doubt.about == Topic::Names);
    let suspicions = [
        two_sides(network).filter(|_| is_stated),
        missing_value(network)
            .filter(|_| !has_told_of_blanks)
            .or_else(|| word_among_numbers(network)),
    ];
    draft.notices.extend(suspicions.into_iter().flatten());
    // No option mends these, only a change to the file.
    for message in [twins(network), damaged_name(network)].into_iter().flatten() {
        draft.doubt(Topic::Names, message, Vec::new());
    }
    let settled = draft.doubts.len();
    if let Some((message, mark)) = joined_names(network)
        .filter(|_| draft.options.mark.is_none() && draft.options.layout != Some(Layout::Edges))
    {
        let parted =
            draft.other_way("with several names to a cell", |options| options.mark = Some(mark));
        let whole = draft
            .other_way("with one name to a cell", |options| options.layout = Some(Layout::Edges));
        let is_edges = draft.understood.layout == Layout::Edges;
        draft.doubt(
            Topic::Names,
            message,
            [parted].into_iter().chain(is_edges.then_some(whole)).collect(),
        );
    }
    if let Some(message) = two_sides(network).filter(|_| !is_stated) {
        let both_ways = draft.other_way("both ways", |options| options.directed = Some(false));
        draft.doubt(Topic::Columns, message, vec![both_ways]);
    }
    if let Some(message) =
        header_as_edge(network, draft.understood).filter(|_| draft.options.header.is_none())
    {
        let headed =
            draft.other_way("from the second row on", |options| options.header = Some(true));
        draft.doubt(Topic::Header, message, vec![headed]);
    }
    if draft.doubts.len() > settled {
        draft.understood.lower_certainty(Certainty::Guessed);
    }
}

fn names_to_proofread(network: &Network) -> impl Iterator<Item = &str> {
    let names = network.nodes().take(MAX_NODES_TO_PROOFREAD).map(|node| network.label(node));
    names.filter(|name| !name.bytes().all(|byte| byte.is_ascii_digit()))
}

fn missing_value(network: &Network) -> Option<String> {
    let name =
        PLACEHOLDERS.iter().chain(&SPREADSHEET_ERRORS).find(|name| network.find(name).is_some())?;
    Some(format!("\"{name}\" was read as a node's name, though it may mark a missing value."))
}

/// One name that holds another node's, or a mark that hardly any name has.
fn joined_names(network: &Network) -> Option<(String, char)> {
    const MARKS: [char; 5] = ['|', ';', ',', '/', '&'];
    let joins = |name: &&str| {
        let parts = name.split(MARKS).flat_map(|part| part.split(" and "));
        (name.contains(MARKS) || name.contains(" and "))
            && (name.matches(',').count() > 1
                || parts.map(str::trim).any(|part| network.find(part).is_some()))
    };
    let name = names_to_proofread(network).find(joins)?;
    let message = format!(
        "{} was read as one name. If it lists several, their ties are missing.",
        quoted(name)
    );
    Some((message, MARKS.into_iter().find(|&mark| name.contains(mark)).unwrap_or(',')))
}

fn word_among_numbers(network: &Network) -> Option<String> {
    let is_word = |name: &&str| !name.bytes().all(|byte| byte.is_ascii_digit());
    let mut words = network.nodes().map(|node| network.label(node)).filter(is_word);
    let first = words.next()?;
    (4 * (words.count() + 1) <= network.node_count())
        .then(|| format!("Most names are numbers, but {} was read as a name too.", quoted(first)))
}

fn damaged_name(network: &Network) -> Option<String> {
    names_to_proofread(network).find_map(|name| {
        let suspicion = if name.contains("E+") && is_number(name) {
            "a long id that a spreadsheet has rounded, which merges different people"
        } else if name.contains(" # ") {
            "a name followed by a comment"
        } else {
            return None;
        };
        Some(format!("{} was read as a name, but looks like {suspicion}.", quoted(name)))
    })
}

fn twins(network: &Network) -> Option<String> {
    if network.node_count() > MAX_NODES_TO_PROOFREAD {
        return None;
    }
    let mut seen = HashMap::new();
    network.nodes().map(|node| network.label(node)).find_map(|name| {
        let words: Vec<_> = name.split_whitespace().collect();
        let folded = words.join(" ").nfkc().collect::<String>().to_lowercase();
        let folded = folded
            .trim_start_matches(['0', '@'])
            .trim_end_matches(".0")
            .trim_end_matches('.')
            .to_owned();
        let twin = seen.insert(folded, name)?;
        Some(format!("{} and {} were kept as two nodes. If they are one person, spell them alike in the file.", quoted(twin), quoted(name)))
    })
}

/// A table of people and their attributes reads as edges that lead nowhere.
fn two_sides(network: &Network) -> Option<String> {
    let leads_on = |node: Node| !network.heads_of(node).is_empty();
    let is_flat = network.arc_count() > 3 && !network.arcs().any(|(_, head)| leads_on(head));
    is_flat.then(|| {
        "No node is both a source and a target, so nothing can spread past one step. Check that \
         the two columns name the same kind of thing."
            .into()
    })
}

fn header_as_edge(network: &Network, understood: &Understanding) -> Option<String> {
    let first = [Node(0), Node(1)];
    let names = first.map(|node| network.label(node));
    let are_words = names.iter().all(|name| name.starts_with(char::is_alphabetic));
    let is_apart =
        || network.arcs().all(|(tail, head)| first.contains(&tail) == first.contains(&head));
    let has_values =
        understood.rows.first().is_some_and(|row| row.iter().any(|cell| is_number(cell)));
    (!understood.header
        && !has_values
        && understood.layout != Layout::Matrix
        && are_words
        && network.node_count() > 2
        && is_apart())
    .then(|| {
        format!(
            "The first row was read as an edge, though {} and {} are linked to no one else. If it \
             is a header, they are no people.",
            quoted(names[0]),
            quoted(names[1])
        )
    })
}
