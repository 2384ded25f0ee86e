//! Paging on from any Bundle: an operation's result, a history, a saved page.

use std::fmt;
use std::future::poll_fn;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll};

use fhir_dsl_core::bundle::Page;
use fhir_dsl_core::error::{Amend, Error, ErrorKind, Outcome, Result};
use fhir_dsl_core::json::Node;
use fhir_dsl_core::model::{FromJson, ToJson, Version};
use fhir_dsl_core::warning::says_results_are_cut;
use fhir_dsl_schema::quoted;
use futures_core::Stream;

use super::results::PageResults;
use super::{PageFetcher, Prefetch};
use crate::client::call::Call;
use crate::client::{Client, ClientCore};

impl<V: Version> Client<V> {
    /// Streams `first` and then every Bundle that its next links lead to.
    pub fn pages_from(&self, first: V::Bundle) -> BundleStream<V> {
        let rest = fetcher_after(self.core(), &first).map(|(fetcher, bundle_type)| {
            PageResults::new(fetcher, move |fetcher, page| {
                check_type(&page, bundle_type.as_deref())?;
                fetcher.take_entries(&page, &mut |_, _| Ok(()))?;
                Ok(Some(V::Bundle::from_node(page.root(), "Bundle").map_err(|error| error.within("Bundle"))?))
            })
        });
        BundleStream { rest, first: Some(Box::new(first)) }
    }
}

/// The fetcher from the next link of `first`, and that Bundle's type.
fn fetcher_after(core: &Arc<ClientCore>, first: &dyn ToJson) -> Option<(PageFetcher, Option<String>)> {
    let mut json = String::new();
    first.write_json(&mut json);
    let mut bundle_type = None;
    let next = Page::parse(json, core.settings.max_depth).and_then(|page| {
        bundle_type = page.bundle_type().map(String::from);
        let from = page.link("self").and_then(|link| core.locate(link, None).ok());
        page.link("next").map(|link| core.locate(link, from.as_ref()).map(Call::get)).transpose()
    });
    Some((PageFetcher::from_link(core, next.transpose()?).prefetching(Prefetch::IfRepeatable), bundle_type))
}

/// Fails if the page says that it is another type of Bundle than `wanted`.
pub(crate) fn check_type(page: &Page, wanted: Option<&str>) -> Result<()> {
    let Some((found, wanted)) = page.bundle_type().zip(wanted).filter(|(found, wanted)| found != wanted) else {
        return Ok(());
    };
    let message = format!("expected a {wanted:.40}, found a Bundle of the type {}", quoted(found, 40));
    Err(Error::new(ErrorKind::UnexpectedResponse, message))
}

/// Whole Bundles as the server sent them, one for each page. An error is its last item.
#[must_use = "a stream does nothing until it is polled"]
pub struct BundleStream<V: Version> {
    first: Option<Box<V::Bundle>>,
    rest: Option<PageResults<V::Bundle>>,
}

impl<V: Version> BundleStream<V> {
    /// The next Bundle. This needs no extension trait, and loses nothing if it is cancelled.
    pub async fn next(&mut self) -> Option<Result<V::Bundle>> {
        poll_fn(|cx| Pin::new(&mut *self).poll_next(cx)).await
    }
}

impl<V: Version> Stream for BundleStream<V> {
    type Item = Result<V::Bundle>;

    fn poll_next(self: Pin<&mut Self>, cx: &mut Context<'_>) -> Poll<Option<Self::Item>> {
        let this = self.get_mut();
        if let Some(first) = this.first.take() {
            return Poll::Ready(Some(Ok(*first)));
        }
        this.rest.as_mut().map_or(Poll::Ready(None), |rest| rest.poll_next(cx))
    }
}

impl PageFetcher {
    /// Shows `take` each entry of a page that is no search's, and whether it is new, and then closes the page.
    pub(crate) fn take_entries(
        &mut self,
        page: &Page,
        take: &mut dyn FnMut(Node<'_>, bool) -> Result<()>,
    ) -> Result<()> {
        // A history has no warnings, and its user never sees the Bundle.
        let is_cut = |outcome: &Outcome| {
            page.bundle_type() == Some("history") && outcome.issues().iter().any(says_results_are_cut)
        };
        let mut read = || -> Result<()> {
            let Some(entries) = page.root().get("entry")? else { return Ok(()) };
            for entry in entries.items()? {
                let entry = entry?;
                if entry.is_absent() {
                    continue;
                }
                // Only a searchset marks its entries. Elsewhere, an OperationOutcome may be a resource like any other.
                let mode = entry.get("search")?.map(|search| search.get_str("mode")).transpose()?.flatten();
                let outcome = entry.get("resource")?.filter(|_| mode.is_some_and(|mode| mode == "outcome"));
                match outcome.and_then(crate::client::content::outcome) {
                    Some(outcome) if outcome.is_failure() || is_cut(&outcome) => {
                        let error = Error::new(ErrorKind::Outcome, "the server reports an error among the results");
                        return Err(error.with_outcome(outcome));
                    }
                    Some(_) => {}
                    None => take(entry, self.admit(Some(entry.raw())))?,
                }
            }
            Ok(())
        };
        read()?;
        self.close_page(page, 0, &mut Vec::new())
    }
}

impl<V: Version> fmt::Debug for BundleStream<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("BundleStream").finish_non_exhaustive()
    }
}
