//! The one path by which every command ends: its files are written, and its result is printed.

use crate::output;
use crate::report::{Report, print};
use anyhow::{Context, Result};
use std::path::PathBuf;

/// All that a command has made.
pub struct Finished {
    pub report: Report,
    files: Vec<(PathBuf, Result<String>)>,
}

impl From<Report> for Finished {
    fn from(report: Report) -> Self {
        Self { report, files: Vec::new() }
    }
}

impl Finished {
    /// Adds a file, if the user gave a `path` for it.
    pub fn with(
        mut self,
        path: &Option<PathBuf>,
        contents: impl FnOnce() -> Result<String>,
    ) -> Self {
        self.files.extend(path.clone().map(|path| (path, contents())));
        self
    }

    /// A file that cannot be written holds back neither the others nor the result.
    pub fn deliver(self, as_json: bool) -> Result<()> {
        let write = |(path, contents): (PathBuf, Result<String>)| output::write(&path, contents?);
        let writings: Vec<_> = self.files.into_iter().map(write).collect();
        print(&self.report.render(as_json))?;
        writings
            .into_iter()
            .collect::<Result<()>>()
            .context("the result is printed, but not all saved")
    }
}
