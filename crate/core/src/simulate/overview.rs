//! What to tell the user about a problem before any policy runs, and what to set a run against.

use crate::estimate::exact;
use crate::estimate::sampling::Sampler;
use crate::estimate::spread::{Method, spread};
use crate::model::error::Result;
use crate::model::graph::{Graph, Inflow};
use crate::model::setup::{Policy, Setup, Target};
use crate::policy::fixed_samples;
use crate::simulate::contestants::first_policies;
use crate::simulate::problem::{Problem, check_analysable};
use crate::simulate::run::{Outcome, choose_fixed, score};
use serde::Serialize;

/// RR sets expected to hold a target when the premise is checked: an error of about 1%.
const HITS_FOR_PREMISE: f64 = 10_000.0;
const PILOT_FOR_PREMISE: f64 = 1_000.0;
const MOST_SAMPLES_FOR_PREMISE: f64 = 2e6;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Overview {
    pub targets: Vec<Target>,
    /// The set-up's policy, or the default for a graph of this size.
    pub policy: Policy,
    pub total_cost: f64,
    /// What all who can still be won are worth together.
    pub total_worth: f64,
    /// The paper's ρ(T): exact where the oracle is, else an estimate, which is rough where it is
    /// clearly positive.
    pub profit_of_all_targets: f64,
    /// False where ρ(T) is clearly negative, so that double greedy's bound says nothing.
    pub premise_holds: bool,
    /// Whether ADG's values are exact, not simulated.
    pub has_oracle: bool,
    /// Why exact analysis is refused. None where it is possible.
    pub exact_refusal: Option<String>,
    /// The sample size of NSG and NDG.
    pub fixed_samples: u64,
    /// What the page compares where nobody has chosen.
    pub usual_policies: Vec<Policy>,
    /// Whether nobody has a fee and everyone is worth 1, so that profit is the people reached.
    pub counts_people: bool,
    /// How many others each person who joins wins over, at the two ends of the range of strength.
    pub wins_over: Vec<f64>,
    /// What the threshold model has changed or left aside.
    pub model_notices: Vec<String>,
    /// None under the cascade.
    pub weighing: Option<Weighing>,
}

/// What a drawing of the threshold model needs before anyone is paid. Both are by node.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Weighing {
    /// An arc's weight is its given probability, divided by the divisor of its head.
    pub divisors: Vec<f64>,
    /// The weight of each person's friends who are on board.
    pub first_fills: Vec<f64>,
}

fn weighing(graph: &Graph) -> Option<Weighing> {
    let of_person = |inflow: &Inflow| {
        let whole = inflow.whole(graph.assumed_strength());
        (whole, inflow.on_board / whole)
    };
    let (divisors, first_fills) = graph.inflows()?.iter().map(of_person).unzip();
    Some(Weighing { divisors, first_fills })
}

pub async fn overview(problem: &Problem, sampler: Sampler<'_>) -> Result<Overview> {
    let (graph, targets) = (&*problem.graph, &problem.targets);
    let (nodes, worth) = (Target::nodes(targets), graph.worth());
    let total_cost = Target::total_cost(targets);
    let cost_in_people = total_cost / worth.unit();
    let has_oracle = exact::has_oracle(graph);
    let (reach, margin) = if has_oracle {
        (exact::spread(graph, &|_| true, &nodes), 1e-9)
    } else {
        // No policy is told of a threshold for all.
        let told = &Setup { seed: problem.setup.seed, ..Setup::default() };
        let estimate = async |samples: f64| {
            spread(told, &nodes, samples as u64, Method::Reverse, sampler).await
        };
        // Where cascades are large, so are the RR sets, and the first few settle it.
        let mut seen = estimate(PILOT_FOR_PREMISE).await?;
        if seen.mean - 5.0 * seen.std_error <= cost_in_people {
            let samples = HITS_FOR_PREMISE * worth.population() / cost_in_people.max(1.0);
            seen = estimate(samples.clamp(HITS_FOR_PREMISE, MOST_SAMPLES_FOR_PREMISE)).await?;
        }
        (seen.mean.max(worth.of(&nodes) / worth.unit()), 3.0 * seen.std_error)
    };
    Ok(Overview {
        targets: targets.clone(),
        policy: problem.policy(),
        total_cost,
        total_worth: worth.population() * worth.unit(),
        profit_of_all_targets: reach * worth.unit() - total_cost,
        premise_holds: reach + margin >= cost_in_people,
        has_oracle,
        exact_refusal: check_analysable(problem).err().map(|error| error.to_string()),
        fixed_samples: fixed_samples(&problem.situation()),
        usual_policies: first_policies(problem),
        counts_people: problem.counts_people(),
        model_notices: problem.model_notices(),
        wins_over: graph.wins_over(&[graph.strength().low, graph.strength().high]),
        weighing: weighing(graph),
    })
}

/// The fixed set to set an adaptive run against.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct FixedSet {
    pub seeds: Vec<Target>,
    /// True for the best fixed set on average. False for NDG's, where that is too hard to find.
    pub is_best: bool,
}

pub async fn fixed_set(problem: &Problem, sampler: Sampler<'_>) -> Result<FixedSet> {
    let is_best = exact::check_size(&problem.graph, problem.targets.len()).is_ok();
    let seeds = if is_best {
        exact::best_fixed_set(&problem.graph, &problem.targets, problem.allowance()).0
    } else {
        choose_fixed(problem, Policy::Ndg, sampler).await?
    };
    Ok(FixedSet { seeds, is_best })
}

impl FixedSet {
    /// How it does in the set-up's world.
    pub fn score(&self, problem: &Problem) -> Outcome {
        score(problem, &self.seeds, &problem.world(problem.setup.world), &mut |_| ())
    }
}
