//! A run's decisions as CSV, a row for each target.

use super::csv::{csv_row, csv_text};
use crate::model::network::{Network, Node};
use crate::model::setup::Target;
use crate::model::trace::{Estimate, Event, Look, Rule, Step};
use std::collections::HashMap;

const HEADER: &str = "order,node,cost,decision,rule,rounds,samples,front,front_low,front_high,\
                      rear,rear_low,rear_high,activated,profit\n";

#[derive(Default)]
struct Decision {
    verdict: &'static str,
    rule: Option<Rule>,
    last_round: Option<Look>,
    /// Whom its cascade added, itself included, and the run's profit after that.
    outcome: Option<(u32, f64)>,
}

fn decisions(steps: &[Step]) -> Vec<(Node, Decision)> {
    let mut decisions = Vec::new();
    let mut places = HashMap::new();
    let (mut last_round, mut seeding, mut reached) = (None, None, 0);
    for step in steps {
        match step.event {
            Event::Examine { .. } => last_round = None,
            Event::Look(round) => last_round = Some(round),
            Event::Skip { node } => {
                decisions.push((node, Decision { verdict: "skipped", ..Decision::default() }))
            }
            Event::Decide { node, select, rule } => {
                let verdict = if select { "selected" } else { "rejected" };
                places.insert(node, decisions.len());
                let last_round = last_round.take();
                decisions.push((
                    node,
                    Decision { verdict, rule: Some(rule), last_round, outcome: None },
                ));
            }
            Event::Plan { ref now, .. } => {
                for planned in now {
                    places.insert(planned.node, decisions.len());
                    decisions.push((
                        planned.node,
                        Decision { verdict: "selected", ..Decision::default() },
                    ));
                }
            }
            Event::Seed { node, .. } => seeding = places.get(&node).map(|&place| (place, reached)),
            _ => {}
        }
        let is_cascade = matches!(step.event, Event::Seed { .. } | Event::Wave { .. });
        if let Some((place, before)) = seeding.filter(|_| is_cascade) {
            decisions[place].1.outcome = Some((step.reached.saturating_sub(before), step.profit));
        }
        reached = step.reached;
    }
    decisions
}

fn cell(value: Option<impl ToString>) -> String {
    value.map_or(String::new(), |value| value.to_string())
}

fn three_cells(estimate: Option<Estimate>) -> String {
    estimate.map_or(",,".into(), |e| format!("{},{},{}", e.value, e.low, e.high))
}

/// The estimates are those of each target's last round. `activated` and `profit` follow a seed's
/// cascade.
pub fn decisions_csv(network: &Network, targets: &[Target], steps: &[Step]) -> String {
    let costs: HashMap<_, _> = targets.iter().map(|target| (target.node, target.cost)).collect();
    let rows = decisions(steps).into_iter().zip(1..).map(|((node, decision), order)| {
        let Decision { verdict, rule, last_round: round, outcome } = decision;
        let rule = serde_json::to_value(rule).unwrap_or_default();
        csv_row(&[
            &order,
            &csv_text(network.label(node)),
            &cell(costs.get(&node)),
            &verdict,
            &cell(rule.as_str()),
            &cell(round.map(|round| round.number)),
            &cell(round.map(|round| round.samples)),
            &three_cells(round.map(|round| round.front)),
            &three_cells(round.and_then(|round| round.rear)),
            &cell(outcome.map(|(activated, _)| activated)),
            &cell(outcome.map(|(_, profit)| profit)),
        ])
    });
    rows.fold(HEADER.into(), |text, row| text + &row)
}
