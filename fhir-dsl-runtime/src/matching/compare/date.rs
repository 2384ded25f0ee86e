//! Date parameters: the search's span against the stored one.

use fhir_dsl_schema::rules::Operator;
use jiff::Timestamp;

use super::{Matcher, each, split_prefix};
use crate::testing::json::Json;
use crate::testing::refusal::{Refusal, Result};
use crate::testing::search::subject::Value;
use crate::testing::span::Span;

pub fn matcher<'a>(alternatives: &[&str]) -> Result<Matcher<'a>> {
    let wanted = each(alternatives, |text| {
        let (prefix, date) = split_prefix(text);
        let hint = if date.contains(' ') { "; a `+` in a URL must be sent as %2B" } else { "" };
        let span = Span::parse(date).ok_or_else(|| Refusal::invalid(format!("the value is not a date{hint}")))?;
        Ok((prefix, if let Operator::Ap = prefix { approximately(span) } else { span }))
    })?;
    Ok(Box::new(move |value, _| {
        Ok(span_of(value)?.is_some_and(|stored| wanted.iter().any(|(prefix, span)| fits(stored, *prefix, *span))))
    }))
}

/// The specification's advice: a tenth of the time between now and the date.
fn approximately(span: Span) -> Span {
    let margin = (Timestamp::now().as_nanosecond() - span.start).abs() / 10;
    Span { start: span.start - margin, end: span.end.saturating_add(margin) }
}

fn fits(stored: Span, prefix: Operator, wanted: Span) -> bool {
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
pub fn span_of(value: &Value<'_>) -> Result<Option<Span>> {
    let date = |json: &Json| match json.is_absent() {
        true => Ok(None),
        false => json.text().and_then(Span::parse).map(Some).ok_or_else(|| value.unreadable()),
    };
    let period = |json: &Json| -> Result<Option<Span>> {
        let (first, last) = (date(json.get("start"))?, date(json.get("end"))?);
        let span = Span { start: first.unwrap_or(Span::ALWAYS).start, end: last.unwrap_or(Span::ALWAYS).end };
        Ok(first.or(last).map(|_| span))
    };
    match value.ty {
        "date" | "dateTime" | "instant" => date(value.json),
        "Period" => period(value.json),
        // Only a schedule's outer limits count.
        "Timing" => {
            let mut spans = value.json.get("event").items().iter().map(date).collect::<Result<Vec<_>>>()?;
            spans.push(period(value.json.get("repeat").get("boundsPeriod"))?);
            Ok(spans.into_iter().flatten().reduce(Span::hull))
        }
        _ => Ok(None),
    }
}
