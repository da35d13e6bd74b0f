//! Reading, writing and the stored formats.

pub mod read;
mod seed_set;
pub mod store;
pub mod write;

pub use read::open::{open_file, open_files, open_people};
