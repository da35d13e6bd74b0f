//! A policy in a world, and what can be said of that run beforehand.

pub mod audience;
pub mod contestants;
pub(crate) mod live_arcs;
pub mod loss;
mod model_notices;
pub mod overview;
pub(crate) mod playout;
pub mod poll;
pub mod problem;
pub mod reverse_sets;
pub mod run;
pub mod targets;
pub mod timing;
pub mod trial;
pub(crate) mod world;
