//! A table of people beside the edges: their names, those with no ties, costs, worth and activity.

pub(super) mod columns;
pub(super) mod table;

use super::amount::AmountColumn;
use super::decode::decode;
use super::distinct_names::distinct_names;
use super::doubt::{Doubt, Topic};
use super::headings::names_people;
use super::lookup::Lookup;
use super::name::{clean, is_placeholder};
use super::number::{is_number, tick};
use super::options::{Limits, within};
use super::packed::Part;
use super::reading::{People, Reading};
use super::table::sheet_text::SHEET_SEPARATOR;
use super::wording::{LineCount, at_line, counted, quoted, repeated};
use crate::files::write::csv::unguarded;
use crate::model::error::{Result, require};
use crate::model::network::{Labels, Node};
use crate::model::setup::{PersonWorth, Target};
use columns::{Columns, Wanted};
use table::PeopleTable;

/// So many pairs of a new name and a name with no row are compared for slips.
const MOST_COMPARISONS: usize = 2_000_000;
const MOST_SLIPS: usize = 5;

pub struct Joined {
    /// Of the network's nodes, and then of those who have no tie.
    labels: Labels,
    people: People,
    notices: Vec<String>,
    doubts: Vec<Doubt>,
    /// Whether the table has a heading for its people, and a row for most of the network's.
    pub is_convincing: bool,
}

impl Joined {
    pub fn added_to(self, mut reading: Reading) -> Reading {
        let (later, earlier) = (self.people, reading.people);
        let (targets, worth) = (later.targets.or(earlier.targets), later.worth.or(earlier.worth));
        let people = People { targets, worth, active: later.active.or(earlier.active) };
        reading.notices.extend(self.notices);
        reading.doubts.extend(self.doubts);
        Reading { network: reading.network.renamed(self.labels), people, ..reading }
    }
}

/// A table that is not UTF-8 is taken to be in the encoding of the `edges`.
pub fn join(part: &Part, edges: &Reading, limits: Limits) -> Result<Joined> {
    let (network, encoding, mut notices) =
        (&edges.network, &*edges.understood.encoding, Vec::new());
    let is_code_page = |name: &&str| !name.is_empty() && !name.starts_with("UTF");
    let chosen =
        Some(encoding).filter(is_code_page).filter(|_| str::from_utf8(&part.bytes).is_err());
    let (text, _) = decode((&*part.bytes).into(), chosen, &mut notices)?;
    let separator = part.is_sheet.then_some(SHEET_SEPARATOR);
    let people = PeopleTable::open(&text, separator, Lookup::new(network), Wanted::People)?;
    let (table, lookup, known) = (&people.table, &people.lookup, network.node_count());
    let Columns { id, label, cost, worth, active } = people.columns;
    let amounts = |column: Option<usize>, noun| column.map(|c| AmountColumn::of(table, c, noun));
    let (costs, worths) =
        (amounts(cost, "cost").transpose()?, amounts(worth, "worth").transpose()?);

    // Everyone so far, each with the line of their row and their label.
    let (mut ids, mut rows) = (network.labels().clone(), vec![None::<(usize, String)>; known]);
    let (mut targets, mut priced, mut on_board, mut repeats) =
        (vec![], vec![], vec![], LineCount::default());
    notices.extend(people.each(|name, row| {
        let node = lookup.noting(name, row.line).unwrap_or_else(|| ids.intern(name));
        within(ids.len(), limits.nodes, "nodes")?;
        rows.resize(ids.len(), None);
        if let Some((first, _)) = rows[node.index()] {
            repeats.add(row.line);
            let says_more = label.or(cost).or(worth).or(active).is_some();
            return if says_more { Err(repeated(name, first, row.line)) } else { Ok(()) };
        }
        let own = label.map(|column| row.cell(column)).filter(|label| !is_placeholder(label));
        rows[node.index()] = Some((row.line, clean(unguarded(own.unwrap_or_default())).into()));
        let amount = |column: &Option<AmountColumn>| {
            column.as_ref().map_or(Ok(None), |c| c.read(row, table))
        };
        targets.extend(amount(&costs)?.map(|cost| Target { node, cost }));
        priced.extend(amount(&worths)?.map(|worth| PersonWorth { node, worth }));
        let cell = active.map_or("", |column| row.cell(column));
        let unclear =
            || format!("{} does not say whether someone is active: write yes or no", quoted(cell));
        on_board.extend(tick(cell).ok_or_else(|| at_line(row.line, unclear()))?.then_some(node));
        Ok(())
    })?);

    let unlisted: Vec<_> = network.nodes().filter(|node| rows[node.index()].is_none()).collect();
    let cause = "names nobody in the graph: its ids must be those that the edges use";
    require(unlisted.len() < known, || format!("this table of people {cause}"))?;
    let label_of = |node: Node| rows[node.index()].as_ref().map_or("", |(_, label)| label);
    let labels = distinct_names(&ids, label_of, &mut notices);
    let new = (known..ids.len()).map(|place| Node(place as u32));
    let mut tell = |count, thing, sentence: &dyn Fn(String) -> String| {
        notices.extend((count > 0).then(|| sentence(counted(count, thing))));
    };
    let first = || quoted(labels.get(Node(known as u32)));
    tell(new.len(), "node", &|all| format!("Added {all} with no edge, such as {}.", first()));
    tell(targets.len(), "target", &|all| format!("The table gives a cost for {all}."));
    tell(priced.len(), "node", &|all| format!("The table gives the worth of {all}."));
    tell(on_board.len(), "node", &|all| format!("The table marks {all} as already on board."));
    notices.extend(repeats.skipped("repeated row"));
    let names = new.map(|node| ids.get(node)).filter(|name| !is_number(name));
    let slips = names.take(MOST_COMPARISONS / unlisted.len().max(1));
    let doubts =
        slips.filter_map(|name| misspelt(name, lookup, &unlisted)).take(MOST_SLIPS).collect();
    let targets = Some(targets).filter(|targets| !targets.is_empty());
    let people = People { targets, worth: worth.map(|_| priced), active: active.map(|_| on_board) };
    let is_convincing =
        names_people(table.name(id)) && 2 * unlisted.len() <= known && repeats.told("").is_none();
    Ok(Joined { labels, people, notices, doubts, is_convincing })
}

/// A `new` name that is near that of someone with no row is more likely a slip than a person.
fn misspelt(new: &str, lookup: &Lookup, unlisted: &[Node]) -> Option<Doubt> {
    let near = lookup.near(new, unlisted.iter().copied()).into_iter().next()?;
    let advice = format!("If you mean {near}, mend the name in the table of people.");
    let message = format!("{} is in no tie, and so counts as a new person. {advice}", quoted(new));
    Some(Doubt { about: Topic::Names, message, alternatives: Vec::new() })
}
