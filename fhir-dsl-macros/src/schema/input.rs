//! The tokens of `fhir_schema!`: a module, and its keys.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use syn::Visibility;

use crate::cursor::{Cursor, Name};
use crate::diagnostics::{Diagnostics, advice};

/// Each key, and how it is written.
const KEYS: [(&str, &str); 10] = [
    ("version", "version = r4"),
    ("definitions", "definitions = [\"fhir/package.tgz\", \"fhir/parameters.json\"]"),
    ("packages", "packages = [\"hl7.fhir.us.core#6.1.0\"]"),
    ("package_cache", "package_cache = \"fhir/packages\""),
    ("capabilities", "capabilities = \"fhir/metadata.json\""),
    ("allow", "allow = [Basic, Patient.race, _lastUpdated, include Encounter.patient, revinclude Condition.patient]"),
    ("profiles", "profiles = { Name = \"https://…\", Other = \"https://…\" { optional = [field] } }"),
    ("enums", "enums = true"),
    ("narrow_references", "narrow_references = true"),
    ("all_slices", "all_slices = true"),
];

pub struct Input {
    pub root: TokenStream,
    pub attributes: TokenStream,
    pub visibility: Visibility,
    pub name: Ident,
    pub version: Option<Name>,
    pub definitions: Vec<(String, Span)>,
    pub packages: Vec<(String, Span)>,
    pub package_cache: Option<(String, Span)>,
    pub capabilities: Option<(String, Span)>,
    pub allow: Vec<Extra>,
    pub profiles: Vec<Wanted>,
    pub settings: Settings,
}

/// What changes the fields of a profile's struct, and so is off unless it is asked for.
#[derive(Clone, Copy, Default)]
pub struct Settings {
    pub enums: bool,
    pub narrow_references: bool,
    pub all_slices: bool,
}

/// An entry of `allow`: `[include | revinclude] Type[.param]`, or a parameter of every type.
pub struct Extra {
    pub keyword: Option<Name>,
    pub first: Name,
    /// After the dot. It may be `*`.
    pub param: Option<Name>,
}

/// An entry of `profiles`.
pub struct Wanted {
    pub name: Ident,
    pub url: (String, Span),
    /// The fields that are not to be required.
    pub optional: Vec<Name>,
}

impl Input {
    /// For the macros in the module. Only one that other crates can reach is exported.
    pub fn inner_visibility(&self) -> Visibility {
        match self.visibility {
            Visibility::Public(_) => self.visibility.clone(),
            _ => syn::parse_quote!(pub(crate)),
        }
    }
}

pub fn parse(tokens: TokenStream, out: &mut Diagnostics) -> Option<Input> {
    let mut cursor = Cursor::new(tokens, Span::call_site());
    let Some((mut input, mut body)) = heading(&mut cursor) else {
        return out.fail(cursor.span(), "`fhir_schema!` holds one module: `pub mod ehr { definitions = [\"…\"] }`");
    };
    let mut seen = Vec::new();
    while !body.is_empty() {
        let key = body.word().unwrap_or_else(|| body.missing_name());
        match KEYS.into_iter().find(|(name, _)| key.is(name)) {
            None => {
                let advice = advice(&key.text, "its keys are", KEYS.map(|(name, _)| name));
                out.error(&key, format!("`fhir_schema!` has no such key; {advice}"));
            }
            Some((name, _)) if seen.contains(&key.text) => out.error(&key, format!("`{name}` is given twice")),
            Some((name, usage)) => {
                if value(name, &mut body, &mut input).is_none() || !body.is_empty() && !body.sees(",") {
                    out.error(&key, format!("`{name}` is written `{usage}`, with a comma after it"));
                }
            }
        }
        seen.push(key.text);
        while body.punct(",").is_none() && body.bump().is_some() {}
    }
    Some(input)
}

fn heading(cursor: &mut Cursor) -> Option<(Input, Cursor)> {
    let root = cursor.group(Delimiter::Bracket)?.stream();
    let start = cursor.clone();
    while cursor.punct("#").is_some() {
        cursor.group(Delimiter::Bracket)?;
    }
    let (attributes, start) = (cursor.since(&start), cursor.clone());
    while cursor.clone().keyword("mod").is_none() {
        cursor.bump()?;
    }
    let visibility = syn::parse2(cursor.since(&start)).ok()?;
    cursor.bump();
    let name = ident(cursor)?;
    let body = cursor.enter(Delimiter::Brace).filter(|_| cursor.is_empty())?;
    let input = Input {
        root,
        attributes,
        visibility,
        name,
        version: None,
        definitions: Vec::new(),
        packages: Vec::new(),
        package_cache: None,
        capabilities: None,
        allow: Vec::new(),
        profiles: Vec::new(),
        settings: Settings::default(),
    };
    Some((input, body))
}

fn ident(cursor: &mut Cursor) -> Option<Ident> {
    syn::parse2(cursor.bump()?.into()).ok()
}

fn value(key: &str, cursor: &mut Cursor, input: &mut Input) -> Option<()> {
    cursor.punct("=")?;
    match key {
        "version" => input.version = Some(cursor.word()?),
        "definitions" => input.definitions = list(cursor.enter(Delimiter::Bracket)?, Cursor::string)?,
        "packages" => input.packages = list(cursor.enter(Delimiter::Bracket)?, Cursor::string)?,
        "package_cache" => input.package_cache = Some(cursor.string()?),
        "enums" => input.settings.enums = flag(cursor)?,
        "narrow_references" => input.settings.narrow_references = flag(cursor)?,
        "all_slices" => input.settings.all_slices = flag(cursor)?,
        "capabilities" => input.capabilities = Some(cursor.string()?),
        "allow" => input.allow = list(cursor.enter(Delimiter::Bracket)?, extra)?,
        _ => input.profiles = list(cursor.enter(Delimiter::Brace)?, wanted)?,
    }
    Some(())
}

fn flag(cursor: &mut Cursor) -> Option<bool> {
    cursor.word()?.text.parse().ok()
}

fn list<T>(cursor: Cursor, item: impl Fn(&mut Cursor) -> Option<T>) -> Option<Vec<T>> {
    if cursor.is_empty() { Some(Vec::new()) } else { cursor.list(item) }
}

fn extra(cursor: &mut Cursor) -> Option<Extra> {
    let mut ahead = cursor.clone();
    let keyword = ahead.word().filter(|word| word.is("include") || word.is("revinclude"));
    if keyword.is_some() {
        *cursor = ahead;
    }
    let first = name_or_star(cursor)?;
    let param = if cursor.punct(".").is_some() { Some(name_or_star(cursor)?) } else { None };
    Some(Extra { keyword, first, param })
}

fn name_or_star(cursor: &mut Cursor) -> Option<Name> {
    let token: TokenTree = cursor.peek()?.clone();
    cursor.name().or_else(|| Some(Name { text: "*".into(), place: cursor.punct("*")?, tokens: vec![token] }))
}

fn wanted(cursor: &mut Cursor) -> Option<Wanted> {
    let name = ident(cursor)?;
    cursor.punct("=")?;
    let (url, mut optional) = (cursor.string()?, Vec::new());
    if let Some(mut settings) = cursor.enter(Delimiter::Brace) {
        settings.keyword("optional")?;
        settings.punct("=")?;
        optional = list(settings.enter(Delimiter::Bracket)?, Cursor::word)?;
        settings.punct(",");
        settings.is_empty().then_some(())?;
    }
    Some(Wanted { name, url, optional })
}
