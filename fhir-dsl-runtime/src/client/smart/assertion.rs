//! Proving a client's identity to a token endpoint by a signed JWT.

use std::sync::Arc;

use fhir_dsl_core::error::Result;
use serde_json::json;

use super::{SigningKey, random_text, unix_time};
use crate::client::call::Call;
use crate::client::token::{form_body, token_call, token_endpoint};

const ASSERTION_TYPE: &str = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer";
/// SMART allows five minutes. The fifth is left for a clock that runs ahead of the server's.
const ASSERTION_SECONDS: u64 = 240;

#[derive(Clone)]
pub(super) struct Signer {
    pub client_id: String,
    pub key: Arc<SigningKey>,
    pub jwks_url: Option<String>,
}

impl Signer {
    /// A POST of `form` and an assertion. Servers compare its `aud` with `token_url` letter by letter.
    pub fn token_call(self, token_url: &str, form: &[(&str, &str)]) -> Result<Call> {
        let (audience, form) = (token_url.trim().to_owned(), form_body(form));
        let mut call = token_call(token_endpoint(&audience)?, &[]);
        // A server refuses a `jti` that it has seen, so each attempt needs an assertion of its own.
        call.fresh_body = Some(Arc::new(move || {
            let proof = [("client_assertion_type", ASSERTION_TYPE), ("client_assertion", &self.assertion(&audience)?)];
            Ok(format!("{form}&{}", form_body(&proof)).into())
        }));
        Ok(call)
    }

    fn assertion(&self, audience: &str) -> Result<String> {
        let now = unix_time();
        let claims = json!({
            "iss": self.client_id,
            "sub": self.client_id,
            "aud": audience,
            // SMART does not ask for this, but without it Keycloak refuses an `exp` over a minute away.
            "iat": now,
            "exp": now + ASSERTION_SECONDS,
            "jti": random_text()?,
        });
        self.key.sign(&claims.to_string(), self.jwks_url.as_deref())
    }
}
