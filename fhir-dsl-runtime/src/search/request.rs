//! A search or a read as the request that it will send.

use super::encode;

/// What a search asks of the client rather than of the server.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Settings {
    pub limit: Option<u64>,
    pub offset: u64,
    pub use_post: bool,
    pub url_limit: Option<usize>,
    pub no_cache: bool,
}

/// A request that has not been sent, relative to a server's base URL.
///
/// A client may still turn a long GET into a POST, by its own URL limit.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct CompiledRequest {
    /// Ends in `/_search` exactly when the method is POST.
    path: String,
    is_post: bool,
    params: Vec<(String, String)>,
    filter_names: Vec<String>,
    settings: Settings,
}

const POST_SUFFIX: &str = "/_search";

impl CompiledRequest {
    pub(super) fn new(
        path: String,
        params: Vec<(String, String)>,
        filter_names: Vec<String>,
        settings: Settings,
    ) -> Self {
        let mut request = Self { path, is_post: false, params, filter_names, settings };
        if settings.use_post || settings.url_limit.is_some_and(|limit| request.relative_url().len() > limit) {
            request.is_post = true;
            request.path.push_str(POST_SUFFIX);
        }
        request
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

    /// The names of the parameters that narrow the matches, each once.
    pub(crate) fn filter_names(&self) -> &[String] {
        &self.filter_names
    }

    /// Whether it asks for contained resources, whose ids are unique only within their container.
    pub(crate) fn matches_contained(&self) -> bool {
        self.params.iter().any(|(name, value)| name == "_contained" && value != "false")
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }
}
