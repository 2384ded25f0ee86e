//! A user's tokens and launch context, and refreshing those tokens.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use fhir_dsl_core::error::{Amend, BoxError, Result};
use fhir_dsl_core::json::{Kind, Node};
use tokio::time::Instant;

use super::registration::Registration;
use super::stored::{self, FORMAT_VERSION, Owner, StoredSession, Tokens, User};
use super::{refuse, unix_time};
use crate::client::BoxFuture;
use crate::client::auth::{AuthProvider, AuthRequest, Credentials};
use crate::client::token::{Token, TokenCache, lifetime, oauth_error, renewal_time};

/// The members of a token endpoint's answer that are not launch context.
const OAUTH_MEMBERS: [&str; 6] = ["access_token", "token_type", "expires_in", "refresh_token", "scope", "id_token"];

/// One user's login. Give it to [`with_auth`](crate::client::Client::with_auth) for a client that acts as that user.
///
/// It refreshes its token shortly before that expires and after a 401, once for all its clones and their tasks. `Debug`
/// shows neither the tokens nor the context.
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
/// use fhir_dsl::r4::Patient;
///
/// let session = app.finish(pending, callback).await?;
/// let as_user = client.with_auth(session.clone());
/// let patient = as_user.read::<Patient>(session.patient().expect("a patient was picked")).await?;
/// assert_eq!(patient.id.as_deref(), Some("ann"));
/// # Ok(()) }
/// ```
#[derive(Clone)]
pub struct SmartSession(Arc<Shared>);

struct Shared {
    app: Registration,
    owner: Owner,
    context: BTreeMap<String, String>,
    user: Option<User>,
    cache: TokenCache,
    state: Mutex<State>,
}

struct State {
    tokens: Tokens,
    /// A token that the cache has yet to get.
    unused: Option<Token>,
    /// Whether `tokens` has changed since the app last stored it.
    is_unsaved: bool,
    is_refused: bool,
    on_refresh: Option<Store>,
}

type Store = Arc<dyn Fn(String) -> BoxFuture<'static, Result<(), BoxError>> + Send + Sync>;

impl SmartSession {
    /// The session in the answer to an authorization code.
    pub(super) fn granted(
        app: &Registration,
        token: Token,
        answer: Node<'_>,
        scope: String,
        user: Option<User>,
    ) -> Result<Self> {
        // OAuth lets a server leave out the scopes if it granted those that were asked for.
        let mut tokens = Tokens { scope, ..Tokens::default() };
        let token = tokens.update(token, answer);
        let mut context = BTreeMap::new();
        for member in answer.members()? {
            let (name, value) = member?;
            if !OAUTH_MEMBERS.contains(&&*name) && !value.is_absent() {
                let text = if value.kind() == Kind::String { value.str()? } else { value.raw().into() };
                context.insert(name.into_owned(), text.into_owned());
            }
        }
        Ok(Self::new(
            app,
            token,
            StoredSession { format_version: FORMAT_VERSION, owner: Owner::of(app), tokens, context, user },
        ))
    }

    pub(super) fn restored(app: &Registration, stored: StoredSession) -> Result<Self> {
        stored.owner.check(app, "session")?;
        let left = stored.tokens.expires_at.map(|at| Duration::from_secs(at.saturating_sub(unix_time())));
        let renew_at = left.and_then(|left| match stored.tokens.refresh_token {
            Some(_) => renewal_time(Instant::now(), left),
            None => Instant::now().checked_add(left),
        });
        Ok(Self::new(app, Token { credentials: Credentials::bearer(&stored.tokens.access_token)?, renew_at }, stored))
    }

    fn new(
        app: &Registration,
        token: Token,
        StoredSession { owner, tokens, context, user, .. }: StoredSession,
    ) -> Self {
        let state = State { tokens, unused: Some(token), is_unsaved: false, is_refused: false, on_refresh: None };
        Self(Arc::new(Shared {
            app: app.clone(),
            owner,
            context,
            user,
            cache: TokenCache::default(),
            state: state.into(),
        }))
    }

    /// The id of the Patient in context.
    pub fn patient(&self) -> Option<&str> {
        self.context("patient")
    }

    /// The id of the Encounter in context.
    pub fn encounter(&self) -> Option<&str> {
        self.context("encounter")
    }

    /// Any part of the launch context, such as `intent`, `need_patient_banner` or `fhirContext`. A string is its text,
    /// and any other value is JSON.
    pub fn context(&self, name: &str) -> Option<&str> {
        self.0.context.get(name).map(String::as_str)
    }

    /// Who logged the user in, from the checked `id_token`. It needs the scope `openid`.
    pub fn issuer(&self) -> Option<&str> {
        Some(&self.0.user.as_ref()?.issuer)
    }

    /// The user's id at the [`issuer`](Self::issuer). Only the two together identify a user.
    pub fn subject(&self) -> Option<&str> {
        Some(&self.0.user.as_ref()?.subject)
    }

    /// The reference to the user's own resource, such as `Practitioner/7`. It needs the scopes `openid` and `fhirUser`.
    pub fn fhir_user(&self) -> Option<&str> {
        self.0.user.as_ref()?.fhir_user.as_deref()
    }

    /// The scopes that were granted, which may be fewer than were asked for.
    pub fn scopes(&self) -> Vec<String> {
        self.state().tokens.scope.split_whitespace().map(Into::into).collect()
    }

    /// Whether the user must log in again: the server has refused the refresh token, or there is none and the access
    /// token has expired or been refused.
    pub fn has_ended(&self) -> bool {
        let State { tokens, is_refused, .. } = &*self.state();
        *is_refused || (tokens.refresh_token.is_none() && tokens.expires_at.is_some_and(|at| at <= unix_time()))
    }

    /// The session as text to store, which [`restore`](super::SmartLaunch::restore) opens in every later release. It
    /// holds the tokens, so keep it as you would a password.
    pub fn to_json(&self) -> String {
        let Shared { owner, context, user, .. } = &*self.0;
        let (owner, context, user, state) = (owner.clone(), context.clone(), user.clone(), self.state());
        let mut tokens = state.tokens.clone();
        if state.is_refused {
            // It has then ended when it is restored, too.
            (tokens.refresh_token, tokens.expires_at) = (None, Some(0));
        }
        stored::write(&StoredSession { format_version: FORMAT_VERSION, owner, tokens, context, user })
    }

    /// Has `store` called with the new [`to_json`](Self::to_json) after each refresh, since a server may take each refresh
    /// token only once. This holds for every clone.
    ///
    /// Requests wait for it, so it must not use this session itself. If it fails they fail, and the next request calls
    /// it again.
    #[must_use]
    pub fn on_refresh<F>(self, store: impl Fn(String) -> F + Send + Sync + 'static) -> Self
    where
        F: Future<Output = Result<(), BoxError>> + Send + 'static,
    {
        self.state().on_refresh = Some(Arc::new(move |json| Box::pin(store(json))));
        self
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The cache runs one of these at a time, in a task of its own.
    async fn next_token(self) -> Result<Token> {
        let unused = self.state().unused.clone().filter(Token::is_fresh);
        let token = match unused {
            Some(token) => token,
            None => self.refreshed().await?,
        };
        let store = Some(self.state()).filter(|state| state.is_unsaved).and_then(|state| state.on_refresh.clone());
        if let Some(store) = store {
            let limit = self.0.app.core.settings.timeout;
            let stored = tokio::time::timeout(limit, store(self.to_json())).await;
            stored.map_err(|_| refuse(format!("`on_refresh` did not end within {limit:?}")))?.map_err(|cause| {
                refuse("`on_refresh` failed to store the session; its own error is this one's `source()`")
                    .with_source(cause)
            })?;
        }
        let mut state = self.state();
        (state.unused, state.is_unsaved) = (None, false);
        Ok(token)
    }

    async fn refreshed(&self) -> Result<Token> {
        const REFUSED: &str = "the refresh token was refused, so the user must log in again";
        let refresh_token = match &*self.state() {
            State { is_refused: true, tokens: Tokens { refresh_token: Some(_), .. }, .. } => {
                return Err(refuse(REFUSED));
            }
            state => state.tokens.refresh_token.clone(),
        };
        let refresh_token = refresh_token.ok_or_else(|| {
            refuse("the session has expired, so the user must log in again; the scope `offline_access` asks for a refresh token")
        })?;
        match self.0.app.request_token(&[("grant_type", "refresh_token"), ("refresh_token", &refresh_token)]).await {
            Ok((token, answer)) => {
                let mut state = self.state();
                let token = state.tokens.update(token, answer.root());
                (state.unused, state.is_unsaved) = (Some(token.clone()), true);
                Ok(token)
            }
            Err(error) if error.body().and_then(oauth_error) == Some("invalid_grant") => {
                self.state().is_refused = true;
                Err(error.context(REFUSED))
            }
            Err(error) => Err(error.context("the token could not be refreshed")),
        }
    }
}

impl Tokens {
    /// Takes in the answer that `token` came in. What that leaves out stays as it was.
    fn update(&mut self, mut token: Token, answer: Node<'_>) -> Token {
        let text = |name| answer.get_str(name).ok().flatten().filter(|text| !text.is_empty()).map(String::from);
        self.access_token = text("access_token").unwrap_or_default();
        self.expires_at = lifetime(answer).map(|lifetime| unix_time().saturating_add(lifetime.as_secs()));
        self.refresh_token = text("refresh_token").or(self.refresh_token.take());
        self.scope = text("scope").unwrap_or(std::mem::take(&mut self.scope));
        if self.refresh_token.is_none() {
            // It cannot be renewed early, so it is used to its end.
            token.renew_at = lifetime(answer).and_then(|lifetime| Instant::now().checked_add(lifetime));
        }
        token
    }
}

impl AuthProvider for SmartSession {
    async fn credentials(&self, request: &AuthRequest<'_>) -> Result<Credentials, BoxError> {
        self.0.owner.check_server(request.core, "session")?;
        Ok(self.0.cache.get(|| Box::pin(self.clone().next_token())).await?)
    }

    async fn refresh(&self, rejected: &Credentials) -> Result<bool, BoxError> {
        let can_refresh = self.state().tokens.refresh_token.is_some();
        if can_refresh {
            self.0.cache.reject(rejected);
        } else {
            self.state().is_refused = true;
        }
        Ok(can_refresh)
    }
}

impl fmt::Debug for SmartSession {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SmartSession").field("server", &self.0.owner.server).finish_non_exhaustive()
    }
}
