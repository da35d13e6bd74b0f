//! Finds the strength from an earlier campaign.

use super::report::Explainer;
use crate::estimate::invasion::Invader;
use crate::estimate::learning::{Expectation, Observation, Thoroughness, expectation, update};
use crate::model::error::{Result, require};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::strength::{Belief, Strength, to_two_digits};
use crate::model::trace::Estimate;
use serde::Serialize;

const WIDEST: Strength = Strength { low: 0.01, high: 10.0 };
const CELLS: usize = 400;
const FOR_A_FIT: Thoroughness = Thoroughness { people: 4_000_000, fewest: 100, most: 4_000 };
/// The best strengths of 43 real villages differ threefold, so the next range is √3 wider each way.
const WIDENING: f64 = 1.732;
/// A range that reaches this near an end of the widest is held there by the search, not the data.
const NEAR_AN_END: f64 = 1.6;

/// How well word travelled in an earlier campaign.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Fit {
    /// The strength that fits, between the ends of a 90% range.
    pub strength: Estimate,
    /// How many others each person who joins wins over at that strength.
    pub wins_over: f64,
    /// A range for the next campaign. It is wider, since no two campaigns travel equally well.
    pub next_range: Strength,
    /// How many people were seeded.
    pub seeded: u32,
    /// How many others were reached.
    pub reached: u32,
    /// How many others the probabilities would have led one to expect, at a strength of 1.
    pub expected_as_given: Expectation,
    /// Reasons to trust the fit less.
    pub notices: Vec<String>,
}

/// `reached` may or may not list the seeds. Nobody who was on board already counts.
pub fn fit(graph: &Graph, seeded: &[Node], reached: &[Node], seed: u64) -> Result<Fit> {
    graph.model().require_cascade("a fit of the strength")?;
    graph.check_nodes(seeded.iter().chain(reached).copied())?;
    let mut left = Residual::whole(graph.node_count());
    let [seeds, others] = [seeded, reached].map(|nodes| -> Vec<Node> {
        let is_new = |&node: &Node| !graph.worth().is_on_board(node) && left.remove(node);
        nodes.iter().copied().filter(is_new).collect()
    });
    require(!seeds.is_empty(), || "a fit needs at least one person who was seeded".into())?;
    let can_tell = |&seed: &Node| graph.given_arcs(seed).any(|(_, probability)| probability > 0.0);
    require(seeds.iter().any(can_tell), || {
        "no tie leads from anyone who was seeded, so no strength can be found. Do the ties point the \
         right way?"
            .into()
    })?;

    let (mut invader, stream) = (Invader::new(graph), Stream::new(seed, Purpose::Learning));
    let as_given = Belief::even(Strength::known(1.0), 1);
    let expected_as_given = expectation(&as_given, &mut invader, &seeds, stream.child(1));
    let round = Observation { seeds, gone: 0, others: others.len() };
    let mut belief = Belief::even(WIDEST, CELLS);
    update(&mut belief, &mut invader, &round, stream.child(0), FOR_A_FIT);
    let strength = belief.strength;
    let [low, high] = [strength.low / WIDENING, strength.high * WIDENING].map(to_two_digits);
    Ok(Fit {
        strength,
        wins_over: graph.wins_over(&[strength.value])[0],
        next_range: Strength { low, high },
        seeded: round.seeds.len() as u32,
        reached: others.len() as u32,
        expected_as_given,
        notices: notices(graph, &round.seeds, &others, strength),
    })
}

fn notices(graph: &Graph, seeds: &[Node], others: &[Node], strength: Estimate) -> Vec<String> {
    let (mut explainer, mut notices) = (Explainer::new(graph), Vec::new());
    seeds.iter().for_each(|&seed| explainer.note_payment(seed, false));
    let unexplained = explainer.sort_out(others, others, false).unexplained.len();
    if unexplained > 0 {
        notices.push(format!(
            "No chain of ties among those reached leads from a seed to {unexplained} of the {}. They \
             are counted all the same, as if word had reached them.",
            others.len()
        ));
    }
    if strength.low < WIDEST.low * NEAR_AN_END {
        notices.push(
            "So few were reached that this only says how high the strength cannot be.".into(),
        );
    }
    if strength.high > WIDEST.high / NEAR_AN_END {
        notices.push(
            "So many were reached that this only says how low the strength cannot be.".into(),
        );
    }
    notices
}
