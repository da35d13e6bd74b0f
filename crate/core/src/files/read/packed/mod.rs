//! Gzip, zip and workbooks, opened within bounds into the tables and graphs that they hold.

mod ods_extent;
mod ods_marks;
mod other_binaries;
mod page;
mod quota;
mod workbook;
mod zip;

use super::options::Limits;
use crate::model::error::{Error, Result, require};
use flate2::bufread::MultiGzDecoder;
use quota::Quota;
use std::borrow::Cow;

const GZIP: &[u8] = &[0x1f, 0x8b];

/// A plain file, a file in a zip, or a sheet.
pub(super) struct Part<'a> {
    /// Empty for a plain file.
    pub name: String,
    /// Its name and that of its file, as far as they are known. They are only ever a hint.
    pub title: String,
    /// Of a sheet, these are UTF-8 text with a line for each row.
    pub bytes: Cow<'a, [u8]>,
    pub is_sheet: bool,
    pub was_gzip: bool,
}

/// Never none.
pub(super) fn parts_of<'a>(bytes: Cow<'a, [u8]>, limits: Limits) -> Result<Vec<Part<'a>>> {
    let mut quota = Quota::for_file(bytes.len(), limits.bytes)?;
    unpack(String::new(), bytes, &mut quota)
}

fn unpack<'a>(name: String, mut bytes: Cow<'a, [u8]>, quota: &mut Quota) -> Result<Vec<Part<'a>>> {
    let was_gzip = bytes.starts_with(GZIP);
    // A download is sometimes compressed once more by the server.
    for _ in 0..2 {
        if bytes.starts_with(GZIP) {
            let (mut content, size) = (Vec::new(), bytes.len());
            let consumed =
                |decoder: &MultiGzDecoder<&[u8]>| (size - decoder.get_ref().len()) as u64;
            quota.copy(&mut MultiGzDecoder::new(&*bytes), &mut content, "gzip", consumed)?;
            bytes = content.into();
        }
    }
    if let Some(kind) = workbook::Kind::of(&bytes) {
        let sheets = workbook::sheets(&bytes, kind, quota)?;
        require(!sheets.is_empty(), || "the workbook is empty".into())?;
        let part = |(name, text): (String, String)| Part {
            title: name.clone(),
            name,
            bytes: text.into_bytes().into(),
            is_sheet: true,
            was_gzip,
        };
        return Ok(sheets.into_iter().map(part).collect());
    }
    if !zip::is_zip(&bytes) {
        other_binaries::refuse(&bytes)?;
        return Ok(vec![Part { title: name.clone(), name, bytes, is_sheet: false, was_gzip }]);
    }
    require(name.is_empty(), || {
        "this zip holds another: unpack it and open the graph inside".into()
    })?;
    let (mut parts, mut refusal) = (Vec::new(), None);
    for (name, content) in zip::files(&bytes, quota)? {
        let is_table = zip::is_named_as_a_table(&name);
        match unpack(name, content.into(), quota) {
            Ok(own) => parts.extend(own),
            // Clutter may be a binary file of any kind.
            Err(error @ Error::Invalid(_)) if !is_table => refusal = refusal.or(Some(error)),
            Err(error) => return Err(error),
        }
    }
    if let Some(error) = refusal.filter(|_| parts.is_empty()) {
        return Err(error);
    }
    require(!parts.is_empty(), || "this zip holds no table or graph".into())?;
    Ok(parts)
}
