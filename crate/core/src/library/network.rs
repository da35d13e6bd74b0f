//! A network from arcs in memory.

use crate::model::error::Result;
use crate::model::graph::Graph;
use crate::model::network::{EdgeValues, Network, NetworkBuilder, Node};
use crate::model::setup::Setup;
use std::sync::Arc;

impl Network {
    /// Makes a network from (source, target) pairs of names, in the direction that word travels.
    ///
    /// Nodes are numbered in the order in which they are first named. Loops and repeats are left
    /// out. If it is not `directed`, each pair gives an arc both ways. `probabilities`, if given,
    /// holds one for each pair.
    ///
    /// ```
    /// let network = seedwise::Network::from_arcs([("Ana", "Bo"), ("Bo", "Cy")], false, None)?;
    /// assert_eq!((network.node_count(), network.arc_count()), (3, 4));
    /// # Ok::<(), seedwise::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are no arcs, or a probability is missing or not between 0 and 1.
    pub fn from_arcs<Name: AsRef<str>>(
        arcs: impl IntoIterator<Item = (Name, Name)>,
        directed: bool,
        probabilities: Option<Vec<f64>>,
    ) -> Result<Self> {
        let mut builder = NetworkBuilder::default();
        for (source, target) in arcs {
            let (tail, head) = (builder.node(source.as_ref()), builder.node(target.as_ref()));
            builder.edge(tail, head);
        }
        Ok(builder.build(directed, probabilities)?.0)
    }

    /// Makes a network of the nodes with these `names`, numbered in that order. A node needs no edge.
    ///
    /// It is otherwise as [`Self::from_arcs`]. `weights`, if given, holds one for each edge, and an
    /// edge that is listed again gains weight, as in a file.
    ///
    /// ```
    /// use seedwise::{Network, Node};
    ///
    /// let edges = [(Node(0), Node(1))];
    /// let network = Network::from_nodes(["Ana", "Bo", "Cy"], edges, true, None, Some(vec![3.0]))?;
    /// assert_eq!((network.node_count(), network.weights()), (3, Some(&[3.0][..])));
    /// # Ok::<(), seedwise::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there are no nodes, two share a name, an edge names an unknown node, or a probability or a
    /// weight is missing or out of range.
    pub fn from_nodes(
        names: impl IntoIterator<Item = impl AsRef<str>>,
        edges: impl IntoIterator<Item = (Node, Node)>,
        directed: bool,
        probabilities: Option<Vec<f64>>,
        weights: Option<Vec<f64>>,
    ) -> Result<Self> {
        let mut builder = NetworkBuilder::with_nodes(names)?;
        edges.into_iter().for_each(|(tail, head)| builder.edge(tail, head));
        Ok(builder.build_weighted(directed, EdgeValues { probabilities, weights })?.0)
    }

    /// The probability of each of [`Self::arcs`] under `setup`, before anyone is paid.
    ///
    /// # Errors
    /// If the set-up's rule, strength or worth does not suit this network.
    pub fn probabilities(self: &Arc<Self>, setup: &Setup) -> Result<Vec<f64>> {
        let graph = Graph::for_setup(self.clone(), setup)?;
        Ok(self.nodes().flat_map(|tail| graph.out_arcs(tail)).map(|arc| arc.1).collect())
    }
}
