//! The values that a search parameter indexes in a record: those that its expression gives.

use std::sync::{Arc, OnceLock};

use fhir_dsl_schema::fhirpath::{Checker, Count, Shape, Type};
use fhir_dsl_schema::{Alternative, Element, Param, ParamKind, Schema};

use super::expression::lenient;
use super::try_iter::{any, flat_mapped};
use super::{Context, MatchError, MatchErrorKind, Record, RecordExpression, Result, locate};
use crate::fhirpath::{self, Arena, Item, PathValue};
use crate::json::{self, Document, Node};
use crate::search_value::SearchValue;

/// One value of a search parameter.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    /// Its JSON.
    pub node: Node<'a>,
    /// Its FHIR type.
    pub ty: &'static str,
    item: Item<'a>,
    schema: &'static Schema,
    container: Node<'a>,
    /// The binding that all values of its parameter have, which spares a search for its element.
    shared_binding: Option<&'static str>,
}

impl<'a> Value<'a> {
    pub(super) fn new(schema: &'static Schema, item: Item<'a>, record: Record<'a>) -> Self {
        let (node, ty) = (item.node, item.ty.name(schema));
        Self { node, ty, item, schema, container: record.container, shared_binding: None }
    }

    /// `None` for a whole resource and for a computed value.
    fn element(&self) -> Option<&'static Element> {
        Some(locate(self.schema, self.container, self.item)?.last()?.element)
    }

    /// The name of its required value set.
    pub(super) fn binding(&self) -> Option<&'static str> {
        self.shared_binding.or_else(|| self.element()?.binding)
    }

    /// What `read` makes of it. An error names its element.
    pub(super) fn read<T>(&self, read: impl FnOnce(SearchValue<'a>) -> Result<T>) -> Result<T> {
        read(SearchValue { node: self.node, ty: self.ty })
            .map_err(|error| if error.kind == MatchErrorKind::Unreadable { self.unreadable() } else { error })
    }

    pub(super) fn unreadable(&self) -> MatchError {
        let name = self.element().map_or("", |element| element.name);
        MatchError::new(MatchErrorKind::Unreadable, format_args!("the stored `{name}` is not a valid {}", self.ty))
    }
}

/// What is kept in [`Param::prepared`].
struct Prepared {
    /// Each is evaluated by itself. `|` would drop 1000 mg as a repeat of 1 g, and a search tells those apart.
    alternatives: Result<Vec<RecordExpression>>,
    /// What leads from an Extension, and from a CodeableReference, to the value inside it.
    openers: [OnceLock<Result<RecordExpression>>; 2],
}

impl Prepared {
    /// With a `strict` checker, each alternative must pass that too.
    fn new(schema: &'static Schema, param: &Param, strict: Option<&Checker>) -> Self {
        let check = |alternative: Alternative<'_>| {
            if let Some(mut strict) = strict.cloned() {
                // Types that share a parameter can share brackets, as in `(Patient.name | Person.name).first()`.
                let roots = alternative.roots();
                if roots.len() > 1 {
                    let types = roots.iter().map(|root| schema.resource_type(root).unwrap_or(Type::Resource));
                    strict.context = Shape::among(types, Count::One);
                }
                strict.check(alternative.text).map_err(|error| refusal(param, error.render(alternative.text)))?;
            }
            expression(schema, param, alternative.text)
        };
        let alternatives = Alternative::all(&param.expression).into_iter().map(check).collect();
        Self { alternatives, openers: Default::default() }
    }
}

/// It can start from a value of any type, since the common parameters and components do.
fn expression(schema: &'static Schema, param: &Param, text: &str) -> Result<RecordExpression> {
    let checked = Checker { context: Shape::any(Count::One), ..lenient(schema, Type::Resource) }.check(text);
    Ok(RecordExpression::new(text, checked.map_err(|error| refusal(param, error.render(text)))?))
}

fn refusal(param: &Param, mistake: String) -> MatchError {
    MatchError::cannot_evaluate(format_args!("`{}`, whose expression is wrong: {mistake}", param.name))
}

/// Checks the expressions of a parameter of `kind` that is not the specification's, for [`check_evaluable`] to report.
pub fn prepare_custom(schema: &'static Schema, kind: &str, param: &Param) {
    let lenient = lenient(schema, schema.resource_type(kind).unwrap_or(Type::Resource));
    let prepare = |part: &Param, context: &Shape| {
        // A route that fits the tables needs no more checks, and may name a choice with its type.
        let strict = part.opaque.then(|| Checker { is_strict: true, context: context.clone(), ..lenient.clone() });
        part.prepared.0.get_or_init(|| Arc::new(Prepared::new(schema, part, strict.as_ref())));
    };
    prepare(param, &lenient.context);
    if !param.components.is_empty() {
        let whole = lenient.clone().check(&param.expression);
        let context = whole.map_or(Shape::any(Count::One), |whole| whole.shape.with_count(Count::One));
        param.components.iter().for_each(|component| prepare(component, &context));
    }
}

/// Refuses a parameter whose values cannot be known.
pub fn check_evaluable(param: &Param) -> Result<()> {
    if param.name == "phonetic" {
        return Err(MatchError::cannot_evaluate("`phonetic`, whose algorithm FHIR leaves to each server"));
    }
    if param.expression.is_empty() {
        return Err(MatchError::cannot_evaluate(format_args!("`{}`, which has no expression", param.name)));
    }
    match param.prepared.0.get().and_then(|prepared| prepared.downcast_ref()) {
        Some(Prepared { alternatives: Err(error), .. }) => Err(error.clone()),
        _ => param.components.iter().try_for_each(check_evaluable),
    }
}

impl Context<'_> {
    /// Whether any value of `param` passes `test`.
    pub(super) fn any_value(
        self,
        param: &Param,
        record: Record<'_>,
        mut test: impl FnMut(&Value<'_>) -> Result<bool>,
    ) -> Result<bool> {
        self.with_values(param, None, record, |values| any(values, &mut test))
    }

    /// All that `map` makes of the values of `param`.
    pub(super) fn map_values<I: IntoIterator>(
        self,
        param: &Param,
        record: Record<'_>,
        mut map: impl FnMut(&Value<'_>) -> Result<I>,
    ) -> Result<Vec<I::Item>> {
        self.with_values(param, None, record, |values| flat_mapped(values, &mut map))
    }

    /// Lends out the values of `param`, since those that are computed live no longer. A component has a `start`.
    pub(super) fn with_values<T>(
        self,
        param: &Param,
        start: Option<&Value<'_>>,
        record: Record<'_>,
        read: impl FnOnce(&[Value<'_>]) -> Result<T>,
    ) -> Result<T> {
        let (texts, computed) = (Arena::default(), Arena::default());
        read(&self.values(param, start.map(|start| start.item), record, &texts, &computed)?)
    }

    fn values<'r>(
        self,
        param: &'r Param,
        start: Option<Item<'r>>,
        record: Record<'r>,
        texts: &'r Arena<String>,
        computed: &'r Arena<Document<'static>>,
    ) -> Result<Vec<Value<'r>>> {
        let schema = self.schema;
        let prepared = param.prepared.0.get_or_init(|| Arc::new(Prepared::new(schema, param, None)));
        let prepared: &Prepared = prepared.downcast_ref().ok_or_else(|| MatchError::cannot_evaluate(&param.name))?;
        let evaluate = |expression, start| {
            let mut values = Vec::new();
            for value in self.evaluate_from(expression, start, record, texts)? {
                let item =
                    if let fhirpath::Value::Item(item) = value { item } else { as_json(schema, &value, computed)? };
                if item.has_value() {
                    values.push(Value { shared_binding: param.binding, ..Value::new(schema, item, record) });
                }
            }
            Ok(values)
        };
        let mut values =
            flat_mapped(prepared.alternatives.as_ref().map_err(Clone::clone)?, |one| evaluate(one, start))?;
        let half = if param.kind == ParamKind::Reference { "reference" } else { "concept" };
        for ((wrapper, inner), opener) in
            [("Extension", "value"), ("CodeableReference", half)].iter().zip(&prepared.openers)
        {
            if param.kind != ParamKind::Composite && values.iter().any(|value| value.ty == *wrapper) {
                let opener = opener.get_or_init(|| expression(schema, param, inner)).as_ref().map_err(Clone::clone)?;
                let open =
                    |one: Value<'r>| if one.ty == *wrapper { evaluate(opener, Some(one.item)) } else { Ok(vec![one]) };
                values = flat_mapped(values, open)?;
            }
        }
        Ok(values)
    }
}

/// A computed value as the JSON of the FHIR type that would hold it, so that it is compared as a stored one is.
fn as_json<'r>(schema: &Schema, value: &fhirpath::Value<'_>, kept: &'r Arena<Document<'static>>) -> Result<Item<'r>> {
    let value = PathValue::new(schema, value)?;
    let ty = Type::named(schema, value.type_name());
    let ty = ty.ok_or_else(|| MatchError::cannot_evaluate(format_args!("a search on a {}", value.type_name())))?;
    Ok(Item::new(kept.keep(Document::parse(value.to_json(), json::MAX_DEPTH)?).root(), ty, 0))
}
