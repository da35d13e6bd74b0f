//! Everything needed to show a run again.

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
}
