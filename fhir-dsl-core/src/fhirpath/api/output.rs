//! From the values that an expression gives to Rust's types.

use std::any::Any;

use fhir_dsl_schema::Schema;

use super::PathValue;
use crate::fhirpath::{Fault, Value};
use crate::json::JsonError;
use crate::model::FromJson;

/// Makes a result of the values that an expression gave.
pub type Collect<T> = for<'a> fn(&'static Schema, &[Value<'a>]) -> Result<T, Fault<'a>>;

/// What one value can be read as.
pub trait Output: Sized {
    /// A primitive that has only extensions is no value of most types.
    fn read(schema: &'static Schema, value: &Value<'_>) -> Result<Option<Self>, JsonError>;
}

impl Output for PathValue {
    fn read(schema: &'static Schema, value: &Value<'_>) -> Result<Option<Self>, JsonError> {
        Self::new(schema, value).map(Some)
    }
}

impl<T: FromJson + 'static> Output for T {
    #[inline]
    fn read(schema: &'static Schema, value: &Value<'_>) -> Result<Option<Self>, JsonError> {
        if let Value::Item(item) = value {
            return item.has_value().then(|| T::from_node(item.node, item.ty.name(schema))).transpose();
        }
        let mut direct: Option<T> = None;
        give_directly(value, &mut direct);
        direct.map_or_else(|| PathValue::new(schema, value)?.read(), Ok).map(Some)
    }
}

/// Fills `slot` if it is an `Option` of the value's own Rust type.
fn give_directly(value: &Value<'_>, slot: &mut dyn Any) {
    match *value {
        Value::Boolean(flag) if let Some(slot) = slot.downcast_mut() => *slot = Some(flag),
        Value::String(text) if let Some(slot) = slot.downcast_mut() => *slot = Some(text.to_owned()),
        Value::Integer(number) if let Some(slot) = slot.downcast_mut() => *slot = Some(number),
        Value::Integer(count) if let Some(slot) = slot.downcast_mut() => *slot = usize::try_from(count).ok(),
        _ => {}
    }
}

fn read<'a, T: Output>(schema: &'static Schema, value: &Value<'a>) -> Result<Option<T>, Fault<'a>> {
    T::read(schema, value).map_err(|error| match value {
        Value::Item(item) => item.fault(error),
        _ => Fault::new(error.to_string()),
    })
}

/// Any number of values.
pub fn list_output<'a, T: Output>(schema: &'static Schema, values: &[Value<'a>]) -> Result<Vec<T>, Fault<'a>> {
    let mut list = Vec::with_capacity(values.len());
    for value in values {
        list.extend(read(schema, value)?);
    }
    Ok(list)
}

/// One value or none.
pub fn optional_output<'a, T: Output>(schema: &'static Schema, values: &[Value<'a>]) -> Result<Option<T>, Fault<'a>> {
    match values {
        [] => Ok(None),
        [only] => read(schema, only),
        _ => Err(Fault::new("the expression gave several values, where its type has one")),
    }
}

/// Exactly one value.
pub fn one_output<'a, T: Output>(schema: &'static Schema, values: &[Value<'a>]) -> Result<T, Fault<'a>> {
    optional_output(schema, values)?.ok_or_else(|| Fault::new("the expression gave no value, where its type has one"))
}
