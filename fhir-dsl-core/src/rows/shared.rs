//! What paths gave in the resources that many rows join, so that each of those is read once.

use std::cell::RefCell;
use std::ops::Range;

use fhir_dsl_schema::fhirpath::{Plan, Type};
use foldhash::HashMap;

use crate::fhirpath::{Fault, Item, Value};
use crate::json::{JsonError, Kind, Mark};

/// A resource is read afresh this many times before its results are kept. Most are joined by a few rows, for which
/// keeping them would cost more than it saves.
const FRESH_VISITS: u8 = 32;

/// Joins can multiply a small page into more values than memory holds. They may copy about this many bytes out of
/// shared resources, and `COPIES_OF_THE_PAGE` times the page's size on top.
const MOST_COPIED: usize = 256 << 20;
const COPIES_OF_THE_PAGE: usize = 16;

/// Roughly what a value, and a struct or a nested row, take in memory beyond their text.
const VALUE_SIZE: usize = 64;
const OBJECT_SIZE: usize = 512;

/// The address of a plan, and the entry, value, primitive extension and type that it starts from.
type Start = (usize, u32, Mark, Mark, Type);

/// The entry, value and text of a fault.
type FaultKey = (u32, Mark, String);

#[derive(Default)]
pub(super) struct Shared<'p> {
    /// For each entry, how often joins have led to it.
    visits: Vec<u8>,
    /// `None` until a resource is shared, since making a map costs a row from a file a noticeable part of its time.
    results: Option<HashMap<Start, Result<Range<usize>, Fault<'p>>>>,
    /// The values of all the `results`.
    values: Vec<Value<'p>>,
    copied: usize,
    pub page_size: usize,
    described: RefCell<Option<HashMap<FaultKey, String>>>,
}

fn key(plan: &Plan, start: Item<'_>) -> Start {
    (std::ptr::from_ref(plan).addr(), start.owner, start.node.mark(), start.extension, start.ty)
}

impl<'p> Shared<'p> {
    /// Notes that a join has led to this entry.
    #[inline]
    pub fn visit(&mut self, entry: u32) {
        let entry = entry as usize;
        if self.visits.len() <= entry {
            self.visits.resize(entry + 1, 0);
        }
        self.visits[entry] = self.visits[entry].saturating_add(1);
        if self.visits[entry] > FRESH_VISITS {
            self.results.get_or_insert_default();
        }
    }

    #[inline]
    pub fn holds(&self, entry: u32) -> bool {
        self.visits.get(entry as usize).is_some_and(|visits| *visits > FRESH_VISITS)
    }

    /// Whether no resource is shared yet.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.results.is_none()
    }

    /// Pushes what `plan` gave for `start`, if that is known.
    pub fn recall(
        &mut self,
        plan: &Plan,
        start: Item<'p>,
        stack: &mut Vec<Value<'p>>,
    ) -> Option<Result<(), Fault<'p>>> {
        let known = self.results.as_ref()?.get(&key(plan, start))?.clone();
        Some(known.and_then(|kept| {
            self.charge_values(kept.len()).map_err(|error| start.fault(error))?;
            stack.extend_from_slice(&self.values[kept]);
            Ok(())
        }))
    }

    pub fn remember(
        &mut self,
        plan: &Plan,
        start: Item<'p>,
        results: Result<&[Value<'p>], Fault<'p>>,
    ) -> Result<(), Fault<'p>> {
        let first = self.values.len();
        let kept = results.map(|values| self.values.extend_from_slice(values)).map(|()| first..self.values.len());
        self.results.get_or_insert_default().insert(key(plan, start), kept.clone());
        self.charge_values(kept?.len()).map_err(|error| start.fault(error))
    }

    /// Counts copies of this many values.
    pub fn charge_values(&mut self, values: usize) -> Result<(), JsonError> {
        self.charge(values.saturating_mul(VALUE_SIZE))
    }

    /// Counts a nested row.
    pub fn charge_row(&mut self) -> Result<(), JsonError> {
        self.charge(OBJECT_SIZE)
    }

    /// Counts the decoding of a value, if it may come from a shared resource.
    pub fn charge_decoding(&mut self, value: &Value<'p>) -> Result<(), JsonError> {
        self.charge(match value {
            Value::Item(Item { node, owner, .. }) if self.holds(*owner) => {
                node.raw().len() + if node.kind() == Kind::Object { OBJECT_SIZE } else { 0 }
            }
            Value::String(text) => text.len(),
            _ => 0,
        })
    }

    fn charge(&mut self, bytes: usize) -> Result<(), JsonError> {
        self.copied = self.copied.saturating_add(bytes);
        if self.copied > MOST_COPIED + COPIES_OF_THE_PAGE * self.page_size { Err(too_many()) } else { Ok(()) }
    }

    /// What `describe` gives, which is called once for each fault.
    pub fn described(&self, fault: FaultKey, describe: impl FnOnce() -> String) -> String {
        if self.is_empty() {
            return describe();
        }
        self.described.borrow_mut().get_or_insert_default().entry(fault).or_insert_with(describe).clone()
    }
}

#[cold]
pub(super) fn too_many() -> JsonError {
    JsonError::past_limit(
        "the joins multiply this page into more than 256 MiB of values; lower `count`, join fewer steps, or end the \
         path with `count()` or `first()`"
            .into(),
    )
}
