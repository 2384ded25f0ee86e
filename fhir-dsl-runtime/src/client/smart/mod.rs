//! SMART Backend Services: tokens in exchange for a signed assertion.

mod key;

use std::fmt;
use std::time::{SystemTime, UNIX_EPOCH};

use http::header::{ACCEPT, HeaderValue};
pub use key::SigningKey;
use serde_json::json;
use tokio::sync::OnceCell;
use url::Url;

use super::Core;
use super::auth::{AuthProvider, AuthRequest, Credentials};
use super::base::http_url;
use super::call::Call;
use super::token::{Token, TokenCache, request_token, token_call};
use crate::error::{BoxError, Error, ErrorKind, Result};

const ASSERTION_TYPE: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
/// SMART allows five minutes. The fifth is left for a clock that runs ahead of the server's.
const ASSERTION_SECONDS: u64 = 240;

/// SMART Backend Services. The token is cached, and renewed shortly before it expires and after a 401.
///
/// The token endpoint is found in the server's `.well-known/smart-configuration`, unless it is given.
pub struct SmartBackend {
    client_id: String,
    key: SigningKey,
    scope: String,
    jwks_url: Option<String>,
    /// As it was written: servers compare the assertion's `aud` with it letter by letter.
    token_url: OnceCell<String>,
    cache: TokenCache,
}

impl SmartBackend {
    /// Asks for tokens with these scopes, which spaces separate and which are sent unchanged.
    pub fn new(client_id: impl Into<String>, key: SigningKey, scope: impl Into<String>) -> Self {
        let (client_id, scope) = (client_id.into(), scope.into());
        Self { client_id, key, scope, jwks_url: None, token_url: OnceCell::new(), cache: TokenCache::default() }
    }

    /// Uses this token endpoint, and makes no discovery.
    #[must_use]
    pub fn token_url(self, url: impl Into<String>) -> Self {
        Self { token_url: OnceCell::new_with(Some(url.into())), ..self }
    }

    /// Names the registered URL of the client's JWK Set in each assertion, as `jku`.
    #[must_use]
    pub fn jwks_url(self, url: impl Into<String>) -> Self {
        Self { jwks_url: Some(url.into()), ..self }
    }

    async fn fetch(&self, core: &Core) -> Result<Token> {
        let audience = self.token_url.get_or_try_init(|| discover(core)).await?.trim();
        let url = endpoint(audience)?;
        let retry = core.settings.retry;
        let mut attempts = 0;
        // A server refuses a `jti` that it has seen, so each attempt needs an assertion of its own.
        loop {
            attempts += 1;
            let assertion = self.assertion(audience)?;
            let form = [
                ("grant_type", "client_credentials"),
                ("scope", self.scope.as_str()),
                ("client_assertion_type", ASSERTION_TYPE),
                ("client_assertion", assertion.as_str()),
            ];
            let call = Call { single_attempt: true, ..token_call(url.clone(), &form) };
            let error = match request_token(core, call).await {
                Err(error) if attempts < retry.attempts && is_passing(&error) => error,
                result => return result,
            };
            let delay = error.retry_after().unwrap_or_else(|| retry.back_off(attempts));
            if delay > retry.max_delay {
                return Err(error);
            }
            tokio::time::sleep(delay).await;
        }
    }

    fn assertion(&self, audience: &str) -> Result<String> {
        let nonce = ring::rand::generate::<[u8; 16]>(&ring::rand::SystemRandom::new());
        let nonce = nonce.map_err(|_| Error::new(ErrorKind::Credentials, "the system gives no random numbers"))?;
        let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_secs();
        let claims = json!({
            "iss": self.client_id,
            "sub": self.client_id,
            "aud": audience,
            "exp": now + ASSERTION_SECONDS,
            "jti": format!("{:032x}", u128::from_be_bytes(nonce.expose())),
        });
        self.key.sign(&claims.to_string(), self.jwks_url.as_deref())
    }
}

fn endpoint(text: &str) -> Result<Url> {
    http_url(text).map_err(|why| Error::new(ErrorKind::Config, format!("the token URL {why}")))
}

async fn discover(core: &Core) -> Result<String> {
    let url = core.base.join(".well-known/smart-configuration", "");
    let is_secure = url.scheme() == "https";
    // The client's own headers go along, since a gateway or a tenant may need them to answer.
    let mut call = Call { without_token: true, poll: false, ..Call::get(url) };
    call.headers.insert(ACCEPT, HeaderValue::from_static("application/json"));
    let found = async {
        let mut response = core.send(call).await?;
        let document = core.document(&mut response)?;
        let refuse = |why: &str| response.blame(Error::new(ErrorKind::UnexpectedResponse, why));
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

fn is_passing(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::Connect | ErrorKind::Transport | ErrorKind::Timeout | ErrorKind::RateLimited)
        || matches!(error.status(), Some(502..=504))
}

impl AuthProvider for SmartBackend {
    async fn credentials(&self, request: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        Ok(self.cache.get(self.fetch(request.core)).await?)
    }

    async fn refresh(&self, rejected: &Credentials) -> Result<bool, BoxError> {
        self.cache.reject(rejected).await;
        Ok(true)
    }
}

impl fmt::Debug for SmartBackend {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SmartBackend").field("key", &self.key).field("scope", &self.scope).finish_non_exhaustive()
    }
}
