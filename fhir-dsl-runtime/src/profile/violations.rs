//! The ways in which a resource breaks a profile. They name places and quote the profile, never the data.

use fhir_dsl_core::error::{Amend, Error, ErrorKind};
use fhir_dsl_core::error::{Problem, ProblemKind};
use fhir_dsl_core::json::JsonError;

use super::definition::{ANY_NUMBER, Definition};

/// How many violations a message spells out. `Error::problems` has them all.
const SHOWN: usize = 20;

#[derive(Default)]
pub(super) struct Violations(Vec<(ProblemKind, JsonError)>);

impl Violations {
    pub fn count(&self) -> usize {
        self.0.len()
    }

    pub fn add(&mut self, kind: ProblemKind, place: &str, message: impl Into<String>) {
        let error = JsonError::new(message);
        self.0.push((kind, if place.is_empty() { error } else { error.within(place) }));
    }

    /// Drops the violations at one place.
    pub fn forget(&mut self, place: &str) {
        self.0.retain(|(_, error)| error.path() != place);
    }

    /// JSON that is not shaped as its element is.
    pub fn malformed(&mut self, error: JsonError) {
        self.0.push((ProblemKind::Shape, error));
    }

    /// Adds a violation unless there are from `min` to `max` items.
    pub fn cardinality(&mut self, place: impl FnOnce() -> String, count: usize, min: usize, max: usize) {
        let (kind, message) = match count {
            0 if min > 0 => (ProblemKind::Required, "the profile requires it, and it is missing".to_owned()),
            _ if count < min => (ProblemKind::Required, format!("the profile requires {min}, and it has {count}")),
            _ if max == ANY_NUMBER || count <= max => return,
            _ if max == 0 => (ProblemKind::Profile, "the profile does not allow it".to_owned()),
            _ => (ProblemKind::Profile, format!("the profile allows at most {max}, and it has {count}")),
        };
        self.add(kind, &place(), message);
    }

    /// Says that the violations after the first `earlier` are in the member `name`, at `index` if it is a list.
    pub fn place(&mut self, earlier: usize, name: &str, index: Option<usize>) {
        for (_, error) in self.0.iter_mut().skip(earlier) {
            let inner = error.clone();
            *error = match index {
                Some(index) => inner.at(index).within(name),
                None => inner.within(name),
            };
        }
    }

    /// One error for an extension's struct that a `select` reads.
    pub fn into_json_error(self) -> JsonError {
        JsonError::new(summary(&self.into_problems(None)))
    }

    pub fn into_error(self, definition: &Definition) -> Error {
        let problems = self.into_problems(Some(definition.base));
        let message = format!("it does not fit {}: {}", definition.name, summary(&problems));
        Error::new(ErrorKind::Invalid, message).with_problems(problems)
    }

    /// A slice's rules repeat those of its list, so one fault can be found twice.
    fn into_problems(self, base: Option<&str>) -> Vec<Problem> {
        let mut seen = std::collections::HashSet::new();
        let distinct = self.0.into_iter().filter(|(_, error)| seen.insert(error.to_string()));
        let placed = distinct.map(|(kind, error)| (kind, base.into_iter().fold(error, JsonError::within)));
        placed.map(|(kind, error)| Problem::of_kind(kind, error.path().into(), error.message().into())).collect()
    }
}

fn summary(problems: &[Problem]) -> String {
    let mut shown: Vec<String> = problems.iter().take(SHOWN).map(Problem::to_string).collect();
    shown.extend((problems.len() > SHOWN).then(|| format!("and {} more", problems.len() - SHOWN)));
    shown.join("; ")
}
