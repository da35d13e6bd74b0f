//! Degree and PageRank: pay the best connected, as anyone would who had no model of word of mouth.

use super::planner::Groundwork;
use super::{Situation, Strategy};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::network::Network;
use crate::model::ranking::ranked;
use crate::model::setup::Target;
use crate::model::trace::{Event, Rule};

const DAMPING: f64 = 0.85;
/// The error shrinks by the damping at each step, and so ends below one part in 10^14.
const STEPS: usize = 200;
/// Scores that agree to this many parts are tied, and differ only by the order of their sums.
const TIED_WITHIN: f64 = 1e9;

struct BestConnected {
    score: fn(&Network) -> Vec<f64>,
    groundwork: Groundwork,
}

pub(super) fn by_degree(groundwork: &Groundwork) -> Box<dyn Strategy> {
    Box::new(BestConnected { score: degrees, groundwork: groundwork.clone() })
}

pub(super) fn by_pagerank(groundwork: &Groundwork) -> Box<dyn Strategy> {
    Box::new(BestConnected { score: pageranks, groundwork: groundwork.clone() })
}

/// How many people each node can tell.
fn degrees(network: &Network) -> Vec<f64> {
    network.nodes().map(|node| network.heads_of(node).len() as f64).collect()
}

/// PageRank (Brin and Page, 1998) on the reversed arcs, so that each node credits those whom it
/// hears from. Weights and probabilities are ignored, and the mean score is 1.
fn pageranks(network: &Network) -> Vec<f64> {
    let count = network.node_count();
    let mut sources = vec![0.0; count];
    network.arcs().for_each(|(_, head)| sources[head.index()] += 1.0);
    let mut scores = vec![1.0; count];
    for _ in 0..STEPS {
        // Whoever hears from nobody credits everyone alike.
        let unheard = (0..count).filter(|&node| sources[node] == 0.0).map(|node| scores[node]);
        let mut next = vec![1.0 - DAMPING + DAMPING * unheard.sum::<f64>() / count as f64; count];
        for (tail, head) in network.arcs() {
            next[tail.index()] += DAMPING * scores[head.index()] / sources[head.index()];
        }
        scores = next;
    }
    scores.into_iter().map(|score| (score * TIED_WITHIN).round()).collect()
}

fn has_limit(situation: &Situation) -> bool {
    situation.allowance.money_left().is_some() || situation.allowance.payments_left().is_some()
}

/// The places of the targets that `degree` pays, where the first plan pays `planned`.
pub(crate) fn most_connected(situation: &Situation, planned: usize) -> Vec<usize> {
    take_in_order(&degrees(situation.graph.network()), situation, planned, &mut |_| ())
}

/// Takes targets by falling score as far as the limits allow, or with no limit `planned` of them.
fn take_in_order(
    scores: &[f64],
    situation: &Situation,
    planned: usize,
    emit: &mut dyn FnMut(Event),
) -> Vec<usize> {
    let mut places = situation.places_by_node();
    places.retain(|&place| situation.is_open(place));
    let scored = places.iter().map(|&place| scores[situation.targets[place].node.index()]);
    let (mut allowance, mut chosen, mut skipped) = (situation.allowance, Vec::new(), Vec::new());
    for place in ranked(scored.zip(0..).collect()).into_iter().map(|number| places[number]) {
        if !has_limit(situation) && chosen.len() == planned {
            break;
        }
        let cost = situation.targets[place].cost;
        if !allowance.affords(cost) {
            skipped.push((place, Rule::Unaffordable));
            continue;
        }
        // Those who are skipped are shown only if someone after them is paid.
        for (place, rule) in skipped.drain(..).chain([(place, Rule::Ranked)]) {
            let Target { node, cost } = situation.targets[place];
            emit(Event::Examine { node, cost });
            emit(Event::Decide { node, select: rule == Rule::Ranked, rule });
        }
        chosen.push(place);
        allowance = allowance.after_paying(cost);
    }
    chosen
}

impl Strategy for BestConnected {
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        sampler: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>> {
        Box::pin(async move {
            let mut planned = 0;
            if !has_limit(situation) {
                planned = self.groundwork.first_plan(situation, sampler).await?.places.len();
            }
            Ok(take_in_order(&(self.score)(situation.graph.network()), situation, planned, emit))
        })
    }
}
