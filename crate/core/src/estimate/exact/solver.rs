//! Expected profits of adaptive policies, by recursion over residual graphs.

use super::{NodeSet, each_outcome, front_and_rear, members, set_of, spread, weight_of};
use crate::estimate::midpoint::selects;
use crate::model::allowance::Allowance;
use crate::model::graph::Graph;
use crate::model::setup::Target;
use foldhash::HashMap;
use std::collections::BTreeMap;

/// Profits closer than this are equal, and the earlier or smaller choice stands.
pub(super) const TIE: f64 = 1e-12;

/// The cascades of one seed that leave the same state behind.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outcomes {
    pub probability: f64,
    /// The sum of probability × nodes activated.
    pub reach: f64,
    /// The sum of probability × their worth in money.
    pub revenue: f64,
    /// Those activated in every one of them.
    pub surely_active: NodeSet,
    /// Those activated in any of them.
    pub maybe_active: NodeSet,
}

impl Outcomes {
    pub const NONE: Self = Self {
        probability: 0.0,
        reach: 0.0,
        revenue: 0.0,
        surely_active: NodeSet::MAX,
        maybe_active: 0,
    };

    pub fn add(&mut self, other: Self) {
        self.probability += other.probability;
        self.reach += other.reach;
        self.revenue += other.revenue;
        self.surely_active &= other.surely_active;
        self.maybe_active |= other.maybe_active;
    }
}

/// Targets who are paid together, as bits by their places.
type Batch = u32;
/// A state, with the money, the payments and the rounds that are left.
type Key = (NodeSet, Option<u64>, Option<u32>, Option<u32>);

fn key(state: NodeSet, allowance: Allowance) -> Key {
    let money = allowance.money_left().map(f64::to_bits);
    (state, money, allowance.payments_left(), allowance.rounds_left())
}

pub(super) fn members_of(targets: &[Target], batch: Batch) -> Vec<Target> {
    (0..targets.len()).filter(|place| batch >> place & 1 == 1).map(|place| targets[place]).collect()
}

/// A *state* is the part of a residual graph that the open targets can still reach. Nothing else
/// bears on future profit, and many residual graphs share one. Under the threshold model it also holds
/// those out of reach who have an arc into that part, since to be missing there is to have joined.
pub(super) struct Solver<'a> {
    graph: &'a Graph,
    targets: &'a [Target],
    neighbours: Vec<NodeSet>,
    best: HashMap<Key, (f64, Batch)>,
    greedy: HashMap<(Key, usize), f64>,
}

impl<'a> Solver<'a> {
    pub fn new(graph: &'a Graph, targets: &'a [Target]) -> Self {
        let heads =
            |tail| graph.out_arcs(tail).filter(|&(_, p)| p > 0.0).map(|(head, _)| set_of(head));
        let neighbours = graph.network().nodes().map(|tail| heads(tail).sum()).collect();
        Self { graph, targets, neighbours, best: HashMap::default(), greedy: HashMap::default() }
    }

    pub fn first_state(&self) -> NodeSet {
        self.state_of(NodeSet::MAX, self.targets)
    }

    pub fn state_of(&self, present: NodeSet, open: &[Target]) -> NodeSet {
        let mut frontier = present & open.iter().map(|target| set_of(target.node)).sum::<NodeSet>();
        let mut state = frontier;
        while frontier != 0 {
            let heads =
                members(frontier).fold(0, |heads, node| heads | self.neighbours[node.index()]);
            frontier = heads & present & !state;
            state |= frontier;
        }
        if self.graph.model().is_cascade() {
            return state;
        }
        let nodes = self.graph.network().nodes();
        let weighing_in = nodes.filter(|node| self.neighbours[node.index()] & state != 0);
        state | (present & weighing_in.map(set_of).sum::<NodeSet>())
    }

    /// What seeding `seeds` can lead to, by the state that is left for the `open` targets.
    pub fn outcomes(
        &self,
        state: NodeSet,
        seeds: &[Target],
        open: &[Target],
    ) -> BTreeMap<NodeSet, Outcomes> {
        let mut groups = BTreeMap::new();
        let seeds = Target::nodes(seeds);
        each_outcome(
            self.graph,
            &|node| state & set_of(node) != 0,
            &seeds,
            &mut |active, probability| {
                let reach = probability * f64::from(active.count_ones());
                let group =
                    groups.entry(self.state_of(state & !active, open)).or_insert(Outcomes::NONE);
                group.add(Outcomes {
                    probability,
                    reach,
                    revenue: probability
                        * weight_of(self.graph, active)
                        * self.graph.worth().unit(),
                    surely_active: active,
                    maybe_active: active,
                });
            },
        );
        groups
    }

    /// The best policy's expected profit from `state`, and whom it seeds next. It may take the
    /// targets in any order.
    pub fn best(&mut self, state: NodeSet, allowance: Allowance) -> (f64, Vec<Target>) {
        if let Some(&(profit, batch)) = self.best.get(&key(state, allowance)) {
            return (profit, members_of(self.targets, batch));
        }
        let mut best = (0.0, 0);
        for batch in self.batches(state, allowance) {
            let seeds = members_of(self.targets, batch);
            let cost = Target::total_cost(&seeds);
            if !allowance.affords_all(&seeds) {
                continue;
            }
            let (mut profit, left) = (-cost, allowance.after_paying_all(&seeds).after_a_round());
            let open = if left.rounds_left() == Some(0) { &[] } else { self.targets };
            for (next, group) in self.outcomes(state, &seeds, open) {
                profit += group.revenue + group.probability * self.best(next, left).0;
            }
            if profit > best.0 + TIE * self.graph.worth().unit() {
                best = (profit, batch);
            }
        }
        self.best.insert(key(state, allowance), best);
        (best.0, members_of(self.targets, best.1))
    }

    /// With a round to spare for every target, nothing is gained by paying two at once.
    fn batches(&self, state: NodeSet, allowance: Allowance) -> Vec<Batch> {
        let places = 0..self.targets.len();
        let open = places.filter(|&place| state & set_of(self.targets[place].node) != 0);
        let singles: Vec<Batch> = open.map(|place| 1 << place).collect();
        match allowance.rounds_left() {
            Some(0) => Vec::new(),
            Some(left) if (left as usize) < singles.len() => {
                let all: Batch = singles.iter().sum();
                (1..=all).filter(|batch| batch & !all == 0).collect()
            }
            _ => singles,
        }
    }

    /// ADG's expected profit from `state`, with the targets from `place` on still to examine. It
    /// takes as many rounds as it likes.
    pub fn adg(&mut self, state: NodeSet, allowance: Allowance, place: usize) -> f64 {
        let Some((&target, later)) = self.targets[place..].split_first() else { return 0.0 };
        if let Some(&known) = self.greedy.get(&(key(state, allowance), place)) {
            return known;
        }
        let is_selected = state & set_of(target.node) != 0 && allowance.affords(target.cost) && {
            let (front, rear) = self.front_and_rear(state, place);
            selects(front, rear, target.cost / self.graph.worth().unit())
        };
        let profit = if is_selected {
            let left = allowance.after_paying(target.cost);
            let groups = self.outcomes(state, &[target], later).into_iter();
            let gains = groups.map(|(next, group)| {
                group.revenue + group.probability * self.adg(next, left, place + 1)
            });
            gains.sum::<f64>() - target.cost
        } else {
            self.adg(self.state_of(state, later), allowance, place + 1)
        };
        self.greedy.insert((key(state, allowance), place), profit);
        profit
    }

    /// In people.
    pub fn front_and_rear(&self, state: NodeSet, place: usize) -> (f64, f64) {
        let present = |node| state & set_of(node) != 0;
        let later = self.targets[place + 1..].iter().map(|target| target.node);
        let others: Vec<_> = later.filter(|&node| present(node)).collect();
        front_and_rear(
            |seeds| spread(self.graph, &present, seeds),
            &[self.targets[place].node],
            &others,
        )
    }

    pub fn targets(&self) -> &'a [Target] {
        self.targets
    }
}
