//! Reading one resource: by id, by version, or the server's CapabilityStatement.

use std::fmt;
use std::time::{Duration, SystemTime};

use fhir_dsl_core::error::{Response, Result};
use fhir_dsl_core::model::{Resource, Version};
use http::StatusCode;
use http::header::{HeaderName, IF_MODIFIED_SINCE, IF_NONE_MATCH};

use super::write::change::{entity_tag, header_value, refuse};
use crate::client::call::Call;
use crate::client::offload::{offload, size_of};
use crate::client::request::Request;
use crate::client::response::HttpResponse;
use crate::client::{BoxFuture, Client, ClientCore, request_options};
use crate::request::encode::resource_path;

impl<V: Version> Client<V> {
    /// Reads a resource. A Binary comes as the resource even if the server sends its bare content.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let ann = client.read::<Patient>("ann").await?;
    /// assert_eq!(ann.id.as_deref(), Some("ann"));
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// `NotFound` if there is none, `Gone` if it was deleted, and `Decode` if the answer is not such a resource.
    pub fn read<R: Resource<Version = V>>(&self, id: impl AsRef<str>) -> Fetch<R> {
        Fetch { request: get(self.core(), R::RESOURCE_TYPE, Some(id.as_ref()), None), decode: decode::<R> }
    }

    /// Reads one version of a resource.
    pub fn vread<R: Resource<Version = V>>(&self, id: impl AsRef<str>, version: impl AsRef<str>) -> Fetch<R> {
        let request = get(self.core(), R::RESOURCE_TYPE, Some(id.as_ref()), Some(version.as_ref()));
        Fetch { request, decode: decode::<R> }
    }

    /// Reads the CapabilityStatement, in which the server lists what it supports: `GET metadata`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
    /// # let client = sandbox.client();
    /// let statement = client.capabilities().await?;
    /// assert!(!statement.rest[0].resource.is_empty());
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the request does, or if the answer is not a CapabilityStatement.
    pub fn capabilities(&self) -> Fetch<V::CapabilityStatement> {
        Fetch { request: get(self.core(), "metadata", None, None), decode: decode::<V::CapabilityStatement> }
    }
}

fn get(core: &std::sync::Arc<ClientCore>, start: &str, id: Option<&str>, version: Option<&str>) -> Request {
    let path = id.map_or_else(|| Ok(start.to_owned()), |id| resource_path(start, id, version));
    Request::new(core, path.map(|path| Call::get(core.base.join(&path, ""))))
}

pub(super) type Decode<T> = fn(&ClientCore, &mut HttpResponse) -> Result<T>;

pub(super) fn decode<R: Resource>(core: &ClientCore, response: &mut HttpResponse) -> Result<R> {
    let document = core.resource(response, R::RESOURCE_TYPE)?;
    R::from_node(document.root(), R::RESOURCE_TYPE)
        .map_err(|error| response.add_context(error.within(R::RESOURCE_TYPE).into()))
}

fn decode_if_modified<R: Resource>(core: &ClientCore, response: &mut HttpResponse) -> Result<Option<R>> {
    (response.status != StatusCode::NOT_MODIFIED).then(|| decode(core, response)).transpose()
}

/// Sends `request` and decodes its body.
pub(super) async fn decoded<T: Send + 'static>(request: Request, decode: Decode<T>) -> Result<Response<T>> {
    let core = std::sync::Arc::clone(&request.core);
    let mut response = request.send().await?;
    offload(size_of(&response.body), move || decode(&core, &mut response).map(|body| response.head.replace_body(body)))
        .await
}

/// A read, which gives a `T`.
#[must_use = "a request does nothing until it is awaited"]
pub struct Fetch<T> {
    request: Request,
    decode: Decode<T>,
}

impl<R: Resource> Fetch<R> {
    /// Gives `None` if the stored version is still this one, given as `3` or `W/"3"`: `If-None-Match`.
    pub fn if_none_match(self, version: impl AsRef<str>) -> Fetch<Option<R>> {
        Fetch {
            request: only_if(self.request, IF_NONE_MATCH, entity_tag(version.as_ref())),
            decode: decode_if_modified,
        }
    }

    /// Gives `None` if the resource has not changed since `time`, to the second: `If-Modified-Since`.
    pub fn if_modified_since(self, time: impl Into<SystemTime>) -> Fetch<Option<R>> {
        Fetch { request: only_if(self.request, IF_MODIFIED_SINCE, http_date(time.into())), decode: decode_if_modified }
    }
}

fn only_if(request: Request, name: HeaderName, value: Result<String>) -> Request {
    request.edit(|call| {
        call.headers.insert(name, header_value(&value?)?);
        Ok(())
    })
}

fn http_date(time: SystemTime) -> Result<String> {
    const YEAR_10000: Duration = Duration::from_secs(253_402_300_800);
    match time.duration_since(SystemTime::UNIX_EPOCH) {
        Ok(age) if age < YEAR_10000 => Ok(httpdate::fmt_http_date(time)),
        _ => Err(refuse("`if_modified_since` takes a time from 1970 to 9999")),
    }
}

impl<T: Send + 'static> Fetch<T> {
    request_options!(request.options);

    /// Asks the server not to answer from its cache.
    pub fn no_cache(self) -> Self {
        Self { request: self.request.no_cache(), ..self }
    }

    /// Sends it, and gives the status and headers too.
    pub fn response(self) -> impl Future<Output = Result<Response<T>>> + Send + 'static {
        decoded(self.request, self.decode)
    }
}

impl<T: Send + 'static> IntoFuture for Fetch<T> {
    type Output = Result<T>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move { self.response().await.map(Response::into_body) })
    }
}

impl<T> fmt::Debug for Fetch<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.request.fmt(f)
    }
}
