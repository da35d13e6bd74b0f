//! Where to find the kept RR sets again: by number, and by the nodes that they pass through.

use crate::model::grouping::group;
use crate::model::network::Node;
use std::sync::Arc;

const END: u32 = u32::MAX;

/// The sets as they were drawn. No world changes them.
#[derive(Default)]
struct Drawn {
    /// Which sample each kept set is.
    numbers: Vec<u64>,
    /// The sets through node v are `through[offsets[v]..offsets[v + 1]]`.
    offsets: Vec<u32>,
    through: Vec<u32>,
}

/// It may list a set under a node that the set no longer holds, or more than once.
#[derive(Clone, Default)]
pub(super) struct Index {
    drawn: Arc<Drawn>,
    /// By node, the latest of `entered`. Empty until a set has come to hold a new member.
    latest: Vec<u32>,
    /// A set that has entered a node since it was drawn, and the entry before it at that node.
    entered: Vec<(u32, u32)>,
}

impl Index {
    /// The members of set i are `members[ends[i]..ends[i + 1]]`.
    pub fn new(node_count: usize, numbers: Vec<u64>, members: &[u32], ends: &[usize]) -> Self {
        let (offsets, through) = group(node_count, || {
            let sets = ends.windows(2).map(|bounds| &members[bounds[0]..bounds[1]]).zip(0..);
            sets.flat_map(|(set, number)| set.iter().map(move |&node| (node, number)))
        });
        Self { drawn: Arc::new(Drawn { numbers, offsets, through }), ..Self::default() }
    }

    pub fn sample_of(&self, set: u32) -> u64 {
        self.drawn.numbers[set as usize]
    }

    pub fn add(&mut self, set: u32, members: &[u32]) {
        self.latest.resize(self.drawn.offsets.len(), END);
        for &node in members {
            let next = self.entered.len() as u32;
            self.entered.push((set, std::mem::replace(&mut self.latest[node as usize], next)));
        }
    }

    pub fn list_sets_through(&self, node: Node, sets: &mut Vec<u32>) {
        let Drawn { offsets, through, .. } = &*self.drawn;
        sets.extend(&through[offsets[node.index()] as usize..offsets[node.index() + 1] as usize]);
        let mut entry = self.latest.get(node.index()).copied().unwrap_or(END);
        while let Some(&(set, earlier)) = self.entered.get(entry as usize) {
            sets.push(set);
            entry = earlier;
        }
    }
}
