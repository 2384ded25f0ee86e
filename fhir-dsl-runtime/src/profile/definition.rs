//! A profile or an extension as data.

use fhir_dsl_schema::{Element, Schema, TypeDef};

use super::pattern::Pattern;

/// The `max` of a list that has no limit.
pub(super) const ANY_NUMBER: usize = usize::MAX;

/// What a struct takes from a resource, or from an Extension.
pub struct Definition {
    /// The struct's name.
    pub name: &'static str,
    /// The profile's or the extension's.
    pub url: &'static str,
    /// The tables of its version.
    pub schema: fn() -> &'static Schema,
    /// A resource type, or `Extension`.
    pub base: &'static str,
    /// All but `rest`.
    pub fields: &'static [FieldDefinition],
    /// What it asks of elements that have no field.
    pub rules: &'static [Rule],
    /// Whether it has a `rest` field.
    pub has_rest: bool,
}

/// One field of a struct.
pub struct FieldDefinition {
    /// As Rust spells it.
    pub name: &'static str,
    /// The element that its values come from. A choice is named without its type.
    pub element: &'static str,
    /// Which of that element's items are its own.
    pub source: FieldSource,
    /// The FHIR types that a choice, or an extension's value, may have. Empty for any.
    pub types: &'static [&'static str],
    /// It is neither an `Option` nor a `Vec`, so it must have a value.
    pub is_plain: bool,
    /// The fewest items. A primitive that has only extensions is one.
    pub min: usize,
    /// The most items.
    pub max: usize,
    /// What else it asks, from the object that has the element.
    pub rules: &'static [Rule],
}

/// Which items of an element belong to a field.
pub enum FieldSource {
    /// All that no other field takes.
    Element,
    /// Those that match.
    Slice(Pattern),
    /// The extensions with this URL. The field holds their values.
    ExtensionValue(&'static str),
    /// The extensions with this URL, each as a struct of its own.
    Extension(&'static str),
}

/// What a profile asks of an element, at any depth, wherever its parent is present.
pub struct Rule {
    /// What a message calls it: `system`, `value[x]`, `coding:PulseOx`.
    pub label: &'static str,
    /// Its JSON names. Only a choice has several.
    pub members: &'static [&'static str],
    /// The JSON names of a choice's other types, which must be absent.
    pub ruled_out: &'static [&'static str],
    /// The rule is about the items that match this, and no others.
    pub slice: Option<Pattern>,
    /// The fewest items.
    pub min: usize,
    /// The most items.
    pub max: usize,
    /// Every item must match this.
    pub pattern: Option<Pattern>,
    /// The resource types that its references may point at. Empty for any.
    pub targets: &'static [&'static str],
    /// What it asks of each item's own elements.
    pub rules: &'static [Rule],
}

impl Definition {
    pub(super) fn type_def(&self) -> Option<&'static TypeDef> {
        (self.schema)().type_def(self.base)
    }

    pub(super) fn is_extension(&self) -> bool {
        self.base == "Extension"
    }

    /// The elements that the profile fixes something in.
    pub(super) fn fixed_elements(&self) -> Vec<&'static Element> {
        let Some(def) = self.type_def() else { return Vec::new() };
        let of_fields = self.fields.iter().filter(|field| field.fixes()).filter_map(|field| def.element(field.element));
        let members = self.rules.iter().filter(|rule| rule.fixes()).flat_map(|rule| rule.members);
        of_fields.chain(members.filter_map(|name| Some(def.member(name)?.0))).collect()
    }

    /// The fields that share an element, each with its place.
    pub(super) fn fields_of(&self, element: &str) -> impl Iterator<Item = (usize, &'static FieldDefinition)> {
        self.fields.iter().enumerate().filter(move |(_, field)| field.element == element)
    }
}

impl Rule {
    /// Whether it asks for a certain value, at any depth.
    pub(super) fn fixes(&self) -> bool {
        self.pattern.is_some() || self.slice.is_some() && self.min > 0 || self.rules.iter().any(Self::fixes)
    }
}

impl FieldDefinition {
    /// Whether it asks for a certain value, as a required slice does.
    pub(super) fn fixes(&self) -> bool {
        matches!(self.source, FieldSource::Slice(_)) && self.min > 0 || self.rules.iter().any(Rule::fixes)
    }

    /// The URL of its extensions. It is empty for any other field.
    pub fn url(&self) -> &'static str {
        if let FieldSource::ExtensionValue(url) | FieldSource::Extension(url) = self.source { url } else { "" }
    }

    /// What a message calls it: `gender`, or `identifier:mrn` as FHIR names a slice.
    pub(super) fn label(&self) -> String {
        match self.source {
            FieldSource::Element => self.element.to_owned(),
            _ => format!("{}:{}", self.element, self.name),
        }
    }
}
