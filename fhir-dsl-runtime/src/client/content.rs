//! From a body on the wire to FHIR JSON, and what to say when it is something else.

use std::borrow::Cow;

use base64::Engine;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Outcome, Response, Result};
use fhir_dsl_core::gzip;
use fhir_dsl_core::json::{self, Document, Kind, Node};
use fhir_dsl_schema::rules::{ResourceUrl, same_base};
use http::StatusCode;
use percent_encoding::percent_decode_str;

use super::ClientCore;
use super::offload::{offload, size_of};
use super::response::HttpResponse;
use super::settings::Settings;
use super::transport::Body;

/// Enough for the OperationOutcome of a large transaction that failed validation throughout.
const FAILURE_BODY: usize = 8 << 20;

/// The whole body, with its `Content-Encoding` undone.
pub(crate) async fn read(head: &Response<()>, body: &mut Body, settings: &Settings) -> Result<Vec<u8>> {
    let limit = settings.max_body_size;
    let declared = head.header("content-length").and_then(|length| length.parse::<usize>().ok());
    if declared.is_some_and(|declared| declared > limit) {
        return Err(too_large(limit));
    }
    let mut bytes = Vec::with_capacity(declared.unwrap_or(0).min(16 << 20));
    while let Some(chunk) = body.chunk().await? {
        if chunk.len() > limit - bytes.len() {
            return Err(too_large(limit));
        }
        bytes.extend_from_slice(&chunk);
    }
    let encoding = head.header("content-encoding").unwrap_or_default();
    match encoding.trim().to_ascii_lowercase().as_str() {
        // A proxy or a transport may have unzipped it and left the header.
        "gzip" | "x-gzip" if gzip::starts(&bytes) => offload(size_of(&bytes), move || unzip(&bytes, limit)).await,
        name @ ("br" | "zstd" | "deflate" | "compress") if !bytes.is_empty() => Err(Error::new(
            ErrorKind::UnexpectedResponse,
            format!("the body has the Content-Encoding `{name}`, and only gzip can be read"),
        )),
        _ => Ok(bytes),
    }
}

/// As much of a failure's body as can be had. The status is the news, and no fault of the body may take its place.
pub(super) async fn read_failure(head: &Response<()>, body: &mut Body, settings: &Settings) -> Vec<u8> {
    let limit = settings.max_body_size.min(FAILURE_BODY);
    let mut bytes = Vec::new();
    while bytes.len() < limit
        && let Ok(Some(chunk)) = body.chunk().await
    {
        bytes.extend_from_slice(&chunk[..chunk.len().min(limit - bytes.len())]);
    }
    if head.header("content-encoding").is_some() { unzip(&bytes, limit).unwrap_or(bytes) } else { bytes }
}

fn unzip(zipped: &[u8], limit: usize) -> Result<Vec<u8>> {
    match gzip::inflate(zipped, limit) {
        Ok(bytes) => bytes.ok_or_else(|| too_large(limit)),
        Err(error) => Err(Error::new(ErrorKind::Transport, format!("the gzip body is damaged or cut short ({error})"))),
    }
}

fn too_large(limit: usize) -> Error {
    let advice = "ask for smaller pages, or raise the limit";
    Error::new(ErrorKind::Limit, format!("the body is larger than {limit} bytes (`max_body_size`); {advice}"))
}

/// What a body is, if it plainly is not JSON.
fn foreign(body: &[u8]) -> Option<&'static str> {
    // Dropping marks and zeros is enough to see the start of UTF-8 and UTF-16 alike.
    let is_filler = |byte: &u8| matches!(byte, 0 | 0xEF | 0xBB | 0xBF | 0xFE | 0xFF) || byte.is_ascii_whitespace();
    let start: Vec<u8> = body.iter().filter(|byte| !is_filler(byte)).take(200).map(u8::to_ascii_lowercase).collect();
    let has = |word: &[u8]| memchr::memmem::find(&start, word).is_some();
    match start.first() {
        None => Some("an empty body"),
        Some(b'{' | b'[') => None,
        Some(b'<') if has(b"html") || has(b"<body") || has(b"<head") || has(b"<h1") => Some("an HTML page"),
        Some(b'<') => Some("XML"),
        Some(_) => Some("a body that is not JSON"),
    }
}

/// The Binary that holds a response's body, with the id that its URL names.
fn binary(response: &mut HttpResponse) -> String {
    let mut json = String::from(r#"{"resourceType":"Binary","#);
    if let Some(id) = response.url.path().split('/').skip_while(|segment| *segment != "Binary").nth(1) {
        json.push_str(r#""id":"#);
        json::write_string(&mut json, &percent_decode_str(id).decode_utf8_lossy());
        json.push(',');
    }
    json.push_str(r#""contentType":"#);
    json::write_string(&mut json, response.header("content-type").unwrap_or("application/octet-stream"));
    json.push_str(r#","data":""#);
    json.reserve_exact(response.body.len().div_ceil(3) * 4 + 2);
    base64::prelude::BASE64_STANDARD.encode_string(std::mem::take(&mut response.body), &mut json);
    json + "\"}"
}

/// The resource type at `node`, if it is a resource.
pub(crate) fn resource_type(node: Node<'_>) -> Option<Cow<'_, str>> {
    (node.kind() == Kind::Object).then(|| node.get_str("resourceType").ok()?)?
}

/// Whether `resource` is not the one that the URL which answered names. A cache in between can mix two up.
fn has_other_id(response: &HttpResponse, resource_type: &str, resource: Node<'_>) -> bool {
    let ResourceUrl { resource_type: name, id: asked, .. } = ResourceUrl::split(response.url.path());
    let asked = percent_decode_str(asked).decode_utf8_lossy();
    name == resource_type
        && !asked.starts_with(['$', '_'])
        && matches!(resource.get_str("id"), Ok(Some(id)) if id != asked)
}

/// The issues at `node`, if it is an OperationOutcome.
pub(crate) fn outcome(node: Node<'_>) -> Option<Outcome> {
    (resource_type(node)? == "OperationOutcome").then(|| Outcome::read(node).ok())?
}

impl ClientCore {
    /// Takes the JSON text out of a successful response, or says what came instead.
    pub fn text(&self, response: &mut HttpResponse) -> Result<String> {
        let mut body = std::mem::take(&mut response.body);
        if let Some(theirs) = response.content_type_parameter("fhirVersion") {
            self.check_version(theirs).map_err(|error| response.add_context(error.with_body(&body)))?;
        }
        if gzip::starts(&body) {
            body = unzip(&body, self.settings.max_body_size).map_err(|error| response.add_context(error))?;
        }
        if let Some(what) = foreign(&body) {
            let advice = match what {
                "an HTML page" => "; check the base URL, and that no proxy wants a login",
                _ => "",
            };
            let message = format!("the server answered {} with {what}, not FHIR JSON{advice}", response.status);
            return Err(response.add_context(Error::new(ErrorKind::UnexpectedResponse, message).with_body(&body)));
        }
        let text = json::text(Cow::Owned(body), response.content_type_parameter("charset"));
        text.map(Cow::into_owned).map_err(|error| response.add_context(error.into()))
    }

    /// Takes the JSON out of a successful response.
    pub fn document(&self, response: &mut HttpResponse) -> Result<Document<'static>> {
        Document::parse(self.text(response)?, self.settings.max_depth)
            .map_err(|error| self.unreadable(response, error.into()))
    }

    /// Says which response could not be read, and which setting lifts a limit on nesting.
    pub fn unreadable(&self, response: &HttpResponse, error: Error) -> Error {
        let names_setting = error.kind() != ErrorKind::Limit || error.to_string().contains("max_");
        response.add_context(if names_setting { error } else { error.advise("the setting is `max_depth`") })
    }

    /// Takes a resource of the type `wanted` out of a successful response, or says what came instead.
    pub fn resource(&self, response: &mut HttpResponse, wanted: &str) -> Result<Document<'static>> {
        if wanted == "Binary" && self.is_bare_content(response) {
            return Ok(Document::parse(binary(response), self.settings.max_depth)?);
        }
        let document = self.document(response)?;
        let what = match resource_type(document.root()) {
            Some(name) if name == wanted => {
                has_other_id(response, wanted, document.root()).then(|| format!("another {name}"))
            }
            Some(name) => Some(self.schema.resource_name(&name).map_or_else(
                || "a resource of an unknown type".to_owned(),
                |name| format!("a resource of the type {name}"),
            )),
            None => Some("JSON that has no resourceType".to_owned()),
        };
        let Some(what) = what else { return Ok(document) };
        let message = format!("the server answered {} with {what}, not the {wanted} asked for", response.status);
        let error = Error::new(ErrorKind::UnexpectedResponse, message).with_body(document.text().as_bytes());
        Err(response.add_context(outcome(document.root()).into_iter().fold(error, Error::with_outcome)))
    }

    /// Whether the answer to reading a Binary is its content. FHIR lets a server send that in place of the resource.
    fn is_bare_content(&self, response: &HttpResponse) -> bool {
        let is_json = response.content_type().is_none_or(|kind| kind.contains("json") || kind == "text/plain");
        let document = match is_json {
            true if gzip::starts(&response.body) => self.document(&mut response.clone()).ok(),
            true => self.borrowed_document(response),
            false => None,
        };
        let name = document.as_ref().and_then(|document| resource_type(document.root()));
        response.status == StatusCode::OK && !matches!(name.as_deref(), Some("Binary" | "OperationOutcome"))
    }

    /// The body, if it is JSON, without a copy of it.
    pub fn borrowed_document<'a>(&self, response: &'a HttpResponse) -> Option<Document<'a>> {
        let text = json::text(Cow::Borrowed(&response.body), response.content_type_parameter("charset")).ok()?;
        Document::parse(text, self.settings.max_depth).ok()
    }

    /// The URLs by which the server is known.
    pub fn base_urls(&self) -> Vec<&str> {
        [self.base.as_str()].into_iter().chain(self.settings.base_aliases.iter().map(String::as_str)).collect()
    }

    /// Whether `base_url` is one of those.
    #[inline]
    pub fn is_known_as(&self, base_url: &str) -> bool {
        self.base_urls().iter().any(|known| same_base(known, base_url))
    }

    /// Compares by the first two numbers, which is how the media type's parameter names a release.
    pub fn check_version(&self, theirs: &str) -> Result<()> {
        fn release(number: &str) -> Option<(u8, u8)> {
            let mut parts = number.split(['.', '-']).map(str::parse);
            Some((parts.next()?.ok()?, parts.next()?.ok()?))
        }
        let ours = self.schema.version();
        let Some((major, minor)) = release(theirs).filter(|&theirs| Some(theirs) != release(ours.number())) else {
            return Ok(());
        };
        let advice = match (major, minor) {
            (4, 0) => " (R4); use `fhir_dsl::r4::Client`",
            (4, 3) => " (R4B); use `fhir_dsl::r4b::Client`, with the feature `r4b`",
            (5, 0) => " (R5); use `fhir_dsl::r5::Client`, with the feature `r5`",
            _ => ", which is not supported",
        };
        let (name, number) = (ours.name(), ours.number());
        let message =
            format!("this client is for FHIR {number} ({name}), and the server speaks {major}.{minor}{advice}");
        Err(Error::new(ErrorKind::WrongVersion, message))
    }

    /// The error for a failing status, with whatever the body adds to it.
    pub fn status_error(&self, response: &HttpResponse) -> Error {
        let document = self.borrowed_document(response);
        let outcome = document.as_ref().and_then(|document| outcome(document.root()));
        let status = response.status;
        // A token endpoint has errors of its own form.
        let is_explained = outcome.is_some() || super::token::oauth_error(&response.body).is_some();
        let message = match foreign(&response.body) {
            _ if is_explained || response.body.is_empty() => format!("the server answered {status}"),
            Some(what) => format!("the server answered {status} with {what}"),
            None => format!("the server answered {status} with JSON that is not an OperationOutcome"),
        };
        let error = Error::new(kind_of_status(status), message)
            .with_status(status)
            .with_body(&response.body)
            .with_retry_after(response.retry_after());
        outcome.into_iter().fold(error, Error::with_outcome)
    }
}

fn kind_of_status(status: StatusCode) -> ErrorKind {
    match status.as_u16() {
        401 => ErrorKind::Unauthorized,
        403 => ErrorKind::Forbidden,
        404 => ErrorKind::NotFound,
        409 | 412 => ErrorKind::Conflict,
        410 => ErrorKind::Gone,
        429 => ErrorKind::RateLimited,
        _ => ErrorKind::Status,
    }
}
