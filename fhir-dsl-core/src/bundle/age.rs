//! Which of two copies of a resource is the later.

use std::cmp::Ordering;

use fhir_dsl_schema::rules::DateRange;

use super::entry::{Entry, Mode};

/// What tells which of two copies of a resource is to stand for it.
#[derive(Clone)]
pub(crate) struct Age {
    is_match: bool,
    version: Option<String>,
    last_updated: Option<i128>,
}

impl Age {
    pub fn of(entry: &Entry<'_>) -> Self {
        let last_updated = entry.meta("lastUpdated").and_then(|text| Some(DateRange::parse(&text)?.start));
        Self { is_match: entry.mode == Mode::Match, version: entry.meta("versionId").map(String::from), last_updated }
    }

    /// A version's id need not be a number, and only numbers have an order.
    pub fn compare(&self, other: &Self) -> Option<Ordering> {
        let number = |age: &Self| age.version.as_ref()?.parse::<u64>().ok();
        if self.is_match || other.is_match {
            Some(self.is_match.cmp(&other.is_match))
        } else if let Some((own, other)) = number(self).zip(number(other)) {
            Some(own.cmp(&other))
        } else if self.version.is_some() && self.version == other.version {
            Some(Ordering::Equal)
        } else {
            self.last_updated.zip(other.last_updated).map(|(own, other)| own.cmp(&other)).filter(|order| order.is_ne())
        }
    }
}
