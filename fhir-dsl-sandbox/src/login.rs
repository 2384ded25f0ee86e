//! A SMART login for tests: it approves every app at once, and then asks each FHIR request for a token.

use std::collections::{HashMap, HashSet};

use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD as BASE64_URL;
use hyper::StatusCode;
use hyper::header::{CACHE_CONTROL, LOCATION, WWW_AUTHENTICATE};
use ring::digest::{SHA256, digest};
use ring::rand::SystemRandom;
use ring::signature::{ECDSA_P256_SHA256_FIXED_SIGNING as ES256, EcdsaKeyPair, KeyPair};

use super::error::{HttpError, Result};
use super::json::{Json, object};
use super::message::{Params, Request, Response, with_query};

/// A token that is always good, for the sandbox's own client.
pub const OWN_TOKEN: &str = "sandbox";
const LIFETIME_SECONDS: usize = 3600;

pub struct Login {
    base: String,
    /// Who logs in, and is in context unless an EHR launch names another.
    patient: String,
    key: EcdsaKeyPair,
    codes: HashMap<String, Grant>,
    refresh_tokens: HashMap<String, Grant>,
    access_tokens: HashSet<String>,
}

/// The parameters of an authorization request that was approved.
struct Grant(Params);

impl Grant {
    fn get(&self, name: &str) -> Option<&str> {
        field(&self.0, name)
    }

    fn has_scope(&self, wanted: &str) -> bool {
        self.get("scope").unwrap_or_default().split(' ').any(|scope| scope == wanted)
    }
}

impl Login {
    pub fn new(base: String, patient: String) -> Option<Self> {
        let random = SystemRandom::new();
        let key =
            EcdsaKeyPair::from_pkcs8(&ES256, EcdsaKeyPair::generate_pkcs8(&ES256, &random).ok()?.as_ref(), &random);
        let access_tokens = HashSet::from([OWN_TOKEN.to_owned()]);
        Some(Self {
            base,
            patient,
            key: key.ok()?,
            codes: HashMap::new(),
            refresh_tokens: HashMap::new(),
            access_tokens,
        })
    }

    /// The login's own answer, or `None` for a FHIR request that may go on.
    pub fn handle(&mut self, request: &Request) -> Result<Option<Response>> {
        let token = request.header("authorization");
        let token = token.as_deref().and_then(|header| header.strip_prefix("Bearer "));
        Ok(Some(match (request.method.as_str(), request.segments().as_slice()) {
            ("GET", [".well-known", "smart-configuration"]) => plain_json(self.configuration()),
            ("GET", ["_login", "keys"]) => plain_json(self.keys()),
            ("GET" | "POST", ["_login", "authorize"]) => self.authorize(Grant(request.params_with_form()?))?,
            ("POST", ["_login", "token"]) => self.token(&request.params_with_form()?)?,
            ("GET", ["metadata"]) => return Ok(None),
            _ if token.is_some_and(|token| self.access_tokens.contains(token)) => return Ok(None),
            _ => Response::from(HttpError::new(
                StatusCode::UNAUTHORIZED,
                "login",
                "this sandbox needs a token from its SMART login",
            ))
            .header(WWW_AUTHENTICATE, "Bearer"),
        }))
    }

    fn configuration(&self) -> Json {
        let capabilities = vec![
            "launch-ehr",
            "launch-standalone",
            "client-public",
            "sso-openid-connect",
            "context-ehr-patient",
            "context-standalone-patient",
            "permission-offline",
        ];
        object! {
            "issuer": self.base.as_str(),
            "jwks_uri": format!("{}/_login/keys", self.base),
            "authorization_endpoint": format!("{}/_login/authorize", self.base),
            "token_endpoint": format!("{}/_login/token", self.base),
            "grant_types_supported": vec!["authorization_code", "refresh_token", "client_credentials"],
            "code_challenge_methods_supported": vec!["S256"],
            "capabilities": capabilities,
        }
    }

    fn keys(&self) -> Json {
        // The point is a tag, and then its two coordinates.
        let (x, y) = self.key.public_key().as_ref()[1..].split_at(32);
        object! { "keys": vec![object! { "kty": "EC", "crv": "P-256", "x": BASE64_URL.encode(x), "y": BASE64_URL.encode(y) }] }
    }

    fn authorize(&mut self, grant: Grant) -> Result<Response> {
        let needed = |name| grant.get(name).ok_or_else(|| HttpError::invalid(format!("a SMART launch needs `{name}`")));
        ["client_id", "scope", "code_challenge"].into_iter().try_for_each(|name| needed(name).map(drop))?;
        for (name, wanted) in [("response_type", "code"), ("code_challenge_method", "S256"), ("aud", &self.base)] {
            if needed(name)?.trim_end_matches('/') != wanted {
                return Err(HttpError::invalid(format!("`{name}` must be {wanted}")));
            }
        }
        let (code, redirect_uri) = (random_text()?, needed("redirect_uri")?);
        let query = with_query("", &[("code".into(), code.clone()), ("state".into(), needed("state")?.into())]);
        let location = format!("{redirect_uri}{}{}", if redirect_uri.contains('?') { '&' } else { '?' }, &query[1..]);
        self.codes.insert(code, grant);
        Ok(Response::empty(StatusCode::FOUND).header(LOCATION, location))
    }

    /// Each code and each refresh token is good once.
    fn token(&mut self, form: &Params) -> Result<Response> {
        let given = |name| field(form, name).unwrap_or_default();
        let grant = match given("grant_type") {
            "authorization_code" => self.codes.remove(given("code")).filter(|grant| {
                let challenge = BASE64_URL.encode(digest(&SHA256, given("code_verifier").as_bytes()));
                grant.get("code_challenge") == Some(&challenge)
                    && grant.get("redirect_uri") == Some(given("redirect_uri"))
            }),
            "refresh_token" => self.refresh_tokens.remove(given("refresh_token")),
            "client_credentials" => Some(Grant(vec![("scope".into(), given("scope").into())])),
            _ => None,
        };
        let Some(grant) = grant else {
            return Ok(Response {
                status: StatusCode::BAD_REQUEST,
                ..plain_json(object! { "error": "invalid_grant" })
            });
        };
        let access_token = random_text()?;
        let refresh_token =
            (grant.has_scope("offline_access") || grant.has_scope("online_access")).then(random_text).transpose()?;
        let answer = object! {
            "access_token": access_token.as_str(),
            "token_type": "Bearer",
            "expires_in": LIFETIME_SECONDS,
            "scope": grant.get("scope"),
            "refresh_token": refresh_token.as_deref(),
            "id_token": grant.has_scope("openid").then(|| self.id_token(&grant)).transpose()?,
            "patient": grant.get("launch").or(grant.has_scope("launch/patient").then_some(&self.patient)),
        };
        self.access_tokens.insert(access_token);
        self.refresh_tokens.extend(refresh_token.map(|token| (token, grant)));
        Ok(plain_json(answer).header(CACHE_CONTROL, "no-store"))
    }

    fn id_token(&self, grant: &Grant) -> Result<String> {
        let now = usize::try_from(jiff::Timestamp::now().as_second()).unwrap_or_default();
        let claims = object! {
            "iss": self.base.as_str(),
            "sub": self.patient.as_str(),
            "aud": grant.get("client_id"),
            "iat": now,
            "exp": now + LIFETIME_SECONDS,
            "nonce": grant.get("nonce"),
            "fhirUser": grant.has_scope("fhirUser").then(|| format!("Patient/{}", self.patient)),
        };
        let message = format!("{}.{}", BASE64_URL.encode(r#"{"alg":"ES256"}"#), BASE64_URL.encode(claims.to_text()));
        let signature = self.key.sign(&SystemRandom::new(), message.as_bytes()).map_err(|_| no_random_numbers())?;
        Ok(format!("{message}.{}", BASE64_URL.encode(signature)))
    }
}

fn field<'a>(params: &'a Params, wanted: &str) -> Option<&'a str> {
    params.iter().find(|(name, value)| name == wanted && !value.is_empty()).map(|(_, value)| value.as_str())
}

fn plain_json(json: Json) -> Response {
    Response::bytes("application/json", json.to_text())
}

fn random_text() -> Result<String> {
    let bytes = ring::rand::generate::<[u8; 16]>(&SystemRandom::new()).map_err(|_| no_random_numbers())?;
    Ok(BASE64_URL.encode(bytes.expose()))
}

fn no_random_numbers() -> HttpError {
    HttpError::new(StatusCode::INTERNAL_SERVER_ERROR, "exception", "the system gives no random numbers")
}
