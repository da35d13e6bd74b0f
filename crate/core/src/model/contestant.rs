//! Those who compete beside the built-in policies, and the one kind of name that all go by.

use super::error::{Error, Result, require};
use super::network::{Network, Node, isolated};
use super::setup::Policy;
use serde::de::IntoDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// In stored work and the page's messages, it tells a seed set called "degree" from the policy.
const OWN_MARK: &str = "set:";

/// Seeds of the user's own choice, under a name.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct SeedSet {
    /// What results call it.
    pub name: String,
    /// In the order in which they are paid.
    pub seeds: Vec<Node>,
    /// In the record of a run, how many of `seeds` each round paid. A round passes over those whom
    /// an earlier one has reached. If absent, all are paid in one round.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub rounds: Option<Vec<u32>>,
}

impl SeedSet {
    /// A fixed set, which is paid in one round.
    pub fn new(name: impl Into<String>, seeds: Vec<Node>) -> Self {
        Self { name: name.into(), seeds, rounds: None }
    }

    pub(crate) fn recorded(name: &str, rounds: &[Vec<Node>]) -> Self {
        let sizes = rounds.iter().map(|round| round.len() as u32).collect();
        Self { name: name.into(), seeds: rounds.concat(), rounds: Some(sizes) }
    }

    /// Keeps the first `count` seeds.
    pub(crate) fn truncate(&mut self, count: usize) {
        self.seeds.truncate(count);
        if let Some(rounds) = &mut self.rounds {
            let mut left = self.seeds.len() as u32;
            rounds.retain_mut(|size| {
                *size = left.min(*size);
                left -= *size;
                *size > 0
            });
        }
    }

    pub(crate) fn refusal(&self, cause: &str) -> Error {
        Error::Invalid(format!("the seed set \"{}\" {cause}", isolated(&self.name)))
    }

    /// All that must hold whatever the targets and the limits are.
    pub(crate) fn check(&self, network: &Network) -> Result<()> {
        require(!self.name.trim().is_empty(), || "a seed set needs a name".into())?;
        let mut is_listed = vec![false; network.node_count()];
        for &node in &self.seeds {
            let Some(is_listed) = is_listed.get_mut(node.index()) else {
                return Err(self.refusal("names someone who is not in the graph"));
            };
            if std::mem::replace(is_listed, true) {
                let name = isolated(network.label(node));
                return Err(self.refusal(&format!("names \"{name}\" twice")));
            }
        }
        let adds_up = |rounds: &Vec<u32>| {
            let total: u64 = rounds.iter().map(|&size| u64::from(size)).sum();
            !rounds.contains(&0) && total == self.seeds.len() as u64
        };
        match self.rounds.as_ref().is_none_or(adds_up) {
            true => Ok(()),
            false => Err(self.refusal("has rounds that do not add up to its seeds")),
        }
    }
}

/// Says which contestant is meant.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[cfg_attr(feature = "ts", ts(rename = "Contestant", type = "Policy | `set:${string}`"))]
#[non_exhaustive]
pub enum ContestantId {
    /// A built-in policy.
    Policy(Policy),
    /// The seed set or the function with this name.
    Own(String),
}

impl ContestantId {
    /// None for a seed set or a function.
    pub fn policy(&self) -> Option<Policy> {
        match *self {
            Self::Policy(policy) => Some(policy),
            Self::Own(_) => None,
        }
    }

    /// A policy's name in flags, or the name that the user gave.
    pub fn name(&self) -> &str {
        match self {
            Self::Policy(policy) => policy.name(),
            Self::Own(name) => name,
        }
    }
}

impl From<Policy> for ContestantId {
    fn from(policy: Policy) -> Self {
        Self::Policy(policy)
    }
}

impl PartialEq<Policy> for ContestantId {
    fn eq(&self, policy: &Policy) -> bool {
        self.policy() == Some(*policy)
    }
}

/// The name for people to read.
impl fmt::Display for ContestantId {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Policy(policy) => policy.fmt(formatter),
            Self::Own(name) => formatter.pad(&isolated(name)),
        }
    }
}

impl Serialize for ContestantId {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        match self {
            Self::Policy(policy) => policy.serialize(serializer),
            Self::Own(name) => format!("{OWN_MARK}{name}").serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for ContestantId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        match text.strip_prefix(OWN_MARK) {
            Some(name) => Ok(Self::Own(name.into())),
            None => Policy::deserialize(text.as_str().into_deserializer()).map(Self::Policy),
        }
    }
}
