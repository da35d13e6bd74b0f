//! What everything else speaks of: networks, graphs, set-ups, traces and randomness.

pub mod allowance;
pub mod contestant;
pub mod diffusion;
pub mod error;
pub mod estimate;
pub mod examples;
pub mod graph;
pub(crate) mod grouping;
pub mod network;
pub mod random;
pub(crate) mod ranking;
pub(crate) mod residual;
pub mod scenario;
pub mod seed_set;
pub mod setup;
pub mod strength;
pub mod trace;
pub mod worth;
