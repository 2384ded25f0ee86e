//! SMART Backend Services: tokens in exchange for a signed assertion.

mod key;

use std::fmt;
use std::sync::{Arc, OnceLock};
use std::time::{SystemTime, UNIX_EPOCH};

use http::header::{ACCEPT, HeaderValue};
pub use key::SigningKey;
use serde_json::json;
use url::Url;

use super::auth::{AuthProvider, AuthRequest, Credentials};
use super::base::http_url;
use super::call::Call;
use super::token::{Token, TokenCache, form_body, request_token, token_call};
use super::{BoxFuture, ClientCore};
use fhir_dsl_core::error::{Amend, BoxError, Error, ErrorKind, Result};

const ASSERTION_TYPE: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
/// SMART allows five minutes. The fifth is left for a clock that runs ahead of the server's.
const ASSERTION_SECONDS: u64 = 240;

/// SMART Backend Services. The token is cached, and renewed shortly before it expires and after a 401.
///
/// The token endpoint is found in the server's `.well-known/smart-configuration`, unless it is given.
pub struct SmartBackend {
    registration: Registration,
    cache: TokenCache,
}

/// All that a fetch needs, which may outlive the provider.
#[derive(Clone)]
struct Registration {
    client_id: String,
    key: Arc<SigningKey>,
    scope: String,
    jwks_url: Option<String>,
    /// As it was written: servers compare the assertion's `aud` with it letter by letter.
    token_url: Arc<OnceLock<String>>,
}

impl SmartBackend {
    /// Asks for tokens with these scopes, which spaces separate and which are sent unchanged.
    pub fn new(client_id: impl Into<String>, key: SigningKey, scope: impl Into<String>) -> Self {
        let (client_id, key, scope) = (client_id.into(), Arc::new(key), scope.into());
        let registration = Registration { client_id, key, scope, jwks_url: None, token_url: Arc::default() };
        Self { registration, cache: TokenCache::default() }
    }

    /// Uses this token endpoint, and makes no discovery.
    #[must_use]
    pub fn token_url(mut self, url: impl Into<String>) -> Self {
        self.registration.token_url = Arc::new(url.into().into());
        self
    }

    /// Names the registered URL of the client's JWK Set in each assertion, as `jku`.
    #[must_use]
    pub fn jwks_url(mut self, url: impl Into<String>) -> Self {
        self.registration.jwks_url = Some(url.into());
        self
    }
}

impl Registration {
    /// The cache runs one of these at a time, so discovery needs no lock of its own.
    async fn fetch(self, core: Arc<ClientCore>) -> Result<Token> {
        let audience = match self.token_url.get() {
            Some(known) => known,
            None => discover(&core).await.map(|found| self.token_url.get_or_init(|| found))?,
        };
        let audience = audience.trim().to_owned();
        let mut call = token_call(endpoint(&audience)?, &[]);
        // A server refuses a `jti` that it has seen, so each attempt needs an assertion of its own.
        call.fresh_body = Some(Arc::new(move || {
            let form = [
                ("grant_type", "client_credentials"),
                ("scope", &self.scope),
                ("client_assertion_type", ASSERTION_TYPE),
                ("client_assertion", &self.assertion(&audience)?),
            ];
            Ok(form_body(&form).into())
        }));
        request_token(&core, call).await
    }

    fn assertion(&self, audience: &str) -> Result<String> {
        let nonce = ring::rand::generate::<[u8; 16]>(&ring::rand::SystemRandom::new());
        let nonce = nonce.map_err(|_| Error::new(ErrorKind::Credentials, "the system gives no random numbers"))?;
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
        let claims = json!({
            "iss": self.client_id,
            "sub": self.client_id,
            "aud": audience,
            // SMART does not ask for this, but without it Keycloak refuses an `exp` over a minute away.
            "iat": now,
            "exp": now + ASSERTION_SECONDS,
            "jti": format!("{:032x}", u128::from_be_bytes(nonce.expose())),
        });
        self.key.sign(&claims.to_string(), self.jwks_url.as_deref())
    }
}

fn endpoint(text: &str) -> Result<Url> {
    http_url(text).map_err(|why| Error::new(ErrorKind::Config, format!("the token URL {why}")))
}

async fn discover(core: &ClientCore) -> Result<String> {
    let url = core.base.join(".well-known/smart-configuration", "");
    let is_secure = url.scheme() == "https";
    // The client's own headers go along, since a gateway or a tenant may need them to answer.
    let mut call = Call { without_token: true, poll: false, ..Call::get(url) };
    call.headers.insert(ACCEPT, HeaderValue::from_static("application/json"));
    let found = async {
        let mut response = core.send(call).await?;
        let document = core.document(&mut response)?;
        let refuse = |why: &str| response.add_context(Error::new(ErrorKind::UnexpectedResponse, why));
        let text = document.root().get_str("token_endpoint").ok().flatten();
        let text = text.ok_or_else(|| refuse("it has no `token_endpoint`"))?;
        // Older versions of SMART allow a relative URL.
        let text = if Url::parse(&text).is_ok() {
            text.into_owned()
        } else {
            super::base::follow(&response.url, &text)?.into()
        };
        if is_secure && endpoint(&text)?.scheme() != "https" {
            return Err(refuse("its `token_endpoint` is not https, and would show the token to the network"));
        }
        Ok(text)
    };
    found.await.map_err(|error: Error| {
        error
            .context("SMART discovery failed")
            .advise("if the server publishes no configuration, give the endpoint to `token_url`")
    })
}

impl AuthProvider for SmartBackend {
    async fn credentials(&self, request: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        let fetch = || -> BoxFuture<'static, _> { Box::pin(self.registration.clone().fetch(Arc::clone(request.core))) };
        Ok(self.cache.get(fetch).await?)
    }

    async fn refresh(&self, rejected: &Credentials) -> Result<bool, BoxError> {
        self.cache.reject(rejected);
        Ok(true)
    }
}

impl fmt::Debug for SmartBackend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Registration { key, scope, .. } = &self.registration;
        f.debug_struct("SmartBackend").field("key", key).field("scope", scope).finish_non_exhaustive()
    }
}
