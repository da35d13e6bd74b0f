//! Reading, keeping and writing files.

mod damage;
mod doubts;
mod edge_lists;
mod formats;
mod imports;
mod layouts;
mod limits;
mod lists;
mod packing;
mod people;
mod properties;
mod published;
mod stored;
mod support;
mod tables;
mod weights;
mod workbooks;
mod writers;
