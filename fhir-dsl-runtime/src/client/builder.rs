//! Setting up a client.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use fhir_dsl_core::json::DEEPEST;
use fhir_dsl_core::model::Version;
use fhir_dsl_schema::Schema;
use http::HeaderMap;

use super::auth::{Auth, AuthProvider, Credentials};
use super::base::Base;
use super::call::secret_header;
use super::network::{Hook, Network};
use super::settings::{JoinBy, OtherOrigin, Retry, SearchMethod, Settings};
use super::transport::{DynTransport, Transport};
use super::{Client, ClientCore};

/// The settings of a [`Client`]. A bad one is reported by [`build`](Self::build).
///
/// ```
/// use std::time::Duration;
/// use fhir_dsl::Client;
///
/// let client = Client::builder("https://fhir.example.org/r4/")
///     .header("X-Tenant", "north")
///     .timeout(Duration::from_secs(20))
///     .build()?;
/// assert_eq!(client.base_url(), "https://fhir.example.org/r4");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[must_use]
pub struct ClientBuilder<V> {
    parts: Parts,
    version: PhantomData<fn() -> V>,
}

struct Parts {
    base: Result<Base>,
    settings: Settings,
    headers: HeaderMap,
    auth: Option<Auth>,
    hooks: Vec<Hook>,
    transport: Option<Box<dyn DynTransport>>,
    mistake: Option<Error>,
}

impl<V: Version> ClientBuilder<V> {
    pub(super) fn new(base_url: &str) -> Self {
        Self { parts: Parts::new(base_url), version: PhantomData }
    }

    /// Sends `Authorization: Bearer` with this token.
    pub fn bearer(mut self, token: impl AsRef<str>) -> Self {
        self.parts.fixed(Credentials::bearer(token));
        self
    }

    /// Sends `Authorization: Basic` with this user and password.
    pub fn basic(mut self, user: impl AsRef<str>, password: impl AsRef<str>) -> Self {
        self.parts.fixed(Credentials::basic(user, password));
        self
    }

    /// Asks `provider` for credentials before each attempt, and to refresh them after a 401.
    pub fn auth(mut self, provider: impl AuthProvider) -> Self {
        self.parts.auth = Some(Auth::new(Box::new(provider)));
        self
    }

    /// Adds a header to each request to the base URL's origin. It is kept as secret as credentials are.
    ///
    /// `Accept`, `Accept-Encoding` and `User-Agent` replace the client's own.
    pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.parts.header(name.as_ref(), value.as_ref());
        self
    }

    /// The time that one attempt may take, from connecting to the body's last byte. The default is 60 s.
    pub fn timeout(mut self, timeout: Duration) -> Self {
        self.parts.settings.timeout = timeout;
        self
    }

    /// How failed requests are sent again. The default is 3 attempts.
    pub fn retry(mut self, retry: Retry) -> Self {
        self.parts.settings.retry = retry;
        self
    }

    /// The most bytes that a body may hold once it is unzipped. The default is 256 MiB.
    pub fn max_body_size(mut self, bytes: usize) -> Self {
        self.parts.settings.max_body_size = bytes;
        self
    }

    /// How deeply a body's arrays and objects may nest: 128 by default, and at most 512.
    pub fn max_depth(mut self, levels: usize) -> Self {
        self.parts.settings.max_depth = levels;
        self
    }

    /// How many redirects one request may follow. The default is 10.
    pub fn max_redirects(mut self, redirects: usize) -> Self {
        self.parts.settings.max_redirects = redirects;
        self
    }

    /// How many pages in a row may be empty and still have a next link. The default is 1,000.
    pub fn max_empty_pages(mut self, pages: usize) -> Self {
        self.parts.settings.max_empty_pages = pages;
        self
    }

    /// How long to poll for the result after a 202. The default is 10 minutes.
    pub fn poll_deadline(mut self, deadline: Duration) -> Self {
        self.parts.settings.poll_deadline = deadline;
        self
    }

    /// Whether searches send `Prefer: respond-async`, which lets the server answer 202. By default they do not.
    pub fn respond_async(mut self, respond_async: bool) -> Self {
        self.parts.settings.respond_async = respond_async;
        self
    }

    /// What to do with a link to another origin. By default it is followed without credentials.
    pub fn other_origin(mut self, policy: OtherOrigin) -> Self {
        self.parts.settings.other_origin = policy;
        self
    }

    /// When searches go by POST. By default, those whose URL would pass 1,900 bytes do.
    pub fn search_method(mut self, method: SearchMethod) -> Self {
        self.parts.settings.search_method = method;
        self
    }

    /// Whether searches and conditions send `Prefer: handling=strict`, which asks the server to refuse a parameter
    /// that it would otherwise ignore. By default they do.
    pub fn strict_handling(mut self, strict: bool) -> Self {
        self.parts.settings.strict_handling = strict;
        self
    }

    /// Whether each page is checked for signs that the server ignored a filter, the sort or an include, such as a self
    /// link that lacks it. By default it is.
    pub fn check_filters(mut self, check: bool) -> Self {
        self.parts.settings.check_filters = check;
        self
    }

    /// Whether a `select` may ask for only the elements that it reads, by `_elements`. By default it does. Turn it off
    /// for a server that refuses that parameter.
    pub fn auto_elements(mut self, send: bool) -> Self {
        self.parts.settings.auto_elements = send;
        self
    }

    /// Who finds the resources that searches include. By default the server does.
    pub fn join_by(mut self, joiner: JoinBy) -> Self {
        self.parts.settings.join_by = joiner;
        self
    }

    /// The most ids in one request of a subquery or of [`JoinBy::Client`]. The default is 50.
    ///
    /// The client finds out by itself if a server takes only one. Setting 1 spares it those requests.
    pub fn ids_per_request(mut self, ids: usize) -> Self {
        self.parts.settings.ids_per_request = ids;
        self
    }

    /// Names another base URL of this same server, such as its public one when you reach it behind its proxy.
    ///
    /// A reference that starts with it then joins, and gives its `ref_id()`, as a relative one does. Nothing is sent
    /// there. Call it once for each such URL.
    pub fn base_alias(mut self, url: impl AsRef<str>) -> Self {
        match Base::parse(url.as_ref()) {
            Ok(alias) => self.parts.settings.base_aliases.push(alias.as_str().to_owned()),
            Err(error) => _ = self.parts.mistake.get_or_insert(error.context("`base_alias`")),
        }
        self
    }

    /// Sets up reqwest's own builder: a private CA, a client certificate, a proxy. Name its types through
    /// `fhir_dsl::transport::reqwest`, which is always the release in use.
    ///
    /// Redirects and unzipping stay with this client, whatever the hook sets. Give secrets to [`header`](Self::header)
    /// and not to reqwest's `default_headers`, which go to every origin.
    ///
    /// reqwest applies its TLS settings only with rustls's process-wide crypto provider. If the program has installed
    /// none by the time of `build`, a client with a hook installs ring's.
    pub fn reqwest(
        mut self,
        hook: impl FnOnce(reqwest::ClientBuilder) -> reqwest::ClientBuilder + Send + 'static,
    ) -> Self {
        self.parts.hooks.push(Box::new(hook));
        self
    }

    /// Replaces reqwest. Credentials, retries, redirects, polling and limits work above any transport.
    pub fn transport(mut self, transport: impl Transport) -> Self {
        self.parts.transport = Some(Box::new(transport));
        self
    }

    /// Makes the client. Nothing is sent.
    ///
    /// # Errors
    ///
    /// `Config` if a setting cannot be used, such as a malformed base URL or a header that HTTP cannot carry.
    pub fn build(self) -> Result<Client<V>> {
        Ok(Client { core: self.parts.build(V::schema())?, version: PhantomData })
    }
}

impl Parts {
    fn new(base_url: &str) -> Self {
        Self {
            base: Base::parse(base_url),
            settings: Settings::default(),
            headers: HeaderMap::new(),
            auth: None,
            hooks: Vec::new(),
            transport: None,
            mistake: None,
        }
    }

    fn fixed(&mut self, credentials: Result<Credentials>) {
        match credentials {
            Ok(credentials) => self.auth = Some(Auth::new(Box::new(credentials))),
            Err(error) => _ = self.mistake.get_or_insert(error),
        }
    }

    fn header(&mut self, name: &str, value: &str) {
        match secret_header(name, value) {
            Ok((name, value)) => _ = self.headers.append(name, value),
            Err(error) => _ = self.mistake.get_or_insert(error),
        }
    }

    fn build(self, schema: &'static Schema) -> Result<Arc<ClientCore>> {
        let base = self.base?;
        if let Some(mistake) = self.mistake {
            return Err(mistake.with_kind(ErrorKind::Config));
        }
        let refuse = |message: &str| Err(Error::new(ErrorKind::Config, message));
        if !(1..=DEEPEST).contains(&self.settings.max_depth) {
            return refuse(&format!("`max_depth` must be from 1 to {DEEPEST}; deeper JSON could overflow the stack"));
        }
        if self.settings.timeout.is_zero() {
            return refuse("a `timeout` of zero would fail every request; use `Duration::MAX` for none");
        }
        if self.settings.ids_per_request == 0 {
            return refuse("`ids_per_request` must be at least 1");
        }
        let transport: Arc<dyn DynTransport> = match self.transport {
            Some(_) if !self.hooks.is_empty() => {
                return refuse("`reqwest` sets up the built-in transport, which `transport` replaces; use one of them");
            }
            Some(transport) => Arc::from(transport),
            None => Arc::new(Network::new(&base, self.hooks)?),
        };
        let (settings, headers, auth) = (self.settings, self.headers, self.auth.map(Arc::new));
        Ok(Arc::new_cyclic(|this| ClientCore {
            base,
            schema,
            settings,
            headers,
            search_headers: HeaderMap::new(),
            auth,
            transport,
            id_lists: Default::default(),
            this: this.clone(),
        }))
    }
}

impl<V> fmt::Debug for ClientBuilder<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientBuilder")
            .field("base_url", &self.parts.base.as_ref().map(Base::as_str))
            .field("settings", &self.parts.settings)
            .finish_non_exhaustive()
    }
}
