//! The rules that HL7 states in FHIRPath, by the type that they belong to.

use std::sync::OnceLock;

use super::{Checked, Checker, Count, ExpressionError, Shape, Type};
use crate::{Element, FhirVersion, Schema};

/// How much it matters when an invariant does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    /// The resource is not valid.
    Error,
    /// The resource is valid, but goes against advice.
    Warning,
}

/// A row of the generated table: type, element or nothing, key, severity, the rule in words, and its expression.
pub type InvariantRow = (&'static str, &'static str, &'static str, Severity, &'static str, &'static str);

/// A rule that each value of a type, or of one of its elements, must keep.
#[derive(Debug)]
pub struct Invariant {
    /// The element whose values it is about. With none, it is about the type itself.
    pub element: Option<&'static Element>,
    /// `per-1`
    pub key: &'static str,
    /// How much it matters.
    pub severity: Severity,
    /// The rule in words.
    pub human: &'static str,
    /// The rule in FHIRPath.
    pub expression: &'static str,
    /// What the checker made of that.
    pub checked: Result<Checked, ExpressionError>,
}

impl Invariant {
    /// Those of a type and its elements, with what it inherits. They are checked when they are first asked for.
    pub fn of(schema: &'static Schema, ty: Type) -> &'static [Self] {
        type ByRow = Box<[OnceLock<Vec<Invariant>>]>;
        static CHECKED: [OnceLock<ByRow>; FhirVersion::ALL.len()] = [const { OnceLock::new() }; _];

        let by_row = CHECKED[schema.version() as usize]
            .get_or_init(|| (0..=schema.type_names().count()).map(|_| OnceLock::new()).collect());
        match ty {
            Type::Complex(row) => by_row[usize::from(row) + 1].get_or_init(|| Self::check_all(schema, ty, false)),
            // All primitives have the same rules, which are those of `Element`.
            Type::Primitive(_) => by_row[0].get_or_init(|| Self::check_all(schema, ty, false)),
            Type::System(_) | Type::Resource => &[],
        }
    }

    /// Whether the version itself has a rule with this key, and with these words or this expression.
    pub fn is_standard(schema: &Schema, key: &str, human: &str, expression: &str) -> bool {
        // Snapshots repeat the rules of these types everywhere, and not always in the same words.
        let is_inherited = |row: &InvariantRow| matches!(row.0, "Element" | "Extension" | "DomainResource");
        let is_it = |row: &InvariantRow| {
            is_inherited(row) || row.5 == expression || row.4.split_whitespace().eq(human.split_whitespace())
        };
        table(schema.version()).iter().any(|row| row.2 == key && is_it(row))
    }

    /// Checks those of a type. Strict checks take longer, and give the same plans to the expressions that pass them.
    pub fn check_all(schema: &'static Schema, ty: Type, is_strict: bool) -> Vec<Self> {
        let base = match ty.base(schema) {
            Some("DomainResource") => "DomainResource",
            _ if ty.is_resource(schema) || ty.name(schema) == "Element" => "",
            _ => "Element",
        };
        let rows = table(schema.version()).iter().filter(|row| row.0 == ty.name(schema) || row.0 == base);
        let invariant = |&(owner, element, key, severity, human, expression): &InvariantRow| {
            let element = ty.definition(schema).and_then(|definition| definition.element(element));
            let mut checker = Checker { is_strict, casts_filter: true, ..Checker::new(schema, ty) };
            if let Some(element) = element {
                checker.context = Shape::among(element.types.iter().map(|ty| ty.id), Count::One);
            }
            // A nested element occurs only in the resource that defines it.
            let outermost = owner.split('.').next().and_then(|name| Type::named(schema, name));
            if let Some(resource) = outermost.filter(|outermost| outermost.is_resource(schema)) {
                checker.resource = Shape::of(resource, Count::One);
            }
            Self { element, key, severity, human, expression, checked: checker.check(expression) }
        };
        rows.map(invariant).collect()
    }
}

macro_rules! tables {
    ($($feature:literal $module:ident $version:ident $path:literal,)*) => {
        $(
            #[cfg(feature = $feature)]
            #[path = $path]
            #[rustfmt::skip]
            mod $module;
        )*

        fn table(version: FhirVersion) -> &'static [InvariantRow] {
            match version {
                $(#[cfg(feature = $feature)] FhirVersion::$version => $module::INVARIANTS,)*
                #[allow(unreachable_patterns)]
                _ => &[],
            }
        }
    };
}

tables! {
    "r4" r4 R4 "../generated/r4_invariants.rs",
    "r4b" r4b R4B "../generated/r4b_invariants.rs",
    "r5" r5 R5 "../generated/r5_invariants.rs",
}
