//! Waiting for a future on the calling thread, while one thread in the background drives sockets and timers.

use std::fmt;
use std::future::poll_fn;
use std::pin::{Pin, pin};
use std::sync::{Arc, Mutex, PoisonError};
use std::task::{Context, Poll, Wake, Waker};
use std::thread::{self, Thread, ThreadId};

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use futures_core::Stream;
use tokio::runtime::{Builder, Handle};

/// Sends any of this library's requests, or runs any of its futures, and blocks until the result is there.
///
/// Inside an async runtime it works too, but holds up that runtime's thread meanwhile.
///
/// # Errors
///
/// Those of the request. It also fails if it is called on the background thread, as from an auth provider, where waiting
/// would never end.
pub fn wait<T>(request: impl IntoFuture<Output = Result<T>>) -> Result<T> {
    let runtime = background_runtime()?;
    let _entered = runtime.enter();
    // In a task of another runtime, tokio's budget would run out, and nothing would renew it while we block.
    let mut future = pin!(tokio::task::unconstrained(request.into_future()));
    let waker = Waker::from(Arc::new(Unpark(thread::current())));
    loop {
        match future.as_mut().poll(&mut Context::from_waker(&waker)) {
            Poll::Ready(result) => return result,
            Poll::Pending => thread::park(),
        }
    }
}

struct Unpark(Thread);

impl Wake for Unpark {
    fn wake(self: Arc<Self>) {
        self.0.unpark();
    }
}

/// It starts at its first use and is never dropped, since dropping a runtime inside another one panics.
fn background_runtime() -> Result<Handle> {
    static RUNNING: Mutex<Option<(Handle, ThreadId)>> = Mutex::new(None);
    let mut running = RUNNING.lock().unwrap_or_else(PoisonError::into_inner);
    let (handle, thread) = match &mut *running {
        Some(running) => running,
        none => none.insert(start().map_err(|error| {
            Error::new(ErrorKind::Io, format!("the blocking client's thread cannot start: {error}")).with_source(error)
        })?),
    };
    if *thread == thread::current().id() {
        let message =
            "a blocking call was made on the blocking client's own thread, as from an auth provider; `await` it there";
        return Err(Error::new(ErrorKind::Config, message));
    }
    Ok(handle.clone())
}

fn start() -> std::io::Result<(Handle, ThreadId)> {
    let (sender, receiver) = std::sync::mpsc::channel();
    let thread = thread::Builder::new().name("fhir-dsl-blocking".into()).spawn(move || {
        let runtime = Builder::new_current_thread().enable_all().build();
        match runtime {
            Ok(runtime) => {
                _ = sender.send(Ok(runtime.handle().clone()));
                runtime.block_on(std::future::pending::<()>());
            }
            Err(error) => _ = sender.send(Err(error)),
        }
    })?;
    Ok((receiver.recv().map_err(std::io::Error::other)??, thread.thread().id()))
}

/// Any of this library's streams of results, as an iterator that blocks.
#[must_use = "an iterator does nothing until it is advanced"]
pub struct Iter<S> {
    stream: S,
    cannot_wait: bool,
}

impl<S> Iter<S> {
    /// Iterates over `stream`.
    pub fn new<T>(stream: S) -> Self
    where
        S: Stream<Item = Result<T>>,
    {
        Self { stream, cannot_wait: false }
    }

    /// The stream, which has such methods as `warnings` and `total`.
    pub fn get_ref(&self) -> &S {
        &self.stream
    }

    /// The stream, for its methods that change it.
    pub fn get_mut(&mut self) -> &mut S {
        &mut self.stream
    }
}

impl<T, S: Stream<Item = Result<T>> + Unpin> Iterator for Iter<S> {
    type Item = Result<T>;

    fn next(&mut self) -> Option<Result<T>> {
        if self.cannot_wait {
            return None;
        }
        let item = wait(poll_fn(|cx| Pin::new(&mut self.stream).poll_next(cx).map(Ok)));
        self.cannot_wait = item.is_err();
        item.unwrap_or_else(|error| Some(Err(error)))
    }
}

impl<S: fmt::Debug> fmt::Debug for Iter<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Iter").field(&self.stream).finish()
    }
}
