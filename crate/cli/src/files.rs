//! Reading and writing whole files, with errors that name them.

use anyhow::{Context, Result, ensure};
use seedwise::internal::CampaignFile;
use std::fs;
use std::path::{Path, PathBuf};

pub fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Refuses, before any long work, outputs that cannot be written or would destroy something.
pub fn check_outputs(outputs: &[&Option<PathBuf>], inputs: [Option<&Path>; 2]) -> Result<()> {
    let mut taken: Vec<_> =
        inputs.into_iter().flatten().filter_map(|path| path.canonicalize().ok()).collect();
    for path in outputs.iter().copied().flatten() {
        let (name, folder) = (path.display(), real_folder_of(path)?);
        let real = path
            .canonicalize()
            .unwrap_or_else(|_| folder.join(path.file_name().unwrap_or_default()));
        ensure!(
            !taken.contains(&real),
            "cannot write {name}: this command already reads or writes it"
        );
        ensure!(!is_campaign(path), "cannot write {name}: it holds a campaign");
        taken.push(real);
    }
    Ok(())
}

fn is_campaign(path: &Path) -> bool {
    // Opening a pipe would wait for a writer.
    path.is_file() && fs::read(path).is_ok_and(|bytes| CampaignFile::open(&bytes).is_ok())
}

/// The folder in which `path` is to be written.
pub fn real_folder_of(path: &Path) -> Result<PathBuf> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(".".as_ref());
    let missing =
        || format!("cannot write {}: there is no folder {}", path.display(), folder.display());
    folder.canonicalize().ok().with_context(missing)
}

pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    fs::write(path, contents).with_context(|| format!("cannot write {}", path.display()))
}
