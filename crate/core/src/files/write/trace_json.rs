//! A run's trace as JSON, a step to a line.

use crate::model::network::{Network, Node};
use crate::model::setup::Target;
use crate::model::trace::{Event, Step};
use serde_json::{Value, json};

const VERSION: u32 = 1;

fn labelled(step: &Step, network: &Network) -> Value {
    let pairs = |attempts: &[(Node, Node)]| -> Value {
        attempts
            .iter()
            .map(|&(tail, head)| json!([network.label(tail), network.label(head)]))
            .collect()
    };
    let mut value = json!(step);
    let event = &mut value["event"];
    match &step.event {
        Event::Skip { node }
        | Event::Examine { node, .. }
        | Event::Decide { node, .. }
        | Event::Seed { node, .. } => {
            event["node"] = network.label(*node).into();
        }
        Event::Wave { succeeded, failed, .. } => {
            event["succeeded"] = pairs(succeeded);
            event["failed"] = pairs(failed);
        }
        Event::Plan { now, later, .. } => {
            for (key, plan) in [("now", now), ("later", later)] {
                for (place, planned) in plan.iter().enumerate() {
                    event[key][place]["node"] = network.label(planned.node).into();
                }
            }
        }
        Event::Look(_) | Event::Remove { .. } | Event::Finish => {}
    }
    value
}

/// The targets and every step, under a format name and version.
pub fn trace_json(network: &Network, targets: &[Target], steps: &[Step]) -> String {
    let target =
        |target: &Target| json!({ "node": network.label(target.node), "cost": target.cost });
    let targets: Value = targets.iter().map(target).collect();
    let steps: Vec<_> = steps.iter().map(|step| labelled(step, network).to_string()).collect();
    format!(
        "{{\"format\":\"seedwise-trace\",\"version\":{VERSION},\n\"targets\":{targets},\n\"steps\":[\n{}\n]}}\n",
        steps.join(",\n")
    )
}
