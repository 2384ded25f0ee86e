//! A search that sorts or joins: its matches are gathered first, then what they join, and then the rows are made.

use std::cmp::Ordering;
use std::sync::{Arc, Mutex};

use foldhash::{HashMap, HashMapExt, HashSet};

use super::super::FileQuery;
use super::super::batch::{Batch, Decoded};
use super::super::meter::lock;
use super::catalog::Catalog;
use super::folder::{Folder, KEY_SIZE};
use super::needles::Needles;
use super::pass::Pass;
use super::selector::{Parts, Selector, borrowed};
use super::trim::Trim;
use super::visit::Place;
use crate::bundle::{Joiner, OwnedResource, Page};
use crate::error::Result;
use crate::joins::{Found, JoinPlan, Joining, LinkKey, Lookup, Window};
use crate::matching::{Criteria, ScannedRecords, Sort};
use crate::rows::{PageContext, Shape};
use crate::search_value::SortKey;

/// How many matches make one page.
const PAGE_SIZE: usize = 256;

/// The type, the parameter and whether it follows identifiers, and the subquery's number.
type LookupName = (&'static str, Option<(String, bool)>, Option<usize>);

pub(in crate::files::ndjson) struct Gathered<Row> {
    shape: Shape<Row>,
    query: FileQuery,
    catalog: Arc<Catalog>,
    pages: Pages,
    /// How many matches have become rows.
    given: usize,
}

/// The matches, and all that they join.
struct Pages {
    matches: Vec<(Place, OwnedResource)>,
    plan: Option<Arc<JoinPlan>>,
    bases: Vec<String>,
    /// What each key that was looked up led to.
    answers: HashMap<LookupName, HashMap<LinkKey, Vec<OwnedResource>>>,
}

impl<Row> Gathered<Row> {
    /// Only the first `most` matches are needed, if that is known.
    pub(super) fn new(
        selector: &Selector,
        shape: Shape<Row>,
        plan: Option<Arc<JoinPlan>>,
        most: Option<usize>,
    ) -> Result<Self> {
        let Parts { folder, kind, query, .. } = selector.parts();
        let targets = shape.needs().map(|needs| needs.forward_targets()).unwrap_or_default();
        let is_logical = shape.needs().is_some_and(|needs| needs.joins_back_by_identifier());
        let trim = |kind: &str| Trim::new(&shape.source, kind, is_logical || targets.contains(&kind));
        let matches = matches(selector, &trim(kind), most)?;
        let mut pages = Pages { matches, plan, bases: folder.settings.bases.clone(), answers: HashMap::new() };
        pages.join(folder, &trim)?;
        folder.survey()?;
        Ok(Self { shape, query: query.clone(), catalog: Arc::clone(&folder.catalog), pages, given: 0 })
    }

    pub fn next(&mut self, mut batch: Batch<Row>) -> Option<Batch<Row>> {
        let matches = self.pages.matches[self.given..].chunks(PAGE_SIZE).next()?;
        self.given += matches.len();
        let (mut places, base_urls) = (matches.iter(), Vec::from_iter(self.pages.bases.iter().map(String::as_str)));
        let FileQuery { includes, filters_by_negation, .. } = &self.query;
        let context = PageContext {
            includes,
            base_urls: &base_urls,
            filters_by_negation: *filters_by_negation,
            ids_repeat: true,
            offset: 0,
            limit: u64::MAX,
        };
        let read = self.pages.page(matches, &mut drop).and_then(|page| {
            self.shape.each_row(page, context, &mut |row, mut warnings| {
                let path = |place: &Place| &self.catalog.files[place.file as usize].file.path;
                batch.extend(places.next().map(|(place, _)| Decoded::new(row, &mut warnings, path(place), place.line)));
            })
        });
        batch.extend(read.err().map(Decoded::Failed));
        Some(batch)
    }
}

/// The matches in their order.
fn matches(selector: &Selector, trim: &Trim, most: Option<usize>) -> Result<Vec<(Place, OwnedResource)>> {
    let Parts { folder, kind, query, needles, is_latest_only, .. } = selector.parts();
    let (cx, is_latest_only) = (folder.context(), *is_latest_only);
    let sort = query.sort.as_ref().map(|keys| Sort::parse(cx, &[kind], keys)).transpose()?;
    let leaders =
        most.filter(|_| !is_latest_only).map(|most| Mutex::new(Leaders { most, keys: Vec::new(), last: None }));
    let pass = Pass {
        needles,
        is_latest_only,
        trim: Some(trim),
        enough: most.filter(|_| sort.is_none()),
        ..Pass::of_latest(kind)
    };
    let mut found = folder.collect(&pass, &|record| {
        let Some(sort) = sort.as_ref() else { return Ok(selector.matches(record)?.then(Box::default)) };
        let keys = selector.matches(record)?.then(|| sort.keys(cx, record)).transpose()?.map(Vec::into_boxed_slice);
        let keys = keys.filter(|keys| leaders.as_ref().is_none_or(|leaders| lock(leaders).admit(sort, keys)));
        folder.charge(keys.as_ref().map_or(0, |keys| keys.len() * KEY_SIZE / 2))?;
        Ok(keys)
    })?;
    folder.require(kind)?;
    if let Some(sort) = &sort {
        found.sort_by(|a, b| sort.compare(&a.value, &b.value));
    }
    Ok(found
        .into_iter()
        .take(most.unwrap_or(usize::MAX))
        .filter_map(|kept| Some((kept.place, kept.resource?)))
        .collect())
}

/// The sort keys of the first `most` matches so far, so that a match which comes after them all need not be held.
struct Leaders {
    most: usize,
    keys: Vec<Box<[Option<SortKey>]>>,
    last: Option<Box<[Option<SortKey>]>>,
}

impl Leaders {
    fn admit(&mut self, sort: &Sort, keys: &[Option<SortKey>]) -> bool {
        if self.last.as_ref().is_some_and(|last| sort.compare(keys, last) == Ordering::Greater) {
            return false;
        }
        self.keys.push(keys.into());
        if self.keys.len() > self.most.saturating_mul(2) {
            self.keys.sort_unstable_by(|a, b| sort.compare(a, b));
            self.keys.truncate(self.most);
            self.last = self.keys.last().cloned();
        }
        true
    }
}

fn name_of(lookup: &Lookup) -> LookupName {
    let link = lookup.link.as_ref().map(|link| (link.param.clone(), link.is_logical()));
    (lookup.kind, link, lookup.subquery.as_ref().map(|subquery| subquery.number))
}

impl Pages {
    /// Makes passes until every page's lookups have their answers. One pass serves the same lookup of all the pages.
    fn join(&mut self, folder: &Folder, trim: &dyn Fn(&str) -> Trim) -> Result<()> {
        while let Some(plan) = self.plan.clone() {
            let mut pending = Vec::<(Lookup, HashSet<LinkKey>)>::new();
            for matches in self.matches.chunks(PAGE_SIZE) {
                let mut count = 0;
                self.page(matches, &mut |mut lookup| {
                    let keys = std::mem::take(&mut lookup.keys);
                    let at =
                        pending.iter().position(|(known, _)| name_of(known) == name_of(&lookup)).unwrap_or_else(|| {
                            pending.push((lookup, HashSet::default()));
                            pending.len() - 1
                        });
                    count += keys.into_iter().filter_map(|key| pending[at].1.insert(key).then_some(())).count();
                })?;
                folder.charge(count * KEY_SIZE)?;
            }
            let is_last = pending.is_empty() || plan.takes_one_round();
            for (lookup, keys) in pending {
                let answers = answer(folder, &lookup, keys, &trim(lookup.kind))?;
                self.answers.entry(name_of(&lookup)).or_default().extend(answers);
            }
            if is_last {
                break;
            }
        }
        Ok(())
    }

    /// The page of some matches, as far as the answers go. `unanswered` takes each lookup with the keys that have none.
    fn page(&self, matches: &[(Place, OwnedResource)], unanswered: &mut dyn FnMut(Lookup)) -> Result<Page> {
        let mut page = Page::of_matches(matches.iter().map(|(_, resource)| resource.clone()).collect())?;
        page.joined.joiner = Joiner::Files;
        let Some(plan) = &self.plan else { return Ok(page) };
        let mut joining =
            Joining::new(plan, page, Window::ALL, &Vec::from_iter(self.bases.iter().map(String::as_str)))?;
        loop {
            let lookups = joining.lookups()?;
            let mut is_last = lookups.is_empty();
            for mut lookup in lookups {
                let (answers, mut matches) = (self.answers.get(&name_of(&lookup)), Vec::new());
                // Files hold one version of a resource for a join, and the row warns if that is the wrong one.
                let keys = std::mem::take(&mut lookup.keys).into_iter().map(LinkKey::without_version);
                lookup.keys = keys
                    .filter(|key| {
                        answers.and_then(|all| all.get(key)).map(|it| matches.extend_from_slice(it)).is_none()
                    })
                    .collect();
                if lookup.keys.is_empty() {
                    joining.answer(lookup, Found { matches, ..Found::default() })?;
                } else {
                    is_last = true;
                    unanswered(lookup);
                }
            }
            if is_last {
                return Ok(joining.into_page());
            }
        }
    }
}

/// What each key leads to, by one pass.
fn answer(
    folder: &Folder,
    lookup: &Lookup,
    keys: HashSet<LinkKey>,
    trim: &Trim,
) -> Result<HashMap<LinkKey, Vec<OwnedResource>>> {
    let (kind, keys): (_, HashMap<LinkKey, u32>) = (lookup.kind, keys.into_iter().zip(0..).collect());
    let filters = Vec::from_iter(lookup.subquery.iter().flat_map(|subquery| borrowed(&subquery.filters)));
    let criteria = Criteria::parse(folder.context(), kind, &filters)?;
    let mut needles = Needles::of_filters(folder.catalog.schema, kind, filters.iter().copied());
    let ids: Option<Vec<&str>> =
        keys.keys().map(|key| if let LinkKey::Id(_, id) = key { Some(&**id) } else { None }).collect();
    needles.extend(ids.as_ref().filter(|_| lookup.link.is_some()).and_then(|ids| Needles::any_of(ids, true)));
    let own_ids = ids.filter(|_| lookup.link.is_none()).map(HashSet::from_iter);
    let wants_id = |id: &str| own_ids.as_ref().is_none_or(|ids| ids.contains(id));
    let pass = Pass { needles: &needles, wants_id: Some(&wants_id), trim: Some(trim), ..Pass::of_latest(kind) };
    let found = folder.collect(&pass, &|record| {
        let places: Box<[u32]> = lookup.keys_of(record.node).iter().filter_map(|key| keys.get(key).copied()).collect();
        if places.is_empty()
            && lookup.has_doubtful_link(record.node, &|key| keys.contains_key(key))
            && criteria.matches(record)?
        {
            folder.doubt(record, lookup.link.as_ref().map_or("", |link| &link.param))?;
        }
        let passes = !places.is_empty() && criteria.matches(record)?;
        folder.charge(if passes { places.len() * 3 * size_of::<OwnedResource>() } else { 0 })?;
        Ok(passes.then_some(places))
    })?;
    // A URL or an identifier does not say which type has it, so no one type must be there.
    if lookup.link.is_some() || keys.keys().any(|key| matches!(key, LinkKey::Id(..))) {
        folder.require(kind)?;
    }
    let mut lists = vec![Vec::new(); keys.len()];
    for kept in found {
        kept.value.iter().for_each(|at| lists[*at as usize].extend(kept.resource.clone()));
    }
    Ok(keys.into_iter().map(|(key, at)| (key, std::mem::take(&mut lists[at as usize]))).collect())
}
