//! The written forms of ids, numbers and dates in a search. No message repeats the value: it may be a patient's.

/// Puts a backslash before each character that search would read as syntax.
pub fn escape(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for character in text.chars() {
        if matches!(character, '\\' | ',' | '$' | '|') {
            escaped.push('\\');
        }
        escaped.push(character);
    }
    escaped
}

/// Refuses an id that would change what a URL means. Length is not checked, since real servers exceed 64.
pub fn check_id(id: &str) -> Result<(), String> {
    if id.trim().is_empty() {
        Err("the id is empty".into())
    } else if id == "." || id == ".." {
        Err("an id cannot be `.` or `..`".into())
    } else if id.contains(['/', '?', '#']) {
        Err("an id cannot hold `/`, `?` or `#`; give the id alone, without its type or URL".into())
    } else {
        Ok(())
    }
}

/// Checks FHIR's form of a decimal.
pub fn check_number(text: &str) -> Result<(), String> {
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (mantissa, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, "0"));
    let exponent = exponent.strip_prefix(['+', '-']).unwrap_or(exponent);
    if [whole, fraction, exponent].into_iter().all(is_digits) && (whole == "0" || !whole.starts_with('0')) {
        return Ok(());
    }
    Err(prefixed(text).unwrap_or_else(|| "not a number; write it like 100, 5.40 or 1e-3".into()))
}

const DATE_FORMS: &str = "not a FHIR date; write it like 1990, 1990-02, 1990-02-28 or 1990-02-28T08:30:00+01:00";

/// Checks a date or a date and time. Unlike in a resource, seconds and the zone are optional.
pub(super) fn check_date(text: &str) -> Result<(), String> {
    if let Some(problem) = prefixed(text) {
        return Err(problem);
    }
    let (day, time) = text.split_once('T').map_or((text, None), |(day, time)| (day, Some(time)));
    let mut parts = day.split('-');
    let year = field(parts.next().unwrap_or_default(), 4, "year", 1, 9999)?;
    let month = parts.next().map(|month| field(month, 2, "month", 1, 12)).transpose()?;
    let day = parts.next();
    if let (Some(month), Some(day)) = (month, day) {
        field(day, 2, "day of that month", 1, days_in(year, month))?;
    }
    match time {
        _ if parts.next().is_some() => Err(DATE_FORMS.into()),
        Some(_) if day.is_none() => Err(DATE_FORMS.into()),
        Some(time) => check_time(time),
        None => Ok(()),
    }
}

fn check_time(text: &str) -> Result<(), String> {
    let (clock, zone) = text.split_at(text.find(['Z', '+', '-']).unwrap_or(text.len()));
    let mut parts = clock.splitn(3, ':');
    field(parts.next().unwrap_or_default(), 2, "hour", 0, 23)?;
    field(parts.next().unwrap_or_default(), 2, "minute", 0, 59)?;
    if let Some(seconds) = parts.next() {
        let (whole, fraction) = seconds.split_once('.').unwrap_or((seconds, "0"));
        field(whole, 2, "second", 0, 60)?;
        if !is_digits(fraction) {
            return Err(DATE_FORMS.into());
        }
    }
    if zone.is_empty() || zone == "Z" {
        return Ok(());
    }
    let (hours, minutes) = zone.strip_prefix(['+', '-']).and_then(|zone| zone.split_once(':')).ok_or(DATE_FORMS)?;
    let hours = field(hours, 2, "zone's hour", 0, 14)?;
    field(minutes, 2, "zone's minute", 0, if hours == 14 { 0 } else { 59 }).map(drop)
}

fn field(text: &str, width: usize, name: &str, least: u32, most: u32) -> Result<u32, String> {
    match text.parse() {
        _ if text.len() != width || !is_digits(text) => Err(DATE_FORMS.into()),
        Ok(value) if (least..=most).contains(&value) => Ok(value),
        _ => Err(format!("no such date: the {name} runs from {least} to {most}")),
    }
}

fn days_in(year: u32, month: u32) -> u32 {
    match month {
        2 if year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400)) => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    }
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}

/// People who know the URL form write `"ge1990"`.
fn prefixed(text: &str) -> Option<String> {
    let (prefix, rest) = text.split_at_checked(2)?;
    let is_prefix = super::Operator::named(prefix).is_some_and(|operator| operator.modifier().is_none());
    (is_prefix && rest.starts_with(|first: char| first.is_ascii_digit()))
        .then(|| format!("the value starts with the prefix `{prefix}`; take it out and use `{prefix}` as the operator"))
}
