//! Finds the strength from an earlier campaign.

use super::report::Explainer;
use crate::estimate::invasion::Invader;
use crate::estimate::learning::{Expectation, Learner, Observation, expectation};
use crate::model::error::{Result, require};
use crate::model::graph::Graph;
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::strength::{Belief, Strength, to_two_digits};
use crate::model::trace::Estimate;
use serde::Serialize;

/// The strengths that are searched first.
const USUAL: Strength = Strength { low: 0.01, high: 10.0 };
const CELLS: usize = 400;
/// The best strengths of 43 real villages differ threefold, so the next range is √3 wider each way.
const WIDENING: f64 = 1.732;
/// A 90% range that ends within this share of the search's end is held by that, not by the data.
const NEAR_AN_END: f64 = 0.068;

/// How well word travelled in an earlier campaign.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Fit {
    /// The strength that fits, between the ends of a 90% range.
    pub strength: Estimate,
    /// Whether only `strength.low` rests on the data, since any higher strength fits as well.
    pub is_at_least: bool,
    /// Whether only `strength.high` does, since any lower strength fits as well.
    pub is_at_most: bool,
    /// How many others each person who joins wins over at that strength.
    pub wins_over: f64,
    /// A range for the next campaign. It is wider, since no two campaigns travel equally well.
    pub next_range: Strength,
    /// How many people were seeded.
    pub seeded: u32,
    /// How many others were reached.
    pub reached: u32,
    /// How many of those no chain of ties links to a seed. The fit leaves them out.
    pub unexplained: u32,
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

    let mut explainer = Explainer::new(graph);
    seeds.iter().for_each(|&seed| explainer.note_payment(seed, false));
    let unexplained = explainer.sort_out(&others, &others, false).unexplained.len();
    let round = Observation { seeds, gone: 0, others: others.len() - unexplained };
    let belief = search(graph, &round, seed);
    let (strength, (is_at_most, is_at_least)) = (belief.strength, open_ends(&belief));
    require(!(is_at_most && is_at_least), || {
        "every strength fits alike, since those who were seeded have next to nobody left to tell"
            .into()
    })?;

    let high =
        if is_at_least { strength.low * WIDENING * WIDENING } else { strength.high * WIDENING };
    let [low, high] = [strength.low / WIDENING, high]
        .map(|end| to_two_digits(end.clamp(Strength::ANY.low, Strength::ANY.high)));
    let (as_given, stream) =
        (Belief::even(Strength::known(1.0), 1), Stream::new(seed, Purpose::Learning));
    let notices = [
        (unexplained > 0).then(|| {
            format!(
                "No chain of ties among those reached leads from a seed to {unexplained} of the {}, \
                 so the fit leaves them out. Either ties or names are missing, and the strength is \
                 higher, or they joined for other reasons.",
                others.len()
            )
        }),
        is_at_most.then(|| "So few were reached that this only says how high the strength cannot be.".into()),
        is_at_least.then(|| "So many were reached that this only says how low the strength cannot be.".into()),
    ];
    Ok(Fit {
        strength,
        is_at_least,
        is_at_most,
        wins_over: graph.wins_over(&[strength.value])[0],
        next_range: Strength { low, high },
        seeded: round.seeds.len() as u32,
        reached: others.len() as u32,
        unexplained: unexplained as u32,
        expected_as_given: expectation(
            &as_given,
            &mut Invader::new(graph),
            &round.seeds,
            stream.child(1),
        ),
        notices: notices.into_iter().flatten().collect(),
    })
}

/// The search goes on past an end of the usual strengths, if the best may lie beyond it.
fn search(graph: &Graph, round: &Observation, seed: u64) -> Belief {
    let within = |range| {
        let mut learner = Learner::over(range, CELLS, seed);
        learner.catch_up(graph, &[], std::slice::from_ref(round));
        learner.belief
    };
    let belief = within(USUAL);
    match open_ends(&belief) {
        (true, false) if round.others == 0 => belief,
        (false, false) => belief,
        _ => within(Strength::ANY),
    }
}

/// Whether the belief reaches the low end of its range, and whether it reaches the high end.
fn open_ends(Belief { strength, range, .. }: &Belief) -> (bool, bool) {
    let [low, high] = [strength.low, strength.high].map(|end| range.share_below(end));
    (low < NEAR_AN_END, high > 1.0 - NEAR_AN_END)
}
