//! From the values that an expression gives to Rust's types.

use fhir_dsl_schema::Schema;

use super::PathValue;
use crate::fhirpath::{Fault, Output, Value};
use crate::json::JsonError;

/// Makes a result of the values that an expression gave.
pub type Collect<T> = for<'a> fn(&'static Schema, &[Value<'a>]) -> Result<T, Fault<'a>>;

impl Output for PathValue {
    fn read(schema: &'static Schema, value: &Value<'_>) -> Result<Option<Self>, JsonError> {
        Self::new(schema, value).map(Some)
    }
}

fn read<'a, T: Output>(schema: &'static Schema, value: &Value<'a>) -> Result<Option<T>, Fault<'a>> {
    T::read(schema, value).map_err(|error| value.fault(error))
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
