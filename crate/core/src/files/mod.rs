//! Reading, writing and the stored formats.

#[cfg(feature = "read")]
pub mod read;
#[cfg(feature = "read")]
mod seed_set;
pub mod store;
pub mod write;

#[cfg(feature = "read")]
pub use read::open::{open_file, open_files, open_people};
