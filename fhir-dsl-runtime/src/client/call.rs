//! One request as the rest of the crate describes it, with what may be done to get it answered.

use std::sync::Arc;
use std::time::Duration;

use bytes::Bytes;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result};
use http::header::{ACCEPT, CONTENT_TYPE, HeaderName, HeaderValue};
use http::{HeaderMap, Method};
use url::{Origin, Url};

use super::base::shown;

pub(crate) const FHIR_JSON: &str = "application/fhir+json";
pub(crate) const FORM: &str = "application/x-www-form-urlencoded";
const PREFER: HeaderName = HeaderName::from_static("prefer");

#[derive(Clone)]
pub(crate) struct Call {
    pub method: Method,
    pub url: Url,
    /// Headers that are part of the request's meaning, and go wherever it goes.
    pub headers: HeaderMap,
    /// The caller's own headers, which go only where credentials do, or with a request that is confined.
    pub custom_headers: HeaderMap,
    pub body: Bytes,
    pub effect: Effect,
    pub trust: Trust,
    /// Replaces the client's time-out.
    pub timeout: Option<Duration>,
    /// Whether a 202 is polled to its result. If not, it is the response.
    pub poll: bool,
    /// Whether the request is a batch, whose own result looks like a polled result's wrapper.
    pub is_batch: bool,
    /// Makes the body anew for each attempt, in place of `body`, where one is good for a single use.
    pub fresh_body: Option<Arc<dyn Fn() -> Result<Bytes> + Send + Sync>>,
    /// Whether a trusted origin gets only the client's own headers, and no `Authorization` or provider's credentials.
    pub without_token: bool,
}

/// What sending a request twice would do.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Effect {
    /// Nothing: a read or a search.
    None,
    /// The same as sending it once: PUT and DELETE.
    Idempotent,
    /// The work twice over: a create, a patch, an operation or a Bundle.
    Once,
}

/// Where credentials and custom headers go.
#[derive(Clone, PartialEq)]
pub(crate) enum Trust {
    /// To the base URL's origin.
    Base,
    /// To this origin alone. `OtherOrigin` does not apply: the caller has vetted the URL.
    Origin(Origin),
    /// Nowhere. `OtherOrigin` does not apply.
    Nowhere,
    /// Nowhere, and the request holds a secret of its own, so no redirect may take it to another origin.
    Confined,
}

impl Call {
    /// A request whose effect follows from its method.
    pub fn new(method: Method, url: Url) -> Self {
        let effect = match method {
            Method::GET | Method::HEAD | Method::OPTIONS => Effect::None,
            Method::PUT | Method::DELETE => Effect::Idempotent,
            _ => Effect::Once,
        };
        Self {
            method,
            url,
            headers: HeaderMap::new(),
            custom_headers: HeaderMap::new(),
            body: Bytes::new(),
            effect,
            trust: Trust::Base,
            timeout: None,
            poll: true,
            is_batch: false,
            fresh_body: None,
            without_token: false,
        }
    }

    pub fn get(url: Url) -> Self {
        Self::new(Method::GET, url)
    }

    /// A request for JSON to an authorization server, which carries none of the client's credentials or headers.
    pub fn confined(method: Method, url: Url) -> Self {
        let mut call = Self { trust: Trust::Confined, poll: false, ..Self::new(method, url) };
        call.headers.insert(ACCEPT, HeaderValue::from_static("application/json"));
        call
    }

    pub fn set_body(&mut self, content_type: &'static str, body: impl Into<Bytes>) {
        self.headers.insert(CONTENT_TYPE, HeaderValue::from_static(content_type));
        self.body = body.into();
    }

    /// Adds a preference, such as `handling=strict`, in place of any earlier one of that name.
    ///
    /// They share one header line, since some servers read only the first.
    pub fn prefer(&mut self, preference: &str) {
        prefer(&mut self.headers, preference);
    }

    /// A GET of `url` that is treated as this request is, for a poll or a 303.
    pub fn follow_up_get(&self, url: Url) -> Self {
        Self {
            custom_headers: self.custom_headers.clone(),
            trust: self.trust.clone(),
            timeout: self.timeout,
            ..Self::get(url)
        }
    }

    /// Says which request `error` is about.
    pub fn add_context(&self, error: Error) -> Error {
        error.context(format_args!("{} {}", self.method, shown(&self.url)))
    }
}

fn prefer(headers: &mut HeaderMap, preference: &str) {
    let name = |preference: &str| preference.split('=').next().unwrap_or_default().trim().to_ascii_lowercase();
    let earlier = headers.get(PREFER).and_then(|value| value.to_str().ok()).unwrap_or_default();
    let mut all: Vec<&str> = earlier.split(',').map(str::trim).filter(|earlier| !earlier.is_empty()).collect();
    all.retain(|earlier| name(earlier) != name(preference));
    all.push(preference.trim());
    if let Ok(value) = HeaderValue::from_str(&all.join(", ")) {
        headers.insert(PREFER, value);
    }
}

/// Lays `later` over `headers`. Preferences add up; any other header replaces those of its name.
pub(super) fn overlay(headers: &mut HeaderMap, later: &HeaderMap) {
    for name in later.keys() {
        if name == PREFER {
            let lines = later.get_all(name).iter().filter_map(|value| value.to_str().ok());
            lines.flat_map(|line| line.split(',')).for_each(|preference| prefer(headers, preference));
        } else {
            headers.remove(name);
            later.get_all(name).iter().for_each(|value| _ = headers.append(name, value.clone()));
        }
    }
}

/// A header from a caller's text, marked so that `Debug` hides its value.
pub(crate) fn secret_header(name: &str, value: &str) -> Result<(HeaderName, HeaderValue)> {
    let refuse = |message: String| Error::new(ErrorKind::Config, message);
    // A bad name is not quoted: the likely mistake is a whole `Name: secret` line.
    let name = HeaderName::try_from(name)
        .map_err(|_| refuse("a header's name is empty, or holds a space, a colon or the like".into()))?;
    let mut value = HeaderValue::try_from(value)
        .map_err(|_| refuse(format!("the value of the header `{name}` holds a line break or a control character")))?;
    value.set_sensitive(true);
    Ok((name, value))
}

/// A lost answer leaves a write in doubt.
pub(crate) fn outcome_unknown(error: Error) -> Error {
    if error.kind() == ErrorKind::OutcomeUnknown {
        return error;
    }
    error.with_kind(ErrorKind::OutcomeUnknown).context("the outcome is unknown, and the write may have been applied")
}
