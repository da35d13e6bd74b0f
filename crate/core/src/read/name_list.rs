//! A pasted or uploaded list of names.

use super::lookup::Lookup;
use super::open::plain_text;
use super::reading::Listed;
use super::table::{Dialect, Row, Rows, names_a_node};
use super::wording::{Tally, quoted};
use crate::error::Result;
use crate::network::{Network, Node};
use std::collections::HashSet;

/// Reads names parted by line ends, tabs, semicolons, commas or spaces. A header is optional.
///
/// An unknown name is refused with its line. A repeat counts once, and blank text names no one.
pub fn nodes(bytes: &[u8], network: &Network) -> Result<Listed<Node>> {
    let mut listed = Listed { items: Vec::new(), notices: Vec::new() };
    if bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii().is_empty() {
        return Ok(listed);
    }
    let text = plain_text(bytes, &mut listed.notices)?;
    let mut lookup = Lookup::new(network);
    let mut seen = HashSet::new();
    let mut repeats = Tally::default();
    for (content, line) in text.lines().zip(1..) {
        let names = split(content, &lookup);
        if let [name] = names.as_slice()
            && line == 1
            && text.trim_end().contains('\n')
            && !name.contains(|c: char| c.is_ascii_digit())
            && names_a_node(name)
            && lookup.find(name).is_none()
        {
            listed.notices.push(format!("Line {line}, {}, was read as a header.", quoted(name)));
            continue;
        }
        for name in names {
            let node = lookup.require(&name, line)?;
            if seen.insert(node) { listed.items.push(node) } else { repeats.add(line) }
        }
    }
    listed.notices.extend(lookup.notice);
    listed.notices.extend(repeats.told("repeated name").map(|told| format!("Skipped {told}.")));
    Ok(listed)
}

/// Names may hold commas and spaces, so the split that leaves the fewest strangers wins.
fn split(line: &str, lookup: &Lookup) -> Vec<String> {
    if lookup.find(line).is_some() {
        return vec![line.into()];
    }
    let split_at = |separator: u8| {
        let mut row = Row::default();
        let dialect = Dialect { separator, hash_is_text: !line.starts_with("# ") };
        let is_read = Rows::new(line, dialect).read(&mut row).is_ok();
        let names = row.cells.iter().filter(|cell| !cell.is_empty()).map(|cell| cell.to_string());
        if is_read { names.collect() } else { vec![line.to_owned()] }
    };
    let splits: [Vec<String>; 4] = [b'\t', b';', b',', b' '].map(split_at);
    let strangers = |names: &[String]| names.iter().filter(|n| lookup.find(n).is_none()).count();
    let best = splits.into_iter().min_by_key(|names| {
        let strangers = strangers(names);
        (strangers > 0 && strangers == names.len(), strangers)
    });
    best.unwrap_or_default()
}
