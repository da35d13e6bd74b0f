//! A pasted or uploaded list of names.

use super::headings::{names_a_node, names_joining, names_people};
use super::lookup::Lookup;
use super::number::{is_number, tick, yes_or_no};
use super::open::plain_text;
use super::people::{columns::Wanted, table::PeopleTable};
use super::reading::Listed;
use super::table::rows::{Dialect, Row, Rows};
use super::wording::LineCount;
use crate::model::error::Result;
use crate::model::network::{Network, Node};
use std::collections::HashSet;

/// Reads names parted by line ends, tabs, semicolons, commas, "and" or spaces. A header is optional.
/// Of a table, it reads the column of names, less those whom a column such as "joined" marks "no".
///
/// An unknown name is refused with its line. A repeat counts once, and blank text names no one.
pub fn nodes(bytes: &[u8], network: &Network) -> Result<Listed<Node>> {
    with_lines(bytes, network, true).map(without_repeats)
}

pub(super) fn without_repeats(all: Listed<(Node, usize)>) -> Listed<Node> {
    let Listed { items: named, mut notices } = all;
    let (mut items, mut seen, mut repeats) = (Vec::new(), HashSet::new(), LineCount::default());
    for (node, line) in named {
        if seen.insert(node) { items.push(node) } else { repeats.add(line) }
    }
    notices.extend(repeats.skipped("repeated name"));
    Listed { items, notices }
}

/// Each node with its line, repeats included.
pub(crate) fn nodes_with_lines(bytes: &[u8], network: &Network) -> Result<Listed<(Node, usize)>> {
    with_lines(bytes, network, false)
}

fn with_lines(bytes: &[u8], network: &Network, only_joined: bool) -> Result<Listed<(Node, usize)>> {
    let (mut items, mut notices) = (Vec::new(), Vec::new());
    if bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes).trim_ascii().is_empty() {
        return Ok(Listed { items, notices });
    }
    let text = plain_text(bytes, &mut notices)?;
    let people = PeopleTable::open(&text, None, Lookup::new(network), Wanted::Names)?;
    let (table, lookup, id) = (&people.table, &people.lookup, people.columns.id);
    // Only a header shows that the other columns, which may hold row numbers, are no names.
    let is_headed = names_people(table.name(id)) && !table.name(id).contains(char::is_numeric);
    let is_numbered = table.name(0).is_empty() && table.column(0).all(is_number);
    let is_wide = table.sample().iter().any(|row| row.cells.len() > 1);
    if !(is_headed || is_numbered) || table.header_width() < Some(2) || !is_wide {
        let has_header =
            is_headed && table.header_width() == Some(1) && names_a_node(table.name(id));
        let header = table.sample().first().map(|row| row.line).filter(|_| has_header);
        notices.extend(header.map(|_| format!("{} was read as a header.", table.title(id))));
        for (content, line) in text.lines().zip(1..).skip(header.unwrap_or(1) - 1) {
            for name in split(content, lookup) {
                items.push((lookup.require(&name, line)?, line));
            }
        }
        notices.extend(lookup.notice());
        return Ok(Listed { items, notices });
    }
    let is_ticked =
        |&at: &usize| at != id && only_joined && table.column(at).all(|cell| tick(cell).is_some());
    let ticked: Vec<_> = table.filled_columns().into_iter().filter(is_ticked).collect();
    let has_ticks = |at| table.column(at).any(|cell| !cell.is_empty());
    let joined = ticked.iter().copied().find(|&at| names_joining(table.name(at)) && has_ticks(at));
    let mut left_out = LineCount::default();
    notices.extend(people.each(|name, row| {
        match joined.is_some_and(|at| tick(row.cell(at)) == Some(false)) {
            true => left_out.add(row.line),
            false => items.push((lookup.require(name, row.line)?, row.line)),
        }
        Ok(())
    })?);
    let says_no = |&&at: &&usize| table.column(at).any(|cell| yes_or_no(cell) == Some(false));
    let doubtful = ticked.iter().find(says_no).copied().unwrap_or(id);
    let title = table.title(joined.unwrap_or(doubtful));
    notices.push(match left_out.told("row") {
        Some(rows) => format!("Left out {rows} where {title} does not say yes."),
        None if doubtful == id => format!("Only the names in {} were read.", table.title(id)),
        None => format!("Everyone counts, whatever {title} says: it is not called joined."),
    });
    Ok(Listed { items, notices })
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
    let [tabs, semicolons, commas, spaces] = [b'\t', b';', b',', b' '].map(split_at);
    let in_words = lookup.names_in(line).into_iter().map(String::from).collect();
    let splits: [Vec<String>; 5] = [tabs, semicolons, commas, in_words, spaces];
    let best = splits.into_iter().min_by_key(|names| {
        let strangers: Vec<_> = names.iter().filter(|name| lookup.find(name).is_none()).collect();
        let letters: usize = strangers.iter().map(|name| name.len()).sum();
        (letters > 0 && strangers.len() == names.len(), strangers.len(), letters)
    });
    best.unwrap_or_default()
}
