//! What a path has reached so far.

use std::sync::Arc;

use super::Subquery;
use crate::fhirpath::{System, Type};
use crate::{Element, ElementType, Primitive, RustType, Schema, Targets, TypeDef, rust_type};

/// One of the things that a path may have reached.
#[derive(Clone, Debug, PartialEq)]
pub struct Focus {
    pub(super) value: Value,
    /// The path passed through a list.
    pub(super) many: bool,
    /// It did so before its last element.
    pub(super) many_parents: bool,
    /// The resource that holds the value.
    pub(super) resource: &'static str,
    pub(super) role: Role,
    /// The elements from that resource to the value.
    pub(super) route: Vec<&'static str>,
    /// The URLs that the extensions on that route are known to have, each with the length of the route up to it.
    pub(super) urls: Vec<(usize, String)>,
    /// The subquery that brought the resource. Its includes apply, and not those of the outer search.
    pub(super) subquery: Option<Arc<Subquery>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Value {
    Resource,
    /// An element of one type. `targets` are the type's, or those of the CodeableReference round it.
    Typed {
        element: &'static Element,
        ty: &'static ElementType,
        targets: Targets,
    },
    /// A Reference that `ofType(Reference)` has said is not to be followed.
    Unfollowed(Targets),
    Choice(&'static Element),
    /// The primitive extension of a primitive of this type.
    PrimitiveExtensions(Type),
    /// Text that is not an element's whole value, such as an id cut from a reference.
    Text,
    /// A code of this value set.
    Code(&'static str),
    /// What a function made, or took from values of these several types.
    Computed(RustType, Vec<Type>),
}

/// The kinds of values that can be compared with each other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Scale {
    Text,
    Flag,
    Number,
    Date,
    Time,
}

impl Scale {
    pub fn of(ty: Type) -> Option<Self> {
        let system = match ty {
            Type::System(system) => system,
            Type::Primitive(primitive) => System::of(primitive),
            _ => return None,
        };
        Some(match system {
            System::String => Self::Text,
            System::Boolean => Self::Flag,
            System::Integer | System::Long | System::Decimal => Self::Number,
            System::Date | System::DateTime => Self::Date,
            System::Time => Self::Time,
            System::Quantity | System::TypeInfo => return None,
        })
    }
}

/// How a resource came to be on the page, which decides the includes that apply to it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Role {
    Match,
    Included,
    /// Inside another resource.
    Nested,
}

impl Focus {
    /// A match of this type, where a row's paths start.
    pub fn row(resource: &'static str) -> Self {
        Self {
            value: Value::Resource,
            many: false,
            many_parents: false,
            resource,
            role: Role::Match,
            route: Vec::new(),
            urls: Vec::new(),
            subquery: None,
        }
    }

    /// The same value taken by itself, as a nested row or a condition sees it.
    pub(super) fn alone(&self) -> Self {
        Self { many: false, many_parents: false, ..self.clone() }
    }

    pub(super) fn with(&self, value: Value) -> Self {
        Self { value, ..self.clone() }
    }

    /// Another resource, reached from here.
    pub(super) fn enter(&self, resource: &'static str, role: Role) -> Self {
        Self { many: self.many, many_parents: self.many, role, subquery: self.subquery.clone(), ..Self::row(resource) }
    }

    /// The FHIR type's name.
    #[inline]
    pub fn type_name(&self) -> &'static str {
        match &self.value {
            Value::Resource => self.resource,
            Value::Typed { ty, .. } => ty.name,
            Value::Unfollowed(_) => "Reference",
            Value::Choice(_) => "choice",
            Value::PrimitiveExtensions(_) => "Element",
            Value::Text => "string",
            Value::Code(_) => "code",
            Value::Computed(_, types) => match types.first() {
                Some(Type::System(system)) => system.fhir_name(),
                Some(Type::Primitive(primitive)) => primitive.name(),
                _ => "value",
            },
        }
    }

    /// The types that the evaluator knows its values by.
    pub fn types(&self, schema: &Schema) -> Vec<Type> {
        match &self.value {
            Value::Typed { ty, .. } => vec![ty.id],
            Value::Choice(element) => element.types.iter().map(|ty| ty.id).collect(),
            Value::PrimitiveExtensions(ty) => vec![*ty],
            Value::Text => vec![Type::Primitive(Primitive::String), Type::System(System::String)],
            Value::Computed(_, types) => types.clone(),
            _ => Type::named(schema, self.type_name()).into_iter().collect(),
        }
    }

    /// The one scale of all the values that `foci` can have.
    pub(super) fn scale(foci: &[Self], schema: &Schema) -> Option<Scale> {
        let mut scales = foci.iter().flat_map(|focus| focus.types(schema)).map(Scale::of);
        scales.next()?.filter(|first| scales.all(|other| other == Some(*first)))
    }

    pub(super) fn is_joined_resource(&self) -> bool {
        self.value == Value::Resource && (self.role == Role::Included || self.subquery.is_some())
    }

    /// The element, if the value is a choice of several types.
    #[inline]
    pub fn choice(&self) -> Option<&'static Element> {
        if let Value::Choice(element) = self.value { Some(element) } else { None }
    }

    /// Whether the value is a string, number or boolean in JSON.
    pub fn is_primitive(&self) -> bool {
        match &self.value {
            Value::Typed { ty, .. } => ty.primitive().is_some(),
            Value::Choice(element) => element.types.iter().all(|ty| ty.primitive().is_some()),
            Value::Computed(_, types) => !types.is_empty() && types.iter().all(|ty| Scale::of(*ty).is_some()),
            value => matches!(value, Value::Text | Value::Code(_)),
        }
    }

    /// What the value may point at, if it is a reference or a canonical that a path can follow.
    pub(super) fn targets(&self) -> Option<&Targets> {
        match &self.value {
            Value::Typed { ty, targets: Targets::None, .. } if ty.name == "canonical" => Some(&Targets::Any),
            Value::Typed { targets, .. } if *targets != Targets::None => Some(targets),
            _ => None,
        }
    }

    /// The Rust name of the value's required value set.
    pub(super) fn binding(&self) -> Option<&'static str> {
        match self.value {
            Value::Typed { element, .. } => element.binding,
            Value::Code(name) => Some(name),
            _ => None,
        }
    }

    pub(super) fn type_def(&self, schema: &'static Schema) -> Option<&'static TypeDef> {
        schema.type_def(self.type_name())
    }

    /// The Rust type of one value.
    pub(super) fn rust_type(&self, schema: &'static Schema) -> RustType {
        match &self.value {
            Value::Typed { ty, targets, .. } if ty.name == "Reference" => RustType::Reference(targets.clone()),
            Value::Unfollowed(targets) => RustType::Reference(targets.clone()),
            Value::Typed { element, ty, .. } => rust_type(element, ty),
            Value::Resource | Value::PrimitiveExtensions(_) => {
                RustType::Model(self.type_def(schema).map_or("", |def| def.rust_name))
            }
            Value::Choice(element) => RustType::Model(element.choice.unwrap_or_default()),
            Value::Text => RustType::String,
            Value::Code(name) => RustType::Model(name),
            Value::Computed(rust_type, _) => rust_type.clone(),
        }
    }
}
