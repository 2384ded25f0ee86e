//! `toInteger()` and the other conversions.

use fhir_dsl_schema::fhirpath::{CalendarUnit, System, Type, parse_clock, parse_moment};
use fhir_dsl_schema::rules::Number;

use super::Quantity;
use super::calendar::date_of;
use crate::fhirpath::fault::Result;
use crate::fhirpath::{Machine, Value};

impl<'a> Machine<'a, '_> {
    /// `value` as the type `to`, if it converts. Only a quantity takes a `unit`.
    pub(super) fn convert(
        &mut self,
        value: Value<'a>,
        to: System,
        unit: Option<Value<'a>>,
    ) -> Result<'a, Option<Value<'a>>> {
        let converted = match (value, to) {
            _ if value.ty() == Type::System(to) => Some(value),
            (Value::String(text), _) => self.spend_on_text(text.len()).map(|()| from_text(text, to))?,
            (_, System::String) => value.to_text().map(|text| self.keep(text)).transpose()?.map(Value::String),
            (Value::Boolean(flag), System::Integer) => Some(Value::Integer(flag.into())),
            (Value::Boolean(flag), System::Long) => Some(Value::Long(flag.into())),
            (Value::Boolean(flag), System::Decimal | System::Quantity) => {
                from_text(if flag { "1.0" } else { "0.0" }, to)
            }
            (Value::Integer(number), System::Long) => Some(Value::Long(number.into())),
            (Value::Long(number), System::Integer) => number.try_into().ok().map(Value::Integer),
            (Value::Date(date), System::DateTime) => Some(Value::DateTime(date)),
            (Value::DateTime(moment), System::Date) => Some(Value::Date(date_of(moment))),
            (_, System::Boolean) => [false, true]
                .into_iter()
                .find(|flag| value.number() == Some(i64::from(*flag).into()))
                .map(Value::Boolean),
            (_, System::Decimal) => value.number().map(Value::Decimal),
            (_, System::Quantity) => value.quantity().map(Value::Quantity),
            _ => None,
        };
        match (converted, unit) {
            (Some(Value::Quantity(quantity)), Some(Value::String(unit))) => {
                Ok(quantity.converted(unit).map(Value::Quantity))
            }
            (Some(_), Some(other)) => Err(self.wrong_type("a unit as text", &other)),
            _ => Ok(converted),
        }
    }
}

fn from_text(text: &str, to: System) -> Option<Value<'_>> {
    let is_one_of = |words: [&str; 6]| words.iter().any(|word| word.eq_ignore_ascii_case(text));
    match to {
        System::Boolean if is_one_of(["true", "t", "yes", "y", "1", "1.0"]) => Some(Value::Boolean(true)),
        System::Boolean if is_one_of(["false", "f", "no", "n", "0", "0.0"]) => Some(Value::Boolean(false)),
        System::Integer => text.parse().ok().map(Value::Integer),
        System::Long => text.parse().ok().map(Value::Long),
        System::Decimal => Number::parse_plain(text).map(Value::Decimal),
        System::Date => parse_moment(text).ok().map(date_of).map(Value::Date),
        System::DateTime => parse_moment(text).ok().map(Value::DateTime),
        System::Time => parse_clock(text).ok().map(Value::Time),
        System::Quantity => {
            let is_unit = |first: char| !first.is_ascii_digit() && !matches!(first, '+' | '-' | '.');
            let (number, unit) = text.split_at(text.find(is_unit).unwrap_or(text.len()));
            let unit = match unit.trim_start() {
                "" => "1",
                word if CalendarUnit::named(word).is_some() => word,
                quoted => quoted.strip_prefix('\'')?.strip_suffix('\'').filter(|unit| !unit.is_empty())?,
            };
            Some(Value::Quantity(Quantity::new(Number::parse_plain(number)?, unit)))
        }
        _ => None,
    }
}
