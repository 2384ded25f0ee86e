//! What a client can be set to do, and what it does by default.

use std::time::Duration;

use fhir_dsl_core::json;

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub timeout: Duration,
    pub retry: Retry,
    pub max_body_size: usize,
    pub max_depth: usize,
    pub max_redirects: usize,
    pub max_empty_pages: usize,
    pub poll_deadline: Duration,
    pub respond_async: bool,
    pub other_origin: OtherOrigin,
    pub search_method: SearchMethod,
    pub strict_handling: bool,
    pub check_filters: bool,
    pub auto_elements: bool,
    pub join_by: JoinBy,
    pub ids_per_request: usize,
    /// The other base URLs by which the server is known.
    pub base_aliases: Vec<String>,
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            timeout: Duration::from_secs(60),
            retry: Retry::default(),
            max_body_size: 256 << 20,
            max_depth: json::MAX_DEPTH,
            max_redirects: 10,
            max_empty_pages: 1000,
            poll_deadline: Duration::from_secs(600),
            respond_async: false,
            other_origin: OtherOrigin::default(),
            search_method: SearchMethod::default(),
            strict_handling: true,
            check_filters: true,
            auto_elements: true,
            join_by: JoinBy::default(),
            ids_per_request: 50,
            base_aliases: Vec::new(),
        }
    }
}

/// What to do with a next link, a redirect or a status URL whose scheme, host or port is not the base URL's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum OtherOrigin {
    /// Go there, with no credentials and no custom headers.
    #[default]
    Follow,
    /// Ask the base URL for it instead. This suits a server behind a proxy that gives out its inner address.
    Rebase,
    /// Fail.
    Refuse,
}

/// Who finds the resources that a search includes. The rows and `included` are the same either way.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum JoinBy {
    /// The server, which is sent `_include` and `_revinclude`. That takes the fewest requests.
    #[default]
    Server,
    /// The client, by searches and reads after each page. This suits a server that lacks includes, or cuts them short.
    Client,
}

/// When a search goes as `POST Type/_search`, with its parameters in the body.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchMethod {
    /// When its URL would be longer than this many bytes. The default is 1,900.
    PostAbove(usize),
    /// Always, which keeps search values out of access logs.
    Post,
    /// Never, unless the search itself asks for it.
    Get,
}

impl Default for SearchMethod {
    fn default() -> Self {
        Self::PostAbove(1900)
    }
}

/// How often a failed request is sent again, and how long the client waits in between.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// use std::time::Duration;
/// use fhir_dsl::{Client, Retry, r4::Patient, testing::Failure};
///
/// let retry = Retry::attempts(5).first_delay(Duration::from_millis(10));
/// let client = Client::builder(sandbox.url()).retry(retry).build()?;
///
/// sandbox.fail_next(4, Failure::status(503));
/// assert!(client.read::<Patient>("ann").await.is_ok());
/// # Ok(()) }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Retry {
    pub(crate) attempts: u32,
    first_delay: Duration,
    pub(crate) max_delay: Duration,
}

impl Default for Retry {
    fn default() -> Self {
        Self { attempts: 3, first_delay: Duration::from_millis(500), max_delay: Duration::from_secs(60) }
    }
}

impl Retry {
    /// Every request is sent once.
    pub fn never() -> Self {
        Self::attempts(1)
    }

    /// At most this many attempts, the first included. The default is 3.
    pub fn attempts(attempts: u32) -> Self {
        Self { attempts: attempts.max(1), ..Self::default() }
    }

    /// The wait after the first failure, 500 ms by default. It doubles with each further one, and up to half of it
    /// is left out at random.
    #[must_use]
    pub fn first_delay(self, first_delay: Duration) -> Self {
        Self { first_delay, ..self }
    }

    /// The longest wait, 60 s by default. A `Retry-After` above it is an error at once, which carries the delay.
    #[must_use]
    pub fn max_delay(self, max_delay: Duration) -> Self {
        Self { max_delay, ..self }
    }

    /// The wait after `failures` failed attempts. The jitter keeps clients that failed together from returning
    /// together.
    pub(crate) fn back_off(&self, failures: u32) -> Duration {
        let full = self.first_delay.saturating_mul(1 << failures.saturating_sub(1).min(30)).min(self.max_delay);
        full - full / 2000 * fastrand::u32(..=1000)
    }
}
