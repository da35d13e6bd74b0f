//! Says how far the graph can explain a report. Every report is accepted all the same.

use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::residual::Residual;
use foldhash::HashSet;

const MOST_NAMES: usize = 5;

/// "Ana", "Ana and Bo", or the first few and a count of the rest.
pub(super) fn names(graph: &Graph, nodes: &[Node]) -> String {
    let mut names: Vec<String> =
        nodes.iter().take(MOST_NAMES).map(|&node| graph.network().label(node).into()).collect();
    if nodes.len() > MOST_NAMES {
        names.push(format!("{} more", nodes.len() - MOST_NAMES));
    }
    match names.pop() {
        None => "nobody".into(),
        Some(only) if names.is_empty() => only,
        Some(last) => format!("{} and {last}", names.join(", ")),
    }
}

/// Takes from `unexplained` all who can be reached from `sources` through each other.
fn explain(graph: &Graph, sources: &[Node], unexplained: &mut HashSet<Node>) -> Vec<Node> {
    let (mut frontier, mut explained) = (sources.to_vec(), Vec::new());
    while let Some(tail) = frontier.pop() {
        for (head, probability) in graph.out_arcs(tail) {
            if probability > 0.0 && unexplained.remove(&head) {
                frontier.push(head);
                explained.push(head);
            }
        }
    }
    explained
}

/// Notices for `reported`, before it leaves `residual`. `recent` holds the seeds paid last and
/// whom they are known to have reached, and gains those of this report.
pub(super) fn notices(
    graph: &Graph,
    residual: &Residual,
    recent: &mut Vec<Node>,
    reported: &[Node],
) -> Vec<String> {
    let (fresh, known): (Vec<Node>, Vec<Node>) =
        reported.iter().partition(|&&node| residual.contains(node));
    // Lists of who bought often name the seed too, which is no news.
    let repeated: Vec<_> = known.into_iter().filter(|node| !recent.contains(node)).collect();
    let mut left: HashSet<Node> = fresh.iter().copied().collect();
    recent.extend(explain(graph, &recent.clone(), &mut left));
    let late = explain(graph, residual.removed(), &mut left);
    let unexplained = fresh.into_iter().filter(|node| left.remove(node)).collect();
    [
        (late, "Counted as late, since only earlier cascades lead to them"),
        (unexplained, "Counted, though no link in the graph explains it"),
        (repeated, "Active already, so not counted again"),
    ]
    .into_iter()
    .filter(|(nodes, _)| !nodes.is_empty())
    .map(|(nodes, what)| format!("{what}: {}.", names(graph, &nodes)))
    .collect()
}
