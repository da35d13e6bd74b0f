//! Works out where a campaign stands by going through its ledger.

use super::advice::plans;
use super::report::{Explainer, names};
use super::{Entry, Ledger};
use crate::model::allowance::Allowance;
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::policy::{Situation, Standing};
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
    /// None where there is no budget.
    pub budget_left: Option<f64>,
    /// One that awaits its report is still among them. None where there is no limit.
    pub rounds_left: Option<u32>,
    /// One for each entry.
    pub log: Vec<LogLine>,
}

pub(super) struct Replay<'a> {
    problem: &'a Problem,
    residual: Residual,
    /// Of the targets that are no longer open, and of anyone else who was paid.
    decided: HashMap<Node, TargetState>,
    seeds: Vec<Target>,
    awaiting: Vec<Node>,
    /// How many were active before the first of `awaiting` was paid.
    active_before: usize,
    explainer: Explainer<'a>,
    revenue: f64,
    allowance: Allowance,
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
            active_before: 0,
            explainer: Explainer::new(&problem.graph),
            revenue: 0.0,
            allowance: problem.allowance(),
            log: Vec::new(),
        };
        for entry in &ledger.entries {
            let (summary, notices) = replay.enter(entry);
            let profit = replay.revenue - replay.allowance.spent();
            let (kind, nodes, cost) = match *entry {
                Entry::Paid { node, cost, .. } => (EntryKind::Paid, vec![node], cost),
                Entry::Declined { node, .. } => (EntryKind::Declined, vec![node], 0.0),
                Entry::Reported { ref nodes } => (EntryKind::Reported, nodes.clone(), 0.0),
            };
            replay.log.push(LogLine { kind, nodes, cost, summary, notices, profit });
        }
        Ok(replay)
    }

    /// Gives those who are new. Nobody who was on board from the start is.
    fn activate(&mut self, nodes: &[Node]) -> Vec<Node> {
        let worth = self.problem.graph.worth();
        let is_new = |&node: &Node| !worth.is_on_board(node) && self.residual.remove(node);
        let fresh: Vec<_> = nodes.iter().copied().filter(is_new).collect();
        self.revenue += worth.of(&fresh);
        fresh
    }

    /// What the policy knows. Those who were passed over are open again if it `reconsiders`.
    pub fn situation(&self, reconsiders: bool) -> Situation<'a> {
        let active = self.residual.removed();
        let (seen, pending) = active.split_at(if self.awaiting.is_empty() {
            active.len()
        } else {
            self.active_before
        });
        let mut situation = Situation {
            pending: pending.to_vec(),
            allowance: self.allowance,
            ..self.problem.situation()
        };
        situation.observe(seen);
        for (standing, target) in situation.standings.iter_mut().zip(situation.targets) {
            *standing = match self.decided.get(&target.node) {
                None => Standing::Open,
                Some(TargetState::Passed) if reconsiders => Standing::Open,
                Some(TargetState::Paid) => Standing::Selected,
                Some(_) => Standing::Dropped,
            };
        }
        situation
    }

    /// Gives the entry's summary and notices.
    fn enter(&mut self, entry: &Entry) -> (String, Vec<String>) {
        let graph = &*self.problem.graph;
        match *entry {
            Entry::Paid { node, cost, ref passed } => {
                let name = graph.network().label(node);
                let opens_round = self.awaiting.is_empty();
                if opens_round {
                    self.active_before = self.residual.removed().len();
                }
                self.explainer.note_payment(node, opens_round);
                self.awaiting.push(node);
                self.seeds.push(Target { node, cost });
                let notices = [
                    (self.activate(&[node]).is_empty(), "was active before being paid"),
                    (!self.allowance.affords(cost), "was paid past the budget"),
                    (self.allowance.rounds_left() == Some(0), "was paid after the last round"),
                ];
                let notices = notices
                    .iter()
                    .filter(|(holds, _)| *holds)
                    .map(|(_, what)| format!("{name} {what}."));
                self.allowance = self.allowance.after_paying(cost);
                let passed = self.decide(node, TargetState::Paid, passed);
                (format!("Paid {name}{passed}"), notices.collect())
            }
            Entry::Declined { node, ref passed } => {
                let passed = self.decide(node, TargetState::Declined, passed);
                (format!("{} declined{passed}", graph.network().label(node)), Vec::new())
            }
            Entry::Reported { ref nodes } => {
                let fresh = self.activate(nodes);
                let notices = self.explainer.notices(nodes, &fresh);
                if !self.awaiting.is_empty() {
                    self.allowance = self.allowance.after_a_round();
                }
                self.awaiting.clear();
                (format!("Activated: {}", names(graph, &fresh)), notices)
            }
        }
    }

    /// Gives the words to add about those who were passed over.
    fn decide(&mut self, node: Node, state: TargetState, passed: &[Node]) -> String {
        self.decided.insert(node, state);
        // The planner closes nobody, so a campaign that switches to it has these back.
        for &other in passed.iter().filter(|_| !plans(self.problem)) {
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
    let targets = replay.targets().collect();
    let Replay { residual, seeds, awaiting, revenue, allowance, log, .. } = replay;
    Ok(Status {
        active: residual.removed().to_vec(),
        seeds,
        awaiting,
        targets,
        revenue,
        cost: allowance.spent(),
        profit: revenue - allowance.spent(),
        budget_left: allowance.money_left(),
        rounds_left: allowance.rounds_left(),
        log,
    })
}
