//! `Read`: an immutable request for one resource by its id.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::{Resource, Version};
use fhir_dsl_core::rows::Shape;

use super::compile::auto_elements;
use crate::client::JoinBy;
use crate::request::encode;
use crate::request::{CompiledRequest, Settings};

/// A read of one resource of the type `R`, which becomes a `Row`. Like a search, it holds no client and never changes.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::fhir_query;
///
/// let id = "ann";
/// let row = fhir_query!(read Patient id select id, gender).execute(&client).await?;
/// assert_eq!(row.id, "ann");
/// # Ok(()) }
/// ```
#[must_use = "a read never changes, and does nothing until it is run"]
pub struct Read<R, Row = R> {
    id: Arc<str>,
    settings: Settings,
    shape: Shape<Row>,
    resource: PhantomData<fn() -> R>,
}

impl<R: Resource> Read<R> {
    /// A read of the resource with that id, for generic code. Elsewhere, write `Patient::read(id)`.
    pub fn new(id: impl AsRef<str>) -> Self {
        Read::shaped(id.as_ref().into(), Settings::default(), Shape::whole())
    }
}

impl<R: Resource> Read<R, ()> {
    /// A read that is about to get its shape, and so must not pull in the decoder of the whole resource.
    #[doc(hidden)]
    pub fn unshaped(id: impl AsRef<str>) -> Self {
        Read::shaped(id.as_ref().into(), Settings::default(), Shape::none::<R>())
    }
}

impl<R: Resource, Row> Read<R, Row> {
    /// The request that this read sends, or what is wrong with its id.
    pub fn compile(&self) -> Result<CompiledRequest> {
        self.shape.declares_reads()?;
        let (schema, needs) = (R::Version::schema(), self.shape.needs());
        let elements = self.shape.trimmed_to().and_then(|names| auto_elements(schema, R::RESOURCE_TYPE, names, needs));
        compile(R::RESOURCE_TYPE, &self.id, elements, self.settings)
    }
}

fn compile(resource: &str, id: &str, elements: Option<String>, settings: Settings) -> Result<CompiledRequest> {
    Ok(CompiledRequest::new(format!("{resource}/{}", encode::checked_id(id)?), Vec::new(), elements, settings))
}

impl<R, Row> Read<R, Row> {
    /// Asks the server not to answer from its cache.
    pub fn no_cache(&self) -> Self {
        Self { settings: Settings { no_cache: true, ..self.settings }, ..self.clone() }
    }

    /// Whether a `select` may ask for only the elements that it reads, as for [a search](super::Search::auto_elements).
    pub fn auto_elements(&self, send: bool) -> Self {
        Self { settings: Settings { no_auto_elements: !send, ..self.settings }, ..self.clone() }
    }

    /// Says who finds the resources that the row's subqueries include, as for [a search](super::Search::join_by).
    pub fn join_by(&self, joiner: JoinBy) -> Self {
        Self { settings: Settings { join_by: Some(joiner), ..self.settings }, ..self.clone() }
    }

    /// Applies `change` only if `condition` holds.
    pub fn when(&self, condition: bool, change: impl FnOnce(&Self) -> Self) -> Self {
        if condition { change(self) } else { self.clone() }
    }

    /// Gives what `fragment` makes of this read, so that a function can take its place in a chain of calls.
    #[must_use]
    pub fn apply<T>(&self, fragment: impl FnOnce(&Self) -> T) -> T {
        fragment(self)
    }

    #[doc(hidden)]
    pub fn with_shape<New>(&self, shape: Shape<New>) -> Read<R, New> {
        Read::shaped(self.id.clone(), self.settings, shape.after(&self.shape))
    }

    pub(crate) fn shape(&self) -> &Shape<Row> {
        &self.shape
    }

    fn shaped(id: Arc<str>, settings: Settings, shape: Shape<Row>) -> Self {
        Self { id, settings, shape, resource: PhantomData }
    }
}

impl<R, Row> Clone for Read<R, Row> {
    fn clone(&self) -> Self {
        Self::shaped(self.id.clone(), self.settings, self.shape.clone())
    }
}

/// Leaves out the id.
impl<R: Resource, Row> fmt::Debug for Read<R, Row> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Read").field("resource", &R::RESOURCE_TYPE).finish_non_exhaustive()
    }
}
