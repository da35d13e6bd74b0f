//! Opens gzip within bounds, and names the binary files that cannot be read.

use crate::model::error::{Error, Result};
use flate2::bufread::MultiGzDecoder;
use std::borrow::Cow;
use std::io::{ErrorKind, Read};

/// Real graphs shrink some 3 to 50 times. Only a file built to exhaust memory does far better.
const MAX_RATIO: usize = 200;
/// Content this small is harmless, however well it was packed.
const HARMLESS_BYTES: usize = 32_000_000;
const CHUNK_BYTES: u64 = 1 << 20;

const SAVE_AS_CSV: &str =
    "save the sheet as CSV (in Excel: File, Save As, CSV UTF-8) and open that";

pub(super) fn is_gzip(bytes: &[u8]) -> bool {
    bytes.starts_with(&[0x1f, 0x8b])
}

pub(super) fn unpack(mut bytes: Cow<'_, [u8]>, limit: u64) -> Result<Cow<'_, [u8]>> {
    check_size(bytes.len(), limit, "the file is")?;
    let packed = bytes.len();
    // A download is sometimes compressed once more by the server.
    for _ in 0..2 {
        if is_gzip(&bytes) {
            bytes = gunzip(&bytes, packed, limit)?.into();
        }
    }
    match binary_kind(&bytes) {
        Some(advice) => Err(Error::Invalid(advice)),
        None => Ok(bytes),
    }
}

fn check_size(size: usize, limit: u64, subject: &str) -> Result<()> {
    if size as u64 <= limit {
        return Ok(());
    }
    Err(Error::TooLarge(format!("{subject} larger than the limit of {} MB", limit / 1_000_000)))
}

fn gunzip(bytes: &[u8], packed: usize, limit: u64) -> Result<Vec<u8>> {
    let mut decoder = MultiGzDecoder::new(bytes);
    let mut content = Vec::new();
    loop {
        match decoder.by_ref().take(CHUNK_BYTES).read_to_end(&mut content) {
            Ok(0) => return Ok(content),
            Ok(_) => {}
            Err(error) => {
                let cut = error.kind() == ErrorKind::UnexpectedEof;
                let fault = if cut { "cut short" } else { "damaged" };
                return Err(Error::Invalid(format!("the gzip file is {fault}: fetch it again")));
            }
        }
        check_size(content.len(), limit, "unpacked, the file is")?;
        let consumed = (bytes.len() - decoder.get_ref().len()).min(packed);
        if content.len() > HARMLESS_BYTES.max(consumed.saturating_mul(MAX_RATIO)) {
            return Err(Error::TooLarge(format!(
                "the gzip file unpacks to more than {MAX_RATIO} times its size, which is past the \
                 limit: if it is a graph, unpack it first"
            )));
        }
    }
}

fn binary_kind(bytes: &[u8]) -> Option<String> {
    let holds = |part: &[u8]| memchr::memmem::find(bytes, part).is_some();
    let archive = match bytes {
        [b'P', b'K', 3, 4, ..] if holds(b"xl/workbook") || holds(b"opendocument.spreadsheet") => {
            return Some(format!("this is a workbook (.xlsx or .ods): {SAVE_AS_CSV}"));
        }
        [0xd0, 0xcf, 0x11, 0xe0, ..] => {
            return Some(format!("this is an older Office file (.xls): {SAVE_AS_CSV}"));
        }
        [b'%', b'P', b'D', b'F', b'-', ..] => return Some("this is a PDF, not a graph".into()),
        [0x89, b'P', b'N', b'G', ..] | [0xff, 0xd8, 0xff, ..] => {
            return Some("this is a picture, not a graph file".into());
        }
        [b'P', b'K', 3, 4, ..] => {
            return Some(format!(
                "this is a zip archive: unpack it and open the graph inside. If it is an .xlsx \
                 workbook, {SAVE_AS_CSV}"
            ));
        }
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', ..] => "bzip2",
        [0xfd, b'7', b'z', b'X', b'Z', ..] => "xz",
        [0x28, 0xb5, 0x2f, 0xfd, ..] => "Zstandard",
        [b'7', b'z', 0xbc, 0xaf, ..] => "7z",
        _ if bytes.get(257..262) == Some(b"ustar") && bytes[..257].contains(&0) => "tar",
        _ => return None,
    };
    Some(format!("this is a {archive} archive: unpack it and open the graph inside"))
}
