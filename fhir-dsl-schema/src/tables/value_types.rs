//! The type of a value, and which types derive from which.

use crate::{Primitive, Schema, TypeDef};

/// The type of a value. It is small enough to travel with each one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// One of FHIRPath's own, which literals and computed values have.
    System(System),
    /// One of FHIR's primitives.
    Primitive(Primitive),
    /// A resource, a complex datatype or a nested element, by its row in the table of types.
    Complex(u16),
    /// A resource whose type is not known.
    Resource,
}

/// One of FHIRPath's own types.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum System {
    Boolean,
    String,
    Integer,
    Long,
    Decimal,
    Date,
    DateTime,
    Time,
    Quantity,
    /// What `type()` gives.
    TypeInfo,
}

/// A type as `is`, `as` and `ofType` name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TypeTest {
    /// A type that a value can have.
    Concrete(Type),
    /// A type that others only derive from, such as `DomainResource`.
    Abstract(&'static str),
    /// A name in the wrong namespace, such as `System.Patient`.
    Never,
}

impl System {
    /// Every type, each with its own name and that of the FHIR type that holds it.
    pub const ALL: [(Self, &'static str, &'static str); 10] = [
        (Self::Boolean, "Boolean", "boolean"),
        (Self::String, "String", "string"),
        (Self::Integer, "Integer", "integer"),
        (Self::Long, "Long", "integer64"),
        (Self::Decimal, "Decimal", "decimal"),
        (Self::Date, "Date", "date"),
        (Self::DateTime, "DateTime", "dateTime"),
        (Self::Time, "Time", "time"),
        (Self::Quantity, "Quantity", "Quantity"),
        (Self::TypeInfo, "TypeInfo", "TypeInfo"),
    ];

    /// `DateTime`
    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    /// `dateTime`
    pub fn fhir_name(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    /// What a primitive's value is to operators and functions.
    #[inline]
    pub fn of(primitive: Primitive) -> Self {
        match primitive {
            Primitive::Boolean => Self::Boolean,
            Primitive::Integer | Primitive::PositiveInt | Primitive::UnsignedInt => Self::Integer,
            Primitive::Integer64 => Self::Long,
            Primitive::Decimal => Self::Decimal,
            Primitive::Date => Self::Date,
            Primitive::DateTime | Primitive::Instant => Self::DateTime,
            Primitive::Time => Self::Time,
            _ => Self::String,
        }
    }
}

impl Type {
    /// The FHIR type of this name: `dateTime`, `Patient.contact`, `Resource`.
    pub fn named(schema: &Schema, name: &str) -> Option<Self> {
        match Primitive::from_name(name) {
            Some(primitive) => Some(Self::Primitive(primitive)),
            None if name == "Resource" => Some(Self::Resource),
            None => schema.type_row(name).map(|row| Self::Complex(row as u16)),
        }
    }

    /// Its name, without a namespace.
    #[inline]
    pub fn name(self, schema: &Schema) -> &'static str {
        match self {
            Self::System(system) => system.name(),
            Self::Primitive(primitive) => primitive.name(),
            Self::Complex(row) => schema.type_name_at(row.into()),
            Self::Resource => "Resource",
        }
    }

    /// The name of the FHIR type that holds its values.
    pub fn fhir_name(self, schema: &Schema) -> &'static str {
        if let Self::System(system) = self { system.fhir_name() } else { self.name(schema) }
    }

    /// Its elements. Those of a primitive are its id and extensions.
    #[inline]
    pub fn definition(self, schema: &'static Schema) -> Option<&'static TypeDef> {
        match self {
            Self::Complex(row) => Some(schema.type_at(row.into())),
            Self::Primitive(_) => schema.type_def("Element"),
            Self::System(_) | Self::Resource => None,
        }
    }

    /// Whether it is a resource, of a known type or not.
    pub fn is_resource(self, schema: &'static Schema) -> bool {
        self == Self::Resource || matches!(self, Self::Complex(row) if schema.type_at(row.into()).is_resource)
    }

    /// What it is to operators and functions, if it is more than an object.
    pub fn system(self, schema: &Schema) -> Option<System> {
        match self {
            Self::System(system) => Some(system),
            Self::Primitive(primitive) => Some(System::of(primitive)),
            _ => matches!(self.name(schema), "Quantity" | "Age" | "Count" | "Distance" | "Duration")
                .then_some(System::Quantity),
        }
    }

    /// The name of the type that it derives from.
    pub fn base(self, schema: &'static Schema) -> Option<&'static str> {
        use Primitive::*;
        Some(match self {
            Self::System(_) => return None,
            Self::Resource => "Base",
            Self::Primitive(Code | Id | Markdown) => "string",
            Self::Primitive(Canonical | Oid | Url | Uuid) => "uri",
            Self::Primitive(PositiveInt | UnsignedInt) => "integer",
            Self::Primitive(_) => "PrimitiveType",
            Self::Complex(row) => match schema.type_at(row.into()) {
                TypeDef { name: "Binary" | "Bundle" | "Parameters", .. } => "Resource",
                TypeDef { is_resource: true, .. } => "DomainResource",
                TypeDef { name: "Age" | "Count" | "Distance" | "Duration", .. } => "Quantity",
                TypeDef { name: "Element", .. } => "Base",
                definition if definition.element("modifierExtension").is_some() => "BackboneElement",
                definition if definition.name.contains('.') => "Element",
                _ => "DataType",
            },
        })
    }
}

impl TypeTest {
    /// The types that have no values of their own, each with the one that it derives from.
    pub const ABSTRACT: [(&'static str, &'static str); 7] = [
        ("Base", ""),
        ("Resource", "Base"),
        ("DomainResource", "Resource"),
        ("Element", "Base"),
        ("BackboneElement", "Element"),
        ("DataType", "Element"),
        ("PrimitiveType", "DataType"),
    ];

    /// The type that an expression means by this name. FHIR's names come before FHIRPath's own.
    pub fn named(schema: &Schema, namespace: Option<&str>, name: &str) -> Option<Self> {
        let fhir = match Self::ABSTRACT.iter().find(|known| known.0 == name) {
            Some((name, _)) => Some(Self::Abstract(name)),
            None => Type::named(schema, name).map(Self::Concrete),
        };
        let system =
            System::ALL.iter().find(|known| known.1 == name).map(|known| Self::Concrete(Type::System(known.0)));
        match namespace {
            None => fhir.or(system),
            Some("FHIR") => fhir.or(system.and(Some(Self::Never))),
            Some("System") => system.or(fhir.and(Some(Self::Never))),
            Some(_) => None,
        }
    }

    /// Whether a value of the type `ty` is of this type, or of one that derives from it. This is `is`.
    #[inline]
    pub fn includes(self, ty: Type, schema: &'static Schema) -> bool {
        self == Self::Concrete(ty) || self.is_base_of(ty, schema)
    }

    /// Whether `as` and `ofType` keep a value of the type `ty`. They tell a `code` from a `string`, as a choice does,
    /// and take FHIR's value for the FHIRPath type that it converts to.
    #[inline]
    pub fn keeps(self, ty: Type, schema: &'static Schema) -> bool {
        match self {
            Self::Concrete(own) if own == ty => true,
            Self::Concrete(Type::Primitive(_)) => false,
            Self::Concrete(Type::System(system)) => ty.system(schema) == Some(system),
            _ => self.is_base_of(ty, schema),
        }
    }

    fn is_base_of(self, ty: Type, schema: &'static Schema) -> bool {
        match self {
            Self::Concrete(own @ Type::Primitive(_)) => ty.base(schema) == Some(own.name(schema)),
            Self::Concrete(own @ Type::Complex(_)) => {
                own.name(schema) == "Quantity" && ty.system(schema) == Some(System::Quantity)
            }
            Self::Abstract(name) => {
                let base_of = |name: &&str| match Self::ABSTRACT.iter().find(|known| known.0 == *name) {
                    Some((_, base)) => Some(*base),
                    None => Type::named(schema, name)?.base(schema),
                };
                let own = (!matches!(ty, Type::System(_))).then(|| ty.name(schema));
                std::iter::successors(own, base_of).any(|ancestor| ancestor == name)
            }
            _ => false,
        }
    }
}
