//! Bulk Data Access 2.0: describing an export, and seeing it through to a folder.

mod fetch;
mod inspect;
mod job;
mod listing;
mod meaning;
mod scope;
mod server;
mod split;
mod staging;
mod type_filter;

use std::fmt;
use std::marker::PhantomData;
use std::path::Path;
use std::sync::Arc;
use std::time::Duration;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::files::ExportFiles;
use fhir_dsl_core::model::{Resource, Version};
use scope::Scope;
use server::Server;
use type_filter::Spelling;
use url::Url;

use crate::client::Client;
use crate::client::base::http_url;
use crate::search::{self, Search, SearchValue, kind};

/// A Bulk Data export: what to ask for, and how. Nothing is sent until [`download`](Self::download).
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
/// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// # let folder = tempfile::tempdir()?;
/// use fhir_dsl::{fhir_query, r4::Patient};
///
/// let women = fhir_query!(search Patient where gender eq "female");
/// let files = client.export().patients().type_filter(&women).download(&folder).await?;
/// assert_eq!(fhir_query!(search Patient select id).read_ndjson(files.of::<Patient>()).count(), 1);
/// # Ok(()) }
/// ```
#[must_use = "an export does nothing until it is downloaded"]
pub struct Export<V> {
    plan: Plan,
    version: PhantomData<fn() -> V>,
}

#[derive(Clone)]
struct Plan {
    server: Server,
    scope: Scope,
    /// How to send the type filters, if the caller has said.
    spelling: Option<Spelling>,
    checks_counts: bool,
    /// The first mistake made in describing the export.
    mistake: Option<Error>,
}

/// How far an export has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ExportProgress<'a> {
    /// The server is still at work.
    #[non_exhaustive]
    Waiting {
        /// Its `X-Progress` header, which is free text.
        message: Option<&'a str>,
    },
    /// The files are coming.
    #[non_exhaustive]
    Downloading {
        /// How many are whole, counting those of an earlier run.
        files_done: usize,
        /// How many there are.
        files: usize,
        /// How many bytes this run has received.
        bytes: u64,
    },
}

impl<V> Client<V> {
    /// Starts to describe an export. By default it is of everything that the server holds.
    pub fn export(&self) -> Export<V> {
        let plan = Plan {
            server: Server::new(self.core()),
            scope: Scope::default(),
            spelling: None,
            checks_counts: true,
            mistake: None,
        };
        Export { plan, version: PhantomData }
    }
}

impl<V: Version> Export<V> {
    /// Exports the records of every patient: `Patient/$export`.
    pub fn patients(self) -> Self {
        self.edit(|plan| plan.scope.patients())
    }

    /// Exports the records of one Group's members: `Group/<id>/$export`.
    pub fn group(self, id: impl AsRef<str>) -> Self {
        self.edit(|plan| plan.scope.group(id.as_ref()))
    }

    /// Adds a type to `_type`. With none, the server exports every type.
    pub fn resource_type<R: Resource<Version = V>>(self) -> Self {
        self.resource_types([R::RESOURCE_TYPE])
    }

    /// Adds types that are known only at run time.
    pub fn resource_types(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let names: Vec<String> = names.into_iter().map(|name| name.as_ref().to_owned()).collect();
        self.edit(|plan| plan.scope.add_types(V::schema(), &names))
    }

    /// Adds the search's type to `_type`, and asks for only its matches: `_typeFilter`. Several searches of one type
    /// are alternatives.
    ///
    /// The search may have no includes, sort, compartment, limit or offset. A server is free to ignore it.
    pub fn type_filter<R: Resource<Version = V>, Row, Inc>(self, search: &Search<R, Row, Inc>) -> Self {
        let parts = [
            ("includes", search.has_includes()),
            ("a sort", search.has_sort()),
            ("a compartment", search.has_compartment()),
            ("a limit", search.settings().limit.is_some()),
            ("an offset", search.settings().offset > 0),
        ];
        self.edit(|plan| plan.scope.add_filter(R::RESOURCE_TYPE, search.compile_condition(), &parts))
    }

    /// Whether each type filter goes in a `_typeFilter` of its own, as Bulk Data 3.0 has it. If not, they share one, and
    /// each item of a list makes a filter of its own, as Bulk Data 2.0 and Azure have it.
    ///
    /// By default they are repeated only for a server whose CapabilityStatement says that it is Helios. That is read
    /// before the kick-off, if there are several filters or a list.
    pub fn repeat_type_filters(mut self, repeat: bool) -> Self {
        self.plan.spelling = Some(if repeat { Spelling::Repeated } else { Spelling::Joined });
        self
    }

    /// Exports only what changed after this instant, such as the last export's
    /// [`transaction_time`](ExportFiles::transaction_time): `_since`.
    ///
    /// The older records of a Group's new members may then be missed.
    pub fn since(self, instant: impl SearchValue<kind::Date>) -> Self {
        self.edit(|plan| search::instant(&instant).map(|since| plan.scope.since = Some(since)))
    }

    /// Adds a parameter to the kick-off, such as `_until` or Azure's `_container`. Give the text as it is, not
    /// percent-encoded. Those that have a method of their own are refused.
    pub fn param(self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.edit(|plan| plan.scope.add_param(name.as_ref(), value.as_ref()))
    }

    /// Lets the client's credentials and headers go to this origin too, for a status URL or a file that needs them.
    pub fn trust_origin(self, origin: impl AsRef<str>) -> Self {
        self.edit(|plan| plan.trust(origin.as_ref()))
    }

    /// The longest wait between polls, whatever `Retry-After` asks for. The default is five minutes.
    pub fn max_poll_interval(mut self, interval: Duration) -> Self {
        self.plan.server.max_poll_interval = interval;
        self
    }

    /// Whether a file with fewer resources than the server's manifest counts is an error. By default it is.
    pub fn check_counts(mut self, check: bool) -> Self {
        self.plan.checks_counts = check;
        self
    }

    /// Calls `report` after each poll, and as files arrive.
    pub fn on_progress(mut self, report: impl Fn(ExportProgress<'_>) + Send + Sync + 'static) -> Self {
        self.plan.server.on_progress = Arc::new(report);
        self
    }

    /// Runs the export and downloads it into `folder`, which is new or empty. It waits for as long as the server works.
    ///
    /// A folder belongs to one export. After an error, a crash or a dropped future, the same export to the same folder
    /// goes on from where it was; once the folder is complete, this gives it again and sends nothing.
    ///
    /// On Unix, only their owner can read the files, and the folders that this makes.
    ///
    /// An export can succeed in part, so look at [`ExportFiles::issues`].
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(r#"{"resourceType": "Patient", "id": "ann"}"#).start().await?;
    /// # let client = sandbox.client();
    /// # let folder = tempfile::tempdir()?;
    /// use fhir_dsl::{fhir_query, r4::Patient};
    ///
    /// let files = client.export().resource_type::<Patient>().download(&folder).await?;
    /// assert_eq!(fhir_query!(search Patient select id).read_ndjson(&files).count(), 1);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// It fails if the server refuses or fails the job, if a file cannot be fetched or written, or if the folder
    /// belongs to another export.
    pub fn download<P: AsRef<Path>>(&self, folder: P) -> impl Future<Output = Result<ExportFiles>> + Send + use<V, P> {
        job::download(self.plan.clone(), folder.as_ref().into())
    }

    /// Tells the server to drop the unfinished export in `folder`, whatever it asked for, and removes its files.
    ///
    /// Drop the future of its `download` first. A folder with no unfinished export is left as it is.
    pub fn cancel<P: AsRef<Path>>(&self, folder: P) -> impl Future<Output = Result<()>> + Send + use<V, P> {
        job::cancel(self.plan.clone(), folder.as_ref().into())
    }

    fn edit(mut self, edit: impl FnOnce(&mut Plan) -> Result<()>) -> Self {
        if self.plan.mistake.is_none() {
            self.plan.mistake = edit(&mut self.plan).err();
        }
        self
    }
}

impl Plan {
    /// The kick-off URL, spelled as this server reads it.
    async fn url(&self) -> Result<Url> {
        let spelling = match self.spelling {
            Some(spelling) => spelling,
            None if self.scope.has_alternatives() && self.server.is_helios().await? => {
                if let Some(name) = self.scope.type_with_several_filters() {
                    let message = format!(
                        "Helios applies only one type filter of {name}, and would leave out the matches of the others; \
                         join them in one search with a list, or export each to a folder of its own"
                    );
                    return Err(Error::new(ErrorKind::InvalidQuery, message));
                }
                Spelling::Repeated
            }
            None => Spelling::Joined,
        };
        self.scope.url(&self.server.core.base, spelling)
    }

    fn trust(&mut self, origin: &str) -> Result<()> {
        let url =
            http_url(origin).map_err(|why| Error::new(ErrorKind::Config, format!("the origin to trust {why}")))?;
        self.server.trusted.push(url.origin());
        Ok(())
    }
}

impl<V> Clone for Export<V> {
    fn clone(&self) -> Self {
        Self { plan: self.plan.clone(), version: PhantomData }
    }
}

/// Shows the types, and never a filter's values.
impl<V> fmt::Debug for Export<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Export").field("types", &self.plan.scope.types).finish_non_exhaustive()
    }
}
