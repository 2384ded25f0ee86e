//! A value of any FHIR type, shaped by the tables instead of by a struct.
//!
//! It goes through the same reader and writer as the structs, so it takes, refuses and gives the same JSON.

use fhir_dsl_schema::{Element, ElementType, Primitive};

use super::any::type_of;
use super::extra::Kept;
use super::layout::{Layout, Layouts};
use super::read::{Input, read_record};
use super::value::{Filled, Slot, Value, View, Viewer};
use super::{Decimal, UnrecognizedResource};
use crate::json::Node;

#[derive(Clone)]
pub(super) enum Dynamic {
    Bool(bool),
    Integer(i32),
    Unsigned(u32),
    Integer64(i64),
    Decimal(Decimal),
    Text(String),
    Record(Record),
    /// A resource that is still to be read.
    Resource(&'static Layouts),
    Unrecognized(Box<UnrecognizedResource>),
    Choice(usize, Box<Dynamic>),
}

#[derive(Clone)]
pub(super) struct Record {
    layout: &'static Layout,
    fields: Vec<DynamicField>,
    kept: Kept,
}

#[derive(Clone)]
struct DynamicField {
    layouts: &'static Layouts,
    element: &'static Element,
    items: Vec<Dynamic>,
}

impl Dynamic {
    fn of_type(layouts: &'static Layouts, ty: &ElementType) -> Self {
        match ty.primitive() {
            Some(Primitive::Boolean) => Self::Bool(false),
            Some(Primitive::Integer) => Self::Integer(0),
            Some(Primitive::PositiveInt | Primitive::UnsignedInt) => Self::Unsigned(0),
            Some(Primitive::Integer64) => Self::Integer64(0),
            Some(Primitive::Decimal) => Self::Decimal(Value::blank(0)),
            Some(_) => Self::Text(String::new()),
            None => layouts.named(ty.name).map_or(Self::Resource(layouts), |layout| Self::record(layouts, layout)),
        }
    }

    fn record(layouts: &'static Layouts, layout: &'static Layout) -> Self {
        let fields = layout.elements.iter().map(|element| DynamicField { layouts, element, items: Vec::new() });
        Self::Record(Record { layout, fields: fields.collect(), kept: Kept::default() })
    }
}

impl Value for Dynamic {
    fn blank(_: usize) -> Self {
        Self::Text(String::new())
    }

    fn fill(&mut self, input: Input<'_, '_>) -> Filled {
        match self {
            Self::Bool(value) => value.fill(input),
            Self::Integer(value) => value.fill(input),
            Self::Unsigned(value) => value.fill(input),
            Self::Integer64(value) => value.fill(input),
            Self::Decimal(value) => value.fill(input),
            Self::Text(value) => value.fill(input),
            Self::Unrecognized(value) => value.fill(input),
            Self::Choice(_, value) => value.fill(input),
            Self::Record(Record { layout, fields, kept }) => {
                let mut slots: Vec<&mut dyn Slot> = fields.iter_mut().map(|field| field as _).collect();
                read_record(layout, &mut slots, kept, input)
            }
            Self::Resource(layouts) => {
                *self = match layouts.named(&type_of(input.node)?).filter(|layout| layout.is_resource) {
                    Some(layout) => Self::record(layouts, layout),
                    None => Self::Unrecognized(Value::blank(0)),
                };
                self.fill(input)
            }
        }
    }

    fn show(&self, viewer: Viewer<'_>) {
        match self {
            Self::Bool(value) => value.show(viewer),
            Self::Integer(value) => value.show(viewer),
            Self::Unsigned(value) => value.show(viewer),
            Self::Integer64(value) => value.show(viewer),
            Self::Decimal(value) => value.show(viewer),
            Self::Text(value) => value.show(viewer),
            Self::Unrecognized(value) => value.show(viewer),
            Self::Choice(variant, value) => viewer(View::Choice(*variant, &**value)),
            Self::Record(Record { layout, fields, kept }) => {
                let slots: Vec<&dyn Slot> = fields.iter().map(|field| field as _).collect();
                viewer(View::Record(layout, &slots, kept));
            }
            Self::Resource(_) => viewer(View::Json("")),
        }
    }
}

impl Slot for DynamicField {
    fn add(&mut self, node: Node<'_>, variant: u8, expected: u32) -> Filled {
        let variant = usize::from(variant);
        let mut value = Dynamic::of_type(self.layouts, &self.element.types[variant]);
        value.fill(Input::new(node))?;
        if self.element.choice.is_some() {
            value = Dynamic::Choice(variant, Box::new(value));
        }
        if self.items.is_empty() {
            self.items = Vec::with_capacity(expected.max(1) as usize);
        }
        self.items.push(value);
        Ok(())
    }

    fn item(&self, index: usize) -> Option<&dyn Value> {
        self.items.item(index)
    }
}
