//! OAuth 2 access tokens: asking for one, keeping it, and the client credentials grant.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Amend, BoxError, Error, ErrorKind, Result};
use fhir_dsl_core::json::{self, Document, Kind, Node};
use http::Method;
use secrecy::{ExposeSecret, SecretString};
use tokio::time::Instant;
use url::{Url, form_urlencoded};

use super::auth::{AuthProvider, AuthRequest, Credentials};
use super::base::{http_url, shown};
use super::call::{Call, Effect, FORM};
use super::shared::{Runs, SingleFlight};
use super::{BoxFuture, ClientCore};

/// The codes of RFC 6749, section 5.2. Only these are shown, since a description may quote the secret.
const OAUTH_ERRORS: [&str; 6] = [
    "invalid_request",
    "invalid_client",
    "invalid_grant",
    "unauthorized_client",
    "unsupported_grant_type",
    "invalid_scope",
];

/// An access token, and when to stop using it.
#[derive(Clone)]
pub(crate) struct Token {
    pub credentials: Credentials,
    pub renew_at: Option<Instant>,
}

impl Token {
    pub fn is_fresh(&self) -> bool {
        self.renew_at.is_none_or(|at| Instant::now() < at)
    }
}

/// The current token. Tasks that find none wait for one fetch and share its result, good or bad.
#[derive(Default)]
pub(crate) struct TokenCache(SingleFlight<Token>);

impl TokenCache {
    /// The cached token, or else the one from `fetch`. A fetch that has started is finished and kept, whatever becomes
    /// of this future.
    pub async fn get(&self, fetch: impl Fn() -> BoxFuture<'static, Result<Token>>) -> Result<Credentials> {
        let is_fresh = |runs: &Runs<Token>| matches!(&runs.latest, Some(Ok(token)) if token.is_fresh());
        Ok(self.0.get(is_fresh, fetch).await?.credentials)
    }

    /// Forgets the token, unless a newer one has already taken the place of `rejected`.
    pub fn reject(&self, rejected: &Credentials) {
        self.0.runs().latest.take_if(|latest| latest.as_ref().is_ok_and(|token| token.credentials == *rejected));
    }
}

/// A POST of `form` to a token endpoint, which carries none of the client's own credentials or headers.
///
/// It is retried like a read. A form that may be used only once needs `fresh_body`.
pub(crate) fn token_call(url: Url, form: &[(&str, &str)]) -> Call {
    let mut call = Call { effect: Effect::None, ..Call::confined(Method::POST, url) };
    call.set_body(FORM, form_body(form));
    call
}

pub(crate) fn form_body(form: &[(&str, &str)]) -> String {
    form_urlencoded::Serializer::new(String::new()).extend_pairs(form).finish()
}

/// RFC 6749, section 2.3.1: both are form-encoded before they are joined.
pub(super) fn client_secret_basic(id: &str, secret: &str) -> Result<Credentials> {
    let encoded = |text: &str| form_urlencoded::byte_serialize(text.as_bytes()).collect::<String>();
    Credentials::basic(encoded(id), encoded(secret))
}

/// Sends a [`token_call`], and gives the token in its answer, and the whole answer.
pub(crate) async fn request_token(core: &ClientCore, call: Call) -> Result<(Token, Document<'static>)> {
    let asked_at = Instant::now();
    let answer = core.send(call).await.map_err(Error::without_outcome);
    let mut response = answer.map_err(|error| match oauth_error(error.body().unwrap_or_default()) {
        Some(code @ "invalid_grant") => {
            error.advise(format_args!("its OAuth error is `{code}`: it is wrong, expired or spent"))
        }
        Some(code) => error.advise(format_args!("its OAuth error is `{code}`")),
        None => error,
    })?;
    // No error keeps this body: whatever is wrong with it, it may hold a token.
    let document = core.document(&mut response).map_err(|_| "is not JSON");
    document.and_then(|document| Ok((read_token(document.root(), asked_at)?, document))).map_err(|why| {
        response.add_context(Error::new(ErrorKind::Credentials, format!("the token endpoint's answer {why}")))
    })
}

/// How long the token in `answer` lasts, if that says.
pub(super) fn lifetime(answer: Node<'_>) -> Option<Duration> {
    // Microsoft Entra quotes the number.
    Duration::try_from_secs_f64(answer.get("expires_in").ok()??.raw().trim_matches('"').parse().ok()?).ok()
}

/// When to renew a token. Renewing early keeps it from expiring on its way to the server.
pub(super) fn renewal_time(issued_at: Instant, lifetime: Duration) -> Option<Instant> {
    issued_at.checked_add(lifetime - (lifetime / 5).min(Duration::from_secs(30)))
}

fn read_token(answer: Node<'_>, asked_at: Instant) -> Result<Token, &'static str> {
    let [token, kind] = answer.pick(["access_token", "token_type"]).map_err(|_| "is not a JSON object")?;
    let token = token.and_then(|token| token.str().ok()).ok_or("has no `access_token`")?;
    if kind.is_some_and(|kind| !kind.str().is_ok_and(|kind| kind.eq_ignore_ascii_case("bearer"))) {
        return Err("has a `token_type` other than bearer");
    }
    Ok(Token {
        credentials: Credentials::bearer(token).map_err(|_| "has an `access_token` that no header can carry")?,
        renew_at: lifetime(answer).and_then(|lifetime| renewal_time(asked_at, lifetime)),
    })
}

pub(super) fn oauth_error(body: &[u8]) -> Option<&'static str> {
    let document = Document::parse(json::text(body.into(), None).ok()?, json::MAX_DEPTH).ok()?;
    let root = Some(document.root()).filter(|root| root.kind() == Kind::Object)?;
    let code = root.get_str("error").ok()??;
    OAUTH_ERRORS.into_iter().find(|known| *known == code)
}

/// OAuth 2's client credentials grant. The token is cached, and renewed shortly before it expires and after a 401.
///
/// ```
/// use fhir_dsl::{Client, auth::ClientCredentials};
///
/// let oauth = ClientCredentials::new("https://login.example.org/token", "my-app", "s3cret")?;
/// let client = Client::builder("https://fhir.example.org/r4").auth(oauth.scope("system/Patient.rs")).build()?;
/// assert!(!format!("{client:?}").contains("s3cret"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct ClientCredentials {
    token_url: Url,
    client_id: String,
    secret: SecretString,
    secret_in_body: bool,
    parameters: Vec<(String, String)>,
    cache: TokenCache,
}

impl ClientCredentials {
    /// Gets tokens from `token_url`, sending the id and secret by basic authentication.
    pub fn new(token_url: impl AsRef<str>, client_id: impl Into<String>, secret: impl Into<String>) -> Result<Self> {
        Ok(Self {
            token_url: token_endpoint(token_url.as_ref())?,
            client_id: client_id.into(),
            secret: secret.into().into(),
            secret_in_body: false,
            parameters: Vec::new(),
            cache: TokenCache::default(),
        })
    }

    /// Asks for these scopes, which spaces separate. A further call adds to them.
    #[must_use]
    pub fn scope(mut self, scope: impl Into<String>) -> Self {
        match self.parameters.iter_mut().find(|(name, _)| name == "scope") {
            Some((_, earlier)) => *earlier = format!("{earlier} {}", scope.into()),
            None => self.parameters.push(("scope".into(), scope.into())),
        }
        self
    }

    /// Adds a field to the form, such as `audience` or `resource`.
    #[must_use]
    pub fn param(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.parameters.push((name.into(), value.into()));
        self
    }

    /// Sends the id and secret in the form, for servers that do not take basic authentication.
    #[must_use]
    pub fn secret_in_body(mut self) -> Self {
        self.secret_in_body = true;
        self
    }

    fn call(&self) -> Result<Call> {
        let (id, secret) = (self.client_id.as_str(), self.secret.expose_secret());
        let mut form = vec![("grant_type", "client_credentials")];
        form.extend(self.parameters.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        if self.secret_in_body {
            form.extend([("client_id", id), ("client_secret", secret)]);
            return Ok(token_call(self.token_url.clone(), &form));
        }
        let mut call = token_call(self.token_url.clone(), &form);
        call.headers.extend(client_secret_basic(id, secret)?.headers().clone());
        Ok(call)
    }
}

impl AuthProvider for ClientCredentials {
    async fn credentials(&self, request: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        let fetch = || -> BoxFuture<'static, _> {
            let (core, call) = (Arc::clone(request.core), self.call());
            Box::pin(async move { Ok(request_token(&core, call?).await?.0) })
        };
        Ok(self.cache.get(fetch).await?)
    }

    async fn refresh(&self, rejected: &Credentials) -> Result<bool, BoxError> {
        self.cache.reject(rejected);
        Ok(true)
    }
}

impl fmt::Debug for ClientCredentials {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("ClientCredentials").field("token_url", &shown(&self.token_url)).finish_non_exhaustive()
    }
}

/// Errors and logs show a token URL, so it must hold no password.
pub(super) fn token_endpoint(text: &str) -> Result<Url> {
    let refuse = |why: &str| Error::new(ErrorKind::Config, format!("the token URL {why}"));
    let url = http_url(text).map_err(|why| refuse(&why))?;
    if !url.username().is_empty() || url.password().is_some() {
        return Err(refuse("holds a user or a password; give them as the client's id and secret instead"));
    }
    Ok(url)
}
