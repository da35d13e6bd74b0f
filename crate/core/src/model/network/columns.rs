//! A network as plain lists, the form in which it is stored and crosses to the page.

use super::{EdgeValues, Network, NetworkBuilder, Node};
use crate::model::error::{Result, require};
use serde::{Deserialize, Serialize};

/// Arc `i` goes from `tails[i]` to `heads[i]`. An undirected network lists both arcs of an edge.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
pub struct NetworkColumns {
    pub labels: Vec<String>,
    pub directed: bool,
    pub tails: Vec<u32>,
    pub heads: Vec<u32>,
    pub probabilities: Option<Vec<f64>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub weights: Option<Vec<f64>>,
}

impl NetworkColumns {
    pub fn of(network: &Network) -> Self {
        let (tails, heads) = network.arcs().map(|(tail, head)| (tail.0, head.0)).unzip();
        Self {
            labels: network.nodes().map(|node| network.label(node).to_owned()).collect(),
            directed: network.directed,
            tails,
            heads,
            probabilities: network.stated.clone(),
            weights: network.weights().map(Vec::from),
        }
    }

    pub fn into_network(self) -> Result<Network> {
        require(self.tails.len() == self.heads.len(), || {
            format!("the graph lists {} tails but {} heads", self.tails.len(), self.heads.len())
        })?;
        let mut builder = NetworkBuilder::with_nodes(&self.labels)?;
        for (&tail, &head) in self.tails.iter().zip(&self.heads) {
            builder.edge(Node(tail), Node(head));
        }
        let values = EdgeValues { probabilities: self.probabilities, weights: self.weights };
        let (network, _) = builder.build_weighted(true, values)?;
        Ok(Network { directed: self.directed, ..network })
    }
}
