//! Reads graphs, tables of targets and lists of names, as people really save them.
//!
//! Formats are recognised by content. Whatever had to be guessed, merged or left out is told in
//! a notice, and what cannot be read safely is refused with its line and cause.
//!
//! ```
//! use seedwise::read;
//!
//! let reading = read::graph(b"From;To;Weight\nAna;Bo;0,25\n", &read::Options::default())?;
//! assert_eq!(reading.network.stated_probabilities(), Some(&[0.25][..]));
//! let targets = read::targets(b"Ana,1.5", &reading.network)?.items;
//! assert_eq!(reading.network.label(targets[0].node), "Ana");
//! # Ok::<(), seedwise::Error>(())
//! ```

mod amount;
mod decode;
mod draft;
mod formats;
mod lookup;
mod name;
mod name_list;
mod near;
mod number;
pub(crate) mod open;
mod options;
mod reading;
mod review;
mod table;
mod target_table;
mod unpack;
mod weights;
mod wording;

pub use lookup::node;
pub use name_list::nodes;
pub use options::{Limits, Options, ProbabilityColumn};
pub use reading::{Format, Listed, Reading, Understanding};
pub use target_table::targets;

use crate::model::error::Result;
use std::borrow::Cow;

/// Reads a graph in any known format, or the graph of a scenario file without its set-up.
///
/// Given a `Vec<u8>` rather than a slice, it frees the file before it builds the network.
pub fn graph<'a>(bytes: impl Into<Cow<'a, [u8]>>, options: &Options) -> Result<Reading> {
    Ok(open::open_file(bytes.into(), options, &mut Understanding::default())?.0)
}
