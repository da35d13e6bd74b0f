//! Writes a file beside the one that it replaces and renames it into place, so that a kill or a
//! full disk leaves the old file or the new one.

use anyhow::{Context, Result, ensure};
use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, Write};
use std::path::{self, Component, Path, PathBuf, Prefix};
use std::thread;
use std::time::{Duration, Instant};
use tempfile::{NamedTempFile, TempPath};

const MOST_LINKS: usize = 40;

/// The errors that Windows gives while another program has a file open.
const ACCESS_DENIED: i32 = 5;
pub const SHARING_VIOLATION: i32 = 32;
const PATIENCE: Duration = Duration::from_secs(5);

/// Who may read a file that replaces none.
#[derive(Clone, Copy)]
pub enum Readers {
    Owner,
    /// Whoever the umask allows.
    Usual,
}

pub enum Destination {
    /// With links followed, so that the file is replaced and not a link to it.
    File(PathBuf),
    /// A pipe, a device or an open descriptor, which can only be written into.
    Stream(PathBuf),
}

impl Destination {
    pub fn of(path: &Path) -> Result<Self> {
        if let Some(device) = windows_device(path) {
            return Ok(Self::Stream(device));
        }
        ensure!(!path.is_dir(), "it is a folder");
        let mut path = path.to_owned();
        for _ in 0..MOST_LINKS {
            let is_folder_name = path.to_string_lossy().ends_with(path::is_separator);
            let name = path.file_name().filter(|_| !is_folder_name).context("it names no file")?;
            let folder = real_folder_of(&path)?;
            let real = folder.join(name);
            let is_descriptor = folder.starts_with("/proc") || folder.starts_with("/dev/fd");
            if is_descriptor || fs::metadata(&real).is_ok_and(|found| !found.is_file()) {
                return Ok(Self::Stream(real));
            }
            match fs::read_link(&real) {
                Ok(target) => path = folder.join(target),
                Err(_) => return Ok(Self::File(real)),
            }
        }
        anyhow::bail!("its links lead in a circle")
    }

    pub fn path(&self) -> &Path {
        let (Self::File(path) | Self::Stream(path)) = self;
        path
    }
}

/// Such as NUL or CON. Joined to its real folder, that name would make a file that is hard to delete.
fn windows_device(path: &Path) -> Option<PathBuf> {
    let absolute = path::absolute(path).ok()?;
    let Component::Prefix(prefix) = absolute.components().next()? else { return None };
    matches!(prefix.kind(), Prefix::DeviceNS(_)).then_some(absolute)
}

fn real_folder_of(path: &Path) -> Result<PathBuf> {
    let folder =
        path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(".".as_ref());
    folder.canonicalize().ok().with_context(|| format!("there is no folder {}", folder.display()))
}

/// Names the file in any error of `work`.
pub fn writing<T>(path: &Path, work: impl FnOnce() -> Result<T>) -> Result<T> {
    work().with_context(|| format!("cannot write {}", path.display()))
}

/// Tries all but the last step of writing, so that long work does not end in a refusal.
pub fn check(path: &Path) -> Result<()> {
    writing(path, || {
        if let Destination::File(real) = Destination::of(path)? {
            replaceable(&real)?;
            // A full disk may still give out an empty file.
            empty_file_beside(&real, Readers::Owner)?.as_file().write_all(b"\n")?;
        }
        Ok(())
    })
}

pub fn write(path: &Path, contents: impl AsRef<[u8]>) -> Result<()> {
    writing(path, || match Destination::of(path)? {
        Destination::Stream(real) => {
            // A device on Windows may refuse to be emptied.
            let mut stream = OpenOptions::new().write(true).truncate(cfg!(unix)).open(real)?;
            Ok(stream.write_all(contents.as_ref())?)
        }
        Destination::File(real) => {
            let staged = stage(&real, contents.as_ref(), Readers::Usual)?;
            Ok(replace(&real, staged)?)
        }
    })
}

/// Moves a staged file into place. Unlike tempfile's `persist`, std's `rename` can replace a file
/// that another command is reading on Windows.
pub fn replace(real: &Path, mut staged: TempPath) -> io::Result<()> {
    patiently(|| fs::rename(&staged, real))?;
    staged.disable_cleanup(true);
    Ok(())
}

/// On Windows, tries again while a program such as a virus scanner has the file open.
pub fn patiently<T>(attempt: impl Fn() -> io::Result<T>) -> io::Result<T> {
    let is_busy = |error: &io::Error| {
        cfg!(windows) && matches!(error.raw_os_error(), Some(ACCESS_DENIED | SHARING_VIOLATION))
    };
    let start = Instant::now();
    loop {
        match attempt() {
            Err(error) if is_busy(&error) && start.elapsed() < PATIENCE => {
                thread::sleep(Duration::from_millis(10));
            }
            result => return result,
        }
    }
}

/// The whole new file, on disk and closed, in the same folder, with the mode and owner of the one at `real`.
pub fn stage(real: &Path, contents: &[u8], readers: Readers) -> Result<TempPath> {
    let replaced = replaceable(real)?;
    let readers = if replaced.is_some() { Readers::Owner } else { readers };
    let staged = empty_file_beside(real, readers)?;
    staged.as_file().write_all(contents)?;
    if let Some(replaced) = replaced {
        // A change of owner may clear bits of the mode, so it comes first.
        if copy_owner(&replaced, staged.as_file()).is_err() {
            let message =
                format!("{} had another owner or group, and is now yours.", real.display());
            crate::report::tell("notice", &message);
        }
        staged.as_file().set_permissions(replaced.permissions())?;
    }
    staged.as_file().sync_all()?;
    Ok(staged.into_temp_path())
}

/// None if there is no such file yet. A rename alone would replace even a read-only one.
fn replaceable(real: &Path) -> Result<Option<Metadata>> {
    let found = match fs::metadata(real) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
        found => found?,
    };
    ensure!(!found.permissions().readonly(), "it is read-only");
    patiently(|| OpenOptions::new().write(true).open(real))?;
    Ok(Some(found))
}

#[cfg_attr(not(unix), allow(unused_variables))]
fn empty_file_beside(real: &Path, readers: Readers) -> Result<NamedTempFile> {
    let mut options = OpenOptions::new();
    options.write(true).create_new(true);
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(
        &mut options,
        match readers {
            Readers::Owner => 0o600,
            Readers::Usual => 0o666,
        },
    );
    let folder = real.parent().unwrap_or(real);
    let made = tempfile::Builder::new().prefix(".seedwise-").make_in(folder, |at| options.open(at));
    made.with_context(|| format!("no file can be made in {}", folder.display()))
}

/// Only root may give a file away, but a member of its group can keep that.
#[cfg(unix)]
fn copy_owner(from: &Metadata, to: &File) -> io::Result<()> {
    use std::os::unix::fs::{MetadataExt, fchown};
    let new = to.metadata()?;
    let group = fchown(to, None, (new.gid() != from.gid()).then_some(from.gid()));
    fchown(to, (new.uid() != from.uid()).then_some(from.uid()), None).and(group)
}

#[cfg(not(unix))]
fn copy_owner(_: &Metadata, _: &File) -> io::Result<()> {
    Ok(())
}
