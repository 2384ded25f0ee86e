//! Running a URL or a compiled search directly, and the options that every request has.

use std::fmt;
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Response, Result};
use http::Method;
use http::header::{CACHE_CONTROL, CONTENT_TYPE, HeaderName, HeaderValue};

use super::base::shown;
use super::call::{Call, Effect, FHIR_JSON, secret_header};
use super::response::HttpResponse;
use super::{BoxFuture, Client, ClientCore};

/// What a caller may add to any request.
#[derive(Clone, Default)]
pub(crate) struct Options {
    headers: Vec<Result<(HeaderName, HeaderValue)>>,
    preferences: Vec<&'static str>,
    pub timeout: Option<Duration>,
}

impl Options {
    pub fn header(&mut self, name: &str, value: &str) {
        self.headers.push(secret_header(name, value).map_err(|error| error.with_kind(ErrorKind::InvalidQuery)));
    }

    pub fn prefer(&mut self, preference: &'static str) {
        self.preferences.push(preference);
    }

    pub fn applied_to(self, mut call: Call) -> Result<Call> {
        for header in self.headers {
            let (name, value) = header?;
            // A precondition is part of the request: a redirect that dropped it would make the write unconditional.
            if name == CONTENT_TYPE || name.as_str().starts_with("if-") {
                call.headers.insert(name, value);
            } else {
                call.custom_headers.append(name, value);
            }
        }
        self.preferences.into_iter().for_each(|preference| call.prefer(preference));
        call.timeout = self.timeout.or(call.timeout);
        Ok(call)
    }
}

/// The methods that set the [`Options`] in the named field.
macro_rules! request_options {
    ($($field:ident).+) => {
        /// Adds a header, which goes only to the base URL's origin.
        pub fn header(mut self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
            self.$($field).+.header(name.as_ref(), value.as_ref());
            self
        }

        /// Replaces the client's time-out for each attempt of this request.
        #[inline]
        pub fn timeout(mut self, timeout: std::time::Duration) -> Self {
            self.$($field).+.timeout = Some(timeout);
            self
        }

        /// Sends `Prefer: respond-async`. If the server answers 202, the client polls for the result.
        #[inline]
        pub fn respond_async(mut self) -> Self {
            self.$($field).+.prefer("respond-async");
            self
        }
    };
}
pub(crate) use request_options;

/// A request that is sent when it is awaited, and gives the [`Response`] with its body as bytes.
///
/// It has the client's credentials, retries, redirects, polling and limits. A status other than 2xx or 304 is an error.
#[must_use = "a request does nothing until it is awaited"]
#[derive(Clone)]
pub struct Request {
    pub(crate) core: Arc<ClientCore>,
    /// The call, or the first mistake made in describing it.
    call: Result<Call>,
    pub(crate) options: Options,
}

impl<V> Client<V> {
    /// A GET of `url`, which is relative to the base URL or absolute, and is percent-encoded already.
    pub fn get(&self, url: impl AsRef<str>) -> Request {
        self.request("GET", url)
    }

    /// A request with any method, such as `PUT`. A POST or PATCH counts as a write, unless it is a POST to `_search`.
    pub fn request(&self, method: impl AsRef<str>, url: impl AsRef<str>) -> Request {
        Request::to(&self.core, method.as_ref(), url.as_ref())
    }
}

impl Request {
    pub(crate) fn new(core: &Arc<ClientCore>, call: Result<Call>) -> Self {
        Self { core: Arc::clone(core), call, options: Options::default() }
    }

    fn to(core: &Arc<ClientCore>, method: &str, url: &str) -> Self {
        let method = parse_method(method);
        let url = core.locate(url, None).map_err(|error| match error.kind() {
            ErrorKind::UnexpectedResponse => error.with_kind(ErrorKind::InvalidQuery),
            _ => error,
        });
        let mut call = url.and_then(|url| Ok(Call::new(method?, url)));
        if let Ok(call) = &mut call
            && call.method == Method::POST
            && call.url.path().ends_with("/_search")
        {
            call.effect = Effect::None;
        }
        Self::new(core, call)
    }

    /// Changes the call, or keeps the mistake for when the request is awaited.
    pub(crate) fn edit(mut self, edit: impl FnOnce(&mut Call) -> Result<()>) -> Self {
        self.call = self.call.and_then(|mut call| edit(&mut call).map(|()| call));
        self
    }

    request_options!(options);

    /// Sets the body. It is labelled as FHIR JSON unless a `Content-Type` header says otherwise.
    pub fn body(self, body: impl Into<Vec<u8>>) -> Self {
        self.edit(|call| {
            call.set_body(FHIR_JSON, body.into());
            Ok(())
        })
    }

    /// Sends `Cache-Control: no-cache`.
    pub fn no_cache(mut self) -> Self {
        self.call.iter_mut().for_each(no_cache);
        self
    }
}

/// Methods are case-sensitive, and `get` would be an unknown one that counts as a write.
pub(super) fn parse_method(method: &str) -> Result<Method> {
    Method::from_bytes(method.to_ascii_uppercase().as_bytes())
        .map_err(|_| Error::new(ErrorKind::InvalidQuery, "the method must be one word, such as `GET` or `PUT`"))
}

pub(crate) fn no_cache(call: &mut Call) {
    call.headers.insert(CACHE_CONTROL, HeaderValue::from_static("no-cache"));
}

impl Request {
    pub(crate) fn send(self) -> BoxFuture<'static, Result<HttpResponse>> {
        Box::pin(async move { self.core.send(self.options.applied_to(self.call?)?).await })
    }
}

impl IntoFuture for Request {
    type Output = Result<Response>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move { self.send().await.map(HttpResponse::into_public) })
    }
}

impl fmt::Debug for Request {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.call {
            Ok(call) => write!(f, "Request({} {})", call.method, shown(&call.url)),
            Err(error) => write!(f, "Request({error:?})"),
        }
    }
}
