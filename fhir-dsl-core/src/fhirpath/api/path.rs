//! An expression whose text is known only at run time.

use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Checked, Checker, Type};

use super::output::{Collect, list_output};
use super::settings::{Settings, Surroundings, setters};
use super::{IndexedJson, PathValue, PathVariable};
use crate::error::{Error, ErrorKind, Result};
use crate::fhirpath::{Arena, Evaluator, Fault, Item, MAX_STEPS, MAX_TEXT, Value};
use crate::json::JsonError;
use crate::model::{Resource, ToJson, Version};
use crate::seal::Seal;

/// A FHIRPath expression for the version `V`, parsed once at run time. Each version's module names it `FhirPath`.
///
/// ```
/// use fhir_dsl::FhirPath;
///
/// let path = FhirPath::parse("name.given contains %wanted")?.with_variable("wanted", "Marie");
/// let values = path.evaluate_json(r#"{"resourceType": "Patient", "name": [{"given": ["Ann", "Marie"]}]}"#)?;
/// assert_eq!(values[0].as_bool(), Some(true));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct FhirPath<V> {
    expression: Arc<Expression>,
    settings: Settings,
    version: PhantomData<fn() -> V>,
}

/// A resource of the version `V`, or its `AnyResource`. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a resource of FHIR `{V}`",
    note = "for JSON, call `evaluate_json`"
)]
pub trait PathInput<V> {
    #[doc(hidden)]
    fn index(&self, _: Seal) -> Result<IndexedJson<'static>>;
}

#[diagnostic::do_not_recommend]
impl<R: Resource> PathInput<R::Version> for R {
    fn index(&self, _: Seal) -> Result<IndexedJson<'static>> {
        index_model(self)
    }
}

/// Writes a model as JSON, and indexes that.
pub fn index_model(model: &dyn ToJson) -> Result<IndexedJson<'static>> {
    IndexedJson::of_model(model)
}

impl<V: Version> FhirPath<V> {
    /// Parses an expression that may be evaluated on any resource. A misspelled element name is not an error: it gives
    /// an empty result, as the specification requires. [`parse_for`](Self::parse_for) catches such names.
    ///
    /// ```
    /// use fhir_dsl::{ErrorKind, FhirPath};
    ///
    /// assert!(FhirPath::parse("name.given.first()").is_ok());
    /// assert_eq!(FhirPath::parse("name.given.frist()").unwrap_err().kind(), ErrorKind::InvalidQuery);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `InvalidQuery` for bad syntax, an unknown function or type, or a wrong number of arguments. The message points
    /// at the mistake. `Limit` if the expression is too long or too deeply nested.
    pub fn parse(text: &str) -> Result<Self> {
        Self::new(text, None)
    }

    /// Parses an expression for resources of the type `R`, and checks it as `fhirpath!` does.
    ///
    /// # Errors
    ///
    /// Those of [`parse`](Self::parse), an unknown element, and an operand or argument of the wrong type.
    pub fn parse_for<R: Resource<Version = V>>(text: &str) -> Result<Self> {
        Self::new(text, Some(R::RESOURCE_TYPE))
    }

    fn new(text: &str, resource: Option<&str>) -> Result<Self> {
        let expression = Arc::new(Expression::new(V::schema(), resource, text)?);
        Ok(Self { expression, settings: Settings::default(), version: PhantomData })
    }

    /// Gives `%name` its value. A name that the expression does not use is ignored.
    #[must_use]
    pub fn with_variable(mut self, name: &str, value: impl PathVariable) -> Self {
        self.expression.bind(&mut self.settings, name, value.constants(Seal));
        self
    }

    setters!(V, settings);

    /// Evaluates it on a resource.
    ///
    /// ```
    /// use fhir_dsl::{FhirPath, r4::Patient};
    ///
    /// let patient = Patient::from_json(r#"{"resourceType": "Patient", "name": [{"given": ["Ann", "Marie"]}]}"#)?;
    /// let given = FhirPath::parse("name.given")?.evaluate(&patient)?;
    /// assert_eq!((given.len(), given[0].as_str()), (2, Some("Ann")));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// `Evaluation` if the expression fails on this data, as when a function needs one value and gets several. `Decode`
    /// if an element that it reads does not fit its FHIR type. `Limit` if it takes too many steps or makes too much
    /// data. `InvalidQuery` if a variable has no value, or one that is not valid.
    pub fn evaluate(&self, resource: &impl PathInput<V>) -> Result<Vec<PathValue>> {
        self.evaluate_indexed(&resource.index(Seal)?)
    }

    /// Evaluates it on a resource's JSON, and reads only what it needs.
    pub fn evaluate_json(&self, json: impl AsRef<[u8]>) -> Result<Vec<PathValue>> {
        self.evaluate_indexed(&IndexedJson::of(json.as_ref())?)
    }

    /// Evaluates it on JSON that is indexed already.
    pub fn evaluate_indexed(&self, json: &IndexedJson<'_>) -> Result<Vec<PathValue>> {
        self.expression.evaluate(&self.settings, json, list_output)
    }

    /// Its text.
    pub fn as_str(&self) -> &str {
        &self.expression.text
    }
}

impl<V> Clone for FhirPath<V> {
    fn clone(&self) -> Self {
        Self { expression: self.expression.clone(), settings: self.settings.clone(), version: PhantomData }
    }
}

impl<V> fmt::Debug for FhirPath<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("FhirPath").field(&self.expression.text).finish()
    }
}

impl<V: Version> std::str::FromStr for FhirPath<V> {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text)
    }
}

/// A checked expression, without its settings.
pub(super) struct Expression {
    schema: &'static Schema,
    pub text: String,
    /// The type of resource that it was checked for.
    resource: Option<Type>,
    checked: Checked,
}

impl Expression {
    pub fn new(schema: &'static Schema, resource: Option<&str>, text: &str) -> Result<Self> {
        let resource = resource.and_then(|name| Type::named(schema, name));
        let checker = Checker::new(schema, resource.unwrap_or(Type::Resource));
        let checked = Checker { is_strict: resource.is_some(), adds_variables: true, ..checker }.check(text);
        let checked = checked.map_err(|error| {
            Error::new(if error.is_past_limit { ErrorKind::Limit } else { ErrorKind::InvalidQuery }, error.render(text))
        })?;
        for (pattern, span) in &checked.patterns {
            let refuse = |message| Error::new(ErrorKind::InvalidQuery, format!("{message}\n{}", span.quote(text)));
            crate::fhirpath::functions::compile_pattern(pattern, "", false).map_err(refuse)?;
        }
        Ok(Self { schema, text: text.to_owned(), resource, checked })
    }

    pub fn bind(&self, settings: &mut Settings, name: &str, values: super::variables::Values) {
        let (declared, name) = (&self.checked.variables, name.strip_prefix('%').unwrap_or(name));
        if let Some(number) = declared.iter().position(|variable| variable.name == name) {
            settings.variables.resize(declared.len(), None);
            settings.variables[number] = Some(values);
        }
    }

    pub fn evaluate<T>(&self, settings: &Settings, json: &IndexedJson<'_>, collect: Collect<T>) -> Result<T> {
        let (texts, fetched, root) = (Arena::default(), Arena::default(), json.0.root());
        let mut evaluator =
            Evaluator::new(self.schema, &texts, Surroundings::new(self.schema, settings, root, &fetched));
        evaluator.host.declared = &self.checked.variables;
        evaluator.limits.steps = settings.max_steps.unwrap_or(MAX_STEPS);
        let results = Item::resource(self.schema, root, 0).and_then(|resource| {
            if self.resource.map_or(resource.ty == Type::Resource, |wanted| wanted != resource.ty) {
                return Err(resource.fault(self.wrong_resource()));
            }
            let place = evaluator.machine().evaluate(&self.checked.plan, Value::Item(resource))?;
            let values = &evaluator.stack[place];
            // The results are copied, and the same large value may be among them many times.
            if values.iter().map(Value::text_size).sum::<usize>() > MAX_TEXT.max(root.raw().len()) {
                return Err(Fault::too_much_text());
            }
            collect(self.schema, values)
        });
        results.map_err(|fault| fault.into_error(&self.text, |owner| evaluator.host.root_of(owner)))
    }

    #[cold]
    fn wrong_resource(&self) -> JsonError {
        JsonError::new(match self.resource {
            Some(wanted) => format!("the expression is for the type {}, and this is another", wanted.name(self.schema)),
            None => format!("{} has no such resource type", self.schema.version()),
        })
        .within("resourceType")
    }
}
