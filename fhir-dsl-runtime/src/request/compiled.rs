//! A search or a read as the request that it will send.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Amend, ErrorKind, Result};
use http::{HeaderName, HeaderValue};

use super::{Role, encode};
use crate::client::call::secret_header;
use crate::client::{ClientCore, JoinBy};

/// What a search asks of the client rather than of the server.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub limit: Option<u64>,
    pub offset: u64,
    pub use_post: bool,
    pub url_limit: Option<usize>,
    pub no_cache: bool,
    pub no_auto_elements: bool,
    /// Without these two, the client's settings hold.
    pub join_by: Option<JoinBy>,
    pub ids_per_request: Option<usize>,
    pub rechecks: bool,
    pub timeout: Option<Duration>,
}

/// A request that has not been sent, relative to a server's base URL.
///
/// A client may still turn a long GET into a POST, by its own URL limit. `Debug` shows the names of the parameters, and
/// no value or id.
#[derive(Clone, PartialEq, Eq)]
pub struct CompiledRequest {
    /// Ends in `/_search` exactly when the method is POST.
    path: String,
    is_post: bool,
    params: Vec<(String, String)>,
    /// Whether the last parameter is an `_elements` that the user did not write.
    has_auto_elements: IsAutomatic,
    settings: Settings,
    headers: Vec<(HeaderName, HeaderValue)>,
}

const POST_SUFFIX: &str = "/_search";

impl CompiledRequest {
    pub(crate) fn new(
        path: String,
        mut params: Vec<(String, String)>,
        auto_elements: Option<String>,
        settings: Settings,
    ) -> Self {
        let auto_elements = auto_elements.filter(|_| !settings.no_auto_elements && !settings.rechecks);
        params.retain(|(name, _)| settings.join_by != Some(JoinBy::Client) || Role::of(name) != Role::Include);
        let has_auto_elements = IsAutomatic(auto_elements.is_some());
        params.extend(auto_elements.map(|names| ("_elements".into(), names)));
        let mut request = Self { path, is_post: false, params, has_auto_elements, settings, headers: Vec::new() };
        if settings.use_post || settings.url_limit.is_some_and(|limit| request.relative_url().len() > limit) {
            request.is_post = true;
            request.path.push_str(POST_SUFFIX);
        }
        request
    }

    pub(crate) fn add_header(&mut self, name: &str, value: &str) -> Result<()> {
        let header = secret_header(name, value).map_err(|error| error.with_kind(ErrorKind::InvalidQuery))?;
        self.headers.retain(|(earlier, _)| *earlier != header.0 || earlier == "prefer");
        self.headers.push(header);
        Ok(())
    }

    /// The client that sends this request and all that follows from it: `core`, with the search's headers and time-out.
    pub(crate) fn sender(&self, core: &Arc<ClientCore>) -> Arc<ClientCore> {
        if self.headers.is_empty() && self.settings.timeout.is_none() {
            return Arc::clone(core);
        }
        core.for_search(&self.headers, self.settings.timeout)
    }

    /// `GET`, or `POST` after `use_post` or past the search's `url_limit`.
    pub fn method(&self) -> &str {
        if self.is_post { "POST" } else { "GET" }
    }

    /// The path, such as `Patient`, `Patient/1/Condition` or `Patient/_search`.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// Each parameter's name and value in order, escaped by FHIR's rules but not percent-encoded.
    pub fn params(&self) -> &[(String, String)] {
        &self.params
    }

    /// The parameters, percent-encoded: what follows `?` in a GET, and the body of a POST.
    pub fn query(&self) -> String {
        encode::query(&self.params)
    }

    /// The path, and the query if the method is GET.
    pub fn relative_url(&self) -> String {
        if self.is_post || self.params.is_empty() {
            self.path.clone()
        } else {
            format!("{}?{}", self.path, self.query())
        }
    }

    /// The path without `/_search`.
    pub(crate) fn searched_path(&self) -> &str {
        self.path.strip_suffix(POST_SUFFIX).filter(|_| self.is_post).unwrap_or(&self.path)
    }

    pub(crate) fn has_auto_elements(&self) -> bool {
        self.has_auto_elements.0
    }

    /// Like [`query`](Self::query), with only the `_elements` that the user wrote.
    pub(crate) fn query_without_auto_elements(&self) -> String {
        encode::query(&self.params[..self.params.len() - usize::from(self.has_auto_elements.0)])
    }

    /// The conditions: all that decides which resources match.
    #[cfg(feature = "files")]
    pub(crate) fn filters(&self) -> impl Iterator<Item = &(String, String)> {
        self.params.iter().filter(|(name, _)| Role::of(name) == Role::Filter)
    }

    /// The values of the parameters with this name.
    pub(crate) fn values<'a>(&'a self, wanted: &'a str) -> impl Iterator<Item = &'a str> {
        self.params.iter().filter(move |(name, _)| name == wanted).map(|(_, value)| value.as_str())
    }

    /// Whether it asks for the total and no rows.
    pub(crate) fn only_counts(&self) -> bool {
        self.values("_summary").any(|mode| mode == "count") || self.values("_count").any(|size| size == "0")
    }

    /// Whether a filter is on `doNotPerform`. FHIR defines no parameter for it, so this goes by the name.
    pub(crate) fn filters_by_negation(&self) -> bool {
        let names_it = |text: &str| text.replace(['-', '_'], "").to_ascii_lowercase().contains("donotperform");
        let on_the_match = |name: &str| !name.contains('.') && !name.starts_with("_has");
        self.params
            .iter()
            .any(|(name, value)| on_the_match(name) && names_it(if name == "_filter" { value } else { name }))
    }

    /// Whether it asks for contained resources, whose ids are unique only within their container.
    pub(crate) fn matches_contained(&self) -> bool {
        self.values("_contained").any(|mode| mode != "false")
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }
}

/// Where a parameter came from. Two requests that send the same are equal, whoever wrote it.
#[derive(Clone, Copy, Eq)]
struct IsAutomatic(bool);

impl PartialEq for IsAutomatic {
    fn eq(&self, _: &Self) -> bool {
        true
    }
}

impl fmt::Debug for CompiledRequest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // An id is the second segment, in a read and in a compartment alike.
        let segments = self.searched_path().split('/').enumerate();
        let path: Vec<&str> = segments.map(|(at, segment)| if at == 1 { "…" } else { segment }).collect();
        f.debug_struct("CompiledRequest")
            .field("method", &self.method())
            .field("path", &path.join("/"))
            .field("params", &self.params.iter().map(|(name, _)| name).collect::<Vec<_>>())
            .finish_non_exhaustive()
    }
}
