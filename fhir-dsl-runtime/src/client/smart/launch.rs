//! SMART App Launch: sending the user to log in, and turning the callback into a session.

use std::fmt;
use std::sync::Arc;

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use ring::digest::{SHA256, digest};
use url::Url;

use super::callback::Callback;
use super::registration::{ClientProof, Registration};
use super::stored::{self, FORMAT_VERSION, Owner, StoredLaunch};
use super::{SigningKey, SmartSession, id_token, random_text, refuse};
use crate::client::Client;

/// An app's registration at one FHIR server, from which users log in by SMART App Launch 2.
///
/// Make one for each server, and keep it: it is cheap to clone, and clones share the server's configuration. The app is
/// a public client unless it is given a [`secret`](Self::secret) or a [`signing_key`](Self::signing_key). Either way it
/// uses PKCE.
///
/// A login, which SMART calls a launch, starts with [`standalone`](Self::standalone) or [`ehr`](Self::ehr), and ends
/// with [`finish`](Self::finish).
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).smart_login("ann").start().await?;
/// # let client = fhir_dsl::Client::new(sandbox.url())?;
/// use fhir_dsl::auth::SmartLaunch;
///
/// let scope = "openid fhirUser launch/patient patient/*.rs";
/// let app = SmartLaunch::new(&client, "my-app", "https://app.example.org/callback", scope);
/// assert!(app.trusts(client.base_url()));
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct SmartLaunch {
    app: Registration,
    redirect_uri: String,
    scope: String,
    params: Vec<(String, String)>,
}

impl SmartLaunch {
    /// An app that is registered at `client`'s server with this id and redirect URI, and that asks for these scopes,
    /// which spaces separate. All its requests go through that client's transport.
    pub fn new<V>(
        client: &Client<V>,
        client_id: impl Into<String>,
        redirect_uri: impl Into<String>,
        scope: impl Into<String>,
    ) -> Self {
        let app = Registration::new(client.core(), client_id.into());
        Self { app, redirect_uri: redirect_uri.into(), scope: scope.into(), params: Vec::new() }
    }

    /// Makes it a confidential client that sends this secret by basic authentication.
    #[must_use]
    pub fn secret(mut self, secret: impl Into<String>) -> Self {
        self.app.proof = ClientProof::Secret(secret.into().into());
        self
    }

    /// Makes it a confidential client that signs an assertion with this key.
    #[must_use]
    pub fn signing_key(mut self, key: SigningKey) -> Self {
        self.app.proof = ClientProof::Key(Arc::new(key));
        self
    }

    /// Names the registered URL of the app's JWK Set in each assertion, as `jku`.
    #[must_use]
    pub fn jwks_url(mut self, url: impl Into<String>) -> Self {
        self.app.jwks_url = Some(url.into());
        self
    }

    /// Adds a parameter to the authorization URL, such as `prompt` or `login_hint`.
    #[must_use]
    pub fn param(mut self, name: impl Into<String>, value: impl Into<String>) -> Self {
        self.params.push((name.into(), value.into()));
        self
    }

    /// Whether an EHR's `iss` is the client's base URL, or one of its `base_alias`es.
    pub fn trusts(&self, iss: &str) -> bool {
        self.app.core.is_known_as(iss)
    }

    /// Starts a launch from your own page, and not from inside an EHR (electronic health record system). The scope
    /// `launch` is left out, since only an EHR's launch can have it.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).smart_login("ann").start().await?;
    /// # let client = fhir_dsl::Client::new(sandbox.url())?;
    /// # let (redirect_uri, scope) = ("https://app.example.org/callback", "launch/patient patient/*.rs");
    /// # let app = fhir_dsl::auth::SmartLaunch::new(&client, "my-app", redirect_uri, scope);
    /// let pending = app.standalone().await?;
    ///
    /// // Keep `pending` in this browser's session, and redirect the browser to its URL.
    /// assert!(pending.url().contains("client_id=my-app"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `Config` if the redirect URI is not an absolute URL or has a `#`, or if [`param`](Self::param) names a parameter
    /// that the launch sets itself. It also fails if the server's `.well-known/smart-configuration` cannot be read or
    /// has no usable authorization endpoint.
    pub async fn standalone(&self) -> Result<PendingLaunch> {
        self.start(self.app.core.base.as_str(), None).await
    }

    /// Starts a launch from the `iss` and `launch` with which an EHR opened the app. The scope `launch` is added.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).smart_login("ann").start().await?;
    /// # let client = fhir_dsl::Client::new(sandbox.url())?;
    /// # let (redirect_uri, scope) = ("https://app.example.org/callback", "launch/patient patient/*.rs");
    /// # let app = fhir_dsl::auth::SmartLaunch::new(&client, "my-app", redirect_uri, scope);
    /// # let (iss, launch) = (client.base_url(), "ann");
    /// // `iss` and `launch` come from the query of the URL that the EHR opened.
    /// let pending = app.ehr(iss, launch).await?;
    /// assert!(pending.url().contains("client_id=my-app"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// [`ErrorKind::OtherOrigin`] unless the app [trusts](Self::trusts) `iss`, and then nothing is sent. It also fails
    /// if `launch` is empty, and as [`standalone`](Self::standalone) does.
    pub async fn ehr(&self, iss: &str, launch: &str) -> Result<PendingLaunch> {
        if !self.trusts(iss) {
            let base = self.app.core.base.as_str();
            let message =
                format!("the launch's `iss` is not trusted: it is neither {base} nor a `base_alias` of the client");
            return Err(Error::new(ErrorKind::OtherOrigin, message));
        }
        if launch.trim().is_empty() {
            return Err(refuse("the EHR's `launch` is empty"));
        }
        self.start(iss, Some(launch)).await
    }

    async fn start(&self, audience: &str, launch: Option<&str>) -> Result<PendingLaunch> {
        let mistake = |message: String| Err(Error::new(ErrorKind::Config, message));
        if !Url::parse(&self.redirect_uri).is_ok_and(|url| url.fragment().is_none()) {
            return mistake("the redirect URI must be an absolute URL with no `#`".into());
        }
        let scopes = self.scope.split_whitespace().filter(|scope| *scope != "launch");
        let scope = launch.map(|_| "launch").into_iter().chain(scopes).collect::<Vec<_>>().join(" ");
        let (state, nonce, code_verifier) = (random_text()?, random_text()?, random_text()?);
        let challenge = BASE64_URL_SAFE_NO_PAD.encode(digest(&SHA256, code_verifier.as_bytes()));
        let own = [
            ("response_type", Some("code")),
            ("client_id", Some(&self.app.client_id)),
            ("redirect_uri", Some(&self.redirect_uri)),
            ("scope", Some(&scope)),
            ("state", Some(&state)),
            ("aud", Some(audience)),
            ("code_challenge", Some(&challenge)),
            ("code_challenge_method", Some("S256")),
            ("launch", launch),
            ("nonce", scope.split(' ').any(|scope| scope == "openid").then_some(&nonce)),
        ];
        if let Some((name, _)) = own.iter().find(|(name, _)| self.params.iter().any(|(added, _)| added == name)) {
            return mistake(format!("`param` cannot set `{name}`, which the launch sets itself"));
        }
        let endpoint = self.app.configuration().await?.authorization_endpoint.clone();
        let mut url = endpoint.map_err(|error| error.context("SMART discovery failed"))?;
        url.query_pairs_mut()
            .extend_pairs(own.iter().filter_map(|(name, value)| Some((name, (*value)?))))
            .extend_pairs(&self.params);
        Ok(PendingLaunch(StoredLaunch {
            format_version: FORMAT_VERSION,
            owner: Owner::of(&self.app),
            url: url.into(),
            redirect_uri: self.redirect_uri.clone(),
            scope,
            state,
            nonce,
            code_verifier,
        }))
    }

    /// Ends a launch. `callback` is the URL at which the browser came back, or its path and query, or the query alone.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).smart_login("ann").start().await?;
    /// # let client = fhir_dsl::Client::new(sandbox.url())?;
    /// # let (redirect_uri, scope) = ("https://app.example.org/callback", "launch/patient patient/*.rs");
    /// # let app = fhir_dsl::auth::SmartLaunch::new(&client, "my-app", redirect_uri, scope);
    /// # let pending = app.standalone().await?;
    /// # let stay = fhir_dsl::transport::reqwest::redirect::Policy::none();
    /// # let browser = fhir_dsl::transport::reqwest_builder().no_proxy().redirect(stay).build()?;
    /// # let login = browser.get(pending.url()).send().await?;
    /// # let callback = login.headers()["location"].to_str()?;
    /// // `pending` comes from the browser's session, and `callback` is the URL that the browser asked for.
    /// let session = app.finish(pending, callback).await?;
    /// assert_eq!(session.patient(), Some("ann"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Forbidden`] if the user or the server denied access. [`ErrorKind::Credentials`] if the callback has
    /// another `state` or issuer or any other `error`, if the server refuses the code, or if the `id_token` has a wrong
    /// signature, issuer, audience, time or nonce. [`ErrorKind::Config`] if `pending` belongs to another server or
    /// client id.
    pub async fn finish(&self, pending: PendingLaunch, callback: &str) -> Result<SmartSession> {
        let PendingLaunch(launch) = pending;
        launch.owner.check(&self.app, "pending launch")?;
        let callback = Callback::parse(callback, &launch.state)?;
        let code = callback.code(&*self.app.configuration().await?)?;
        let grant = [
            ("grant_type", "authorization_code"),
            ("code", &code),
            ("redirect_uri", &launch.redirect_uri),
            ("code_verifier", &launch.code_verifier),
        ];
        let (token, answer) = self.app.request_token(&grant).await.map_err(|error| match error.status() {
            Some(400 | 401 | 403) => {
                error.with_kind(ErrorKind::Credentials).context("the authorization code was refused")
            }
            _ => error,
        })?;
        let user = match answer.root().get_str("id_token")?.filter(|token| !token.is_empty()) {
            Some(id_token) => Some(id_token::check(&id_token, &self.app, &launch.nonce).await?),
            None => None,
        };
        SmartSession::granted(&self.app, token, answer.root(), launch.scope, user)
    }

    /// Opens a session that [`SmartSession::to_json`] wrote, in this or any earlier release. Nothing is sent.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).smart_login("ann").start().await?;
    /// # let client = fhir_dsl::Client::new(sandbox.url())?;
    /// # let (redirect_uri, scope) = ("https://app.example.org/callback", "launch/patient patient/*.rs");
    /// # let app = fhir_dsl::auth::SmartLaunch::new(&client, "my-app", redirect_uri, scope);
    /// # let pending = app.standalone().await?;
    /// # let stay = fhir_dsl::transport::reqwest::redirect::Policy::none();
    /// # let browser = fhir_dsl::transport::reqwest_builder().no_proxy().redirect(stay).build()?;
    /// # let login = browser.get(pending.url()).send().await?;
    /// # let callback = login.headers()["location"].to_str()?;
    /// # let session = app.finish(pending, callback).await?;
    /// let stored = session.to_json(); // It holds tokens, so keep it as you would a password.
    /// assert_eq!(app.restore(stored)?.patient(), Some("ann"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// [`ErrorKind::Decode`] if the text is damaged. [`ErrorKind::Config`] if the session belongs to another server or
    /// client id.
    pub fn restore(&self, json: impl AsRef<[u8]>) -> Result<SmartSession> {
        SmartSession::restored(&self.app, stored::read(json.as_ref(), "session")?)
    }
}

/// A launch whose user has yet to log in. It holds secrets, which `Debug` never shows.
///
/// Keep it where only the same browser finds it again, such as in that browser's session.
#[derive(Clone)]
#[must_use = "send the browser to its `url`, and keep it for `finish`"]
pub struct PendingLaunch(StoredLaunch);

impl PendingLaunch {
    /// Where to send the browser.
    pub fn url(&self) -> &str {
        &self.0.url
    }

    /// The `state` that the callback will have, which tells apart the launches of one browser.
    pub fn state(&self) -> &str {
        &self.0.state
    }

    /// The launch as text to store, which every later release opens.
    pub fn to_json(&self) -> String {
        stored::write(&self.0)
    }

    /// Opens what [`to_json`](Self::to_json) wrote.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self> {
        stored::read(json.as_ref(), "pending launch").map(Self)
    }
}

impl fmt::Debug for SmartLaunch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SmartLaunch")
            .field("server", &self.app.core.base.as_str())
            .field("scope", &self.scope)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for PendingLaunch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PendingLaunch").field("server", &self.0.owner.server).finish_non_exhaustive()
    }
}
