//! Says how far the graph can explain a report. Every report is accepted all the same.

use crate::model::graph::Graph;
use crate::model::network::Node;
use foldhash::HashSet;

const MOST_NAMES: usize = 5;

/// "Ana", "Ana and Bo", or the first few and a count of the rest.
pub(super) fn names(graph: &Graph, nodes: &[Node]) -> String {
    let mut names: Vec<String> =
        nodes.iter().take(MOST_NAMES).map(|&node| graph.network().label(node).into()).collect();
    if nodes.len() > MOST_NAMES {
        names.push(format!("{} more", nodes.len() - MOST_NAMES));
    }
    listed(names, "nobody")
}

/// "a, b and c".
pub(super) fn listed(mut items: Vec<String>, none: &str) -> String {
    match items.pop() {
        None => none.into(),
        Some(only) if items.is_empty() => only,
        Some(last) => format!("{} and {last}", items.join(", ")),
    }
}

/// Each entry costs only the arcs of those whom it names, however long the ledger is.
pub(super) struct Explainer<'a> {
    graph: &'a Graph,
    /// The seeds of the last round, and whom they are known to have reached.
    recent: HashSet<Node>,
    /// Those to whom an arc leads from `recent`.
    near_recent: HashSet<Node>,
    /// Those to whom an arc leads from anyone active.
    near_active: HashSet<Node>,
    /// Those to whom an arc leads from anyone who was paid, or whom a chain links to such.
    near_linked: HashSet<Node>,
    /// Those who joined, and whom no chain of ties among those who joined links to anyone paid.
    pub unexplained: HashSet<Node>,
}

fn neighbours(graph: &Graph, tail: Node) -> impl Iterator<Item = Node> {
    graph.out_arcs(tail).filter(|&(_, probability)| probability > 0.0).map(|(head, _)| head)
}

impl<'a> Explainer<'a> {
    pub fn new(graph: &'a Graph) -> Self {
        let [recent, near_recent, near_active, near_linked, unexplained] = Default::default();
        Self { graph, recent, near_recent, near_active, near_linked, unexplained }
    }

    pub fn note_payment(&mut self, node: Node, opens_round: bool) {
        if opens_round {
            (self.recent, self.near_recent) = Default::default();
        }
        self.note_recent(node);
        self.near_active.extend(neighbours(self.graph, node));
        self.near_linked.extend(neighbours(self.graph, node));
    }

    fn note_recent(&mut self, node: Node) {
        self.recent.insert(node);
        self.near_recent.extend(neighbours(self.graph, node));
    }

    /// Parts `nodes` into those who are `near`, or reached from such through each other, and the rest.
    fn explain(&self, nodes: &[Node], near: &HashSet<Node>) -> (Vec<Node>, Vec<Node>) {
        let (mut frontier, rest): (Vec<Node>, Vec<Node>) =
            nodes.iter().partition(|node| near.contains(node));
        let mut left: HashSet<Node> = rest.into_iter().collect();
        while let Some(tail) = frontier.pop() {
            frontier.extend(neighbours(self.graph, tail).filter(|head| left.remove(head)));
        }
        nodes.iter().partition(|node| !left.contains(node))
    }

    /// `fresh` are those of `reported` who were not active before. None of them is put down to the
    /// last round if the report `is_said_late`.
    pub fn sort_out(&mut self, reported: &[Node], fresh: &[Node], is_said_late: bool) -> Sorted {
        let is_fresh: HashSet<_> = fresh.iter().collect();
        // Lists of who bought often name the seed too, which is no news.
        let names_a_seed = reported.iter().any(|node| self.recent.contains(node));
        let is_repeated = |node: &Node| !is_fresh.contains(node) && !self.recent.contains(node);
        let repeated = reported.iter().copied().filter(is_repeated).collect();
        let (expected, others) = if is_said_late {
            (Vec::new(), fresh.to_vec())
        } else {
            self.explain(fresh, &self.near_recent)
        };
        expected.into_iter().for_each(|node| self.note_recent(node));
        let (mut late, _) = self.explain(&others, &self.near_active);
        late.retain(|_| !is_said_late);
        self.near_active.extend(fresh.iter().flat_map(|&node| neighbours(self.graph, node)));
        let (linked, unexplained) = self.explain(fresh, &self.near_linked);
        self.near_linked.extend(linked.iter().flat_map(|&node| neighbours(self.graph, node)));
        self.unexplained.extend(&unexplained);
        Sorted { late, unexplained, repeated, names_a_seed }
    }

    /// Gives those who were unexplained only because `late` had not been reported yet, as far as
    /// they `may_be` explained.
    pub fn explained_by(&mut self, late: &[Node], may_be: impl Fn(&Node) -> bool) -> Vec<Node> {
        let is_linked = |node: &Node| !self.unexplained.contains(node);
        let mut frontier: Vec<_> = late.iter().copied().filter(is_linked).collect();
        let mut found = Vec::new();
        while let Some(tail) = frontier.pop() {
            for head in neighbours(self.graph, tail) {
                self.near_linked.insert(head);
                if may_be(&head) && self.unexplained.remove(&head) {
                    found.push(head);
                    frontier.push(head);
                }
            }
        }
        found
    }
}

/// The names of a report that the last round does not explain.
pub(super) struct Sorted {
    /// Only earlier cascades lead to them, though the report did not say so.
    pub late: Vec<Node>,
    /// No chain leads to them from anyone who was paid. Some may be late too.
    pub unexplained: Vec<Node>,
    repeated: Vec<Node>,
    /// Whether it names anyone of the last round, and so is about that round.
    pub names_a_seed: bool,
}

impl Sorted {
    pub fn notices(&self, graph: &Graph) -> Vec<String> {
        let unexplained: HashSet<_> = self.unexplained.iter().collect();
        let late = self.late.iter().copied().filter(|node| !unexplained.contains(node)).collect();
        [
            (&late, "Counted as late, since only earlier cascades lead to them"),
            (
                &self.unexplained,
                "Counted apart, since no link leads to them from anyone who was paid",
            ),
            (&self.repeated, "Active already, so not counted again"),
        ]
        .into_iter()
        .filter(|(nodes, _)| !nodes.is_empty())
        .map(|(nodes, what)| format!("{what}: {}.", names(graph, nodes)))
        .collect()
    }
}
