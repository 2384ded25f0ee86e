//! What paths gave in the resources that many rows join, so that each of those is read once.

use std::cell::RefCell;
use std::ops::Range;

use foldhash::HashMap;

use super::reader::{Fault, Item};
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
pub(super) const OBJECT_SIZE: usize = 512;

/// A path, the stage that it goes on from, and the entry, value and state that it goes on with.
pub(super) type Start = (u64, u32, u32, Mark, u32);

/// The first of the values that came of it, and how many there are in all.
pub(super) type Reached<'p> = Result<(Range<usize>, usize), Fault<'p>>;

/// The entry, value and text of a fault.
type FaultKey = (u32, Mark, String);

#[derive(Default)]
pub(super) struct Shared<'p> {
    /// For each entry, how often joins have led to it.
    visits: Vec<u8>,
    /// `None` until a resource is shared, since making a map costs a row from a file a noticeable part of its time.
    results: Option<HashMap<Start, Reached<'p>>>,
    /// The values of all the `results`.
    pub values: Vec<Item<'p>>,
    copied: usize,
    pub page_size: usize,
    described: RefCell<Option<HashMap<FaultKey, String>>>,
}

impl<'p> Shared<'p> {
    #[inline]
    pub fn visit(&mut self, entry: usize) {
        if self.visits.len() <= entry {
            self.visits.resize(entry + 1, 0);
        }
        self.visits[entry] = self.visits[entry].saturating_add(1);
    }

    #[inline]
    pub fn holds(&self, item: Item<'p>) -> bool {
        self.visits.get(item.entry as usize).is_some_and(|visits| *visits > FRESH_VISITS)
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.results.is_none()
    }

    pub fn get(&self, start: &Start) -> Option<Reached<'p>> {
        self.results.as_ref()?.get(start).cloned()
    }

    pub fn insert(&mut self, start: Start, reached: Reached<'p>) {
        self.results.get_or_insert_default().insert(start, reached);
    }

    /// Counts copies of `values` kept values.
    pub fn charge_values(&mut self, values: usize) -> Result<(), JsonError> {
        self.charge(values.saturating_mul(VALUE_SIZE))
    }

    /// Counts the decoding of a value, if it is in a shared resource.
    #[inline]
    pub fn charge_decoding(&mut self, item: Item<'p>) -> Result<(), JsonError> {
        if !self.holds(item) {
            return Ok(());
        }
        self.charge(item.node.raw().len() + if item.node.kind() == Kind::Object { OBJECT_SIZE } else { 0 })
    }

    pub fn charge(&mut self, bytes: usize) -> Result<(), JsonError> {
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
