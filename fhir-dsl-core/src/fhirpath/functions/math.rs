//! The functions of numbers. Roots, logarithms and fractional powers have the 15 digits of a float; the rest are exact.

use fhir_dsl_schema::fhirpath::Function;
use fhir_dsl_schema::rules::{Number, Rounding};

use super::Quantity;
use crate::fhirpath::collections::widest;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Fault, Machine, Value};

impl<'a> Machine<'a, '_> {
    pub(super) fn math(
        &self,
        function: Function,
        input: Value<'a>,
        argument: Option<Value<'a>>,
    ) -> Result<'a, Option<Value<'a>>> {
        let quantity_of =
            |value: Value<'a>| value.quantity().ok_or_else(|| self.wrong_type("a number or a quantity", &value));
        let number_of = |value: Value<'a>| value.number().ok_or_else(|| self.wrong_type("a number", &value));
        let (quantity, whole) = (quantity_of(input)?, Value::Integer(0));
        let number = quantity.number;
        // The result, and a value of the type that it has unless it is a quantity.
        let (result, like) = match (function, argument) {
            (Function::Comparable, Some(other)) => {
                return Ok(Some(Value::Boolean(quantity.compare(quantity_of(other)?).is_some())));
            }
            (Function::Abs, _) => (Some(if number.sign() < 0 { number.negated() } else { number }), input),
            (Function::Ceiling, _) => (number.with_places(0, Rounding::Ceiling), whole),
            (Function::Floor, _) => (number.with_places(0, Rounding::Floor), whole),
            (Function::Truncate, _) => (number.with_places(0, Rounding::Truncate), whole),
            (Function::Round, places) => {
                let places = places.map_or(Ok(0), |places| self.integer(places))?;
                if places < 0 {
                    return Err(Fault::new("`round()` takes a number of places that is not negative"));
                }
                (number.with_places(number.places().min(places.into()), Rounding::Nearest), Value::Decimal(number))
            }
            _ => {
                return Ok(
                    inexact(function, number_of(input)?, argument.map(number_of).transpose()?).map(Value::Decimal)
                );
            }
        };
        Ok(result.and_then(|number| match input {
            Value::Quantity(_) => Some(Value::Quantity(Quantity { number, ..quantity })),
            _ => widest(&like, &like, number),
        }))
    }
}

/// What is no real number gives nothing.
fn inexact(function: Function, number: Number, argument: Option<Number>) -> Option<Number> {
    let float = |number: Number| number.to_string().parse::<f64>().ok();
    let result = match function {
        Function::Exp => float(number)?.exp(),
        Function::Ln => float(number)?.ln(),
        Function::Sqrt => float(number)?.sqrt(),
        Function::Log => float(number)?.log(float(argument.filter(|base| base.sign() > 0)?)?),
        _ => match argument?.to_whole(Rounding::Truncate).filter(|power| argument == Some((*power).into())) {
            Some(power @ -64..=64) => {
                let product = (0..power.abs()).try_fold(Number::from(1), |product, _| product.checked_mul(number))?;
                return if power < 0 { Number::from(1).checked_div(product) } else { Some(product) };
            }
            _ => float(number)?.powf(float(argument?)?),
        },
    };
    let result = Number::parse(&format!("{result:.14e}"))?.normalized();
    result.with_places(result.places().max(0), Rounding::Nearest).or(Some(result))
}
