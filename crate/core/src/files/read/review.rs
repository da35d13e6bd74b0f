//! Looks over a finished graph for signs that it is not what its owner meant.

use super::doubt::Topic;
use super::draft::Draft;
use super::name::{PLACEHOLDERS, SPREADSHEET_ERRORS, is_among};
use super::number::is_number;
use super::options::Layout;
use super::reading::{Certainty, Format, Understanding};
use super::wording::{counted, listed, quoted};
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
    let (options, is_stated) = (draft.options, draft.understood.certainty == Certainty::Stated);
    draft.notices.extend(two_sides(network).filter(|_| is_stated));
    let words = PLACEHOLDERS.iter().chain(&SPREADSHEET_ERRORS).map(|word| word.to_string());
    let words: Vec<_> = words.filter(|word| network.find(word).is_some()).collect();
    if !words.is_empty() && options.nobody.is_none() && draft.may_list_absent_ties {
        let told = listed(words.iter().map(|word| quoted(word)), "and");
        let stake = "If it marks a missing value, it joins people who have no tie.";
        let (message, way) =
            (format!("{told} was read as a name. {stake}"), "with nobody in those cells");
        draft.ask(Topic::Names, message, way, |options| options.nobody = Some(words.clone()));
    } else {
        draft.notices.extend(word_among_numbers(network));
    }
    // No option mends these, only a change to the file.
    for message in
        [twins(network), damaged_name(network), note_as_edge(network, draft)].into_iter().flatten()
    {
        draft.doubt(Topic::Names, message, Vec::new());
    }
    let settled = draft.doubts.len();
    let may_part = options.mark.is_none() && options.layout != Some(Layout::Edges);
    if let Some((message, mark)) = joined_names(network).filter(|_| may_part) {
        let parted =
            draft.other_way("with several names to a cell", |options| options.mark = Some(mark));
        let whole = draft
            .other_way("with one name to a cell", |options| options.layout = Some(Layout::Edges));
        let is_edges = draft.understood.layout == Layout::Edges;
        let ways = [parted].into_iter().chain(is_edges.then_some(whole)).collect();
        draft.doubt(Topic::Names, message, ways);
    }
    if let Some(message) = two_sides(network).filter(|_| !is_stated) {
        draft.ask(Topic::Columns, message, "both ways", |options| options.directed = Some(false));
    }
    if let (Some(message), None) = (header_as_edge(network, draft.understood), options.header) {
        draft.ask(Topic::Header, message, "from the second row on", |other| {
            other.header = Some(true)
        });
    }
    if draft.doubts.len() > settled {
        draft.understood.lower_certainty(Certainty::Guessed);
    }
}

fn names_to_proofread(network: &Network) -> impl Iterator<Item = &str> {
    let names = network.nodes().take(MAX_NODES_TO_PROOFREAD).map(|node| network.label(node));
    names.filter(|name| !name.bytes().all(|byte| byte.is_ascii_digit()))
}

/// One name that holds another node's, or a mark that hardly any name has.
fn joined_names(network: &Network) -> Option<(String, char)> {
    const MARKS: [char; 5] = ['|', ';', ',', '/', '&'];
    let is_node = |part: &str| network.find(part.trim()).is_some();
    let joins = |name: &&str| {
        let parts = || name.split(MARKS).flat_map(|part| part.split(" and "));
        // Whoever heads a row is one person, as "Ana Diaz, Jr." is.
        let ties = |node| network.heads_of(node).len();
        let heads_a_row =
            || network.find(name).map(ties) > Some(usize::from(!network.is_directed()));
        parts().count() > 1
            && (parts().all(is_node)
                || (name.matches(',').count() > 1 || parts().any(is_node)) && !heads_a_row())
    };
    let name = names_to_proofread(network).find(joins)?;
    let stake = "If it lists several, their ties are missing.";
    let message = format!("{} was read as one name. {stake}", quoted(name));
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
    let is_numbered = |part| is_number(part) && network.find(part).is_some();
    names_to_proofread(network).find_map(|name| {
        let suspicion = if name.contains("E+") && is_number(name) {
            "a long id that a spreadsheet has rounded, which merges different people"
        } else if name.contains(" # ") {
            "a name followed by a comment"
        } else if is_among(&name.to_lowercase(), "directed undirected") {
            "the direction of a tie, as if a column were missing"
        } else if name.contains(' ') && name.split(' ').all(is_numbered) {
            "a list of people's numbers"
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
        // Signs tell names apart, as in "C#" and "-1". Other marks around a name come with pasting.
        let bare = folded.trim_matches(|c: char| !c.is_alphanumeric() && !"+-#'".contains(c));
        let bare = bare.trim_start_matches('0').trim_end_matches(".0");
        let twin = seen.insert(if bare.is_empty() { &folded } else { bare }.to_owned(), name)?;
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

/// What to say of this node and the next, if they are words that are linked only to each other.
fn stand_apart(network: &Network, place: usize) -> Option<String> {
    let pair = [place, place + 1].map(|place| Node(place as u32));
    let names = pair.map(|node| network.label(node));
    let are_words = names.iter().all(|name| name.starts_with(char::is_alphabetic));
    let is_apart =
        || network.arcs().all(|(tail, head)| pair.contains(&tail) == pair.contains(&head));
    let [one, other] = names.map(quoted);
    (are_words && network.node_count() > 2 && is_apart()).then(|| {
        format!("row was read as an edge, though {one} and {other} are linked to no one else")
    })
}

fn header_as_edge(network: &Network, understood: &Understanding) -> Option<String> {
    let has_values =
        understood.rows.first().is_some_and(|row| row.iter().any(|cell| is_number(cell)));
    let is_bare = !understood.header && !has_values && understood.layout != Layout::Matrix;
    let sign = stand_apart(network, 0).filter(|_| is_bare)?;
    Some(format!("The first {sign}. If it is a header or a note, they are no people."))
}

fn note_as_edge(network: &Network, draft: &Draft) -> Option<String> {
    let [before, last] = draft.last_edge_lines;
    let is_set_off = last > before + 1 && draft.understood.layout == Layout::Edges;
    let sign = stand_apart(network, network.node_count() - 2).filter(|_| is_set_off)?;
    Some(format!("The last {sign}. If line {last} is a note, delete it."))
}
