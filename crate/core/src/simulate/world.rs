//! One way that luck can fall, and how word spreads in it.

use crate::model::diffusion::Model;
use crate::model::graph::{Graph, Inflow, arc_key};
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::setup::{ForcedArc, Setup};
use crate::model::trace::{Event, Fill};
use foldhash::HashMap;

/// Failed attempts far outnumber the rest, and no view can show them all.
const FAILURES_LISTED: usize = 200;
const NEAR_MISSES_LISTED: usize = 1_000;

/// One draw of all that a policy cannot know: the strength, and whether each arc is live or blocked,
/// or each person's threshold. It stores nothing for what is left to chance.
#[derive(Clone, Debug)]
pub struct World {
    stream: Stream,
    strength: f64,
    /// One threshold for all.
    threshold: Option<f64>,
    forced: HashMap<u64, bool>,
}

impl World {
    pub fn new(setup: &Setup, number: u32, forced: &[ForcedArc]) -> Self {
        let share = Stream::new(setup.seed, Purpose::Strength).unit(number.into());
        Self {
            stream: Stream::new(setup.seed, Purpose::World).child(number.into()),
            strength: setup.true_strength.unwrap_or(setup.strength_range().at(share)),
            threshold: setup.true_threshold,
            forced: forced.iter().map(|arc| (arc_key(arc.tail, arc.head), arc.live)).collect(),
        }
    }

    pub(crate) fn strength(&self) -> f64 {
        self.strength
    }

    /// Under the cascade. `given` is the arc's probability at a strength of 1. No hand can make an arc
    /// of 0 live.
    pub(crate) fn is_live(&self, tail: Node, head: Node, given: f64) -> bool {
        let (key, probability) = (arc_key(tail, head), given * self.strength);
        let forced = self.forced.get(&key).map(|&is_live| is_live && given > 0.0);
        forced.unwrap_or_else(|| self.stream.unit(key) < probability)
    }

    /// Under the threshold model, the given probability that must join before `node` does, beyond
    /// that of those on board.
    fn need(&self, node: Node, inflow: Inflow) -> f64 {
        let share = self.threshold.map_or_else(|| self.stream.unit(node.0.into()), |_| 1.0);
        (share * inflow.room(self.strength, self.threshold)).max(0.0)
    }

    /// `node` with their line on show, once all but `residual` have joined, and whether they are
    /// past that line. None under the cascade.
    pub(crate) fn fill(
        &self,
        graph: &Graph,
        residual: &Residual,
        node: Node,
    ) -> Option<(Fill, bool)> {
        let inflow = graph.inflows()?[node.index()];
        let share = graph.joined_weight(node, &|tail| residual.contains(tail));
        let joined = share * inflow.room(graph.assumed_strength(), None);
        let (need, whole) = (self.need(node, inflow), inflow.whole(self.strength));
        let line = self.threshold.map_or(inflow.on_board + need, |share| share * inflow.total);
        let weight = ((inflow.on_board + joined) / whole).min(1.0);
        Some((Fill { node, weight, line: Some(line / whole) }, joined > need))
    }

    /// Lets `frontier`, which has left `residual`, try its neighbours, and removes those it
    /// activates. None if there was nobody to try.
    pub(crate) fn wave(
        &self,
        graph: &Graph,
        residual: &mut Residual,
        frontier: &[Node],
    ) -> Option<Event> {
        let (mut succeeded, mut failed, mut failures) = (Vec::new(), Vec::new(), 0);
        let (fills, joins) = self.fills(graph, residual, frontier);
        for &tail in frontier {
            for (head, given) in graph.given_arcs(tail) {
                if !residual.contains(head) || graph.worth().is_on_board(head) {
                    continue;
                }
                let succeeds = match graph.model() {
                    Model::Cascade => self.is_live(tail, head, given),
                    Model::Threshold => given > 0.0 && joins.get(&head.0.into()) == Some(&true),
                };
                if succeeds {
                    residual.remove(head);
                    succeeded.push((tail, head));
                } else {
                    failures += 1;
                    if failed.len() < FAILURES_LISTED {
                        failed.push((tail, head));
                    }
                }
            }
        }
        (failures > 0 || !succeeded.is_empty()).then_some(Event::Wave {
            succeeded,
            failed,
            failures,
            fills,
        })
    }

    /// How far `frontier` fills its neighbours, and whether each joins. Empty under the cascade.
    fn fills(
        &self,
        graph: &Graph,
        residual: &Residual,
        frontier: &[Node],
    ) -> (Vec<Fill>, HashMap<u64, bool>) {
        let (mut fills, mut joins, mut near_misses) = (Vec::new(), HashMap::default(), 0);
        if graph.model().is_cascade() {
            return (fills, joins);
        }
        for (head, given) in frontier.iter().flat_map(|&tail| graph.given_arcs(tail)) {
            if given == 0.0 || !residual.contains(head) || joins.contains_key(&head.0.into()) {
                continue;
            }
            let Some((fill, is_past)) = self.fill(graph, residual, head) else { continue };
            joins.insert(head.0.into(), is_past);
            near_misses += usize::from(!is_past);
            if is_past || near_misses <= NEAR_MISSES_LISTED {
                fills.push(Fill { line: fill.line.filter(|_| is_past), ..fill });
            }
        }
        (fills, joins)
    }
}
