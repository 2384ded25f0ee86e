//! Union, concatenation and arithmetic.

use fhir_dsl_schema::fhirpath::Operator;
use fhir_dsl_schema::rules::Number;

use super::{Quantity, calendar};
use crate::fhirpath::collections::widest;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Fault, Machine, Value};

impl<'a> Machine<'a, '_> {
    /// Replaces the operands, which start at `base` and at `middle`, by the operator's result.
    pub(in crate::fhirpath) fn compute(&mut self, operator: Operator, base: usize, middle: usize) -> Result<'a, ()> {
        let result = match operator {
            Operator::Union => return self.distinct(base),
            Operator::Equivalent | Operator::NotEquivalent => {
                let same = self.all_equivalent(base..middle, middle..self.stack.len())?;
                same.map(|same| Value::Boolean(same == (operator == Operator::Equivalent)))
            }
            Operator::Concatenate => {
                let (right, left) = (self.take_text(middle)?, self.take_text(base)?);
                Some(self.concatenate(left.unwrap_or_default(), right.unwrap_or_default())?)
            }
            _ => match (self.take_scalar(middle)?, self.take_scalar(base)?) {
                (Some(right), Some(left)) => self.arithmetic(left, operator, right)?,
                _ => None,
            },
        };
        self.give(base, result)
    }

    fn concatenate(&mut self, left: &str, right: &str) -> Result<'a, Value<'a>> {
        self.allow_text(left.len() + right.len())?;
        self.keep([left, right].concat()).map(Value::String)
    }

    /// What overflows, and a division by zero, give nothing.
    fn arithmetic(&mut self, left: Value<'a>, operator: Operator, right: Value<'a>) -> Result<'a, Option<Value<'a>>> {
        use Operator::{Add, Divide, Multiply, Subtract};
        let signed = |quantity: Quantity<'a>| if operator == Subtract { quantity.negated() } else { quantity };
        if let (Some(own), Some(other)) = (left.number(), right.number()) {
            let result = of_numbers(own, operator, other);
            return Ok(result.and_then(|result| match operator {
                Divide => Some(Value::Decimal(result)),
                _ => widest(&left, &right, result),
            }));
        }
        Ok(match (left, operator, right, left.quantity().zip(right.quantity())) {
            (Value::String(left), Add, Value::String(right), _) => Some(self.concatenate(left, right)?),
            (Value::Date(_) | Value::DateTime(_) | Value::Time(_), Add | Subtract, Value::Quantity(duration), _) => {
                Some(calendar::add(left, signed(duration)).map_err(Fault::new)?)
            }
            (_, Add | Subtract, _, Some((left, right))) => left.add(signed(right)).map(Value::Quantity),
            (_, Multiply | Divide, _, Some((left, right))) => {
                let number = of_numbers(left.number, operator, right.number);
                let unit = self.unit_of_product(left, operator == Divide, right)?;
                number.zip(unit).map(|(number, unit)| Value::Quantity(Quantity { number, ..unit }))
            }
            _ => {
                let [left, right] = [left, right].map(|value| value.ty().name(self.schema));
                return Err(Fault::new(format!("`{}` does not apply to {left} and {right}", operator.symbol())));
            }
        })
    }

    pub(in crate::fhirpath) fn negate(&mut self, base: usize) -> Result<'a, ()> {
        let negated = match self.take_scalar(base)? {
            None => None,
            Some(Value::Quantity(quantity)) => Some(Value::Quantity(quantity.negated())),
            Some(value) => {
                let number = value.number().ok_or_else(|| self.wrong_type("a number or a quantity", &value))?;
                widest(&value, &value, number.negated())
            }
        };
        self.give(base, negated)
    }
}

fn of_numbers(left: Number, operator: Operator, right: Number) -> Option<Number> {
    match operator {
        Operator::Add => left.checked_add(right),
        Operator::Subtract => left.checked_add(right.negated()),
        Operator::Multiply => left.checked_mul(right),
        Operator::Divide => left.checked_div(right),
        Operator::Div => Some(left.checked_div_rem(right)?.0),
        _ => Some(left.checked_div_rem(right)?.1),
    }
}
