//! Gives each column of a table of people its role.

use crate::files::read::headings::{
    cost_rank, names_a_cost, names_a_measure, names_a_node, names_a_relation, names_activity,
    names_no_one, names_people, names_worth,
};
use crate::files::read::name::{is_among, key};
use crate::files::read::table::{dialect::MAX_TITLE_ROWS, first_rows::Table, rows::Row};
use crate::files::read::wording::listed;
use crate::files::read::{amount::is_amount, lookup::Lookup, number::is_number};
use std::collections::HashSet;

/// The plainest first.
const LABEL_HEADINGS: &str =
    "label name fullname displayname screenname username nodename nodelabel title";

/// What a table is read for. Only a table of people may name someone who is not in the graph.
#[derive(Clone, Copy, PartialEq)]
pub enum Wanted {
    Names,
    Targets,
    People,
}

pub struct Columns {
    /// Holds the names that the edges use.
    pub id: usize,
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
    let is_person = |text: &str| lookup.find(text).is_some() && !is_role(text) && key(text) != "id";
    let is_heading = |row: &&Row| !row.texts().any(|text| is_amount(text) || is_person(text));
    let top = || table.sample().iter().take(MAX_TITLE_ROWS);
    let leading: Vec<_> = top().take_while(is_heading).collect();
    // NodeXL groups its headings in a row above them, which starts with a blank.
    let plain = leading.iter().position(|row| is_header(row) && names_people(row.cell(0)));
    let is_priced = |row: &Row| row.texts().any(names_a_cost) && row.texts().any(names_a_node);
    let is_telling =
        |text: &str| is_role(text) || names_people(text) && !text.contains(char::is_numeric);
    let named = top().position(is_priced).or(plain);
    let named = named.or_else(|| leading.iter().position(|row| is_header(row)));
    let named = named.or_else(|| leading.iter().position(|row| row.texts().any(is_telling)));
    let has_numbers = |row: &Row| row.texts().any(is_amount);
    let unnamed = leading.len().checked_sub(1).filter(|_| {
        table.sample().iter().any(has_numbers) || leading.len() == 1 && leading[0].cells.len() > 1
    });
    let Some(place) = named.or(unnamed) else { return };
    notices.extend(named.is_none().then(|| leading[place].header_notice()));
    table.skip_titles(place, notices);
    table.take_header(notices);
}

impl Columns {
    pub(super) fn find(
        table: &mut Table,
        lookup: &Lookup,
        wanted: Wanted,
        notices: &mut Vec<String>,
    ) -> Self {
        take_header(table, lookup, notices);
        let (table, columns) = (&*table, table.filled_columns());
        let named =
            |test: fn(&str) -> bool| columns.iter().copied().filter(move |&c| test(table.name(c)));
        let mut cost = named(names_a_cost).min_by_key(|&column| cost_rank(table.name(column)));
        if let Some(column) = cost.filter(|_| named(names_a_cost).count() > 1) {
            let title = table.title(column);
            notices.push(format!("Several columns may hold the cost. {title} was read."));
        }
        let (worth, active) = (named(names_worth).next(), named(names_activity).next());
        let id = id_column(table, &columns, lookup, wanted);
        let label = label_column(table, &columns, id).filter(|_| wanted == Wanted::People);
        let is_used =
            |c| [Some(id), label, cost, worth, active].contains(&Some(c)) || table.is_index(c);
        let mut amounts = columns.clone();
        amounts.retain(|&c| !is_used(c) && table.column(c).any(is_amount));
        if wanted == Wanted::Targets && cost.is_none() {
            amounts.sort_by_key(|&c| (names_a_measure(table.name(c)), c < id));
            let guess = *cost.insert(amounts.first().copied().or(worth).unwrap_or(id + 1));
            let is_news = columns.len() > 2 || table.header_width().is_some();
            notices
                .extend(is_news.then(|| format!("The cost was read from {}.", table.title(guess))));
        } else if let Some(unused) = worth.or(active).filter(|_| wanted == Wanted::Targets) {
            let advice = "add the file as a table of people: drop it on the page, or give --nodes";
            notices.push(format!("{} was not used. To use it, {advice}.", table.title(unused)));
        } else if wanted == Wanted::People && !amounts.is_empty() {
            let unused = listed(amounts.into_iter().map(|column| table.title(column)), "and");
            notices.push(format!("Did not use the numbers in {unused}. Only columns called cost and worth hold money."));
        }
        Self { id, label, cost, worth, active }
    }
}

/// The one that names the most nodes. A plainer heading wins with half as many.
fn id_column(table: &Table, columns: &[usize], lookup: &Lookup, wanted: Wanted) -> usize {
    let mut choices = columns.to_vec();
    choices.retain(|&c| !is_role(table.name(c)));
    if wanted == Wanted::People {
        choices.retain(|&c| !names_no_one(table.name(c)));
    } else if choices.iter().any(|&c| names_a_node(table.name(c))) {
        choices.retain(|&c| names_a_node(table.name(c)));
    } else {
        // Row numbers and costs may look like nodes, and must not hide a name that is wrong.
        choices.retain(|&c| !table.is_index(c) || wanted == Wanted::Targets && columns.len() <= 2);
        let first = choices.first().copied();
        let is_worded = |c| names_people(table.name(c)) || !table.column(c).all(is_amount);
        choices.retain(|&c| Some(c) == first || is_worded(c));
    }
    let met =
        |c| table.column(c).filter_map(|cell| lookup.find(cell)).collect::<HashSet<_>>().len();
    let counts: Vec<_> =
        choices.into_iter().take(100).map(|column| (column, met(column))).collect();
    let most = counts.iter().map(|&(_, count)| count).max().unwrap_or(0);
    let is_id = |name: &str| key(name) == "id" && wanted == Wanted::People;
    let plainness = |name| (is_id(name), names_people(name) && !names_a_relation(name));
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
