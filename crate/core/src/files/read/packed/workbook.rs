//! The sheets of .xlsx, .xls and .ods files, each as text with a line for every row.

use super::allowance::Allowance;
use super::ods_extent::{self, CELL_BYTES};
use super::zip::{Archive, is_zip};
use crate::files::read::table::{SHEET_SEPARATOR, row_of};
use crate::model::error::{Error, Result};
use calamine::{Data, Ods, Reader, SheetType, Xls, XlsOptions, Xlsx};
use std::io::{self, Cursor};
use std::panic::{AssertUnwindSafe, catch_unwind};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Xlsx,
    Xls,
    Ods,
}

/// Each sheet's name and text.
type Sheets = Vec<(String, String)>;

impl Kind {
    pub fn of(bytes: &[u8]) -> Option<Self> {
        if bytes.starts_with(&[0xd0, 0xcf, 0x11, 0xe0]) {
            return Some(Self::Xls);
        }
        let names = is_zip(bytes).then(|| Archive::open(bytes).ok())??.names();
        let holds = |wanted: &str| {
            names.iter().any(|name| name.replace('\\', "/").eq_ignore_ascii_case(wanted))
        };
        if holds("xl/workbook.xml") {
            return Some(Self::Xlsx);
        }
        (holds("content.xml") && holds("mimetype")).then_some(Self::Ods)
    }
}

fn unreadable(cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(120).collect();
    Error::Invalid(format!(
        "the workbook is damaged, locked or of an unknown kind ({cause}): save it again, as .xlsx or CSV"
    ))
}

/// Leaves out those that are empty.
pub(super) fn sheets(bytes: &[u8], kind: Kind, allowance: &mut Allowance) -> Result<Sheets> {
    if kind != Kind::Xls {
        check_unpacked_size(bytes, kind, *allowance)?;
    }
    let file = Cursor::new(bytes);
    let mut options = XlsOptions::default();
    options.max_cells = (allowance.left() / CELL_BYTES).try_into().unwrap_or(usize::MAX);
    // The library indexes by what a file announces, which damage can make false.
    let read = catch_unwind(AssertUnwindSafe(|| match kind {
        Kind::Xlsx => streamed(Xlsx::new(file).map_err(unreadable)?, allowance),
        Kind::Xls => whole(Xls::new_with_options(file, options).map_err(unreadable)?, allowance),
        Kind::Ods => whole(Ods::new(file).map_err(unreadable)?, allowance),
    }));
    let mut sheets = read.map_err(|_| unreadable("its records do not fit together"))??;
    sheets.retain(|(_, text)| !text.trim().is_empty());
    Ok(sheets)
}

fn check_unpacked_size(bytes: &[u8], kind: Kind, mut allowance: Allowance) -> Result<()> {
    let mut archive = Archive::open(bytes)?;
    for (place, name) in archive.names().iter().enumerate() {
        if kind == Kind::Ods && name == "content.xml" {
            let (mut content, mut laid_out) = (Vec::new(), allowance);
            archive.copy(place, &mut content, &mut allowance)?;
            laid_out.spend(ods_extent::of(&String::from_utf8_lossy(&content)))?;
        } else {
            archive.copy(place, &mut io::sink(), &mut allowance)?;
        }
    }
    Ok(())
}

fn worksheet_names<'a>(workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| sheet.name.clone()).collect()
}

/// Cell by cell, so that one stray cell far away costs little.
fn streamed(mut workbook: Xlsx<Cursor<&[u8]>>, allowance: &mut Allowance) -> Result<Sheets> {
    let mut sheets = Sheets::new();
    for name in worksheet_names(&workbook) {
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;
        let mut page = Page::default();
        while let Some(cell) = cells.next_cell().map_err(unreadable)? {
            page.write(cell.get_position(), &cell.get_value().clone().into(), allowance)?;
        }
        sheets.push((name, page.text));
    }
    Ok(sheets)
}

fn whole<'a, Workbook>(mut workbook: Workbook, allowance: &mut Allowance) -> Result<Sheets>
where
    Workbook: Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>,
{
    let mut sheets = Sheets::new();
    for name in worksheet_names(&workbook) {
        let range = workbook.worksheet_range(&name).map_err(unreadable)?;
        let ((top, left), mut page) = (range.start().unwrap_or_default(), Page::default());
        for (row, column, value) in range.used_cells() {
            page.write((top + row as u32, left + column as u32), value, allowance)?;
        }
        sheets.push((name, page.text));
    }
    Ok(sheets)
}

#[derive(Default)]
struct Page {
    text: String,
    /// The row and column of the last cell.
    at: (u32, u32),
}

impl Page {
    fn write(&mut self, place: (u32, u32), value: &Data, allowance: &mut Allowance) -> Result<()> {
        let cell = row_of([text_of(value).as_str()]);
        if cell.is_empty() {
            return Ok(());
        }
        if place <= self.at && !self.text.is_empty() {
            return Err(unreadable("its cells are out of order"));
        }
        let rows = place.0 - self.at.0;
        let columns = if rows == 0 { place.1 - self.at.1 } else { place.1 };
        allowance.spend(u64::from(rows) + u64::from(columns) + cell.len() as u64)?;
        self.text.extend(std::iter::repeat_n('\n', rows as usize));
        self.text.extend(std::iter::repeat_n(SHEET_SEPARATOR, columns as usize));
        self.text += &cell;
        self.at = place;
        Ok(())
    }
}

fn text_of(value: &Data) -> String {
    match value {
        Data::DateTime(time) if (0.0..3e6).contains(&time.as_f64()) => {
            let (year, month, day, hour, minute, second, _) = time.to_ymd_hms_milli();
            format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}:{second:02}")
        }
        _ => value.to_string(),
    }
}
