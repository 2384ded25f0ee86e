//! `Search`: an immutable value, and the methods that make a new one from it.

use std::fmt;
use std::marker::PhantomData;
use std::time::Duration;

use fhir_dsl_core::model::{AnyIncluded, Resource};
use fhir_dsl_core::rows::Shape;
use fhir_dsl_core::seal::Seal;
use fhir_dsl_schema::rules::ValueRule;

use super::clause::{Clause, Clauses};
use super::filter::{Built, Filter};
use super::kind;
use super::options::{ContainedMode, ContainedType, Sort, Summary, Total, WholeNumber};
use super::searchable::InCompartment;
use super::value::{SearchTerm, SearchValue, encode_all, terms};
use crate::client::JoinBy;
use crate::request::Settings;

/// A search for resources of the type `R`. It holds no client, and never changes: each method gives a new one.
///
/// `Row` is what each match becomes. `Inc` lists the types that may be included; its structure is not API, so write
/// `impl Includes<T>` or [`AnyIncluded`] in a signature.
///
/// A bad value is reported when the search is compiled or run, so a chain of calls needs no `?`.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
/// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::r4::Patient;
///
/// let everyone = Patient::search();
/// let women = everyone.filter(Patient::GENDER.eq("female"));
/// assert_eq!(women.all(&client).await?.data.len(), 1);
/// assert_eq!(everyone.all(&client).await?.data.len(), 2);
/// # Ok(()) }
/// ```
#[must_use = "a search never changes, and does nothing until it is run"]
pub struct Search<R, Row = R, Inc = ()> {
    pub(super) clauses: Clauses,
    settings: Settings,
    shape: Shape<Row>,
    types: PhantomData<fn() -> (R, Inc)>,
}

impl<R: Resource> Search<R> {
    /// A search for every resource of the type, for generic code. Elsewhere, write `Patient::search()`.
    pub fn new() -> Self {
        Search::shaped(Shape::whole())
    }
}

impl<R: Resource> Default for Search<R> {
    fn default() -> Self {
        Self::new()
    }
}

impl<R: Resource> Search<R, ()> {
    /// A search that is about to get its shape, and so must not pull in the decoder of the whole resource.
    #[doc(hidden)]
    pub fn unshaped() -> Self {
        Search::shaped(Shape::none::<R>())
    }
}

/// The search after `from`, which may be behind a reference or a `LazyLock`.
pub fn base_search<R, Row, Inc>(base: &Search<R, Row, Inc>) -> &Search<R, Row, Inc> {
    base
}

impl<R, Row, Inc> Search<R, Row, Inc> {
    /// Keeps the resources that meet the condition, as well as every earlier one.
    ///
    /// ```
    /// use fhir_dsl::r4::Patient;
    ///
    /// let search = Patient::search().filter(Patient::FAMILY.exact("Ng"));
    /// assert_eq!(search.compile()?.relative_url(), "Patient?family:exact=Ng");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn filter(&self, condition: Filter<R>) -> Self {
        self.with_condition(condition.built)
    }

    /// Like [`filter`](Self::filter), but `None` changes nothing.
    pub fn filter_opt(&self, condition: Option<Filter<R>>) -> Self {
        self.with_condition(condition.map_or(Ok(None), |condition| condition.built))
    }

    /// Adds a parameter whose name is not checked. The value is escaped unless it is a
    /// [`Verbatim`](super::Verbatim). Since it could be an include, any type may then be included.
    pub fn raw(&self, name: impl AsRef<str>, value: impl SearchValue<kind::Raw>) -> Search<R, Row, AnyIncluded> {
        raw_clause(name.as_ref(), terms(&value)).map_or_else(|| self.retyped(), |clause| self.with(clause))
    }

    /// Searches only the resources that belong to one `Owner`, such as one patient's record. FHIR calls that a
    /// compartment.
    ///
    /// ```
    /// use fhir_dsl::r4::{Condition, Patient};
    ///
    /// let anns = Condition::search().in_compartment::<Patient>("ann");
    /// assert_eq!(anns.compile()?.path(), "Patient/ann/Condition");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn in_compartment<Owner: Resource>(&self, id: impl AsRef<str>) -> Self
    where
        R: InCompartment<Owner>,
    {
        self.with(Clause::Compartment { owner: Owner::RESOURCE_TYPE, id: id.as_ref().into() })
    }

    /// Sorts by a parameter, lowest first, or by its `desc()`, highest first. A further call adds a key that breaks
    /// ties.
    ///
    /// ```
    /// use fhir_dsl::r4::Patient;
    ///
    /// let youngest_first = Patient::search().sort(Patient::BIRTHDATE.desc());
    /// assert_eq!(youngest_first.compile()?.relative_url(), "Patient?_sort=-birthdate");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn sort(&self, key: impl Into<Sort<R>>) -> Self {
        let Sort { name, descending, .. } = key.into();
        self.with(Clause::Sort { name, descending })
    }

    /// Sorts by these keys in place of any earlier ones. With none, the search has no sort.
    pub fn replace_sort(&self, keys: impl IntoIterator<Item = impl Into<Sort<R>>>) -> Self {
        keys.into_iter().fold(self.with(Clause::Unsorted), |search, key| search.sort(key))
    }

    /// Asks for pages of this size: `_count`. To cap the number of rows, use [`limit`](Self::limit).
    pub fn count(&self, page_size: impl WholeNumber) -> Self {
        self.with_number("count", page_size.to_u64(Seal), |search, size| {
            search.with_setting("_count", &size.to_string())
        })
    }

    /// Stops after this many rows, however many pages that takes. The client applies the limit; the server is not told.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
    /// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::r4::Patient;
    ///
    /// let found = Patient::search().limit(1).all(&client).await?;
    /// assert_eq!(found.data.len(), 1);
    /// # Ok(()) }
    /// ```
    pub fn limit(&self, rows: impl WholeNumber) -> Self {
        self.with_number("limit", rows.to_u64(Seal), |search, rows| {
            search.changed(|settings| settings.limit = Some(rows))
        })
    }

    /// Fetches and drops this many rows first. Nothing is sent for it, since FHIR has no standard offset.
    pub fn offset(&self, rows: impl WholeNumber) -> Self {
        self.with_number("offset", rows.to_u64(Seal), |search, rows| search.changed(|settings| settings.offset = rows))
    }

    /// Says how exact the total should be: `_total`.
    pub fn total(&self, mode: Total) -> Self {
        self.with_setting("_total", mode.code())
    }

    /// Asks for part of each resource, or only for the total: `_summary`.
    pub fn summary(&self, mode: Summary) -> Self {
        self.with_setting("_summary", mode.code())
    }

    /// Says whether to search contained resources: `_contained`.
    pub fn contained(&self, mode: ContainedMode) -> Self {
        self.with_setting("_contained", mode.code())
    }

    /// Says what to return for a contained match: `_containedType`.
    pub fn contained_type(&self, mode: ContainedType) -> Self {
        self.with_setting("_containedType", mode.code())
    }

    /// Asks for these top-level elements only (`"status"`, or `"Patient.name"` for an included type): `_elements`.
    ///
    /// It replaces an earlier list, and must cover what the row reads.
    pub fn elements(&self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        self.with(Clause::Elements(names.into_iter().map(|name| name.as_ref().into()).collect()))
    }

    /// Sends the search as `POST Type/_search`, which keeps its values out of URLs and access logs.
    pub fn use_post(&self) -> Self {
        self.changed(|settings| settings.use_post = true)
    }

    /// Sends the search by POST if its URL would be longer than this, whatever the client's own limit.
    pub fn url_limit(&self, bytes: usize) -> Self {
        self.changed(|settings| settings.url_limit = Some(bytes))
    }

    /// Asks the server not to answer from its cache, as some do for a search just after a write.
    pub fn no_cache(&self) -> Self {
        self.changed(|settings| settings.no_cache = true)
    }

    /// Adds a header to each request of this search, those of later pages and subqueries too. It replaces an earlier
    /// one of that name, and goes only to the base URL's origin.
    pub fn header(&self, name: impl AsRef<str>, value: impl AsRef<str>) -> Self {
        self.with(Clause::Header { name: name.as_ref().into(), value: value.as_ref().into() })
    }

    /// Replaces the client's time-out for each attempt of each request of this search.
    pub fn timeout(&self, timeout: Duration) -> Self {
        self.changed(|settings| settings.timeout = Some(timeout))
    }

    /// Whether a `select` may ask for only the elements that it reads, by `_elements`. By default it does. Turn it off
    /// for a server that refuses that parameter; a list given to [`elements`](Self::elements) is sent all the same.
    pub fn auto_elements(&self, send: bool) -> Self {
        self.changed(|settings| settings.no_auto_elements = !send)
    }

    /// Chooses whether the server or the client finds the included resources, in place of the client's own setting. It
    /// applies to subqueries too. Use `JoinBy::Client` with a server that does not support includes.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Organization", "id": "north", "name": "North Clinic"}
    /// # {"resourceType": "Patient", "id": "ann", "managingOrganization": {"reference": "Organization/north"}}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{JoinBy, fhir_query};
    ///
    /// let search = fhir_query!(search Patient include organization select clinic: managingOrganization.name);
    /// let found = search.join_by(JoinBy::Client).all(&client).await?;
    /// assert_eq!(found.data[0].clinic.as_deref(), Some("North Clinic"));
    /// # Ok(()) }
    /// ```
    pub fn join_by(&self, joiner: JoinBy) -> Self {
        self.changed(|settings| settings.join_by = Some(joiner))
    }

    /// The most ids in one request of a subquery or of [`JoinBy::Client`], in place of the client's own setting.
    pub fn ids_per_request(&self, ids: usize) -> Self {
        match ids {
            0 => self.with(Clause::Mistake("`ids_per_request` must be at least 1".into())),
            _ => self.changed(|settings| settings.ids_per_request = Some(ids)),
        }
    }

    /// Tests each match, those of subqueries too, against the conditions that need only that resource, and each page
    /// against the first key of the sort. This catches a server that echoes a filter and ignores it.
    ///
    /// A miss is an error of the kind [`IgnoredFilter`](fhir_dsl_core::error::ErrorKind::IgnoredFilter). The search
    /// then asks for whole resources, and cannot have `summary` or `elements`.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}
    /// # {"resourceType": "Patient", "id": "bob", "gender": "male"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::fhir_query;
    ///
    /// let women = fhir_query!(search Patient where gender eq "female" select id).recheck();
    /// assert_eq!(women.all(&client).await?.data.len(), 1);
    /// # Ok(()) }
    /// ```
    #[cfg(feature = "files")]
    pub fn recheck(&self) -> Self {
        self.changed(|settings| settings.rechecks = true)
    }

    #[cfg(not(feature = "files"))]
    #[doc(hidden)]
    pub fn recheck(&self) -> Self
    where
        for<'a> &'a Self: fhir_dsl_core::files::FilesFeature,
    {
        fhir_dsl_core::files::FilesFeature::anything(self)
    }

    /// Applies `change` only if `condition` holds. Either way, what `change` includes *may* be included.
    pub fn when<Wider>(
        &self,
        condition: bool,
        change: impl FnOnce(&Self) -> Search<R, Row, Wider>,
    ) -> Search<R, Row, Wider> {
        if condition { change(self) } else { self.retyped() }
    }

    /// Gives what `fragment` makes of this search, so that a function can take its place in a chain of calls.
    #[must_use]
    pub fn apply<T>(&self, fragment: impl FnOnce(&Self) -> T) -> T {
        fragment(self)
    }

    /// The same search, typed so that any resource may be included. Searches with different includes then have one type.
    pub fn any_included(&self) -> Search<R, Row, AnyIncluded> {
        self.retyped()
    }

    #[doc(hidden)]
    pub fn with_shape<New>(&self, shape: Shape<New>) -> Search<R, New, Inc> {
        Search {
            clauses: self.clauses.clone(),
            settings: self.settings,
            shape: shape.after(&self.shape),
            types: PhantomData,
        }
    }

    /// Sets the `_profile` that goes with the row's type, or takes it back.
    pub(crate) fn with_profile_url(&self, url: Option<&str>) -> Self {
        self.with(Clause::Profile(url.map(String::from)))
    }

    pub(crate) fn shape(&self) -> &Shape<Row> {
        &self.shape
    }

    pub(crate) fn settings(&self) -> &Settings {
        &self.settings
    }

    fn shaped(shape: Shape<Row>) -> Self {
        Self { clauses: Clauses::default(), settings: Settings::default(), shape, types: PhantomData }
    }

    pub(crate) fn retyped<New>(&self) -> Search<R, Row, New> {
        Search { clauses: self.clauses.clone(), settings: self.settings, shape: self.shape.clone(), types: PhantomData }
    }

    pub(super) fn with<New>(&self, clause: Clause) -> Search<R, Row, New> {
        Search { clauses: self.clauses.with(clause), ..self.retyped() }
    }

    fn with_condition(&self, built: Built) -> Self {
        match built {
            Ok(Some(condition)) => self.with(Clause::Filter(condition)),
            Ok(None) => self.with(Clause::LeftOut),
            Err(problem) => self.with(Clause::Mistake(problem)),
        }
    }

    fn with_setting(&self, name: &'static str, value: &str) -> Self {
        self.with(Clause::Setting { name, value: value.into() })
    }

    fn with_number(&self, name: &str, number: Option<u64>, set: fn(&Self, u64) -> Self) -> Self {
        match number {
            Some(number) => set(self, number),
            None => self.with(Clause::Mistake(format!("`{name}` cannot be negative"))),
        }
    }

    fn changed(&self, change: impl FnOnce(&mut Settings)) -> Self {
        let mut search = self.clone();
        change(&mut search.settings);
        search
    }
}

fn raw_clause(name: &str, terms: Vec<SearchTerm>) -> Option<Clause> {
    if name.trim().is_empty() {
        return Some(Clause::Mistake("the name given to `raw` is blank".into()));
    }
    match encode_all(terms, ValueRule::Text) {
        Ok(values) => Some(Clause::Raw { name: name.into(), value: values?.join(",") }),
        Err(problem) => Some(Clause::Mistake(format!("bad value for `{name}`: {problem}"))),
    }
}

impl<R, Row, Inc> Clone for Search<R, Row, Inc> {
    fn clone(&self) -> Self {
        self.retyped()
    }
}

/// Shows the names of the parameters, and never their values.
impl<R: Resource, Row, Inc> fmt::Debug for Search<R, Row, Inc> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let compiled = self.compile();
        let names = compiled.as_ref().map(|request| request.params().iter().map(|(name, _)| name).collect::<Vec<_>>());
        f.debug_struct("Search").field("resource", &R::RESOURCE_TYPE).field("params", &names).finish_non_exhaustive()
    }
}
