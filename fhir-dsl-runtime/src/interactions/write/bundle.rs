//! Transactions and batches: immutable lists of entries, and the Bundle that they go as.

use std::collections::HashSet;
use std::fmt;
use std::marker::PhantomData;
use std::sync::Arc;

use fhir_dsl_core::error::Result;
use fhir_dsl_core::error::{Amend, EntryResults};
use fhir_dsl_core::model::Stored;
use fhir_dsl_core::model::{Resource, Version};
use http::Method;

use super::change::{Change, refuse, tell_conflicts_apart};
use super::pending::{Entry, Pending};
use super::results::read_entries;
use super::traits::{Creatable, Updatable};
use super::written::Return;
use crate::client::call::{Call, Effect, FHIR_JSON};
use crate::client::offload::{offload, size_of};
use crate::client::request::Options;
use crate::client::{BoxFuture, Client, ClientCore, request_options};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Mode {
    Transaction,
    Batch,
}

impl Mode {
    pub fn code(self) -> &'static str {
        match self {
            Self::Transaction => "transaction",
            Self::Batch => "batch",
        }
    }
}

/// A list that shares its earlier entries with the one that it grew from, so that adding one copies nothing.
#[derive(Clone, Default)]
pub struct Entries {
    last: Option<Arc<EntryNode>>,
    pub(super) len: usize,
}

struct EntryNode {
    entry: Arc<Entry>,
    earlier: Option<Arc<EntryNode>>,
}

impl Drop for EntryNode {
    /// Unlinks in a loop: a long list would overflow the stack by recursion.
    fn drop(&mut self) {
        let mut earlier = self.earlier.take();
        while let Some(mut link) = earlier.and_then(Arc::into_inner) {
            earlier = link.earlier.take();
        }
    }
}

impl Entries {
    pub(super) fn with(&self, entry: &Arc<Entry>) -> Self {
        Self {
            last: Some(Arc::new(EntryNode { entry: Arc::clone(entry), earlier: self.last.clone() })),
            len: self.len + 1,
        }
    }

    /// Each entry's URN and change.
    pub(super) fn sent(&self) -> Vec<(&str, &Change)> {
        self.in_order()
            .into_iter()
            .filter_map(|entry| Some((entry.urn.as_str(), entry.change.as_ref().ok()?)))
            .collect()
    }

    pub(super) fn in_order(&self) -> Vec<&Arc<Entry>> {
        let links = std::iter::successors(self.last.as_deref(), |link| link.earlier.as_deref());
        let mut entries: Vec<_> = links.map(|link| &link.entry).collect();
        entries.reverse();
        entries
    }

    pub(super) fn to_json(&self, mode: Mode) -> Result<String> {
        let entries = self.in_order();
        let urns: HashSet<&str> = entries.iter().map(|entry| entry.urn.as_str()).collect();
        let mut written = HashSet::new();
        let mut json = format!(r#"{{"resourceType":"Bundle","type":"{}""#, mode.code());
        for (index, entry) in entries.iter().enumerate() {
            json.push_str(if index == 0 { r#","entry":["# } else { "," });
            let result = entry.change.as_ref().map_err(Clone::clone).and_then(|change| {
                if !written.insert(&entry.urn) {
                    return Err(refuse("it was added before; make a new `Pending` for each entry"));
                }
                check_references(change, mode, &urns)?;
                change.write_entry(&entry.urn, &mut json)
            });
            result.map_err(|error| error.context(format_args!("entry {index} of the {}", mode.code())))?;
        }
        json.push_str(if entries.is_empty() { "}" } else { "]}" });
        Ok(json)
    }
}

/// A server would store a reference that it cannot resolve, and it would lead nowhere for good.
fn check_references(change: &Change, mode: Mode, urns: &HashSet<&str>) -> Result<()> {
    for urn in change.pending_references() {
        if mode == Mode::Batch {
            return Err(refuse("it refers to a pending entry, which only a transaction resolves"));
        } else if !urns.contains(urn) {
            return Err(refuse("it refers to a pending entry that was not added"));
        }
    }
    Ok(())
}

macro_rules! bundles {
    ($($(#[$doc:meta])* $name:ident, $(#[$execute:meta])* execute;)*) => {$(
        $(#[$doc])*
        ///
        /// It holds no client, and never changes: each method gives a new one. A mistake in an entry is reported when
        /// it is run, before anything is sent.
        #[must_use = "it never changes, and does nothing until it is run"]
        pub struct $name<V> {
            pub(super) entries: Entries,
            version: PhantomData<fn() -> V>,
        }

        impl<V: Version> $name<V> {
            /// One with no entries. Its FHIR version follows from those that it gets.
            pub fn new() -> Self {
                Self { entries: Entries::default(), version: PhantomData }
            }

            /// Adds any entry: one with options, one that others refer to, or one whose result you want.
            #[allow(clippy::should_implement_trait)]
            pub fn add<R: Stored<Version = V>>(&self, entry: &Pending<R>) -> Self {
                Self { entries: self.entries.with(&entry.entry), version: PhantomData }
            }

            /// Adds a create.
            pub fn create(&self, resource: &impl Creatable<Resource: Stored<Version = V>>) -> Self {
                self.add(&Pending::create(resource))
            }

            /// Adds an update.
            pub fn update(&self, resource: &impl Updatable<Resource: Stored<Version = V>>) -> Self {
                self.add(&Pending::update(resource))
            }

            /// Adds a delete.
            pub fn delete<R: Resource<Version = V>>(&self, id: impl AsRef<str>) -> Self {
                self.add(&Pending::<R>::delete(id))
            }

            /// Applies `change` only if `condition` holds.
            pub fn when(&self, condition: bool, change: impl FnOnce(&Self) -> Self) -> Self {
                if condition { change(self) } else { self.clone() }
            }

            /// Gives what `fragment` makes of this, so that a function can take its place in a chain of calls.
            #[must_use]
            pub fn apply<T>(&self, fragment: impl FnOnce(&Self) -> T) -> T {
                fragment(self)
            }

            /// How many entries it has.
            pub fn len(&self) -> usize {
                self.entries.len
            }

            /// Whether it has no entries.
            pub fn is_empty(&self) -> bool {
                self.len() == 0
            }

            /// The Bundle that it sends, or the first thing that is wrong with an entry.
            pub fn to_json(&self) -> Result<String> {
                self.entries.to_json(Mode::$name)
            }

            $(#[$execute])*
            pub fn execute(&self, client: &Client<V>) -> Submit {
                Submit::new(client.core(), Mode::$name, &self.entries, Options::default())
            }
        }

        impl<V: Version> Default for $name<V> {
            fn default() -> Self {
                Self::new()
            }
        }

        impl<V> Clone for $name<V> {
            fn clone(&self) -> Self {
                Self { entries: self.entries.clone(), version: PhantomData }
            }
        }

        impl<V> fmt::Debug for $name<V> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.debug_struct(stringify!($name)).field("entries", &self.entries.len).finish()
            }
        }
    )*};
}

bundles! {
    /// Several requests, called entries, that the server applies all together or not at all.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{Transaction, r4::Patient};
    ///
    /// Transaction::new().create(&Patient::default()).delete::<Patient>("ann").execute(&client).await?;
    /// assert!(client.read::<Patient>("ann").await.is_err());
    /// # Ok(()) }
    /// ```
    Transaction,
    /// Sends it. If any entry fails, so does the whole, even where the server answers 200.
    ///
    /// # Errors
    ///
    /// It fails before sending if an entry has a mistake, such as a reference to an entry that was not added.
    /// `EntryFailed` if the server answers 200 although an entry failed. `OutcomeUnknown` if the answer was lost or
    /// leaves an entry's result open, so that writes may have been applied. If the server refuses the transaction, the
    /// kind follows its status, or is `MultipleMatches` if a condition matched several resources.
    execute;

    /// Several requests, called entries, that are sent together, and succeed or fail one by one.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let records = r#"{"resourceType": "Patient", "id": "ann", "gender": "female"}"#;
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().json(records).start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{Batch, Pending, r4::Patient};
    ///
    /// let (ann, nobody) = (Pending::<Patient>::read("ann"), Pending::<Patient>::read("nobody"));
    /// let results = Batch::new().add(&ann).add(&nobody).execute(&client).await?;
    /// assert!(results.get(&ann).is_ok());
    /// assert!(results.get(&nobody).is_err());
    /// # Ok(()) }
    /// ```
    Batch,
    /// Sends it. An entry that fails is an `Err` among the results.
    ///
    /// # Errors
    ///
    /// It fails before sending if an entry has a mistake, such as a reference to another entry. `OutcomeUnknown` if the
    /// answer to a batch that writes was lost, or if any answer does not fit the entries. If the server refuses
    /// the whole batch, the kind follows its status.
    execute;
}

/// A transaction or a batch on its way, which gives [`EntryResults`].
#[must_use = "a request does nothing until it is awaited"]
pub struct Submit {
    core: Arc<ClientCore>,
    mode: Mode,
    entries: Entries,
    options: Options,
}

impl Submit {
    pub(super) fn new(core: &Arc<ClientCore>, mode: Mode, entries: &Entries, options: Options) -> Self {
        Self { core: Arc::clone(core), mode, entries: entries.clone(), options }
    }

    /// Says what the server should send back for each entry. By default that is up to the server.
    pub fn prefer(mut self, wanted: Return) -> Self {
        self.options.prefer(wanted.preference());
        self
    }

    request_options!(options);
}

impl IntoFuture for Submit {
    type Output = Result<EntryResults>;
    type IntoFuture = BoxFuture<'static, Self::Output>;

    fn into_future(self) -> Self::IntoFuture {
        Box::pin(async move {
            let Self { core, mode, entries, options } = self;
            let mut call = Call { is_batch: mode == Mode::Batch, ..Call::new(Method::POST, core.base.join("", "")) };
            call.set_body(FHIR_JSON, entries.to_json(mode)?);
            let sent = entries.sent();
            let changes = || sent.iter().map(|(_, change)| change);
            if changes().any(|change| change.condition.is_some()) && core.settings.strict_handling {
                call.prefer("handling=strict");
            }
            if changes().all(|change| change.method == Method::GET) {
                call.effect = Effect::None;
            }
            let only_matches_can_fail = changes().any(|change| change.condition.is_some())
                && changes().all(|change| change.if_match.is_none() && !change.if_absent);
            let answer = core.send(options.applied_to(call)?).await;
            let response = answer.map_err(|error| tell_conflicts_apart(error, only_matches_can_fail))?;
            offload(size_of(&response.body), move || read_entries(&core, mode, &entries.sent(), response)).await
        })
    }
}

impl fmt::Debug for Submit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Submit").field("type", &self.mode.code()).field("entries", &self.entries.len).finish()
    }
}
