//! A network from arcs in memory.

use crate::model::error::Result;
use crate::model::network::{Network, NetworkBuilder};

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
}
