//! The Rust names and types of what the tables hold. The generator and the macros must agree on them.

use super::{Element, ElementType, Param, ParamKind, Primitive, Targets};

/// The standard library's traits reach tuples of this length.
const LONGEST_TUPLE: usize = 12;

/// A reference with more targets than this is typed as one to any resource. Such lists name nearly every type, and
/// rustc gives up on them.
const MOST_TARGETS: usize = 48;

/// The Rust type of one value, unboxed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum RustType {
    /// `bool`, `i32`, `u32` or `i64`.
    Scalar(&'static str),
    /// `String`
    String,
    /// `Date`, `DateTime`, `Instant`, `Time` or `Decimal`, at the root of `fhir_dsl`.
    Text(&'static str),
    /// A struct or an enum in the version's module.
    Model(&'static str),
    /// The version's `Reference<T>`.
    Reference(Targets),
}

impl RustType {
    /// The type as source text. `root` is put before what `fhir_dsl` exports and `models` before what the version's
    /// module does, so each ends in `::`. When both are empty, `String` and the scalars are unqualified too.
    pub fn render(&self, root: &str, models: &str) -> String {
        let is_bare = root.is_empty() && models.is_empty();
        match self {
            Self::Scalar(name) if is_bare => (*name).to_owned(),
            Self::Scalar(name) => format!("::core::primitive::{name}"),
            Self::String if is_bare => "String".to_owned(),
            Self::String => "::std::string::String".to_owned(),
            Self::Text(name) => format!("{root}{name}"),
            Self::Model(name) => format!("{models}{name}"),
            Self::Reference(targets) => match type_set(targets, models) {
                Some(set) => format!("{models}Reference<{set}>"),
                None => format!("{models}Reference"),
            },
        }
    }
}

/// The Rust type of one value of `element` that has the type `ty`. For a choice, that is what its variant holds.
pub fn rust_type(element: &Element, ty: &ElementType) -> RustType {
    match element.binding {
        Some(binding) if ty.name == "code" && element.choice.is_none() => RustType::Model(binding),
        _ => unbound_rust_type(ty),
    }
}

/// The Rust type of a value of the type `ty` that has no binding.
pub(crate) fn unbound_rust_type(ty: &ElementType) -> RustType {
    let Some(primitive) = ty.primitive() else {
        return match ty.name {
            "Reference" => RustType::Reference(ty.targets.clone()),
            _ => RustType::Model(ty.rust_name.unwrap_or("AnyResource")),
        };
    };
    match primitive {
        Primitive::Boolean => RustType::Scalar("bool"),
        Primitive::Integer => RustType::Scalar("i32"),
        Primitive::PositiveInt | Primitive::UnsignedInt => RustType::Scalar("u32"),
        Primitive::Integer64 => RustType::Scalar("i64"),
        Primitive::Date => RustType::Text("Date"),
        Primitive::DateTime => RustType::Text("DateTime"),
        Primitive::Instant => RustType::Text("Instant"),
        Primitive::Time => RustType::Text("Time"),
        Primitive::Decimal => RustType::Text("Decimal"),
        _ => RustType::String,
    }
}

/// The type set of `targets` as source text, with `models` before each name; `None` when it is any resource.
fn type_set(targets: &Targets, models: &str) -> Option<String> {
    let Targets::Only(names) = targets else { return None };
    let tuple = |items: &[String]| if let [one] = items { one.clone() } else { format!("({})", items.join(", ")) };
    let names: Vec<_> = names.iter().map(|name| format!("{models}{name}")).collect();
    (names.len() <= MOST_TARGETS).then(|| tuple(&names.chunks(LONGEST_TUPLE).map(tuple).collect::<Vec<_>>()))
}

impl Param {
    /// The name of its constant: `GENERAL_PRACTITIONER`, `_LAST_UPDATED`.
    pub fn rust_const(&self) -> String {
        let name = snake_case(&self.name).to_ascii_uppercase();
        if name.starts_with(|c: char| c.is_ascii_digit()) { format!("_{name}") } else { name }
    }

    /// The `Kind` of its `Param<R, Kind>` as source text, with the prefixes of [`RustType::render`].
    pub fn rust_kind(&self, root: &str, models: &str) -> String {
        let plain = |kind: ParamKind| format!("{root}kind::{}", pascal_case(kind.name()));
        let any = format!("{root}AnyIncluded");
        let argument = match (self.kind, self.binding) {
            (ParamKind::Token, Some(binding)) => format!("{models}{binding}"),
            (ParamKind::Token, _) if self.datatypes == ["boolean"] => RustType::Scalar("bool").render(root, models),
            (ParamKind::Token, _) if self.indexes("Identifier") => format!("{root}kind::Identifiers"),
            (ParamKind::Reference, _) => type_set(&self.targets, models).unwrap_or(any),
            (ParamKind::Composite, _) => {
                let kinds = self.components.iter().map(|component| match component.kind {
                    ParamKind::Reference => format!("{}<{any}>", plain(component.kind)),
                    kind => plain(kind),
                });
                let comma = if self.components.len() == 1 { "," } else { "" };
                format!("({}{comma})", kinds.collect::<Vec<_>>().join(", "))
            }
            _ => return plain(self.kind),
        };
        format!("{}<{argument}>", plain(self.kind))
    }
}

/// `birthDate` and `birth-date` become `birth_date`; `carrierAIDC` becomes `carrier_aidc`.
pub fn snake_case(name: &str) -> String {
    let chars: Vec<char> = name.chars().collect();
    let mut out = String::new();
    for (at, &c) in chars.iter().enumerate() {
        let starts_word = c.is_ascii_uppercase()
            && at > 0
            && chars[at - 1].is_ascii_alphanumeric()
            && (!chars[at - 1].is_ascii_uppercase() || chars.get(at + 1).is_some_and(char::is_ascii_lowercase));
        if starts_word {
            out.push('_');
        }
        out.push(if c.is_ascii_alphanumeric() { c.to_ascii_lowercase() } else { '_' });
    }
    out
}

/// `entered-in-error` becomes `EnteredInError`. Capitals that are already there stay.
pub fn pascal_case(name: &str) -> String {
    let words = name.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    words.map(|word| word[..1].to_ascii_uppercase() + &word[1..]).collect()
}

/// The variant of a code: `entered-in-error` becomes `EnteredInError`, `GET` becomes `Get`, and `4.0.1` becomes `V4_0_1`.
pub fn variant_name(code: &str) -> String {
    let start = match code {
        "<" => "LessThan",
        "<=" => "LessOrEqual",
        "=" => "Equal",
        "!=" => "NotEqual",
        ">=" => "GreaterOrEqual",
        ">" => "GreaterThan",
        // `Self` is a keyword that cannot be raw.
        "self" => return "Self_".to_owned(),
        _ if code.starts_with(|c: char| c.is_ascii_digit()) => "V",
        _ => "",
    };
    let mut name = String::from(start);
    for word in code.split(|c: char| !c.is_ascii_alphanumeric()) {
        if name.ends_with(|c: char| c.is_ascii_digit()) && word.starts_with(|c: char| c.is_ascii_digit()) {
            name.push('_');
        }
        let is_shouted = !word.contains(|c: char| c.is_ascii_lowercase());
        name += &pascal_case(&if is_shouted { word.to_ascii_lowercase() } else { word.to_owned() });
    }
    name
}

/// Whether `typed` is `name`, with `_` for any of its hyphens, as an identifier must have.
pub fn stands_for(typed: &str, name: &str) -> bool {
    typed.len() == name.len() && typed.bytes().zip(name.bytes()).all(|pair| pair.0 == pair.1 || pair == (b'_', b'-'))
}

/// Whether a field of this name must be written `r#name`.
pub fn is_keyword(name: &str) -> bool {
    const KEYWORDS: &str = "abstract as async await become box break const continue do dyn else enum extern false \
        final fn for gen if impl in let loop macro match mod move mut override priv pub ref return static struct \
        trait true try type typeof unsafe unsized use virtual where while yield";
    KEYWORDS.split(' ').any(|keyword| keyword == name)
}

impl ElementType {
    /// Whether a choice's variant holds this type in a `Box`. The small and common ones are held as they are.
    pub fn is_boxed_in_choice(&self) -> bool {
        const SMALL: &str = "Age CodeableConcept Coding Count Distance Duration Money Period Quantity Reference";
        self.primitive().is_none() && !SMALL.split(' ').any(|name| name == self.name)
    }
}
