//! Writing any number of resources, in Bundles of a set size, a few at a time.

use std::collections::{HashSet, VecDeque};
use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};

use fhir_dsl_core::error::{Amend, Error, ErrorKind, Result, Written};
use fhir_dsl_core::model::{Stored, Version};
use fhir_dsl_core::seal::Seal;
use futures_core::Stream;
use tracing::Instrument;

use super::bundle::{Entries, Mode};
use super::load_bundle::{Item, Sender, not_sent};
use super::{Pending, Return, Transaction};
use crate::client::call::outcome_unknown;
use crate::client::offload::{AbortOnDrop, interrupted};
use crate::client::request::Options;
use crate::client::{BoxFuture, Client, request_options};

/// After this many in a row, the server is taken to be down.
const MOST_FAILED_BUNDLES: usize = 10;

/// An item of a load: a [`Pending`], or a [`Transaction`] of entries that must stay together. The trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an item of a load for this client",
    label = "expected a `Pending` or a `Transaction` of the client's FHIR version",
    note = "say what to do with each resource, as in `.map(|resource| Pending::update(&resource))`"
)]
pub trait Loadable<V> {
    #[doc(hidden)]
    const IS_TRANSACTION: bool;

    #[doc(hidden)]
    fn into_entries(self, _: Seal) -> Entries;
}

impl<R: Stored> Loadable<R::Version> for Pending<R> {
    const IS_TRANSACTION: bool = false;

    fn into_entries(self, _: Seal) -> Entries {
        Entries::default().with(&self.entry)
    }
}

impl<V> Loadable<V> for Transaction<V> {
    const IS_TRANSACTION: bool = true;

    fn into_entries(self, _: Seal) -> Entries {
        self.entries
    }
}

impl<V: Version> Client<V> {
    /// Writes any number of items, taking each from the iterator only when a Bundle has room for it.
    ///
    /// [`Pending`] entries go in batches. Put entries that refer to each other in one [`Transaction`], which is never
    /// split. Either way an item that the server refuses fails alone.
    ///
    /// ```
    /// # #[tokio::main] async fn main() -> Result<(), Box<dyn std::error::Error>> {
    /// # let sandbox = fhir_dsl::testing::Sandbox::builder().start().await?;
    /// # let client = sandbox.client();
    /// use fhir_dsl::{Pending, r4::Patient};
    ///
    /// let patients = (0..25).map(|_| Pending::create(&Patient::default()));
    /// let counts = client.load(patients).bundle_size(10).await?;
    /// assert_eq!(counts.created, 25);
    /// # Ok(()) }
    /// ```
    ///
    /// # Errors
    ///
    /// Awaiting the load fails unless every item was written. The kind is `OutcomeUnknown` if the result of any entry
    /// is not known, and otherwise `EntryFailed`. [`stream`](Load::stream) gives each entry's own result. After ten
    /// Bundles in a row have failed, as in an outage, the remaining items fail without being sent.
    pub fn load<'a, T: Loadable<V>>(&self, items: impl IntoIterator<Item = T, IntoIter: Send + 'a>) -> Load<'a> {
        let mode = if T::IS_TRANSACTION { Mode::Transaction } else { Mode::Batch };
        let load = Load {
            sender: Sender { core: Arc::clone(self.core()), mode, options: Options::default() },
            items: Box::new(items.into_iter().map(|item| item.into_entries(Seal)).enumerate().fuse()),
            bundle_size: 100,
            concurrency: 4,
            on_progress: None,
        };
        load.prefer(Return::Minimal)
    }
}

/// A load. Awaited, it is an error unless every item was written. [`stream`](Self::stream) gives each
/// entry's result.
#[must_use = "a request does nothing until it is awaited"]
pub struct Load<'a> {
    sender: Sender,
    items: Box<dyn Iterator<Item = (usize, Entries)> + Send + 'a>,
    bundle_size: usize,
    concurrency: usize,
    on_progress: Option<Box<dyn FnMut(LoadProgress) + Send + 'a>>,
}

/// How many entries of a load have come to each end.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadProgress {
    /// Those that the server applied, or that `if_none_exist` found there already.
    pub written: u64,
    /// Those of the written that made a new resource.
    pub created: u64,
    /// Those that were not applied.
    pub failed: u64,
    /// Those that may have been applied.
    pub unknown: u64,
}

/// What became of one entry of a load.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Loaded {
    /// The place of its item in the load, from 0.
    pub item: usize,
    /// Its place in that item, if that is a transaction, and otherwise 0.
    pub entry: usize,
    /// An error of the kind [`ErrorKind::OutcomeUnknown`] means that it may have been applied, and any other that it was not.
    pub result: Result<Written>,
}

impl<'a> Load<'a> {
    /// The most entries in a Bundle: 100 by default, and at least 1. A larger transaction gets a Bundle of its own.
    #[inline]
    pub fn bundle_size(mut self, entries: usize) -> Self {
        self.bundle_size = entries.max(1);
        self
    }

    /// The most Bundles on their way at once: 4 by default, and at least 1. With 1, Bundles are applied in their order.
    /// A server may reorder the entries within one, so a strict order also needs a `bundle_size` of 1.
    #[inline]
    pub fn concurrency(mut self, bundles: usize) -> Self {
        self.concurrency = bundles.max(1);
        self
    }

    /// Calls `report` after each Bundle.
    pub fn on_progress(mut self, report: impl FnMut(LoadProgress) + Send + 'a) -> Self {
        self.on_progress = Some(Box::new(report));
        self
    }

    /// Says what the server should send back for each entry. The default is [`Return::Minimal`].
    #[inline]
    pub fn prefer(mut self, wanted: Return) -> Self {
        self.sender.options.prefer(wanted.preference());
        self
    }

    request_options!(sender.options);

    /// Gives the result of each entry, in the order of the items.
    #[inline]
    pub fn stream(self) -> LoadStream<'a> {
        let (in_flight, results, progress) = Default::default();
        LoadStream { load: self, held: None, in_flight, results, progress, failed_bundles: 0, gave_up: None }
    }
}

impl<'a> IntoFuture for Load<'a> {
    type Output = Result<LoadProgress>;
    type IntoFuture = BoxFuture<'a, Self::Output>;

    #[inline]
    fn into_future(self) -> Self::IntoFuture {
        let (mut results, mut first_error) = (self.stream(), None);
        Box::pin(async move {
            while let Some(Loaded { item, result, .. }) = results.next().await {
                first_error = first_error.or_else(|| Some(result.err()?.context(format_args!("item {item}"))));
            }
            let progress @ LoadProgress { written, failed, unknown, .. } = results.progress;
            let Some(error) = first_error else { return Ok(progress) };
            let kind = if unknown > 0 { ErrorKind::OutcomeUnknown } else { ErrorKind::EntryFailed };
            Err(error
                .with_kind(kind)
                .context(format_args!("entries written: {written}; failed: {failed}; unknown: {unknown}")))
        })
    }
}

/// The results of a load. Dropping it stops the load, and leaves the outcome of the Bundles on their way unknown.
#[must_use = "a stream does nothing until it is polled"]
pub struct LoadStream<'a> {
    load: Load<'a>,
    /// An item that was taken, and must wait for the next Bundle.
    held: Option<Item>,
    in_flight: VecDeque<InFlight>,
    results: VecDeque<Loaded>,
    progress: LoadProgress,
    failed_bundles: usize,
    gave_up: Option<Error>,
}

struct InFlight {
    /// A task of its own, so that the answer is read however long the caller takes over a result.
    task: AbortOnDrop<(Vec<Item>, Option<Error>)>,
    /// To report on, if the task is lost.
    items: Vec<Item>,
    /// What it writes. Two conditional creates that raced would both create.
    targets: HashSet<String>,
}

impl LoadStream<'_> {
    /// The next entry's result. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Loaded> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }

    /// The counts of the Bundles that have been answered.
    #[inline]
    pub fn progress(&self) -> LoadProgress {
        self.progress
    }

    #[inline]
    fn next_item(&mut self) -> Option<Item> {
        self.held.take().or_else(|| {
            let (index, entries) = self.load.items.find(|(_, entries)| entries.len > 0)?;
            let mut item = Item { index, entries, results: None };
            if let Err(error) = item.entries.to_json(self.load.sender.mode) {
                let advice = "in a load, entries that refer to each other go in one `Transaction`";
                let refers = item.entries.sent().iter().any(|(_, change)| change.pending_references().next().is_some());
                item.fail(&if refers { error.advise(advice) } else { error });
            }
            Some(item)
        })
    }

    /// Sends the next Bundle, unless there is none or it must wait for an earlier one.
    #[inline]
    fn start_bundle(&mut self) -> bool {
        let (mut items, mut size, mut targets) = (Vec::new(), 0, HashSet::new());
        while size < self.load.bundle_size
            && let Some(mut item) = self.next_item()
        {
            // One `Pending` may be in several transactions, and no Bundle can hold it twice.
            let own =
                item.entries.sent().into_iter().map(|(urn, change)| change.target().unwrap_or_else(|| urn.into()));
            let own: Vec<String> = own.collect();
            let is_taken = |target: &String| {
                targets.contains(target) || self.in_flight.iter().any(|bundle| bundle.targets.contains(target))
            };
            if own.iter().any(is_taken) || (size > 0 && size + item.entries.len > self.load.bundle_size) {
                self.held = Some(item);
                break;
            }
            self.gave_up.iter().for_each(|error| item.fail(error));
            size += item.entries.len;
            targets.extend(own);
            items.push(item);
        }
        if !items.is_empty() {
            let task = AbortOnDrop(tokio::spawn(self.load.sender.clone().send(items.clone()).in_current_span()));
            self.in_flight.push_back(InFlight { task, items, targets });
        }
        size > 0
    }

    #[inline]
    fn record(&mut self, items: Vec<Item>, outage: Option<Error>) {
        self.failed_bundles = if outage.is_some() { self.failed_bundles + 1 } else { 0 };
        if let Some(outage) = outage.filter(|_| self.failed_bundles == MOST_FAILED_BUNDLES) {
            self.gave_up = Some(not_sent(&outage, MOST_FAILED_BUNDLES));
        }
        for Item { index, results, .. } in items {
            for (entry, result) in results.into_iter().flatten().enumerate() {
                *match &result {
                    Ok(_) => &mut self.progress.written,
                    Err(error) if error.kind() == ErrorKind::OutcomeUnknown => &mut self.progress.unknown,
                    Err(_) => &mut self.progress.failed,
                } += 1;
                self.progress.created += u64::from(result.as_ref().is_ok_and(Written::is_created));
                self.results.push_back(Loaded { item: index, entry, result });
            }
        }
        self.load.on_progress.iter_mut().for_each(|report| report(self.progress));
    }
}

impl Stream for LoadStream<'_> {
    type Item = Loaded;

    #[inline]
    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Loaded>> {
        let this = self.get_mut();
        while this.results.is_empty() {
            while this.in_flight.len() < this.load.concurrency && this.start_bundle() {}
            let Some(oldest) = this.in_flight.front_mut() else { break };
            let (items, outage) = ready!(Pin::new(&mut oldest.task.0).poll(cx)).unwrap_or_else(|error| {
                let error = outcome_unknown(interrupted(error));
                oldest.items.iter_mut().for_each(|item| item.fail(&error));
                (std::mem::take(&mut oldest.items), Some(error))
            });
            this.in_flight.pop_front();
            this.record(items, outage);
        }
        Poll::Ready(this.results.pop_front())
    }
}

impl fmt::Debug for Load<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Load")
            .field("bundle_size", &self.bundle_size)
            .field("concurrency", &self.concurrency)
            .finish_non_exhaustive()
    }
}

impl fmt::Debug for LoadStream<'_> {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LoadStream").field("progress", &self.progress).finish_non_exhaustive()
    }
}
