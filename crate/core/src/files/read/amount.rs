//! Sums of money, in which a point or a comma may mark decimals or thousands.

use super::name::{SPREADSHEET_ERRORS, is_name};
use super::number;
use super::table::first_rows::Table;
use super::table::rows::Row;
use super::wording::{at_line, cell_name, doubtful_mark, failed_cell, quoted};
use crate::model::error::Result;
use crate::simulate::targets::HIGHEST_COST;
use unicode_normalization::UnicodeNormalization;

const CURRENCIES: [char; 5] = ['$', '€', '£', '¥', '₹'];
const GROUP_MARKS: [char; 5] = [',', '.', ' ', '\'', '’'];

/// What a cell is worth if points mark decimals, and if commas do.
fn readings(text: &str) -> [Option<f64>; 2] {
    let text: String = text.nfkc().collect();
    let text = text.trim_matches(|c: char| c.is_whitespace() || CURRENCIES.contains(&c));
    ['.', ','].map(|decimal_mark| {
        let (whole, fraction) = text.split_once(decimal_mark).unwrap_or((text, ""));
        let whole = ungrouped(whole).filter(|_| !fraction.contains(['.', ',']))?;
        number::parse(&if fraction.is_empty() { whole } else { format!("{whole}.{fraction}") })
    })
}

/// `None` where the marks do not part thousands. India groups by two above the thousands.
fn ungrouped(whole: &str) -> Option<String> {
    let groups: Vec<_> = whole.split(GROUP_MARKS).collect();
    let [first, middle @ .., last] = &groups[..] else { return Some(whole.into()) };
    let first = first.trim_start_matches(['-', '−']);
    let fits = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && middle.iter().all(|group| matches!(group.len(), 2 | 3))
        && last.len() == 3
        && last.bytes().all(|byte| byte.is_ascii_digit());
    fits.then(|| groups.concat())
}

pub(super) fn is_amount(text: &str) -> bool {
    readings(text) != [None, None]
}

/// As "1 250" and "1,250,000", which have only one reading.
pub(super) fn plain_amount(text: &str) -> Option<f64> {
    match readings(text) {
        [Some(by_point), Some(by_comma)] => (by_point == by_comma).then_some(by_point),
        [by_point, by_comma] => by_point.or(by_comma),
    }
}

/// What the numbers of one column show of their decimal mark.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Notation {
    /// Spreadsheets part their columns by semicolons where commas mark decimals.
    pub has_semicolons: bool,
    /// Whether any number shows that a point marks decimals, and that a comma does.
    pub shows: [bool; 2],
}

impl Notation {
    /// Whether the mark in a number such as "1,250" parts decimals. `None` where nothing tells.
    pub fn parts_decimals(self, text: &str) -> Option<bool> {
        let has_comma = text.contains(',');
        // Programs write three decimals with their usual mark, but prices seldom have them.
        let is_usual = has_comma == self.has_semicolons && !text.contains(CURRENCIES);
        match self.shows {
            [point, comma] if point != comma => Some(has_comma == comma),
            [shows_both, _] => (is_usual && !shows_both).then_some(true),
        }
    }
}

/// A table's column of costs, or of what people are worth.
pub(super) struct AmountColumn {
    column: usize,
    /// What one of its amounts is called.
    noun: &'static str,
    notation: Notation,
}

impl AmountColumn {
    pub fn of(table: &Table, column: usize, noun: &'static str) -> Result<Self> {
        let mut notation =
            Notation { has_semicolons: table.dialect.separator == b';', shows: [false; 2] };
        let (mut rows, mut row) = (table.body()?, Row::default());
        while rows.read(&mut row)? {
            let [by_point, by_comma] = readings(row.cell(column)).map(|amount| amount.is_some());
            notation.shows[usize::from(by_comma)] |= by_point != by_comma;
        }
        Ok(Self { column, noun, notation })
    }

    /// `None` where the row has none.
    pub fn read(&self, row: &Row, table: &Table) -> Result<Option<f64>> {
        let Self { column, noun, notation } = *self;
        let (text, next) = (row.cell(column), row.cell(column + 1));
        let separator = char::from(table.dialect.separator);
        let overflows = row.cells.len() > table.header_width().unwrap_or(column + 1);
        let is_digits =
            |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
        let may_split = separator == ',' || separator == ' ' && next.len() == 3;
        let is_split = may_split && overflows && is_digits(text) && is_digits(next);
        let (line, shown) = (row.line, quoted(text));
        let amount = match readings(text) {
            [Some(one), Some(other)] if one != other => {
                let doubt = || doubtful_mark(line, noun, text);
                let is_decimal = notation.parts_decimals(text).ok_or_else(doubt)?;
                Some(if is_decimal { one.min(other) } else { one.max(other) })
            }
            [by_point, by_comma] => by_point.or(by_comma),
        };
        let fault = match amount {
            _ if SPREADSHEET_ERRORS.contains(&text) => {
                return Err(failed_cell(line, column, text, noun));
            }
            None if !is_name(text) => return Ok(None),
            None => format!("the {noun} {shown} is not a number"),
            Some(_) if text.ends_with(['%', '％']) => {
                let cell = cell_name(line, column);
                format!(
                    "cell {cell} holds {shown}, but a {noun} is a sum of money, not a percentage"
                )
            }
            Some(..0.0) => format!("the {noun} {shown} is negative"),
            Some(sum) if sum > HIGHEST_COST => format!("the {noun} {shown} is too large"),
            Some(_) if is_split => {
                let advice = "put it in quotes, or name every column";
                format!("the {noun} may be {text} or {text}{separator}{next}: {advice}")
            }
            Some(amount) => return Ok(Some(amount)),
        };
        Err(at_line(line, fault))
    }
}
