//! The sandbox as its users hold it, and its builder.

use std::fmt;
use std::marker::PhantomData;
use std::path::{Path, PathBuf};

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::{Stored, ToJson, Version};
use fhir_dsl_runtime::client::Client;
use fhir_dsl_runtime::interactions::write::Creatable;
use fhir_dsl_sandbox::{Limitation, Listener, OWN_TOKEN, ReceivedRequest, SeedSource, Setup};

use super::Failure;

const DEFAULT_PAGE_SIZE: usize = 20;

/// A FHIR server of version `V` on a loopback port. It stops when dropped.
///
/// It runs on a thread of its own, so one sandbox can serve tests on several runtimes.
pub struct SandboxFor<V> {
    listener: Listener,
    client: Client<V>,
}

impl<V: Version> SandboxFor<V> {
    /// Begins to describe a sandbox, which is empty so far.
    pub fn builder() -> SandboxBuilder<V> {
        let setup =
            Setup { schema: V::schema(), sources: Vec::new(), page_size: DEFAULT_PAGE_SIZE, limitations: Vec::new() };
        SandboxBuilder { setup, user: None, version: PhantomData }
    }

    /// The base URL: `http://127.0.0.1:<port>/fhir`.
    pub fn url(&self) -> &str {
        self.listener.url()
    }

    /// A client with the default settings. For others, pass [`url`](Self::url) to `Client::builder`.
    pub fn client(&self) -> Client<V> {
        self.client.clone()
    }

    /// The files in the seeded folders that were passed over, since they hold no resources.
    pub fn skipped_files(&self) -> &[PathBuf] {
        &self.listener.skipped_files
    }

    /// The requests that have arrived, oldest first. Seeding makes none.
    pub fn requests(&self) -> Vec<ReceivedRequest> {
        self.listener.traffic().received.clone()
    }

    /// Forgets the requests that have arrived.
    pub fn clear_requests(&self) {
        self.listener.traffic().received.clear();
    }

    /// Makes the next `count` requests fail, after those that earlier calls made fail.
    ///
    /// The client tries again where that is safe, and each attempt is a request.
    pub fn fail_next(&self, count: usize, failure: Failure) {
        self.listener.traffic().failures.extend((count > 0).then_some((count, failure.inner)));
    }
}

impl<V> fmt::Debug for SandboxFor<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sandbox").field("url", &self.listener.url()).finish_non_exhaustive()
    }
}

/// What a sandbox starts with. Sources load in the order given, when it starts.
///
/// A seeded resource keeps its id, `meta.versionId` and `meta.lastUpdated`, and is given any that it lacks. One that
/// comes twice has two versions. A `collection`, `searchset`, `transaction` or `batch` Bundle seeds its entries, and
/// references to their `fullUrl`s become `Type/id`.
#[derive(Clone)]
#[must_use]
pub struct SandboxBuilder<V> {
    setup: Setup,
    user: Option<String>,
    version: PhantomData<V>,
}

impl<V: Version> SandboxBuilder<V> {
    /// Seeds a resource, a profile's value or a Bundle.
    pub fn resource(self, resource: impl Creatable<Resource: Stored<Version = V>>) -> Self {
        let mut text = String::new();
        resource.to_resource().write_json(&mut text);
        self.json(text)
    }

    /// Seeds from text: one resource or Bundle, an array of them, or one on each line.
    pub fn json(self, text: impl Into<String>) -> Self {
        self.with(SeedSource::Text(text.into()))
    }

    /// Seeds from a file that holds what [`json`](Self::json) takes.
    pub fn json_file(self, path: impl AsRef<Path>) -> Self {
        self.with(SeedSource::JsonFile(path.as_ref().to_owned()))
    }

    /// Seeds from a file with one resource on each line, or from every file in and below a folder that holds
    /// resources: NDJSON or JSON, plain or gzip. A conditional reference by identifier to a resource in any of the
    /// seeded files becomes `Type/id`.
    pub fn ndjson(self, path: impl AsRef<Path>) -> Self {
        self.with(SeedSource::Ndjson(path.as_ref().to_owned()))
    }

    /// Adds a search parameter to a resource type, as in
    /// `search_parameter("Patient", "home-clinic", "token", "Patient.extension('https://example.org/clinic').value")`.
    ///
    /// `kind` is FHIR's name for its type. `expression` is FHIRPath: elements, `[n]`, `extension(url)`,
    /// `where(element = 'text')`, `where(resolve() is Type)`, `ofType(Type)`, `as` and `|`.
    /// A SearchParameter resource that is seeded or written has the same effect, and can be a composite too.
    pub fn search_parameter(self, resource_type: &str, name: &str, kind: &str, expression: &str) -> Self {
        self.with(SeedSource::Parameter([resource_type, name, kind, expression].map(str::to_owned)))
    }

    /// How many matches a page holds when a search has no `_count`; 20 by default. With 0, `start` fails.
    pub fn page_size(mut self, matches: usize) -> Self {
        self.setup.page_size = matches;
        self
    }

    /// Turns on a SMART login, which approves every app at once as the Patient with this id. Every FHIR request then needs
    /// a token, and the sandbox's own [`client`](SandboxFor::client) has one.
    ///
    /// In an EHR launch, `launch` is the id of the Patient to put in context. Scopes and client secrets are not checked.
    pub fn smart_login(mut self, patient_id: impl Into<String>) -> Self {
        self.user = Some(patient_id.into());
        self
    }

    /// Makes the sandbox lack something, as many real servers do. Call it once for each.
    pub fn limitation(mut self, limitation: Limitation) -> Self {
        self.setup.limitations.push(limitation);
        self
    }

    /// Loads the sources and starts to listen.
    ///
    /// # Errors
    ///
    /// If a source cannot be read or holds a fault, which the error places by file and line; if a search parameter or
    /// the page size is not valid; or if no port can be opened.
    pub async fn start(self) -> Result<SandboxFor<V>> {
        let needs_token = self.user.is_some();
        let listener = Listener::start(self.setup, self.user).await?;
        let client = Client::builder(listener.url());
        Ok(SandboxFor { client: if needs_token { client.bearer(OWN_TOKEN) } else { client }.build()?, listener })
    }

    fn with(mut self, source: SeedSource) -> Self {
        self.setup.sources.push(source);
        self
    }
}

impl<V> fmt::Debug for SandboxBuilder<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SandboxBuilder").field("sources", &self.setup.sources.len()).finish_non_exhaustive()
    }
}
