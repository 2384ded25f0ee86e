//! The HTTP client: credentials, retries, redirects and polling above one transport.

pub(crate) mod auth;
pub(crate) mod base;
mod builder;
pub(crate) mod call;
pub(crate) mod content;
mod exchange;
mod network;
pub(crate) mod offload;
mod per_user;
pub(crate) mod poll;
pub(crate) mod request;
pub(crate) mod response;
pub(crate) mod settings;
mod shared;
#[cfg(feature = "smart")]
mod smart;
pub(crate) mod token;
pub(crate) mod transport;

use std::fmt;
use std::marker::PhantomData;
use std::pin::Pin;
use std::sync::Arc;

pub use auth::{AuthProvider, AuthRequest, Credentials};
pub use builder::ClientBuilder;
pub(crate) use exchange::{ClientCore, IdLists};
pub use network::reqwest_builder;
pub use request::Request;
pub(crate) use request::request_options;
pub use settings::{JoinBy, OtherOrigin, Retry, SearchMethod};
#[cfg(feature = "smart")]
pub use smart::{PendingLaunch, SigningKey, SmartBackend, SmartLaunch, SmartSession};
pub use token::ClientCredentials;
pub use transport::{Body, Transport, TransportError};
pub use {bytes::Bytes, http, reqwest};

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::Version;

/// Futures are boxed where they leave this crate, so that their code is compiled here once and not in each user's
/// crate.
pub type BoxFuture<'a, T> = Pin<Box<dyn Future<Output = T> + Send + 'a>>;

/// A connection to one FHIR server that speaks the version `V`. Each version's `Client` is an alias of this.
///
/// It is cheap to clone, and clones share their connections and tokens. It runs on tokio, with timers enabled.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
/// # let base_url = sandbox.url();
/// use fhir_dsl::{Client, fhir_query, r4::Patient};
///
/// let client = Client::new(base_url)?;
/// let created = client.create(&Patient::default()).await?;
/// let found = fhir_query!(search Patient select id).all(&client).await?;
/// assert_eq!(found.data[0].id, created.id());
/// # Ok(()) }
/// ```
pub struct Client<V> {
    core: Arc<ClientCore>,
    version: PhantomData<fn() -> V>,
}

impl<V: Version> Client<V> {
    /// A client with no credentials and every default, for the server at `base_url`.
    ///
    /// ```
    /// let client = fhir_dsl::Client::new("https://fhir.example.org/r4/")?;
    /// assert_eq!(client.base_url(), "https://fhir.example.org/r4");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `Config`, if the text is not an HTTP or HTTPS URL. Nothing is sent, so a server that is down fails only the
    /// first request.
    pub fn new(base_url: impl AsRef<str>) -> Result<Self> {
        Self::builder(base_url).build()
    }

    /// Starts a client with settings of your own.
    ///
    /// ```
    /// use fhir_dsl::{Client, Retry};
    ///
    /// let client = Client::builder("https://fhir.example.org/r4").bearer("a-token").retry(Retry::attempts(5)).build()?;
    /// assert!(!format!("{client:?}").contains("a-token"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn builder(base_url: impl AsRef<str>) -> ClientBuilder<V> {
        ClientBuilder::new(base_url.as_ref())
    }
}

impl<V> Client<V> {
    /// The server's base URL, with no slash at its end.
    pub fn base_url(&self) -> &str {
        self.core.base.as_str()
    }

    pub(crate) fn core(&self) -> &Arc<ClientCore> {
        &self.core
    }
}

impl<V> Clone for Client<V> {
    fn clone(&self) -> Self {
        Self { core: Arc::clone(&self.core), version: PhantomData }
    }
}

impl<V> fmt::Debug for Client<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.core.fmt(f)
    }
}
