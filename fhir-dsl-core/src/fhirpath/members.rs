//! From an object to the values of its elements.

use std::ops::ControlFlow;

use fhir_dsl_schema::fhirpath::{Member, Plan, Type};
use fhir_dsl_schema::path::NameFilter;
use fhir_dsl_schema::{Element, ElementType};

use super::evaluator::Scope;
use super::fault::Result;
use super::{Fault, Item, Machine, Value};
use crate::json::{JsonError, Kind, Mark, Node, same_name};
use crate::model::primitive_extension;

/// The members of one object that several plans start from, and would each otherwise look through.
pub(super) struct Listing<'a> {
    object: Option<Node<'a>>,
    /// Which of its members are listed.
    name_filter: NameFilter,
    members: Vec<(&'a [u8], Node<'a>)>,
}

impl Default for Listing<'_> {
    fn default() -> Self {
        Self { object: None, name_filter: NameFilter::NONE, members: Vec::new() }
    }
}

/// What an object has for one element.
#[derive(Clone, Copy)]
pub(super) struct Found {
    pub element: &'static Element,
    /// Which of its types. With none, the element is absent.
    pub ty: Option<&'static ElementType>,
    /// The members `name` and `_name`.
    pub value: Mark,
    extension: Mark,
}

impl Found {
    #[inline(always)]
    pub fn new(element: &'static Element) -> Self {
        Self { element, ty: None, value: Mark::default(), extension: Mark::default() }
    }

    /// Keeps a member if it belongs to the element.
    #[inline(always)]
    fn offer(&mut self, key: &[u8], node: Node<'_>) -> std::result::Result<(), JsonError> {
        let (name, own) = (primitive_extension::owner_bytes(key).unwrap_or(key), self.element.name.as_bytes());
        let ty = match self.element.choice {
            None => self.element.types.first().filter(|_| same_name(name, own)),
            Some(_) => match name.split_at_checked(own.len()) {
                Some((start, suffix)) if same_name(start, own) => {
                    self.element.types.iter().find(|ty| ty.has_suffix(suffix))
                }
                _ => None,
            },
        };
        ty.map_or(Ok(()), |ty| self.take(key, ty, node))
    }

    #[inline(always)]
    pub fn take(&mut self, key: &[u8], ty: &'static ElementType, node: Node<'_>) -> std::result::Result<(), JsonError> {
        let slot = match primitive_extension::owner_bytes(key) {
            _ if node.is_absent() => return Ok(()),
            None => &mut self.value,
            Some(_) if matches!(ty.id, Type::Primitive(_)) => &mut self.extension,
            Some(_) => return Ok(()),
        };
        let other = self.ty.replace(ty).filter(|other| !std::ptr::eq(*other, ty));
        if std::mem::replace(slot, node.mark()) != Mark::default() || other.is_some() {
            return Err(clash(self.element, key, other));
        }
        Ok(())
    }
}

/// `key` came twice, or beside the type `other` of its choice.
#[cold]
fn clash(element: &Element, key: &[u8], other: Option<&ElementType>) -> JsonError {
    let key = String::from_utf8_lossy(key);
    match other.map(|other| element.json_name(other)) {
        Some(other) => JsonError::new(format!("a choice has one value, and `{other}` is there too")).within(&key),
        None => JsonError::given_twice(&key),
    }
}

impl<'a> Machine<'a, '_> {
    /// Remembers the members of `object` that pass `name_filter`, so that each plan that starts there finds them at once.
    pub fn list_members(&mut self, object: Item<'a>, name_filter: NameFilter) -> Result<'a, ()> {
        let (listing, node, mut are_plain) = (&mut self.listing, object.object(), true);
        listing.object = None;
        listing.members.clear();
        if node.kind() != Kind::Object {
            return Ok(());
        }
        let listed = node.visit_with_keys(
            #[inline(always)]
            |name, key, value| {
                if name_filter.passes(NameFilter::of(name)) {
                    match key.plain() {
                        Some(name) => listing.members.push((name, value)),
                        None => are_plain = false,
                    }
                }
                if self.watch.passes(NameFilter::of(name)) {
                    self.host.notice(object, "", name, value);
                }
                Ok(ControlFlow::Continue(()))
            },
        );
        (listing.object, listing.name_filter) = ((are_plain && listed.is_ok()).then_some(node), name_filter);
        listed.map_err(|error| Fault::in_json(object.owner, node, error))
    }

    /// Pushes the values of `member` in the value at `at`.
    #[inline]
    pub(super) fn push_member(&mut self, member: &Member, at: usize) -> Result<'a, ()> {
        match (&self.stack[at], member.expected) {
            (&Value::Item(item), Some((ty, element))) if ty == item.ty => self.push_element(&item, element),
            (&value, _) => self.push_member_by_name(&member.name, value),
        }
    }

    #[inline(never)]
    fn push_member_by_name(&mut self, name: &str, value: Value<'a>) -> Result<'a, ()> {
        let Value::Item(item) = value else {
            #[cfg(feature = "fhirpath")]
            self.push_computed_member(name, value)?;
            return Ok(());
        };
        let Some(definition) = item.ty.definition(self.schema) else { return self.unknown_resource(&item) };
        if let Some(element) = definition.element(name) {
            self.push_element(&item, element)?;
        } else if let Some((choice, ty)) = definition.member(name) {
            // Without strict checks, `valueQuantity` is `value.ofType(Quantity)`.
            let base = self.stack.len();
            self.push_element(&item, choice)?;
            self.retain(base, |this, at| Ok(this.stack[at].ty() == ty.id))?;
        }
        Ok(())
    }

    /// A resource that is only a name has no elements. One with JSON cannot be read.
    #[cold]
    pub(super) fn unknown_resource(&self, item: &Item<'a>) -> Result<'a, ()> {
        let error = JsonError::new(format!("{} has no such resource type", self.schema.version()));
        if item.has_value() { Err(item.fault(error.within("resourceType"))) } else { Ok(()) }
    }

    #[inline(never)]
    fn push_element(&mut self, item: &Item<'a>, element: &'static Element) -> Result<'a, ()> {
        let name_filter = element.name_filter;
        let (object, mut found, mut seen) = (item.object(), Found::new(element), 0);
        let searched = if self.listing.object.is_some_and(|listed| listed.is(object))
            && self.listing.name_filter.passes(name_filter)
        {
            seen = self.listing.members.len();
            let mut passing = self.listing.members.iter().filter(|(key, _)| name_filter.passes(NameFilter::of(key)));
            passing.try_for_each(|(key, node)| found.offer(key, *node))
        } else if object.kind() == Kind::Null {
            return Ok(());
        } else {
            let (watch, wanted) = (self.watch, name_filter | self.watch);
            object.visit(
                #[inline(always)]
                |key, node| {
                    seen += 1;
                    if wanted.passes(NameFilter::of(key)) {
                        if watch.passes(NameFilter::of(key)) {
                            self.host.notice(*item, element.name, key, node);
                        }
                        found.offer(key, node)?;
                    }
                    Ok(ControlFlow::Continue(()))
                },
            )
        };
        searched.map_err(|error| Fault::in_json(item.owner, object, error))?;
        self.push_found(item, &found)?;
        self.spend(seen / 4)
    }

    /// Pushes the values that `parent` has for one element.
    #[inline(always)]
    pub(super) fn push_found(&mut self, parent: &Item<'a>, found: &Found) -> Result<'a, ()> {
        let Some(ty) = found.ty else { return Ok(()) };
        let whole =
            Item { node: parent.node.at(found.value), extension: found.extension, ty: ty.id, owner: parent.owner };
        if !found.element.repeats {
            return self.push_item(whole);
        } else if found.extension != Mark::default() {
            return self.push_extended_list(whole);
        }
        for node in whole.node.items().map_err(|error| whole.fault(error))? {
            let node = node.map_err(|error| whole.fault(error))?;
            if !node.is_absent() {
                self.push_item(Item { node, ..whole })?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn push_item(&mut self, mut item: Item<'a>) -> Result<'a, ()> {
        if item.node.kind() == Kind::Array {
            return Err(item.fault(JsonError::new("expected one value, found an array")));
        } else if item.ty == Type::Resource {
            item = Item::resource(self.schema, item.node, item.owner)?;
        }
        self.stack.push(Value::Item(item));
        Ok(())
    }

    /// Pairs a list of primitives with that of their extensions. In each, a `null` holds a place.
    #[cold]
    fn push_extended_list(&mut self, whole: Item<'a>) -> Result<'a, ()> {
        let items = |list: Node<'a>| match list.kind() {
            Kind::Null => Ok(Vec::new()),
            _ => list.items().and_then(Iterator::collect).map_err(|error| Fault::in_json(whole.owner, list, error)),
        };
        for pair in primitive_extension::pairs(items(whole.node)?, items(whole.object())?) {
            let [node, extension] = pair.map(|node| node.filter(|node: &Node<'_>| !node.is_absent()));
            if node.or(extension).is_some() {
                let extension = extension.map(Node::mark).unwrap_or_default();
                self.push_item(Item { node: node.unwrap_or(whole.node.null()), extension, ..whole })?;
            }
        }
        Ok(())
    }

    /// Keeps the extensions from `base` on that have the URL that `url` gives.
    pub(super) fn with_url(&mut self, url: &'a Plan, base: usize, scope: &Scope) -> Result<'a, ()> {
        let Some(url) = self.text_argument(url, scope)? else { return self.give(base, None) };
        self.retain(base, |this, at| match this.stack[at] {
            Value::Item(item) => {
                Ok(item.node.get_str("url").map_err(|error| item.fault(error))?.as_deref() == Some(url))
            }
            _ => Ok(false),
        })
    }
}
