//! The small experiments behind the lessons, and the game of choosing seeds by hand.

mod backwards;
mod game;
mod histogram;
mod precision;
mod review;
mod turn;
mod worth;

pub use backwards::{Backwards, backwards};
pub use game::{Hint, hints, pay, reveal, thresholds};
pub use histogram::{Duel, Histogram, cascades, duel};
pub use precision::{Precision, precision};
pub use review::{Review, review};
pub use turn::{Turn, turn};
pub use worth::{Earnings, worth};

use crate::model::error::{Result, require};
use crate::model::network::Node;
use crate::model::setup::Target;
use crate::simulate::problem::Problem;

/// The lessons' experiments cannot be cancelled, so they stay short.
const MOST_REPEATS: u32 = 100_000;

fn check_repeats(count: u32) -> Result<()> {
    require((1..=MOST_REPEATS).contains(&count), || {
        format!("the number of repeats must be between 1 and {MOST_REPEATS}")
    })
}

/// Each of `seeds` with its cost. Whoever is not a target is free.
fn priced(problem: &Problem, seeds: &[Node]) -> Result<Vec<Target>> {
    problem.graph.check_nodes(seeds.iter().copied())?;
    let mut targets = Vec::new();
    for (place, &node) in seeds.iter().enumerate() {
        require(!seeds[..place].contains(&node), || "a seed is listed twice".into())?;
        let listed = problem.targets.iter().find(|target| target.node == node);
        targets.push(listed.copied().unwrap_or(Target { node, cost: 0.0 }));
    }
    Ok(targets)
}
