//! What text each parameter and operator accepts, and its escaped form. No message repeats the value.

use super::search_text::{check_date, check_id, check_number, escape};
use super::{Operator, ResourceUrl};
use crate::{Param, ParamKind, Schema, Targets, ValueSet};

/// Who wrote a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// The programmer, in the query, so that every `|` is meant as a separator.
    Literal,
    /// Anyone: it may be a form's field, or two strings joined of which one was empty.
    Variable,
}

/// The rule for the values in one place of a query.
#[derive(Clone, Copy)]
pub enum ValueRule<'a> {
    /// Any text.
    Text,
    /// `code` or `system|code`, from the value set if there is one.
    Token(Option<&'a ValueSet>),
    /// `true` or `false`.
    Boolean,
    /// A resource's id.
    Id,
    /// A date, with or without a time.
    Date,
    /// A decimal.
    Number,
    /// `number` or `number|system|code`.
    Quantity,
    /// An id, `Type/id` or a URL, for this parameter if it is known.
    Reference(&'static Schema, Option<&'a Param>),
    /// `url` or `url|version`.
    Uri,
    /// The URL of a value set, with or without a version.
    ValueSet,
    /// `latitude|longitude|distance|unit`.
    Near,
    /// `system|code|value`.
    OfType,
    /// A special parameter whose syntax is not known here.
    Special,
    /// `_filter`'s own syntax.
    Filter,
}

impl<'a> ValueRule<'a> {
    /// The rule for `operator` on a parameter. `param` is its definition, where there is one.
    pub fn of(
        schema: &'static Schema,
        name: &str,
        kind: ParamKind,
        param: Option<&'a Param>,
        operator: Operator,
    ) -> Self {
        use Operator::*;
        match (operator, kind) {
            (Missing, _) => Self::Boolean,
            (Exact | Contains | Text | CodeText | TextAdvanced, _) => Self::Text,
            (In | NotIn, _) => Self::ValueSet,
            (Identifier, _) => Self::Token(None),
            (OfType, _) => Self::OfType,
            _ if name == "_filter" => Self::Filter,
            _ if name == "_id" => Self::Id,
            (Above | Below, ParamKind::Token) => Self::Token(None),
            (_, ParamKind::Token) if param.is_some_and(|param| param.datatypes == ["boolean"]) => Self::Boolean,
            (_, ParamKind::Token) => Self::Token(param.and_then(|param| schema.value_set(param.binding?))),
            (_, ParamKind::String) => Self::Text,
            (_, ParamKind::Date) => Self::Date,
            (_, ParamKind::Number) => Self::Number,
            (_, ParamKind::Quantity) => Self::Quantity,
            (_, ParamKind::Reference) => Self::Reference(schema, param),
            (_, ParamKind::Uri) => Self::Uri,
            (_, ParamKind::Special) if name == "near" => Self::Near,
            (_, ParamKind::Special | ParamKind::Composite) => Self::Special,
        }
    }

    /// Checks `text`, and gives it as FHIR wants it before percent-encoding.
    pub fn encode(self, text: &str, origin: Origin) -> Result<String, String> {
        if text.trim().is_empty() {
            return Err("the value is blank, and a server would ignore the condition and return every record".into());
        }
        let parts: Vec<&str> = text.split('|').collect();
        match self {
            Self::Filter => return Ok(text.into()),
            Self::Text => return Ok(escape(text)),
            Self::Special if origin == Origin::Variable => return Ok(escape(text)),
            Self::Id => return check_id(text).map(|()| escape(text)),
            Self::Special => {}
            Self::Boolean if matches!(text, "true" | "false") => {}
            Self::Boolean => return Err("the value must be true or false".into()),
            Self::Token(codes) => check_token(&parts, codes, origin)?,
            Self::Date => check_date(text)?,
            Self::Number => check_number(text)?,
            Self::Quantity => check_quantity(&parts)?,
            Self::Reference(schema, param) => check_reference(&parts, schema, param)?,
            Self::ValueSet if !text.contains([':', '/']) => {
                return Err(
                    "`in` and `not-in` take the URL of a value set; for a list of codes, use `eq` or `not`".into()
                );
            }
            Self::Uri | Self::ValueSet => check_versioned(&parts)?,
            Self::Near => check_near(&parts)?,
            Self::OfType if parts.len() == 3 && !parts.iter().any(|part| is_blank(part)) => {}
            Self::OfType => {
                return Err(
                    "`of-type` takes all three of `system|code|value`: the system and code of the identifier's \
                            type, then the identifier; or an `IdentifierOfType`"
                        .into(),
                );
            }
        }
        Ok(parts.into_iter().map(escape).collect::<Vec<_>>().join("|"))
    }
}

/// Names for a message, cut short where there are too many to read.
pub fn listed<T: AsRef<str>>(names: impl IntoIterator<Item = T>) -> String {
    const MOST: usize = 60;
    let names: Vec<T> = names.into_iter().collect();
    let shown = names.iter().take(MOST).map(T::as_ref).collect::<Vec<_>>().join(", ");
    if names.len() > MOST { format!("{shown} and {} more", names.len() - MOST) } else { shown }
}

fn is_blank(text: &str) -> bool {
    text.trim().is_empty()
}

fn check_token(parts: &[&str], codes: Option<&ValueSet>, origin: Origin) -> Result<(), String> {
    let (system, code) = match *parts {
        [code] => ("", code),
        [system, code] if !is_blank(system) && !is_blank(code) => (system, code),
        ["", code] if origin == Origin::Literal && !is_blank(code) => ("", code),
        [system, ""] if origin == Origin::Literal && !is_blank(system) => return Ok(()),
        _ => {
            return Err("a token is `code` or `system|code`, and this `|` could match more than was meant; use \
                        `Token::new(system, code)` for any text, `Token::any_in(system)` or `Token::without_system(code)`"
                .into());
        }
    };
    let Some(ValueSet { codes, .. }) = codes else { return Ok(()) };
    // A CodeableConcept may hold other systems' codes beside those of its binding.
    let in_system: Vec<&str> =
        codes.iter().filter(|known| system.is_empty() || known.system == system).map(|known| known.code).collect();
    if in_system.is_empty() || in_system.contains(&code) {
        return Ok(());
    }
    let nearest = crate::suggest::nearest(code, in_system.iter().copied()).filter(|_| origin == Origin::Literal);
    Err(match nearest {
        Some(nearest) => format!("no such code; did you mean \"{nearest}\"? The codes are {}", listed(in_system)),
        None => format!("no such code; the codes are {}", listed(in_system)),
    })
}

fn check_quantity(parts: &[&str]) -> Result<(), String> {
    match *parts {
        [number] => check_number(number),
        [number, _, code] if !is_blank(code) => check_number(number),
        _ => Err("a quantity is `number`, `number|system|code` or `number||unit`".into()),
    }
}

fn check_versioned(parts: &[&str]) -> Result<(), String> {
    if parts.len() > 2 || parts.iter().any(|part| is_blank(part)) {
        return Err(
            "a URL can have one `|`, with a version after it; `Canonical::new(url, version)` takes any text".into()
        );
    }
    Ok(())
}

fn check_reference(parts: &[&str], schema: &'static Schema, param: Option<&Param>) -> Result<(), String> {
    let &[text, ref version @ ..] = parts else { return Ok(()) };
    let is_canonical = param.is_none_or(|param| !param.indexes("Reference") || param.indexes("canonical"));
    if !version.is_empty() && !is_canonical {
        return Err("a reference has no `|`; to match `system|value`, use the operator `identifier`".into());
    }
    check_versioned(parts)?;
    if text.starts_with('#') {
        return Err("a reference to a contained resource (`#…`) means nothing outside its container".into());
    }
    let ResourceUrl { base, resource_type: resource, id, version } = ResourceUrl::split(text);
    match text.split('/').next().unwrap_or_default() {
        scheme if scheme.contains(':') => return Ok(()),
        id if id == text => return check_id(id),
        first if first == resource && base.is_empty() => {}
        _ => return Err("a reference is an id, `Type/id` or an absolute URL".into()),
    }
    check_id(id)?;
    version.map_or(Ok(()), check_id)?;
    if schema.resource(resource).is_none() {
        return Err(match crate::suggest::nearest(resource, schema.resource_names()) {
            Some(nearest) => format!("what comes before `/` is not a resource type; did you mean {nearest}?"),
            None => "what comes before `/` is not a resource type; a reference is an id, `Type/id` or a URL".into(),
        });
    }
    match param.map(|param| &param.targets) {
        Some(Targets::Only(targets)) if !targets.contains(&resource) => {
            Err(format!("it cannot point at {resource}; its targets are {}", listed(targets)))
        }
        _ => Ok(()),
    }
}

fn check_near(parts: &[&str]) -> Result<(), String> {
    let within = |text: &str, least: f64, most: f64| {
        check_number(text).is_ok() && text.parse().is_ok_and(|value: f64| (least..=most).contains(&value))
    };
    let (latitude, longitude, distance) = match *parts {
        [latitude, longitude] => (latitude, longitude, "0"),
        [latitude, longitude, distance] => (latitude, longitude, distance),
        [latitude, longitude, distance, unit] if !is_blank(unit) => (latitude, longitude, distance),
        _ => return Err("a position is `latitude|longitude`, `latitude|longitude|distance|unit`, or a `Near`".into()),
    };
    if !within(latitude, -90.0, 90.0) {
        Err("the latitude must be a number from -90 to 90".into())
    } else if !within(longitude, -180.0, 180.0) {
        Err("the longitude must be a number from -180 to 180".into())
    } else if !within(distance, 0.0, f64::MAX) {
        Err("the distance must be a number, and not negative".into())
    } else {
        Ok(())
    }
}
