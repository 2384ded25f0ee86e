//! FHIRPath on one record, as a search parameter or a patch uses it.
//!
//! An expression sees only its own record. An index is brought up to date a record at a time, and a patch may change
//! no other resource.

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Checked, Checker, Function, Plan, Step, Type, TypeTest};

use super::{Context, MatchError, MatchErrorKind, Record, Result, Target};
use crate::fhirpath::{Arena, Evaluator, Fault, Host, Item, Value};

/// A checked expression.
pub struct RecordExpression {
    text: String,
    plan: Plan,
}

/// HL7's own expressions cast whole lists, and users' name a choice with its type, so neither is refused.
pub(super) fn lenient(schema: &'static Schema, context: Type) -> Checker {
    Checker { is_strict: false, casts_filter: true, ..Checker::new(schema, context) }
}

impl RecordExpression {
    pub(super) fn new(text: &str, Checked { mut plan, .. }: Checked) -> Self {
        leave_target_tests_to_host(&mut plan);
        Self { text: text.to_owned(), plan }
    }

    /// The path of an operation on a resource of the type `kind`.
    pub fn for_patch(schema: &'static Schema, kind: &str, text: &str) -> Result<Self> {
        let checked = lenient(schema, schema.resource_type(kind).unwrap_or(Type::Resource)).check(text);
        let checked = checked.map_err(|error| MatchError::invalid(error.render(text)))?;
        if checked.shape.types().is_some_and(|mut types| types.next().is_none()) {
            return Err(MatchError::invalid(format!("`{text}` can match nothing in a {kind}")));
        }
        Ok(Self::new(text, checked))
    }

    /// How it is written.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// If it ends in the name of an element: what gives that element's owners, and the name.
    pub fn split_last_member(mut self) -> Option<(Self, Box<str>)> {
        if let (Step::Member(member), _) = self.plan.steps.pop()? { Some((self, member.name)) } else { None }
    }
}

/// Turns each `resolve() is Type` into the host's step that has the type's row as its number. A reference tells its
/// target's type even if the target is elsewhere, or is named by an identifier alone.
fn leave_target_tests_to_host(plan: &mut Plan) {
    for (mut step, span) in std::mem::take(&mut plan.steps) {
        let is_resolve =
            |(step, _): &mut (Step, _)| matches!(step, Step::Call(call) if call.function == Function::Resolve);
        match &mut step {
            Step::Is(TypeTest::Concrete(Type::Complex(row))) if plan.steps.pop_if(is_resolve).is_some() => {
                step = Step::Host(usize::from(*row));
            }
            Step::Where(inner) | Step::Binary(_, inner) => leave_target_tests_to_host(inner),
            Step::Call(call) => call.arguments.iter_mut().for_each(leave_target_tests_to_host),
            _ => {}
        }
        plan.steps.push((step, span));
    }
}

impl Context<'_> {
    /// What `expression` gives for `record`. The text that it makes is kept in `texts`.
    pub fn evaluate<'r>(
        self,
        expression: &'r RecordExpression,
        record: Record<'r>,
        texts: &'r Arena<String>,
    ) -> Result<Vec<Value<'r>>> {
        self.evaluate_from(expression, None, record, texts)
    }

    /// Like [`evaluate`](Self::evaluate), from `start` if there is one.
    pub(super) fn evaluate_from<'r>(
        self,
        expression: &'r RecordExpression,
        start: Option<Item<'r>>,
        record: Record<'r>,
        texts: &'r Arena<String>,
    ) -> Result<Vec<Value<'r>>> {
        let resource = self.item_of(record);
        let mut evaluator = Evaluator::new(self.schema, texts, RecordHost { cx: self, record, refusal: None });
        evaluator.environment.resource = Some(resource);
        if record.is_contained() {
            evaluator.environment.root_resource = Item::resource(self.schema, record.container, 0).ok();
        }
        match evaluator.machine().evaluate(&expression.plan, Value::Item(start.unwrap_or(resource))) {
            Ok(results) => {
                evaluator.stack.drain(..results.start);
                Ok(evaluator.stack)
            }
            Err(fault) => Err(evaluator.host.refusal.unwrap_or_else(|| {
                let error = fault.into_error(&expression.text, |_| Some(record.container));
                MatchError::new(MatchErrorKind::Unsupported, format_args!("`{}`: {error}", expression.text))
            })),
        }
    }

    fn item_of(self, record: Record<'_>) -> Item<'_> {
        Item::new(record.node, self.schema.resource_type(record.kind).unwrap_or(Type::Resource), 0)
    }
}

struct RecordHost<'c, 'r> {
    cx: Context<'c>,
    record: Record<'r>,
    /// Why the host stopped the evaluation.
    refusal: Option<MatchError>,
}

impl<'r> RecordHost<'_, 'r> {
    fn refuse(&mut self, error: MatchError) -> Fault<'r> {
        Fault::new(self.refusal.insert(error).detail.as_str())
    }
}

impl<'r> Host<'r> for RecordHost<'_, 'r> {
    fn step(&mut self, row: usize, stack: &mut Vec<Value<'r>>, input: usize) -> Result<(), Fault<'r>> {
        let Self { cx, record, .. } = *self;
        let reference = match stack[input..] {
            [] => return Ok(()),
            [Value::Item(item)] => super::Value::new(cx.schema, item, record),
            _ => return Err(Fault::new("`resolve() is` takes one reference; test each inside `where()`")),
        };
        let kind = Type::Complex(row as u16).name(cx.schema);
        stack[input] = Value::Boolean(cx.points_at(&reference, kind, record).map_err(|error| self.refuse(error))?);
        Ok(())
    }

    fn resolve(&mut self, reference: &str, _: Option<Item<'r>>) -> Result<Option<Item<'r>>, Fault<'r>> {
        let target = match self.cx.parse_target(reference) {
            Target::Contained(id) => self.cx.contained(self.record, &id),
            _ => Err(MatchError::cannot_evaluate("`resolve()` of a resource that is not contained")),
        };
        Ok(target.map_err(|error| self.refuse(error))?.map(|target| self.cx.item_of(target)))
    }

    fn member_of(&mut self, value_set: &str, system: Option<&str>, code: &str) -> Result<Option<bool>, Fault<'r>> {
        self.cx
            .expand(value_set)
            .and_then(|codes| codes.has_member(system, code))
            .map(Some)
            .map_err(|error| self.refuse(error))
    }
}
