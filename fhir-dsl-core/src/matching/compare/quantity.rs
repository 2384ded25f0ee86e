//! Number and quantity parameters. Units are compared, never converted.

use std::cmp::Ordering::{Equal, Greater, Less};

use fhir_dsl_schema::ParamKind;
use fhir_dsl_schema::rules::{Number, Operator};

use super::{Matcher, each, fields, split_prefix};
use crate::matching::{MatchError, Result};
use crate::search_value::{Amount, SearchValue};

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
        Ok(value.read(SearchValue::amount)?.is_some_and(fits))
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
