//! Signals that would otherwise end the program with its work unsaved.

use signal_hook::consts::{SIGINT, SIGTERM};
use signal_hook::{flag, low_level};
use std::io;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, LazyLock};
use std::thread;
use std::time::Duration;

/// Some tools send one interrupt twice, so only a later one counts as a second.
const SAME_INTERRUPT: Duration = Duration::from_millis(500);

/// The signal's number, or 0.
static RECEIVED: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

/// Makes a write past `ulimit -f` fail like any other, so that it is reported and tidied away.
pub fn survive_file_size_limit() -> io::Result<()> {
    #[cfg(unix)]
    flag::register(signal_hook::consts::SIGXFSZ, Arc::default())?;
    Ok(())
}

/// Whether the program was started with `signal` ignored, as a shell starts a background job.
#[cfg(unix)]
#[allow(unsafe_code)]
fn is_ignored(signal: i32) -> bool {
    let mut action = std::mem::MaybeUninit::<libc::sigaction>::zeroed();
    // SAFETY: with no new action this only writes the present one, and all zeros are a valid value.
    unsafe {
        libc::sigaction(signal, std::ptr::null(), action.as_mut_ptr()) == 0
            && action.assume_init().sa_sigaction == libc::SIG_IGN
    }
}

#[cfg(not(unix))]
fn is_ignored(_: i32) -> bool {
    false
}

/// From now on Ctrl-C only asks the sampling to stop. A second one ends the program.
pub fn defer_interrupts() -> io::Result<()> {
    let is_next_fatal = Arc::new(AtomicBool::new(false));
    for signal in [SIGINT, SIGTERM].into_iter().filter(|&signal| !is_ignored(signal)) {
        flag::register_conditional_default(signal, is_next_fatal.clone())?;
        flag::register_usize(signal, RECEIVED.clone(), signal as usize)?;
    }
    thread::Builder::new().spawn(move || {
        while !is_interrupted() {
            thread::sleep(SAME_INTERRUPT / 5);
        }
        thread::sleep(SAME_INTERRUPT);
        is_next_fatal.store(true, SeqCst);
    })?;
    Ok(())
}

pub fn is_interrupted() -> bool {
    RECEIVED.load(SeqCst) != 0
}

/// Ends as the signal would have, so that a shell's loop stops too.
pub fn end_if_interrupted() {
    if is_interrupted() {
        let _ = low_level::emulate_default_handler(RECEIVED.load(SeqCst) as i32);
    }
}
