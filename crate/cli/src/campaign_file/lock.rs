//! Lets one command at a time replace a campaign's file.
//!
//! `acquire` waits for its turn, which lasts until the file that it returns is closed. The system
//! closes that for a command that is killed, so no lock is ever left behind.

use std::fs::{File, OpenOptions};
use std::io;
use std::path::Path;

/// The lock is on the campaign's own file.
#[cfg(not(windows))]
pub fn acquire(campaign: &Path) -> io::Result<File> {
    use same_file::Handle;
    loop {
        // NFS grants the lock only to a writer.
        let file = OpenOptions::new().write(true).open(campaign)?;
        file.lock()?;
        // The command before this one may have put a new file in its place.
        if Handle::from_file(file.try_clone()?)? == Handle::from_path(campaign)? {
            return Ok(file);
        }
    }
}

/// Windows cannot read a file that is locked, nor always replace one that is open. So the lock is
/// another file in the same folder, which only one command can have open, and which goes when closed.
#[cfg(windows)]
pub fn acquire(campaign: &Path) -> io::Result<File> {
    use crate::output::{SHARING_VIOLATION, patiently};
    use std::os::windows::fs::OpenOptionsExt;
    const DELETE_ON_CLOSE: u32 = 0x0400_0000;

    let path = campaign.with_file_name(".seedwise.lock");
    let mut options = OpenOptions::new();
    options.write(true).create(true).share_mode(0).custom_flags(DELETE_ON_CLOSE);
    loop {
        match patiently(|| options.open(&path)) {
            Err(error) if error.raw_os_error() == Some(SHARING_VIOLATION) => continue,
            opened => return opened,
        }
    }
}
