//! A checked profile or extension, which is all that passes to expansion.

use fhir_dsl_schema::{Element, ElementType, Param, RustType, Schema, Targets, TypeDef, rust_type};
use proc_macro2::{Ident, Span, TokenStream};
use syn::Member;

use super::pattern::Pattern;

/// A struct that is a profile, or an extension if its base is `Extension`.
pub struct Record {
    pub name: Ident,
    pub schema: &'static Schema,
    pub base: &'static TypeDef,
    pub url: String,
    pub fields: Vec<ProfileField>,
    pub rest: Option<Slot>,
    /// Fields whose mistakes have been reported. They are still filled, so that rustc adds none of its own.
    pub broken: Vec<Member>,
    /// What it asks of elements that have no field.
    pub rules: Vec<Rule>,
    pub params: Vec<(Param, Span)>,
    /// The `ProfileInvariants` that it adds to the version's.
    pub invariants: Option<TokenStream>,
}

/// A field as Rust sees it.
pub struct Slot {
    pub member: Member,
    /// As the user wrote it. A generated field has none, since it cannot be wrong.
    pub declared: Option<TokenStream>,
}

pub struct ProfileField {
    pub slot: Slot,
    /// Without `r#`.
    pub name: String,
    pub element: &'static Element,
    pub source: FieldSource,
    /// What a choice, or an extension's value, is narrowed to. Empty if it is not.
    pub types: Vec<&'static ElementType>,
    pub item: Item,
    /// The codes that the profile leaves to it, if its type is their enum.
    pub codes: Vec<String>,
    pub holds: Holds,
    pub count: Cardinality,
    /// What else it asks, from the object that has the element.
    pub rules: Vec<Rule>,
}

/// Which items of its element a field takes.
pub enum FieldSource {
    /// All that no other field takes.
    Element,
    Slice(Pattern),
    /// The values of the extensions with this URL.
    ExtensionValue(String),
    /// The extensions that have the URL of the field's own struct.
    Extension,
}

/// The type of one of a field's values.
pub enum Item {
    /// The one that the models give to that element.
    Model(RustType),
    /// An extension's struct, an enum, or a reference with fewer targets.
    Own(TokenStream),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Holds {
    One,
    Optional,
    List,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Cardinality {
    pub min: usize,
    pub max: Option<usize>,
}

/// What a profile asks of an element at any depth. The runtime's `Rule` says what each part means.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct Rule {
    pub label: String,
    pub members: Vec<String>,
    pub ruled_out: Vec<String>,
    pub slice: Option<Pattern>,
    pub count: Cardinality,
    pub pattern: Option<Pattern>,
    pub targets: Vec<&'static str>,
    pub rules: Vec<Rule>,
}

impl Rule {
    /// That the extensions of `list` which have this URL point only at these types.
    pub fn of_extension_targets(list: &str, url: &str, targets: Vec<&'static str>) -> Self {
        let inner = Self { members: vec!["valueReference".to_owned()], targets, ..Self::default() };
        Self { members: vec![list.to_owned()], slice: Some(Pattern::url(url)), rules: vec![inner], ..Self::default() }
    }
}

impl Record {
    /// One with no fields yet.
    pub fn new(name: Ident, schema: &'static Schema, base: &'static TypeDef, url: &str) -> Self {
        let (fields, broken, rules, params) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        Self { name, schema, base, url: url.to_owned(), fields, rest: None, broken, rules, params, invariants: None }
    }

    pub fn is_profile(&self) -> bool {
        self.base.is_resource
    }
}

impl Item {
    /// A reference that may point only at these types.
    pub fn reference(schema: &Schema, targets: Vec<&'static str>) -> Self {
        Self::Own(super::expand::rust_type(schema, &RustType::Reference(Targets::Only(targets))))
    }

    /// The model's type for an element, whole or narrowed to one of its types.
    pub fn of(element: &'static Element, types: &[&'static ElementType]) -> Self {
        Self::Model(match (types, element.choice) {
            ([only], _) => rust_type(element, only),
            (_, Some(choice)) => RustType::Model(choice),
            (_, None) => rust_type(element, &element.types[0]),
        })
    }
}

/// `Extension.value[x]`
pub fn extension_value(schema: &'static Schema) -> Option<&'static Element> {
    schema.type_def("Extension")?.element("value")
}

/// Why this cannot be a canonical URL, if it cannot.
pub fn url_problem(url: &str) -> Option<&'static str> {
    let is_unfit = |c: char| c.is_whitespace() || c.is_control() || c == '`';
    (url.is_empty() || url.contains(is_unfit)).then_some("a canonical URL cannot be empty, or hold white space")
}
