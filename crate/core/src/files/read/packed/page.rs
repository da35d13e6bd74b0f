//! One sheet's cells, written as text with a line for every row.

use super::quota::Quota;
use crate::files::read::name::{SPREADSHEET_ERRORS, UNCOMPUTED};
use crate::files::read::table::sheet_text::{SHEET_SEPARATOR, row_of};
use crate::model::error::{Result, require};
use calamine::Data;
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};

const SECONDS_IN_A_DAY: f64 = 86_400.0;
/// Past this day, in the year 10000 or so, a number is no date.
const LAST_DAY: f64 = 3e6;

/// A row and a column, from 0.
pub(super) type Place = (u32, u32);

/// What a sheet says of its cells besides their values.
#[derive(Default)]
pub(super) struct Marks {
    /// The last row of each merged region, by the place of its first cell.
    pub last_rows: HashMap<Place, u32>,
    /// The cells that hold a formula and no result.
    pub formulas: BTreeSet<Place>,
    pub percentages: HashSet<Place>,
}

#[derive(Default)]
pub(super) struct Page {
    marks: Marks,
    text: String,
    /// The row that the text has reached, and the one whose cells are being gathered.
    rows: (u32, u32),
    cells: BTreeMap<u32, String>,
    /// By column, the last row and the text of each merged cell that is still open.
    merged: BTreeMap<u32, (u32, String)>,
}

impl Page {
    pub fn new(marks: Marks) -> Self {
        Self { marks, ..Self::default() }
    }

    /// Takes the cells row by row.
    pub fn write(
        &mut self,
        place: Place,
        value: &Data,
        is_percent: bool,
        quota: &mut Quota,
    ) -> Result<()> {
        self.write_formulas_before(place, quota)?;
        let text = text_of(value, is_percent || self.marks.percentages.contains(&place));
        if text.trim().is_empty() {
            return Ok(());
        }
        self.marks.formulas.remove(&place);
        self.put(place, &text, quota)
    }

    pub fn finish(mut self, quota: &mut Quota) -> Result<String> {
        self.write_formulas_before((u32::MAX, u32::MAX), quota)?;
        self.end_row(quota)?;
        Ok(self.text)
    }

    fn write_formulas_before(&mut self, end: Place, quota: &mut Quota) -> Result<()> {
        while let Some(&place) = self.marks.formulas.first().filter(|&&place| place < end) {
            self.marks.formulas.remove(&place);
            self.put(place, UNCOMPUTED, quota)?;
        }
        Ok(())
    }

    fn put(&mut self, (row, column): Place, text: &str, quota: &mut Quota) -> Result<()> {
        require(row >= self.rows.1, || {
            "the workbook is damaged: its rows are out of order".into()
        })?;
        if row > self.rows.1 {
            self.end_row(quota)?;
            self.rows.1 = row;
        }
        let cell = row_of([text]);
        quota.spend(cell.len() as u64)?;
        if let Some(&last) = self.marks.last_rows.get(&(row, column)) {
            self.merged.insert(column, (last, cell.clone()));
        }
        self.cells.insert(column, cell);
        Ok(())
    }

    /// A merged cell fills down, in the rows that hold anything else.
    fn end_row(&mut self, quota: &mut Quota) -> Result<()> {
        let (written, row) = self.rows;
        self.merged.retain(|_, (last, _)| *last >= row);
        for (&column, (_, text)) in &self.merged {
            quota.spend(text.len() as u64)?;
            self.cells.entry(column).or_insert_with(|| text.clone());
        }
        let width = self.cells.last_key_value().map_or(0, |(&column, _)| column);
        quota.spend(u64::from(row - written) + u64::from(width))?;
        self.text.extend(std::iter::repeat_n('\n', (row - written) as usize));
        let mut at = 0;
        for (column, cell) in std::mem::take(&mut self.cells) {
            self.text.extend(std::iter::repeat_n(SHEET_SEPARATOR, (column - at) as usize));
            self.text += &cell;
            at = column;
        }
        self.rows.0 = row;
        Ok(())
    }
}

/// A duration is its number of seconds. So is a time with no date, which is how `12:30` is kept.
fn text_of(value: &Data, is_percent: bool) -> String {
    match value {
        Data::DateTime(time) if time.is_duration() || time.as_f64() < 1.0 => {
            ((time.as_f64() * SECONDS_IN_A_DAY * 1000.0).round() / 1000.0).to_string()
        }
        Data::DateTime(time) if time.as_f64() < LAST_DAY => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        Data::DurationIso(text) => {
            seconds_in(text).map_or_else(|| text.clone(), |seconds| seconds.to_string())
        }
        // Moving the exponent keeps the digits, which multiplying would not.
        Data::Float(number) if is_percent => {
            format!("{}%", format!("{number}e2").parse().unwrap_or(f64::NAN))
        }
        Data::Error(error) if !SPREADSHEET_ERRORS.contains(&&*error.to_string()) => {
            "#ERROR!".into()
        }
        _ => value.to_string(),
    }
}

/// Of OpenDocument's `PT01H30M00S`.
fn seconds_in(duration: &str) -> Option<f64> {
    let mut rest = duration.strip_prefix('P')?;
    let mut seconds = 0.0;
    for (unit, length) in [('D', SECONDS_IN_A_DAY), ('H', 3600.0), ('M', 60.0), ('S', 1.0)] {
        if let Some((count, after)) = rest.trim_start_matches('T').split_once(unit) {
            (seconds, rest) = (seconds + length * count.parse::<f64>().ok()?, after);
        }
    }
    Some(seconds)
}
