//! One further search or read, with every check that the user's own gets.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use fhir_dsl_core::bundle::{Joiner, OwnedResource};
use fhir_dsl_core::error::{Error, ErrorKind, Result};
use fhir_dsl_core::joins::{Found, LinkKey, Lookup};
use fhir_dsl_core::rows::Shape;
use fhir_dsl_core::warning::WarningKind;
use fhir_dsl_schema::rules::escape;
use foldhash::HashSet;
use tokio::sync::Semaphore;

use super::id_lists::SpotChecked;
use super::{AT_A_TIME, joiner};
use crate::client::ClientCore;
use crate::client::call::Call;
use crate::client::request::no_cache;
use crate::paging::{BadRow, PageFetcher, PagedRows, paged_rows};
use crate::request::encode::resource_path;
use crate::request::{CompiledRequest, Settings};

/// The `_count` to ask for, without and with includes. Some servers stop at 1,000 included resources.
const PAGE_SIZES: [usize; 2] = [1000, 200];

/// The further requests of one page.
pub(super) struct FollowUps {
    pub core: Arc<ClientCore>,
    pub ids_per_request: usize,
    pub spot_checked: SpotChecked,
    settings: Settings,
    turns: Semaphore,
    /// How many bytes have come.
    size: AtomicUsize,
}

/// How much of a search to read.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    Whole,
    /// Only enough to see what the server does.
    Sample(u64),
}

impl FollowUps {
    pub fn new(core: &Arc<ClientCore>, settings: Settings, spot_checked: SpotChecked) -> Self {
        let ids_per_request = settings.ids_per_request.unwrap_or(core.settings.ids_per_request).max(1);
        let settings = Settings { limit: None, offset: 0, ..settings };
        Self {
            core: Arc::clone(core),
            ids_per_request,
            spot_checked,
            settings,
            turns: Semaphore::new(AT_A_TIME),
            size: AtomicUsize::new(0),
        }
    }

    /// The lookup's search for these keys, which are all of one sort. With none, it has only its own conditions.
    ///
    /// Results that are known to be short are an error of the kind [`ErrorKind::Paging`].
    pub async fn search(&self, lookup: &Lookup, keys: &[&LinkKey], extent: Extent) -> Result<Found> {
        let mut params = Vec::from_iter(parameter(lookup, keys));
        params.extend(lookup.subquery.iter().flat_map(|subquery| subquery.filters.iter().cloned()));
        let asks_includes = extent == Extent::Whole && joiner(&self.core, &self.settings) == Joiner::Server;
        let including = lookup.subquery.as_ref().filter(|subquery| asks_includes && !subquery.includes.is_empty());
        params.extend(including.iter().flat_map(|subquery| subquery.include_params.iter().cloned()));
        let (count, limit) = match extent {
            Extent::Whole => (PAGE_SIZES[usize::from(including.is_some())] as u64, None),
            Extent::Sample(rows) => (rows, Some(rows)),
        };
        params.push(("_count".into(), count.to_string()));
        let request = CompiledRequest::new(lookup.kind.into(), params, None, Settings { limit, ..self.settings });
        let (shape, includes) =
            (Shape::presence(self.core.schema, lookup.kind), including.map(|it| it.includes.clone()));
        let _turn = self.turns.acquire().await;
        let fetcher = PageFetcher::search(&self.core, Ok(request.clone()), Ok(request), None);
        let mut pages = paged_rows(fetcher, shape.clone(), includes.unwrap_or_default(), BadRow::EndsTheSearch);
        let (mut all, mut count, mut stated) = (Found::default(), 0, None);
        // The rest of a page's includes may come on a later one, and all its pages end up together here.
        while let Some(PagedRows { rows, total, .. }) = pages.next().await.transpose()? {
            self.count_bytes(rows.page.size())?;
            let Found { matches, included, .. } = shape.resources_of(&rows.page)?;
            if let Some(short) = rows.warnings.iter().find(|warning| warning.may_hide_matches()) {
                return Err(Error::new(ErrorKind::Paging, format!("its results are not whole: {short}")));
            } else if !keys.is_empty() && !matches.iter().all(|resource| is_asked_for(lookup, keys, resource)) {
                let name = parameter(lookup, keys).unwrap_or_default().0;
                return Err(Error::new(
                    ErrorKind::IgnoredFilter,
                    format!("the server ignored `{name}`: it sent a {} that was not asked for", lookup.kind),
                ));
            }
            (count, stated) = (count + rows.rows.len() as u64, total);
            all.matches.extend(matches);
            all.included.extend(included);
            all.warnings.extend(rows.warnings.into_iter().filter(|warning| warning.kind() != WarningKind::LateInclude));
        }
        // Pages that shifted may have skipped a row, unless the total shows that none is missing.
        match all.warnings.iter().find(|warning| warning.kind() == WarningKind::RepeatedRow) {
            Some(repeat) if extent == Extent::Whole && stated.is_none_or(|total| total > count) => {
                return Err(Error::new(ErrorKind::Paging, format!("its results may not be whole: {repeat}")));
            }
            _ => all.warnings.retain(|warning| warning.kind() != WarningKind::RepeatedRow),
        }
        Ok(all)
    }

    /// The resource that a key names, if the server has it.
    pub async fn read(&self, kind: &'static str, id: &str, version: Option<&str>) -> Result<Found> {
        // No server has a resource under an id that no URL can hold.
        let Ok(path) = resource_path(kind, id, version) else { return Ok(Found::default()) };
        let mut call = Call::get(self.core.base.join(&path, ""));
        if self.settings.no_cache {
            no_cache(&mut call);
        }
        let _turn = self.turns.acquire().await;
        let mut response = match self.core.send(call).await {
            Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::Gone) => return Ok(Found::default()),
            other => other?,
        };
        let document = self.core.resource(&mut response, kind)?;
        self.count_bytes(document.text().len())?;
        Ok(Found { matches: vec![OwnedResource::alone(document)], ..Found::default() })
    }

    fn count_bytes(&self, bytes: usize) -> Result<()> {
        let most = self.core.settings.max_body_size;
        if self.size.fetch_add(bytes, Relaxed).saturating_add(bytes) <= most {
            return Ok(());
        }
        let message = format!(
            "what one page joins comes to more than {most} bytes (`max_body_size`); lower `count`, or add a condition"
        );
        Err(Error::new(ErrorKind::Limit, message))
    }
}

/// The condition that asks for these keys.
fn parameter(lookup: &Lookup, keys: &[&LinkKey]) -> Option<(String, String)> {
    let name = match (&lookup.link, keys.first()?) {
        (Some(link), LinkKey::Identifier(..)) => format!("{}:identifier", link.param),
        (Some(link), _) => link.param.clone(),
        (None, LinkKey::Identifier(..)) => "identifier".into(),
        (None, LinkKey::Url(..)) => "url".into(),
        (None, _) => "_id".into(),
    };
    let value = |key: &&LinkKey| match key {
        // Some servers find nothing by a bare id.
        LinkKey::Id(kind, id) | LinkKey::Version(kind, id, _) if lookup.link.is_some() => {
            format!("{kind}/{}", escape(id))
        }
        LinkKey::Id(_, id) | LinkKey::Version(_, id, _) => escape(id),
        LinkKey::Url(url, version) if version.is_empty() || lookup.link.is_none() => escape(url),
        LinkKey::Url(first, second) | LinkKey::Identifier(first, second) => {
            format!("{}|{}", escape(first), escape(second))
        }
    };
    Some((name, keys.iter().map(value).collect::<Vec<_>>().join(",")))
}

/// Whether a resource may be one of the answers to a list of ids.
fn is_asked_for(lookup: &Lookup, keys: &[&LinkKey], resource: &OwnedResource) -> bool {
    let can_tell = matches!(keys, [LinkKey::Id(..), ..]) && lookup.link.as_ref().is_none_or(|link| link.is_plain());
    !can_tell || lookup.keys_of(resource.node()).iter().any(|key| keys.contains(&key))
}

/// Those of `keys` that something in `found` answers.
pub(super) fn answered<'k>(lookup: &Lookup, keys: &[&'k LinkKey], found: &Found) -> Vec<&'k LinkKey> {
    let seen: HashSet<LinkKey> = found.matches.iter().flat_map(|resource| lookup.keys_of(resource.node())).collect();
    keys.iter().copied().filter(|key| seen.contains(key)).collect()
}
