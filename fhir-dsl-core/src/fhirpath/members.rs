//! From an object to the values of its elements.

use std::ops::ControlFlow;

use fhir_dsl_schema::NameFilter;
use fhir_dsl_schema::fhirpath::{Extensions, Member, Plan, Step, Type};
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
    members: Vec<(&'a [u8], Mark)>,
}

impl<'a> Listing<'a> {
    #[inline]
    pub fn new(members: Vec<(&'a [u8], Mark)>) -> Self {
        Self { object: None, name_filter: NameFilter::NONE, members }
    }

    /// Gives its memory.
    #[inline]
    pub fn forget(&mut self) -> &mut Vec<(&'a [u8], Mark)> {
        self.object = None;
        &mut self.members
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
    fn offer(&mut self, key: &[u8], node: Node<'_>, extensions: Extensions) -> std::result::Result<(), JsonError> {
        let owner = primitive_extension::owner_bytes(key).filter(|_| extensions != Extensions::Unread);
        let (name, own) = (owner.unwrap_or(key), self.element.name.as_bytes());
        let ty = match self.element.choice {
            None => self.element.types.first().filter(|_| same_name(name, own)),
            Some(_) => match name.split_at_checked(own.len()) {
                Some((start, suffix)) if same_name(start, own) => {
                    self.element.types.iter().find(|ty| ty.has_suffix(suffix))
                }
                _ => None,
            },
        };
        let Some(ty) = ty else { return Ok(()) };
        self.keep(key, owner.is_some(), ty, node)
    }

    #[inline(always)]
    pub fn take(&mut self, key: &[u8], ty: &'static ElementType, node: Node<'_>) -> std::result::Result<(), JsonError> {
        self.keep(key, primitive_extension::owner_bytes(key).is_some(), ty, node)
    }

    #[inline(always)]
    fn keep(
        &mut self,
        key: &[u8],
        is_extension: bool,
        ty: &'static ElementType,
        node: Node<'_>,
    ) -> std::result::Result<(), JsonError> {
        let slot = match is_extension {
            _ if node.is_absent() => return Ok(()),
            false => &mut self.value,
            true if matches!(ty.id, Type::Primitive(_)) => &mut self.extension,
            true => return Ok(()),
        };
        let other = self.ty.replace(ty).filter(|other| !std::ptr::eq(*other, ty));
        if std::mem::replace(slot, node.mark()) != Mark::default() || other.is_some() {
            return Err(clash(self.element, key, other));
        }
        Ok(())
    }
}

#[inline(always)]
fn refuse_array<'a>(node: Node<'a>, owner: u32) -> Result<'a, ()> {
    match node.kind() {
        Kind::Array => Err(Fault::in_json(owner, node, JsonError::new("expected one value, found an array"))),
        _ => Ok(()),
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
    pub fn list_members(&mut self, object: &Item<'a>, name_filter: NameFilter) -> Result<'a, ()> {
        let (node, wanted, mut are_plain) = (object.object(), name_filter | self.watch, true);
        self.listing.object = None;
        self.listing.members.clear();
        if node.kind() != Kind::Object {
            return Ok(());
        }
        let listed = node.visit_with_keys(
            #[inline(always)]
            |name, key, value| {
                if wanted.passes(NameFilter::of(name)) {
                    match key.plain() {
                        Some(name) => self.listing.members.push((name, value.mark())),
                        None => are_plain = false,
                    }
                    if self.watch.passes(NameFilter::of(name)) {
                        self.tell(*object, "", name, value.mark());
                    }
                }
                Ok(ControlFlow::Continue(()))
            },
        );
        self.listing.object = (are_plain && listed.is_ok()).then_some(node);
        self.listing.name_filter = name_filter;
        listed.map_err(|error| Fault::in_json(object.owner, node, error))
    }

    /// Pushes the values of `member` in the value at `at`.
    #[inline]
    pub(super) fn push_member(&mut self, member: &Member, at: usize) -> Result<'a, ()> {
        match (&self.stack[at], member.expected) {
            (Value::Item(item), Some((ty, element))) if ty == item.ty => self.push_element(at, element, member),
            _ => self.push_member_by_name(member, at),
        }
    }

    #[inline(never)]
    fn push_member_by_name(&mut self, member: &Member, at: usize) -> Result<'a, ()> {
        let (name, value) = (&*member.name, self.stack[at]);
        let Value::Item(item) = value else {
            #[cfg(feature = "fhirpath")]
            self.push_computed_member(name, value)?;
            return Ok(());
        };
        let Some(definition) = item.ty.definition(self.schema) else { return self.unknown_resource(&item) };
        if let Some(element) = definition.element(name) {
            self.push_element(at, element, member)?;
        } else if let Some((choice, ty)) = definition.member(name) {
            // Without strict checks, `valueQuantity` is `value.ofType(Quantity)`.
            let base = self.stack.len();
            self.push_element(at, choice, member)?;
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

    /// Gives `take` the value that a [chain](Plan::is_chain) leads to. Most of a row's paths are chains, and they need
    /// no stack.
    #[inline(always)]
    pub fn follow_chain(
        &mut self,
        plan: &Plan,
        start: &Item<'a>,
        take: impl FnOnce(Item<'a>) -> Result<'a, ()>,
    ) -> Result<'a, ()> {
        let (mut node, mut ty) = (start.node, start.ty);
        for (step, _) in &plan.steps {
            let Step::Member(member @ Member { expected: Some((_, element)), .. }) = step else { continue };
            let parent = || Item::new(node, ty, start.owner);
            let found = self.find(node, parent, element, member.name_filter, member.watch, Extensions::Unread)?.0;
            let Some(own) = found.ty.filter(|ty| member.only.is_none_or(|only| ty.id == only)) else { return Ok(()) };
            (node, ty) = (node.at(found.value), own.id);
            refuse_array(node, start.owner)?;
        }
        take(Item::new(node, ty, start.owner))
    }

    #[inline(never)]
    fn push_element(&mut self, at: usize, element: &'static Element, member: &Member) -> Result<'a, ()> {
        // A copy of the whole value, which has just been stored in parts, would stall the processor.
        let Value::Item(item) = &self.stack[at] else { return Ok(()) };
        let (object, ty, owner) = (item.object(), item.ty, item.owner);
        let item = || Item::new(object, ty, owner);
        let is_expected = member.expected.is_some_and(|(_, expected)| std::ptr::eq(expected, element));
        let name_filter = if is_expected { member.name_filter } else { element.name_filter };
        let (found, seen) = self.find(object, item, element, name_filter, member.watch, member.extensions)?;
        let base = self.stack.len();
        if member.only.is_none_or(|only| found.ty.is_some_and(|ty| ty.id == only)) {
            self.push_found(&item(), &found)?;
        }
        if member.extensions == Extensions::OfValues {
            self.retain(base, |this, at| Ok(matches!(this.stack[at], Value::Item(item) if item.has_value())))?;
        }
        self.spend(seen / 4)
    }

    /// What the `object` of `item` has for an element, whose names pass `name_filter`, and how many members were looked at.
    #[inline(always)]
    fn find(
        &mut self,
        object: Node<'a>,
        item: impl Fn() -> Item<'a>,
        element: &'static Element,
        name_filter: NameFilter,
        watch: NameFilter,
        extensions: Extensions,
    ) -> Result<'a, (Found, usize)> {
        let (mut found, mut seen) = (Found::new(element), 0);
        let searched = if self.listing.object.is_some_and(|listed| listed.is(object))
            && self.listing.name_filter.passes(name_filter)
            && self.watch.passes(watch)
        {
            seen = self.listing.members.len();
            let mut passing = self.listing.members.iter().filter(|(key, _)| name_filter.passes(NameFilter::of(key)));
            passing.try_for_each(|(key, mark)| found.offer(key, object.at(*mark), extensions))
        } else if object.kind() == Kind::Null {
            Ok(())
        } else {
            let watch = self.watch | watch;
            let wanted = name_filter | watch;
            object.visit(
                #[inline(always)]
                |key, node| {
                    seen += 1;
                    if wanted.passes(NameFilter::of(key)) {
                        if watch.passes(NameFilter::of(key)) {
                            self.tell(item(), element.name, key, node.mark());
                        }
                        found.offer(key, node, extensions)?;
                    }
                    Ok(ControlFlow::Continue(()))
                },
            )
        };
        searched.map(|()| (found, seen)).map_err(|error| Fault::in_json(item().owner, object, error))
    }

    #[cold]
    #[inline(never)]
    fn tell(&mut self, object: Item<'a>, reading: &str, name: &[u8], value: Mark) {
        self.host.notice(object, reading, name, object.node.at(value));
    }

    /// Pushes the values that `parent` has for one element.
    #[inline(always)]
    pub(super) fn push_found(&mut self, parent: &Item<'a>, found: &Found) -> Result<'a, ()> {
        let Some(ty) = found.ty else { return Ok(()) };
        let (node, owner) = (parent.node.at(found.value), parent.owner);
        if !found.element.repeats {
            return self.push_item(node, found.extension, ty.id, owner);
        } else if found.extension != Mark::default() {
            return self.push_extended_list(Item { node, extension: found.extension, ty: ty.id, owner });
        }
        for item in node.items().map_err(|error| Fault::in_json(owner, node, error))? {
            let item = item.map_err(|error| Fault::in_json(owner, node, error))?;
            if !item.is_absent() {
                self.push_item(item, Mark::default(), ty.id, owner)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn push_item(&mut self, node: Node<'a>, extension: Mark, mut ty: Type, owner: u32) -> Result<'a, ()> {
        refuse_array(node, owner)?;
        if ty == Type::Resource {
            ty = Item::resource(self.schema, node, owner)?.ty;
        }
        // Made in its place, and not first beside it.
        self.stack.extend(std::iter::once_with(|| Value::Item(Item { node, extension, ty, owner })));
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
                self.push_item(node.unwrap_or(whole.node.null()), extension, whole.ty, whole.owner)?;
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
