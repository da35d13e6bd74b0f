//! RR sets drawn one at a time, with the estimate of one person's spread so far.

use super::check_repeats;
use crate::estimate::sampling::Roots;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::simulate::problem::Problem;
use crate::simulate::reverse_sets::{Mark, ReverseSet, grow};
use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Backwards {
    pub latest: ReverseSet,
    /// The sets that hold the seed.
    pub hits: u32,
    /// (sets drawn, estimate) at ever wider intervals. The last is for all the sets.
    pub estimates: Vec<(u32, f64)>,
}

/// The first `count` of the sets that `spread` counts.
pub fn backwards(problem: &Problem, seed: Node, count: u32) -> Result<Backwards> {
    check_repeats(count)?;
    problem.graph.check_nodes([seed])?;
    let (situation, people) = (problem.situation(), problem.graph.worth().population());
    let roots = Roots::everyone(problem.graph.node_count(), problem.graph.worth());
    let stream = Stream::new(problem.setup.seed, Purpose::Spread);
    let draw = |number: u64| {
        let sample = stream.child(number);
        let root = Node(roots.of(sample));
        let arcs = grow(&situation, sample, root);
        let is_hit = root == seed || arcs.iter().any(|&(tail, _)| tail == seed);
        ReverseSet { number, root, arcs, mark: if is_hit { Mark::Hit } else { Mark::Miss } }
    };
    let (mut hits, mut estimates, mut next_noted) = (0, Vec::new(), 1);
    for drawn in 1..=count {
        hits += u32::from(draw((drawn - 1).into()).mark == Mark::Hit);
        if drawn == next_noted || drawn == count {
            estimates.push((drawn, people * f64::from(hits) / f64::from(drawn)));
            next_noted = drawn + 1 + drawn / 25;
        }
    }
    Ok(Backwards { latest: draw((count - 1).into()), hits, estimates })
}
