//! The `contained` list of a resource.

use std::any::Any;
use std::fmt;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

use super::dynamic::Dynamic;
use super::value::{Empty, Filled, Slot, Value, View, items};
use super::{Resource, Version, compare, debug, read, write};
use crate::json::{Document, Node};

/// The resources that another one contains. It dereferences to a `Vec<AnyResource>`, and converts from one.
///
/// It is not a plain `Vec` for the sake of your build: nearly every resource has this field, so a program that names
/// one would compile the decoders of them all. The contents are decoded and checked with their owner, but become
/// structs only when they are asked for. [`of`](Self::of) asks for one type, and dereferencing asks for all.
pub struct Contained<V> {
    list: List,
    version: PhantomData<V>,
}

/// All that does not need the structs, so that nothing but dereferencing names `AnyResource`.
struct List {
    /// As decoded. It is emptied when the structs may be changed.
    read: Vec<Dynamic>,
    structs: OnceLock<Box<dyn Structs>>,
}

/// A `Vec<AnyResource>`.
trait Structs: Any + Slot + Send + Sync {
    fn duplicate(&self) -> Box<dyn Structs>;
}

impl<T: Value + Clone + Send + Sync + 'static> Structs for Vec<T> {
    fn duplicate(&self) -> Box<dyn Structs> {
        Box::new(self.clone())
    }
}

// The structs are plain data. Saying so here spares the compiler a proof over every model.
impl UnwindSafe for List {}
impl RefUnwindSafe for List {}

impl List {
    fn current(&self) -> &dyn Slot {
        self.structs.get().map_or(&self.read, |structs| &**structs)
    }
}

impl Clone for List {
    fn clone(&self) -> Self {
        let structs = self.structs.get().filter(|_| self.read.is_empty());
        Self { read: self.read.clone(), structs: structs.map_or_else(OnceLock::new, |own| own.duplicate().into()) }
    }
}

/// The struct that holds what `value` does. That JSON was read once already, so there is nothing to be lenient about.
fn convert<T: Value>(value: &dyn Value) -> Option<T> {
    Document::parse(write::to_json(value), usize::MAX).ok().map(|document| read::read_leniently(document.root()))
}

fn has_type(resource: &dyn Value, resource_type: &str) -> bool {
    let mut found = false;
    resource.show(&mut |view| found = matches!(view, View::Record(layout, ..) if layout.name == resource_type));
    found
}

impl<V: Version> Contained<V> {
    /// How many resources there are.
    pub fn len(&self) -> usize {
        items(self).count()
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.item(0).is_none()
    }

    /// A copy of each resource of the type `R`.
    pub fn of<R: Resource<Version = V>>(&self) -> impl Iterator<Item = R> {
        let wanted: Vec<R> = items(self).filter(|item| has_type(*item, R::RESOURCE_TYPE)).filter_map(convert).collect();
        wanted.into_iter()
    }
}

impl<V: Version> Deref for Contained<V> {
    type Target = Vec<V::AnyResource>;

    fn deref(&self) -> &Self::Target {
        let structs: &dyn Any = &**self
            .list
            .structs
            .get_or_init(|| Box::new(items(&self.list.read).filter_map(convert).collect::<Self::Target>()));
        structs.downcast_ref().expect("a version has one AnyResource")
    }
}

impl<V: Version> DerefMut for Contained<V> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        _ = Deref::deref(self);
        self.list.read = Vec::new();
        let structs = self.list.structs.get_mut().map(|structs| &mut **structs as &mut dyn Any);
        structs.and_then(<dyn Any>::downcast_mut).expect("dereferencing has just made the structs")
    }
}

impl<V: Version> From<Vec<V::AnyResource>> for Contained<V> {
    fn from(resources: Vec<V::AnyResource>) -> Self {
        let structs: Box<dyn Structs> = Box::new(resources);
        Self { list: List { read: Vec::new(), structs: structs.into() }, version: PhantomData }
    }
}

impl<V: Version> FromIterator<V::AnyResource> for Contained<V> {
    fn from_iter<I: IntoIterator<Item = V::AnyResource>>(resources: I) -> Self {
        Vec::from_iter(resources).into()
    }
}

impl<V: Version> IntoIterator for Contained<V> {
    type Item = V::AnyResource;
    type IntoIter = std::vec::IntoIter<V::AnyResource>;

    fn into_iter(mut self) -> Self::IntoIter {
        std::mem::take(&mut *self).into_iter()
    }
}

impl<'a, V: Version> IntoIterator for &'a Contained<V> {
    type Item = &'a V::AnyResource;
    type IntoIter = std::slice::Iter<'a, V::AnyResource>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<'a, V: Version> IntoIterator for &'a mut Contained<V> {
    type Item = &'a mut V::AnyResource;
    type IntoIter = std::slice::IterMut<'a, V::AnyResource>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter_mut()
    }
}

impl<V: Version> Slot for Contained<V> {
    fn add(&mut self, node: Node<'_>, _: u8, expected: u32) -> Filled {
        self.list.read.reserve_exact(expected as usize);
        self.list.read.push_mut(Dynamic::Resource(V::layouts())).fill(read::Input::new(node))
    }

    fn item(&self, index: usize) -> Option<&dyn Value> {
        self.list.current().item(index)
    }
}

impl<V> Empty for Contained<V> {
    const EMPTY: Self = Self { list: List { read: Vec::new(), structs: OnceLock::new() }, version: PhantomData };
}

impl<V> Default for Contained<V> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<V> Clone for Contained<V> {
    fn clone(&self) -> Self {
        Self { list: self.list.clone(), version: PhantomData }
    }
}

impl<V: Version> PartialEq for Contained<V> {
    fn eq(&self, other: &Self) -> bool {
        compare::slots(self, other)
    }
}

impl<V: Version> fmt::Debug for Contained<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_list().entries(items(self).map(|item| fmt::from_fn(move |f| debug::debug(item, &[], f)))).finish()
    }
}

impl<V: Version> serde::Serialize for Contained<V> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let resources: Vec<String> = items(self).map(write::to_json).collect();
        super::serialize::replay(format!("[{}]", resources.join(",")), serializer)
    }
}
