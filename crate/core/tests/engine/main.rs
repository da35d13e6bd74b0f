//! The engine against independent truth: enumerated worlds, a reference sampler and peers' figures.

mod advice;
mod audiences;
mod connected;
mod contestants;
mod datasets;
mod exact;
mod exercises;
mod experiments;
mod learning;
mod limits;
mod money;
mod planner;
mod plans;
mod policies;
mod promises;
mod rounds;
mod rules_of_thumb;
mod runs;
mod sampling;
mod support;
mod teaching;
mod threshold;
mod trials;
