//! A FHIR request and its response, whether they travel by HTTP or as a Bundle's entry.

use std::borrow::Cow;
use std::sync::Arc;

use bytes::Bytes;
use fhir_dsl_core::json;
use hyper::header::{CONTENT_TYPE, HeaderName};
use hyper::{HeaderMap, Method, StatusCode};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use super::error::{HttpError, Result};
use super::json::Json;
use super::store::StoredVersion;

pub const FHIR_JSON: &str = "application/fhir+json";
pub const FORM: &str = "application/x-www-form-urlencoded";
/// The most bytes in a request's body, or in one seeded document.
pub const MAX_BODY: usize = 256 << 20;

/// Names and values, percent-decoded, in the order sent.
pub type Params = Vec<(String, String)>;

#[derive(Clone)]
pub struct Request {
    pub method: Method,
    /// The decoded segments after the base.
    pub path: Vec<String>,
    pub params: Params,
    pub headers: HeaderMap,
    pub body: Body,
}

#[derive(Clone, Default)]
pub enum Body {
    #[default]
    Empty,
    Json(Json),
    Bytes(Bytes),
}

impl Request {
    /// A request for `url`, which is relative to the base.
    pub fn new(method: Method, url: &str, headers: HeaderMap, body: Body) -> Result<Self> {
        let (path, query) = url.split_once('?').unwrap_or((url, ""));
        let path = path.split('/').filter(|segment| !segment.is_empty()).map(decode).collect::<Result<_>>()?;
        let mut params = parse_query(query)?;
        let is_json = |format: &str| format.contains("json");
        if params.iter().any(|(name, format)| name == "_format" && !is_json(format)) {
            return Err(HttpError::only_json());
        }
        params.retain(|(name, _)| name != "_format" && name != "_pretty");
        Ok(Self { method, path, params, headers, body })
    }

    pub fn segments(&self) -> Vec<&str> {
        self.path.iter().map(String::as_str).collect()
    }

    /// A header that is not UTF-8 keeps its other characters, so that a condition in it fails rather than vanishes.
    pub fn header(&self, name: &str) -> Option<Cow<'_, str>> {
        self.headers.get(name).map(|value| String::from_utf8_lossy(value.as_bytes()))
    }

    /// Whether a `Prefer` header holds `preference`.
    pub fn prefers(&self, preference: &str) -> bool {
        let headers = self.headers.get_all("prefer").iter().filter_map(|value| value.to_str().ok());
        headers.flat_map(|header| header.split([',', ';'])).any(|item| item.trim().eq_ignore_ascii_case(preference))
    }

    /// Moves the body out, as JSON.
    pub fn take_json(&mut self) -> Result<Json> {
        match std::mem::take(&mut self.body) {
            Body::Json(json) => Ok(json),
            Body::Empty => Err(HttpError::invalid("the request needs a body")),
            Body::Bytes(_) if !media_type(&self.headers).ends_with("json") => Err(self.wrong_media_type(FHIR_JSON)),
            Body::Bytes(bytes) => {
                let header = self.header("content-type").unwrap_or_default().to_ascii_lowercase();
                let charset = header.split(';').find_map(|part| part.trim().strip_prefix("charset="));
                let text = json::text(Cow::Borrowed(&bytes), charset.map(|charset| charset.trim_matches('"')))?;
                Ok(Json::parse(&text)?)
            }
        }
    }

    /// Moves the body out, as the parameters of a Parameters resource.
    pub fn take_parameters(&mut self) -> Result<Vec<Json>> {
        let mut body = self.take_json()?;
        if body.text_of("resourceType") != Some("Parameters") {
            return Err(HttpError::invalid("the body of this operation must be a Parameters resource"));
        }
        Ok(body.take("parameter").into_items())
    }

    /// The parameters of the URL, then those of a form in the body.
    pub fn params_with_form(&self) -> Result<Params> {
        let form = match &self.body {
            Body::Empty => Vec::new(),
            Body::Bytes(bytes) if media_type(&self.headers) == FORM => {
                parse_query(str::from_utf8(bytes).map_err(|_| HttpError::invalid("the form is not UTF-8"))?)?
            }
            _ => return Err(self.wrong_media_type(FORM)),
        };
        Ok([self.params.clone(), form].concat())
    }

    /// Refuses parameters where the interaction has none, rather than ignore them.
    pub fn without_params(&self) -> Result<()> {
        match self.params.first() {
            Some((name, _)) => Err(HttpError::cannot_evaluate(format_args!("`{name}` on this request"))),
            None => Ok(()),
        }
    }

    pub fn no_such_interaction(&self) -> HttpError {
        let status = if self.method == Method::GET { StatusCode::NOT_FOUND } else { StatusCode::METHOD_NOT_ALLOWED };
        HttpError::new(status, "not-supported", format!("FHIR has no `{} {}`", self.method, self.path.join("/")))
    }

    fn wrong_media_type(&self, wanted: &str) -> HttpError {
        let message = format!("the body must be {wanted}, not `{}`", media_type(&self.headers));
        HttpError::new(StatusCode::UNSUPPORTED_MEDIA_TYPE, "not-supported", message)
    }
}

pub struct Response {
    pub status: StatusCode,
    pub headers: Vec<(HeaderName, String)>,
    pub body: Body,
    /// The version that was read or written, which gives `ETag` and `Last-Modified`.
    pub version: Option<Arc<StoredVersion>>,
    /// Whether `version` also gives `Location`.
    pub has_location: bool,
}

impl Response {
    pub fn empty(status: StatusCode) -> Self {
        Self { status, headers: Vec::new(), body: Body::Empty, version: None, has_location: false }
    }

    pub fn ok(json: Json) -> Self {
        Self { body: Body::Json(json), ..Self::empty(StatusCode::OK) }
    }

    pub fn bytes(media_type: &str, bytes: impl Into<Bytes>) -> Self {
        Self { body: Body::Bytes(bytes.into()), ..Self::empty(StatusCode::OK) }.header(CONTENT_TYPE, media_type)
    }

    pub fn header(mut self, name: HeaderName, value: impl Into<String>) -> Self {
        self.headers.push((name, value.into()));
        self
    }
}

impl From<HttpError> for Response {
    fn from(error: HttpError) -> Self {
        Self { body: Body::Json(error.outcome()), ..Self::empty(error.status) }
    }
}

/// The body's type in lower case, without its parameters.
pub fn media_type(headers: &HeaderMap) -> String {
    let header = headers.get(CONTENT_TYPE).map(|value| String::from_utf8_lossy(value.as_bytes())).unwrap_or_default();
    header.split(';').next().unwrap_or_default().trim().to_ascii_lowercase()
}

pub fn parse_query(query: &str) -> Result<Params> {
    encoded_pairs(query).map(|(name, value)| Ok((decode(&name)?, decode(&value)?))).collect()
}

/// The names and values of a query or a form, with a space for each `+` but still percent-encoded.
pub fn encoded_pairs(query: &str) -> impl Iterator<Item = (String, String)> {
    let pairs = query.split('&').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
    pairs.map(|(name, value)| (name.replace('+', " "), value.replace('+', " ")))
}

/// `url` with `params` as its query.
pub fn with_query(url: &str, params: &[(String, String)]) -> String {
    const RESERVED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b':');
    let encode = |text| utf8_percent_encode(text, RESERVED);
    let pairs: Vec<String> = params.iter().map(|(name, value)| format!("{}={}", encode(name), encode(value))).collect();
    if pairs.is_empty() { url.to_owned() } else { format!("{url}?{}", pairs.join("&")) }
}

fn decode(text: &str) -> Result<String> {
    let decoded = percent_decode_str(text).decode_utf8();
    decoded.map(Cow::into_owned).map_err(|_| HttpError::invalid("a percent-encoded part of the request is not UTF-8"))
}
