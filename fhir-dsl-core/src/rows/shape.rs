//! How a resource becomes a row.

use std::fmt;
use std::sync::Arc;

use fhir_dsl_schema::fhirpath::Type;
use fhir_dsl_schema::path::Read;
use fhir_dsl_schema::{Element, NameFilter, Schema};

use super::Needs;
use super::reader::Reader;
use crate::error::{Amend, Error, Result};
use crate::json::Node;
use crate::model::{Resource, Version};

/// A test that a resource must pass before its row is made.
pub type Check = Arc<dyn Fn(Node<'_>) -> Result<()> + Send + Sync>;

type Decoder<Row> = Arc<dyn Fn(&mut Reader<'_>) -> Result<Row> + Send + Sync>;

/// How the resources of one type become rows of the type `Row`.
pub struct Shape<Row> {
    pub(crate) source: RowSpec,
    pub(super) decoder: Decoder<Row>,
}

/// The part of a shape that does not depend on the row's type.
#[derive(Clone)]
pub(crate) struct RowSpec {
    pub schema: &'static Schema,
    pub resource_type: &'static str,
    pub ty: Type,
    pub reads: Reads,
    pub skips_bad_rows: bool,
    /// The other base URLs of the server that the resources come from.
    pub base_aliases: Vec<String>,
    checks: Vec<Check>,
    /// The view that the rows are of. It lies here so that it outlives the values that point into it.
    #[cfg(feature = "views")]
    pub view: Option<Arc<crate::views::ViewPlan>>,
}

/// What a row takes from its resource.
#[derive(Clone)]
pub(crate) enum Reads {
    /// Whatever the server sends.
    Whole,
    /// Whatever a function decides at run time.
    Unknown,
    /// A variable of the `select` does not fit its path.
    Broken(Error),
    Selected(Arc<Needs>),
}

impl RowSpec {
    pub fn new(schema: &'static Schema, resource_type: &'static str) -> Self {
        Self {
            schema,
            resource_type,
            ty: schema.resource_type(resource_type).unwrap_or(Type::Resource),
            reads: Reads::Unknown,
            skips_bad_rows: false,
            base_aliases: Vec::new(),
            checks: Vec::new(),
            #[cfg(feature = "views")]
            view: None,
        }
    }

    /// Runs the checks on the reader's row.
    #[inline]
    pub(super) fn check(&self, reader: &Reader<'_>) -> Result<()> {
        self.checks.iter().try_for_each(|check| check(reader.row().resource))
    }

    /// What a `select` reads, if nothing else looks at its resources.
    #[cfg(feature = "files")]
    pub fn only_needs(&self) -> Option<&Needs> {
        self.needs().filter(|needs| self.checks.is_empty() && !needs.has_expression())
    }

    #[cfg(feature = "views")]
    pub fn has_checks(&self) -> bool {
        !self.checks.is_empty()
    }

    pub fn needs(&self) -> Option<&Needs> {
        if let Reads::Selected(needs) = &self.reads { Some(needs) } else { None }
    }
}

impl<R: Resource> Shape<R> {
    /// The row is the resource.
    pub fn whole() -> Self {
        let mut shape = Self::from_fn::<R>(|resource| Ok(R::from_node(resource, R::RESOURCE_TYPE)?));
        shape.source.reads = Reads::Whole;
        shape
    }
}

impl Shape<()> {
    /// A row that says only that there was a match.
    pub fn presence(schema: &'static Schema, resource_type: &'static str) -> Self {
        Self::new(RowSpec { reads: Reads::Whole, ..RowSpec::new(schema, resource_type) }, |_| Ok(()))
    }

    /// No row yet. It names no decoder, so none is compiled or linked.
    pub fn none<R: Resource>() -> Self {
        Self::presence(R::Version::schema(), R::RESOURCE_TYPE)
    }
}

impl<Row: 'static> Shape<Row> {
    /// The row is what `decode` makes of the resource. Its errors get the resource's type and id.
    pub fn from_fn<R: Resource>(decode: impl Fn(Node<'_>) -> Result<Row> + Send + Sync + 'static) -> Self {
        Self::new(RowSpec::new(R::Version::schema(), R::RESOURCE_TYPE), move |reader| {
            decode(reader.row().resource).map_err(|error| error.context(reader.row()))
        })
    }

    /// Like [`from_fn`](Self::from_fn), for a row that has only the modifier extensions that it `keeps`, and warns of others.
    /// It also warns of `doNotPerform`, unless it `has_negation`.
    pub fn partial<R: Resource>(
        decode: fn(Node<'_>) -> Result<Row>,
        keeps: fn(Node<'_>) -> bool,
        has_negation: bool,
    ) -> Self {
        Self::new(RowSpec::new(R::Version::schema(), R::RESOURCE_TYPE), move |reader| {
            reader.start(NameFilter::NONE)?;
            reader.findings().warn_of_modifiers(keeps);
            if !has_negation {
                reader.findings().warn_of_qualifiers();
            }
            decode(reader.row().resource).map_err(|error| error.context(reader.row()))
        })
    }

    pub(super) fn new(
        source: RowSpec,
        decoder: impl Fn(&mut Reader<'_>) -> Result<Row> + Send + Sync + 'static,
    ) -> Self {
        Self { source, decoder: Arc::new(decoder) }
    }
}

impl<Row> Shape<Row> {
    /// A row that fails becomes a warning.
    #[must_use]
    pub fn skipping_bad_rows(&self) -> Self {
        let mut shape = self.clone();
        shape.source.skips_bad_rows = true;
        shape
    }

    /// The tables, and the type of the resources that it reads.
    pub fn resource_type(&self) -> (&'static Schema, &'static str) {
        (self.source.schema, self.source.resource_type)
    }

    /// Whether a row that fails becomes a warning.
    pub fn skips_bad_rows(&self) -> bool {
        self.source.skips_bad_rows
    }

    /// Takes references that start with `url` to be to the same server.
    pub fn with_base_alias(&self, url: &str) -> Self {
        let mut shape = self.clone();
        shape.source.base_aliases.push(url.trim().trim_end_matches('/').to_owned());
        shape
    }

    /// Whether a row needs further searches.
    pub fn has_subqueries(&self) -> bool {
        self.needs().is_some_and(|needs| needs.subquery_depth() > 0)
    }

    /// Whether a row may read included resources.
    pub fn may_join(&self) -> bool {
        self.needs().map_or(matches!(self.source.reads, Reads::Unknown), Needs::joins)
    }

    /// Whether a row may read the resources that a reverse include brings.
    pub fn may_join_back(&self) -> bool {
        self.needs().map_or(matches!(self.source.reads, Reads::Unknown), Needs::joins_back)
    }

    /// A resource that fails `check` is a bad row.
    #[must_use]
    pub fn checked(&self, check: Check) -> Self {
        let mut shape = self.clone();
        shape.source.checks.push(check);
        shape
    }

    /// This shape in place of `earlier`, whose checks, aliases and handling of bad rows it keeps.
    #[must_use]
    pub fn after<Old>(&self, earlier: &Shape<Old>) -> Self {
        let mut shape = self.clone();
        shape.source.skips_bad_rows |= earlier.source.skips_bad_rows;
        let aliases = earlier.source.base_aliases.iter().filter(|alias| !self.source.base_aliases.contains(alias));
        shape.source.base_aliases.extend(aliases.cloned());
        let is_new = |check: &&Check| !self.source.checks.iter().any(|own| Arc::ptr_eq(own, check));
        shape.source.checks.splice(..0, earlier.source.checks.iter().filter(is_new).cloned());
        shape
    }

    /// A `select` that needs these elements of its resource too.
    pub fn also_reading(mut self, elements: &[&'static Element]) -> Self {
        let resource = self.source.resource_type;
        if let Reads::Selected(needs) = &mut self.source.reads {
            Arc::make_mut(needs).has_profile = true;
            Arc::make_mut(needs).fixed.extend(elements.iter().map(|&element| Read { resource, element }));
        }
        self
    }

    /// The `_elements` list, where the shape is sure to give the same rows from resources trimmed to it.
    pub fn trimmed_to(&self) -> Option<Vec<&'static str>> {
        self.needs()?.elements(self.source.resource_type).filter(|_| self.source.checks.is_empty())
    }

    /// What a `select` reads.
    pub fn needs(&self) -> Option<&Needs> {
        self.source.needs()
    }

    /// Whether it is known before any row which elements the row needs. A path that does not fit is an error.
    pub fn declares_reads(&self) -> Result<bool> {
        match &self.source.reads {
            Reads::Whole | Reads::Selected(_) => Ok(true),
            Reads::Unknown => Ok(false),
            Reads::Broken(error) => Err(error.clone()),
        }
    }
}

impl<Row> Clone for Shape<Row> {
    fn clone(&self) -> Self {
        Self { source: self.source.clone(), decoder: Arc::clone(&self.decoder) }
    }
}

impl<Row> fmt::Debug for Shape<Row> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Shape({})", self.source.resource_type)
    }
}
