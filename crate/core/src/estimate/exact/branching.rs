//! The distribution of a cascade's outcome on a graph of few uncertain arcs, however many nodes.
//!
//! A *source* is the seeds, or the head of an uncertain arc. Once the sources that fired are
//! known, so is everything else. The search branches only on arcs that the cascade really tries.

use super::{NodeSet, Present, set_of};
use crate::model::graph::{Graph, is_uncertain, share_of};
use crate::model::network::Node;
use crate::model::worth::Worth;
use std::collections::BTreeMap;

/// Bit 0 is the seeds, and bit i + 1 the head of uncertain arc i.
type Sources = u32;

#[derive(Clone, Copy)]
struct UncertainArc {
    tail: Node,
    head: Node,
    probability: f64,
}

pub(super) struct Branching {
    uncertain_arcs: Vec<UncertainArc>,
    /// Whether one arc into a person is live at most, so that each failure makes the rest likelier.
    is_exclusive: bool,
    /// For each node, the sources that reach it along certain arcs.
    fed_by: Vec<Sources>,
}

impl Branching {
    pub fn new(graph: &Graph, present: Present, seeds: &[Node]) -> Self {
        let arcs_from = |tail| {
            let arcs = graph.out_arcs(tail).filter(|&(head, _)| present(head));
            arcs.map(|(head, probability)| (head, graph.as_it_stands(probability, head, present)))
        };
        let mut uncertain_arcs = Vec::new();
        for tail in graph.network().nodes().filter(|&tail| present(tail)) {
            let uncertain = arcs_from(tail).filter(|&(_, probability)| is_uncertain(probability));
            uncertain_arcs.extend(uncertain.map(|(head, probability)| UncertainArc {
                tail,
                head,
                probability,
            }));
        }
        let mut fed_by = vec![0; graph.node_count()];
        let heads = uncertain_arcs.iter().enumerate().map(|(arc, one)| (one.head, 2 << arc));
        let mut stack: Vec<(Node, Sources)> =
            seeds.iter().map(|&seed| (seed, 1)).chain(heads).collect();
        while let Some((node, source)) = stack.pop() {
            if fed_by[node.index()] & source == 0 {
                fed_by[node.index()] |= source;
                let certain = arcs_from(node).filter(|&(_, probability)| probability == 1.0);
                stack.extend(certain.map(|(head, _)| (head, source)));
            }
        }
        Self { uncertain_arcs, is_exclusive: !graph.model().is_cascade(), fed_by }
    }

    pub fn spread(&self, worth: &Worth) -> f64 {
        let mut weights = BTreeMap::<Sources, f64>::new();
        for (node, &sources) in (0..).map(Node).zip(&self.fed_by) {
            *weights.entry(sources).or_default() += worth.weight(node);
        }
        let weights: Vec<_> = weights.into_iter().collect();
        let mut total = 0.0;
        self.branch(1, 0, 1.0, &mut |fired, probability| {
            let share =
                |&(sources, weight): &(Sources, f64)| weight * f64::from(sources & fired != 0);
            total += probability * weights.iter().map(share).sum::<f64>();
        });
        total
    }

    pub fn chances(&self) -> Vec<f64> {
        // Nodes with the same sources share their fate, and there are few such kinds.
        let (mut kinds, mut kind_of) = (Vec::<(Sources, f64)>::new(), Vec::new());
        for &sources in &self.fed_by {
            kind_of.push(kinds.iter().position(|kind| kind.0 == sources).unwrap_or_else(|| {
                kinds.push((sources, 0.0));
                kinds.len() - 1
            }));
        }
        self.branch(1, 0, 1.0, &mut |fired, probability| {
            kinds
                .iter_mut()
                .filter(|kind| kind.0 & fired != 0)
                .for_each(|kind| kind.1 += probability);
        });
        kind_of.iter().map(|&kind| kinds[kind].1).collect()
    }

    pub fn each_outcome(&self, visit: &mut dyn FnMut(NodeSet, f64)) {
        let fed = |source: usize| -> NodeSet {
            let nodes = (0..).zip(&self.fed_by).filter(|(_, sources)| *sources >> source & 1 == 1);
            nodes.map(|(node, _)| set_of(Node(node))).sum()
        };
        let feeds: Vec<_> = (0..=self.uncertain_arcs.len()).map(fed).collect();
        self.branch(1, 0, 1.0, &mut |fired, probability| {
            let sets = feeds.iter().enumerate().filter(|(source, _)| fired >> source & 1 == 1);
            visit(sets.fold(0, |activated, (_, set)| activated | set), probability);
        });
    }

    fn branch(
        &self,
        fired: Sources,
        failed: Sources,
        chance: f64,
        visit: &mut dyn FnMut(Sources, f64),
    ) {
        let is_active = |node: Node| self.fed_by[node.index()] & fired != 0;
        let next = self.uncertain_arcs.iter().enumerate().find(|&(arc, one)| {
            failed & 2 << arc == 0 && is_active(one.tail) && !is_active(one.head)
        });
        let Some((arc, tried)) = next else { return visit(fired, chance) };
        let mut probability = tried.probability;
        if self.is_exclusive {
            let others = self.uncertain_arcs.iter().enumerate();
            let lost =
                others.filter(|(arc, other)| failed & 2 << arc != 0 && other.head == tried.head);
            let resisted: f64 = lost.map(|(_, other)| other.probability).sum();
            probability = share_of(probability, 1.0 - resisted);
        }
        self.branch(fired | 2 << arc, failed, chance * probability, visit);
        if probability < 1.0 {
            self.branch(fired, failed | 2 << arc, chance * (1.0 - probability), visit);
        }
    }
}
