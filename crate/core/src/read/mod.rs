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

mod decode;
mod draft;
mod lookup;
mod name;
mod name_list;
mod number;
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

use crate::error::Result;
use std::borrow::Cow;

/// Reads a graph in any known format.
///
/// Given a `Vec<u8>` rather than a slice, it frees the file before it builds the network.
pub fn graph<'a>(bytes: impl Into<Cow<'a, [u8]>>, options: &Options) -> Result<Reading> {
    let mut understood = Understanding::default();
    let mut notices = Vec::new();
    let text = text_of(bytes.into(), options, &mut understood, &mut notices)?;
    let mut draft = draft::Draft::new(options, &mut understood, notices);
    table::read_edges(&text, &mut draft)?;
    drop(text);
    draft.finish()
}

fn text_of<'a>(
    bytes: Cow<'a, [u8]>,
    options: &Options,
    understood: &mut Understanding,
    notices: &mut Vec<String>,
) -> Result<Cow<'a, str>> {
    understood.gzip = unpack::is_gzip(&bytes);
    let bytes = unpack::unpack(bytes, options.limits.bytes)?;
    let (text, encoding) = decode::decode(bytes, options.encoding.as_deref(), notices)?;
    understood.encoding = encoding.name().into();
    Ok(text)
}

/// The text of a small file that goes with a graph.
fn plain_text<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    text_of(bytes.into(), &Options::default(), &mut Understanding::default(), notices)
}
