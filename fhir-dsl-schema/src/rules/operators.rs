//! Which operators apply to which type of parameter, and how each is sent.

use crate::{FhirVersion, Param, ParamKind, stands_for};

/// A prefix or a modifier of FHIR search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs, reason = "each is the prefix or modifier of the same name")]
pub enum Operator {
    Eq,
    Ne,
    Gt,
    Ge,
    Lt,
    Le,
    Sa,
    Eb,
    Ap,
    Exact,
    Contains,
    Text,
    Not,
    In,
    NotIn,
    Above,
    Below,
    OfType,
    Identifier,
    Missing,
    CodeText,
    TextAdvanced,
}

use Operator::*;

impl Operator {
    /// Every operator of every version.
    #[rustfmt::skip]
    const ALL: [Operator; 22] = [
        Eq, Ne, Gt, Ge, Lt, Le, Sa, Eb, Ap, Exact, Contains, Text, Not, In, NotIn, Above, Below, OfType, Identifier,
        Missing, CodeText, TextAdvanced,
    ];

    /// The specification's name for it.
    pub fn name(self) -> &'static str {
        match self {
            Eq => "eq",
            Ne => "ne",
            Gt => "gt",
            Ge => "ge",
            Lt => "lt",
            Le => "le",
            Sa => "sa",
            Eb => "eb",
            Ap => "ap",
            Exact => "exact",
            Contains => "contains",
            Text => "text",
            Not => "not",
            In => "in",
            NotIn => "not-in",
            Above => "above",
            Below => "below",
            OfType => "of-type",
            Identifier => "identifier",
            Missing => "missing",
            CodeText => "code-text",
            TextAdvanced => "text-advanced",
        }
    }

    /// The operator of that name, in which `_` may stand for `-`.
    pub fn named(name: &str) -> Option<Operator> {
        Self::ALL.into_iter().find(|operator| stands_for(name, operator.name()))
    }

    /// What goes before each value. `eq` is the default, and some servers know no other way to say it.
    pub fn prefix(self) -> &'static str {
        if matches!(self, Ne | Gt | Ge | Lt | Le | Sa | Eb | Ap) { self.name() } else { "" }
    }

    /// What goes after the parameter's name and a colon.
    pub fn modifier(self) -> Option<&'static str> {
        (self != Eq && self.prefix().is_empty()).then(|| self.name())
    }

    /// Whether a list means "none of these", which takes one parameter for each value. Sent as alternatives,
    /// "not this or not that" would match everything.
    pub fn excludes(self) -> bool {
        matches!(self, Ne | Not | NotIn)
    }

    /// The operators of a parameter in a version.
    pub fn of(param: &Param, version: FhirVersion) -> Vec<Operator> {
        if matches!(param.name.as_str(), "_filter" | "_query") {
            return vec![Eq];
        }
        let (always, since_r5): (&[_], &[_]) = match param.kind {
            ParamKind::String => (&[Eq, Exact, Contains, Text, Missing], &[]),
            ParamKind::Token if param.indexes("Identifier") => {
                (&[Eq, Not, Text, In, NotIn, Above, Below, Missing, OfType], &[CodeText, TextAdvanced])
            }
            ParamKind::Token => (&[Eq, Not, Text, In, NotIn, Above, Below, Missing], &[CodeText, TextAdvanced]),
            ParamKind::Date | ParamKind::Number | ParamKind::Quantity => {
                (&[Eq, Ne, Gt, Ge, Lt, Le, Sa, Eb, Ap, Missing], &[])
            }
            ParamKind::Reference => (&[Eq, Identifier, Above, Below, Missing], &[Text, CodeText, TextAdvanced]),
            ParamKind::Uri => (&[Eq, Above, Below, Missing], &[Contains]),
            ParamKind::Special => (&[Eq], &[]),
            ParamKind::Composite => (&[], &[]),
        };
        [always, if version == FhirVersion::R5 { since_r5 } else { &[] }].concat()
    }

    /// The operators of one component of a composite, which has nowhere to put a modifier.
    pub fn of_component(kind: ParamKind) -> &'static [Operator] {
        match kind {
            ParamKind::Date | ParamKind::Number | ParamKind::Quantity => &[Eq, Ne, Gt, Ge, Lt, Le, Sa, Eb, Ap],
            _ => &[Eq],
        }
    }
}
