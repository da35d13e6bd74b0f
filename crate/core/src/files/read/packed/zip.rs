//! Zip archives, which most workbooks are too.

use super::allowance::Allowance;
use crate::files::read::headings::is_among;
use crate::files::read::name::words;
use crate::model::error::{Error, Result, require};
use std::io::{Cursor, Write};
use zip::ZipArchive;

const MOST_TABLES: usize = 50;
const NOT_DATA: &str =
    "md pdf png jpg jpeg gif svg html htm doc docx rtf bib py r ipynb m mat rdata rds sh gephi cys";
const NOT_DATA_NAMES: &str = "readme license licence copying citation meta metadata codebook";

pub(super) struct Archive<'a>(ZipArchive<Cursor<&'a [u8]>>);

pub(super) fn is_zip(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04") || bytes.starts_with(b"PK\x05\x06")
}

fn damaged(error: zip::result::ZipError) -> Error {
    Error::Invalid(format!("the zip file or workbook is damaged, cut short or locked ({error})"))
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        ZipArchive::new(Cursor::new(bytes)).map(Self).map_err(damaged)
    }

    /// In the order of their places.
    pub fn names(&self) -> Vec<String> {
        self.0.file_names().map(|name| name.map(String::from).unwrap_or_default()).collect()
    }

    /// The sizes that an archive announces may be false, so it is what comes out that counts.
    pub fn copy(
        &mut self,
        place: usize,
        to: &mut impl Write,
        allowance: &mut Allowance,
    ) -> Result<()> {
        allowance.copy(&mut self.0.by_index(place).map_err(damaged)?, to, "zip", |_| u64::MAX)
    }
}

fn may_hold_data(path: &str) -> bool {
    let name = path.rsplit(['/', '\\']).next().unwrap_or_default();
    let ending = name.rsplit_once('.').map_or(String::new(), |(_, ending)| ending.to_lowercase());
    !name.is_empty()
        && !name.starts_with(['.', '~'])
        && !path.starts_with("__MACOSX")
        && !is_among(&ending, NOT_DATA)
        && !words(name).first().is_some_and(|word| is_among(word, NOT_DATA_NAMES))
}

/// Each file that may hold a table or a graph, with its path.
pub(super) fn files(bytes: &[u8], allowance: &mut Allowance) -> Result<Vec<(String, Vec<u8>)>> {
    let mut archive = Archive::open(bytes)?;
    let names = archive.names();
    require(
        !names.iter().any(|name| name == "[Content_Types].xml" || name.ends_with(".iwa")),
        || "this is a document of another kind: save its table as .xlsx or CSV".into(),
    )?;
    let wanted: Vec<_> =
        names.into_iter().enumerate().filter(|(_, name)| may_hold_data(name)).collect();
    require(wanted.len() <= MOST_TABLES, || {
        format!("this zip holds more than {MOST_TABLES} files: unpack it and open the graph inside")
    })?;
    let file = |(place, name)| {
        let mut content = Vec::new();
        archive.copy(place, &mut content, allowance).map(|()| (name, content))
    };
    wanted.into_iter().map(file).collect()
}
