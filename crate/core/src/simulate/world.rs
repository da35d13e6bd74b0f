//! One way that luck can fall, and the independent cascade in it.

use crate::model::graph::{Graph, arc_key};
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::setup::ForcedArc;
use crate::model::trace::Event;
use foldhash::HashMap;

/// Failed attempts far outnumber the rest, and no view can show them all.
const FAILURES_LISTED: usize = 200;

/// Fixes every arc as live or blocked, and stores nothing for those left to chance.
#[derive(Clone, Debug)]
pub struct World {
    stream: Stream,
    forced: HashMap<u64, bool>,
}

impl World {
    pub fn new(seed: u64, number: u32, forced: &[ForcedArc]) -> Self {
        Self {
            stream: Stream::new(seed, Purpose::World).child(number.into()),
            forced: forced.iter().map(|arc| (arc_key(arc.tail, arc.head), arc.live)).collect(),
        }
    }

    pub(crate) fn is_live(&self, tail: Node, head: Node, probability: f64) -> bool {
        let key = arc_key(tail, head);
        self.forced.get(&key).copied().unwrap_or_else(|| self.stream.unit(key) < probability)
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
        for &tail in frontier {
            for (head, probability) in graph.out_arcs(tail) {
                if !residual.contains(head) || graph.worth().is_on_board(head) {
                    continue;
                }
                if self.is_live(tail, head, probability) {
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
        })
    }
}
