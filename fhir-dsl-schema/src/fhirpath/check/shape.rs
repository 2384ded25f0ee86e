//! What is known of a collection before any data is read.

use crate::fhirpath::functions::{ANY, Kinds};
use crate::fhirpath::{System, Type};
use crate::rules::listed;
use crate::{Element, ElementType, RustType, Schema, Targets, rust_type, unbound_rust_type};

/// How many values a collection has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Count {
    /// Always one. Only what is computed is so sure: data may lack even a required element.
    One,
    /// One or none.
    Optional,
    /// Any number.
    Many,
}

/// The types that a collection's values can have, and how many there can be.
#[derive(Clone, Debug)]
pub struct Shape {
    /// How many.
    pub count: Count,
    /// `None` if they can be of any type. It is empty if there can be no values.
    pub(super) candidates: Option<Vec<Candidate>>,
    /// The specification leaves their order open.
    pub(super) is_unordered: bool,
    /// It is the result of `count()`.
    pub(super) is_count: bool,
}

/// One of the types that a value can have.
#[derive(Clone, Copy, Debug)]
pub(super) struct Candidate {
    pub ty: Type,
    /// The element that such a value is read from, which knows its binding and its targets.
    pub origin: Option<(&'static Element, &'static ElementType)>,
}

/// The Rust type of one value of a result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Output {
    /// `usize`
    Count,
    /// All the values have this type.
    Typed(RustType),
    /// `PathValue`
    Mixed,
}

impl Shape {
    /// Values of one type.
    pub fn of(ty: Type, count: Count) -> Self {
        Self::among([ty], count)
    }

    /// Values of any type.
    pub fn any(count: Count) -> Self {
        Self { count, candidates: None, is_unordered: false, is_count: false }
    }

    /// Values of one of these types.
    pub fn among(types: impl IntoIterator<Item = Type>, count: Count) -> Self {
        Self::of_candidates(types.into_iter().map(|ty| Candidate { ty, origin: None }), count)
    }

    /// The types that its values can have, or `None` if they can have any.
    pub fn types(&self) -> Option<impl Iterator<Item = Type>> {
        self.candidates.as_ref().map(|candidates| candidates.iter().map(|candidate| candidate.ty))
    }

    /// The same types, in another number.
    #[must_use]
    pub fn with_count(self, count: Count) -> Self {
        Self { count, is_count: false, ..self }
    }

    /// The Rust type that holds any one of its values.
    pub fn output(&self, schema: &'static Schema) -> Output {
        if self.is_count {
            return Output::Count;
        }
        let mut types = self.candidates.iter().flatten().map(|candidate| candidate.rust_type(schema));
        let Some(Some(first)) = types.next() else { return Output::Mixed };
        let common = types.try_fold(first, |common, next| match (common, next?) {
            (common, next) if common == next => Some(common),
            (RustType::Reference(left), RustType::Reference(right)) => Some(RustType::Reference(left.union(&right))),
            _ => None,
        });
        match common {
            Some(common) => Output::Typed(common),
            // A code with an enum of its own is text too.
            None if self.kinds(schema) == Kinds::of(&[System::String]) => Output::Typed(RustType::String),
            None => Output::Mixed,
        }
    }

    pub(super) fn system(system: System, count: Count) -> Self {
        Self::of(Type::System(system), count)
    }

    pub(super) fn of_candidates(candidates: impl IntoIterator<Item = Candidate>, count: Count) -> Self {
        let mut distinct: Vec<Candidate> = Vec::new();
        for candidate in candidates {
            if !distinct.iter().any(|known| known.is_like(&candidate)) {
                distinct.push(candidate);
            }
        }
        Self { candidates: Some(distinct), ..Self::any(count) }
    }

    /// The values of either.
    #[must_use]
    pub fn union(&self, other: &Self, count: Count) -> Self {
        let united = match (&self.candidates, &other.candidates) {
            (Some(own), Some(others)) => Self::of_candidates(own.iter().chain(others).copied(), count),
            _ => Self::any(count),
        };
        Self { is_unordered: self.is_unordered || other.is_unordered, ..united }
    }

    /// Some of its values.
    pub(super) fn subset(self) -> Self {
        let count = self.count.max(Count::Optional);
        self.with_count(count)
    }

    /// One of its values, as `$this` is to a function that takes each in turn.
    pub(super) fn item(&self, count: Count) -> Self {
        Self { is_unordered: false, ..self.clone().with_count(count) }
    }

    pub(super) fn kinds(&self, schema: &Schema) -> Kinds {
        let kind = |ty: Type| ty.system(schema).map_or(Kinds::OBJECT, |system| Kinds::of(&[system]));
        self.types().map_or(ANY, |types| types.fold(Kinds::NONE, |kinds, ty| kinds | kind(ty)))
    }

    /// Its types, for a message.
    pub(super) fn describe(&self, schema: &Schema) -> String {
        let mut names: Vec<&str> = self.types().into_iter().flatten().map(|ty| ty.name(schema)).collect();
        names.sort_unstable();
        names.dedup();
        match names.as_slice() {
            [] => "any value".to_owned(),
            [only] => (*only).to_owned(),
            _ => format!("one of {}", listed(names)),
        }
    }
}

impl Candidate {
    fn is_like(&self, other: &Self) -> bool {
        let facts = |own: &Self| own.origin.map(|(element, ty)| (element.binding, &ty.targets));
        self.ty == other.ty && facts(self) == facts(other)
    }

    fn rust_type(&self, schema: &'static Schema) -> Option<RustType> {
        Some(match (self.origin, self.ty) {
            (Some((element, ty)), _) => rust_type(element, ty),
            (None, Type::System(System::TypeInfo)) => return None,
            (None, ty) => {
                let name = if let Type::System(system) = ty { system.fhir_name() } else { ty.name(schema) };
                unbound_rust_type(&ElementType::new(schema, name, Targets::Any))
            }
        })
    }
}
