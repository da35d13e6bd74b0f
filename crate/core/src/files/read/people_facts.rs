//! What a table of people adds to a set-up.

use crate::model::network::Node;
use crate::model::setup::{PersonWorth, Setup, Target, Targets};
use serde::Serialize;

/// What a table of people says besides their names. Each is `None` where it has no such column.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[non_exhaustive]
pub struct People {
    /// Those with a cost, in the table's order.
    pub targets: Option<Vec<Target>>,
    /// Those with a worth of their own.
    pub worth: Option<Vec<PersonWorth>>,
    /// Those who are already on board.
    pub active: Option<Vec<Node>>,
}

impl People {
    /// Replaces each setting that the table gives.
    pub fn apply_to(&self, setup: &mut Setup) {
        if let Some(targets) = &self.targets {
            setup.targets = Targets::Table(targets.clone());
        }
        if let Some(worth) = &self.worth {
            setup.worth.clone_from(worth);
        }
        if let Some(active) = &self.active {
            setup.active.clone_from(active);
        }
    }
}
