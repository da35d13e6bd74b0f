//! A built-in policy, a seed set or the caller's function.

use super::watch::report;
use crate::estimate::sampling::{Phase, Progress};
use crate::model::contestant::ContestantId;
use crate::model::error::{Error, Result, require};
use crate::model::network::{Node, isolated};
use crate::model::seed_set::SeedSet;
use crate::model::setup::Policy;
use crate::simulate::run::Outcome;
use crate::simulate::trial::{State, Trial, outcome_of};
use std::fmt;
use std::time::Instant;

/// Whom a function pays in this round, or why it cannot say. Paying nobody ends its run.
pub type Choice = std::result::Result<Vec<Node>, Box<dyn std::error::Error>>;

pub(super) type Function<'a> = Box<dyn FnMut(&State) -> Choice + 'a>;

/// Someone to play: a [`Policy`] or a [`SeedSet`], by `into`, or a [function](Self::function).
/// All meet the same worlds and limits.
pub struct Contestant<'a> {
    pub(super) id: ContestantId,
    pub(super) set: Option<SeedSet>,
    pub(super) function: Option<Function<'a>>,
}

impl<'a> Contestant<'a> {
    /// A policy of your own. `choose` is called on the caller's thread, once for each round, until
    /// it pays nobody or nobody can be paid. The worlds are played in order.
    pub fn function(name: impl Into<String>, choose: impl FnMut(&State) -> Choice + 'a) -> Self {
        Self { id: ContestantId::Own(name.into()), set: None, function: Some(Box::new(choose)) }
    }

    /// What results call it.
    pub fn id(&self) -> &ContestantId {
        &self.id
    }

    pub(super) fn check_name(&self) -> Result<()> {
        require(!self.id.name().trim().is_empty(), || "a contestant needs a name".into())
    }
}

impl From<Policy> for Contestant<'_> {
    fn from(policy: Policy) -> Self {
        ContestantId::from(policy).into()
    }
}

impl From<SeedSet> for Contestant<'_> {
    fn from(set: SeedSet) -> Self {
        Self { id: ContestantId::Own(set.name.clone()), set: Some(set), function: None }
    }
}

/// A policy, or one of the set-up's own seed sets.
impl From<ContestantId> for Contestant<'_> {
    fn from(id: ContestantId) -> Self {
        Self { id, set: None, function: None }
    }
}

impl fmt::Debug for Contestant<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_tuple("Contestant").field(&self.id).finish()
    }
}

/// Lets the function with this name play `trial`, which is the world with this number, to its end.
/// `fraction` says how far the work as a whole has come.
pub(super) fn play(
    (name, choose): (&str, &mut Function),
    trial: &mut Trial,
    world: u32,
    fraction: f64,
) -> Result<Outcome> {
    let failed = |cause| Error::Function { name: isolated(name).into(), world, cause };
    let mut seconds = 0.0;
    while trial.state().can_pay() {
        report(Progress { phase: Phase::Deciding, fraction, samples: 0, samples_left: 0 })?;
        let started = Instant::now();
        let round = choose(trial.state()).map_err(|error| match error.downcast_ref() {
            Some(Error::Cancelled) => Error::Cancelled,
            _ => failed(error.to_string()),
        })?;
        seconds += started.elapsed().as_secs_f64();
        if round.is_empty() {
            break;
        }
        trial.pay_together(&round).map_err(|error| failed(error.to_string()))?;
    }
    Ok(Outcome { seconds, ..outcome_of(trial) })
}
