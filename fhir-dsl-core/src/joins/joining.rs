//! The rounds in which one page gets all that its rows need.

use std::sync::Arc;

use fhir_dsl_schema::path::Inclusion;
use foldhash::{HashSet, HashSetExt};

use super::include_walk::{IncludeWalk, Includes, Reach};
use super::lookup::{Link, Lookup, Purpose};
use crate::bundle::joined::Answer;
use crate::bundle::{Joiner, OwnedResource, Page};
use crate::error::Result;
use crate::rows::discovery::{Contents, Unanswered, Window};
use crate::rows::{RowSpec, Shape};
use crate::warning::Warning;

/// What every page of one search needs.
pub struct JoinPlan {
    spec: RowSpec,
    joiner: Joiner,
    /// Those that the server was not asked for.
    includes: Arc<Includes>,
    reach: Reach,
}

/// The answer to a [`Lookup`].
#[derive(Default)]
pub struct Found {
    /// The resources that were asked for.
    pub matches: Vec<OwnedResource>,
    /// What a server included with them.
    pub included: Vec<OwnedResource>,
    /// The warnings of the pages that they came on.
    pub warnings: Vec<Warning>,
}

/// A page that is being finished.
pub struct Joining {
    plan: Arc<JoinPlan>,
    page: Page,
    rows: Vec<usize>,
    home: Vec<String>,
    walks: Vec<IncludeWalk>,
    /// How many more times the rows may reach a subquery that has not been run.
    subquery_rounds: usize,
}

impl<Row> Shape<Row> {
    /// The plan for a search with these includes. There is none if its pages come whole.
    pub fn join_plan(&self, includes: &[Inclusion], joiner: Joiner) -> Result<Option<Arc<JoinPlan>>> {
        // Files give no included resources, so they follow only what a row may read.
        let is_followed = joiner == Joiner::Client || joiner == Joiner::Files && self.may_join();
        let includes = if is_followed { includes } else { &[] };
        let needs_plan = !includes.is_empty() || self.has_subqueries();
        needs_plan.then(|| JoinPlan::new(self.source.clone(), includes, joiner)).transpose()
    }

    /// The matches on a page of this shape's type, and what is included with them.
    pub fn resources_of(&self, page: &Page) -> Result<Found> {
        let Contents { matches, included, .. } = self.source.contents(page, Window::ALL, &[])?;
        Ok(Found { matches, included, warnings: Vec::new() })
    }
}

impl JoinPlan {
    /// Whether no answer can lead to a further lookup.
    #[cfg(feature = "files")]
    pub(crate) fn takes_one_round(&self) -> bool {
        match self.spec.needs().filter(|needs| needs.subquery_depth() > 0) {
            Some(needs) => {
                self.includes.is_empty() && needs.subquery_depth() == 1 && !needs.has_subquery_with_includes()
            }
            None => !self.includes.iterate(),
        }
    }

    fn new(spec: RowSpec, includes: &[Inclusion], joiner: Joiner) -> Result<Arc<Self>> {
        let reach = match joiner {
            #[cfg(feature = "files")]
            Joiner::Files => {
                // No path has more steps than this, so none reads what lies further away.
                let any = || (spec.schema.resource_names().collect(), fhir_dsl_schema::path::MOST_STEPS);
                Reach {
                    needed: spec.needs().and_then(|needs| needs.joined_types()).or_else(|| Some(any())),
                    follows_identifiers: true,
                }
            }
            _ => Reach::default(),
        };
        Ok(Arc::new(Self { includes: Includes::new(spec.schema, includes)?.into(), spec, joiner, reach }))
    }
}

impl Joining {
    /// Starts on a page from the server with these base URLs.
    pub fn new(plan: &Arc<JoinPlan>, mut page: Page, window: Window<'_>, base_urls: &[&str]) -> Result<Self> {
        let JoinPlan { spec, joiner, includes, .. } = &**plan;
        page.joined.joiner = *joiner;
        let Contents { matches, rows, home, .. } = spec.contents(&page, window, base_urls)?;
        let subquery_rounds = spec.needs().map_or(0, |needs| needs.subquery_depth());
        let mut joining = Self { plan: Arc::clone(plan), page, rows, home, walks: Vec::new(), subquery_rounds };
        // A page that goes wholly to the offset is dropped, unless it is the last.
        let is_dropped = joining.rows.is_empty() && window.offset > 0 && joining.page.link("next").is_some();
        if !is_dropped && *joiner != Joiner::Server {
            joining.start_walk(Arc::clone(includes), matches, true);
        }
        Ok(joining)
    }

    fn start_walk(&mut self, includes: Arc<Includes>, matches: Vec<OwnedResource>, is_outer: bool) {
        self.page.joined.warnings.extend_from_slice(&includes.warnings);
        // A match from files may not be the latest copy of its resource.
        let holds_matches = self.plan.joiner != Joiner::Files;
        self.walks.push(IncludeWalk::new(self.plan.spec.schema, includes, matches, holds_matches, is_outer));
    }

    /// What is needed next. Answer each before asking again. There are none once the page is whole.
    pub fn lookups(&mut self) -> Result<Vec<Lookup>> {
        let (JoinPlan { spec, reach, .. }, mut lookups) = (&*self.plan, Vec::new());
        for (number, walk) in self.walks.iter_mut().enumerate() {
            walk.step(spec.schema, (&self.home, reach), number, &mut lookups);
        }
        // A subquery's parents may be among the included resources, so it waits for those.
        if lookups.is_empty() && self.subquery_rounds > 0 {
            self.subquery_rounds -= 1;
            spec.unanswered(&self.page, &self.rows, &self.home, &mut |parents| {
                lookups.push(subquery_lookup(spec, parents))
            })?;
        }
        Ok(lookups)
    }

    /// Adds what a lookup found to the page.
    pub fn answer(&mut self, lookup: Lookup, Found { matches, included, warnings }: Found) -> Result<()> {
        self.page.joined.warnings.extend(warnings);
        match (lookup.purpose, lookup.subquery) {
            (Purpose::Include(number), _) => {
                let (walk, joined) = (&mut self.walks[number], &mut self.page.joined);
                if walk.is_outer { &mut joined.included } else { &mut joined.for_subqueries }.extend(walk.add(matches));
            }
            (Purpose::Subquery(target, parents), Some(subquery)) => {
                if self.plan.joiner != Joiner::Server && !subquery.includes.is_empty() {
                    let includes = Includes::new(self.plan.spec.schema, &subquery.includes)?;
                    self.start_walk(includes.into(), matches.clone(), false);
                }
                let answer = Answer {
                    subquery: subquery.number,
                    target,
                    parents: parents.into_iter().collect(),
                    results: matches,
                };
                self.page.joined.for_subqueries.extend(included);
                self.page.joined.answers.push(answer);
            }
            (Purpose::Subquery(..), None) => {}
        }
        Ok(())
    }

    /// The page, with all that was found for it.
    pub fn into_page(self) -> Page {
        self.page
    }
}

fn subquery_lookup(spec: &RowSpec, Unanswered { reverse, parents }: Unanswered<'_>) -> Lookup {
    let (source, param) = (reverse.source.to_owned(), reverse.param.to_owned());
    let include =
        Inclusion { reverse: true, source, param, target: None, iterate: false, logical: false, custom: None };
    let link = Link::new(spec.schema, reverse.source, &include, Some(&reverse.links));
    let mut seen = HashSet::new();
    let keys = parents
        .iter()
        .flat_map(|parent| link.keys_to(reverse.target, *parent))
        .filter(|key| seen.insert(key.clone()))
        .collect();
    let ids = parents.iter().filter_map(|parent| Some(parent.get_str("id").ok()??.into_owned())).collect();
    let purpose = Purpose::Subquery(reverse.target, ids);
    Lookup { kind: reverse.source, link: Some(link.into()), subquery: reverse.subquery.clone(), keys, purpose }
}
