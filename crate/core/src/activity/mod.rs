//! What people do with runs: experiments, real campaigns, lessons and the game.

pub mod campaign;
pub mod experiment;
pub(crate) mod money;
pub mod plan;
pub mod teaching;
