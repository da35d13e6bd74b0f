//! Zip archives, which most workbooks are too.

use super::quota::Quota;
use crate::files::read::name::{is_among, words};
use crate::model::error::{Error, Result, require};
use std::io::{Cursor, Write};
use zip::result::ZipError;
use zip::{CompressionMethod, ZipArchive};

const MOST_TABLES: usize = 50;
const NOT_DATA: &str =
    "md pdf png jpg jpeg gif svg html htm doc docx rtf bib py r ipynb m mat rdata rds sh gephi cys";
const NOT_DATA_NAMES: &str = "readme license licence copying citation meta metadata codebook";
const UNSUPPORTED: &str =
    "the zip file uses a compression that is not supported: unpack it and open the graph inside";
const DOCUMENT: &str = "this is a document of another kind: save its table as .xlsx or CSV";
const TABLE_ENDINGS: &str = "csv tsv txt xlsx xls ods gz";
/// What file managers leave behind.
const CLUTTER: &str = "thumbs.db ehthumbs.db desktop.ini .ds_store .directory";

pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

fn unreadable(error: ZipError) -> Error {
    Error::Invalid(match error {
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) | ZipError::InvalidPassword => {
            "the zip file is locked with a password: unpack it and open the graph inside".into()
        }
        ZipError::CompressionMethodNotSupported(_) => UNSUPPORTED.into(),
        _ => format!("the zip file or workbook is damaged or cut short ({error})"),
    })
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        ZipArchive::new(Cursor::new(bytes)).map(Self).map_err(unreadable)
    }

    /// In the order of their places.
    pub fn names(&self) -> Vec<String> {
        self.0.file_names().map(|name| name.map(String::from).unwrap_or_default()).collect()
    }

    /// The sizes that an archive announces may be false, so it is what comes out that counts.
    pub fn copy(&mut self, place: usize, to: &mut impl Write, quota: &mut Quota) -> Result<()> {
        let file = self.0.by_index_raw(place).map_err(unreadable)?;
        let (is_locked, method) = (file.encrypted(), file.compression());
        drop(file);
        let is_known = [CompressionMethod::STORE, CompressionMethod::DEFLATE].contains(&method);
        require(is_locked || is_known, || UNSUPPORTED.into())?;
        quota.copy(&mut self.0.by_index(place).map_err(unreadable)?, to, "zip", |_| u64::MAX)
    }
}

/// A file's name in lower case, without its folders, and its ending.
fn name_and_ending(path: &str) -> (String, String) {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default().to_lowercase();
    let ending = name.rsplit_once('.').map_or("", |(_, ending)| ending).to_owned();
    (name, ending)
}

pub(super) fn is_named_as_a_table(path: &str) -> bool {
    is_among(&name_and_ending(path).1, TABLE_ENDINGS)
}

fn is_clutter(path: &str) -> bool {
    let (name, _) = name_and_ending(path);
    name.is_empty()
        || name.starts_with("._")
        || name.starts_with("~$")
        || name.starts_with(".~lock")
        || path.starts_with("__MACOSX")
        || is_among(&name, CLUTTER)
}

/// 0 for a file whose name suggests data, 1 for notes on data, and 2 for any other.
fn distance_from_data(path: &str) -> u8 {
    let (name, ending) = name_and_ending(path);
    let words = words(name.split('.').next().unwrap_or_default());
    let is_note = match &words[..] {
        [word] => is_among(word, NOT_DATA_NAMES),
        [word, ..] => word == "readme",
        [] => false,
    };
    match () {
        _ if is_among(&ending, NOT_DATA) || name.starts_with(['.', '~']) => 2,
        _ if is_note => 1 + u8::from(name.starts_with("readme") || name.starts_with("licen")),
        _ => 0,
    }
}

/// Each file that may hold a table or a graph, with its path.
pub(super) fn files(bytes: &[u8], quota: &mut Quota) -> Result<Vec<(String, Vec<u8>)>> {
    let mut archive = Archive::open(bytes)?;
    let names = archive.names();
    let is_document =
        names.iter().any(|name| name == "[Content_Types].xml" || name.ends_with(".iwa"));
    require(!is_document, || DOCUMENT.into())?;
    let mut wanted: Vec<_> =
        names.into_iter().enumerate().filter(|(_, name)| !is_clutter(name)).collect();
    let nearest = wanted.iter().map(|(_, name)| distance_from_data(name)).min();
    wanted.retain(|(_, name)| Some(distance_from_data(name)) == nearest);
    require(wanted.len() <= MOST_TABLES, || {
        format!("this zip holds more than {MOST_TABLES} files: unpack it and open the graph inside")
    })?;
    let file = |(place, name)| {
        let mut content = Vec::new();
        archive.copy(place, &mut content, quota).map(|()| (name, content))
    };
    wanted.into_iter().map(file).collect()
}
