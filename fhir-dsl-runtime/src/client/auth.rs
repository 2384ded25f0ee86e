//! Credentials, who provides them, and refreshing them one task at a time.

use std::fmt;
use std::sync::Arc;

use base64::Engine;
use fhir_dsl_core::error::{Amend, BoxError, Error, ErrorKind, Result};
use http::HeaderMap;
use secrecy::zeroize::Zeroizing;

use super::base::{http_url, shown};
use super::call::{Call, secret_header};
use super::request::{Request, parse_method};
use super::response::pairs;
use super::shared::{SingleFlight, detached};
use super::{BoxFuture, ClientCore};

/// A source of credentials that can change: tokens that expire, or a signature for each request.
///
/// It is asked only about requests that may carry credentials. An error of its own is kept as the `source()` of the
/// client's, out of `Display`; an [`Error`] is shown.
///
/// A call that has to wait goes on in a task of its own, and ends even if the request that caused it is dropped or is
/// not polled. So a provider may hold a lock of its own across an `await`, and cannot count on task-local values.
///
/// ```
/// use fhir_dsl::auth::{AuthProvider, AuthRequest, BoxError, Credentials};
///
/// /// A token that another process keeps fresh in a file.
/// struct TokenFile(std::path::PathBuf);
///
/// impl AuthProvider for TokenFile {
///     async fn credentials(&self, _: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
///         Ok(Credentials::bearer(std::fs::read_to_string(&self.0)?)?)
///     }
/// }
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
/// # let client = sandbox.client();
/// # let file = tempfile::NamedTempFile::new()?;
/// # std::fs::write(&file, "a-token")?;
/// # client.with_auth(TokenFile(file.path().into())).get("Patient").await?;
/// # assert_eq!(sandbox.requests()[0].header("authorization"), Some("Bearer a-token"));
/// # Ok(()) }
/// ```
pub trait AuthProvider: Send + Sync + 'static {
    /// The credentials for `request`. This is called before every attempt, by many tasks at once, so cache tokens.
    fn credentials(&self, request: &AuthRequest<'_>) -> impl Future<Output = Result<Credentials, BoxError>> + Send;

    /// The server answered 401 to `rejected`. Get or prepare fresh credentials, and give `true` to have the request
    /// sent once more. By default the 401 stands.
    ///
    /// One call runs at a time, and the tasks that met the 401 together share its result.
    fn refresh(&self, rejected: &Credentials) -> impl Future<Output = Result<bool, BoxError>> + Send {
        _ = rejected;
        async { Ok(false) }
    }
}

pub(super) trait DynProvider: Send + Sync {
    fn credentials<'a>(&'a self, request: &'a AuthRequest<'_>) -> BoxFuture<'a, Result<Credentials, BoxError>>;
    fn refresh<'a>(&'a self, rejected: &'a Credentials) -> BoxFuture<'a, Result<bool, BoxError>>;
}

impl<P: AuthProvider> DynProvider for P {
    fn credentials<'a>(&'a self, request: &'a AuthRequest<'_>) -> BoxFuture<'a, Result<Credentials, BoxError>> {
        Box::pin(AuthProvider::credentials(self, request))
    }

    fn refresh<'a>(&'a self, rejected: &'a Credentials) -> BoxFuture<'a, Result<bool, BoxError>> {
        Box::pin(AuthProvider::refresh(self, rejected))
    }
}

/// The request that is about to be sent.
pub struct AuthRequest<'a> {
    /// The built-in providers reach their token endpoint through this, and so through the same proxy and TLS settings.
    pub(crate) core: &'a Arc<ClientCore>,
    call: &'a Call,
}

impl AuthRequest<'_> {
    /// `GET`, `POST` and so on.
    pub fn method(&self) -> &str {
        self.call.method.as_str()
    }

    /// Its whole URL, search values included.
    pub fn url(&self) -> &str {
        self.call.url.as_str()
    }

    /// The headers that belong to this request, such as `content-type` and `if-match`: names in lower case, and values.
    pub fn headers(&self) -> impl Iterator<Item = (&str, &[u8])> {
        pairs(&self.call.headers)
    }

    /// Its body, for signing.
    pub fn body(&self) -> &[u8] {
        &self.call.body
    }

    /// A request of the provider's own, as to a token endpoint, with the client's proxy, TLS settings, retries and
    /// limits.
    ///
    /// It asks for JSON, and carries none of the client's credentials or headers. No redirect takes it to another origin.
    pub fn request(&self, method: impl AsRef<str>, url: impl AsRef<str>) -> Request {
        let url = http_url(url.as_ref()).map_err(|why| Error::new(ErrorKind::Config, format!("the URL {why}")));
        Request::new(self.core, url.and_then(|url| Ok(Call::confined(parse_method(method.as_ref())?, url))))
    }
}

impl fmt::Debug for AuthRequest<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "AuthRequest({} {})", self.call.method, shown(&self.call.url))
    }
}

/// The headers that authorize a request; by default, none. `Debug` shows only their names.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Credentials(HeaderMap);

impl Credentials {
    /// `Authorization: Bearer` with this token. White space and a byte-order mark around it, as a file gives, are
    /// dropped.
    pub fn bearer(token: impl AsRef<str>) -> Result<Self> {
        let token = token.as_ref().trim_start_matches('\u{feff}').trim();
        if token.is_empty() {
            return Err(Error::new(ErrorKind::Config, "the bearer token is empty"));
        }
        Self::default().header("authorization", &*Zeroizing::new(format!("Bearer {token}")))
    }

    /// `Authorization: Basic` with this user and password.
    pub fn basic(user: impl AsRef<str>, password: impl AsRef<str>) -> Result<Self> {
        let (user, password) = (user.as_ref(), password.as_ref());
        if user.contains(':') {
            return Err(Error::new(ErrorKind::Config, "basic authentication cannot carry a user with a colon"));
        }
        let mut value = Zeroizing::new("Basic ".to_owned());
        base64::prelude::BASE64_STANDARD.encode_string(&*Zeroizing::new(format!("{user}:{password}")), &mut value);
        Self::default().header("authorization", &*value)
    }

    /// These credentials and one more header, such as an API key or a signature.
    pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Result<Self> {
        let (name, value) = secret_header(name.as_ref(), value.as_ref())?;
        self.0.insert(name, value);
        Ok(self)
    }

    pub(crate) fn headers(&self) -> &HeaderMap {
        &self.0
    }
}

impl AuthProvider for Credentials {
    async fn credentials(&self, _: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        Ok(self.clone())
    }
}

impl fmt::Debug for Credentials {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Credentials").field(&self.0.keys().collect::<Vec<_>>()).finish()
    }
}

/// A client's provider, with what it takes to refresh once for many tasks.
pub(super) struct Auth {
    provider: Arc<dyn DynProvider>,
    refreshes: SingleFlight<bool>,
}

/// Credentials, and how many refreshes had ended when they were asked for.
pub(super) struct IssuedCredentials {
    pub credentials: Credentials,
    refreshes: u64,
}

impl Auth {
    pub fn new(provider: Box<dyn DynProvider>) -> Self {
        Self { provider: provider.into(), refreshes: SingleFlight::default() }
    }

    pub async fn grant(&self, core: &ClientCore, call: &Call) -> Result<IssuedCredentials> {
        let refreshes = self.refreshes.runs().ended;
        let (provider, core, call) = (Arc::clone(&self.provider), core.shared(), call.clone());
        let ask = async move { bounded(&core, provider.credentials(&AuthRequest { core: &core, call: &call })).await };
        Ok(IssuedCredentials { credentials: detached(Box::pin(ask)).await?, refreshes })
    }

    /// Whether there are newer credentials than `rejected` to try.
    pub async fn refresh(&self, core: &ClientCore, rejected: &IssuedCredentials) -> Result<bool> {
        let start = || -> BoxFuture<'static, _> {
            tracing::info!("asking for fresh credentials after a 401");
            let (provider, core, rejected) = (Arc::clone(&self.provider), core.shared(), rejected.credentials.clone());
            Box::pin(async move { bounded(&core, provider.refresh(&rejected)).await })
        };
        self.refreshes.get(|runs| runs.ended != rejected.refreshes, start).await
    }
}

/// Awaits a provider, for as long as a request of its own could take with every retry.
async fn bounded<T>(core: &ClientCore, work: BoxFuture<'_, Result<T, BoxError>>) -> Result<T> {
    let (timeout, retry) = (core.settings.timeout, core.settings.retry);
    let waits = retry.max_delay.saturating_mul(retry.attempts - 1);
    let limit = timeout.saturating_mul(retry.attempts.saturating_add(1)).saturating_add(waits);
    let error = match tokio::time::timeout(limit, work).await {
        Ok(Ok(value)) => return Ok(value),
        Ok(Err(cause)) => match cause.downcast::<Error>() {
            Ok(error) => error.context("no credentials"),
            Err(cause) => {
                let message = "the auth provider failed; its own error is this one's `source()`";
                Error::new(ErrorKind::Credentials, message).with_source(cause)
            }
        },
        Err(_) => Error::new(ErrorKind::Credentials, format!("the auth provider gave no answer within {limit:?}")),
    };
    Err(error.with_kind(ErrorKind::Credentials))
}
