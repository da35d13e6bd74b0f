//! The table of targets and their costs.

use super::amount::{AmountColumn, is_amount};
use super::headings::{names_a_cost, names_a_measure};
use super::lookup::Lookup;
use super::name_list::{nodes_with_lines, without_repeats};
use super::open::plain_text;
use super::people::{columns::Wanted, table::PeopleTable};
use super::reading::Listed;
use super::wording::{at_line, quoted, repeated};
use crate::model::error::{Result, require};
use crate::model::{network::Network, setup::Target};
use std::collections::HashMap;

/// Reads rows of node and cost, in the order of examination. A header is optional.
///
/// An unknown node, a repeat and a negative cost are refused with their line.
pub fn targets(bytes: &[u8], network: &Network) -> Result<Listed<Target>> {
    let (mut notices, mut items, mut first_lines) = (Vec::new(), Vec::new(), HashMap::new());
    let text = plain_text(bytes, &mut notices)?;
    let people = PeopleTable::open(&text, None, Lookup::new(network), Wanted::Targets)?;
    let (table, column) = (&people.table, people.columns.cost.unwrap_or_default());
    let heading = table.name(column);
    let fault =
        format!("{} does not sound like a fee. If it is one, call it cost", quoted(heading));
    let may_be_fee = names_a_cost(heading) || !names_a_measure(heading);
    require(may_be_fee, || format!("no column is called cost, and {fault}"))?;
    let costs = AmountColumn::of(table, column, "cost")?;
    notices.extend(people.each(|name, row| {
        let node = people.lookup.require(name, row.line)?;
        if let Some(first) = first_lines.insert(node, row.line) {
            return Err(repeated(name, first, row.line));
        }
        let missing =
            || at_line(row.line, "this target has no cost: each row is a node and its cost");
        items.push(Target { node, cost: costs.read(row, table)?.ok_or_else(missing)? });
        Ok(())
    })?);
    require(!items.is_empty(), || "the table of targets is empty".into())?;
    Ok(Listed { items, notices })
}

/// As [`targets`], where everyone is to have one fee, so that a plain list of names will do too.
pub fn targets_at_one_fee(bytes: &[u8], network: &Network) -> Result<Listed<Target>> {
    let text = plain_text(bytes, &mut Vec::new())?;
    let PeopleTable { table, columns, .. } =
        PeopleTable::open(&text, None, Lookup::new(network), Wanted::Targets)?;
    // Costs may look like nodes, but stand in a column of their own.
    let is_even = table.sample().windows(2).all(|pair| pair[0].cells.len() == pair[1].cells.len());
    let has_costs = columns.cost.is_some_and(|at| table.column(at).all(is_amount));
    if table.sample().len() > 1 && table.header_width().is_none() && is_even && has_costs {
        return targets(bytes, network);
    }
    let listed = nodes_with_lines(bytes, network).map(without_repeats);
    let free = |nodes: Vec<_>| nodes.into_iter().map(|node| Target { node, cost: 0.0 }).collect();
    let listed = listed.map(|Listed { items, notices }| Listed { items: free(items), notices });
    listed.or_else(|fault| targets(bytes, network).or(Err(fault)))
}
