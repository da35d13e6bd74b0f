//! What each column holds, and which values two columns share.

use crate::files::read::headings::{
    counts_people, names_a_relation, names_an_attribute, names_no_one,
};
use crate::files::read::name::is_name;
use crate::files::read::number::{is_fraction, is_most, is_number, is_time, yes_or_no};
use crate::files::read::table::cell_names::{is_dictionary, possible_names};
use crate::files::read::table::{arrows::direction_in, first_rows::Table, rows::Row};
use foldhash::HashSet;

/// Columns of words that share less than this do so by accident, as first names and surnames do.
const LEAST_SHARED_WORDS: f64 = 0.1;
/// Two sets of numbers may meet in this many, however sparse they are.
const CHANCE_MEETINGS: usize = 2;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Content {
    #[default]
    Blank,
    Words,
    Wholes,
    /// Times, fractions, answers of yes or no, arrows and the like.
    Other,
}

/// One column, or several taken as one.
#[derive(Default)]
pub struct Column<'t> {
    pub content: Content,
    /// Each cell, or each part of one that may list several names.
    pub names: HashSet<&'t str>,
    numbers: HashSet<u64>,
    pub filled: usize,
    pub is_unique: bool,
    /// Whether its heading says that it holds something other than people.
    pub is_fact: bool,
}

pub fn content_of(cells: &[&str], heading: &str) -> Content {
    let count = |test: &dyn Fn(&str) -> bool| cells.iter().filter(|cell| test(cell)).count();
    let all = |test: &dyn Fn(&str) -> bool| cells.iter().all(|cell| test(cell));
    // "2,3" under "friends" is two people.
    let may_list = || names_a_relation(heading) && all(&|cell| !cell.contains('.'));
    let (times, size) = (count(&is_time), cells.len());
    match () {
        _ if cells.is_empty() => Content::Blank,
        _ if all(&is_number) && count(&is_fraction) > 0 && !may_list() => Content::Other,
        _ if times > 0 && is_most(times + count(&is_number), size) => Content::Other,
        _ if all(&|cell| cell.len() > 1 && yes_or_no(cell).is_some()) => Content::Other,
        _ if all(&|c| direction_in(c).is_some() || is_dictionary(c)) => Content::Other,
        _ if is_most(count(&|cell| possible_names(cell).all(is_number)), size) => Content::Wholes,
        _ => Content::Words,
    }
}

impl<'t> Column<'t> {
    fn of(mut cells: Vec<&'t str>, heading: &str) -> Self {
        cells.retain(|cell| is_name(cell));
        let distinct: HashSet<_> = cells.iter().copied().collect();
        let names: HashSet<_> = distinct.iter().flat_map(|cell| possible_names(cell)).collect();
        let numbers = names.iter().filter_map(|name| name.parse().ok()).collect();
        let (content, filled) = (content_of(&cells, heading), cells.len());
        let is_count = counts_people(heading) && cells.iter().all(|c| c.parse::<u64>().is_ok());
        let rules_out = if content == Content::Words { names_an_attribute } else { names_no_one };
        let (is_unique, is_fact) = (distinct.len() == filled, is_count || rules_out(heading));
        Self { content, names, numbers, filled, is_unique, is_fact }
    }

    pub fn may_hold_names(&self) -> bool {
        matches!(self.content, Content::Words | Content::Wholes)
    }

    pub fn shared(&self, other: &Self) -> usize {
        self.names.intersection(&other.names).count()
    }

    /// What they share, as a part of the column with fewer values and of the one with more.
    pub fn overlap(&self, other: &Self) -> [f64; 2] {
        let (own, theirs, shared) = (self.names.len(), other.names.len(), self.shared(other));
        [own.min(theirs), own.max(theirs)].map(|size| shared as f64 / size.max(1) as f64)
    }

    /// Whether most numbers of each lie within the range of the other, as ids of one kind do.
    pub fn spans_as(&self, other: &Self) -> bool {
        [(self, other), (other, self)].iter().all(|(one, other)| {
            let range = other.numbers.iter().min()..=other.numbers.iter().max();
            is_most(
                one.numbers.iter().filter(|&n| range.contains(&Some(n))).count(),
                one.names.len(),
            )
        })
    }

    /// Numbers meet by chance where they lie close together, since every count is somebody's id.
    /// Chance alone would make them meet as often if one column were shifted by one.
    pub fn meets_beyond_chance(&self, other: &Self) -> bool {
        let shifted = self.numbers.iter().filter(|n| other.numbers.contains(&n.wrapping_add(1)));
        match (self.content, other.content) {
            (Content::Words, Content::Words) => self.overlap(other)[0] >= LEAST_SHARED_WORDS,
            _ => self.shared(other) > 2 * shifted.count() + CHANCE_MEETINGS,
        }
    }
}

/// The first rows of a table's body, by column.
pub struct Columns<'t> {
    pub table: &'t Table<'t>,
    pub rows: Vec<&'t Row<'t>>,
    /// Those that may hold names, from left to right.
    pub likely: Vec<usize>,
    /// The last is blank, and stands for every column past the table's edge.
    all: Vec<Column<'t>>,
}

impl<'t> Columns<'t> {
    pub fn of(table: &'t Table) -> Self {
        let rows: Vec<_> = table.evidence().iter().filter(|r| !table.repeats_header(r)).collect();
        let mut cells = vec![Vec::new(); table.width() + 1];
        for row in &rows {
            row.cells.iter().zip(&mut cells).for_each(|(cell, column)| column.push(&**cell));
        }
        let column = |(cells, at)| Column::of(cells, table.name(at));
        let all: Vec<_> = cells.into_iter().zip(0..).map(column).collect();
        let first = usize::from(table.is_index(0) && table.width() > 2);
        let likely = (first..all.len()).filter(|&at| all[at].may_hold_names()).collect();
        Self { table, rows, likely, all }
    }

    pub fn get(&self, column: usize) -> &Column<'t> {
        &self.all[column.min(self.all.len() - 1)]
    }

    pub fn cells(&self, columns: &[usize]) -> Vec<&'t str> {
        let wanted: HashSet<_> = columns.iter().collect();
        let cells = self.rows.iter().flat_map(|row| row.cells.iter().enumerate());
        cells.filter(|(at, c)| wanted.contains(at) && !c.is_empty()).map(|(_, c)| &**c).collect()
    }

    pub fn together(&self, columns: &[usize]) -> Column<'t> {
        Column::of(self.cells(columns), self.table.name(columns[0]))
    }

    pub fn side_by_side(&self, ends: [usize; 2]) -> impl Iterator<Item = [&'t str; 2]> {
        self.rows.iter().map(move |row| ends.map(|at| row.cell(at)))
    }

    /// True where no whole number in the first column is above the one beside it.
    pub fn rise(&self, ends: [usize; 2]) -> bool {
        self.side_by_side(ends).all(|[a, b]| !is_name(b) || (a.len(), a) <= (b.len(), b))
    }

    /// True where one column mostly repeats the other, row by row.
    pub fn are_copies(&self, one: usize, other: usize) -> bool {
        let holds = |cell, name: &str| possible_names(cell).any(|part| part == name);
        let repeats = |&[a, b]: &[&'t str; 2]| is_name(a) && (a == b || holds(a, b) || holds(b, a));
        let count = self.side_by_side([one, other]).filter(repeats).count();
        3 * count > 2 * self.get(one).filled.min(self.get(other).filled)
    }
}
