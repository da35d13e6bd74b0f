//! Reads graphs, tables of people or targets, and lists of names, as people really save them.
//!
//! Formats are recognised by content. Whatever had to be guessed, merged or left out is told in
//! a notice. What would change the graph, and only the file's owner can settle, is a [`Doubt`].
//! What cannot be read safely is refused with its line and cause.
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

mod absent_ties;
mod amount;
mod counted_ties;
mod decode;
mod direction;
mod distinct_names;
mod doubt;
mod draft;
mod edge_column;
mod formats;
mod headings;
mod lookup;
mod name;
mod name_list;
mod number;
mod offers;
mod one_part;
pub(crate) mod open;
mod options;
mod packed;
mod parts;
mod people;
mod reading;
mod review;
mod table;
mod target_table;
mod tie_kinds;
mod value_kind;
mod value_roles;
mod wording;

pub use doubt::{Alternative, Doubt, Topic};
pub use lookup::{Lookup, node};
pub use name_list::nodes;
pub(crate) use name_list::nodes_with_lines;
pub use options::{ColumnChoice, ColumnChoice as ProbabilityColumn, Layout, Limits, Options};
pub use reading::{Certainty, FileKind, Format, Listed, People, Reading, TieKind, Understanding};
pub use target_table::{targets, targets_at_one_fee};

use crate::model::error::Result;
use std::borrow::Cow;

/// Reads a graph in any known format, or the graph of a scenario file without its set-up.
///
/// Given a `Vec<u8>` rather than a slice, it frees the file before it builds the network.
pub fn graph<'a>(bytes: impl Into<Cow<'a, [u8]>>, options: &Options) -> Result<Reading> {
    Ok(open::open_file(bytes.into(), options, &mut Understanding::default())?.0)
}

/// Adds a table of people to a graph: their names, those with no ties, costs, worth and who is active.
///
/// ```
/// use seedwise::{Setup, Targets, read};
///
/// let edges = read::graph(b"from,to\n1,2\n", &read::Options::default())?;
/// let reading = read::with_people(edges, b"id,label,cost\n1,Ana,5\n2,Bo,\n3,Cy,\n")?;
/// assert_eq!(reading.network.node_count(), 3);
/// let mut setup = Setup::default();
/// reading.people.apply_to(&mut setup);
/// assert!(matches!(setup.targets, Targets::Table(targets) if targets.len() == 1));
/// # Ok::<(), seedwise::Error>(())
/// ```
pub fn with_people(reading: Reading, bytes: &[u8]) -> Result<Reading> {
    open::add_people(reading, bytes, Limits::default())
}
