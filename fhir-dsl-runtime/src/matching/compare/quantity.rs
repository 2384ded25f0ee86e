//! Number and quantity parameters. Units are compared, never converted.

use std::cmp::Ordering::{self, Equal, Greater, Less};

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::Operator;

use super::{Matcher, each, fields, split_prefix};
use crate::testing::json::Json;
use crate::testing::number::Number;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::search::subject::Value;

/// A number, or what lies just below or above it: `<5` ends at `(5, Less)`.
type Bound = (Number, Ordering);

/// The numbers that a stored value covers; `None` is no limit.
pub struct Amount<'a> {
    pub low: Option<Bound>,
    pub high: Option<Bound>,
    system: Option<&'a str>,
    code: Option<&'a str>,
    unit: Option<&'a str>,
}

struct Wanted {
    prefix: Operator,
    number: Number,
    system: String,
    code: String,
}

pub fn matcher<'a>(kind: ParamKind, alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| {
        let (prefix, rest) = split_prefix(text);
        let (number, system, code) = match fields(rest)?.as_slice() {
            [number] => (Number::parse(number), String::new(), String::new()),
            [number, system, code] if kind == ParamKind::Quantity => {
                (Number::parse(number), system.clone(), code.clone())
            }
            _ => (None, String::new(), String::new()),
        };
        let form = if kind == ParamKind::Quantity { "a number, or `number|system|code`" } else { "a number" };
        let number = number.ok_or_else(|| Refusal::invalid(format!("the value must be {form}")))?;
        Ok(Wanted { prefix, number, system, code })
    })?;
    Ok(Box::new(move |value, _| {
        let fits =
            |amount: Amount<'_>| wanted.iter().any(|wanted| wanted.has_unit(&amount) && wanted.has_size(&amount));
        Ok(amount_of(value)?.is_some_and(fits))
    }))
}

impl Wanted {
    fn has_unit(&self, amount: &Amount<'_>) -> bool {
        match (self.system.as_str(), self.code.as_str()) {
            ("", "") => true,
            ("", code) => amount.code == Some(code) || amount.unit == Some(code),
            (system, code) => amount.system == Some(system) && (code.is_empty() || amount.code == Some(code)),
        }
    }

    /// Only `eq`, `ne` and `ap` read the number as a range; the other prefixes take it as exact.
    fn has_size(&self, amount: &Amount<'_>) -> bool {
        let low = |number| amount.low.map_or(Less, |low| low.cmp(&(number, Equal)));
        let high = |number| amount.high.map_or(Greater, |high| high.cmp(&(number, Equal)));
        let (from, to) = self.number.implied_range();
        let within = low(from).is_ge() && high(to).is_lt();
        match self.prefix {
            Operator::Ne => !within,
            Operator::Gt => high(self.number).is_gt(),
            Operator::Ge => high(self.number).is_ge(),
            Operator::Lt => low(self.number).is_lt(),
            Operator::Le => low(self.number).is_le(),
            Operator::Sa => low(self.number).is_gt(),
            Operator::Eb => high(self.number).is_lt(),
            Operator::Ap => {
                let (from, to) = self.number.approximate_range();
                low(to).is_le() && high(from).is_ge()
            }
            _ => within,
        }
    }
}

/// `None` for a value without a number, and for a type of a choice that has none.
pub fn amount_of<'a>(value: &Value<'a>) -> Result<Option<Amount<'a>>> {
    let json = value.json;
    let bound = |json: &Json| match json.is_absent() {
        true => Ok(None),
        false => json.text().and_then(Number::parse).map(|n| Some((n, Equal))).ok_or_else(|| value.unreadable()),
    };
    let (low, high, units) = match value.ty {
        "decimal" | "integer" | "integer64" | "positiveInt" | "unsignedInt" => (bound(json)?, bound(json)?, json),
        "Range" => {
            let (low, high) = (json.get("low"), json.get("high"));
            (bound(low.get("value"))?, bound(high.get("value"))?, if low.is_absent() { high } else { low })
        }
        "SampledData" => {
            let (low, high) = sample_limits(json).ok_or_else(|| value.unreadable())?;
            (low, high, json.get("origin"))
        }
        "Quantity" | "Age" | "Count" | "Distance" | "Duration" | "Money" => {
            let exact = bound(json.get("value"))?;
            match json.text_of("comparator") {
                None => (exact, exact, json),
                Some("<") => (None, exact.map(|(number, _)| (number, Less)), json),
                Some("<=") => (None, exact, json),
                Some(">") => (exact.map(|(number, _)| (number, Greater)), None, json),
                Some(">=" | "ad") => (exact, None, json),
                Some(_) => return Err(value.unreadable()),
            }
        }
        _ => return Ok(None),
    };
    let (system, code) = match value.ty {
        "Money" => (Some("urn:iso:std:iso:4217"), units.text_of("currency")),
        _ => (units.text_of("system"), units.text_of("code")),
    };
    Ok(low.or(high).map(|_| Amount { low, high, system, code, unit: units.text_of("unit") }))
}

/// A search on sampled data is on the least and greatest of its points.
fn sample_limits(json: &Json) -> Option<(Option<Bound>, Option<Bound>)> {
    let origin: f64 = json.get("origin").text_of("value")?.parse().ok()?;
    let factor: f64 = json.text_of("factor").unwrap_or("1").parse().ok()?;
    // What is not a number marks an error or a limit of detection.
    let points = json.text_of("data").unwrap_or_default().split_whitespace().filter_map(|point| point.parse().ok());
    let points =
        points.filter_map(|point: f64| Some((Number::parse(&format!("{:.12e}", origin + factor * point))?, Equal)));
    Some((points.clone().min(), points.max()))
}
