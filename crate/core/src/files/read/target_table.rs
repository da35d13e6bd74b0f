//! The table of targets and their costs.

use super::amount::{AmountColumn, is_amount};
use super::headings::{names_a_measure, names_a_node};
use super::lookup::Lookup;
use super::number;
use super::open::plain_text;
use super::people_headings::{cost_rank, names_a_cost};
use super::reading::Listed;
use super::table::first_rows::Table;
use super::table::rows::Row;
use super::wording::{at_line, column_title, quoted};
use crate::model::error::{Result, require};
use crate::model::network::Network;
use crate::model::setup::Target;
use std::collections::HashMap;

/// Reads rows of node and cost, in the order of examination. A header is optional.
///
/// An unknown node, a repeat and a negative cost are refused with their line.
pub fn targets(bytes: &[u8], network: &Network) -> Result<Listed<Target>> {
    let mut notices = Vec::new();
    let text = plain_text(bytes, &mut notices)?;
    let mut lookup = Lookup::new(network);
    let mut table = open_table(&text, &lookup)?;
    let (node_column, cost_column) = find_columns(&mut table, &lookup, &mut notices);
    let heading = table.name(cost_column);
    require(names_a_cost(heading) || !names_a_measure(heading), || {
        format!(
            "no column is called cost, and {} does not sound like a fee. If it is one, call it cost",
            quoted(heading)
        )
    })?;
    let costs = AmountColumn::of(&table, cost_column, "cost")?;
    let (mut rows, mut row) = (table.body()?, Row::default());
    let mut first_lines = HashMap::new();
    let mut items = Vec::new();
    while rows.read(&mut row)? {
        if table.repeats_header(&row) {
            continue;
        }
        let (name, line) = (row.cell(node_column), row.line);
        let node = lookup.require(name, line)?;
        if let Some(first) = first_lines.insert(node, line) {
            let cause = format!("{} is a repeat: it is already on line {first}", quoted(name));
            return Err(at_line(line, cause));
        }
        let missing = || at_line(line, "this target has no cost: each row is a node and its cost");
        items.push(Target { node, cost: costs.read(&row, &table)?.ok_or_else(missing)? });
    }
    require(!items.is_empty(), || "the table of targets is empty".into())?;
    notices.extend(lookup.notice);
    notices.extend(rows.skipped_comments());
    Ok(Listed { items, notices })
}

fn is_header(row: &Row) -> bool {
    row.texts().any(names_a_cost) && row.texts().any(names_a_node)
}

/// `Ana 1,5` splits at its comma as well as at its space. Only the graph's names can tell.
fn open_table<'a>(text: &'a str, lookup: &Lookup) -> Result<Table<'a>> {
    let by_blanks = Table::open(text, Some(' '), is_header)?;
    let is_target = |row: &Row| {
        let has_cost =
            row.cell(1).starts_with(|c: char| c.is_ascii_digit()) && number::is_number(row.cell(1));
        row.cells.len() == 2 && has_cost && lookup.find(row.cell(0)).is_some()
    };
    match by_blanks.sample().first().is_some_and(is_target)
        && by_blanks.sample().iter().all(is_target)
    {
        true => Ok(by_blanks),
        false => Table::open(text, None, is_header),
    }
}

/// Skips the title and the header, and gives the columns of the node and the cost.
fn find_columns(table: &mut Table, lookup: &Lookup, notices: &mut Vec<String>) -> (usize, usize) {
    let is_node = |text: &str| lookup.find(text).is_some();
    let is_heading = |row: &Row| !row.texts().any(|text| is_node(text) || is_amount(text));
    let headings = table.sample().iter().take_while(|row| is_heading(row)).count();
    let header = table.find_header(is_header).or(headings.checked_sub(1));
    if let Some(place) = header {
        table.skip_titles(place, notices);
        if let Some(row) = table.sample().first().filter(|row| !row.texts().any(names_a_cost)) {
            notices.push(row.header_notice());
        }
        table.take_header(notices);
    }
    let columns = table.filled_columns();
    let named = |test: fn(&str) -> bool| {
        columns.iter().copied().filter(|&column| test(table.name(column))).collect::<Vec<_>>()
    };
    let share = |column: usize, test: &dyn Fn(&str) -> bool| {
        table.column(column).filter(|text| test(text)).count()
    };
    let costs = named(names_a_cost);
    let cost = costs.iter().copied().min_by_key(|&column| cost_rank(table.name(column)));
    if let Some(column) = cost.filter(|_| costs.len() > 1) {
        let name = quoted(table.name(column));
        notices.push(format!("Several columns may hold the cost. {name} was read."));
    }
    let mut choices = named(|name| names_a_node(name) && !names_a_cost(name));
    if choices.is_empty() {
        let is_index = |column| columns.len() > 2 && table.is_index(column);
        choices = columns.iter().copied().filter(|&c| Some(c) != cost && !is_index(c)).collect();
        // Costs may look like nodes, so a later column competes only if it holds words.
        let first = choices.first().copied();
        choices.retain(|&column| Some(column) == first || !table.column(column).all(is_amount));
    }
    let node = choices.into_iter().rev().max_by_key(|&column| share(column, &is_node)).unwrap_or(0);
    let cost = cost.unwrap_or_else(|| {
        let others = || columns.iter().copied().filter(|&c| c != node && share(c, &is_amount) > 0);
        let others = || others().filter(|&c| !names_a_measure(table.name(c))).chain(others());
        let guess = others().find(|&column| column > node).or(others().next()).unwrap_or(node + 1);
        if columns.len() > 2 || header.is_some() {
            notices.push(format!(
                "The cost was read from {}.",
                column_title(table.name(guess), guess)
            ));
        }
        guess
    });
    (node, cost)
}
