//! Gathers what any format lists, then settles direction and values the same way for all.

use super::headings::Promise;
use super::options::{Options, within};
use super::reading::{Certainty, Reading, Understanding};
use super::values::Values;
use super::wording::{counted, shortened};
use super::{absent_ties, review, value_roles};
use crate::model::error::{Result, require};
use crate::model::network::{EdgeValues, NetworkBuilder, Node};

/// Edges with more kinds of attribute than this keep only the likely ones.
const MAX_ATTRIBUTES: usize = 32;

pub(super) struct Draft<'a> {
    pub options: &'a Options,
    pub understood: &'a mut Understanding,
    pub notices: Vec<String>,
    pub builder: NetworkBuilder,
    /// The columns that may hold probabilities or weights.
    pub values: Vec<Values>,
    /// Whether a row may stand for a pair with no tie, as in a table.
    pub may_list_absent_ties: bool,
    pub edge_count: usize,
    /// What the format means by an edge with no "weight", where others have one.
    pub omitted_weight: &'static str,
    first_edge_line: usize,
    /// Edges that say for themselves that they go both ways, by their numbers.
    two_way: Vec<usize>,
    has_one_way: bool,
}

impl<'a> Draft<'a> {
    pub fn new(
        options: &'a Options,
        understood: &'a mut Understanding,
        notices: Vec<String>,
    ) -> Self {
        Self {
            options,
            understood,
            notices,
            builder: NetworkBuilder::default(),
            values: Vec::new(),
            may_list_absent_ties: false,
            edge_count: 0,
            omitted_weight: "",
            first_edge_line: 0,
            two_way: Vec::new(),
            has_one_way: false,
        }
    }

    /// Forgets every node and edge, for a second reading.
    pub fn restart(&mut self) {
        self.builder = NetworkBuilder::default();
        (self.values, self.two_way) = (Vec::new(), Vec::new());
        (self.edge_count, self.has_one_way) = (0, false);
    }

    /// The node with this clean name.
    pub fn node(&mut self, name: &str) -> Result<Node> {
        let node = self.builder.node(name);
        within(node.index() + 1, self.options.limits.nodes, "nodes")?;
        Ok(node)
    }

    /// `directed` is what this very edge says of itself.
    #[inline]
    pub fn edge(&mut self, ends: (Node, Node), directed: Option<bool>, line: usize) -> Result<()> {
        self.check_edges(self.edge_count + 1)?;
        match directed {
            Some(true) => self.has_one_way = true,
            Some(false) => self.two_way.push(self.edge_count),
            None => {}
        }
        if self.edge_count == 0 {
            self.first_edge_line = line;
        }
        self.builder.edge(ends.0, ends.1);
        self.edge_count += 1;
        Ok(())
    }

    /// Gives the last edge its named values. Each new name becomes a column.
    pub fn attributes<S: AsRef<str>>(&mut self, attributes: &[(S, S)], line: usize) {
        let omitted = |name: &str| if name == "weight" { self.omitted_weight } else { "" };
        for name in attributes.iter().map(|(name, _)| name.as_ref()) {
            let count = self.values.len();
            let is_new = count < 2 * MAX_ATTRIBUTES && self.values.iter().all(|w| w.name != name);
            if is_new && (count < MAX_ATTRIBUTES || Promise::of(name) <= Promise::Weight) {
                let mut values = Values::new(self.understood.columns.len(), name);
                (1..self.edge_count).for_each(|_| values.push(omitted(name), self.first_edge_line));
                self.understood.columns.push(name.into());
                self.values.push(values);
            }
        }
        for values in &mut self.values {
            let found = attributes.iter().find(|(name, _)| name.as_ref() == values.name);
            values.push(found.map_or(omitted(&values.name), |(_, value)| value.as_ref()), line);
        }
    }

    pub fn check_edges(&self, count: usize) -> Result<()> {
        within(count, self.options.limits.edges, "edges")
    }

    pub fn states_each_direction(&self) -> bool {
        self.has_one_way || !self.two_way.is_empty()
    }

    /// Drops the other edges, with their values. Their nodes stay.
    pub fn retain_edges(&mut self, is_kept: &[bool]) {
        let mut verdicts = is_kept.iter();
        self.builder.edges_mut().retain(|_| verdicts.next() == Some(&true));
        self.values.iter_mut().for_each(|values| values.retain(is_kept));
        let mut listed = std::mem::take(&mut self.two_way).into_iter().peekable();
        self.edge_count = 0;
        for (edge, &is_kept) in is_kept.iter().enumerate() {
            if listed.next_if_eq(&edge).is_some() && is_kept {
                self.two_way.push(self.edge_count);
            }
            self.edge_count += usize::from(is_kept);
        }
    }

    pub fn finish(mut self) -> Result<Reading> {
        self.values.iter_mut().for_each(Values::settle_marks);
        if self.may_list_absent_ties {
            absent_ties::drop_rows(&mut self)?;
        }
        require(self.edge_count > 0, || "the graph is empty: the file lists no edges".into())?;
        let mut values = value_roles::settle(&mut self)?;
        let first = self.builder.edges_mut().iter().copied().find(|(tail, head)| tail != head);
        let labels = self.builder.labels_mut();
        self.understood.example =
            first.map(|(tail, head)| (shortened(labels.get(tail)), shortened(labels.get(head))));
        let directed = self.settle_direction(&mut values);
        if self.understood.reversed {
            self.builder.edges_mut().iter_mut().for_each(|edge| *edge = (edge.1, edge.0));
        }
        let has_probabilities = values.probabilities.is_some();
        let (network, cleanup) = self.builder.build_weighted(directed, values)?;
        require(network.arc_count() > 0, || {
            "every edge is a loop from a node to itself, so no usable edge is left".into()
        })?;
        let mut notices = self.notices;
        notices.extend(review::of_cleanup(cleanup, has_probabilities));
        notices.extend(review::of_names(&network, self.understood));
        let misgivings = review::of_shape(&network, self.understood);
        if !misgivings.is_empty() {
            self.understood.lower_certainty(Certainty::Guessed);
        }
        notices.extend(misgivings);
        Ok(Reading {
            network,
            people: Default::default(),
            notices,
            understood: self.understood.clone(),
        })
    }

    fn settle_direction(&mut self, values: &mut EdgeValues) -> bool {
        let two_way = std::mem::take(&mut self.two_way);
        let is_mixed = !two_way.is_empty() && two_way.len() < self.edge_count;
        if self.has_one_way || !two_way.is_empty() {
            self.understood.stated_directed = Some(two_way.len() < self.edge_count);
        }
        let stated = self.understood.stated_directed;
        let directed = self.options.directed.or(stated).unwrap_or(true);
        if is_mixed && directed {
            for &edge in &two_way {
                let (tail, head) = self.builder.edges_mut()[edge];
                if tail != head {
                    self.builder.edge(head, tail);
                    let lists = values.probabilities.iter_mut().chain(&mut values.weights);
                    lists.for_each(|all| all.push(all[edge]));
                }
            }
            self.notices.push(format!(
                "The file mixes directed and undirected edges. An arc each way stands for its {}.",
                counted(two_way.len(), "undirected edge")
            ));
        }
        let notice = match (stated, self.options.directed) {
            (None, None) => {
                "The file does not say whether it is directed. It was read as directed."
            }
            (Some(true), Some(false)) => {
                "The file says it is directed, but was read as undirected."
            }
            (Some(false), Some(true)) => {
                "The file says it is undirected, but each edge was read one way only, as listed."
            }
            _ => return directed,
        };
        self.notices.push(notice.into());
        directed
    }
}
