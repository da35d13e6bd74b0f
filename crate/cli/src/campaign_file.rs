//! A campaign on disk. A kill at any moment leaves the old file or the new one.

use crate::output::{self, Destination, Readers, stage};
use crate::{files, progress};
use anyhow::{Context, Result, ensure};
use seedwise::internal::activity::campaign::{Action, Advice, advise, plans};
use seedwise::internal::estimate::sampling::Phase;
use seedwise::internal::files::store::CampaignFile;
use seedwise::internal::simulate::problem::{graph_of, with_setup};
use seedwise::{Policy, Problem};
use std::fs;
use std::io;
use std::path::{Path, PathBuf};

pub struct OpenCampaign {
    /// With links followed, so that saving replaces the file and not a link to it.
    path: PathBuf,
    as_opened: Vec<u8>,
    pub file: CampaignFile,
    pub problem: Problem,
}

impl OpenCampaign {
    /// Refuses, before any long work, a name that `create` would refuse.
    pub fn check_new(path: &Path) -> Result<()> {
        let is_taken = path.symlink_metadata().is_ok();
        ensure!(!is_taken, "{} exists already: choose another name", path.display());
        output::check(path)
    }

    pub fn create(path: &Path, file: &CampaignFile) -> Result<Self> {
        let text = file.text()?;
        output::writing(path, || {
            let staged = stage(Destination::of(path)?.path(), text.as_bytes(), Readers::Owner)?;
            Ok(staged.persist_noclobber(path).map_err(io::Error::from)?)
        })?;
        Self::open(path)
    }

    pub fn open(path: &Path) -> Result<Self> {
        let as_opened = files::read(path)?;
        let opened = CampaignFile::open(&as_opened);
        let (file, network) = opened.with_context(|| path.display().to_string())?;
        let problem = Problem::new(network, &file.ledger.priced(&file.scenario.setup))?;
        Ok(Self { path: path.canonicalize()?, as_opened, file, problem })
    }

    pub fn advice(&self) -> Result<Advice> {
        Ok(progress::sample(graph_of(&self.problem), Phase::Deciding, async |sampler| {
            advise(&self.problem, &self.file.ledger, sampler).await
        })?)
    }

    /// Enters `action` and saves.
    pub fn record(&mut self, action: Action) -> Result<()> {
        output::check(&self.path)?;
        let is_decision = matches!(action, Action::Pay { .. }) && !plans(&self.problem);
        let advice = is_decision.then(|| self.advice()).transpose()?;
        self.file.ledger.record(&self.problem, action, advice.as_ref())?;
        self.save()
    }

    /// Later advice comes from `policy`. The entries stay.
    pub fn switch_to(&mut self, policy: Policy) -> Result<()> {
        output::check(&self.path)?;
        self.file.scenario.setup.policy = Some(policy);
        let setup = self.file.ledger.priced(&self.file.scenario.setup);
        self.problem = with_setup(&self.problem, &setup)?;
        self.save()
    }

    fn save(&self) -> Result<()> {
        let text = self.file.text()?;
        let staged =
            output::writing(&self.path, || stage(&self.path, text.as_bytes(), Readers::Owner))?;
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
