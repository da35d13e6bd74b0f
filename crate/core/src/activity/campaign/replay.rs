//! Works out where a campaign stands by going through its ledger.

use super::report::{names, notices};
use super::{Entry, Ledger};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::simulate::problem::Problem;
use foldhash::HashMap;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum TargetState {
    Open,
    Paid,
    Declined,
    /// The policy turned it down.
    Passed,
    /// Activated without being paid.
    Reached,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum EntryKind {
    Paid,
    Declined,
    Reported,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS))]
pub struct LogLine {
    pub kind: EntryKind,
    /// Who was paid, declined or was reported.
    pub nodes: Vec<Node>,
    /// Zero unless someone was paid.
    pub cost: f64,
    pub summary: String,
    pub notices: Vec<String>,
    /// After this entry.
    pub profit: f64,
}

/// Amounts are in money.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "ts", derive(ts_rs::TS), ts(rename = "CampaignStatus"))]
pub struct Status {
    /// Seeds included.
    pub active: Vec<Node>,
    /// With what each was paid.
    pub seeds: Vec<Target>,
    /// Paid since the last report.
    pub awaiting: Vec<Node>,
    pub targets: Vec<(Target, TargetState)>,
    pub revenue: f64,
    pub cost: f64,
    pub profit: f64,
    /// One for each entry.
    pub log: Vec<LogLine>,
}

pub(super) struct Replay<'a> {
    problem: &'a Problem,
    pub residual: Residual,
    /// Of the targets that are no longer open, and of anyone else who was paid.
    pub decided: HashMap<Node, TargetState>,
    seeds: Vec<Target>,
    awaiting: Vec<Node>,
    recent: Vec<Node>,
    cost: f64,
    log: Vec<LogLine>,
}

impl<'a> Replay<'a> {
    pub fn of(problem: &'a Problem, ledger: &Ledger) -> Result<Self> {
        ledger.check(&problem.setup, problem.graph.node_count())?;
        let mut replay = Self {
            problem,
            residual: Residual::whole(problem.graph.node_count()),
            decided: HashMap::default(),
            seeds: Vec::new(),
            awaiting: Vec::new(),
            recent: Vec::new(),
            cost: 0.0,
            log: Vec::new(),
        };
        for entry in &ledger.entries {
            let (summary, notices) = replay.enter(entry);
            let profit = replay.revenue(ledger) - replay.cost;
            let (kind, nodes, cost) = match *entry {
                Entry::Paid { node, cost, .. } => (EntryKind::Paid, vec![node], cost),
                Entry::Declined { node, .. } => (EntryKind::Declined, vec![node], 0.0),
                Entry::Reported { ref nodes } => (EntryKind::Reported, nodes.clone(), 0.0),
            };
            replay.log.push(LogLine { kind, nodes, cost, summary, notices, profit });
        }
        Ok(replay)
    }

    fn revenue(&self, ledger: &Ledger) -> f64 {
        ledger.value * self.residual.removed().len() as f64
    }

    /// Gives the entry's summary and notices.
    fn enter(&mut self, entry: &Entry) -> (String, Vec<String>) {
        let graph = &*self.problem.graph;
        match *entry {
            Entry::Paid { node, cost, ref passed } => {
                let name = graph.network().label(node);
                if self.awaiting.is_empty() {
                    self.recent.clear();
                }
                self.awaiting.push(node);
                self.recent.push(node);
                self.seeds.push(Target { node, cost });
                self.cost += cost;
                let was_active = !self.residual.remove(node);
                let notice = was_active.then(|| format!("{name} was active before being paid."));
                let passed = self.decide(node, TargetState::Paid, passed);
                (format!("Paid {name}{passed}"), notice.into_iter().collect())
            }
            Entry::Declined { node, ref passed } => {
                let passed = self.decide(node, TargetState::Declined, passed);
                (format!("{} declined{passed}", graph.network().label(node)), Vec::new())
            }
            Entry::Reported { ref nodes } => {
                let notices = notices(graph, &self.residual, &mut self.recent, nodes);
                let fresh: Vec<_> =
                    nodes.iter().copied().filter(|&node| self.residual.remove(node)).collect();
                self.awaiting.clear();
                (format!("Activated: {}", names(graph, &fresh)), notices)
            }
        }
    }

    /// Gives the words to add about those who were passed over.
    fn decide(&mut self, node: Node, state: TargetState, passed: &[Node]) -> String {
        self.decided.insert(node, state);
        for &other in passed {
            self.decided.entry(other).or_insert(TargetState::Passed);
        }
        match passed {
            [] => String::new(),
            _ => format!(", after passing over {}", names(&self.problem.graph, passed)),
        }
    }

    pub fn is_paid(&self, node: Node) -> bool {
        self.decided.get(&node) == Some(&TargetState::Paid)
    }

    fn targets(&self) -> impl Iterator<Item = (Target, TargetState)> {
        self.problem.targets.iter().map(|&target| {
            let undecided = if self.residual.contains(target.node) {
                TargetState::Open
            } else {
                TargetState::Reached
            };
            (target, self.decided.get(&target.node).copied().unwrap_or(undecided))
        })
    }

    pub fn target(&self, node: Node) -> Option<(Target, TargetState)> {
        self.targets().find(|(target, _)| target.node == node)
    }
}

pub fn status(problem: &Problem, ledger: &Ledger) -> Result<Status> {
    let replay = Replay::of(problem, ledger)?;
    let (revenue, targets) = (replay.revenue(ledger), replay.targets().collect());
    let Replay { residual, seeds, awaiting, cost, log, .. } = replay;
    let active = residual.removed().to_vec();
    Ok(Status { active, seeds, awaiting, targets, revenue, cost, profit: revenue - cost, log })
}
