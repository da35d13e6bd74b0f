//! Reading, keeping and writing files.

mod edge_lists;
mod formats;
mod limits;
mod lists;
mod properties;
mod published;
mod stored;
mod support;
mod writers;
