//! Names for nodes that each have an id, and perhaps a label that others share.

use super::wording::{counted, quoted};
use crate::model::network::{Labels, Node};

/// Each node's label, or else its id. Nodes that would share a name get their ids added.
pub(super) fn distinct_names<'a>(
    ids: &'a Labels,
    label_of: impl Fn(Node) -> &'a str,
    notices: &mut Vec<String>,
) -> Labels {
    let nodes = || (0..ids.len() as u32).map(Node);
    let wish =
        |node| Some(label_of(node)).filter(|label| !label.is_empty()).unwrap_or(ids.get(node));
    let unlabelled = nodes().filter(|&node| label_of(node).is_empty()).count();
    if unlabelled == ids.len() {
        return ids.clone();
    }
    if unlabelled > 0 {
        notices.push(format!("Used the id of {} with no label.", counted(unlabelled, "node")));
    }
    let mut wishes = Labels::default();
    let wished: Vec<_> = nodes().map(|node| wishes.intern(wish(node))).collect();
    if wishes.len() == ids.len() {
        return wishes;
    }
    let mut takers = vec![0_usize; wishes.len()];
    wished.iter().for_each(|name| takers[name.index()] += 1);
    let is_shared = |node: &Node| takers[wished[node.index()].index()] > 1;
    let mut names = Labels::default();
    for node in nodes() {
        let mut name = wish(node).to_owned();
        while is_shared(&node) && (wishes.find(&name).is_some() || names.find(&name).is_some()) {
            name = format!("{name} ({})", ids.get(node));
        }
        names.intern(&name);
    }
    let example = nodes().find(is_shared).map_or(String::new(), |node| quoted(names.get(node)));
    let count = counted(nodes().filter(is_shared).count(), "node");
    notices.push(format!("{count} share labels, so their ids were added, as in {example}."));
    names
}
