//! RR sets as textbooks draw them: one at a time, with a coin for each arc, or under the threshold
//! model one pick for each node.
//!
//! Tests check the tuned walker against this, and benchmarks measure it against this.

use crate::model::graph::Graph;
use crate::model::random::Stream;
use rand::RngExt;

/// Leaves the RR set of `root` in `members`, cut short at a node for which `stops` holds.
/// `closed` marks the removed nodes, and is left as it was.
pub(crate) fn walk(
    graph: &Graph,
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
    let (arcs, mut next) = (graph.incoming(), 0);
    while let Some(&head) = members.get(next).filter(|&&head| !stops(head)) {
        next += 1;
        let slots = arcs.slots_of(head as usize);
        if !graph.model().is_cascade() {
            let is_gone = |tail: u32| closed[tail as usize] && !members.contains(&tail);
            let weights = slots.map(|slot| (arcs.tails[slot], arcs.probabilities[slot]));
            let resisted: f64 = weights.clone().filter(|arc| is_gone(arc.0)).map(|arc| arc.1).sum();
            let mut point = generator.random::<f64>() * (1.0 - resisted);
            let heeded = weights.filter(|arc| !is_gone(arc.0)).find(|&(_, weight)| {
                point -= weight;
                point < 0.0
            });
            if let Some((tail, _)) = heeded.filter(|&(tail, _)| !closed[tail as usize]) {
                closed[tail as usize] = true;
                members.push(tail);
            }
            continue;
        }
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
