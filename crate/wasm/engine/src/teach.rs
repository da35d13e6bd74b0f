//! What the lessons and the game ask. Seeds are paid in order, in the set-up's world.

use seedwise::internal::activity::teaching::{
    self, Backwards, Duel, Earnings, Hint, Histogram, Precision, Review, Turn,
};
use seedwise::internal::estimate::sampling::Sampler;
use seedwise::internal::model::trace::Step;
use seedwise::{Node, Policy, Problem, Result};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum TeachRequest {
    Pay {
        seeds: Vec<Node>,
    },
    Worth {
        seeds: Vec<Node>,
    },
    Hints {
        seeds: Vec<Node>,
    },
    /// Who may be paid after `rounds`, beside those who are `picked` already.
    Turn {
        rounds: Vec<Vec<Node>>,
        picked: Vec<Node>,
    },
    Review {
        seeds: Vec<Node>,
        rivals: Vec<Policy>,
    },
    Reveal {},
    Thresholds {},
    Cascades {
        seeds: Vec<Node>,
        worlds: u32,
    },
    Duel {
        worlds: u32,
    },
    /// Estimates what `seed` adds to `rivals` from `count` RR sets.
    Backwards {
        seed: Node,
        rivals: Vec<Node>,
        count: u32,
    },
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
    Worth(Earnings),
    Hints(Vec<Hint>),
    Turn(Turn),
    Review(Review),
    Reveal(Vec<(Node, Node)>),
    Thresholds(Vec<(Node, f64)>),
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
        Request::Pay { seeds } => teaching::pay(problem, &seeds).map(Answer::Pay),
        Request::Worth { seeds } => {
            teaching::worth(problem, &seeds, sampler).await.map(Answer::Worth)
        }
        Request::Hints { seeds } => {
            teaching::hints(problem, &seeds, sampler).await.map(Answer::Hints)
        }
        Request::Turn { rounds, picked } => {
            teaching::turn(problem, &rounds, &picked).map(Answer::Turn)
        }
        Request::Review { seeds, rivals } => {
            teaching::review(problem, &seeds, &rivals, sampler).await.map(Answer::Review)
        }
        Request::Reveal {} => Ok(Answer::Reveal(teaching::reveal(problem))),
        Request::Thresholds {} => Ok(Answer::Thresholds(teaching::thresholds(problem))),
        Request::Cascades { seeds, worlds } => {
            teaching::cascades(problem, &seeds, worlds).map(Answer::Cascades)
        }
        Request::Duel { worlds } => {
            teaching::duel(problem, worlds, sampler).await.map(Answer::Duel)
        }
        Request::Backwards { seed, rivals, count } => {
            teaching::backwards(problem, seed, &rivals, count).map(Answer::Backwards)
        }
        Request::Precision { people, targets, additive, relative } => {
            teaching::precision(people, &targets, additive, relative).map(Answer::Precision)
        }
    }
}
