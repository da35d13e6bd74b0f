//! A campaign on disk. A kill at any moment leaves the old file or the new one.

mod lock;

use crate::output::{self, Destination, Readers, stage};
use crate::{files, progress};
use anyhow::{Context, Result, ensure};
use seedwise::Campaign;
use seedwise::campaign::Advice;
use std::io;
use std::path::{Path, PathBuf};

pub struct OpenCampaign {
    path: PathBuf,
    as_opened: Vec<u8>,
    pub campaign: Campaign,
}

impl OpenCampaign {
    /// Refuses, before any long work, a name that `create` would refuse.
    pub fn check_new(path: &Path) -> Result<()> {
        let is_taken = path.symlink_metadata().is_ok();
        ensure!(!is_taken, "{} exists already: choose another name", path.display());
        output::check(path)
    }

    pub fn create(path: &Path, campaign: &Campaign) -> Result<Self> {
        let text = campaign.save()?;
        output::writing(path, || {
            let staged = stage(Destination::of(path)?.path(), text.as_bytes(), Readers::Owner)?;
            Ok(staged.persist_noclobber(path).map_err(io::Error::from)?)
        })?;
        Self::open(path)
    }

    pub fn open(path: &Path) -> Result<Self> {
        let as_opened = files::read(path)?;
        let campaign = Campaign::open(&as_opened).with_context(|| path.display().to_string())?;
        Ok(Self { path: path.to_owned(), as_opened, campaign })
    }

    /// With a progress bar, which the library's own call lacks.
    pub fn advice(&self) -> Result<Advice> {
        Ok(progress::shown(|| self.campaign.advice())?)
    }

    /// Does `change` to the campaign, and saves it.
    pub fn change(
        &mut self,
        change: impl FnOnce(&mut Campaign) -> seedwise::Result<()>,
    ) -> Result<()> {
        output::check(&self.path)?;
        change(&mut self.campaign)?;
        self.save()
    }

    fn save(&self) -> Result<()> {
        let text = self.campaign.save()?;
        output::writing(&self.path, || {
            let destination = Destination::of(&self.path)?;
            let real = destination.path();
            let staged = stage(real, text.as_bytes(), Readers::Owner)?;
            // Under the lock, two commands at once cannot both find the file as they opened it.
            let _turn = lock::acquire(real)?;
            ensure!(
                files::read(real)? == self.as_opened,
                "it was changed while this command ran, so nothing was entered. Run it again"
            );
            Ok(output::replace(real, staged)?)
        })
    }
}
