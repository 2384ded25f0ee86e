//! The one small trait that HTTP sits behind.

use std::fmt;
use std::pin::Pin;

use bytes::Bytes;
use fhir_dsl_core::error::{Amend, BoxError, Error, ErrorKind};
use futures_core::Stream;

use super::BoxFuture;

/// Sends one request and gives its response.
///
/// It must not follow redirects or send a request twice: the client does both, and knows when they are safe.
/// Time-outs, credentials, unzipping and limits are the client's too.
pub trait Transport: Send + Sync + 'static {
    /// Sends `request`, whose URI is absolute. Any status is `Ok`. Dropping the future cancels the request.
    fn send(
        &self,
        request: http::Request<Bytes>,
    ) -> impl Future<Output = Result<http::Response<Body>, TransportError>> + Send;
}

pub(crate) trait DynTransport: Send + Sync {
    fn send(&self, request: http::Request<Bytes>) -> BoxFuture<'_, Result<http::Response<Body>, TransportError>>;
}

impl<T: Transport> DynTransport for T {
    fn send(&self, request: http::Request<Bytes>) -> BoxFuture<'_, Result<http::Response<Body>, TransportError>> {
        Box::pin(Transport::send(self, request))
    }
}

/// A response's body: bytes at hand (`From`), or a stream of them.
pub struct Body(BodySource);

enum BodySource {
    Whole(Option<Bytes>),
    Stream(Pin<Box<dyn Stream<Item = Result<Bytes, TransportError>> + Send>>),
    Reqwest(Box<reqwest::Response>),
}

impl Body {
    /// A body that arrives in pieces. One that is cut short must end with an error.
    pub fn from_stream(stream: impl Stream<Item = Result<Bytes, TransportError>> + Send + 'static) -> Self {
        Self(BodySource::Stream(Box::pin(stream)))
    }

    pub(super) fn from_reqwest(response: reqwest::Response) -> Self {
        Self(BodySource::Reqwest(Box::new(response)))
    }

    /// The next piece, or `None` at the end.
    pub(crate) async fn chunk(&mut self) -> Result<Option<Bytes>, TransportError> {
        match &mut self.0 {
            BodySource::Whole(bytes) => Ok(bytes.take()),
            BodySource::Stream(stream) => std::future::poll_fn(|cx| stream.as_mut().poll_next(cx)).await.transpose(),
            BodySource::Reqwest(response) => response.chunk().await.map_err(TransportError::of_reqwest),
        }
    }
}

impl<T: Into<Bytes>> From<T> for Body {
    fn from(bytes: T) -> Self {
        Self(BodySource::Whole(Some(bytes.into())))
    }
}

impl fmt::Debug for Body {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Body").finish_non_exhaustive()
    }
}

/// Why a [`Transport`] has no response. Which constructor made it decides whether a write may be sent again.
pub struct TransportError {
    kind: ErrorKind,
    cause: BoxError,
}

impl TransportError {
    /// No connection was made, so the request certainly did not arrive.
    pub fn connect(cause: impl Into<BoxError>) -> Self {
        Self::new(ErrorKind::Connect, cause.into())
    }

    /// Any other failure. The request may have arrived.
    pub fn other(cause: impl Into<BoxError>) -> Self {
        Self::new(ErrorKind::Transport, cause.into())
    }

    fn new(kind: ErrorKind, cause: BoxError) -> Self {
        // reqwest's errors show the URL, and so the search values.
        let cause = match cause.downcast::<reqwest::Error>() {
            Ok(error) => Box::new(error.without_url()),
            Err(other) => other,
        };
        Self { kind, cause }
    }

    /// The innermost cause, which is the telling one, less the query of any URL that it quotes.
    fn root_cause(&self) -> String {
        let mut cause: &dyn std::error::Error = &*self.cause;
        while let Some(inner) = cause.source() {
            cause = inner;
        }
        let text = cause.to_string();
        let words = text.split_whitespace().map(|word| word.split_once('?').map_or(word, |(path, _)| path));
        words.collect::<Vec<_>>().join(" ")
    }

    /// Whether the server's certificate was refused, which no retry changes.
    pub(super) fn is_untrusted(&self) -> bool {
        let first: &(dyn std::error::Error + 'static) = &*self.cause;
        // The `source` of an I/O error passes over the error that it wraps.
        let mut causes = std::iter::successors(Some(first), |&cause| match cause.downcast_ref::<std::io::Error>() {
            Some(error) => error.get_ref().map(|inner| inner as _),
            None => cause.source(),
        });
        causes.any(|cause| matches!(cause.downcast_ref(), Some(rustls::Error::InvalidCertificate(_))))
    }
}

impl TransportError {
    pub(super) fn of_reqwest(error: reqwest::Error) -> Self {
        let kind = match &error {
            error if error.is_connect() => ErrorKind::Connect,
            error if error.is_timeout() => ErrorKind::Timeout,
            _ => ErrorKind::Transport,
        };
        Self::new(kind, Box::new(error))
    }
}

impl From<TransportError> for Error {
    fn from(failure: TransportError) -> Self {
        let mut error = Self::new(failure.kind, failure.to_string());
        if failure.is_untrusted() {
            error = error.advise("to trust a private CA, add its certificate through `ClientBuilder::reqwest`");
        }
        error.with_source(failure.cause)
    }
}

impl fmt::Display for TransportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let what = match self.kind {
            ErrorKind::Connect => "could not connect",
            ErrorKind::Timeout => "the transport gave up waiting",
            _ => "the connection broke before the whole answer came",
        };
        write!(f, "{what} ({})", self.root_cause())
    }
}

impl fmt::Debug for TransportError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}: {self}", self.kind)
    }
}

impl std::error::Error for TransportError {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        Some(&*self.cause)
    }
}
