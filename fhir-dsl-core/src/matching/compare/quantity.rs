//! Number and quantity parameters. Units are compared, never converted.

use std::borrow::Cow;
use std::cmp::Ordering::{self, Equal, Greater, Less};

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::{Number, Operator};

use super::{Matcher, each, fields, split_prefix};
use crate::json::Node;
use crate::matching::{MatchError, Result, Value};

/// A number, or what lies just below or above it: `<5` ends at `(5, Less)`.
type Bound = (Number, Ordering);

/// The numbers that a stored value covers; `None` is no limit.
pub struct Amount<'a> {
    pub low: Option<Bound>,
    pub high: Option<Bound>,
    system: Option<Cow<'a, str>>,
    code: Option<Cow<'a, str>>,
    unit: Option<Cow<'a, str>>,
}

struct SearchedAmount {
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
        let number = number.ok_or_else(|| MatchError::invalid(format!("the value must be {form}")))?;
        Ok(SearchedAmount { prefix, number, system, code })
    })?;
    Ok(Box::new(move |value, _| {
        let fits =
            |amount: Amount<'_>| wanted.iter().any(|wanted| wanted.has_unit(&amount) && wanted.has_size(&amount));
        Ok(amount_of(value)?.is_some_and(fits))
    }))
}

impl SearchedAmount {
    fn has_unit(&self, amount: &Amount<'_>) -> bool {
        match (self.system.as_str(), self.code.as_str()) {
            ("", "") => true,
            ("", code) => amount.code.as_deref() == Some(code) || amount.unit.as_deref() == Some(code),
            (system, code) => {
                amount.system.as_deref() == Some(system) && (code.is_empty() || amount.code.as_deref() == Some(code))
            }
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
    let node = value.node;
    let bound = |node: Node<'_>| value.parse(node, |text| Some((Number::parse(text)?, Equal)));
    let (low, high, units) = match value.ty {
        "decimal" | "integer" | "integer64" | "positiveInt" | "unsignedInt" => (bound(node)?, bound(node)?, node),
        "Range" => {
            let (low, high) = (node.child("low")?, node.child("high")?);
            (bound(low.child("value")?)?, bound(high.child("value")?)?, if low.is_absent() { high } else { low })
        }
        "SampledData" => {
            let (low, high) = sample_limits(value)?;
            (low, high, node.child("origin")?)
        }
        "Quantity" | "Age" | "Count" | "Distance" | "Duration" | "Money" => {
            let exact = bound(node.child("value")?)?;
            match node.text_of("comparator")?.as_deref() {
                None => (exact, exact, node),
                Some("<") => (None, exact.map(|(number, _)| (number, Less)), node),
                Some("<=") => (None, exact, node),
                Some(">") => (exact.map(|(number, _)| (number, Greater)), None, node),
                Some(">=" | "ad") => (exact, None, node),
                Some(_) => return Err(value.unreadable()),
            }
        }
        _ => return Ok(None),
    };
    let (system, code) = match value.ty {
        "Money" => (Some("urn:iso:std:iso:4217".into()), units.text_of("currency")?),
        _ => (units.text_of("system")?, units.text_of("code")?),
    };
    let unit = units.text_of("unit")?;
    Ok(low.or(high).map(|_| Amount { low, high, system, code, unit }))
}

/// A search on sampled data is on the least and greatest of its points.
fn sample_limits(value: &Value<'_>) -> Result<(Option<Bound>, Option<Bound>)> {
    let float = |node| value.parse(node, |text| text.parse::<f64>().ok());
    let origin = float(value.node.child("origin")?.child("value")?)?.ok_or_else(|| value.unreadable())?;
    let factor = float(value.node.child("factor")?)?.unwrap_or(1.0);
    let data = value.node.text_of("data")?.unwrap_or_default();
    // What is not a number marks an error or a limit of detection.
    let points = data.split_whitespace().filter_map(|point| point.parse().ok());
    let points =
        points.filter_map(|point: f64| Some((Number::parse(&format!("{:.12e}", origin + factor * point))?, Equal)));
    Ok((points.clone().min(), points.max()))
}
