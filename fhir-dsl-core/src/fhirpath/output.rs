//! From one value to a Rust type.

use std::any::Any;

use fhir_dsl_schema::Schema;

use super::Value;
use crate::json::{Document, JsonError, MAX_DEPTH, Node, write_string};
use crate::model::FromJson;

/// What one value can be read as.
#[doc(hidden)]
pub trait Output: Sized {
    /// A primitive that has only extensions is no value of most types.
    fn read(schema: &'static Schema, value: &Value<'_>) -> Result<Option<Self>, JsonError>;
}

#[diagnostic::do_not_recommend]
impl<T: FromJson + 'static> Output for T {
    #[inline]
    fn read(schema: &'static Schema, value: &Value<'_>) -> Result<Option<Self>, JsonError> {
        if let Value::Item(item) = value {
            return item.has_value().then(|| T::from_node(item.node, item.ty.name(schema))).transpose();
        }
        let mut direct: Option<T> = None;
        match give(schema, value, &mut direct)? {
            Some((json, type_name)) => T::from_node(json.root(), type_name).map(Some),
            None => Ok(direct),
        }
    }
}

/// Fills `slot` if it is an `Option` of a computed value's own Rust type. Otherwise it gives the value's JSON and type.
fn give(
    schema: &Schema,
    value: &Value<'_>,
    slot: &mut dyn Any,
) -> Result<Option<(Document<'static>, &'static str)>, JsonError> {
    match *value {
        Value::Boolean(flag) if let Some(slot) = slot.downcast_mut() => *slot = Some(flag),
        Value::String(text) if let Some(slot) = slot.downcast_mut() => *slot = Some(text.to_owned()),
        Value::Integer(number) if let Some(slot) = slot.downcast_mut() => *slot = Some(number),
        Value::Integer(count @ 0..) if let Some(slot) = slot.downcast_mut() => *slot = usize::try_from(count).ok(),
        Value::Long(count @ 0..) if let Some(slot) = slot.downcast_mut() => *slot = usize::try_from(count).ok(),
        _ => {
            let mut json = String::new();
            match value {
                Value::String(text) => write_string(&mut json, text),
                Value::Boolean(_) | Value::Integer(_) | Value::Long(_) | Value::Decimal(_) => {
                    json = value.to_text().unwrap_or_default();
                }
                #[cfg(feature = "fhirpath")]
                _ => json = super::PathValue::new(schema, value)?.to_json(),
                #[cfg(not(feature = "fhirpath"))]
                _ => write_string(&mut json, &value.to_text().unwrap_or_default()),
            }
            return Ok(Some((Document::parse(json, MAX_DEPTH)?, value.ty().fhir_name(schema))));
        }
    }
    Ok(None)
}

/// The type of `count()`.
impl FromJson for usize {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        node.lenient_number()?.parse().map_err(|_| JsonError::new("expected a whole number that is not negative"))
    }
}

/// For `transform`, where the nearest value to a decimal is often all that is wanted.
impl FromJson for f64 {
    fn from_node(node: Node<'_>, _: &str) -> Result<Self, JsonError> {
        let number = node.lenient_number()?.parse().ok().filter(|number: &Self| number.is_finite());
        number.ok_or_else(|| JsonError::new("this number is too large for an f64"))
    }
}
