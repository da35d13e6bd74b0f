//! A table of people beside the edges: their names, those with no ties, costs, worth and activity.

mod columns;

use super::amount::AmountColumn;
use super::decode::decode;
use super::distinct_names::distinct_names;
use super::lookup::Lookup;
use super::name::{clean, is_placeholder, is_total};
use super::number;
use super::options::{Limits, within};
use super::packed::Part;
use super::people_facts::People;
use super::table::first_rows::Table;
use super::table::rows::Row;
use super::table::sheet_text::SHEET_SEPARATOR;
use super::wording::{Tally, at_line, counted, quoted};
use crate::files::write::csv::unguarded;
use crate::model::error::{Result, require};
use crate::model::network::{Labels, Network, Node};
use crate::model::setup::{PersonWorth, Target};
use columns::Columns;

pub(super) struct Joined {
    /// Of the network's nodes, and then of those who have no tie.
    pub labels: Labels,
    pub people: People,
    pub notices: Vec<String>,
    /// Whether the table has a heading for its people, and a row for most of the network's.
    pub is_convincing: bool,
}

/// Everyone so far, each with the line of their row and their label.
struct Roster {
    ids: Labels,
    rows: Vec<Option<(usize, String)>>,
}

/// A table that is not UTF-8 is taken to be in `encoding`, that of its edges.
pub(super) fn join(
    part: &Part,
    network: &Network,
    encoding: &str,
    limits: Limits,
) -> Result<Joined> {
    let mut notices = Vec::new();
    let is_code_page = |name: &&str| !name.is_empty() && !name.starts_with("UTF");
    let chosen =
        Some(encoding).filter(is_code_page).filter(|_| str::from_utf8(&part.bytes).is_err());
    let (text, _) = decode((&*part.bytes).into(), chosen, &mut notices)?;
    let mut table =
        Table::open(&text, part.is_sheet.then_some(SHEET_SEPARATOR), columns::is_header)?;
    let mut lookup = Lookup::new(network);
    let columns = Columns::find(&mut table, &lookup, &mut notices);
    let amounts =
        |column: Option<usize>, noun| column.map(|c| AmountColumn::of(&table, c, noun)).transpose();
    let (costs, worths) = (amounts(columns.cost, "cost")?, amounts(columns.worth, "worth")?);

    let mut roster =
        Roster { ids: network.labels().clone(), rows: vec![None; network.node_count()] };
    let (mut targets, mut worth, mut active) = (Vec::new(), Vec::new(), Vec::new());
    let (mut rows, mut row) = (table.body()?, Row::default());
    let (mut nameless, mut repeats) = <(Tally, Tally)>::default();
    while rows.read(&mut row)? {
        if table.repeats_header(&row) {
            continue;
        }
        let (id, line) = (clean(unguarded(row.cell(columns.id))), row.line);
        if id.is_empty() || is_total(&id) && lookup.find(&id).is_none() {
            nameless.add(line);
            continue;
        }
        let node = match lookup.find(&id) {
            Some(_) => lookup.require(&id, line)?,
            None => roster.ids.intern(&id),
        };
        within(roster.ids.len(), limits.nodes, "nodes")?;
        roster.rows.resize(roster.ids.len(), None);
        if let Some((first, _)) = roster.rows[node.index()] {
            if columns.says_more_than_ids() {
                return Err(at_line(
                    line,
                    format!("{} is a repeat: it is already on line {first}", quoted(&id)),
                ));
            }
            repeats.add(line);
            continue;
        }
        let label =
            columns.label.map(|column| row.cell(column)).filter(|label| !is_placeholder(label));
        roster.rows[node.index()] =
            Some((line, clean(unguarded(label.unwrap_or_default())).into()));
        let amount = |column: &Option<AmountColumn>| {
            column.as_ref().map_or(Ok(None), |c| c.read(&row, &table))
        };
        targets.extend(amount(&costs)?.map(|cost| Target { node, cost }));
        worth.extend(amount(&worths)?.map(|worth| PersonWorth { node, worth }));
        active.extend(is_active(columns.active.map_or("", |c| row.cell(c)), line)?.then_some(node));
    }

    let known = network.node_count();
    let listed = roster.rows[..known].iter().flatten().count();
    require(listed > 0, || {
        "this table of people names nobody in the graph: its ids must be those that the edges use"
            .into()
    })?;
    let isolated = roster.ids.len() - known;
    let label_of = |node: Node| roster.rows[node.index()].as_ref().map_or("", |(_, label)| label);
    let labels = distinct_names(&roster.ids, label_of, &mut notices);
    let first_isolated = || quoted(labels.get(Node(known as u32)));
    let told = [
        lookup.notice,
        (isolated > 0).then(|| {
            format!(
                "Added {} with no edge, such as {}.",
                counted(isolated, "node"),
                first_isolated()
            )
        }),
        (!targets.is_empty())
            .then(|| format!("The table gives a cost for {}.", counted(targets.len(), "target"))),
        (!worth.is_empty())
            .then(|| format!("The table gives the worth of {}.", counted(worth.len(), "node"))),
        (!active.is_empty()).then(|| {
            format!("The table marks {} as already on board.", counted(active.len(), "node"))
        }),
        nameless.told("row").map(|told| format!("Skipped {told} with totals, or with no id.")),
        repeats.told("repeated row").map(|told| format!("Skipped {told}.")),
        rows.skipped_comments(),
    ];
    notices.extend(told.into_iter().flatten());
    let people = People {
        targets: Some(targets).filter(|targets| !targets.is_empty()),
        worth: columns.worth.map(|_| worth),
        active: columns.active.map(|_| active),
    };
    let is_convincing = columns.is_id_headed && 2 * listed >= known && repeats.told("").is_none();
    Ok(Joined { labels, people, notices, is_convincing })
}

fn is_active(cell: &str, line: usize) -> Result<bool> {
    let by_number = || number::parse(cell).filter(|n| [0.0, 1.0].contains(n)).map(|n| n == 1.0);
    let by_word = || {
        ["inactive", "active"]
            .iter()
            .position(|word| cell.eq_ignore_ascii_case(word))
            .map(|place| place == 1)
    };
    let by_absence = || (cell.is_empty() || is_placeholder(cell)).then_some(false);
    let answer = number::yes_or_no(cell).or_else(by_number).or_else(by_word).or_else(by_absence);
    answer.ok_or_else(|| {
        at_line(
            line,
            format!("{} does not say whether someone is active: write yes or no", quoted(cell)),
        )
    })
}
