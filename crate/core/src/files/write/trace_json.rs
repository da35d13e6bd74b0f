//! A run's trace as JSON, a step to a line.

use crate::model::network::{Named, Network};
use crate::model::setup::Target;
use crate::model::trace::Step;
use serde_json::json;
use std::sync::Arc;

const VERSION: u32 = 1;

/// The targets and every step, under a format name and version.
pub fn trace_json(network: &Arc<Network>, targets: &[Target], steps: &[Step]) -> String {
    let targets = json!(Named(network.clone(), targets));
    let steps: Vec<_> =
        steps.iter().map(|step| json!(Named(network.clone(), step)).to_string()).collect();
    format!(
        "{{\"format\":\"seedwise-trace\",\"version\":{VERSION},\n\"targets\":{targets},\n\"steps\":[\n{}\n]}}\n",
        steps.join(",\n")
    )
}
