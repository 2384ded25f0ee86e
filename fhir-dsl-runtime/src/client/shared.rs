//! Work that other requests may be waiting for, such as renewing a token.
//!
//! A caller can stop polling its future and keep it, as `buffered` and a timed-out `next()` do. So such work runs in a
//! task of its own, where it ends whatever becomes of the caller, and no lock is held while it runs.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::task::Poll;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use tokio::sync::watch;
use tracing::Instrument;

use super::BoxFuture;

type Ending<T> = watch::Receiver<Option<Result<T>>>;

/// Work of which one run goes on at a time. All who ask meanwhile share its result, good or bad.
pub(super) struct SingleFlight<T>(Arc<Mutex<Runs<T>>>);

pub(super) struct Runs<T> {
    /// How many have ended.
    pub ended: u64,
    /// The result of the last that ended.
    pub latest: Option<Result<T>>,
    running: Option<Ending<T>>,
}

impl<T> Default for SingleFlight<T> {
    fn default() -> Self {
        Self(Arc::new(Mutex::new(Runs { ended: 0, latest: None, running: None })))
    }
}

impl<T: Clone + Send + Sync + 'static> SingleFlight<T> {
    pub fn runs(&self) -> MutexGuard<'_, Runs<T>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The result of the run that is going on; or else the latest, if `is_current`; or else that of a new run.
    pub async fn get(
        &self,
        is_current: impl Fn(&Runs<T>) -> bool,
        start: impl Fn() -> BoxFuture<'static, Result<T>>,
    ) -> Result<T> {
        loop {
            let (mut ending, sender) = {
                let mut runs = self.runs();
                // The channel is closed if the run has panicked, or has gone with its runtime.
                match (runs.running.clone().filter(|ending| ending.has_changed().is_ok()), &runs.latest) {
                    (Some(ending), _) => (ending, None),
                    (None, Some(latest)) if is_current(&runs) => return latest.clone(),
                    (None, _) => {
                        let (sender, ending) = watch::channel(None);
                        (runs.running.insert(ending).clone(), Some(sender))
                    }
                }
            };
            let is_ours = sender.map(|sender| self.spawn(start(), sender)).is_some();
            match ending.wait_for(Option::is_some).await.ok().and_then(|result| result.clone()) {
                Some(result) => return result,
                None if is_ours => return Err(cut_off()),
                None => {}
            }
        }
    }

    fn spawn(&self, work: BoxFuture<'static, Result<T>>, sender: watch::Sender<Option<Result<T>>>) {
        let this = Self(Arc::clone(&self.0));
        spawn(Box::pin(async move {
            let result = Some(work.await);
            let mut runs = this.runs();
            *runs = Runs { ended: runs.ended + 1, latest: result.clone(), running: None };
            sender.send_replace(result);
        }));
    }
}

/// Awaits `work`, which goes on in a task of its own if it is not ready at once.
pub(super) async fn detached<T: Send + 'static>(mut work: BoxFuture<'static, Result<T>>) -> Result<T> {
    if let Poll::Ready(result) = std::future::poll_fn(|cx| Poll::Ready(work.as_mut().poll(cx))).await {
        return result;
    }
    let (sender, receiver) = tokio::sync::oneshot::channel();
    spawn(Box::pin(async move { _ = sender.send(work.await) }));
    receiver.await.unwrap_or_else(|_| Err(cut_off()))
}

/// Takes one type of future, so that tokio's task is compiled once.
fn spawn(work: BoxFuture<'static, ()>) {
    tokio::spawn(work.in_current_span());
}

fn cut_off() -> Error {
    Error::new(ErrorKind::Credentials, "the auth provider panicked, or its runtime was shut down")
}
