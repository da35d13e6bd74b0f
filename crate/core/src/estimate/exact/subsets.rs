//! The distribution of a cascade's outcome on a graph of few nodes, however many arcs it has.
//!
//! A cascade ends on the set A exactly when it fills A using arcs inside A, and every arc out of A
//! is blocked. It fills A unless, kept inside A, it ends on a smaller set. That recurrence visits
//! each pair of nested sets once: 3^n steps. It holds for both models, since people's luck is independent.

use super::{NodeSet, Present, set_of};
use crate::model::diffusion::Model;
use crate::model::graph::Graph;
use crate::model::network::Node;

/// Below this a probability is what rounding leaves of zero.
const NOISE: f64 = 1e-14;

pub(super) fn each_outcome(
    graph: &Graph,
    present: Present,
    seeds: &[Node],
    visit: &mut dyn FnMut(NodeSet, f64),
) {
    let free: Vec<Node> =
        graph.network().nodes().filter(|node| present(*node) && !seeds.contains(node)).collect();
    let blocked_from = |&tail: &Node| -> Vec<f64> {
        let live =
            |head| graph.probability(tail, head).map(|p| graph.as_it_stands(p, head, present));
        free.iter().map(|&head| 1.0 - live(head).unwrap_or(0.0)).collect()
    };
    let from_seeds: Vec<_> = seeds.iter().map(blocked_from).collect();
    let from_free: Vec<_> = free.iter().map(blocked_from).collect();

    // Tries are independent, whereas weights add up.
    let both: fn(f64, f64) -> f64 = match graph.model() {
        Model::Cascade => |one, other| one * other,
        Model::Threshold => {
            |one, other| Some(one + other - 1.0).filter(|&p| p > NOISE).unwrap_or(0.0)
        }
    };

    let everyone = (1usize << free.len()) - 1;
    // For each set, the chance that a cascade kept inside it ends on a smaller one.
    let mut falls_short = vec![0.0; everyone + 1];
    let mut all_escape = vec![1.0; everyone + 1];
    let mut escapes = vec![1.0; free.len()];
    for inside in 0..=everyone {
        let fills: f64 = 1.0 - falls_short[inside];
        if fills < NOISE {
            continue;
        }
        let places = || (0..free.len()).filter(move |place| inside >> place & 1 == 1);
        escapes.fill(1.0);
        for blocked in from_seeds.iter().chain(places().map(|place| &from_free[place])) {
            escapes
                .iter_mut()
                .zip(blocked)
                .for_each(|(escape, &blocked)| *escape = both(*escape, blocked));
        }
        let outside = everyone & !inside;
        let mut extra = 0usize;
        while extra != outside {
            extra = extra.wrapping_sub(outside) & outside;
            let lowest = extra.trailing_zeros() as usize;
            all_escape[extra] = all_escape[extra & (extra - 1)] * escapes[lowest];
            falls_short[inside | extra] += fills * all_escape[extra];
        }
        if all_escape[outside] > 0.0 {
            let activated = seeds.iter().copied().chain(places().map(|place| free[place]));
            visit(activated.map(set_of).sum(), fills * all_escape[outside]);
        }
    }
}
