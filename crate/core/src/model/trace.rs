//! What a run reports, step by step.
//!
//! An adaptive policy gives, for each target, either `Skip` or `Examine`, any number of `Look`s
//! and `Decide`. A selection goes on with `Seed`, its `Wave`s and `Remove`. A fixed-set policy
//! makes all its decisions first, and then seeds its choices one after another. The planner
//! gives a `Plan` before each batch of seeds, and examines nobody.
//!
//! Every amount is in the money of the costs. Where a person is worth 1, that is people.

pub use crate::model::estimate::Estimate;
use crate::model::network::Node;
use crate::model::strength::Belief;
use serde::{Deserialize, Serialize};

/// One event, with the running totals after it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Step {
    pub event: Event,
    /// People reached, seeds included.
    pub reached: u32,
    pub cost: f64,
    pub profit: f64,
    /// The RR sets and simulated cascades that the policy has drawn so far.
    #[serde(default)]
    pub samples: u64,
}

/// One thing that happens in a run.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "TraceEvent"))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The target was reached for free before its turn.
    Skip {
        node: Node,
    },
    Examine {
        node: Node,
        cost: f64,
    },
    #[serde(rename = "round")]
    Look(Look),
    Decide {
        node: Node,
        select: bool,
        rule: Rule,
    },
    /// The best set that the planner can find on the residual graph. It pays those of `now`, and
    /// stops when there are none. `later` lists at most its first 500.
    Plan {
        now: Vec<Planned>,
        later: Vec<Planned>,
        /// What the planner now believes about the strength. None where that is known.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "ts", ts(optional))]
        belief: Option<Belief>,
    },
    /// The target is paid. Only a batch can hold someone who is `already_active`.
    Seed {
        node: Node,
        cost: f64,
        already_active: bool,
    },
    /// Those activated last try their inactive neighbours. Attempts are (tail, head), and each
    /// head of `succeeded` is newly active. `failed` holds the first few hundred of `failures`.
    Wave {
        succeeded: Vec<(Node, Node)>,
        failed: Vec<(Node, Node)>,
        failures: u32,
        /// Under the threshold model, how far this wave has filled those whom it touched: all who
        /// joined, and the first thousand who resisted.
        #[serde(default, skip_serializing_if = "Vec::is_empty")]
        #[cfg_attr(feature = "ts", ts(as = "Option<Vec<Fill>>", optional))]
        fills: Vec<Fill>,
    },
    /// The last seed and all whom it activated, `removed` in all, leave the graph.
    Remove {
        removed: u32,
        remaining: u32,
    },
    /// Always the last event.
    Finish,
}

/// One person under the threshold model.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Fill {
    pub node: Node,
    /// The weight of their friends who have joined, those on board included, from 0 to 1.
    pub weight: f64,
    /// Their threshold. It is hidden until they have passed it, and joined.
    pub line: Option<f64>,
}

/// A target in a plan.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct Planned {
    /// Who.
    pub node: Node,
    /// Their fee.
    pub cost: f64,
    /// What it brings beyond those before it in the plan, so that these add up to the plan's
    /// spread. It is not net of cost, and comes from samples that had no say in the plan.
    pub adds: Estimate,
    /// The same as a number of people, whatever each is worth.
    #[serde(default)]
    pub people: f64,
}

/// One look at the examined target, which the paper and the JSON call a round of sampling. Front and rear are what it brings, not net of cost:
/// double greedy selects when their mean is at least the cost.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Look {
    /// From 1.
    pub number: u32,
    /// The paper's θ: the samples behind each estimate. 0 where the values are exact.
    pub samples: u64,
    /// The round's ε, in HATP and HNTP.
    pub relative_error: Option<f64>,
    /// The round's n·ζ, in AddATP, HATP and HNTP.
    pub additive_error: Option<f64>,
    /// The relative error below which the policy will not go.
    #[serde(default)]
    pub relative_floor: Option<f64>,
    /// The same for the additive error. Sampling stops once each error is at its floor.
    #[serde(default)]
    pub additive_floor: Option<f64>,
    /// Whom the target adds to the seeds so far.
    pub front: Estimate,
    /// Whom it adds if every other open target is seeded too. Simple greedy has none.
    pub rear: Option<Estimate>,
    /// The mean of front and rear, which decides. In a policy that samples in rounds, its interval
    /// is the one that the policy tests: the call is clear once the cost lies outside it.
    #[serde(default)]
    pub midpoint: Option<Estimate>,
    /// In a policy that samples in rounds: how near the cost a midpoint must be for a wrong
    /// decision to be tolerated.
    #[serde(default)]
    pub tolerance: Option<f64>,
}

/// What ended the examination of a target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Rule {
    /// ADG compared exact values.
    Exact,
    /// ADG or NDG compared estimates from a sample of fixed size.
    Estimated,
    /// C1: the mean of front and rear is surely at or above the cost.
    MeanAbove,
    /// C1: the mean of front and rear is surely below the cost.
    MeanBelow,
    /// C1: even the rear surely covers the cost.
    RearAbove,
    /// C1: even the front surely falls short of the cost.
    FrontBelow,
    /// C2: too close to call, but a wrong call loses no more than the tolerance.
    Tolerance,
    /// NSG: no other target adds more profit.
    BestGain,
    /// NSG: no target that is left adds any profit.
    NoGain,
    /// ARS tossed a coin.
    Coin,
    /// Seeding everyone needs no reason.
    Always,
    /// Degree or PageRank: no target that is left ranks higher.
    Ranked,
    /// Random drew the target.
    Drawn,
    /// A seed set names the target.
    Listed,
    /// What is left of the budget does not cover the cost, or no more people may be paid.
    Unaffordable,
}
