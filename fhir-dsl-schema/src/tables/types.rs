//! Resources and datatypes, as lists of elements.

use super::value_types::Type;
use super::{Schema, snake_case};
use crate::NameFilter;

/// A resource, a complex datatype, or an element with children of its own.
#[derive(Clone, Debug, PartialEq)]
pub struct TypeDef {
    /// `Patient`, `HumanName`, `Patient.contact`.
    pub name: &'static str,
    /// The struct's name: `PatientContact`.
    pub rust_name: &'static str,
    /// Whether its JSON has a `resourceType`.
    pub is_resource: bool,
    /// Inherited ones too, in the specification's order.
    pub elements: Vec<Element>,
}

/// One element of a type.
#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    /// Without `[x]`.
    pub name: &'static str,
    /// Its minimum cardinality is 1.
    pub required: bool,
    /// Its JSON is an array.
    pub repeats: bool,
    /// `_summary=true` keeps it.
    pub summary: bool,
    /// It can change the meaning of its parent.
    pub modifier: bool,
    /// The Rust enum's name, if this is a choice.
    pub choice: Option<&'static str>,
    /// Exactly one, unless this is a choice.
    pub types: Vec<ElementType>,
    /// The Rust name of its value set, if the binding is required and the codes can be listed.
    pub binding: Option<&'static str>,
    /// Passes each name that it and its primitive extension can have in JSON.
    pub name_filter: NameFilter,
}

/// One of the types that an element may have.
#[derive(Clone, Debug, PartialEq)]
pub struct ElementType {
    /// `dateTime`, `Reference`, `canonical`, `Resource`, `Patient.contact`.
    pub name: &'static str,
    /// The same type, as FHIRPath's values carry it.
    pub id: Type,
    /// The struct's name, if the type is complex.
    pub rust_name: Option<&'static str>,
    /// What a `Reference`, `CodeableReference` or `canonical` may point at.
    pub targets: Targets,
}

/// The resource types that a reference may point at.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Targets {
    /// It is not a reference.
    #[default]
    None,
    /// Any type.
    Any,
    /// These, sorted.
    Only(Vec<&'static str>),
}

impl TypeDef {
    /// The element of this name; a choice is named without its type.
    #[inline]
    pub fn element(&self, name: &str) -> Option<&Element> {
        // The first letter spares most of the comparisons.
        self.elements.iter().find(|element| element.name.bytes().next() == name.bytes().next() && element.name == name)
    }

    /// The element and type of a JSON member: `status`, or `valueQuantity`, but not `value`.
    pub fn member(&self, key: &str) -> Option<(&Element, &ElementType)> {
        self.member_at(key.as_bytes()).map(|(at, ty)| (&self.elements[at], ty))
    }

    /// Like [`member`](Self::member), with the element's place in the list.
    #[inline]
    pub fn member_at(&self, key: &[u8]) -> Option<(usize, &ElementType)> {
        let name_filter = NameFilter::of(key);
        self.elements.iter().enumerate().filter(|(_, element)| element.name_filter.passes(name_filter)).find_map(
            |(at, element)| {
                let suffix = key.strip_prefix(element.name.as_bytes())?;
                let ty = match element.choice {
                    Some(_) => element.types.iter().find(|ty| ty.has_suffix(suffix)),
                    None => element.types.first().filter(|_| suffix.is_empty()),
                };
                Some((at, ty?))
            },
        )
    }

    pub(super) fn parse(schema: &Schema, name: &'static str, rust_name: &'static str, text: &'static str) -> Self {
        let elements = text.lines().filter_map(|line| Element::parse(schema, line)).collect();
        Self { name, rust_name, is_resource: schema.resource_name(name).is_some(), elements }
    }
}

impl Element {
    /// The struct field's name, as Rust source spells it: `birth_date`, `r#type`.
    pub fn rust_field(&self) -> String {
        let name = snake_case(self.name);
        if super::rust::is_keyword(&name) { format!("r#{name}") } else { name }
    }

    /// The JSON member that holds a value of type `ty`: `status`, `valueQuantity`.
    pub fn json_name(&self, ty: &ElementType) -> String {
        if self.choice.is_some() { format!("{}{}", self.name, ty.suffix()) } else { self.name.to_owned() }
    }

    /// Reads `subject 0..1 summary Reference(Group|Patient)`.
    fn parse(schema: &Schema, line: &'static str) -> Option<Self> {
        let mut words = line.split_whitespace();
        let (name, cardinality) = (words.next()?, words.next()?);
        let mut element = Self {
            name,
            required: !cardinality.starts_with('0'),
            repeats: !cardinality.ends_with("..1"),
            summary: false,
            modifier: false,
            choice: None,
            types: Vec::new(),
            binding: None,
            name_filter: NameFilter::NONE,
        };
        for word in words {
            match word.split_once('=') {
                Some(("choice", name)) => element.choice = Some(name),
                Some((_, name)) => element.binding = Some(name),
                None if word == "summary" => element.summary = true,
                None if word == "modifier" => element.modifier = true,
                None => {
                    let (name, targets) = word.trim_end_matches(')').split_once('(').unwrap_or((word, ""));
                    element.types.push(ElementType::new(schema, name, Targets::parse(targets)));
                }
            }
        }
        element.name_filter = NameFilter::of_element(&element, true);
        Some(element)
    }
}

impl ElementType {
    pub(crate) fn new(schema: &Schema, name: &'static str, targets: Targets) -> Self {
        let id = Type::named(schema, name).unwrap_or(Type::Resource);
        let rust_name = if let Type::Complex(row) = id { Some(schema.rust_name_at(row.into())) } else { None };
        Self { name, id, rust_name, targets }
    }

    /// Which primitive this is, if any.
    pub fn primitive(&self) -> Option<Primitive> {
        Primitive::from_name(self.name)
    }

    /// What a choice adds to its name, which is also its enum's variant: `DateTime`.
    pub fn suffix(&self) -> String {
        let mut suffix = self.name.to_owned();
        suffix[..1].make_ascii_uppercase();
        suffix
    }

    /// Whether a choice adds `suffix` to its name for this type.
    #[inline]
    pub fn has_suffix(&self, suffix: &[u8]) -> bool {
        let name = self.name.as_bytes();
        name.len() == suffix.len() && name[0].to_ascii_uppercase() == suffix[0] && name[1..] == suffix[1..]
    }
}

impl Targets {
    /// Whether a reference may point at this resource type.
    pub fn allows(&self, resource: &str) -> bool {
        match self {
            Self::None => false,
            Self::Any => true,
            Self::Only(names) => names.contains(&resource),
        }
    }

    /// The types by name, with `Any` spelled out.
    pub fn names(&self, schema: &Schema) -> Vec<&'static str> {
        schema.resource_names().filter(|name| self.allows(name)).collect()
    }

    /// What either allows.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::Any, _) | (_, Self::Any) => Self::Any,
            (Self::None, one) | (one, Self::None) => one.clone(),
            (Self::Only(left), Self::Only(right)) => {
                let mut names = [left.as_slice(), right].concat();
                names.sort_unstable();
                names.dedup();
                Self::Only(names)
            }
        }
    }

    /// What both allow.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        match (self, other) {
            (Self::None, _) | (_, Self::None) => Self::None,
            (Self::Any, one) | (one, Self::Any) => one.clone(),
            (Self::Only(names), _) => {
                let names: Vec<_> = names.iter().copied().filter(|name| other.allows(name)).collect();
                if names.is_empty() { Self::None } else { Self::Only(names) }
            }
        }
    }

    pub(super) fn parse(text: &'static str) -> Self {
        match text {
            "" => Self::None,
            "Any" => Self::Any,
            names => Self::Only(names.split('|').collect()),
        }
    }
}

macro_rules! primitives {
    ($($variant:ident $name:literal,)*) => {
        /// A primitive datatype.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Primitive {
            $(#[doc = concat!("`", $name, "`")] $variant,)*
        }

        impl Primitive {
            /// Every primitive.
            pub const ALL: &[Self] = &[$(Self::$variant,)*];

            /// The primitive that FHIR calls `name`.
            pub fn from_name(name: &str) -> Option<Self> {
                match name {
                    $($name => Some(Self::$variant),)*
                    _ => None,
                }
            }

            /// What FHIR calls it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

primitives! {
    Base64Binary "base64Binary",
    Boolean "boolean",
    Canonical "canonical",
    Code "code",
    Date "date",
    DateTime "dateTime",
    Decimal "decimal",
    Id "id",
    Instant "instant",
    Integer "integer",
    Integer64 "integer64",
    Markdown "markdown",
    Oid "oid",
    PositiveInt "positiveInt",
    String "string",
    Time "time",
    UnsignedInt "unsignedInt",
    Uri "uri",
    Url "url",
    Uuid "uuid",
    Xhtml "xhtml",
}
