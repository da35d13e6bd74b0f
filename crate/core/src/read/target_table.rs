//! The table of targets and their costs.

use super::lookup::Lookup;
use super::name::key;
use super::number;
use super::open::plain_text;
use super::reading::Listed;
use super::table::{Row, Table, names_a_node};
use super::wording::{at_line, quoted};
use crate::error::{Result, require};
use crate::network::Network;
use crate::setup::Target;
use std::collections::HashMap;

const COST_WORDS: &[&str] = &["cost", "price", "fee", "kosten", "preis", "coût", "prix", "precio"];

/// Reads rows of node and cost, in the order of examination. A header is optional.
///
/// An unknown node, a repeat and a negative cost are refused with their line.
pub fn targets(bytes: &[u8], network: &Network) -> Result<Listed<Target>> {
    let mut notices = Vec::new();
    let text = plain_text(bytes, &mut notices)?;
    let mut lookup = Lookup::new(network);
    let mut table = open_table(&text, &lookup)?;
    let (node_column, cost_column) = find_columns(&mut table, &lookup, &mut notices);
    let (mut rows, mut row) = (table.body()?, Row::default());
    let mut first_lines = HashMap::new();
    let mut items = Vec::new();
    while rows.read(&mut row)? {
        if table.repeats_header(&row) {
            continue;
        }
        let (name, line) = (row.cell(node_column), row.line);
        if name.is_empty() {
            return Err(at_line(line, "this row names no node"));
        }
        let node = lookup.require(name, line)?;
        if let Some(first) = first_lines.insert(node, line) {
            let cause = format!("{} is a repeat: it is already on line {first}", quoted(name));
            return Err(at_line(line, cause));
        }
        items.push(Target { node, cost: cost_in(&row, cost_column, &table)? });
    }
    require(!items.is_empty(), || "the table of targets is empty".into())?;
    notices.extend(lookup.notice);
    notices.extend(rows.skipped_comments());
    Ok(Listed { items, notices })
}

fn names_a_cost(name: &str) -> bool {
    let key = key(name);
    COST_WORDS.iter().any(|word| key.contains(word))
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
    let is_amount = |text: &str| number::amount(text).is_some();
    let is_heading = |row: &Row| !row.texts().any(|text| is_node(text) || is_amount(text));
    let headings = table.sample().iter().take_while(|row| is_heading(row)).count();
    let header = table.find_header(is_header).or(headings.checked_sub(1));
    if let Some(place) = header {
        table.skip_titles(place, notices);
        table.take_header(notices);
    }
    let columns = table.filled_columns();
    let named = |test: fn(&str) -> bool| {
        columns.iter().copied().filter(|&column| test(table.name(column))).collect::<Vec<_>>()
    };
    let share = |column: usize, test: &dyn Fn(&str) -> bool| {
        table.column(column).filter(|text| test(text)).count()
    };
    let cost = named(names_a_cost).first().copied();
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
        let guess = others().find(|&column| column > node).or(others().next()).unwrap_or(node + 1);
        if columns.len() > 2 {
            notices.push(format!("Column {} was read as the cost.", guess + 1));
        }
        guess
    });
    (node, cost)
}

fn cost_in(row: &Row, column: usize, table: &Table) -> Result<f64> {
    let text = row.cell(column);
    let separator = table.dialect.separator;
    let overflows = row.cells.len() > table.header_width().unwrap_or(column + 1);
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_split =
        separator == b',' && overflows && is_digits(text) && is_digits(row.cell(column + 1));
    let has_decimal_commas = separator == b';'
        || table.column(column).any(|cost| {
            cost.contains(',') && !number::has_doubtful_comma(cost) && !cost.contains('.')
        });
    let cause = match number::amount(text) {
        None if text.is_empty() => {
            "this target has no cost: each row is a node and its cost".into()
        }
        None => format!("the cost {} is not a number", quoted(text)),
        Some(cost) if cost < 0.0 => format!("the cost {} is negative", quoted(text)),
        Some(_) if is_split => format!(
            "the cost may be {text} or {text},{}: write decimals with a point, or name every column",
            row.cell(column + 1)
        ),
        Some(_) if number::has_doubtful_comma(text) && !has_decimal_commas => format!(
            "the comma in the cost {} may mark decimals or thousands: use a point, or no mark",
            quoted(text)
        ),
        Some(cost) => return Ok(cost),
    };
    Err(at_line(row.line, cause))
}
