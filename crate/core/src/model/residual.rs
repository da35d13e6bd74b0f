//! What is left of a graph once the activated nodes are gone.

use crate::model::network::Node;
use crate::model::worth::Worth;

#[derive(Clone, Debug)]
pub struct Residual {
    present: Vec<bool>,
    removed: Vec<Node>,
}

impl Residual {
    pub fn whole(node_count: usize) -> Self {
        Self { present: vec![true; node_count], removed: Vec::new() }
    }

    pub fn contains(&self, node: Node) -> bool {
        self.present[node.index()]
    }

    /// False if it was gone already.
    pub fn remove(&mut self, node: Node) -> bool {
        let was_present = std::mem::replace(&mut self.present[node.index()], false);
        if was_present {
            self.removed.push(node);
        }
        was_present
    }

    pub fn remove_all(&mut self, nodes: &[Node]) {
        for &node in nodes {
            self.remove(node);
        }
    }

    /// In the order of their removal.
    pub fn removed(&self) -> &[Node] {
        &self.removed
    }

    /// What is left to earn, in people: the paper's n_i. Never quite 0, since it divides.
    pub fn people(&self, worth: &Worth) -> f64 {
        let removed = if worth.is_uniform() {
            self.removed.len() as f64
        } else {
            worth.of(&self.removed) / worth.unit()
        };
        (worth.population() - removed).max(1e-9)
    }
}
