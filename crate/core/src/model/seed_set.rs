//! The user's own seeds, and the recorded rounds of a run.

use super::error::{Error, Result, require};
use super::network::{Network, Node, isolated};
use serde::{Deserialize, Serialize};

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

    /// Checks all that must hold whatever the targets and the limits are.
    ///
    /// # Errors
    /// If it has no name, or names someone twice or someone who is not in the network.
    pub fn check(&self, network: &Network) -> Result<()> {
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
