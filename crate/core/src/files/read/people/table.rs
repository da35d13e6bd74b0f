//! The one reader of tables with a row for each person, whatever is wanted of them.

use super::columns::{self, Columns, Wanted};
use crate::files::read::name::{clean, is_name, is_total};
use crate::files::read::table::{first_rows::Table, rows::Row};
use crate::files::read::{amount::is_amount, lookup::Lookup, wording::LineCount};
use crate::files::write::csv::unguarded;
use crate::model::error::Result;

pub struct PeopleTable<'a> {
    pub table: Table<'a>,
    pub columns: Columns,
    pub lookup: Lookup<'a>,
    pub notices: Vec<String>,
}

impl<'a> PeopleTable<'a> {
    pub fn open(
        text: &'a str,
        separator: Option<char>,
        lookup: Lookup<'a>,
        wanted: Wanted,
    ) -> Result<Self> {
        // `Ana 1,5` splits at its comma as well as at its space. Only the graph's names can tell.
        let is_priced = |row: &Row| {
            let has_cost = row.cell(1).starts_with(char::is_numeric) && is_amount(row.cell(1));
            row.cells.len() == 2 && has_cost && lookup.find(row.cell(0)).is_some()
        };
        let by_blanks = Table::open(text, Some(' '), columns::is_header)?;
        let fits = !by_blanks.sample().is_empty() && by_blanks.sample().iter().all(is_priced);
        let mut table =
            if fits { by_blanks } else { Table::open(text, separator, columns::is_header)? };
        let mut notices = Vec::new();
        let columns = Columns::find(&mut table, &lookup, wanted, &mut notices);
        Ok(Self { table, columns, lookup, notices })
    }

    /// Shows `visit` each row with its person's name, but for totals, units and repeated headers.
    /// Gives the notices.
    pub fn each(&self, mut visit: impl FnMut(&str, &Row) -> Result<()>) -> Result<Vec<String>> {
        let Self { table, columns, lookup, .. } = self;
        let (mut rows, mut row, mut skipped) =
            (table.body()?, Row::default(), LineCount::default());
        let below_header = table.header_width().and(table.sample().first()).map(|row| row.line);
        while rows.read(&mut row)? {
            let name = clean(unguarded(row.cell(columns.id)));
            let amount = columns.cost.or(columns.worth).map_or("", |at| row.cell(at));
            let has_units = Some(row.line) == below_header
                && !amount.contains(char::is_numeric)
                && (name.starts_with(['(', '[']) || is_name(amount));
            if name.is_empty() || (has_units || is_total(&name)) && lookup.find(&name).is_none() {
                skipped.add(row.line);
            } else if !table.repeats_header(&row) {
                visit(&name, &row)?;
            }
        }
        let skipped =
            skipped.told("row").map(|told| format!("Skipped {told} with totals, units or no id."));
        let told = [lookup.notice(), skipped, rows.skipped_comments()].into_iter().flatten();
        Ok(self.notices.iter().cloned().chain(told).collect())
    }
}
