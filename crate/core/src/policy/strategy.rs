//! The interface that every policy implements.

use super::{Question, Schedule, Situation};
use crate::estimate::sampling::{Pending, Sampler};
use crate::model::random::Stream;
use crate::model::trace::Event;

/// What a policy is given before its first decision in a world.
#[derive(Clone)]
pub(crate) struct Start {
    /// Its own luck, which says nothing of the world's.
    pub stream: Stream,
    /// False if it must choose all its seeds at once.
    pub is_adaptive: bool,
    /// False if nobody hears its reasons, so that it need not work for them.
    pub is_watched: bool,
}

/// A policy at work in one world. It is asked whom to pay, is shown the cascade, and is asked again.
pub(crate) trait Strategy {
    /// The places of the targets to pay now, together. They must be open and affordable. None ends
    /// the run, and a fixed set is asked only once. `emit` hears the reasons.
    fn propose<'a>(
        &'a mut self,
        situation: &'a Situation<'a>,
        sampler: Sampler<'a>,
        emit: &'a mut dyn FnMut(Event),
    ) -> Pending<'a, Vec<usize>>;

    /// How it would sample for `question`, if it does so in several looks. Timings follow it.
    fn schedule(&self, _question: &Question) -> Option<Box<dyn Schedule>> {
        None
    }
}
