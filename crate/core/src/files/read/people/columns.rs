//! Gives each column of a table of people its role. Only a heading makes a column money.

use crate::files::read::amount::is_amount;
use crate::files::read::headings::{names_a_relation, names_no_one, names_people};
use crate::files::read::lookup::Lookup;
use crate::files::read::name::{is_among, key};
use crate::files::read::number::is_number;
use crate::files::read::people_headings::{cost_rank, names_a_cost, names_activity, names_worth};
use crate::files::read::table::first_rows::Table;
use crate::files::read::table::rows::Row;
use crate::files::read::wording::{column_title, listed};
use std::collections::HashSet;

/// The plainest first.
const LABEL_HEADINGS: &str =
    "label name fullname displayname screenname username nodename nodelabel title";

pub(super) struct Columns {
    /// Holds the names that the edges use.
    pub id: usize,
    pub is_id_headed: bool,
    pub label: Option<usize>,
    pub cost: Option<usize>,
    pub worth: Option<usize>,
    pub active: Option<usize>,
}

fn is_role(name: &str) -> bool {
    names_a_cost(name) || names_worth(name) || names_activity(name)
}

pub(super) fn is_header(row: &Row) -> bool {
    row.texts().count() > 1 && row.texts().any(names_people) && !row.texts().any(is_number)
}

/// Leaves the table at its first person.
fn take_header(table: &mut Table, lookup: &Lookup, notices: &mut Vec<String>) {
    let is_heading = |row: &&Row| {
        !row.texts().any(|text| {
            is_number(text) || lookup.find(text).is_some() && !is_role(text) && key(text) != "id"
        })
    };
    let leading: Vec<_> = table.sample().iter().take(12).take_while(is_heading).collect();
    // NodeXL groups its headings in a row above them, which starts with a blank.
    let plain = leading.iter().position(|row| is_header(row) && names_people(row.cell(0)));
    let named = plain.or_else(|| leading.iter().position(|row| is_header(row))).or_else(|| {
        leading.iter().position(|row| {
            row.texts()
                .any(|text| is_role(text) || names_people(text) && !text.contains(char::is_numeric))
        })
    });
    let has_numbers = |row: &Row| row.texts().any(is_number);
    let unnamed = leading.len().checked_sub(1).filter(|_| {
        table.sample().iter().any(has_numbers) || leading.len() == 1 && leading[0].cells.len() > 1
    });
    let Some(place) = named.or(unnamed) else { return };
    notices.extend(named.is_none().then(|| leading[place].header_notice()));
    table.skip_titles(place, notices);
    table.take_header(notices);
}

impl Columns {
    pub fn find(table: &mut Table, lookup: &Lookup, notices: &mut Vec<String>) -> Self {
        take_header(table, lookup, notices);
        let table = &*table;
        let columns = table.filled_columns();
        let named =
            |test: fn(&str) -> bool| columns.iter().copied().filter(move |&c| test(table.name(c)));
        let cost = named(names_a_cost).min_by_key(|&column| cost_rank(table.name(column)));
        let (worth, active) = (named(names_worth).next(), named(names_activity).next());
        let id = id_column(table, &columns, lookup);
        let label = label_column(table, &columns, id);
        let is_used = |column| {
            [Some(id), label, cost, worth, active].contains(&Some(column)) || table.is_index(column)
        };
        let amounts =
            columns.iter().copied().filter(|&c| !is_used(c) && table.column(c).any(is_amount));
        let unused = listed(amounts.map(|column| column_title(table.name(column), column)), "and");
        if !unused.is_empty() {
            notices.push(format!("Did not use the numbers in {unused}. Only columns called cost and worth hold money."));
        }
        Self { id, is_id_headed: names_people(table.name(id)), label, cost, worth, active }
    }

    pub fn says_more_than_ids(&self) -> bool {
        self.label.or(self.cost).or(self.worth).or(self.active).is_some()
    }
}

/// The one that names the most nodes. A plainer heading wins with half as many.
fn id_column(table: &Table, columns: &[usize], lookup: &Lookup) -> usize {
    let met = |column| {
        table.column(column).filter_map(|cell| lookup.find(cell)).collect::<HashSet<_>>().len()
    };
    let may_be_id =
        |&column: &usize| !is_role(table.name(column)) && !names_no_one(table.name(column));
    let counts: Vec<_> = columns
        .iter()
        .copied()
        .filter(may_be_id)
        .take(100)
        .map(|column| (column, met(column)))
        .collect();
    let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(0);
    let plainness = |name: &str| (key(name) == "id", names_people(name) && !names_a_relation(name));
    let fitting = counts.iter().rev().filter(|(_, count)| 2 * count >= most);
    let best = fitting.max_by_key(|&&(column, count)| (plainness(table.name(column)), count));
    best.map_or(0, |&(column, _)| column)
}

fn label_column(table: &Table, columns: &[usize], id: usize) -> Option<usize> {
    let others = || columns.iter().copied().filter(|&column| column != id);
    let column = match table.header_width() {
        // A table whose people go by their labels needs no others.
        Some(_) if is_among(&key(table.name(id)), "label fullname displayname") => None,
        Some(_) => LABEL_HEADINGS.split(' ').find_map(|heading| {
            let is_fitting =
                heading != "title" || table.column(id).all(is_number) && columns.len() == 2;
            others().find(|&column| is_fitting && key(table.name(column)) == heading)
        }),
        None => others()
            .next()
            .filter(|&c| table.column(id).all(is_number) && !table.column(c).any(is_amount)),
    }?;
    // In machine learning, a label is a class.
    let labels: Vec<_> = table.column(column).filter(|label| !label.is_empty()).collect();
    let distinct = labels.iter().collect::<HashSet<_>>().len();
    (2 * distinct > labels.len() || (1..5).contains(&labels.len())).then_some(column)
}
