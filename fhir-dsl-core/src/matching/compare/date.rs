//! Date parameters: the search's range against the stored one.

use std::time::{SystemTime, UNIX_EPOCH};

use fhir_dsl_schema::rules::{DateRange, Operator};

use super::{Matcher, each, split_prefix};
use crate::matching::{MatchError, Result};
use crate::search_value::SearchValue;

pub fn matcher<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| {
        let (prefix, date) = split_prefix(text);
        let hint = if date.contains(' ') { "; a `+` in a URL must be sent as %2B" } else { "" };
        let range =
            DateRange::parse(date).ok_or_else(|| MatchError::invalid(format!("the value is not a date{hint}")))?;
        Ok((prefix, if let Operator::Ap = prefix { approximately(range) } else { range }))
    })?;
    Ok(Box::new(move |value, _| {
        Ok(value
            .read(SearchValue::date_range)?
            .is_some_and(|stored| wanted.iter().any(|(prefix, range)| fits(stored, *prefix, *range))))
    }))
}

/// The specification's advice: a tenth of the time between now and the date.
fn approximately(range: DateRange) -> DateRange {
    let now = SystemTime::now().duration_since(UNIX_EPOCH).unwrap_or_default().as_nanos().cast_signed();
    let margin = (now - range.start).abs() / 10;
    DateRange { start: range.start - margin, end: range.end.saturating_add(margin) }
}

fn fits(stored: DateRange, prefix: Operator, wanted: DateRange) -> bool {
    let (before, after) = (stored.start < wanted.start, stored.end > wanted.end);
    let within = !before && !after;
    match prefix {
        Operator::Ne => !within,
        Operator::Gt => after,
        Operator::Ge => after || within,
        Operator::Lt => before,
        Operator::Le => before || within,
        Operator::Sa => stored.start >= wanted.end,
        Operator::Eb => stored.end <= wanted.start,
        Operator::Ap => stored.start < wanted.end && stored.end > wanted.start,
        _ => within,
    }
}
