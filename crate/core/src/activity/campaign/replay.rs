//! Works out where a campaign stands by going through its ledger.

use super::advice::plans;
use super::change::{self, Change};
use super::ledger::{Entry, Ledger};
use super::log::{EntryKind, LogLine, TargetState};
use super::report::{Explainer, names};
use crate::activity::money::{difference, exact};
use crate::model::error::Result;
use crate::model::network::Node;
use crate::model::residual::Residual;
use crate::model::setup::Target;
use crate::policy::{Situation, Standing};
use crate::simulate::problem::Problem;
use foldhash::HashMap;

const STILL_OPEN: &str = "None of these comes from this round, which still awaits its report.";

/// What the policy is not told of a finished round.
pub(super) struct Ending {
    /// The number of the entry that ended it, from 1.
    pub entry: usize,
    /// How many it was reported to bring whom no chain of ties explains.
    pub unexplained: usize,
}

/// The state that some entries lead to, under the settings that are now in force.
pub(super) struct Replay<'a> {
    problem: &'a Problem,
    /// The graph without anyone who is active.
    pub active: Residual,
    /// What a policy knows, but for the targets' standings. Those who await a report are pending.
    pub seen: Situation<'a>,
    pub endings: Vec<Ending>,
    /// The index of the round towards which each unexplained person counts, if there is one.
    rounds_of_unexplained: HashMap<Node, usize>,
    /// The state of each target who is no longer open, and of anyone else who was paid.
    decided: HashMap<Node, TargetState>,
    pub seeds: Vec<Target>,
    pub awaiting: Vec<Node>,
    explainer: Explainer<'a>,
    pub revenue: f64,
    pub log: Vec<LogLine>,
}

impl<'a> Replay<'a> {
    pub fn of(problem: &'a Problem, ledger: &Ledger) -> Result<Self> {
        ledger.check_entries(&problem.setup, problem.graph.node_count())?;
        Ok(Self::through(problem, &ledger.entries))
    }

    /// `entries` must have been checked.
    pub fn through(problem: &'a Problem, entries: &[Entry]) -> Self {
        let mut replay = Self {
            problem,
            active: Residual::whole(problem.graph.node_count()),
            seen: problem.situation(),
            endings: Vec::new(),
            rounds_of_unexplained: HashMap::default(),
            decided: HashMap::default(),
            seeds: Vec::new(),
            awaiting: Vec::new(),
            explainer: Explainer::new(&problem.graph),
            revenue: 0.0,
            log: Vec::new(),
        };
        for entry in entries {
            let earned_before = replay.revenue;
            let (summary, notices) = replay.enter(entry);
            let revenue = difference(replay.revenue, earned_before);
            let profit = difference(replay.revenue, replay.seen.allowance.spent());
            let (kind, nodes, cost) = match *entry {
                Entry::Paid { node, cost, .. } => (EntryKind::Paid, vec![node], cost),
                Entry::Declined { node, .. } => (EntryKind::Declined, vec![node], 0.0),
                Entry::Reported { ref nodes } | Entry::Late { ref nodes } => {
                    (EntryKind::Reported, nodes.clone(), 0.0)
                }
                Entry::Changed(_) | Entry::ChangedTogether(_) => {
                    (EntryKind::Changed, Vec::new(), 0.0)
                }
            };
            replay.log.push(LogLine { kind, nodes, cost, revenue, summary, notices, profit });
        }
        replay
    }

    /// Gives those who are new. Nobody who was on board from the start is.
    fn activate(&mut self, nodes: &[Node]) -> Vec<Node> {
        let worth = self.problem.graph.worth();
        let is_new = |&node: &Node| !worth.is_on_board(node) && self.active.remove(node);
        let fresh: Vec<_> = nodes.iter().copied().filter(is_new).collect();
        self.revenue += worth.of(&fresh);
        fresh
    }

    /// What the policy knows. Those who were passed over are open again if it `reconsiders`.
    pub fn situation(&self, reconsiders: bool) -> Situation<'a> {
        let mut situation = self.seen.clone();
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
        match *entry {
            Entry::Paid { node, cost, ref passed } => self.pay(Target { node, cost }, passed),
            Entry::Declined { node, ref passed } => {
                let passed = self.decide(node, TargetState::Declined, passed);
                (format!("{} declined{passed}", self.problem.network().label(node)), Vec::new())
            }
            Entry::Reported { ref nodes } => self.report(nodes, false),
            Entry::Late { ref nodes } => self.report(nodes, true),
            Entry::Changed(_) | Entry::ChangedTogether(_) => {
                (change::summary(entry.changes()), self.overspent(entry.changes()))
            }
        }
    }

    /// The notice for a budget that is set below what has been paid.
    fn overspent(&self, changes: &[Change]) -> Vec<String> {
        let over = |change: &Change| match *change {
            Change::Budget(Some(budget)) => difference(self.seen.allowance.spent(), budget),
            _ => 0.0,
        };
        let notice = |over| format!("What had been paid is {} over this budget.", exact(over));
        changes.iter().map(over).filter(|&over| over > 0.0).map(notice).collect()
    }

    fn pay(&mut self, Target { node, cost }: Target, passed: &[Node]) -> (String, Vec<String>) {
        let (name, allowance) = (self.problem.network().label(node), self.seen.allowance);
        self.explainer.note_payment(node, self.awaiting.is_empty());
        self.awaiting.push(node);
        self.seeds.push(Target { node, cost });
        let fresh = self.activate(&[node]);
        let notices = [
            (fresh.is_empty(), "was active before being paid"),
            (!allowance.has_money_for(cost), "was paid past the budget"),
            (allowance.payments_left() == Some(0), "was paid past the limit on people"),
            (allowance.rounds_left() == Some(0), "was paid after the last round"),
        ];
        let notices =
            notices.iter().filter(|(holds, _)| *holds).map(|(_, what)| format!("{name} {what}."));
        self.seen.pending.extend(fresh);
        self.seen.allowance = allowance.after_paying(cost);
        let passed = self.decide(node, TargetState::Paid, passed);
        let verb = if cost == 0.0 { "Picked" } else { "Paid" };
        (format!("{verb} {name}{passed}"), notices.collect())
    }

    /// A report ends the round that awaits it, unless all that it names came from earlier rounds.
    fn report(&mut self, nodes: &[Node], is_said_late: bool) -> (String, Vec<String>) {
        let (graph, fresh) = (&*self.problem.graph, self.activate(nodes));
        let sorted = self.explainer.sort_out(nodes, &fresh, is_said_late);
        let mut notices = sorted.notices(graph);
        let is_all_late =
            !fresh.is_empty() && sorted.late.len() == fresh.len() && !sorted.names_a_seed;
        let ends_round = !(self.awaiting.is_empty() || is_said_late || is_all_late);

        // Whoever this round did not bring counts towards the one before.
        let earlier = if ends_round { &sorted.late } else { &fresh };
        self.seen.observe(earlier);
        self.count_towards_last_round(earlier);
        let explained = self.explain_by(earlier);
        if !explained.is_empty() {
            notices.push(format!("These names now explain {}.", names(graph, &explained)));
        }
        if ends_round {
            let (seeds, gone) =
                (std::mem::take(&mut self.seen.pending), self.seen.residual.removed().len());
            let is_own = |node: &Node| self.seen.residual.contains(*node);
            let own: Vec<_> = fresh.iter().copied().filter(is_own).collect();
            self.seen.observe(&seeds);
            self.seen.end_round(seeds, gone);
            self.endings.push(Ending { entry: self.log.len() + 1, unexplained: 0 });
            self.seen.observe(&own);
            self.count_towards_last_round(&own);
            self.awaiting.clear();
        } else if !self.awaiting.is_empty() && !is_said_late {
            notices.push(STILL_OPEN.into());
        }
        let when = if is_said_late { " by an earlier round" } else { "" };
        (format!("Activated{when}: {}", names(graph, &fresh)), notices)
    }

    /// Only those whom a chain of ties explains tell the policy how well word travels.
    fn count_towards_last_round(&mut self, nodes: &[Node]) {
        let Some(round) = self.endings.len().checked_sub(1) else { return };
        for node in nodes {
            if self.explainer.unexplained.contains(node) {
                self.rounds_of_unexplained.insert(*node, round);
                self.endings[round].unexplained += 1;
            } else {
                self.seen.observations[round].others += 1;
            }
        }
    }

    /// Gives those who lacked a link until `late` were reported. Their rounds now count them.
    fn explain_by(&mut self, late: &[Node]) -> Vec<Node> {
        // Whoever joined before the first round owes nothing to the campaign.
        let is_of_a_round = |node: &Node| self.rounds_of_unexplained.contains_key(node);
        let explained = self.explainer.explained_by(late, is_of_a_round);
        for round in explained.iter().filter_map(|node| self.rounds_of_unexplained.remove(node)) {
            self.endings[round].unexplained -= 1;
            self.seen.observations[round].others += 1;
        }
        explained
    }

    /// In the order in which they joined.
    pub fn unexplained(&self) -> Vec<Node> {
        let is_unexplained = |node: &Node| self.explainer.unexplained.contains(node);
        self.active.removed().iter().copied().filter(is_unexplained).collect()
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

    pub fn targets(&self) -> impl Iterator<Item = (Target, TargetState)> {
        self.problem.targets.iter().map(|&target| {
            let is_open = self.active.contains(target.node);
            let undecided = if is_open { TargetState::Open } else { TargetState::Reached };
            (target, self.decided.get(&target.node).copied().unwrap_or(undecided))
        })
    }

    pub fn target(&self, node: Node) -> Option<(Target, TargetState)> {
        self.targets().find(|(target, _)| target.node == node)
    }
}
