//! The request by which the browser comes back from the authorization server.

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use ring::digest::{SHA256, digest};
use url::form_urlencoded;

use super::discovery::Configuration;
use super::refuse;

/// The codes of RFC 6749, section 4.1.2.1, and of OpenID Connect. Anyone can write a callback, so no other text is shown.
const ERRORS: [&str; 11] = [
    "access_denied",
    "account_selection_required",
    "consent_required",
    "interaction_required",
    "invalid_request",
    "invalid_scope",
    "login_required",
    "server_error",
    "temporarily_unavailable",
    "unauthorized_client",
    "unsupported_response_type",
];

/// A callback whose `state` is the launch's.
pub(super) struct Callback {
    code: Option<String>,
    error: Option<String>,
    issuer: Option<String>,
}

impl Callback {
    /// Reads a whole URL, a path with its query, or the query alone.
    pub fn parse(text: &str, launch_state: &str) -> Result<Self> {
        let text = text.trim().split('#').next().unwrap_or_default();
        // A query may hold a `?` of its own, but only after its first `=`.
        let query = text.split_once('?').filter(|(path, _)| !path.contains('=')).map_or(text, |(_, query)| query);
        let single = |name: &str| {
            let mut values = form_urlencoded::parse(query.as_bytes()).filter(|(key, _)| key == name);
            match (values.next(), values.next()) {
                (first, None) => Ok(first.map(|(_, value)| value.into_owned())),
                _ => Err(refuse(format!("the callback has `{name}` more than once"))),
            }
        };
        let state =
            single("state")?.ok_or_else(|| refuse("the callback has no `state`; give its whole URL or query"))?;
        // Comparing digests takes a time that tells nothing of the state itself.
        if digest(&SHA256, state.as_bytes()).as_ref() != digest(&SHA256, launch_state.as_bytes()).as_ref() {
            return Err(refuse(
                "the callback's `state` is not this launch's, so it is forged or belongs to another launch",
            ));
        }
        Ok(Self { code: single("code")?, error: single("error")?, issuer: single("iss")? })
    }

    /// The authorization code, if the right server sent one.
    pub fn code(self, server: &Configuration) -> Result<String> {
        match (&self.issuer, &server.issuer) {
            (Some(named), Some(issuer)) if named != issuer => {
                return Err(refuse(format!("the callback's `iss` is not the server's issuer, {issuer:.200}")));
            }
            (None, _) if server.callback_names_issuer => {
                return Err(refuse("the callback has no `iss`, and this server says that it always sends one"));
            }
            _ => {}
        }
        if let Some(error) = self.error {
            let code = if ERRORS.contains(&&*error) { format!("`{error}`") } else { "an `error` of its own".into() };
            let kind = if error == "access_denied" { ErrorKind::Forbidden } else { ErrorKind::Credentials };
            return Err(Error::new(kind, format!("the authorization server refused the launch with {code}")));
        }
        self.code
            .filter(|code| !code.is_empty())
            .ok_or_else(|| refuse("the callback has neither a `code` nor an `error`"))
    }
}
