//! The value of a view's constant.

use fhir_dsl_schema::Primitive;
use fhir_dsl_schema::fhirpath::{Literal, System, parse_clock, parse_moment};
use fhir_dsl_schema::rules::Number;

use crate::json::{JsonError, Node};
use crate::model::FromJson;

/// Reads the one `value[x]` of a constant.
pub fn value(constant: Node<'_>) -> Result<Literal, JsonError> {
    let mut values = Vec::new();
    for member in constant.members()? {
        let (name, node) = member?;
        if let Some(suffix) = name.strip_prefix("value") {
            values.push(literal(suffix, node).map_err(|error| error.within(&name))?);
        }
    }
    let only = values.pop().filter(|_| values.is_empty());
    only.ok_or_else(|| JsonError::new("a constant has one value, such as `valueString` or `valueInteger`"))
}

fn literal(suffix: &str, node: Node<'_>) -> Result<Literal, JsonError> {
    let primitive = Primitive::ALL.iter().find(|primitive| primitive.name().eq_ignore_ascii_case(suffix));
    let primitive = primitive.ok_or_else(|| JsonError::new("a constant has a primitive type, as in `valueString`"))?;
    let literal = match System::of(*primitive) {
        System::Boolean => Some(Literal::Boolean(node.lenient_bool()?)),
        System::Integer => Some(Literal::Integer(i32::from_node(node, "")?)),
        System::Long => Some(Literal::Long(i64::from_node(node, "")?)),
        System::Decimal => Number::parse(node.lenient_number()?).map(Literal::Decimal),
        System::Date => parse_moment(&node.str()?).ok().map(Literal::Date),
        System::DateTime => parse_moment(&node.str()?).ok().map(Literal::DateTime),
        System::Time => parse_clock(&node.str()?).ok().map(Literal::Time),
        _ => Some(Literal::String(node.str()?.into())),
    };
    literal.ok_or_else(|| JsonError::new(format!("this is no {}", primitive.name())))
}
