//! Reading a collection as the one number, text or date that an operator or a function takes.

use std::borrow::Cow;
use std::ops::Range;

use fhir_dsl_schema::fhirpath::{Plan, System, Type, parse_clock, parse_moment};
use fhir_dsl_schema::rules::Number;

use super::evaluator::Scope;
use super::fault::Result;
use super::{Fault, Item, Machine, Value};
use crate::json::{JsonError, Node};
use crate::model::FromJson;

impl<'a> Machine<'a, '_> {
    /// The FHIRPath value of a primitive, or nothing if it has only extensions. Any other value stays as it is.
    #[inline]
    pub fn primitive(&mut self, value: Value<'a>) -> Result<'a, Option<Value<'a>>> {
        match value {
            Value::Item(item @ Item { ty: Type::Primitive(ty), .. }) => {
                if item.has_value() {
                    self.read(item, System::of(ty)).map(Some)
                } else {
                    Ok(None)
                }
            }
            other => Ok(Some(other)),
        }
    }

    /// Like [`primitive`](Self::primitive), and it reads a Quantity too.
    #[inline]
    pub(super) fn scalar(&mut self, value: Value<'a>) -> Result<'a, Option<Value<'a>>> {
        #[cfg(feature = "fhirpath")]
        if let Value::Item(item @ Item { ty: Type::Complex(_), .. }) = value
            && item.ty.system(self.schema).is_some()
        {
            return Ok(self.read_quantity(item)?.map(Value::Quantity));
        }
        self.primitive(value)
    }

    fn read(&mut self, item: Item<'a>, system: System) -> Result<'a, Value<'a>> {
        let node = item.node;
        let malformed = |_| JsonError::new(format!("this is no {}", system.fhir_name()));
        let moment = || node.str().and_then(|text| parse_moment(&text).map_err(malformed));
        let read = match system {
            System::Boolean => node.lenient_bool().map(Value::Boolean),
            System::Integer => i32::from_node(node, "").map(Value::Integer),
            System::Long => i64::from_node(node, "").map(Value::Long),
            System::Decimal => number_in(node).map(Value::Decimal),
            System::Date => moment().map(Value::Date),
            System::DateTime => moment().map(Value::DateTime),
            System::Time => node.str().and_then(|text| parse_clock(&text).map_err(malformed)).map(Value::Time),
            _ => return self.text_in(item.owner, node).map(Value::String),
        };
        read.map_err(|error| item.fault(error))
    }

    /// The text of a JSON string. It is copied only if it has escapes.
    #[inline]
    pub(super) fn text_in(&mut self, owner: u32, node: Node<'a>) -> Result<'a, &'a str> {
        match node.str().map_err(|error| Fault::in_json(owner, node, error))? {
            Cow::Borrowed(text) => Ok(text),
            Cow::Owned(text) => self.keep(text),
        }
    }

    /// The value at this place on the stack, which may hold one or none.
    #[inline]
    pub(super) fn single(&self, place: Range<usize>) -> Result<'a, Option<Value<'a>>> {
        match self.stack[place] {
            [] => Ok(None),
            [only] => Ok(Some(only)),
            ref several => Err(too_many(several.len())),
        }
    }

    #[inline]
    pub(super) fn single_scalar(&mut self, place: Range<usize>) -> Result<'a, Option<Value<'a>>> {
        self.single(place)?.map_or(Ok(None), |value| self.scalar(value))
    }

    /// Pops the collection that starts at `base`, as one value or none.
    #[inline]
    pub(super) fn take_scalar(&mut self, base: usize) -> Result<'a, Option<Value<'a>>> {
        let value = self.single_scalar(base..self.stack.len());
        self.stack.truncate(base);
        value
    }

    /// Pops it as a condition. One value that is no boolean counts as true.
    #[inline]
    pub(super) fn take_boolean(&mut self, base: usize) -> Result<'a, Option<bool>> {
        let flag = match &self.stack[base..] {
            [] => None,
            [Value::Boolean(flag)] => Some(*flag),
            [Value::Item(item)] if item.ty == Type::Primitive(fhir_dsl_schema::Primitive::Boolean) => {
                item.has_value().then(|| item.node.lenient_bool()).transpose().map_err(|error| item.fault(error))?
            }
            [_] => Some(true),
            several => return Err(too_many(several.len())),
        };
        self.stack.truncate(base);
        Ok(flag)
    }

    /// Pops it as text.
    pub(super) fn take_text(&mut self, base: usize) -> Result<'a, Option<&'a str>> {
        match self.take_scalar(base)? {
            Some(Value::String(text)) => self.spend_on_text(text.len()).map(|()| Some(text)),
            other => other.map_or(Ok(None), |other| Err(self.wrong_type("text", &other))),
        }
    }

    pub(super) fn text_argument(&mut self, plan: &'a Plan, scope: &Scope) -> Result<'a, Option<&'a str>> {
        let base = self.stack.len();
        self.run(plan, scope)?;
        self.take_text(base)
    }

    #[cold]
    pub(super) fn wrong_type(&self, wanted: &str, found: &Value<'a>) -> Fault<'a> {
        Fault::new(format!("expected {wanted}, found a value of the type {}", found.ty().name(self.schema)))
    }
}

pub(super) fn number_in(node: Node<'_>) -> std::result::Result<Number, JsonError> {
    Number::parse(node.lenient_number()?).ok_or_else(|| JsonError::new("this number has more than 36 digits"))
}

#[cold]
fn too_many<'a>(count: usize) -> Fault<'a> {
    Fault::new(format!(
        "expected one value, found {count}; choose with `where()` or `first()`, or test each with `all()`"
    ))
}
