//! Gathers what any format lists, so that direction and values are settled the same way for all.

use super::doubt::{Alternative, Doubt, Topic};
use super::edge_column::EdgeColumn;
use super::options::{Options, within};
use super::reading::Understanding;
use super::tie_kinds::KindColumn;
use super::value_kind::ValueKind;

use crate::model::error::Result;
use crate::model::network::{NetworkBuilder, Node};

/// Edges with more kinds of attribute than this keep only the likely ones.
const MAX_ATTRIBUTES: usize = 32;

/// What a file lets slip about the way that word travels, short of stating it.
#[derive(Default)]
pub(super) struct Hints {
    /// Its name and its comments, which may say that the ties are follows.
    pub captions: Vec<String>,
    /// Whether its headings say who hears from whom, as "follower" and "followee" do.
    pub knows_the_flow: bool,
    /// Whether they make no difference between the ends, as "person1" and "person2" do.
    pub has_like_ends: bool,
    /// The rows whose direction cannot be read, where other rows say that they go both ways.
    pub unclear_directions: Option<String>,
}

pub(super) struct Draft<'a> {
    pub options: &'a Options,
    pub understood: &'a mut Understanding,
    pub notices: Vec<String>,
    pub doubts: Vec<Doubt>,
    pub hints: Hints,
    pub builder: NetworkBuilder,
    /// The columns that may hold probabilities or weights.
    pub values: Vec<EdgeColumn>,
    /// The columns that may part the ties into kinds.
    pub kinds: Vec<KindColumn>,
    /// Whether a row may stand for a pair with no tie, as in a table.
    pub may_list_absent_ties: bool,
    pub edge_count: usize,
    /// What the format means by an edge with no "weight", where others have one.
    pub omitted_weight: &'static str,
    first_edge_line: usize,
    /// Edges that say for themselves that they go both ways, by their numbers.
    pub two_way: Vec<usize>,
    has_one_way: bool,
}

impl<'a> Draft<'a> {
    pub fn new(options: &'a Options, understood: &'a mut Understanding) -> Self {
        Self {
            options,
            understood,
            notices: Vec::new(),
            builder: NetworkBuilder::default(),
            doubts: Vec::new(),
            hints: Hints::default(),
            values: Vec::new(),
            kinds: Vec::new(),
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
        (self.values, self.kinds, self.two_way) = Default::default();
        (self.edge_count, self.has_one_way) = (0, false);
    }

    pub fn tell(&mut self, notice: impl Into<String>) {
        self.notices.push(notice.into());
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
            if is_new && (count < MAX_ATTRIBUTES || ValueKind::of(name) <= ValueKind::Weight) {
                let mut values = EdgeColumn::new(self.understood.columns.len(), name);
                (1..self.edge_count).for_each(|_| values.push(omitted(name), self.first_edge_line));
                let mut kinds = KindColumn::new(values.column, name);
                (1..self.edge_count).for_each(|_| kinds.push(""));
                self.kinds.push(kinds);
                self.understood.columns.push(name.into());
                self.values.push(values);
            }
        }
        for (values, kinds) in self.values.iter_mut().zip(&mut self.kinds) {
            let found = attributes.iter().find(|(name, _)| name.as_ref() == values.name);
            let text = found.map_or(omitted(&values.name), |(_, value)| value.as_ref());
            values.push(text, line);
            kinds.push(text);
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
        self.kinds.iter_mut().for_each(|kinds| kinds.retain(is_kept));
        let mut listed = std::mem::take(&mut self.two_way).into_iter().peekable();
        self.edge_count = 0;
        for (edge, &is_kept) in is_kept.iter().enumerate() {
            if listed.next_if_eq(&edge).is_some() && is_kept {
                self.two_way.push(self.edge_count);
            }
            self.edge_count += usize::from(is_kept);
        }
    }

    pub fn doubt(&mut self, about: Topic, message: String, alternatives: Vec<Alternative>) {
        self.doubts.push(Doubt { about, message, alternatives });
    }

    /// A doubt with one other reading.
    pub fn ask(&mut self, about: Topic, message: String, way: &str, change: impl Fn(&mut Options)) {
        self.doubt(about, message, vec![self.other_way(way, change)]);
    }

    /// The reading under the given options with one change.
    pub fn other_way(&self, description: &str, change: impl FnOnce(&mut Options)) -> Alternative {
        Alternative::new(description, self.options, change)
    }
}
