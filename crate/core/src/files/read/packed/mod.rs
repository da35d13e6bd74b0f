//! Gzip, zip and workbooks, opened within bounds into the tables and graphs that they hold.

mod allowance;
mod gzip;
mod ods_extent;
mod other_binaries;
mod workbook;
mod zip;

use super::options::Limits;
use crate::model::error::{Result, require};
use allowance::Allowance;
use std::borrow::Cow;

/// A plain file, a file in a zip, or a sheet.
pub(super) struct Part<'a> {
    /// Empty for a plain file.
    pub name: String,
    /// Of a sheet, these are UTF-8 text with a line for each row.
    pub bytes: Cow<'a, [u8]>,
    pub is_sheet: bool,
    pub was_gzip: bool,
}

/// Never none.
pub(super) fn parts_of<'a>(bytes: Cow<'a, [u8]>, limits: Limits) -> Result<Vec<Part<'a>>> {
    let mut allowance = Allowance::for_file(bytes.len(), limits.bytes)?;
    unpack(String::new(), bytes, &mut allowance)
}

fn unpack<'a>(
    name: String,
    mut bytes: Cow<'a, [u8]>,
    allowance: &mut Allowance,
) -> Result<Vec<Part<'a>>> {
    let was_gzip = gzip::is_gzip(&bytes);
    // A download is sometimes compressed once more by the server.
    for _ in 0..2 {
        if gzip::is_gzip(&bytes) {
            bytes = gzip::gunzip(&bytes, allowance)?.into();
        }
    }
    if let Some(kind) = workbook::Kind::of(&bytes) {
        let sheets = workbook::sheets(&bytes, kind, allowance)?;
        require(!sheets.is_empty(), || "the workbook is empty".into())?;
        let part = |(name, text): (String, String)| Part {
            name,
            bytes: text.into_bytes().into(),
            is_sheet: true,
            was_gzip,
        };
        return Ok(sheets.into_iter().map(part).collect());
    }
    if !zip::is_zip(&bytes) {
        other_binaries::refuse(&bytes)?;
        return Ok(vec![Part { name, bytes, is_sheet: false, was_gzip }]);
    }
    require(name.is_empty(), || {
        "this zip holds another: unpack it and open the graph inside".into()
    })?;
    let mut parts = Vec::new();
    for (name, content) in zip::files(&bytes, allowance)? {
        parts.extend(unpack(name, content.into(), allowance)?);
    }
    require(!parts.is_empty(), || "this zip holds no table or graph".into())?;
    Ok(parts)
}
