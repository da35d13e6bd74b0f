//! The one kind of name that policies, seed sets and functions all go by.

use super::network::{is_naming, isolated};
use super::setup::Policy;
use serde::de::IntoDeserializer;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::fmt;

/// In stored work and the page's messages, it tells a seed set called "degree" from the policy.
const OWN_MARK: &str = "set:";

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
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self {
            Self::Policy(policy) => policy.serialize(serializer),
            Self::Own(name) if is_naming() => name.serialize(serializer),
            Self::Own(name) => format!("{OWN_MARK}{name}").serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for ContestantId {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let text = String::deserialize(deserializer)?;
        match text.strip_prefix(OWN_MARK) {
            Some(name) => Ok(Self::Own(name.into())),
            None => Policy::deserialize(text.as_str().into_deserializer()).map(Self::Policy),
        }
    }
}
