//! What the model has made of a set-up, where that is not what was written.

use crate::model::graph::Graph;
use crate::model::setup::Setup;
use crate::simulate::problem::Problem;

impl Problem {
    /// What the model has changed, filled in or left aside, such as weights that it scaled down.
    pub fn model_notices(&self) -> Vec<String> {
        let mut notices = of_thresholds(&self.graph, &self.setup);
        if self.setup.value.is_none() && !self.setup.worth.is_empty() {
            let mut is_given = vec![false; self.graph.node_count()];
            let given = self.setup.worth.iter().map(|row| &row.node).chain(&self.setup.active);
            given.for_each(|node| is_given[node.index()] = true);
            if let count @ 1.. = is_given.iter().filter(|&&is_given| !is_given).count() {
                notices.push(format!(
                    "The table gives no worth for {count} of the people, and no value is set for \
                     them, so each counts as 1."
                ));
            }
        }
        notices
    }
}

/// `graph` must be the set-up's. There are none under the cascade.
fn of_thresholds(graph: &Graph, setup: &Setup) -> Vec<String> {
    let mut notices = Vec::new();
    if graph.model().is_cascade() {
        return notices;
    }
    let strength = graph.assumed_strength();
    let strongest = strength.max(setup.true_strength.unwrap_or(0.0));
    let is_idle = strongest > 1.0 && graph.is_saturated();
    let at = if is_idle { strength.min(1.0) } else { strongest };
    if let count @ 1.. = graph.scaled_down_at(at) {
        let people = if count == 1 { "person" } else { "people" };
        let cause = if at == 1.0 { String::new() } else { format!(" at a strength of {at}") };
        notices.push(format!(
            "The weights into {count} {people} sum to more than 1{cause}, so they are scaled down to \
             sum to 1."
        ));
    }
    if is_idle {
        notices.push(
            "The weights into each person sum to 1 already, so a strength above 1 changes nothing."
                .into(),
        );
    }
    if !setup.forced.is_empty() {
        notices.push(
            "Luck that was set by hand applies only to the cascade. It is kept, but these thresholds \
             are drawn without it."
                .into(),
        );
    }
    notices
}
