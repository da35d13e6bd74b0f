//! Everything needed to show a run again.

use crate::model::contestant::ContestantId;
use crate::model::network::NetworkColumns;
use crate::model::setup::Setup;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct Scenario {
    pub title: String,
    pub network: NetworkColumns,
    pub setup: Setup,
    /// x and y of each node in turn, at any scale, y downwards. Absent until it is laid out.
    pub layout: Option<Vec<f32>>,
    /// How many steps of the trace have been shown.
    pub step: u32,
    /// Who plays beside the set-up's own contestant, in the same world.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "ts", ts(optional))]
    pub rival: Option<ContestantId>,
}

impl Scenario {
    /// Alone, at its start, and not yet laid out.
    pub fn new(title: String, network: NetworkColumns, setup: Setup) -> Self {
        Self { title, network, setup, layout: None, step: 0, rival: None }
    }
}
