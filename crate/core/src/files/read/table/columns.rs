//! Gives each column of an edge list its role.

use super::Table;
use super::vocabulary::{direction_in, may_bound_a_period, may_name_ends, named_ends};
use crate::files::read::name::key;
use crate::files::read::number::{is_fraction, is_number};
use crate::files::read::options::{Options, ProbabilityColumn, column_named};
use crate::files::read::weights::Promise;
use crate::files::read::wording::quoted;
use crate::model::error::{Result, require};

#[derive(Debug)]
pub(super) struct Columns {
    pub source: usize,
    pub target: usize,
    /// True if the header or the user said which columns hold the nodes.
    pub are_named: bool,
    /// Says of each edge whether it is directed.
    pub direction: Option<usize>,
    /// Holds networkx's `{'weight': 0.3}`.
    pub attributes: Option<usize>,
    /// Those that may hold probabilities.
    pub weights: Vec<usize>,
}

impl Columns {
    pub fn find(
        table: &Table,
        names: &[String],
        options: &Options,
        notices: &mut Vec<String>,
    ) -> Result<Self> {
        let chosen =
            |name: &Option<String>| name.as_ref().map(|n| column_named(n, names)).transpose();
        let (source, target) = (chosen(&options.source)?, chosen(&options.target)?);
        let named = source.zip(target).or_else(|| ends_by_heading(table, notices));
        let usual = named.unwrap_or_else(|| guess_ends(table, notices));
        let other_than = |taken, first, second| if taken == Some(first) { second } else { first };
        let source = source.unwrap_or(other_than(target, usual.0, usual.1));
        let target = target.unwrap_or(other_than(Some(source), usual.1, usual.0));
        require(source != target, || "the source and the target must be different columns".into())?;

        let mut others = table.filled_columns();
        others.retain(|&column| column != source && column != target && !table.is_index(column));
        let states_direction = |column| table.column(column).any(|c| direction_in(c).is_some());
        let direction = others.iter().copied().find(|&column| states_direction(column));
        let has_attributes =
            |column| table.column(column).any(|c| c.starts_with("{'") || c == "{}");
        let attributes = others.iter().copied().find(|&column| has_attributes(column));
        others.retain(|&column| Some(column) != direction && Some(column) != attributes);
        let weights = match &options.probability {
            ProbabilityColumn::Ignore => Vec::new(),
            _ if attributes.is_some() => Vec::new(),
            ProbabilityColumn::Column(name) => {
                let column = column_named(name, names)?;
                require(column != source && column != target, || {
                    format!("column {} holds nodes, so it cannot hold probabilities", quoted(name))
                })?;
                vec![column]
            }
            _ => likely_weights(table, others, source.max(target)),
        };
        let are_named = named.is_some() || options.source.is_some() || options.target.is_some();
        Ok(Self { source, target, are_named, direction, attributes, weights })
    }
}

/// "From" and "to" may also say when a tie lasted, after two columns that say whose it was.
fn ends_by_heading(table: &Table, notices: &mut Vec<String>) -> Option<(usize, usize)> {
    let (source, target) = named_ends(table.header.as_ref()?)?;
    let mut earlier = table.filled_columns();
    earlier.retain(|&column| column < source.min(target) && !table.is_index(column));
    let [first, second, ..] = earlier[..] else { return Some((source, target)) };
    let names = [first, second].map(|column| key(table.name(column)));
    let stems = names.each_ref().map(|name| name.trim_end_matches(['1', '2', 'a', 'b']));
    let are_a_pair = may_name_ends(&names[0], &names[1]) && stems[0] == stems[1];
    let may_hold_nodes = names.iter().all(|name| Promise::of(name) == Promise::Nothing);
    let holds_times = |column| table.column(column).all(|cell| cell.is_empty() || is_date(cell));
    let is_period = may_bound_a_period(table.name(source), table.name(target))
        && (are_a_pair || may_hold_nodes && holds_times(source) && holds_times(target));
    if !is_period {
        return Some((source, target));
    }
    let [start, end, tail, head] = [source, target, first, second].map(|c| quoted(table.name(c)));
    notices.push(format!(
        "{start} and {end} look like times, so edges were read from {tail} to {head}."
    ));
    Some((first, second))
}

/// A year, or three numbers as in 2020-01-31 and 31/1/20, perhaps before a time of day.
fn is_date(cell: &str) -> bool {
    let day = cell.split([' ', 'T']).next().unwrap_or_default();
    let numbers: Option<Vec<u16>> = day.split(['-', '/', '.']).map(|n| n.parse().ok()).collect();
    matches!(numbers.as_deref(), Some([1800..=2100] | [1800..=2100, 1..=12] | [_, 1..=31, _]))
}

/// With a header any column may qualify. Without, only the one that follows the nodes.
fn likely_weights(table: &Table, mut others: Vec<usize>, last_node_column: usize) -> Vec<usize> {
    const MOST: usize = 8;
    if table.header.is_none() {
        let next = others.into_iter().find(|&column| column > last_node_column);
        return next.into_iter().collect();
    }
    others.retain(|&column| {
        Promise::of(table.name(column)) <= Promise::Weight || table.column(column).any(is_number)
    });
    others.sort_by_key(|&column| Promise::of(table.name(column)));
    others.truncate(MOST);
    others
}

fn guess_ends(table: &Table, notices: &mut Vec<String>) -> (usize, usize) {
    let filled = table.filled_columns();
    let is_time = |column| {
        let times: Option<Vec<u32>> = table.column(column).map(|cell| cell.parse().ok()).collect();
        let is_recent = |time: &u32| (900_000_000..2_000_000_000).contains(time);
        times.is_some_and(|times| times.is_sorted() && times.iter().all(is_recent))
    };
    let is_small = |column| table.column(column).all(|cell| cell.len() < 8);
    let (ends, reason) = match filled[..] {
        [first, second, third, ..] if is_link(table, first, second, third) => {
            ((first, third), "The second column names the link")
        }
        [first, second, third, ..] if numbers_rows(table, first, second, third) => {
            ((second, third), "The first column numbers the rows")
        }
        [first, second, third, ..]
            if is_time(first)
                && is_small(second)
                && is_small(third)
                && table.sample().len() > 2
                && !table.column(third).any(is_fraction) =>
        {
            ((second, third), "The first column looks like Unix times")
        }
        [first, second, _, ..] if table.header.is_some() => {
            ((first, second), "No column is called source or target")
        }
        [first, second, _, ..] if table.counts_rows(first) && table.sample().len() >= 8 => {
            ((first, second), "The first column may only number the rows, but has no heading")
        }
        [first, second, ..] => return (first, second),
        _ => return (0, 1),
    };
    notices.push(format!(
        "{reason}, so edges were read from column {} to column {}.",
        ends.0 + 1,
        ends.1 + 1
    ));
    ends
}

/// True of the index that pandas writes, with or without a header.
fn numbers_rows(table: &Table, first: usize, second: usize, third: usize) -> bool {
    let is_word = |cell: &str| !cell.is_empty() && !cell.starts_with('{') && !is_number(cell);
    let are_names =
        table.sample().len() > 1 && table.column(second).chain(table.column(third)).all(is_word);
    let has_weights_after = table.sample().len() >= 8
        && !table.column(third).any(is_fraction)
        && table.column(third + 1).any(is_fraction);
    table.is_index(first)
        || table.counts_rows(first)
            && (key(table.name(first)) == "id" || are_names || has_weights_after)
}

/// True of the middle of `a -> b` or `a knows b`, where it is the outer columns that share names.
fn is_link(table: &Table, first: usize, middle: usize, last: usize) -> bool {
    if table.column(middle).all(|cell| direction_in(cell).is_some() || cell == "-") {
        return true;
    }
    let share_names = |one, other| {
        table.column(one).any(|name| !name.is_empty() && table.column(other).any(|c| c == name))
    };
    !table.column(middle).any(is_number)
        && table.column(last + 1).all(|cell| cell.is_empty() || is_number(cell))
        && share_names(first, last)
        && !share_names(first, middle)
        && !share_names(middle, last)
}
