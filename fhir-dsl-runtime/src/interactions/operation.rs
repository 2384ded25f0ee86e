//! Operations such as `$everything`, at system, type and instance level.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Response, Result};
use fhir_dsl_core::json::{self, Document, Kind};
use fhir_dsl_core::model::{FromJson, Resource, Version};
use http::Method;

use super::read::{Decode, decode, decoded};
use super::write::change::{refuse, resource_json};
use crate::client::call::{Call, FHIR_JSON};
use crate::client::request::{Options, Request};
use crate::client::response::HttpResponse;
use crate::client::{BoxFuture, Client, ClientCore, content, request_options};
use crate::request::encode::{self, checked_id};

impl<V: Version> Client<V> {
    /// The operation `$name`, on the whole system until it is given a type or an instance. It goes by POST.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::{Bundle, Patient};
    ///
    /// let chart = client.operation("everything").on::<Patient>("ann").use_get().returning::<Bundle>().await?;
    /// assert_eq!(chart.entry.len(), 1);
    /// # Ok(()) }
    /// ```
    pub fn operation(&self, name: impl AsRef<str>) -> Operation<V, Option<V::AnyResource>> {
        Operation { parts: Parts::new(self.core(), name.as_ref()), decode: decode_any, version: PhantomData }
    }
}

/// An operation, which gives a `T`: by default, whatever resource the server answers with, if any.
#[must_use = "a request does nothing until it is awaited"]
pub struct Operation<V, T> {
    pub(super) parts: Parts,
    decode: Decode<T>,
    version: PhantomData<fn() -> V>,
}

pub(super) struct Parts {
    pub core: Arc<ClientCore>,
    pub name: String,
    /// The path before the name, with its last slash.
    target: Result<String>,
    pub query: Vec<(String, String)>,
    input: Option<String>,
    by_get: bool,
    options: Options,
}

impl<V: Version, T: Send + 'static> Operation<V, T> {
    /// Runs it on a type: `Patient/$name`.
    pub fn on_type<R: Resource<Version = V>>(mut self) -> Self {
        self.parts.target = Ok(format!("{}/", R::RESOURCE_TYPE));
        self
    }

    /// Runs it on one resource: `Patient/1/$name`.
    pub fn on<R: Resource<Version = V>>(mut self, id: impl AsRef<str>) -> Self {
        self.parts.target = checked_id(id.as_ref()).map(|id| format!("{}/{id}/", R::RESOURCE_TYPE));
        self
    }

    /// Gives it its input: a Parameters, or the one resource that the operation takes.
    pub fn parameters(mut self, input: &impl Resource<Version = V>) -> Self {
        self.parts.input = Some(resource_json(input));
        self
    }

    /// Adds a parameter to the URL's query.
    pub fn param(mut self, name: impl Into<String>, value: impl fmt::Display) -> Self {
        self.parts.query.push((name.into(), value.to_string()));
        self
    }

    /// Sends it by GET, with its parameters in the URL, and retries it like a read. FHIR allows that for an operation
    /// that changes nothing and takes only primitives.
    pub fn use_get(mut self) -> Self {
        self.parts.by_get = true;
        self
    }

    /// Gives a resource of this type, and fails on any other answer.
    pub fn returning<R: Resource<Version = V>>(self) -> Operation<V, R> {
        Operation { parts: self.parts, decode: decode::<R>, version: PhantomData }
    }

    /// Gives the body as bytes, for an operation whose answer is no resource.
    pub fn returning_bytes(self) -> Operation<V, Vec<u8>> {
        Operation {
            parts: self.parts,
            decode: |_, response| Ok(std::mem::take(&mut response.body)),
            version: PhantomData,
        }
    }

    request_options!(parts.options);

    /// Sends it, and gives the status and headers too.
    pub fn response(self) -> impl Future<Output = Result<Response<T>>> + Send + 'static {
        decoded(self.parts.request(), self.decode)
    }
}

impl Parts {
    fn new(core: &Arc<ClientCore>, name: &str) -> Self {
        Self {
            core: Arc::clone(core),
            name: name.trim_start_matches('$').to_owned(),
            target: Ok(String::new()),
            query: Vec::new(),
            input: None,
            by_get: false,
            options: Options::default(),
        }
    }

    fn request(self) -> Request {
        Request::new(&Arc::clone(&self.core), self.call())
    }

    pub fn call(mut self) -> Result<Call> {
        if self.name.is_empty() || !self.name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
        {
            return Err(refuse(
                "an operation's name is a word like `everything`; give its target to `on` or `on_type`",
            ));
        }
        let input = self.input;
        if self.by_get {
            self.query.extend(input.as_deref().map_or(Ok(Vec::new()), as_query)?);
        }
        if let Some((name, _)) = self.query.iter().find(|(_, value)| value.trim().is_empty()) {
            return Err(refuse(format!("the value of `{name}` is blank, and a server would ignore it")));
        }
        let url = self.core.base.join(&format!("{}${}", self.target?, self.name), &encode::query(&self.query));
        let mut call = Call::new(if self.by_get { Method::GET } else { Method::POST }, url);
        if let Some(input) = input.filter(|_| !self.by_get) {
            call.set_body(FHIR_JSON, input);
        }
        self.options.applied_to(call)
    }
}

/// A Parameters resource as a URL's names and values.
fn as_query(parameters: &str) -> Result<Vec<(String, String)>> {
    let document = Document::parse(parameters, json::MAX_DEPTH)?;
    if content::resource_type(document.root()).is_none_or(|name| name != "Parameters") {
        return Err(refuse("a GET cannot carry a resource; leave out `use_get`"));
    }
    let Some(parameters) = document.root().get("parameter")? else { return Ok(Vec::new()) };
    let pair = |parameter: json::Node<'_>| {
        let name = parameter.get_str("name")?.ok_or_else(|| refuse("a parameter has no name"))?.into_owned();
        let members = parameter.members()?.collect::<Result<Vec<_>, _>>()?;
        match members.into_iter().find(|(key, _)| key.starts_with("value")).map(|(_, value)| (value.kind(), value)) {
            Some((Kind::String, value)) => Ok((name, value.str()?.into_owned())),
            Some((Kind::Number | Kind::Bool, value)) => Ok((name, value.raw().to_owned())),
            _ => Err(refuse(format!("`{name}` is not a primitive, so a GET cannot carry it; leave out `use_get`"))),
        }
    };
    parameters.items()?.map(|parameter| pair(parameter?)).collect()
}

/// An OperationOutcome is a result like any other here: it is what `$validate` is asked for.
fn decode_any<T: FromJson>(core: &ClientCore, response: &mut HttpResponse) -> Result<Option<T>> {
    if response.body.trim_ascii().is_empty() {
        return Ok(None);
    }
    let document = core.document(response)?;
    if content::resource_type(document.root()).is_none() {
        let message = "the server answered with JSON that is no resource; `returning_bytes` would give it";
        return Err(response
            .add_context(Error::new(ErrorKind::UnexpectedResponse, message).with_body(document.text().as_bytes())));
    }
    T::from_node(document.root(), "Resource").map(Some).map_err(|error| response.add_context(error.into()))
}

impl<V: Version, T: Send + 'static> IntoFuture for Operation<V, T> {
    type Output = Result<T>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        let sent = decoded(self.parts.request(), self.decode);
        Box::pin(async move { sent.await.map(Response::into_body) })
    }
}

impl<V, T> fmt::Debug for Operation<V, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Operation").field("name", &self.parts.name).finish_non_exhaustive()
    }
}
