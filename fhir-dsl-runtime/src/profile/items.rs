//! Sorting the items of an object's elements among a struct's fields.

use std::borrow::Cow;

use fhir_dsl_core::error::ProblemKind;
use fhir_dsl_core::json::{JsonError, Node};
use fhir_dsl_core::model::primitive_extension::{self, element_of};
use fhir_dsl_schema::{Element, ElementType, TypeDef};

use super::definition::{Definition, FieldSource};
use super::pattern::{list, member, object};
use super::violations::Violations;

/// One value of an element. A primitive may have a value, a primitive extension, or both.
#[derive(Clone, Copy)]
pub(super) struct Item<'a> {
    pub element: &'static Element,
    pub ty: &'static ElementType,
    /// Its place, if the element is a list.
    pub index: Option<usize>,
    pub value: Option<Node<'a>>,
    pub extension: Option<Node<'a>>,
    /// The field that takes it.
    pub owner: Option<usize>,
}

/// The items of some of an object's elements.
#[derive(Default)]
pub(super) struct Items<'a> {
    pub all: Vec<Item<'a>>,
    /// The elements whose JSON is at fault, so that nothing more is to be said of their number.
    pub malformed: Vec<&'static str>,
}

impl<'a> Items<'a> {
    /// The items of the elements that are `wanted`, none of them with an owner.
    pub fn of(def: &'static TypeDef, object: Node<'a>, wanted: &dyn Fn(&str) -> bool, out: &mut Violations) -> Self {
        let mut items = Self::default();
        let mut wholes: Vec<Item<'a>> = Vec::new();
        for (name, node) in members(object, out) {
            let Some((element, ty, is_extension)) = element_of(def, &name).filter(|found| wanted(found.0.name)) else {
                continue;
            };
            if node.is_absent() {
                continue;
            }
            let whole = match wholes.iter().position(|whole| whole.element.name == element.name) {
                Some(at) => &mut wholes[at],
                None => wholes.push_mut(Item { element, ty, index: None, value: None, extension: None, owner: None }),
            };
            let slot = if is_extension { &mut whole.extension } else { &mut whole.value };
            if whole.ty.name != ty.name {
                let problem = format!("a choice has one type, but `{}` is given too", element.json_name(whole.ty));
                out.add(ProblemKind::Choice, &name, problem);
            } else if slot.replace(node).is_some() {
                out.add(ProblemKind::Shape, &name, "this member is given twice");
            }
        }
        for whole in wholes {
            if !whole.element.repeats {
                items.all.push(whole);
            } else if let Err(error) = items.spread(whole) {
                out.malformed(error.within(whole.element.name));
                items.malformed.push(whole.element.name);
            }
        }
        items
    }

    /// The items of the elements that have a field and are `wanted`, each with the field that takes it.
    pub fn sorted(
        definition: &Definition,
        object: Node<'a>,
        wanted: &dyn Fn(&str) -> bool,
        out: &mut Violations,
    ) -> Self {
        let Some(def) = definition.type_def() else { return Self::default() };
        let mut items = Self::of(def, object, &|name| definition.fields_of(name).next().is_some() && wanted(name), out);
        for item in &mut items.all {
            let earlier = out.count();
            match owner(definition, item, out) {
                Ok(owner) => item.owner = owner,
                Err(error) => {
                    out.malformed(error);
                    items.malformed.push(item.element.name);
                }
            }
            item.place(earlier, out);
        }
        items
    }

    pub fn owned_by(&self, field: usize) -> impl Iterator<Item = Item<'a>> {
        self.all.iter().copied().filter(move |item| item.owner == Some(field))
    }

    fn spread(&mut self, whole: Item<'a>) -> Result<(), JsonError> {
        let pairs = primitive_extension::pairs(list_items(whole.value)?, list_items(whole.extension)?);
        for (at, pair) in pairs.enumerate() {
            let [value, extension] = pair.map(|node| node.filter(|node| !node.is_absent()));
            if value.is_some() || extension.is_some() {
                self.all.push(Item { index: Some(at), value, extension, ..whole });
            }
        }
        Ok(())
    }

    /// The JSON of `object` without what the fields take.
    pub fn leftover(&self, definition: &Definition, source: Node<'_>) -> String {
        let kept = members(source, &mut Violations::default()).into_iter().filter_map(|(name, node)| {
            let found = definition.type_def().and_then(|def| element_of(def, &name));
            match found.filter(|found| definition.fields_of(found.0.name).next().is_some()) {
                None if definition.is_extension() && name == "url" => None,
                None => Some(member(&name, node.raw())),
                Some((element, _, is_extension)) if !element.repeats => is_extension.then(|| member(&name, node.raw())),
                Some((_, _, true)) => None,
                Some((element, ..)) => {
                    let free = self.all.iter().filter(|item| item.element.name == element.name && item.owner.is_none());
                    Some(member(&name, &list(free.filter_map(|item| Some(item.value?.raw().to_owned())))))
                }
            }
        });
        object(kept)
    }

    /// The lists of `object` that hold more than their fields do: the order of slices, and whatever is round a value.
    pub fn originals(&self, definition: &Definition, source: Node<'_>) -> String {
        let says_more = |item: &&Item<'_>| {
            let is_sliced = item.owner.is_some_and(|at| !matches!(definition.fields[at].source, FieldSource::Element));
            item.element.repeats && (is_sliced || item.extension.is_some())
        };
        let mut names: Vec<&str> = self.all.iter().filter(says_more).map(|item| item.element.name).collect();
        names.dedup();
        let all = members(source, &mut Violations::default());
        let kept = all.iter().filter(|(name, _)| names.contains(&primitive_extension::owner(name).unwrap_or(name)));
        object(kept.map(|(name, node)| member(name, node.raw())))
    }
}

impl Item<'_> {
    pub fn member(&self) -> String {
        self.element.json_name(self.ty)
    }

    /// Says that the violations after the first `earlier` are in this item.
    pub fn place(&self, earlier: usize, out: &mut Violations) {
        if out.count() > earlier {
            out.place(earlier, &self.member(), self.index);
        }
    }
}

/// The `value[x]` of an extension.
pub(super) fn extension_value<'a>(
    definition: &Definition,
    extension: Node<'a>,
    out: &mut Violations,
) -> Option<Item<'a>> {
    let def = (definition.schema)().type_def("Extension")?;
    Items::of(def, extension, &|name| name == "value", out).all.pop()
}

pub(super) fn members<'a>(object: Node<'a>, out: &mut Violations) -> Vec<(Cow<'a, str>, Node<'a>)> {
    object.members().and_then(Iterator::collect).map_err(|error| out.malformed(error)).unwrap_or_default()
}

pub(super) fn list_items(list: Option<Node<'_>>) -> Result<Vec<Node<'_>>, JsonError> {
    list.map_or(Ok(Vec::new()), |list| list.items()?.collect())
}

fn owner(definition: &Definition, item: &Item<'_>, out: &mut Violations) -> Result<Option<usize>, JsonError> {
    let (mut slice, mut others) = (None, None);
    for (at, field) in definition.fields_of(item.element.name) {
        let matches = match (&field.source, item.value) {
            (FieldSource::Element, _) => {
                others = Some(at);
                false
            }
            (_, None) => false,
            (FieldSource::Slice(pattern), Some(value)) => pattern.matches(value)?,
            (_, Some(extension)) => extension.get_str("url")?.is_some_and(|url| url == field.url()),
        };
        if matches && let Some(first) = slice.replace(at) {
            let problem = format!("it is in two slices, `{}` and `{}`", definition.fields[first].name, field.name);
            out.add(ProblemKind::Profile, "", problem);
        }
    }
    Ok(slice.or(others))
}
