//! Expected profits of adaptive policies, by recursion over residual graphs.

use super::{NodeSet, each_outcome, front_and_rear, members, set_of, spread};
use crate::estimate::midpoint::selects;
use crate::model::graph::Graph;
use crate::model::network::Node;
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
    /// Those activated in every one of them.
    pub surely_active: NodeSet,
    /// Those activated in any of them.
    pub maybe_active: NodeSet,
}

impl Outcomes {
    pub const NONE: Self =
        Self { probability: 0.0, reach: 0.0, surely_active: NodeSet::MAX, maybe_active: 0 };

    pub fn add(&mut self, other: Self) {
        self.probability += other.probability;
        self.reach += other.reach;
        self.surely_active &= other.surely_active;
        self.maybe_active |= other.maybe_active;
    }
}

/// A *state* is the part of a residual graph that the open targets can still reach. Nothing else
/// bears on future profit, and many residual graphs share one.
pub(super) struct Solver<'a> {
    graph: &'a Graph,
    targets: &'a [Target],
    neighbours: Vec<NodeSet>,
    best: HashMap<NodeSet, (f64, Option<Target>)>,
    greedy: HashMap<(NodeSet, usize), f64>,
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

    fn state_of(&self, present: NodeSet, open: &[Target]) -> NodeSet {
        let mut frontier = present & open.iter().map(|target| set_of(target.node)).sum::<NodeSet>();
        let mut state = frontier;
        while frontier != 0 {
            let heads =
                members(frontier).fold(0, |heads, node| heads | self.neighbours[node.index()]);
            frontier = heads & present & !state;
            state |= frontier;
        }
        state
    }

    /// What seeding `seed` can lead to, by the state that is left for the `open` targets.
    pub fn outcomes(
        &self,
        state: NodeSet,
        seed: Node,
        open: &[Target],
    ) -> BTreeMap<NodeSet, Outcomes> {
        let mut groups = BTreeMap::new();
        each_outcome(
            self.graph,
            &|node| state & set_of(node) != 0,
            seed,
            &mut |active, probability| {
                let reach = probability * f64::from(active.count_ones());
                let group =
                    groups.entry(self.state_of(state & !active, open)).or_insert(Outcomes::NONE);
                group.add(Outcomes {
                    probability,
                    reach,
                    surely_active: active,
                    maybe_active: active,
                });
            },
        );
        groups
    }

    /// The best policy's expected profit from `state`, and whom it seeds next. It may take the
    /// targets in any order.
    pub fn best(&mut self, state: NodeSet) -> (f64, Option<Target>) {
        if let Some(&known) = self.best.get(&state) {
            return known;
        }
        let mut best = (0.0, None);
        for &target in self.targets.iter().filter(|target| state & set_of(target.node) != 0) {
            let mut profit = -target.cost;
            for (next, group) in self.outcomes(state, target.node, self.targets) {
                profit += group.reach + group.probability * self.best(next).0;
            }
            if profit > best.0 + TIE {
                best = (profit, Some(target));
            }
        }
        self.best.insert(state, best);
        best
    }

    /// ADG's expected profit from `state`, with the targets from `place` on still to examine.
    pub fn adg(&mut self, state: NodeSet, place: usize) -> f64 {
        let Some((&target, later)) = self.targets[place..].split_first() else { return 0.0 };
        if let Some(&known) = self.greedy.get(&(state, place)) {
            return known;
        }
        let is_selected = state & set_of(target.node) != 0 && {
            let (front, rear) = self.front_and_rear(state, place);
            selects(front, rear, target.cost)
        };
        let profit = if is_selected {
            let groups = self.outcomes(state, target.node, later).into_iter();
            let gains = groups
                .map(|(next, group)| group.reach + group.probability * self.adg(next, place + 1));
            gains.sum::<f64>() - target.cost
        } else {
            self.adg(self.state_of(state, later), place + 1)
        };
        self.greedy.insert((state, place), profit);
        profit
    }

    pub fn front_and_rear(&self, state: NodeSet, place: usize) -> (f64, f64) {
        let present = |node| state & set_of(node) != 0;
        let later = self.targets[place + 1..].iter().map(|target| target.node);
        let others: Vec<_> = later.filter(|&node| present(node)).collect();
        front_and_rear(
            |seeds| spread(self.graph, &present, seeds),
            self.targets[place].node,
            &others,
        )
    }

    pub fn targets(&self) -> &'a [Target] {
        self.targets
    }
}
