//! RR sets as textbooks draw them: one at a time, with a coin for each arc.
//!
//! Tests check the tuned walker against this, and benchmarks measure it against this.

use crate::model::graph::InArcs;
use crate::model::random::Stream;
use rand::RngExt;

/// Leaves the RR set of `root` in `members`, cut short at a node for which `stops` holds.
/// `closed` marks the removed nodes, and is left as it was.
pub(crate) fn walk(
    arcs: &InArcs,
    closed: &mut [bool],
    (sample, root): (Stream, u32),
    stops: impl Fn(u32) -> bool,
    members: &mut Vec<u32>,
) {
    members.clear();
    if std::mem::replace(&mut closed[root as usize], true) {
        return;
    }
    members.push(root);
    let mut generator = sample.generator();
    let mut next = 0;
    while let Some(&head) = members.get(next).filter(|&&head| !stops(head)) {
        next += 1;
        let slots = arcs.slots_of(head as usize);
        for (&tail, &probability) in
            arcs.tails[slots.clone()].iter().zip(&arcs.probabilities[slots])
        {
            if generator.random::<f64>() < probability && !closed[tail as usize] {
                closed[tail as usize] = true;
                members.push(tail);
            }
        }
    }
    members.iter().for_each(|&node| closed[node as usize] = false);
}
