//! Finding one element among an object's members.

use fhir_dsl_schema::path::{Member, NameFilter, PrimitiveExtensions};

use crate::json::{JsonError, Node, same_name};
use crate::model::primitive_extension;

/// Looks at each member of an object in turn, and keeps those that belong to one element.
pub(super) struct MemberFinder<'m, 'p> {
    member: &'m Member,
    value: Option<Node<'p>>,
    /// The primitive extension.
    primitive_extensions: Option<Node<'p>>,
    /// Which of a choice's types the element has.
    variant: Option<usize>,
    /// The one beside a Quantity's value.
    comparator: Option<Node<'p>>,
}

impl<'m, 'p> MemberFinder<'m, 'p> {
    #[inline(always)]
    pub fn new(member: &'m Member) -> Self {
        Self { member, value: None, primitive_extensions: None, variant: None, comparator: None }
    }

    /// Passes the names that it might keep.
    #[inline(always)]
    pub fn name_filter(&self) -> NameFilter {
        self.member.name_filter
    }

    #[inline(always)]
    pub fn offer(&mut self, key: &[u8], value: Node<'p>) -> Result<(), JsonError> {
        let Member { name, choice, primitive_extensions, name_filter, .. } = self.member;
        if !name_filter.passes(NameFilter::of(key)) {
            Ok(())
        } else if choice.is_some() || primitive_extensions.is_some() {
            self.offer_variant(key, value)
        } else if same_name(key, name.as_bytes()) && self.value.replace(value).is_some() {
            Err(JsonError::given_twice(name))
        } else {
            if self.member.is_amount && key == b"comparator" && !value.is_absent() {
                self.comparator = Some(value);
            }
            Ok(())
        }
    }

    /// The comparator beside the value of a Quantity, if both are there.
    #[inline(always)]
    pub fn comparator(&self) -> Option<Node<'p>> {
        self.comparator.filter(|_| self.found().is_some())
    }

    /// The element, if it is one whose absence from the row would be warned of.
    #[inline(always)]
    pub fn qualifier(&self) -> Option<Node<'p>> {
        self.value.filter(|_| self.member.is_qualifier)
    }

    #[inline(always)]
    fn offer_variant(&mut self, key: &[u8], value: Node<'p>) -> Result<(), JsonError> {
        let Some((variant, is_extension)) = variant_named(self.member, key).filter(|_| !value.is_absent()) else {
            return Ok(());
        };
        let other = self.variant.replace(variant).filter(|other| *other != variant);
        let slot = if is_extension { &mut self.primitive_extensions } else { &mut self.value };
        if other.is_some() || slot.replace(value).is_some() { Err(clash(self.member, key, other)) } else { Ok(()) }
    }

    /// The element's JSON, if it is there and has the type that is wanted.
    #[inline(always)]
    pub fn found(&self) -> Option<Node<'p>> {
        let found = if self.member.primitive_extensions.is_some() { self.primitive_extensions } else { self.value };
        found.filter(|found| !found.is_absent() && (self.member.only.is_none() || self.member.only == self.variant))
    }

    /// Gives each of the element's values, with the index of its type. An error comes with the value at fault.
    #[inline(always)]
    pub fn values(self, mut give: impl FnMut(Node<'p>, usize)) -> Result<(), (Node<'p>, JsonError)> {
        if self.member.repeats && self.member.primitive_extensions == Some(PrimitiveExtensions::OfValues) {
            return self.extensions_of_values(&mut give);
        }
        let variant = self.variant.unwrap_or(0);
        match self.found() {
            Some(list) if self.member.repeats => {
                for item in list.items().map_err(|error| (list, error))? {
                    let item = item.map_err(|error| (list, error))?;
                    if !item.is_absent() {
                        give(item, variant);
                    }
                }
            }
            Some(one) => give(one, variant),
            None => {}
        }
        Ok(())
    }

    #[cold]
    fn extensions_of_values(self, give: &mut dyn FnMut(Node<'p>, usize)) -> Result<(), (Node<'p>, JsonError)> {
        let items = |list: Option<Node<'p>>| match list.filter(|list| !list.is_absent()) {
            Some(list) => list.items().and_then(Iterator::collect).map_err(|error| (list, error)),
            None => Ok(Vec::new()),
        };
        for [value, extension] in primitive_extension::pairs(items(self.value)?, items(self.primitive_extensions)?) {
            if let Some(value) = value.filter(|value: &Node<'_>| !value.is_absent()) {
                give(extension.unwrap_or(value.null()), 0);
            }
        }
        Ok(())
    }
}

/// Which of the element's types `key` names, and whether it is that of the primitive extension.
fn variant_named(member: &Member, key: &[u8]) -> Option<(usize, bool)> {
    let owner = primitive_extension::owner_bytes(key).filter(|_| member.primitive_extensions.is_some());
    let name = member.name.as_bytes();
    let (_, suffix) = owner.unwrap_or(key).split_at_checked(name.len()).filter(|(start, _)| same_name(start, name))?;
    let variant = match member.choice {
        Some(element) => element.types.iter().position(|ty| is_suffix_of(suffix, ty.name)),
        None => suffix.is_empty().then_some(0),
    };
    Some((variant?, owner.is_some()))
}

/// `key` came twice, or beside the type `other` of its choice.
#[cold]
fn clash(member: &Member, key: &[u8], other: Option<usize>) -> JsonError {
    let key = String::from_utf8_lossy(key);
    match member.choice.zip(other).map(|(element, other)| element.json_name(&element.types[other])) {
        Some(other) => JsonError::new(format!("a choice has one value, and `{other}` is there too")).within(&key),
        None => JsonError::given_twice(&key),
    }
}

/// `DateTime` is the suffix of `dateTime`.
#[inline]
fn is_suffix_of(suffix: &[u8], type_name: &str) -> bool {
    match (suffix, type_name.as_bytes()) {
        ([first, rest @ ..], [own_first, own_rest @ ..]) => {
            *first == own_first.to_ascii_uppercase() && same_name(rest, own_rest)
        }
        _ => false,
    }
}
