//! One way that luck can fall, and the independent cascade in it.

use crate::model::graph::{Graph, arc_key};
use crate::model::network::Node;
use crate::model::random::{Purpose, Stream};
use crate::model::residual::Residual;
use crate::model::setup::{ForcedArc, Setup};
use crate::model::trace::Event;
use foldhash::HashMap;

/// Failed attempts far outnumber the rest, and no view can show them all.
const FAILURES_LISTED: usize = 200;

/// One draw of all that a policy cannot know: the strength, and whether each arc is live or blocked.
/// It stores nothing for the arcs that are left to chance.
#[derive(Clone, Debug)]
pub struct World {
    stream: Stream,
    strength: f64,
    forced: HashMap<u64, bool>,
}

impl World {
    pub fn new(setup: &Setup, number: u32, forced: &[ForcedArc]) -> Self {
        let share = Stream::new(setup.seed, Purpose::Strength).unit(number.into());
        Self {
            stream: Stream::new(setup.seed, Purpose::World).child(number.into()),
            strength: setup.true_strength.unwrap_or(setup.strength_range().at(share)),
            forced: forced.iter().map(|arc| (arc_key(arc.tail, arc.head), arc.live)).collect(),
        }
    }

    pub(crate) fn strength(&self) -> f64 {
        self.strength
    }

    /// `given` is the arc's probability at a strength of 1.
    pub(crate) fn is_live(&self, tail: Node, head: Node, given: f64) -> bool {
        let (key, probability) = (arc_key(tail, head), given * self.strength);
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
            for (head, given) in graph.given_arcs(tail) {
                if !residual.contains(head) || graph.worth().is_on_board(head) {
                    continue;
                }
                if self.is_live(tail, head, given) {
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
