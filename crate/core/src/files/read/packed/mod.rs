//! Gzip, zip and workbooks, opened within bounds into the tables and graphs that they hold.

mod ods;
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
        refuse_other_binaries(&bytes)?;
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

/// Names the binary files that cannot be read.
fn refuse_other_binaries(bytes: &[u8]) -> Result<()> {
    let archive = |kind| format!("a {kind} archive: unpack it and open the graph inside");
    let what = match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => "a PDF, not a graph".into(),
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            "a picture, not a graph file".into()
        }
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => archive("bzip2"),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => archive("xz"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => archive("Zstandard"),
        [b'7', b'z', 0xbc, 0xaf, ..] => archive("7z"),
        _ if bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0) => archive("tar"),
        _ => return Ok(()),
    };
    Err(Error::Invalid(format!("this is {what}")))
}
