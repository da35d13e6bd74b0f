//! What is left of a graph once the activated nodes are gone.

use crate::model::network::Node;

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

    /// In the order of their removal.
    pub fn removed(&self) -> &[Node] {
        &self.removed
    }

    pub fn node_count(&self) -> usize {
        self.present.len() - self.removed.len()
    }
}
