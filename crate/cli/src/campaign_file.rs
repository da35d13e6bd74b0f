//! A campaign on disk. A kill at any moment leaves the old file or the new one.

use crate::{files, progress};
use anyhow::{Context, Result, ensure};
use seedwise::Problem;
use seedwise::internal::activity::campaign::{Action, Advice, advise};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::files::store::CampaignFile;
use seedwise::internal::simulate::problem::graph_of;
use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

pub struct OpenCampaign {
    /// With links followed, so that saving replaces the file and not a link to it.
    path: PathBuf,
    as_opened: Vec<u8>,
    pub file: CampaignFile,
    pub problem: Problem,
}

/// The whole new file, on disk in the same folder, so that a rename can put it in place.
fn stage(path: &Path, file: &CampaignFile) -> Result<NamedTempFile> {
    let (folder, text) = (files::real_folder_of(path)?, file.text()?);
    let write = || {
        let mut staged = NamedTempFile::with_prefix_in(".seedwise-", &folder)?;
        staged.write_all(text.as_bytes())?;
        staged.as_file().sync_all()?;
        std::io::Result::Ok(staged)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

impl OpenCampaign {
    pub fn create(path: &Path, file: &CampaignFile) -> Result<Self> {
        ensure!(!path.exists(), "{} exists already: choose another name", path.display());
        stage(path, file)?.persist_noclobber(path)?;
        Self::open(path)
    }

    pub fn open(path: &Path) -> Result<Self> {
        let as_opened = files::read(path)?;
        let opened = CampaignFile::open(&as_opened);
        let (file, network) = opened.with_context(|| path.display().to_string())?;
        let problem = Problem::new(network, &file.scenario.setup)?;
        Ok(Self { path: path.canonicalize()?, as_opened, file, problem })
    }

    pub fn advice(&self) -> Result<Advice> {
        Ok(progress::sample(graph_of(&self.problem), Phase::Deciding, async |sampler| {
            advise(&self.problem, &self.file.ledger, sampler).await
        })?)
    }

    /// Enters `action` and saves.
    pub fn record(&mut self, action: Action) -> Result<()> {
        let is_decision = matches!(action, Action::Pay { .. } | Action::Decline { .. });
        let advice = is_decision.then(|| self.advice()).transpose()?;
        self.file.ledger.record(&self.problem, action, advice.as_ref())?;
        let staged = stage(&self.path, &self.file)?;
        staged.as_file().set_permissions(fs::metadata(&self.path)?.permissions())?;
        // Under the lock, two commands at once cannot both find the file as they opened it.
        let current = fs::File::open(&self.path)?;
        #[cfg(unix)]
        current.lock()?;
        ensure!(
            files::read(&self.path)? == self.as_opened,
            "{} was changed while this command ran, so nothing was entered. Run it again",
            self.path.display()
        );
        staged.persist(&self.path)?;
        drop(current);
        Ok(())
    }
}
