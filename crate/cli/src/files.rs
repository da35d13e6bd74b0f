//! Reads whole files, and keeps outputs from replacing them.

use crate::output::{self, Destination};
use anyhow::{Context, Result, ensure};
use same_file::is_same_file;
use seedwise::Campaign;
use seedwise::read::Limits;
use std::fs;
use std::path::{Path, PathBuf};

pub fn read(path: &Path) -> Result<Vec<u8>> {
    let (size, limit) = (fs::metadata(path).map_or(0, |file| file.len()), Limits::NATIVE.bytes);
    ensure!(size <= limit, "{} is past the limit of {} GB", path.display(), limit / 1_000_000_000);
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Refuses, before any long work, outputs that cannot be written or would destroy something.
pub fn check_outputs(outputs: &[&Option<PathBuf>], inputs: &[&Path]) -> Result<()> {
    let mut taken: Vec<_> = inputs.iter().filter_map(|path| path.canonicalize().ok()).collect();
    for path in outputs.iter().copied().flatten() {
        output::check(path)?;
        let name = path.display();
        let real =
            path.canonicalize().or_else(|_| Destination::of(path).map(|to| to.path().into()))?;
        let is_linked = |other: &PathBuf| {
            real.is_file() && other.is_file() && is_same_file(other, &real).unwrap_or(false)
        };
        ensure!(
            !taken.contains(&real) && !taken.iter().any(is_linked),
            "cannot write {name}: this command already reads or writes it"
        );
        ensure!(!is_campaign(path), "cannot write {name}: it holds a campaign");
        taken.push(real);
    }
    Ok(())
}

fn is_campaign(path: &Path) -> bool {
    // Opening a pipe would wait for a writer.
    path.is_file() && read(path).is_ok_and(|bytes| Campaign::is_file(&bytes))
}
