//! Which way the arcs point, and the doubt where nothing says so.

use super::doubt::Topic;
use super::draft::Draft;
use super::name::{is_among, words};
use super::wording::{counted, quoted};
use crate::model::network::{EdgeValues, Network, Node};

/// In a list of these, the first name hears from the second.
const HEEDING_WORDS: &str = "follow follows following followed followers retweet retweets retweeted \
    rt repost reposts reblog reblogs reshare reshares subscribes subscription subscriptions cites";
/// Beside the ties, columns with these headings count a person's audience.
const COUNT_HEADINGS: &str = "followers following count up";
/// Among fewer ties than this, none may be returned by chance.
const FEWEST_TIES: usize = 8;
/// Under headings such as "person1" and "person2", one tie in this many may be listed twice.
const TIES_PER_SLIP: usize = 10;

/// Says whether the graph is directed, and turns or doubles the edges to suit.
pub(super) fn settle(draft: &mut Draft, values: &mut EdgeValues) -> bool {
    let is_two_way = |&edge: &usize| draft.directions[edge] == Some(false);
    let two_way: Vec<_> = (0..draft.edge_count()).filter(is_two_way).collect();
    if draft.states_each_direction() {
        draft.understood.stated_directed = Some(two_way.len() < draft.edge_count());
    }
    let stated = draft.understood.stated_directed;
    let directed = draft.options.directed.or(stated).unwrap_or(true);
    if directed && (1..draft.edge_count()).contains(&two_way.len()) {
        for &edge in &two_way {
            let (tail, head) = draft.builder.edges_mut()[edge];
            if tail != head {
                draft.builder.edge(head, tail);
                let lists = values.probabilities.iter_mut().chain(&mut values.weights);
                lists.for_each(|all| all.push(all[edge]));
            }
        }
        let edges = counted(two_way.len(), "undirected edge");
        let mended = format!("An arc each way stands for its {edges}.");
        draft.tell(format!("The file mixes directed and undirected edges. {mended}"));
    }
    if draft.understood.reversed {
        draft.builder.edges_mut().iter_mut().for_each(|edge| *edge = (edge.1, edge.0));
    }
    let notice = match (stated, draft.options.directed) {
        (None, None) => "The file does not say whether it is directed. It was read as directed.",
        (Some(true), Some(false)) => "The file says it is directed, but was read as undirected.",
        (Some(false), Some(true)) => {
            "The file says it is undirected, but each edge was read one way only, as listed."
        }
        _ => return directed,
    };
    draft.tell(notice);
    directed
}

/// Asks which way word travels, unless that is stated or makes no difference. The likeliest is first.
pub(super) fn question(network: &Network, draft: &mut Draft) {
    let is_returned =
        |&(tail, head): &(Node, Node)| network.heads_of(head).binary_search(&tail).is_ok();
    let is_chosen = draft.options.directed.is_some() || draft.options.reverse;
    if is_chosen || draft.hints.knows_the_flow || network.arcs().all(|arc| is_returned(&arc)) {
        return;
    }
    let (first, second) = draft.understood.example.clone().unwrap_or_default();
    let [first, second] = [first, second].map(|name| quoted(&name));
    let as_listed = draft.other_way("one way, as listed", |options| options.directed = Some(true));
    let both = draft.other_way("both ways", |options| options.directed = Some(false));
    let turned = draft.other_way("with every arc turned round", |options| options.reverse = true);
    let open =
        format!("It is not stated whether {first} can convince {second}, the reverse, or both.");
    let (message, ways) = if let Some(word) = word_of_heeding(draft).map(|word| quoted(&word)) {
        let stake = format!("If {first} listens to {second}, the ties point the wrong way.");
        (format!("The file says {word}. {stake}"), [turned, as_listed, both])
    } else if let Some(rows) = &draft.hints.unclear_directions {
        let stake = format!("no direction could be read in {rows}");
        (format!("Other ties are marked as undirected, but {stake}."), [both, as_listed, turned])
    } else if draft.understood.stated_directed.is_some() {
        return;
    } else if seem_mutual(network, draft, network.arcs().filter(is_returned)) {
        let sign = "Hardly any tie is listed both ways, as in a list of mutual ties.";
        (format!("{open} {sign}"), [both, as_listed, turned])
    } else {
        (open, [as_listed, both, turned])
    };
    draft.doubt(Topic::Direction, message, ways.into());
}

/// From the file's name, its comments, its headings or the kinds of its ties.
fn word_of_heeding(draft: &Draft) -> Option<String> {
    let understood = &draft.understood;
    let is_count = |name: &&String| words(name).iter().any(|word| is_among(word, COUNT_HEADINGS));
    let is_left_out = |name: &&String| {
        understood.kinds.iter().any(|kind| kind.name == **name && !kind.is_counted)
    };
    let kinds =
        draft.kinds.iter().flat_map(|column| column.few_names()).filter(|name| !is_left_out(name));
    let headings = understood.columns.iter().chain(kinds).filter(|name| {
        !is_count(name) || words(name) == ["following"] && !understood.columns.contains(name)
    });
    let is_log = understood.author.is_some();
    let texts = headings.chain(&draft.hints.captions).filter(|_| !is_log);
    texts.flat_map(|text| words(text)).find(|word| is_among(word, HEEDING_WORDS))
}

/// A tree of referrals, in which nobody hears from two people, returns no tie either.
fn seem_mutual(network: &Network, draft: &Draft, mut returned: impl Iterator) -> bool {
    let mut hears = vec![false; network.node_count()];
    let is_tree =
        network.arcs().all(|(_, head)| !std::mem::replace(&mut hears[head.index()], true));
    let (ties, has_like_ends) = (network.arc_count(), draft.hints.has_like_ends);
    let slips = if has_like_ends { ties / TIES_PER_SLIP } else { 0 };
    (has_like_ends || ties >= FEWEST_TIES && !is_tree) && returned.nth(slips).is_none()
}
