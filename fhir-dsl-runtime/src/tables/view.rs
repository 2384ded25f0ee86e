//! A SQL on FHIR view, from its JSON or from a `select`.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::rows::{Layout, Shape};
use fhir_dsl_core::views::ViewPlan;

use super::Table;
use crate::request::Role;
use crate::search::Search;

/// A SQL on FHIR v2 ViewDefinition: a JSON document that turns resources of one type into a table, with a FHIRPath
/// expression for each column. It has been checked against the FHIR version `V`, whose module names it `View`.
///
/// ```
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
/// # let file = tempfile::NamedTempFile::new()?;
/// # std::fs::write(&file, records)?;
/// # let path = file.path();
/// use fhir_dsl::{View, table::TableFormat};
///
/// let view = View::from_json(r#"{"resource": "Patient", "select": [{"column": [
///     {"name": "id", "path": "getResourceKey()"}, {"name": "sex", "path": "gender"}]}]}"#)?;
/// let mut csv = Vec::new();
/// view.table().read_ndjson(path).write(TableFormat::Csv, &mut csv)?;
/// assert_eq!(csv, b"id,sex\nann,female\n");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct View<V> {
    plan: Arc<ViewPlan>,
    version: PhantomData<fn() -> V>,
}

impl<V: Version> View<V> {
    /// Reads a ViewDefinition, and checks each of its paths against the version's tables.
    ///
    /// # Errors
    ///
    /// Any mistake in it. The message names the column and points into its path.
    pub fn from_json(json: impl AsRef<[u8]>) -> Result<Self> {
        ViewPlan::from_json(V::schema(), json.as_ref()).map(Self::new)
    }

    fn new(plan: ViewPlan) -> Self {
        Self { plan: Arc::new(plan), version: PhantomData }
    }

    /// The ViewDefinition, for another engine to run.
    pub fn to_json(&self) -> String {
        self.plan.json.clone()
    }

    /// The type of the resources that it reads.
    pub fn resource_type(&self) -> &str {
        self.plan.resource_type
    }

    /// Its table of all the resources of its type.
    pub fn table(&self) -> Table<V> {
        Table::of_type(Layout::of_view(&self.plan), self.plan.resource_type)
    }

    /// Its table of the matches of a search, which must be for the same type of resource.
    pub fn table_of<R: Resource<Version = V>, Row, Inc>(&self, search: &Search<R, Row, Inc>) -> Table<V> {
        let search = search.with_shape(Shape::none::<R>());
        let layout = search.compile().and_then(|request| {
            let is_trimming =
                |(name, value): &(String, String)| name == "_elements" || (name == "_summary" && value != "false");
            if R::RESOURCE_TYPE != self.resource_type() {
                Err(invalid(format!("the view is of {}, and the search of {}", self.resource_type(), R::RESOURCE_TYPE)))
            } else if request.params().iter().any(is_trimming) {
                Err(invalid("a view may read any element, so its search can have no `elements` or `summary`".into()))
            } else {
                Ok(Layout::of_view(&self.plan))
            }
        });
        Table::of_search(layout, &search)
    }
}

impl<R: Resource, Row: 'static, Inc> Search<R, Row, Inc> {
    /// The view that gives the rows of this search's `select`, for any engine of SQL on FHIR to run.
    ///
    /// ```
    /// use fhir_dsl::fhir_query;
    ///
    /// let view = fhir_query!(search Observation where status eq "final" select id).to_view()?;
    /// assert!(view.to_json().contains("status = 'final'"));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `InvalidQuery` if the search has something that a view cannot express, such as a closure, a join, a sort or most
    /// filters. The message names it.
    pub fn to_view(&self) -> Result<View<R::Version>> {
        let (request, settings) = (self.compile()?, self.settings());
        let parts = [
            ("a compartment", self.has_compartment()),
            ("a sort", self.has_sort()),
            ("`limit` or `offset`", settings.limit.is_some() || settings.offset > 0),
            ("`contained`", request.matches_contained()),
        ];
        if let Some((part, _)) = parts.into_iter().find(|(_, has)| *has) {
            return Err(invalid(format!("the search has {part}, and a view cannot; leave that to the table's SQL")));
        }
        let filters: Vec<_> = request.params().iter().filter(|(name, _)| Role::of(name) == Role::Filter).collect();
        self.shape().to_view(&filters).map(View::new)
    }
}

fn invalid(problem: String) -> Error {
    Error::new(ErrorKind::InvalidQuery, problem)
}

impl<V> Clone for View<V> {
    fn clone(&self) -> Self {
        Self { plan: Arc::clone(&self.plan), version: PhantomData }
    }
}

/// Shows the names of the columns, and no path or constant.
impl<V> fmt::Debug for View<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let columns: Vec<&str> = self.plan.columns.iter().map(|column| &*column.name).collect();
        f.debug_struct("View").field("resource", &self.plan.resource_type).field("columns", &columns).finish()
    }
}
