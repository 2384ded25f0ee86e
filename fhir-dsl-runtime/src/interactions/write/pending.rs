//! An entry of a transaction or a batch, which other entries can refer to before it has an id.

use std::fmt;
use std::hash::{BuildHasher, RandomState};
use std::marker::PhantomData;
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, LazyLock};

use fhir_dsl_core::error::Result;
use fhir_dsl_core::model::Stored;
use fhir_dsl_core::model::{CanReferTo, Resource, Version, stored};
use fhir_dsl_core::seal::Seal;
use http::Method;

use super::change::{Change, Condition, refuse};
use super::patch::Patch;
use super::traits::{Creatable, Updatable};
use crate::search::Search;

/// One entry for a [`Transaction`](super::Transaction) or a [`Batch`](super::Batch), about a resource of
/// the type `R`.
///
/// Keep it to refer to the resource from other entries, and to find its result. Clones are the same entry.
///
/// ```
/// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
/// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
/// # let client = sandbox.client();
/// use fhir_dsl::r4::{Encounter, Patient};
/// use fhir_dsl::{Pending, Transaction};
///
/// let patient = Pending::create(&Patient::default());
/// let visit = Pending::create(&Encounter { subject: Some(patient.reference()), ..Default::default() });
/// let results = Transaction::new().add(&patient).add(&visit).execute(&client).await?;
/// assert!(results.get(&visit)?.is_created());
/// # Ok(()) }
/// ```
#[must_use = "an entry does nothing until it is added to a transaction or a batch"]
pub struct Pending<R> {
    pub(super) entry: Arc<Entry>,
    key: stored::Pending<R>,
}

#[derive(Clone)]
pub(super) struct Entry {
    pub urn: String,
    pub change: Result<Change>,
}

impl<R: Stored> Pending<R> {
    /// Stores a new resource.
    pub fn create(resource: &impl Creatable<Resource = R>) -> Self {
        Self::new(resource.to_sendable().and_then(|it| Change::create(&*it)))
    }

    /// Replaces the resource that has this one's id.
    pub fn update(resource: &impl Updatable<Resource = R>) -> Self {
        Self::new(resource.to_sendable().and_then(|it| Change::update(&*it)))
    }
}

impl<R: Resource> Pending<R> {
    /// Replaces the one resource that `condition` matches, or creates it if there is none.
    pub fn update_where(
        condition: &Search<R, impl Sized, impl Sized>,
        resource: &impl Updatable<Resource = R>,
    ) -> Self {
        Self::new(resource.to_sendable().and_then(|it| Change::update_where(Condition::of(condition), &*it)))
    }

    /// Changes part of a resource.
    pub fn patch(id: impl AsRef<str>, patch: &impl Patch) -> Self {
        Self::patching(Change::by_id(Method::PATCH, R::RESOURCE_TYPE, id.as_ref()), patch)
    }

    /// Changes part of the one resource that `condition` matches.
    pub fn patch_where(condition: &Search<R, impl Sized, impl Sized>, patch: &impl Patch) -> Self {
        Self::patching(Change::by_condition(Method::PATCH, R::RESOURCE_TYPE, Condition::of(condition)), patch)
    }

    fn patching(change: Result<Change>, patch: &impl Patch) -> Self {
        Self::new(change.and_then(|change| change.patching(patch.content(<R as Resource>::Version::schema(), Seal))))
    }

    /// Deletes a resource.
    pub fn delete(id: impl AsRef<str>) -> Self {
        Self::new(Change::by_id(Method::DELETE, R::RESOURCE_TYPE, id.as_ref()))
    }

    /// Deletes the resource that `condition` matches.
    pub fn delete_where(condition: &Search<R, impl Sized, impl Sized>) -> Self {
        Self::new(Change::by_condition(Method::DELETE, R::RESOURCE_TYPE, Condition::of(condition)))
    }

    /// Reads a resource. In a transaction, reads see what its writes did.
    pub fn read(id: impl AsRef<str>) -> Self {
        Self::new(Change::by_id(Method::GET, R::RESOURCE_TYPE, id.as_ref()))
    }

    /// A `Reference` to the resource, for another entry of the same transaction. It compiles only where `R` is one of
    /// the element's targets.
    pub fn reference<T: CanReferTo<R>>(&self) -> <<R as Resource>::Version as Version>::Reference<T> {
        <R as Resource>::Version::reference(match &self.entry.change {
            Ok(Change { resource_type, id: Some(id), .. }) => format!("{resource_type}/{id}"),
            _ => self.entry.urn.clone(),
        })
    }

    /// Makes a create do nothing if `condition` has a match. References to this entry then lead to that match.
    pub fn if_none_exist(self, condition: &Search<R, impl Sized, impl Sized>) -> Self {
        self.then(|change| change.if_none_exist(Condition::of(condition)))
    }
}

impl<R> Pending<R> {
    fn new(change: Result<Change>) -> Self {
        Self::of(Arc::new(Entry { urn: new_urn(), change }))
    }

    fn of(entry: Arc<Entry>) -> Self {
        Self { key: stored::Pending { urn: entry.urn.clone(), resource: PhantomData }, entry }
    }

    fn then(mut self, option: impl FnOnce(Change) -> Result<Change>) -> Self {
        let Entry { urn, change } = Arc::unwrap_or_clone(self.entry);
        self.entry = Arc::new(Entry { urn, change: change.and_then(option) });
        self
    }

    /// An entry that can be referred to before its resource is made, for resources that refer to each other.
    pub fn placeholder() -> Self {
        Self::new(Err(refuse("a placeholder is no entry; add the entry that is `standing_for` it")))
    }

    /// Makes references to `placeholder` lead to this entry.
    pub fn standing_for(mut self, placeholder: &Self) -> Self {
        Arc::make_mut(&mut self.entry).urn.clone_from(&placeholder.entry.urn);
        Self::of(self.entry)
    }

    /// The entry's `fullUrl`: `urn:uuid:…`.
    pub fn full_url(&self) -> &str {
        &self.entry.urn
    }

    /// Makes an update, a patch or a delete fail unless the stored version is this one, given as `3` or `W/"3"`.
    pub fn if_match(self, version: impl AsRef<str>) -> Self {
        self.then(|change| change.if_match(version.as_ref()))
    }

    /// Makes an update fail unless the stored version is the resource's `meta.versionId`.
    pub fn if_unchanged(self) -> Self {
        self.then(Change::if_unchanged)
    }

    /// Makes an update fail if the resource exists already.
    pub fn if_absent(self) -> Self {
        self.then(Change::if_absent)
    }

    /// Allows a condition with `_filter`, `_text`, `_content` or `raw`. A server that drops such a parameter would
    /// write to the wrong records.
    pub fn allow_unchecked_filters(self) -> Self {
        self.then(Change::allow_unchecked)
    }
}

/// The key of this process's UUIDs, and the text that they all start with. By that, a reference to an entry that was
/// never added can be told from a URN that a stored resource happens to hold.
static UUIDS: LazyLock<(RandomState, String)> = LazyLock::new(|| {
    let key = RandomState::new();
    let bits = key.hash_one("start");
    (key, format!("urn:uuid:{:08x}-{:04x}-", bits >> 32, bits & 0xffff))
});
const URN_LENGTH: usize = "urn:uuid:".len() + 36;

fn new_urn() -> String {
    static MADE: AtomicU64 = AtomicU64::new(0);
    let (key, start) = &*UUIDS;
    let number = MADE.fetch_add(1, Ordering::Relaxed);
    let (high, low) = (key.hash_one((number, 0)), key.hash_one((number, 1)));
    // Version 4 and the variant of RFC 9562.
    format!("{start}4{:03x}-{:04x}-{:012x}", high & 0xfff, 0x8000 | (high >> 50), low >> 16)
}

/// The `reference`s in compact JSON that lead to pending entries.
pub(super) fn pending_references(json: &str) -> impl Iterator<Item = &str> {
    let places = memchr::memmem::find_iter(json.as_bytes(), UUIDS.1.as_bytes());
    places.filter(|&at| json[..at].ends_with("\"reference\":\"")).filter_map(|at| json.get(at..at + URN_LENGTH))
}

impl<R> Clone for Pending<R> {
    fn clone(&self) -> Self {
        Self::of(Arc::clone(&self.entry))
    }
}

/// An error holds `EntryResults`, so those are defined below this type and cannot name it.
#[doc(hidden)]
impl<R> std::ops::Deref for Pending<R> {
    type Target = stored::Pending<R>;

    fn deref(&self) -> &Self::Target {
        &self.key
    }
}

impl<R> fmt::Debug for Pending<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Pending").field(&self.entry.urn).finish()
    }
}
