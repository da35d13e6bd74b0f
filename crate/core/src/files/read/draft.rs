//! Gathers what any format lists, then settles direction and probabilities the same way for all.

use super::options::{Options, ProbabilityColumn, column_named, within};
use super::reading::{Reading, Understanding};
use super::review;
use super::weights::{Promise, Weights};
use super::wording::{counted, quoted};
use crate::model::error::{Error, Result, require};
use crate::model::network::{NetworkBuilder, Node};

/// Edges with more kinds of attribute than this keep only the likely ones.
const MAX_ATTRIBUTES: usize = 32;

pub(super) struct Draft<'a> {
    pub options: &'a Options,
    pub understood: &'a mut Understanding,
    pub notices: Vec<String>,
    pub builder: NetworkBuilder,
    /// The columns that may hold probabilities.
    pub weights: Vec<Weights>,
    pub edge_count: usize,
    /// What the format means by an edge with no "weight", where others have one.
    pub omitted_weight: &'static str,
    first_edge_line: usize,
    /// Edges that say for themselves that they go both ways, with their numbers.
    two_way: Vec<(usize, Node, Node)>,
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
            weights: Vec::new(),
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
        (self.weights, self.two_way) = (Vec::new(), Vec::new());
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
        within(self.edge_count + 1, self.options.limits.edges, "edges")?;
        match directed {
            Some(true) => self.has_one_way = true,
            Some(false) => self.two_way.push((self.edge_count, ends.0, ends.1)),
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
            let count = self.weights.len();
            let is_new = count < 2 * MAX_ATTRIBUTES && self.weights.iter().all(|w| w.name != name);
            if is_new && (count < MAX_ATTRIBUTES || Promise::of(name) <= Promise::Weight) {
                let mut weights = Weights::new(self.understood.columns.len(), name);
                (1..self.edge_count)
                    .for_each(|_| weights.push(omitted(name), self.first_edge_line));
                self.understood.columns.push(name.into());
                self.weights.push(weights);
            }
        }
        for weights in &mut self.weights {
            let found = attributes.iter().find(|(name, _)| name.as_ref() == weights.name);
            weights.push(found.map_or(omitted(&weights.name), |(_, value)| value.as_ref()), line);
        }
    }

    pub fn finish(mut self) -> Result<Reading> {
        require(self.edge_count > 0, || "the graph is empty: the file lists no edges".into())?;
        let mut probabilities = self.settle_probabilities()?;
        let directed = self.settle_direction(&mut probabilities);
        let has_probabilities = probabilities.is_some();
        let (network, cleanup) = self.builder.build(directed, probabilities)?;
        require(network.arc_count() > 0, || {
            "every edge is a loop from a node to itself, so no usable edge is left".into()
        })?;
        let mut notices = self.notices;
        notices.extend(review::of_cleanup(cleanup, has_probabilities));
        notices.extend(review::of_network(&network, self.understood));
        Ok(Reading { network, notices, understood: self.understood.clone() })
    }

    fn settle_direction(&mut self, probabilities: &mut Option<Vec<f64>>) -> bool {
        let two_way = std::mem::take(&mut self.two_way);
        let is_mixed = !two_way.is_empty() && two_way.len() < self.edge_count;
        if self.has_one_way || !two_way.is_empty() {
            self.understood.stated_directed = Some(two_way.len() < self.edge_count);
        }
        let stated = self.understood.stated_directed;
        let directed = self.options.directed.or(stated).unwrap_or(true);
        if is_mixed && directed {
            for &(edge, tail, head) in two_way.iter().filter(|(_, tail, head)| tail != head) {
                self.builder.edge(head, tail);
                probabilities.iter_mut().for_each(|all| all.push(all[edge]));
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

    fn settle_probabilities(&mut self) -> Result<Option<Vec<f64>>> {
        let candidates = std::mem::take(&mut self.weights);
        let chosen = match &self.options.probability {
            ProbabilityColumn::Ignore => return Ok(None),
            ProbabilityColumn::Column(wanted) => {
                let column = column_named(wanted, &self.understood.columns)?;
                candidates.into_iter().find(|weights| weights.column == column).ok_or_else(
                    || Error::Invalid(format!("column {} holds no probabilities", quoted(wanted))),
                )?
            }
            rule => match (self.likeliest(candidates), rule) {
                (None, ProbabilityColumn::Required) => {
                    return Err(Error::Invalid("the file has no column of probabilities".into()));
                }
                (Some(weights), ProbabilityColumn::Required) => weights,
                (Some(weights), _) if weights.promise == Promise::Probability => weights,
                (likeliest, _) => match self.judge_by_values(likeliest) {
                    Some(weights) => weights,
                    None => return Ok(None),
                },
            },
        };
        self.understood.probability = Some(chosen.column);
        chosen.into_probabilities().map(Some)
    }

    /// One that is named as a probability, or else one whose values allow it.
    fn likeliest(&mut self, mut candidates: Vec<Weights>) -> Option<Weights> {
        let is_named = |weights: &Weights| weights.promise == Promise::Probability;
        candidates.sort_by_cached_key(|w| (!is_named(w), w.objection().is_some(), w.promise));
        let mut candidates = candidates.into_iter();
        let first = candidates.next()?;
        let is_rival =
            |other: &Weights| is_named(other) == is_named(&first) && other.objection().is_none();
        if let Some(rival) = candidates.next().filter(is_rival) {
            self.notices
                .push(format!("{} may hold probabilities too, but was not used.", rival.title()));
        }
        Some(first)
    }

    fn judge_by_values(&mut self, likeliest: Option<Weights>) -> Option<Weights> {
        const FALLBACK: &str = "so each arc gets 1/in-degree of the node it points to";
        let Some(weights) = likeliest else {
            self.notices.push(format!("The file gives no probabilities, {FALLBACK}."));
            return None;
        };
        let (title, objection) = (weights.title(), weights.objection());
        self.notices.push(match &objection {
            Some(why) => format!("{title} {why}. It was not taken for probabilities, {FALLBACK}."),
            None => format!("{title} lies between 0 and 1, so it was read as probabilities."),
        });
        objection.is_none().then_some(weights)
    }
}
