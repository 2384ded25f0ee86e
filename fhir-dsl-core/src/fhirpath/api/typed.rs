//! An expression that `fhirpath!` has checked.

use std::fmt;
use std::marker::PhantomData;
use std::sync::OnceLock;

use super::IndexedJson;
use super::output::Collect;
use super::path::Expression;
use super::settings::{Settings, setters};
use super::variables::Values;
use crate::error::{Error, ErrorKind, Result};
use crate::model::{Resource, Version};

/// A FHIRPath expression on the resource type `R` that gives a `T`. `fhirpath!` makes it.
///
/// ```
/// use fhir_dsl::{TypedPath, fhirpath, r4::Patient};
///
/// let has_name: TypedPath<Patient, bool> = fhirpath!(Patient, "name.exists()");
/// assert!(!has_name.evaluate(&Patient::default())?);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct TypedPath<R, T> {
    /// The macro has made the same checks, so the only error here is a regular expression that is too large.
    expression: &'static std::result::Result<Expression, String>,
    settings: Settings,
    collect: Collect<T>,
    resource: PhantomData<fn(&R)>,
}

/// Where one use of the macro keeps its plan, so that it is parsed once.
#[derive(Default)]
pub struct PathCache(OnceLock<std::result::Result<Expression, String>>);

impl PathCache {
    /// One that is still empty.
    pub const fn new() -> Self {
        Self(OnceLock::new())
    }
}

/// What `fhirpath!` expands to.
pub fn typed_path<R: Resource, T>(
    cache: &'static PathCache,
    text: &str,
    variables: Vec<(&str, Values)>,
    collect: Collect<T>,
) -> TypedPath<R, T> {
    let check =
        || Expression::new(R::Version::schema(), Some(R::RESOURCE_TYPE), text).map_err(|error| error.to_string());
    let (expression, mut settings) = (cache.0.get_or_init(check), Settings::default());
    if let Ok(expression) = expression {
        variables.into_iter().for_each(|(name, values)| expression.bind(&mut settings, name, values));
    }
    TypedPath { expression, settings, collect, resource: PhantomData }
}

impl<R: Resource, T> TypedPath<R, T> {
    setters!(R::Version, settings);

    /// Evaluates it on a resource.
    ///
    /// # Errors
    ///
    /// `Evaluation` if the expression fails on this data, as when a function needs one value and gets several. `Decode`
    /// if an element that it reads does not fit its FHIR type. `Limit` if it takes too many steps or makes too much
    /// data. `InvalidQuery` if a variable has no value, or one that is not valid.
    pub fn evaluate(&self, resource: &R) -> Result<T> {
        self.evaluate_indexed(&IndexedJson::of_model(resource)?)
    }

    /// Evaluates it on a resource's JSON, and reads only what it needs. A resource of another type is an error.
    pub fn evaluate_json(&self, json: impl AsRef<[u8]>) -> Result<T> {
        self.evaluate_indexed(&IndexedJson::of(json.as_ref())?)
    }

    /// Evaluates it on JSON that is indexed already.
    pub fn evaluate_indexed(&self, json: &IndexedJson<'_>) -> Result<T> {
        let expression = self.expression.as_ref().map_err(|message| Error::new(ErrorKind::InvalidQuery, message))?;
        expression.evaluate(&self.settings, json, self.collect)
    }
}

impl<R, T> TypedPath<R, T> {
    /// Its text.
    pub fn as_str(&self) -> &str {
        self.expression.as_ref().map_or("", |expression| &expression.text)
    }
}

impl<R, T> Clone for TypedPath<R, T> {
    fn clone(&self) -> Self {
        Self { settings: self.settings.clone(), ..*self }
    }
}

impl<R, T> fmt::Debug for TypedPath<R, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("TypedPath").field(&self.as_str()).finish()
    }
}
