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
    /// What the format means by an edge with no "weight", where others have one.
    pub omitted_weight: &'static str,
    first_edge_line: usize,
    pub last_edge_lines: [usize; 2],
    /// For each edge, whether it says for itself that it is directed.
    pub directions: Vec<Option<bool>>,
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
            omitted_weight: "",
            first_edge_line: 0,
            last_edge_lines: [0; 2],
            directions: Vec::new(),
        }
    }

    /// Forgets every node and edge, for a second reading.
    pub fn restart(&mut self) {
        (self.builder, self.values, self.kinds, self.directions) = Default::default();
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
        self.check_edges(self.edge_count() + 1)?;
        if self.edge_count() == 0 {
            self.first_edge_line = line;
        }
        self.last_edge_lines = [self.last_edge_lines[1], line];
        self.builder.edge(ends.0, ends.1);
        self.directions.push(directed);
        Ok(())
    }

    /// Gives the last edge what each column holds for it.
    #[inline]
    pub fn push_cells<'c>(&mut self, cell: impl Fn(usize) -> &'c str, line: usize) {
        self.values.iter_mut().for_each(|values| values.push(cell(values.column), line));
        self.kinds.iter_mut().for_each(|kinds| kinds.push(cell(kinds.column)));
    }

    /// Gives the last edge its named values. Each new name becomes a column.
    pub fn attributes<S: AsRef<str>>(&mut self, attributes: &[(S, S)], line: usize) {
        let (omitted_weight, edges) = (self.omitted_weight, self.edge_count());
        let omitted = |name: &str| if name == "weight" { omitted_weight } else { "" };
        for name in attributes.iter().map(|(name, _)| name.as_ref()) {
            let count = self.values.len();
            let is_new = count < 2 * MAX_ATTRIBUTES && self.values.iter().all(|w| w.name != name);
            if is_new && (count < MAX_ATTRIBUTES || ValueKind::of(name) <= ValueKind::Weight) {
                let mut values = EdgeColumn::new(self.understood.columns.len(), name);
                (1..edges).for_each(|_| values.push(omitted(name), self.first_edge_line));
                let mut kinds = KindColumn::new(values.column, name);
                (1..edges).for_each(|_| kinds.push(""));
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

    pub fn edge_count(&self) -> usize {
        self.directions.len()
    }

    pub fn check_edges(&self, count: usize) -> Result<()> {
        within(count, self.options.limits.edges, "edges")
    }

    pub fn states_each_direction(&self) -> bool {
        self.directions.iter().any(Option::is_some)
    }

    /// Drops the other edges, with their values. Their nodes stay.
    pub fn retain_edges(&mut self, is_kept: &[bool]) {
        fn retain<T>(items: &mut Vec<T>, is_kept: &[bool]) {
            let mut verdicts = is_kept.iter();
            items.retain(|_| verdicts.next() == Some(&true));
        }
        retain(self.builder.edges_mut(), is_kept);
        retain(&mut self.directions, is_kept);
        self.kinds.iter_mut().for_each(|kinds| retain(&mut kinds.of_edges, is_kept));
        for values in &mut self.values {
            retain(&mut values.numbers, is_kept);
            values.forget_dropped_faults();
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
