//! SMART Backend Services: tokens in exchange for a signed assertion.

use std::fmt;
use std::sync::{Arc, OnceLock};

use fhir_dsl_core::error::{Amend, BoxError, Error, Result};

use super::SigningKey;
use super::assertion::Signer;
use super::discovery::discover;
use crate::client::auth::{AuthProvider, AuthRequest, Credentials};
use crate::client::token::{Token, TokenCache, request_token};
use crate::client::{BoxFuture, ClientCore};

/// Credentials by SMART Backend Services, for a program that runs with no user. It gets a token by signing a request
/// with its private key. The token is cached, and renewed shortly before it expires and after a 401.
///
/// The token endpoint is found in the server's `.well-known/smart-configuration`, unless it is given.
///
/// ```no_run
/// use fhir_dsl::Client;
/// use fhir_dsl::auth::{SigningKey, SmartBackend};
///
/// // The server must have the matching public key, under the id `key-1`.
/// let key = SigningKey::from_pem(std::fs::read("private-key.pem")?, "key-1")?;
/// let smart = SmartBackend::new("my-client-id", key, "system/Patient.rs");
/// let client = Client::builder("https://fhir.example.org/r4").auth(smart).build()?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct SmartBackend {
    registration: Registration,
    cache: TokenCache,
}

/// All that a fetch needs, which may outlive the provider.
#[derive(Clone)]
struct Registration {
    signer: Signer,
    scope: String,
    /// As it was written: servers compare the assertion's `aud` with it letter by letter.
    token_url: Arc<OnceLock<String>>,
}

impl SmartBackend {
    /// Asks for tokens with these scopes, which spaces separate and which are sent unchanged.
    pub fn new(client_id: impl Into<String>, key: SigningKey, scope: impl Into<String>) -> Self {
        let signer = Signer { client_id: client_id.into(), key: Arc::new(key), jwks_url: None };
        let registration = Registration { signer, scope: scope.into(), token_url: Arc::default() };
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
        self.registration.signer.jwks_url = Some(url.into());
        self
    }
}

impl Registration {
    /// The cache runs one of these at a time, so discovery needs no lock of its own.
    async fn fetch(self, core: Arc<ClientCore>) -> Result<Token> {
        let advise =
            |error: Error| error.advise("if the server publishes no configuration, give the endpoint to `token_url`");
        let token_url = match self.token_url.get() {
            Some(known) => known,
            None => discover(&core)
                .await
                .map(|found| self.token_url.get_or_init(|| found.token_endpoint))
                .map_err(advise)?,
        };
        let call =
            self.signer.token_call(token_url, &[("grant_type", "client_credentials"), ("scope", &self.scope)])?;
        Ok(request_token(&core, call).await?.0)
    }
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
        let Registration { signer, scope, .. } = &self.registration;
        f.debug_struct("SmartBackend").field("key", &signer.key).field("scope", scope).finish_non_exhaustive()
    }
}
