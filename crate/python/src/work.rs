//! Long work: it releases the GIL, tells of its progress, and stops at Ctrl-C.

use crate::refusal;
use pyo3::prelude::*;
use seedwise::{Error, Phase, Progress};
use std::cell::{Cell, RefCell};
use std::ops::ControlFlow;
use std::rc::Rc;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, OnceLock};
use std::time::{Duration, Instant};

/// Taking the GIL more often would hold the work up while another Python thread is busy.
const BETWEEN_LOOKS: Duration = Duration::from_millis(50);

/// A Python exception that waits while the core's call ends.
pub type Raised = Rc<RefCell<Option<PyErr>>>;

/// Does `work` without the GIL. `listener` is called with a phase and how far it has come.
pub fn watched<T: Send>(
    py: Python<'_>,
    listener: Option<Py<PyAny>>,
    work: impl Send + FnOnce(&Raised) -> seedwise::Result<T>,
) -> PyResult<T> {
    let (result, raised) = py.detach(|| {
        replace_threads_lost_in_a_fork();
        let raised = Raised::default();
        let (kept, last_look) = (raised.clone(), Cell::new(Instant::now()));
        let on_progress = move |progress| {
            if last_look.get().elapsed() >= BETWEEN_LOOKS {
                if let Err(error) = Python::attach(|py| look_up(py, listener.as_ref(), progress)) {
                    kept.borrow_mut().get_or_insert(error);
                }
                last_look.set(Instant::now());
            }
            if kept.borrow().is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        (seedwise::watch(on_progress, || work(&raised)), raised.take())
    });
    match (result, raised) {
        (Err(Error::Function { name, world, .. }), Some(error)) => {
            let notes = py.import("seedwise._errors")?;
            notes.call_method1("note_world", (error.value(py), name, world))?;
            Err(error)
        }
        (_, Some(error)) => Err(error),
        (result, None) => result.map_err(refusal),
    }
}

fn look_up(py: Python<'_>, listener: Option<&Py<PyAny>>, progress: Progress) -> PyResult<()> {
    py.check_signals()?;
    let phase = match progress.phase {
        Phase::Targets => "Choosing targets",
        Phase::Estimating => "Estimating",
        Phase::Comparing => "Playing worlds",
        _ => "Deciding",
    };
    listener.map_or(Ok(()), |listener| listener.call1(py, (phase, progress.fraction)).map(drop))
}

/// For work that never reports. At Ctrl-C it is left to end on its own thread.
pub fn unwatched<T: Send + 'static>(
    py: Python<'_>,
    work: impl Send + 'static + FnOnce() -> T,
) -> PyResult<T> {
    let (sender, answer) = channel();
    std::thread::Builder::new().spawn(move || drop(sender.send(work())))?;
    let answer = Mutex::new(answer);
    loop {
        match py.detach(|| answer.lock().expect("it has one user").recv_timeout(BETWEEN_LOOKS)) {
            Ok(value) => return Ok(value),
            Err(RecvTimeoutError::Timeout) => py.check_signals()?,
            Err(RecvTimeoutError::Disconnected) => panic!("the work ended without an answer"),
        }
    }
}

/// `multiprocessing` may fork, and the child would wait for ever on its parent's pool of threads.
fn replace_threads_lost_in_a_fork() {
    static OWNER_OF_THE_POOL: OnceLock<u32> = OnceLock::new();
    let process = std::process::id();
    if *OWNER_OF_THE_POOL.get_or_init(|| process) != process
        && rayon::current_thread_index().is_none()
    {
        std::mem::forget(rayon::ThreadPoolBuilder::new().use_current_thread().build());
    }
}
