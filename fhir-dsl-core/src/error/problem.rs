//! One thing that is wrong with a resource.

use std::fmt;

/// One thing that is wrong with a resource, and where. Those that `validate` finds never quote a value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    kind: ProblemKind,
    key: Option<&'static str>,
    path: String,
    message: String,
}

/// Which rule a [`Problem`] breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ProblemKind {
    /// A required element is absent.
    Required,
    /// The JSON has the wrong shape: a list for one value, a number for text, an empty value, a member given twice.
    Shape,
    /// A primitive breaks the format of its type.
    Format,
    /// A choice has two types.
    Choice,
    /// A code is not in the value set of its required binding.
    Binding,
    /// A reference points at a type that its element does not allow, or at a contained resource that is not there.
    Target,
    /// A member or a resource type that this FHIR version does not define.
    Unknown,
    /// The resource breaks a profile: too many values, a type that it rules out, or not the value that it fixes.
    Profile,
    /// Found by a check of your own.
    Custom,
    /// An invariant does not hold, or cannot be checked. [`Problem::key`] says which.
    Invariant,
}

impl Problem {
    /// A problem that a check of your own found, at a path such as `Patient.name[0].family`.
    pub fn new(path: impl Into<String>, message: impl Into<String>) -> Self {
        Self::of_kind(ProblemKind::Custom, path.into(), message.into())
    }

    #[doc(hidden)]
    pub fn of_kind(kind: ProblemKind, path: String, message: String) -> Self {
        Self { kind, key: None, path, message }
    }

    #[cfg(feature = "fhirpath")]
    pub(crate) fn of_invariant(key: &'static str, path: String, message: String) -> Self {
        Self { kind: ProblemKind::Invariant, key: Some(key), path, message }
    }

    /// The key of the invariant that it breaks, such as `per-1`.
    pub fn key(&self) -> Option<&str> {
        self.key
    }

    /// Which rule it breaks.
    pub fn kind(&self) -> ProblemKind {
        self.kind
    }

    /// Where it is in the JSON: `Observation.component[1].valueQuantity.comparator`.
    pub fn path(&self) -> &str {
        &self.path
    }

    /// What is wrong.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.path, self.message)
    }
}
