//! Progress and cancellation, for every call of the library alike.

use crate::estimate::sampling::{Kernel, Meter, NativeHost, Phase, Progress, Sampler};
use crate::model::error::{Error, Result};
use crate::model::graph::Graph;
use std::cell::RefCell;
use std::ops::ControlFlow;
use std::rc::Rc;

type Listener = Rc<dyn Fn(Progress) -> ControlFlow<()>>;

thread_local! {
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
}

/// Puts back the listener of an outer [`watch`], even after a panic.
struct Restore(Option<Listener>);

impl Drop for Restore {
    fn drop(&mut self) {
        LISTENER.set(self.0.take());
    }
}

/// Does `work`, and tells `listener` how each call of this crate that it makes is going.
///
/// The listener is called on the caller's thread, at least every few tens of milliseconds while
/// samples are drawn, and often far more. If it breaks, that call ends with [`Error::Cancelled`].
///
/// ```
/// use seedwise::{Error, Network, Problem, Setup, watch};
/// use std::ops::ControlFlow;
///
/// let network = Network::from_arcs([("Ana", "Bo"), ("Bo", "Cy")], false, None)?;
/// let problem = Problem::new(network, &Setup::default())?;
/// let stop_halfway = |progress: seedwise::Progress| match progress.fraction < 0.5 {
///     true => ControlFlow::Continue(()),
///     false => ControlFlow::Break(()),
/// };
/// assert_eq!(watch(stop_halfway, || problem.plan(400)), Err(Error::Cancelled));
/// # Ok::<(), Error>(())
/// ```
pub fn watch<T>(
    listener: impl Fn(Progress) -> ControlFlow<()> + 'static,
    work: impl FnOnce() -> T,
) -> T {
    let _restore = Restore(LISTENER.replace(Some(Rc::new(listener))));
    work()
}

pub(super) fn report(progress: Progress) -> Result<()> {
    match LISTENER.with_borrow(Clone::clone).map(|listener| listener(progress)) {
        Some(ControlFlow::Break(())) => Err(Error::Cancelled),
        _ => Ok(()),
    }
}

/// Does `work` on this machine's cores, and reports to whoever is watching.
pub(super) fn sampling<T>(graph: &Graph, phase: Phase, work: impl AsyncFnOnce(Sampler) -> T) -> T {
    let (host, meter) = (NativeHost::new(Kernel::Tuned, report), Meter::default());
    pollster::block_on(work(Sampler::new(graph, &host, &meter, phase)))
}
