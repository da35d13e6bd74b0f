//! The sheets of .xlsx, .xls and .ods files, each as text with a line for every row.

use super::ods::{self, CELL_BYTES};
use super::page::{Marks, Page};
use super::quota::Quota;
use super::zip::{Archive, is_zip};
use crate::model::error::{Error, Result};
use calamine::{
    Data, Dimensions, Ods, OdsError, Reader, SheetType, Xls, XlsError, XlsOptions, Xlsx,
};
use std::io::{self, Cursor};
use std::panic::{AssertUnwindSafe, catch_unwind};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Xlsx,
    Xls,
    Ods,
}

/// Since version 24.2, LibreOffice locks a file by packing all of it into this one.
const LOCKED_ODS: &str = "encrypted-package";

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
        ((holds("content.xml") || holds(LOCKED_ODS)) && holds("mimetype")).then_some(Self::Ods)
    }
}

fn unreadable(cause: impl std::fmt::Display) -> Error {
    let cause: String = cause.to_string().chars().take(120).collect();
    Error::Invalid(format!(
        "the workbook is damaged or of an unknown kind ({cause}): save it again, as .xlsx or CSV"
    ))
}

fn locked() -> Error {
    Error::Invalid("the workbook is locked with a password: save a copy without one".into())
}

/// Excel wraps a locked .xlsx in the older container, as a stream with this name.
fn is_locked_xlsx(bytes: &[u8]) -> bool {
    let name: Vec<_> = "EncryptedPackage".encode_utf16().flat_map(u16::to_le_bytes).collect();
    memchr::memmem::find(bytes, &name).is_some()
}

/// Leaves out those that are empty.
pub(super) fn sheets(bytes: &[u8], kind: Kind, quota: &mut Quota) -> Result<Sheets> {
    let ods_marks = match kind {
        Kind::Xls if is_locked_xlsx(bytes) => return Err(locked()),
        Kind::Xls => Vec::new(),
        _ => look_inside(bytes, kind, *quota)?,
    };
    let file = Cursor::new(bytes);
    let mut options = XlsOptions::default();
    options.max_cells = (quota.left() / CELL_BYTES).try_into().unwrap_or(usize::MAX);
    // The library indexes by what a file announces, which damage can make false.
    let read = catch_unwind(AssertUnwindSafe(|| match kind {
        Kind::Xlsx => streamed(Xlsx::new(file).map_err(unreadable)?, quota),
        Kind::Xls => match Xls::new_with_options(file, options) {
            Ok(workbook) => {
                let merges =
                    |name: &String| workbook.merge_cells_by_sheet_name(name).unwrap_or_default();
                let marks = worksheet_names(&workbook).iter().map(merges).map(merged).collect();
                whole(workbook, marks, quota)
            }
            Err(XlsError::Password) => Err(locked()),
            Err(error) => Err(unreadable(error)),
        },
        Kind::Ods => match Ods::new(file) {
            Ok(workbook) => whole(workbook, ods_marks, quota),
            Err(OdsError::Password) => Err(locked()),
            Err(error) => Err(unreadable(error)),
        },
    }));
    let mut sheets = read.map_err(|_| unreadable("its records do not fit together"))??;
    sheets.retain(|(_, text)| !text.trim().is_empty());
    Ok(sheets)
}

/// Checks the unpacked size, and gives the marks of each OpenDocument sheet.
fn look_inside(bytes: &[u8], kind: Kind, mut quota: Quota) -> Result<Vec<Marks>> {
    let (mut archive, mut marks) = (Archive::open(bytes)?, Vec::new());
    for (place, name) in archive.names().iter().enumerate() {
        if name == LOCKED_ODS {
            return Err(locked());
        } else if kind == Kind::Ods && name == "content.xml" {
            let (mut content, before) = (Vec::new(), quota);
            archive.copy(place, &mut content, &mut quota)?;
            marks = ods::marks_of(&String::from_utf8_lossy(&content), before)?;
        } else {
            archive.copy(place, &mut io::sink(), &mut quota)?;
        }
    }
    Ok(marks)
}

fn merged(regions: Vec<Dimensions>) -> Marks {
    let last_rows = regions.iter().map(|region| (region.start, region.end.0)).collect();
    Marks { last_rows, ..Marks::default() }
}

fn worksheet_names<'a>(workbook: &impl Reader<Cursor<&'a [u8]>>) -> Vec<String> {
    let sheets =
        workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
    sheets.map(|sheet| sheet.name.clone()).collect()
}

/// Cell by cell, so that one stray cell far away costs little.
fn streamed(mut workbook: Xlsx<Cursor<&[u8]>>, quota: &mut Quota) -> Result<Sheets> {
    let mut sheets = Sheets::new();
    for name in worksheet_names(&workbook) {
        let mut marks = merged(workbook.merge_cells_by_sheet_name(&name).map_err(unreadable)?);
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;
        while let Some(cell) = cells.next_cell_with_formula_metadata().map_err(unreadable)? {
            let is_uncomputed = cell.formula.is_some() && Data::from(cell.value) == Data::Empty;
            marks.formulas.extend(is_uncomputed.then_some(cell.pos));
        }
        drop(cells);
        let mut cells = workbook.worksheet_cells_reader(&name).map_err(unreadable)?;
        let formats = cells.styles().iter().map(|style| style.number_format.as_ref());
        // A percent sign in quotes, or after a backslash, is only text.
        let scales = |code: &str| {
            code.replace("\\%", "").split('"').step_by(2).any(|part| part.contains('%'))
        };
        let is_percent: Vec<_> = formats
            .map(|format| format.is_some_and(|format| scales(&format.format_code)))
            .collect();
        let mut page = Page::new(marks);
        while let Some((cell, style)) = cells.next_cell_with_style_id().map_err(unreadable)? {
            let is_percent = is_percent.get(style) == Some(&true);
            page.write(cell.get_position(), &cell.get_value().clone().into(), is_percent, quota)?;
        }
        sheets.push((name, page.finish(quota)?));
    }
    Ok(sheets)
}

/// `marks` has an entry for each sheet.
fn whole<'a>(
    mut workbook: impl Reader<Cursor<&'a [u8]>, Error: std::fmt::Display>,
    marks: Vec<Marks>,
    quota: &mut Quota,
) -> Result<Sheets> {
    let (mut sheets, mut marks) = (Sheets::new(), marks.into_iter());
    for name in worksheet_names(&workbook) {
        let range = workbook.worksheet_range(&name).map_err(unreadable)?;
        let (top, left) = range.start().unwrap_or_default();
        let mut page = Page::new(marks.next().unwrap_or_default());
        for (row, column, value) in range.used_cells() {
            page.write((top + row as u32, left + column as u32), value, false, quota)?;
        }
        sheets.push((name, page.finish(quota)?));
    }
    Ok(sheets)
}
