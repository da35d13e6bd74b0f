//! The ways in: files are unpacked, and the graph among their parts is read.

use super::one_part::Opened;
use super::options::{Limits, Options};
use super::packed::parts_of;
use super::reading::{Reading, Understanding};
use super::{decode, formats, parts, people};
use crate::model::error::{Result, require};
use crate::model::network::Network;
use std::borrow::Cow;

/// As [`super::graph`], and gives all of a scenario file too.
///
/// `understood` keeps what was made out before a refusal, so that the user can correct it.
pub fn open_file(
    bytes: Cow<[u8]>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<Opened> {
    parts::open(parts_of(bytes, options.limits)?, options, understood)
}

/// As [`open_file`], for named files that belong together: a graph, and tables of its people.
pub fn open_files(
    files: Vec<(String, Vec<u8>)>,
    options: &Options,
    understood: &mut Understanding,
) -> Result<Opened> {
    let (is_alone, mut all) = (files.len() == 1, Vec::new());
    for (name, bytes) in files {
        let mut own = parts_of(bytes.into(), options.limits)?;
        if let [part] = &mut own[..] {
            part.title = format!("{name} {}", part.title);
            part.name = if is_alone { std::mem::take(&mut part.name) } else { name };
        }
        all.extend(own);
    }
    parts::open(all, options, understood)
}

/// The network with what a table of people adds to it.
pub fn open_people(network: Network, bytes: &[u8], limits: Limits) -> Result<Reading> {
    add_people(Reading::of(network, Vec::new(), &Understanding::default()), bytes, limits)
}

pub(super) fn add_people(reading: Reading, bytes: &[u8], limits: Limits) -> Result<Reading> {
    Ok(people::join(&parts::about_people(bytes, limits)?, &reading, limits)?.added_to(reading))
}

/// The text of a small file that goes with a graph.
pub(super) fn plain_text<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let part = parts::about_people(bytes, Limits::PAGE)?;
    let text = decode::decode(part.bytes, None, notices)?.0;
    let advice = "open it as a campaign, to see its accounts and the strength that it has learnt";
    require(!formats::is_campaign(&text), || {
        format!("this is a campaign file, not a list: {advice}")
    })?;
    Ok(text)
}
