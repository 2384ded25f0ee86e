//! The `#[fhir(…)]` attributes of a struct and of its fields. Their FHIR names have not been looked up.

use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use syn::spanned::Spanned;
use syn::{Attribute, Meta};

use super::Derive;
use super::pattern::Pattern;
use crate::cursor::{Cursor, Name};
use crate::diagnostics::{Diagnostics, advice};

/// Each key, and how it is written.
type Keys = &'static [(&'static str, &'static str)];

const PROFILE: Keys = &[
    ("url", "url = \"https://…\""),
    ("version", "version = r5"),
    ("crate", "crate = path"),
    ("base", "base = Patient"),
    ("param", "param(\"home-clinic\", token)"),
];

const FIELD: Keys = &[
    ("min", "min = 1"),
    ("max", "max = 5"),
    ("element", "element = birthDate"),
    ("slice", "slice(identifier, system = \"urn:mrn\")"),
    ("others", "others(identifier)"),
    ("extension", "extension = \"https://…\""),
    ("modifier", "modifier"),
    ("value", "value = code"),
    ("types", "types(dateTime, Period)"),
    ("rest", "rest"),
];

#[derive(Default)]
pub struct StructSettings {
    pub base: Option<Name>,
    pub url: Option<(String, Span)>,
    pub version: Option<Name>,
    pub root: Option<TokenStream>,
    pub params: Vec<CustomParam>,
    /// A mistake in them has been reported.
    pub is_broken: bool,
}

pub struct CustomParam {
    pub name: (String, Span),
    pub kind: Name,
    pub targets: Vec<Name>,
    pub expression: Option<(String, Span)>,
}

#[derive(Default)]
pub struct FieldSettings {
    pub role: Option<(Role, Span)>,
    pub min: Option<(usize, Span)>,
    pub max: Option<(usize, Span)>,
    pub modifier: Option<Span>,
    /// From `value` or `types`.
    pub types: Vec<Name>,
}

/// Where a field's values come from, if not from the element of its own name.
pub enum Role {
    Element(Name),
    Slice(Name, Vec<SliceTest>),
    Others(Name),
    Extension(Option<(String, Span)>),
    Rest,
}

/// `code.coding.code = "8480-6"`
pub struct SliceTest {
    pub path: Vec<Name>,
    pub value: Pattern,
    pub span: Span,
}

pub fn of_struct(attributes: &[Attribute], which: Derive, out: &mut Diagnostics) -> StructSettings {
    let (mut settings, errors) = (StructSettings::default(), out.count());
    let keys = if which == Derive::Profile { PROFILE } else { &PROFILE[..3] };
    each(attributes, keys, out, |key, cursor, _| {
        if key.is("param") {
            settings.params.push(param(cursor.enter(Delimiter::Parenthesis)?)?);
            return Some(());
        }
        cursor.punct("=")?;
        match key.text.as_str() {
            "url" => settings.url = Some(cursor.string()?),
            "version" => settings.version = Some(cursor.word()?),
            "base" => settings.base = Some(cursor.word()?),
            _ => settings.root = Some(cursor.rust_path()?),
        }
        Some(())
    });
    settings.is_broken = out.count() > errors;
    settings
}

/// `None` after a mistake.
pub fn of_field(attributes: &[Attribute], out: &mut Diagnostics) -> Option<FieldSettings> {
    let (mut settings, errors) = (FieldSettings::default(), out.count());
    each(attributes, FIELD, out, |key, cursor, out| {
        let role = match key.text.as_str() {
            "min" => return number(cursor).map(|min| settings.min = Some(min)),
            "max" => return number(cursor).map(|max| settings.max = Some(max)),
            "modifier" => {
                settings.modifier = Some(key.span());
                return Some(());
            }
            "value" | "types" => {
                let types = match key.is("value") {
                    true => vec![cursor.punct("=").and_then(|_| cursor.word())?],
                    false => words(cursor.enter(Delimiter::Parenthesis)?)?,
                };
                if !settings.types.is_empty() || key.is("types") && types.len() == 1 {
                    out.error(key, "one type is written `value = code`, and several `types(dateTime, Period)`");
                }
                settings.types = types;
                return Some(());
            }
            "element" => Role::Element(cursor.punct("=").and_then(|_| cursor.word())?),
            "slice" => slice(cursor.enter(Delimiter::Parenthesis)?)?,
            "others" => {
                let [element] = words(cursor.enter(Delimiter::Parenthesis)?)?.try_into().ok()?;
                Role::Others(element)
            }
            "extension" if cursor.punct("=").is_some() => Role::Extension(Some(cursor.string()?)),
            "extension" => Role::Extension(None),
            _ => Role::Rest,
        };
        if settings.role.replace((role, key.span())).is_some() {
            out.error(key, "a field has only one of `element`, `slice`, `others`, `extension` and `rest`");
        }
        Some(())
    });
    (out.count() == errors).then_some(settings)
}

/// Calls `read` just after each key. It gives `None` if what follows is not how that key is written.
fn each(
    attributes: &[Attribute],
    keys: Keys,
    out: &mut Diagnostics,
    mut read: impl FnMut(&Name, &mut Cursor, &mut Diagnostics) -> Option<()>,
) {
    let mut seen: Vec<String> = Vec::new();
    for attribute in attributes.iter().filter(|attribute| attribute.path().is_ident("fhir")) {
        let Meta::List(list) = &attribute.meta else {
            out.error(attribute.path().span(), format!("settings go in parentheses: `#[fhir({})]`", keys[0].1));
            continue;
        };
        let mut cursor = Cursor::new(list.tokens.clone(), attribute.path().span());
        while !cursor.is_empty() {
            let key = cursor.word().unwrap_or_else(|| cursor.missing_name());
            let names = keys.iter().map(|(name, _)| *name);
            match keys.iter().find(|(name, _)| key.is(name)) {
                None => {
                    let advice = advice(&key.text, "the settings here are", names);
                    out.error(&key, format!("there is no such setting here; {advice}"));
                }
                Some((name, _)) if seen.contains(&key.text) && *name != "param" => {
                    out.error(&key, format!("`{name}` is given twice"));
                }
                Some((name, usage)) => {
                    if read(&key, &mut cursor, out).is_none() || !cursor.is_empty() && !cursor.sees(",") {
                        out.error(&key, format!("`{name}` is written `{usage}`"));
                    }
                }
            }
            seen.push(key.text);
            while cursor.punct(",").is_none() && cursor.bump().is_some() {}
        }
    }
}

fn number(cursor: &mut Cursor) -> Option<(usize, Span)> {
    cursor.punct("=")?;
    let token = cursor.bump()?;
    Some((token.to_string().parse::<u32>().ok()? as usize, token.span()))
}

fn words(cursor: Cursor) -> Option<Vec<Name>> {
    cursor.list(Cursor::word)
}

fn param(mut cursor: Cursor) -> Option<CustomParam> {
    let name = cursor.string()?;
    cursor.punct(",")?;
    let kind = cursor.word()?;
    let targets = cursor.enter(Delimiter::Parenthesis).map_or(Some(Vec::new()), words)?;
    let mut expression = None;
    if cursor.punct(",").is_some() && cursor.keyword("expression").is_some() {
        cursor.punct("=")?;
        expression = Some(cursor.string()?);
        cursor.punct(",");
    }
    cursor.is_empty().then_some(CustomParam { name, kind, targets, expression })
}

fn slice(mut cursor: Cursor) -> Option<Role> {
    let element = cursor.word()?;
    cursor.punct(",")?;
    Some(Role::Slice(element, cursor.list(slice_test)?))
}

fn slice_test(cursor: &mut Cursor) -> Option<SliceTest> {
    let mut path = vec![cursor.word()?];
    while cursor.punct(".").is_some() && path.len() < crate::cursor::DEEPEST {
        path.push(cursor.word()?);
    }
    cursor.punct("=")?;
    if let Some((text, span)) = cursor.string() {
        return Some(SliceTest { path, value: Pattern::Text(text), span });
    }
    let sign = cursor.punct("-").map_or("", |_| "-");
    let token = cursor.bump().filter(|token| matches!(token, TokenTree::Literal(_) | TokenTree::Ident(_)))?;
    Some(SliceTest { path, value: Pattern::Plain(format!("{sign}{token}")), span: token.span() })
}
