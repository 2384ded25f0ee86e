//! Decoding large bodies on tokio's blocking threads, so that other tasks go on meanwhile.

use std::any::Any;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::gzip;

use super::BoxFuture;

/// Below this many bytes, decoding takes a few milliseconds at most and is done in place.
const LARGE: usize = 1 << 20;

/// A value whose type is hidden, so that tokio's task machinery is compiled once and not for each type.
pub(crate) type Erased = Box<dyn Any + Send>;

/// How many bytes of JSON a body may stand for.
pub(crate) fn size_of(body: &[u8]) -> usize {
    if gzip::starts(body) { body.len().saturating_mul(32) } else { body.len() }
}

/// The result of `work`, which decodes about `size` bytes.
pub(crate) async fn offload<T: Send + 'static>(
    size: usize,
    work: impl FnOnce() -> Result<T> + Send + 'static,
) -> Result<T> {
    if size < LARGE {
        return work();
    }
    unerase(on_blocking_thread(Box::new(|| Ok(Box::new(work()?)))).await?)
}

pub(crate) fn unerase<T: 'static>(value: Erased) -> Result<T> {
    value.downcast().map(|value| *value).map_err(|_| Error::new(ErrorKind::Decode, "the result has another type"))
}

fn on_blocking_thread(work: Box<dyn FnOnce() -> Result<Erased> + Send>) -> BoxFuture<'static, Result<Erased>> {
    let (span, subscriber) = (tracing::Span::current(), tracing::dispatcher::get_default(Clone::clone));
    let task =
        tokio::task::spawn_blocking(move || tracing::dispatcher::with_default(&subscriber, || span.in_scope(work)));
    Box::pin(async { task.await.unwrap_or_else(|error| Err(interrupted(error))) })
}

/// The error for a task that did not finish. A panic is from a user's closure, transport or provider, and goes on in
/// the task that asked for the work.
pub(crate) fn interrupted(error: tokio::task::JoinError) -> Error {
    match error.try_into_panic() {
        Ok(panic) => std::panic::resume_unwind(panic),
        Err(_) => Error::new(ErrorKind::Transport, "the runtime that was working on it has shut down"),
    }
}

/// A task that ends when its handle is dropped.
pub(crate) struct AbortOnDrop<T>(pub tokio::task::JoinHandle<T>);

impl<T> Drop for AbortOnDrop<T> {
    fn drop(&mut self) {
        self.0.abort();
    }
}
