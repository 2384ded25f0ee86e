//! Finding one element among an object's members.

use fhir_dsl_schema::path::{Extras, Member};

use crate::json::{JsonError, Node};

/// Looks at each member of an object in turn, and keeps those that belong to one element.
pub(super) struct Finder<'m, 'p> {
    member: &'m Member,
    value: Option<Node<'p>>,
    /// The `_name` sibling.
    extras: Option<Node<'p>>,
    /// Which of a choice's types the element has.
    variant: Option<usize>,
}

impl<'m, 'p> Finder<'m, 'p> {
    #[inline(always)]
    pub fn new(member: &'m Member) -> Self {
        Self { member, value: None, extras: None, variant: None }
    }

    #[inline(always)]
    pub fn offer(&mut self, key: &[u8], value: Node<'p>) -> Result<(), JsonError> {
        let Member { name, choice, extras, .. } = self.member;
        if choice.is_none() && extras.is_none() {
            if same(key, name.as_bytes()) && self.value.replace(value).is_some() {
                return Err(JsonError::given_twice(name));
            }
            Ok(())
        } else if key.len() < name.len() || ![name.as_bytes()[0], b'_'].contains(&key[0]) {
            Ok(())
        } else {
            self.offer_variant(str::from_utf8(key).unwrap_or_default(), value)
        }
    }

    fn offer_variant(&mut self, key: &str, value: Node<'p>) -> Result<(), JsonError> {
        let sibling = key.strip_prefix('_').filter(|_| self.member.extras.is_some());
        let Some(suffix) = sibling.unwrap_or(key).strip_prefix(self.member.name) else { return Ok(()) };
        let variant = match self.member.choice {
            Some(element) => element.types.iter().position(|ty| is_suffix_of(suffix, ty.name)),
            None => suffix.is_empty().then_some(0),
        };
        let Some(variant) = variant.filter(|_| !value.is_absent()) else { return Ok(()) };
        if let Some(other) = self.variant.replace(variant).filter(|other| *other != variant) {
            let other = self.member.choice.map(|element| element.json_name(&element.types[other])).unwrap_or_default();
            return Err(JsonError::new(format!("a choice has one value, and `{other}` is there too")).within(key));
        }
        let slot = if sibling.is_some() { &mut self.extras } else { &mut self.value };
        if slot.replace(value).is_some() { Err(JsonError::given_twice(key)) } else { Ok(()) }
    }

    /// The element's JSON, if it is there and has the type that is wanted.
    #[inline(always)]
    pub fn found(&self) -> Option<Node<'p>> {
        let found = if self.member.extras.is_some() { self.extras } else { self.value };
        found.filter(|found| !found.is_absent() && (self.member.only.is_none() || self.member.only == self.variant))
    }

    /// Gives each of the element's values, with the index of its type. An error comes with the value at fault.
    #[inline(always)]
    pub fn values(self, mut give: impl FnMut(Node<'p>, usize)) -> Result<(), (Node<'p>, JsonError)> {
        if self.member.repeats && self.member.extras == Some(Extras::OfValues) {
            return self.extras_of_values(&mut give);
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
    fn extras_of_values(self, give: &mut dyn FnMut(Node<'p>, usize)) -> Result<(), (Node<'p>, JsonError)> {
        let items = |list: Option<Node<'p>>| match list.filter(|list| !list.is_absent()) {
            Some(list) => list.items().and_then(Iterator::collect).map_err(|error| (list, error)),
            None => Ok(Vec::new()),
        };
        let extras = items(self.extras)?;
        for (at, value) in items(self.value)?.into_iter().enumerate().filter(|(_, value)| !value.is_absent()) {
            give(extras.get(at).copied().unwrap_or(value.null()), 0);
        }
        Ok(())
    }
}

/// Most names differ in length or in their first letter, which is quicker to see than a call of `memcmp`.
#[inline(always)]
fn same(key: &[u8], name: &[u8]) -> bool {
    key.len() == name.len() && key.first() == name.first() && key == name
}

/// `DateTime` is the suffix of `dateTime`.
#[inline]
fn is_suffix_of(suffix: &str, type_name: &str) -> bool {
    match (suffix.as_bytes(), type_name.as_bytes()) {
        ([first, rest @ ..], [own_first, own_rest @ ..]) => {
            *first == own_first.to_ascii_uppercase() && rest == own_rest
        }
        _ => false,
    }
}
