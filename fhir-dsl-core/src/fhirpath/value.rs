//! One value of a collection: a typed node of the JSON, or something that was computed.

use std::borrow::Cow;
use std::ops::ControlFlow;

use fhir_dsl_schema::Schema;
use fhir_dsl_schema::fhirpath::{Literal, System, Type};
use fhir_dsl_schema::rules::{Clock, Moment, Number};

use super::Fault;
use super::fault::Result;
#[cfg(feature = "fhirpath")]
use super::functions::Quantity;
use crate::json::{JsonError, Kind, Mark, Node};
use crate::model::primitive_extension;

/// One value of a collection.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub enum Value<'a> {
    Item(Item<'a>),
    Boolean(bool),
    String(&'a str),
    Integer(i32),
    Long(i64),
    Decimal(Number),
    Date(Moment),
    DateTime(Moment),
    Time(Clock),
    #[cfg(feature = "fhirpath")]
    Quantity(Quantity<'a>),
    /// What `type()` gives.
    #[cfg(feature = "fhirpath")]
    TypeInfo(Type),
}

/// A value in the JSON, with its FHIR type.
#[derive(Clone, Copy, Debug)]
pub struct Item<'a> {
    /// It is `null` for a primitive that has only extensions.
    pub node: Node<'a>,
    /// The primitive extension: the object under `_name` with a primitive's id and extensions, or `null`.
    pub extension: Mark,
    /// Its type.
    pub ty: Type,
    /// The host's number for the resource that holds it, which its children inherit.
    pub owner: u32,
}

/// One step from a resource down to one of its values.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Place<'a> {
    /// A member of an object. The name has no `_`, even if only the primitive extension is there.
    Member(Cow<'a, str>),
    /// An item of an array.
    Index(usize),
}

impl<'a> Value<'a> {
    /// The value that a literal spells out.
    #[inline]
    pub fn of(literal: &'a Literal) -> Self {
        match *literal {
            Literal::Boolean(flag) => Self::Boolean(flag),
            Literal::String(ref text) => Self::String(text),
            Literal::Integer(number) => Self::Integer(number),
            Literal::Long(number) => Self::Long(number),
            Literal::Decimal(number) => Self::Decimal(number),
            Literal::Date(moment) => Self::Date(moment),
            Literal::DateTime(moment) => Self::DateTime(moment),
            Literal::Time(clock) => Self::Time(clock),
            #[cfg(feature = "fhirpath")]
            Literal::Quantity(number, ref unit) => Self::Quantity(Quantity::new(number, unit)),
        }
    }

    /// Its type.
    #[inline]
    pub fn ty(&self) -> Type {
        Type::System(match self {
            Self::Item(item) => return item.ty,
            Self::Boolean(_) => System::Boolean,
            Self::String(_) => System::String,
            Self::Integer(_) => System::Integer,
            Self::Long(_) => System::Long,
            Self::Decimal(_) => System::Decimal,
            Self::Date(_) => System::Date,
            Self::DateTime(_) => System::DateTime,
            Self::Time(_) => System::Time,
            #[cfg(feature = "fhirpath")]
            Self::Quantity(_) => System::Quantity,
            #[cfg(feature = "fhirpath")]
            Self::TypeInfo(_) => System::TypeInfo,
        })
    }

    /// Its text, if it is text that can be read in place.
    #[inline(always)]
    pub(super) fn plain_text(&self) -> Option<&'a [u8]> {
        match self {
            Self::String(text) => Some(text.as_bytes()),
            Self::Item(Item { node, ty: Type::Primitive(ty), .. }) if System::of(*ty) == System::String => node.plain(),
            _ => None,
        }
    }

    /// How many bytes of text or JSON it points at.
    #[cfg(feature = "fhirpath")]
    pub(super) fn text_size(&self) -> usize {
        match self {
            Self::Item(item) => item.node.raw().len(),
            Self::String(text) | Self::Quantity(Quantity { unit: text, .. }) => text.len(),
            _ => 0,
        }
    }

    /// A computed number of any type.
    #[inline]
    pub(super) fn number(&self) -> Option<Number> {
        match *self {
            Self::Integer(number) => Some(i64::from(number).into()),
            Self::Long(number) => Some(number.into()),
            Self::Decimal(number) => Some(number),
            _ => None,
        }
    }

    /// What `toString()` makes of a computed value.
    pub fn to_text(self) -> Option<String> {
        Some(match self {
            Self::Boolean(flag) => flag.to_string(),
            Self::String(text) => text.to_owned(),
            Self::Integer(number) => number.to_string(),
            Self::Long(number) => number.to_string(),
            Self::Decimal(number) => number.to_string(),
            Self::Date(moment) | Self::DateTime(moment) => moment.to_string(),
            Self::Time(clock) => clock.to_string(),
            #[cfg(feature = "fhirpath")]
            Self::Quantity(quantity) => quantity.to_string(),
            _ => return None,
        })
    }

    /// A fault in this value.
    #[cold]
    pub fn fault(&self, error: JsonError) -> Fault<'a> {
        if let Self::Item(item) = self { item.fault(error) } else { Fault::new(error.to_string()) }
    }

    /// The Integer for a count or an index.
    pub(super) fn count(count: usize) -> Self {
        Self::Integer(count.try_into().unwrap_or(i32::MAX))
    }
}

impl<'a> Item<'a> {
    /// A value with no primitive extension.
    #[inline]
    pub fn new(node: Node<'a>, ty: Type, owner: u32) -> Self {
        Self { node, extension: Mark::default(), ty, owner }
    }

    /// A resource, of the type that it names.
    pub fn resource(schema: &Schema, node: Node<'a>, owner: u32) -> Result<'a, Self> {
        let fault = |error| Fault::in_json(owner, node, error);
        let mut name = None;
        let found = node.visit(|key, value| {
            name = (key == b"resourceType").then_some(value);
            Ok(if name.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) })
        });
        found.map_err(fault)?;
        let in_name = |error: JsonError| fault(error.within("resourceType"));
        let name =
            name.ok_or_else(|| JsonError::new("a resource must name its type")).and_then(Node::str).map_err(in_name)?;
        Ok(Self::new(node, schema.resource_type(&name).unwrap_or(Type::Resource), owner))
    }

    /// Whether it is more than a primitive's extensions.
    #[inline]
    pub fn has_value(&self) -> bool {
        self.node.kind() != Kind::Null
    }

    /// The object that holds its elements, which may be `null`.
    #[inline]
    pub fn object(&self) -> Node<'a> {
        if matches!(self.ty, Type::Primitive(_)) { self.node.at(self.extension) } else { self.node }
    }

    /// The way to it from `root`, if that holds it. It searches, so that evaluating need not keep track.
    pub fn place(&self, root: Node<'a>) -> Option<Vec<Place<'a>>> {
        let target = if self.has_value() { self.node } else { self.object() };
        let (mut at, mut steps) = (root, Vec::new());
        while !at.is(target) {
            let (step, inner) = if let Ok(members) = at.members() {
                let (name, inner) = members.flatten().find(|(_, value)| value.holds(target))?;
                (
                    Place::Member(primitive_extension::owner(&name).map(|name| name.to_owned().into()).unwrap_or(name)),
                    inner,
                )
            } else {
                let (index, inner) = at.items().ok()?.flatten().enumerate().find(|(_, item)| item.holds(target))?;
                (Place::Index(index), inner)
            };
            steps.push(step);
            at = inner;
        }
        Some(steps)
    }

    /// A fault in this value.
    #[cold]
    pub fn fault(&self, error: JsonError) -> Fault<'a> {
        Fault::in_json(self.owner, if self.has_value() { self.node } else { self.object() }, error)
    }
}
