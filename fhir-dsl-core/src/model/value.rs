//! The two small interfaces through which the runtime reaches into any model.

use std::fmt::Debug;

use super::extra::Kept;
use super::layout::Layout;
use super::read::Input;
use super::{FromJson, ToJson, write};
use crate::json::{JsonError, Node};

/// How filling a value ends.
pub type Filled = Result<(), JsonError>;

/// Is called once with what a value holds. A callback, since a struct lists its fields on its own stack.
pub type Viewer<'a> = &'a mut dyn FnMut(View<'_>);

/// Anything that an element can hold. It is read in place: first a blank is made, then that is filled.
pub trait Value {
    /// The names of a choice's variants, in the order of its element's types. Nothing else has any.
    #[inline]
    fn variants() -> &'static [&'static str]
    where
        Self: Sized,
    {
        &[]
    }

    /// A value that costs little to make. Only a choice looks at `variant`.
    fn blank(variant: usize) -> Self
    where
        Self: Sized;

    /// Reads JSON into a blank.
    fn fill(&mut self, input: Input<'_, '_>) -> Filled;

    /// Shows what it holds.
    fn show(&self, viewer: Viewer<'_>);
}

/// What a [`Value`] holds.
#[derive(Clone, Copy)]
pub enum View<'a> {
    /// A boolean.
    Bool(bool),
    /// An integer of 32 bits.
    Integer(i64),
    /// An integer64, which JSON quotes.
    Integer64(i64),
    /// A decimal's text.
    Decimal(&'a str),
    /// Any primitive that is text.
    Text(&'a str),
    /// A code, and its enum.
    Code(&'a str, &'a dyn Debug),
    /// A struct's fields, in the order of its layout, and its `extra`.
    Record(&'static Layout, &'a [&'a dyn Slot], &'a Kept),
    /// Which of its element's types a choice has, and the value.
    Choice(usize, &'a dyn Value),
    /// Compact JSON that has no model.
    Json(&'a str),
}

/// A struct's field: an `Option` or a `Vec`.
pub trait Slot {
    /// Adds the value of `node`, which is the first of about `expected`.
    fn add(&mut self, node: Node<'_>, variant: u8, expected: u32) -> Filled;

    /// The value at `index`.
    fn item(&self, index: usize) -> Option<&dyn Value>;
}

/// A field with nothing in it. A struct made of constants is far quicker to compile than one made of calls.
pub trait Empty {
    /// `None`, or an empty list.
    const EMPTY: Self;
}

impl<T> Empty for Option<T> {
    const EMPTY: Self = None;
}

impl<T> Empty for Vec<T> {
    const EMPTY: Self = Self::new();
}

// These are compiled for every model type, so they avoid closures and adapters, each of which would be too.

impl<T: Value> Slot for Option<T> {
    fn add(&mut self, node: Node<'_>, variant: u8, _: u32) -> Filled {
        self.insert(T::blank(variant as usize)).fill(Input::new(node))
    }

    fn item(&self, index: usize) -> Option<&dyn Value> {
        match (self, index) {
            (Some(value), 0) => Some(value),
            _ => None,
        }
    }
}

impl<T: Value> Slot for Vec<T> {
    fn add(&mut self, node: Node<'_>, variant: u8, expected: u32) -> Filled {
        // Most lists have one item, and `push` alone would make room for four.
        if self.is_empty() {
            *self = Self::with_capacity(expected as usize);
        }
        self.push_mut(T::blank(variant as usize)).fill(Input::new(node))
    }

    fn item(&self, index: usize) -> Option<&dyn Value> {
        let items = self.as_slice();
        if index < items.len() { Some(&items[index]) } else { None }
    }
}

impl<T: Value> Value for Box<T> {
    fn blank(variant: usize) -> Self {
        Self::new(T::blank(variant))
    }

    fn fill(&mut self, input: Input<'_, '_>) -> Filled {
        (**self).fill(input)
    }

    fn show(&self, viewer: Viewer<'_>) {
        (**self).show(viewer);
    }
}

/// Every value of a field.
pub(super) fn items(slot: &dyn Slot) -> impl Iterator<Item = &dyn Value> {
    (0..).map_while(|index| slot.item(index))
}

impl<T: Value> FromJson for T {
    #[inline]
    fn from_node(node: Node<'_>, type_name: &str) -> Result<Self, JsonError> {
        let variants = T::variants();
        let mut value = T::blank(if variants.is_empty() { 0 } else { variant(variants, type_name)? });
        value.fill(Input::new(node))?;
        Ok(value)
    }
}

pub(super) fn variant(variants: &[&str], type_name: &str) -> Result<usize, JsonError> {
    let found = variants.iter().position(|variant| variant.eq_ignore_ascii_case(type_name));
    found.ok_or_else(|| JsonError::new(format!("expected one of the types {}", variants.join(", "))))
}

impl<T: Value> ToJson for T {
    #[inline]
    fn write_json(&self, out: &mut String) {
        write::value(self, out);
    }
}
