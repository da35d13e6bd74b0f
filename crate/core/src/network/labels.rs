//! Node names, interned in one string so that millions of them cost no allocation each.

use super::Node;
use foldhash::fast::RandomState;
use hashbrown::HashTable;
use std::hash::BuildHasher;

#[derive(Clone, Debug, Default)]
pub(crate) struct Labels {
    text: String,
    ends: Vec<usize>,
    index: HashTable<Node>,
    hasher: RandomState,
}

fn slice<'a>(text: &'a str, ends: &[usize], node: Node) -> &'a str {
    let start = node.index().checked_sub(1).map_or(0, |previous| ends[previous]);
    &text[start..ends[node.index()]]
}

impl Labels {
    pub fn len(&self) -> usize {
        self.ends.len()
    }

    pub fn get(&self, node: Node) -> &str {
        slice(&self.text, &self.ends, node)
    }

    pub fn find(&self, label: &str) -> Option<Node> {
        self.index.find(self.hasher.hash_one(label), |&node| self.get(node) == label).copied()
    }

    pub fn intern(&mut self, label: &str) -> Node {
        if let Some(node) = self.find(label) {
            return node;
        }
        let node = Node(self.ends.len() as u32);
        self.text.push_str(label);
        self.ends.push(self.text.len());
        let Self { text, ends, index, hasher } = self;
        let rehash = |&other: &Node| hasher.hash_one(slice(text, ends, other));
        index.insert_unique(hasher.hash_one(label), node, rehash);
        node
    }
}
