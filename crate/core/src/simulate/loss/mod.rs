//! Why a target adds less than it once would have, or more: whom it has lost and to whom, and whose
//! near miss it gains by.

mod cause;

pub use cause::{Cause, CauseKind};

use crate::estimate::exact::has_oracle;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::ranking::ranked;
use crate::simulate::audience::{Flood, MOST_LISTENERS, Seeding, audience};
use crate::simulate::problem::Problem;
use serde::Serialize;

/// A simulated front that is higher by a smaller share may be so by chance.
const LEAST_SIMULATED_RISE: f64 = 0.02;

/// The part of a target's audience that others have taken, or are likely to take. Each list
/// has its largest amounts first, and stops after a few thousand.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Loss {
    /// What the target would have added before anyone was paid or chosen.
    pub at_first: f64,
    /// Each person's chance that the target would have won them then, and no longer does.
    pub lost: Vec<(Node, f64)>,
    /// What is lost to each person who is gone (their own worth), and what is shared with each
    /// target who is chosen or still open. Someone whom several targets reach counts for the nearest.
    #[serde(skip)]
    pub takers: Vec<(Node, f64)>,
    /// The near misses, if its front has risen, and else who took most of the loss.
    pub cause: Option<Cause>,
    /// Under the threshold model, the worth that the target has gained through each person who resisted
    /// an earlier cascade, and so is now nearer to joining.
    pub near_misses: Vec<(Node, f64)>,
}

/// Simulates each world twice: as it was at the start of the run, and as `seeding` has it now.
pub fn loss(problem: &Problem, seeding: &Seeding) -> Result<Loss> {
    let graph = &*problem.graph;
    let start = Seeding { seeds: seeding.seeds.clone(), ..Seeding::default() };
    let residual = seeding.residual(graph)?;
    let whole = start.residual(graph)?;
    let mut then = Flood::on(graph, &whole, problem.setup.seed);
    let mut now = Flood::on(graph, &residual, problem.setup.seed);
    let (mut lost, mut taken) = (vec![0.0; graph.node_count()], vec![0.0; graph.node_count()]);
    let (mut gained, mut gained_through) = (lost.clone(), vec![None; graph.node_count()]);
    while let (Some(world), Some(_)) = (then.next_world(), now.next_world()) {
        let reached = then.spread(world, &seeding.seeds);
        let chosen = now.spread(world, &seeding.chosen);
        let kept = now.spread(world, &seeding.seeds);
        // Each comes after the one whom they heed.
        for &node in &kept {
            let is_new = then.source_of(node).is_none();
            let heeded = is_new.then(|| now.heeded_by(node, world)).flatten();
            let through = heeded.map(|tail| gained_through[tail.index()].unwrap_or(node));
            gained_through[node.index()] = through;
            if let Some(through) = through {
                gained[through.index()] += graph.worth().of(&[node]);
            }
        }
        then.reopen(&reached);
        now.reopen(&kept);
        let shared = now.spread(world, &seeding.rivals);
        for node in reached {
            lost[node.index()] += 1.0;
            let taker = if residual.contains(node) { now.source_of(node) } else { Some(node) };
            if let Some(taker) = taker {
                taken[taker.index()] += graph.worth().of(&[node]);
            }
        }
        kept.iter().for_each(|node| lost[node.index()] -= 1.0);
        now.reopen(&chosen);
        now.reopen(&shared);
    }
    let worlds = f64::from(then.worlds.min(now.worlds));
    let means = |sums: Vec<f64>| {
        let largest = ranked(sums.iter().copied().zip(0..).filter(|&(sum, _)| sum > 0.0).collect());
        let mean = |at: usize| (Node(at as u32), sums[at] / worlds);
        largest.into_iter().take(MOST_LISTENERS).map(mean).collect()
    };
    let (lost, takers, near_misses): (_, Vec<_>, Vec<_>) =
        (means(lost), means(taken), means(gained));
    let at_first = audience(problem, &start)?.front;
    let doubt = if has_oracle(graph) { 1e-9 } else { LEAST_SIMULATED_RISE };
    let cause = match Cause::of(CauseKind::NearMiss, &near_misses) {
        Some(rise) if audience(problem, seeding)?.front > at_first * (1.0 + doubt) => Some(rise),
        _ => Cause::of_loss(&takers, seeding, at_first),
    };
    Ok(Loss { at_first, lost, takers, cause, near_misses })
}
