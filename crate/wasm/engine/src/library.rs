//! What only the npm library asks: results in their public shapes, and the worlds in which a user's
//! own function plays.

use crate::host::BrowserHost;
use crate::protocol::to_json;
use seedwise::internal::activity::campaign::{Advice, Ledger, advise};
use seedwise::internal::activity::experiment::{Field, Score, compare_field};
use seedwise::internal::activity::plan::{USUAL_WORLDS, plan};
use seedwise::internal::estimate::sampling::Sampler;
use seedwise::internal::files::write::report::RunReport;
use seedwise::internal::simulate::contestants::run_notices;
use seedwise::internal::simulate::run::run;
use seedwise::internal::simulate::trial::{expected_reach, outcome_of};
use seedwise::{ContestantId, Error, Node, Problem, Result, State, Target};
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum LibraryRequest {
    Run {},
    Compare {
        policies: Vec<ContestantId>,
        worlds: u32,
        /// For each function among `policies`, in their order, its score in each world.
        played: Vec<Vec<Score>>,
    },
    Plan {
        worlds: Option<u32>,
    },
    Advice {
        ledger: Ledger,
    },
    /// The probability of each arc before anyone is paid.
    Arcs {},
    /// Where things stand after these `rounds`, in the set-up's world as a comparison has it.
    Trial {
        rounds: Vec<Vec<Node>>,
    },
    /// What `nodes` would bring after these `rounds`.
    Reach {
        rounds: Vec<Vec<Node>>,
        nodes: Vec<Node>,
    },
}

/// Each under the name of its request. A report is JSON, of its type in `results.ts`.
#[derive(Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum LibraryAnswer {
    Run(String),
    Compare(String),
    Plan(String),
    Advice {
        advice: Box<Advice>,
        report: String,
    },
    Arcs(Vec<f64>),
    Trial {
        active: Vec<Node>,
        open: Vec<Target>,
        /// The number and the probability of each arc that is left, if that has changed.
        changed: Vec<(u32, f64)>,
        budget_left: Option<f64>,
        payments_left: Option<u32>,
        rounds_left: Option<u32>,
        score: Score,
    },
    Reach(f64),
}

pub async fn answer_library(
    request: LibraryRequest,
    problem: &Problem,
    sampler: Sampler<'_>,
    host: &BrowserHost,
) -> Result<LibraryAnswer> {
    let (world, arcs) = (problem.setup().world, || problem.network().arcs());
    let after = |rounds: &[Vec<Node>]| {
        let mut trial = problem.trial(world);
        rounds.iter().try_for_each(|round| trial.pay_together(round).map(drop)).map(|()| trial)
    };
    let probability = |state: &State, (tail, head)| state.probability(tail, head);
    Ok(match request {
        LibraryRequest::Run {} => {
            let (policy, targets) = (&problem.contestant(), problem.targets());
            let outcome = &run(problem, policy, world, sampler, &mut |_| ()).await?;
            let notices = &[problem.model_notices(), run_notices(problem, outcome)].concat();
            let report = RunReport { policy, world, targets, outcome, notices };
            LibraryAnswer::Run(to_json(&problem.named(report)))
        }
        LibraryRequest::Compare { policies, worlds, played } => {
            let mut played = played.into_iter().filter(|scores| scores.len() == worlds as usize);
            let missing = || Error::Invalid("a function has not played every world".into());
            let functions = &mut |_: &str, _: &Problem| played.next().ok_or_else(missing);
            let field = &mut Field { contestants: &policies, worlds, functions: Some(functions) };
            let mut comparison = compare_field(problem, field, sampler, host, &mut |_| ()).await?;
            comparison.notices.extend(problem.model_notices());
            LibraryAnswer::Compare(to_json(&comparison.report(problem)))
        }
        LibraryRequest::Plan { worlds } => {
            let worlds = worlds.unwrap_or(USUAL_WORLDS);
            let plan = plan(problem, worlds, sampler, host, &mut |_| ()).await?;
            LibraryAnswer::Plan(to_json(&plan.report(problem)))
        }
        LibraryRequest::Advice { ledger } => {
            let advice = Box::new(advise(problem, &ledger, sampler).await?);
            let report = to_json(&advice.report(problem));
            LibraryAnswer::Advice { advice, report }
        }
        LibraryRequest::Arcs {} => {
            let start = after(&[])?;
            let of_arc = |arc| probability(start.state(), arc).unwrap_or(0.0);
            LibraryAnswer::Arcs(arcs().map(of_arc).collect())
        }
        LibraryRequest::Trial { rounds } => {
            let (start, trial) = (after(&[])?, after(&rounds)?);
            let state = trial.state();
            let change = |(arc, number)| {
                let now = probability(state, arc)?;
                (Some(now) != probability(start.state(), arc)).then_some((number, now))
            };
            LibraryAnswer::Trial {
                active: state.active().to_vec(),
                open: state.open_targets(),
                changed: arcs().zip(0..).filter_map(change).collect(),
                budget_left: state.budget_left(),
                payments_left: state.payments_left(),
                rounds_left: state.rounds_left(),
                score: outcome_of(&trial).into(),
            }
        }
        LibraryRequest::Reach { rounds, nodes } => {
            LibraryAnswer::Reach(expected_reach(after(&rounds)?.state(), &nodes, sampler).await?)
        }
    })
}
