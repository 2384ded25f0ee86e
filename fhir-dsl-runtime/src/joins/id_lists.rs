//! Asking for many ids at once, on a server that may answer a list with nothing, or for one of its ids alone.
//!
//! A list is trusted once the server has given a result for an id in the middle of one, or for two ids. The client
//! remembers that, and remembers too if the server takes only one id.

use std::sync::{Arc, Mutex, PoisonError};

use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::joins::{Found, LinkKey, Lookup};

use super::a_few_at_a_time;
use super::follow_up::{Extent, FollowUps, answered};
use crate::client::{BoxFuture, IdLists};

/// How many resources to look through for one that refers to any parent.
const WITNESSES: u64 = 5;

/// How many parents to ask about one by one, before a server that gives nothing at all is believed.
const SPOT_CHECKS: usize = 10;

/// The lookups of one search that have had nothing to give so far, for a list or for single ids. That says nothing of
/// other conditions, so each is known by its own.
pub(super) type SpotChecked = Arc<Mutex<Vec<((&'static str, String), Vec<(String, String)>)>>>;

type Coming<'a> = BoxFuture<'a, Result<Found>>;

impl FollowUps {
    /// All that a lookup asks for.
    pub fn answer<'a>(&'a self, lookup: &'a Lookup) -> Coming<'a> {
        Box::pin(async move {
            let can_list = lookup.link.as_ref().is_none_or(|link| link.is_plain());
            let (ids, others): (Vec<_>, Vec<_>) =
                lookup.keys.iter().partition(|key| can_list && matches!(key, LinkKey::Id(..)));
            let (mut lists, mut parts) = (ids.chunks(self.ids_per_request), Vec::new());
            // Until lists are trusted they go one after another, so that only one of them has to find out.
            while lookup.link.is_some()
                && self.ids_per_request > 1
                && !self.is_settled(lookup)
                && let Some(list) = lists.next()
            {
                match self.untrusted_list(lookup, list).await? {
                    Some(found) => parts.push(found),
                    None => lists = [].chunks(1),
                }
            }
            let requests =
                lists.map(|list| self.list(lookup, list)).chain(others.into_iter().map(|key| self.one(lookup, key)));
            parts.extend(a_few_at_a_time(requests.collect()).await?);
            Ok(merged(parts))
        })
    }

    fn known(&self, lookup: &Lookup) -> Option<IdLists> {
        self.core.id_lists.lock().unwrap_or_else(PoisonError::into_inner).get(&name_of(lookup)).copied()
    }

    fn is_settled(&self, lookup: &Lookup) -> bool {
        self.known(lookup).is_some()
    }

    fn remember(&self, lookup: &Lookup, shown: IdLists) {
        let mut known = self.core.id_lists.lock().unwrap_or_else(PoisonError::into_inner);
        // One list that was misread outweighs any that were not.
        if known.get(&name_of(lookup)) != Some(&IdLists::Misreads) {
            known.insert(name_of(lookup), shown);
        }
    }

    fn one<'a>(&'a self, lookup: &'a Lookup, key: &'a LinkKey) -> Coming<'a> {
        Box::pin(async move {
            let mut found = match (key, &lookup.link) {
                (LinkKey::Id(kind, id), None) => return self.read(kind, id, None).await,
                (LinkKey::Version(kind, id, version), None) => return self.read(kind, id, Some(version)).await,
                // A URL or an identifier may be of any of several types, and the server need not have them all.
                (_, None) => match self.search(lookup, &[key], Extent::Whole).await {
                    Err(error) if error.kind() == ErrorKind::NotFound => Found::default(),
                    other => other?,
                },
                (_, Some(_)) => self.search(lookup, &[key], Extent::Whole).await?,
            };
            // A server finds every version of a URL, and may read one as a prefix.
            if lookup.link.as_ref().is_none_or(|link| link.is_plain()) {
                found.matches.retain(|resource| lookup.keys_of(resource.node()).contains(key));
            }
            Ok(found)
        })
    }

    async fn one_at_a_time(&self, lookup: &Lookup, ids: &[&LinkKey]) -> Result<Found> {
        a_few_at_a_time(ids.iter().map(|id| self.one(lookup, id)).collect()).await.map(merged)
    }

    /// For a server that has refused a list. If single ids fail too, the list was not the cause.
    async fn one_at_a_time_from_now(&self, lookup: &Lookup, ids: &[&LinkKey]) -> Result<Found> {
        self.one_at_a_time(lookup, ids).await.inspect(|_| self.remember(lookup, IdLists::Misreads))
    }

    /// What the server answers to a list, or `None` if it refuses that.
    async fn by_one_search(&self, lookup: &Lookup, ids: &[&LinkKey]) -> Result<Option<Found>> {
        match self.search(lookup, ids, Extent::Whole).await {
            Err(error) if is_refusal(&error) => Ok(None),
            // Some servers give one page and no more, and a shorter list may fit on it.
            Err(error) if error.kind() == ErrorKind::Paging => {
                let (first, second) = ids.split_at(ids.len() / 2);
                Ok(Some(merged(vec![self.list(lookup, first).await?, self.list(lookup, second).await?])))
            }
            other => other.map(Some),
        }
    }

    /// The answer for some ids, by one search if the server is not known to misread it.
    fn list<'a>(&'a self, lookup: &'a Lookup, ids: &'a [&'a LinkKey]) -> Coming<'a> {
        Box::pin(async move {
            if ids.len() == 1 || self.known(lookup) == Some(IdLists::Misreads) {
                return self.one_at_a_time(lookup, ids).await;
            }
            let Some(found) = self.by_one_search(lookup, ids).await? else {
                return self.one_at_a_time_from_now(lookup, ids).await;
            };
            if lookup.link.is_some() {
                return Ok(found);
            }
            // A resource that a reference names is nearly always there, so each that did not come is read.
            let came = answered(lookup, ids, &found);
            let rest = self
                .one_at_a_time(lookup, &Vec::from_iter(ids.iter().copied().filter(|id| !came.contains(id))))
                .await?;
            if came.len() < 2 && rest.matches.len() > 1 {
                self.remember(lookup, IdLists::Misreads);
            }
            Ok(merged(vec![found, rest]))
        })
    }

    /// A search with no parent has found nothing. A server that searches only within one patient may say that too.
    async fn is_truly_empty(&self, lookup: &Lookup, ids: &[&LinkKey]) -> Result<bool> {
        let checked = || self.spot_checked.lock().unwrap_or_else(PoisonError::into_inner);
        let name = (name_of(lookup), lookup.subquery.as_ref().map(|it| it.filters.clone()).unwrap_or_default());
        if !checked().contains(&name) {
            let spread = Vec::from_iter(ids.iter().copied().step_by(ids.len().div_ceil(SPOT_CHECKS)));
            if !self.one_at_a_time(lookup, &spread).await?.matches.is_empty() {
                return Ok(false);
            }
            checked().push(name);
        }
        Ok(true)
    }

    /// Like [`list`](Self::list), and it finds out whether the answer can be trusted. `None` means that nothing at
    /// all meets the lookup's conditions, whatever the ids.
    async fn untrusted_list(&self, lookup: &Lookup, ids: &[&LinkKey]) -> Result<Option<Found>> {
        if let [id] = ids {
            return self.one(lookup, id).await.map(Some);
        }
        let Some(found) = self.by_one_search(lookup, ids).await? else {
            return self.one_at_a_time_from_now(lookup, ids).await.map(Some);
        };
        // Another search may have found out meanwhile.
        match self.known(lookup) {
            Some(IdLists::Reads) => return Ok(Some(found)),
            Some(IdLists::Misreads) => return self.one_at_a_time(lookup, ids).await.map(Some),
            None => {}
        }
        let witness = match answered(lookup, ids, &found)[..] {
            [] => match self.search(lookup, &[], Extent::Sample(WITNESSES)).await {
                Ok(sample) if sample.matches.is_empty() && self.is_truly_empty(lookup, ids).await? => return Ok(None),
                Ok(sample) => {
                    sample.matches.iter().flat_map(|it| lookup.keys_of(it.node())).find(|key| lookup.is_parent(key))
                }
                // Many servers search only within one patient.
                Err(error) if is_refusal(&error) || error.kind() == ErrorKind::Forbidden => None,
                Err(error) => return Err(error),
            },
            [only] if ids.first() == Some(&only) || ids.last() == Some(&only) => Some(only.clone()),
            _ => {
                self.remember(lookup, IdLists::Reads);
                return Ok(Some(found));
            }
        };
        if let Some(witness) = &witness {
            let other = ids.iter().copied().find(|id| *id != witness).unwrap_or(witness);
            let sample = self.search(lookup, &[other, witness, other], Extent::Sample(1)).await?;
            let was_missed = found.matches.is_empty() && ids.contains(&witness);
            let is_sound = !was_missed && answered(lookup, &[witness], &sample).len() == 1;
            self.remember(lookup, if is_sound { IdLists::Reads } else { IdLists::Misreads });
            if is_sound {
                return Ok(Some(found));
            }
        }
        let found = self.one_at_a_time(lookup, ids).await?;
        if !found.matches.is_empty() {
            self.remember(lookup, IdLists::Misreads);
        }
        Ok(Some(found))
    }
}

fn name_of(lookup: &Lookup) -> (&'static str, String) {
    (lookup.kind, lookup.link.as_ref().map_or("_id", |link| &link.param).to_owned())
}

/// Whether the list itself may be the cause: its commas, its length, or the POST that a long one needs.
fn is_refusal(error: &Error) -> bool {
    matches!(error.status(), Some(400 | 404 | 405 | 413 | 414 | 422 | 501)) || error.kind() == ErrorKind::IgnoredFilter
}

fn merged(parts: Vec<Found>) -> Found {
    parts.into_iter().fold(Found::default(), |mut all, Found { matches, included, warnings }| {
        all.matches.extend(matches);
        all.included.extend(included);
        all.warnings.extend(warnings);
        all
    })
}
