//! Collects edges in any order and cleans them into a [`Network`].

use super::{Labels, Network, Node, Weights, isolated};
use crate::model::error::{Error, Result, require};
use crate::model::grouping::group;

/// Arcs are numbered in 32 bits, and an undirected edge makes two.
const MAX_EDGES: usize = i32::MAX as usize;

/// Keeps every sum of weights finite.
pub(crate) const HIGHEST_WEIGHT: f64 = 1e18;

/// Each list holds one value for each call of [`NetworkBuilder::edge`], in order.
#[derive(Clone, Debug, Default)]
pub struct EdgeValues {
    pub probabilities: Option<Vec<f64>>,
    pub weights: Option<Vec<f64>>,
}

/// What [`NetworkBuilder::build`] left out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cleanup {
    /// Edges from a node to itself.
    pub loops: usize,
    /// Edges listed again. The first listing's probability stands.
    pub repeats: usize,
}

#[derive(Debug, Default)]
pub struct NetworkBuilder {
    labels: Labels,
    edges: Vec<(Node, Node)>,
}

impl NetworkBuilder {
    /// With these nodes, numbered in this order.
    pub(crate) fn with_nodes(labels: impl IntoIterator<Item = impl AsRef<str>>) -> Result<Self> {
        let mut builder = Self::default();
        for (number, label) in labels.into_iter().enumerate() {
            let is_new = builder.node(label.as_ref()).index() == number;
            require(is_new, || format!("two nodes are called \"{}\"", isolated(label.as_ref())))?;
        }
        Ok(builder)
    }

    /// The node called `label`, added if it is new.
    pub fn node(&mut self, label: &str) -> Node {
        self.labels.intern(label)
    }

    pub fn edge(&mut self, tail: Node, head: Node) {
        self.edges.push((tail, head));
    }

    pub(crate) fn edges_mut(&mut self) -> &mut Vec<(Node, Node)> {
        &mut self.edges
    }

    pub(crate) fn labels_mut(&mut self) -> &mut Labels {
        &mut self.labels
    }

    /// With no weights. `probabilities` holds one for each call of [`Self::edge`], in order.
    pub fn build(
        self,
        directed: bool,
        probabilities: Option<Vec<f64>>,
    ) -> Result<(Network, Cleanup)> {
        let values = EdgeValues { probabilities, weights: None };
        let (network, cleanup) = self.build_weighted(directed, values)?;
        Ok((Network { weights: None, ..network }, cleanup))
    }

    /// An edge that is listed again gains weight.
    pub fn build_weighted(self, directed: bool, values: EdgeValues) -> Result<(Network, Cleanup)> {
        self.check(&values)?;
        let Self { labels, edges } = self;
        // A listing is twice its edge's number, plus one for the arc that runs against it.
        let arcs = || {
            let proper = edges.iter().zip(0u32..).filter(|((tail, head), _)| tail != head);
            proper.flat_map(|(&(tail, head), edge)| {
                [(tail.0, (head.0, 2 * edge)), (head.0, (tail.0, 2 * edge + 1))]
                    .into_iter()
                    .take(2 - directed as usize)
            })
        };
        let (starts, mut listed) = group(labels.len(), arcs);
        let arcs_per_edge = if directed { 1 } else { 2 };
        let loops = edges.len() - listed.len() / arcs_per_edge;
        drop(edges);

        let mut offsets = vec![0];
        let mut heads = Vec::with_capacity(listed.len());
        let mut stated = Vec::new();
        for bounds in starts.windows(2) {
            let out = &mut listed[bounds[0] as usize..bounds[1] as usize];
            out.sort_unstable();
            for listings in out.chunk_by(|a, b| a.0 == b.0) {
                let (head, listing) = listings[0];
                heads.push(Node(head));
                stated.extend(values.probabilities.as_ref().map(|all| all[listing as usize / 2]));
            }
            offsets.push(heads.len() as u32);
        }
        let repeats = (listed.len() - heads.len()) / arcs_per_edge;
        let stated = values.probabilities.is_some().then_some(stated);
        let weights = (repeats > 0 || values.weights.is_some())
            .then(|| summed_weights(&starts, &listed, values.weights.as_deref(), directed))
            .and_then(|weights| Weights::of(weights, heads.len()));
        let network = Network { labels, offsets, heads, stated, weights, directed };
        Ok((network, Cleanup { loops, repeats }))
    }

    fn check(&self, values: &EdgeValues) -> Result<()> {
        if self.edges.len() > MAX_EDGES {
            return Err(Error::TooLarge(format!("a graph may have at most {MAX_EDGES} edges")));
        }
        require(self.labels.len() > 0, || "the graph is empty: it has no nodes".into())?;
        let known = |node: Node| node.index() < self.labels.len();
        require(self.edges.iter().all(|&(tail, head)| known(tail) && known(head)), || {
            "an edge names a node that the graph does not have".into()
        })?;
        let lists = [
            (&values.probabilities, "probability", "probabilities", 1.0),
            (&values.weights, "weight", "weights", HIGHEST_WEIGHT),
        ];
        for (list, singular, plural, highest) in lists {
            let Some(list) = list else { continue };
            require(list.len() == self.edges.len(), || {
                format!("there are {} edges but {} {plural}", self.edges.len(), list.len())
            })?;
            if let Some(value) = list.iter().find(|value| !(0.0..=highest).contains(*value)) {
                let cause = format!("the {singular} {value} is not between 0 and {highest}");
                return Err(Error::Invalid(cause));
            }
        }
        Ok(())
    }
}

/// Undirected files often list every edge from both of its ends. Those two are one contact.
fn summed_weights(
    starts: &[u32],
    listed: &[(u32, u32)],
    given: Option<&[f64]>,
    directed: bool,
) -> impl Iterator<Item = f64> + Clone {
    let outs = starts.windows(2).map(|bounds| &listed[bounds[0] as usize..bounds[1] as usize]);
    let sums = outs.flat_map(|out| out.chunk_by(|a, b| a.0 == b.0)).map(move |listings| {
        let mut sums = [0.0; 2];
        for &(_, listing) in listings {
            sums[listing as usize % 2] += given.map_or(1.0, |all| all[listing as usize / 2]);
        }
        sums
    });
    let is_mirrored = !directed && sums.clone().all(|[along, against]| along == against);
    sums.map(move |[along, against]| if is_mirrored { along } else { along + against })
        .map(|weight| weight.min(HIGHEST_WEIGHT))
}
