//! Date parameters: the search's range against the stored one.

use std::time::{SystemTime, UNIX_EPOCH};

use fhir_dsl_schema::rules::{DateRange, Operator};

use super::{Matcher, each, flat_mapped, split_prefix};
use crate::json::Node;
use crate::matching::{MatchError, Result, Value};

pub fn matcher<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| {
        let (prefix, date) = split_prefix(text);
        let hint = if date.contains(' ') { "; a `+` in a URL must be sent as %2B" } else { "" };
        let range =
            DateRange::parse(date).ok_or_else(|| MatchError::invalid(format!("the value is not a date{hint}")))?;
        Ok((prefix, if let Operator::Ap = prefix { approximately(range) } else { range }))
    })?;
    Ok(Box::new(move |value, _| {
        Ok(date_range_of(value)?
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

/// `None` for a type of a choice that is no date, such as `scheduledString`.
pub fn date_range_of(value: &Value<'_>) -> Result<Option<DateRange>> {
    let date = |node: Node<'_>| value.parse(node, DateRange::parse);
    let period = |node: Node<'_>| -> Result<Option<DateRange>> {
        let (first, last) = (date(node.child("start")?)?, date(node.child("end")?)?);
        let range =
            DateRange { start: first.unwrap_or(DateRange::ALWAYS).start, end: last.unwrap_or(DateRange::ALWAYS).end };
        Ok(first.or(last).map(|_| range))
    };
    match value.ty {
        "date" | "dateTime" | "instant" => date(value.node),
        "Period" => period(value.node),
        // Only a schedule's outer limits count.
        "Timing" => {
            let events = flat_mapped(value.node.children("event")?, date)?;
            let bounds = period(value.node.child("repeat")?.child("boundsPeriod")?)?;
            Ok(events.into_iter().chain(bounds).reduce(DateRange::hull))
        }
        _ => Ok(None),
    }
}
