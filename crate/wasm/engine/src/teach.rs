//! What the lessons and the game ask. Seeds are paid in order, in the set-up's world.

use seedwise::internal::teaching::{
    self, Backwards, Duel, Hint, Histogram, Precision, Review, Worth,
};
use seedwise::internal::{Sampler, Step};
use seedwise::{Node, Policy, Problem, Result};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum TeachRequest {
    Pay(Vec<Node>),
    Worth(Vec<Node>),
    Hints(Vec<Node>),
    /// The seeds, and the policies to set them against.
    Review(Vec<Node>, Vec<Policy>),
    /// The seeds, and how many worlds.
    Cascades(Vec<Node>, u32),
    /// How many worlds.
    Duel(u32),
    /// Whose spread to estimate, and from how many RR sets.
    Backwards(Node, u32),
    Precision {
        people: u32,
        targets: Vec<(f64, f64)>,
        additive: f64,
        relative: Option<f64>,
    },
}

/// Each under the name of its request.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum TeachAnswer {
    Pay(Vec<Step>),
    Worth(Worth),
    Hints(Vec<Hint>),
    Review(Review),
    Cascades(Histogram),
    Duel(Duel),
    Backwards(Backwards),
    Precision(Precision),
}

pub async fn teach(
    request: TeachRequest,
    problem: &Problem,
    sampler: Sampler<'_>,
) -> Result<TeachAnswer> {
    use {TeachAnswer as Answer, TeachRequest as Request};
    match request {
        Request::Pay(seeds) => teaching::pay(problem, &seeds).map(Answer::Pay),
        Request::Worth(seeds) => teaching::worth(problem, &seeds, sampler).await.map(Answer::Worth),
        Request::Hints(seeds) => teaching::hints(problem, &seeds, sampler).await.map(Answer::Hints),
        Request::Review(seeds, policies) => {
            teaching::review(problem, &seeds, &policies, sampler).await.map(Answer::Review)
        }
        Request::Cascades(seeds, worlds) => {
            teaching::cascades(problem, &seeds, worlds).map(Answer::Cascades)
        }
        Request::Duel(worlds) => teaching::duel(problem, worlds, sampler).await.map(Answer::Duel),
        Request::Backwards(seed, count) => {
            teaching::backwards(problem, seed, count).map(Answer::Backwards)
        }
        Request::Precision { people, targets, additive, relative } => {
            teaching::precision(people, &targets, additive, relative).map(Answer::Precision)
        }
    }
}
