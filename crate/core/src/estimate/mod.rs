//! How many people some seeds reach: by sampling, or exactly on tiny graphs.

pub(crate) mod bounds;
pub mod exact;
pub(crate) mod invasion;
pub mod learning;
pub(crate) mod midpoint;
pub(crate) mod oracle;
pub mod sampling;
pub mod spread;
