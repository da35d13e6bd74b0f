//! Every choice, apart from the network, that fixes a run.

use crate::model::diffusion::Model;
use crate::model::error::{Result, require};
use crate::model::network::Node;
use crate::model::seed_set::SeedSet;
use crate::model::strength::Strength;
use serde::{Deserialize, Serialize};

/// A network and a set-up determine every result, on any machine and with any number of threads.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Setup {
    /// Where the arcs' probabilities come from.
    pub probability: Probability,
    /// Who can be paid, and how much.
    pub targets: Targets,
    /// Whether [`Targets::Top`] leaves out those who can reach nobody, unless all are such.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "ts", ts(as = "Option<bool>", optional))]
    pub spreaders_only: bool,
    /// If absent: the planner under any limit, an unknown strength or [`Targets::Everyone`], and
    /// else HATP up to 300 nodes and the pooled policy above.
    pub policy: Option<Policy>,
    /// The user's own sets. One that does not suit the targets or limits is refused only if it plays.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<SeedSet>>", optional))]
    pub seed_sets: Vec<SeedSet>,
    /// The name of the one of `seed_sets` that plays the run, in place of `policy`.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub seed_set: Option<String>,
    /// How exactly the policies estimate.
    pub accuracy: Accuracy,
    /// All randomness derives from it.
    pub seed: u64,
    /// Which of the seed's worlds a run faces, from 0.
    pub world: u32,
    /// Arcs whose luck is fixed by hand in that world. Comparisons and the threshold model ignore them.
    pub forced: Vec<ForcedArc>,
    /// What a person is worth. Listed costs and all results are then in that money. If absent, 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub value: Option<f64>,
    /// Those who are worth something other than `value`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<PersonWorth>>", optional))]
    pub worth: Vec<PersonWorth>,
    /// Those already on board, who cost nothing, earn nothing and have had their say.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "ts", ts(as = "Option<Vec<Node>>", optional))]
    pub active: Vec<Node>,
    /// The most that may be paid in all.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub budget: Option<f64>,
    /// The most batches of payments. A policy sees a batch's cascade only when all of it is paid.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub rounds: Option<u32>,
    /// The most people who may be paid.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub at_most: Option<u32>,
    /// One fee for every target, in place of the costs that `targets` gives them.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub fee: Option<f64>,
    /// How well word travels, as a factor on every probability or a range for it. If absent, 1. The
    /// planner learns an unknown strength. Other policies trust 1, moved into the range.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub strength: Option<Strength>,
    /// The strength of every world, whatever `strength` says. No policy is told.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub true_strength: Option<f64>,
    /// How word passes from one person to the next.
    #[serde(skip_serializing_if = "Model::is_cascade")]
    #[cfg_attr(feature = "ts", ts(as = "Option<Model>", optional))]
    pub model: Model,
    /// Under [`Model::Threshold`]: in every world, everyone joins once this share of the weight into
    /// them has joined. No policy is told.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub true_threshold: Option<f64>,
}

impl Setup {
    pub(crate) fn strength_range(&self) -> Strength {
        self.strength.unwrap_or(Strength::known(1.0))
    }

    pub(crate) fn check_model(&self) -> Result<()> {
        if !self.strength_range().is_known() {
            self.model.require_cascade("a range of strength")?;
        }
        let Some(share) = self.true_threshold else { return Ok(()) };
        require(!self.model.is_cascade(), || {
            "one threshold for all needs the threshold model, and the cascade is chosen".into()
        })?;
        require(0.0 < share && share <= 1.0, || {
            format!("the threshold for all is {share:?}, but must be above 0 and at most 1")
        })
    }

    /// Whether it has something that the paper's policies were not made for.
    pub(crate) fn calls_for_planner(&self) -> bool {
        let is_limited = self.budget.is_some() || self.rounds.is_some() || self.at_most.is_some();
        is_limited
            || !self.strength_range().is_known()
            || matches!(self.targets, Targets::Everyone {})
    }
}

/// What reaching one person earns.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct PersonWorth {
    /// Who.
    pub node: Node,
    /// In the money of the costs.
    pub worth: f64,
}

/// Where the arcs' probabilities come from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Probability {
    /// The network's own if it has them, else 1/in-degree.
    #[default]
    Auto,
    /// Weighted cascade: 1/in-degree of the arc's head.
    Wc,
    /// The network's own.
    Column,
    /// 0.1, 0.01 or 0.001, drawn for each arc.
    Trivalency,
    /// The same on every arc.
    Constant(f64),
    /// The arc's weight over the total weight into its head.
    Share,
    /// An arc of weight w is w tries, each with this probability p: 1 − (1 − p)^w.
    Tries(f64),
}

impl Probability {
    pub(crate) fn check(self) -> Result<()> {
        let (Self::Constant(p) | Self::Tries(p)) = self else { return Ok(()) };
        require((0.0..=1.0).contains(&p), || format!("the probability {p} is not between 0 and 1"))
    }
}

/// Someone who can be paid to start a cascade.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Target {
    /// Who.
    pub node: Node,
    /// The price: in money if the set-up says what people are worth, and else in people reached.
    pub cost: f64,
}

impl Target {
    pub(crate) fn total_cost(targets: &[Self]) -> f64 {
        targets.iter().fold(0.0, |total, target| total + target.cost)
    }

    pub(crate) fn nodes(targets: &[Self]) -> Vec<Node> {
        targets.iter().map(|target| target.node).collect()
    }
}

/// How targets and their costs are chosen.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Targets {
    /// These, examined in this order.
    Table(Vec<Target>),
    /// The most influential nodes by IMM, with costs that sum to a lower bound on their spread.
    Top {
        /// How many. A smaller graph gives all its nodes.
        k: u32,
        /// How the total cost is shared out.
        cost: CostRule,
    },
    /// Every node has a cost, and a fixed-set policy picks the targets among them.
    Lambda {
        /// The mean cost of a node, in people.
        lambda: f64,
        /// How the total cost is shared out.
        cost: CostRule,
        /// Who picks.
        pick: Picker,
    },
    /// Every node, in order, for nothing unless [`Setup::fee`] is given.
    Everyone {},
}

impl Default for Targets {
    fn default() -> Self {
        Self::Top { k: 10, cost: CostRule::Degree }
    }
}

/// How a total cost is shared out.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CostRule {
    /// In proportion to out-degree.
    Degree,
    /// Equally.
    Uniform,
    /// In proportion to uniform random numbers.
    Random,
}

/// The fixed-set policy that picks targets among all nodes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Picker {
    /// Simple greedy.
    Nsg,
    /// Double greedy.
    Ndg,
}

/// A way to choose seeds among the targets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Policy {
    /// Adaptive double greedy: exact on tiny graphs, by forward simulation on others.
    Adg,
    /// Adaptive, sampling to an additive error.
    AddAtp,
    /// Adaptive, sampling to a hybrid of relative and additive error.
    Hatp,
    /// This project's variant of HATP, which reuses one pool of samples.
    Pooled,
    /// HATP without looking: a fixed set.
    Hntp,
    /// Simple greedy: a fixed set. It also goes by the name "greedy".
    #[serde(alias = "greedy")]
    Nsg,
    /// Double greedy: a fixed set.
    Ndg,
    /// Adaptive, by the toss of a coin.
    Ars,
    /// Every target: a fixed set.
    All,
    /// This project's policy for real fees, budgets and rounds: plan, pay, look, plan again.
    Planner,
    /// The planner's first plan: a fixed set.
    FirstPlan,
    /// The most connected targets, by the arcs that leave them: a fixed set.
    Degree,
    /// The targets with the highest PageRank on the reversed arcs: a fixed set.
    PageRank,
    /// As many targets as the limits allow, drawn evenly and anew in each world.
    Random,
}

/// How exactly the policies estimate.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(default, deny_unknown_fields)]
#[non_exhaustive]
pub struct Accuracy {
    /// The relative error at which sampling stops: the paper's ε.
    pub epsilon: f64,
    /// The additive error, in people, at which sampling stops.
    pub floor: f64,
    /// Lets AddATP raise its floor as profit builds up.
    pub dynamic_floor: bool,
    /// The sample size of NSG, NDG, the planner and simulated ADG, in place of their defaults.
    pub samples: Option<u64>,
}

impl Default for Accuracy {
    fn default() -> Self {
        Self { epsilon: 0.05, floor: 1.0, dynamic_floor: false, samples: None }
    }
}

/// An arc whose luck is fixed by hand. Policies are not told.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct ForcedArc {
    /// Where it starts.
    pub tail: Node,
    /// Where it ends.
    pub head: Node,
    /// Whether an attempt along it succeeds.
    pub live: bool,
}
