//! Node names, interned in one string so that millions of them cost no allocation each.

use super::Node;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;

#[derive(Clone, Debug, Default)]
pub(crate) struct Labels {
    text: String,
    ends: Vec<usize>,
    /// Each node with its label's hash, so that neither a search nor growth reads other labels.
    index: HashTable<(Node, u32)>,
    hasher: RandomState,
}

/// The table takes its buckets from the low bits of a hash, and its tags from the high ones.
fn widen(hash: u32) -> u64 {
    u64::from(hash).wrapping_mul(0x9e37_79b9_7f4a_7c15)
}

impl Labels {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, node: Node) -> &str {
        let start = node.index().checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.text[start..self.ends[node.index()]]
    }

    fn hash(&self, label: &str) -> u32 {
        self.hasher.hash_one(label) as u32
    }

    pub fn find(&self, label: &str) -> Option<Node> {
        let hash = self.hash(label);
        let is_match = |&(node, known): &(Node, u32)| known == hash && self.get(node) == label;
        self.index.find(widen(hash), is_match).map(|&(node, _)| node)
    }

    pub fn intern(&mut self, label: &str) -> Node {
        if let Some(node) = self.find(label) {
            return node;
        }
        let (node, hash) = (Node(self.ends.len() as u32), self.hash(label));
        self.text.push_str(label);
        self.ends.push(self.text.len());
        self.index.insert_unique(widen(hash), (node, hash), |&(_, known)| widen(known));
        node
    }
}
