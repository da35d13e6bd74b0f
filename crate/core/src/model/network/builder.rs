//! Collects edges in any order and cleans them into a [`Network`].

use super::{Labels, Network, Node};
use crate::model::error::{Error, Result, require};
use crate::model::grouping::group;

/// Arcs are numbered in 32 bits, and an undirected edge makes two.
const MAX_EDGES: usize = i32::MAX as usize;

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
    /// The node called `label`, added if it is new.
    pub fn node(&mut self, label: &str) -> Node {
        self.labels.intern(label)
    }

    pub fn edge(&mut self, tail: Node, head: Node) {
        self.edges.push((tail, head));
    }

    /// `probabilities` holds one for each call of [`Self::edge`], in order.
    pub fn build(
        self,
        directed: bool,
        probabilities: Option<Vec<f64>>,
    ) -> Result<(Network, Cleanup)> {
        self.check(probabilities.as_deref())?;
        let Self { labels, edges } = self;
        let arcs = || {
            let proper = edges.iter().zip(0u32..).filter(|((tail, head), _)| tail != head);
            proper.flat_map(|(&(tail, head), edge)| {
                [(tail.0, (head.0, edge)), (head.0, (tail.0, edge))]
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
                let (head, edge) = listings[0];
                heads.push(Node(head));
                stated.extend(probabilities.as_ref().map(|all| all[edge as usize]));
            }
            offsets.push(heads.len() as u32);
        }
        let repeats = (listed.len() - heads.len()) / arcs_per_edge;
        let stated = probabilities.is_some().then_some(stated);
        Ok((Network { labels, offsets, heads, stated, directed }, Cleanup { loops, repeats }))
    }

    fn check(&self, probabilities: Option<&[f64]>) -> Result<()> {
        if self.edges.len() > MAX_EDGES {
            return Err(Error::TooLarge(format!("a graph may have at most {MAX_EDGES} edges")));
        }
        require(self.labels.len() > 0, || "the graph is empty: it has no nodes".into())?;
        let known = |node: Node| node.index() < self.labels.len();
        require(self.edges.iter().all(|&(tail, head)| known(tail) && known(head)), || {
            "an edge names a node that the graph does not have".into()
        })?;
        let Some(probabilities) = probabilities else { return Ok(()) };
        require(probabilities.len() == self.edges.len(), || {
            format!(
                "there are {} edges but {} probabilities",
                self.edges.len(),
                probabilities.len()
            )
        })?;
        match probabilities.iter().find(|p| !(0.0..=1.0).contains(*p)) {
            Some(p) => Err(Error::Invalid(format!("the probability {p} is not between 0 and 1"))),
            None => Ok(()),
        }
    }
}
