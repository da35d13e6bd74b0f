//! The engine against independent truth: enumerated worlds, a reference sampler and peers' figures.

mod advice;
mod audiences;
mod datasets;
mod exact;
mod exercises;
mod experiments;
mod money;
mod planner;
mod plans;
mod policies;
mod promises;
mod runs;
mod sampling;
mod support;
mod teaching;
mod trials;
