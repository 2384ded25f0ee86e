//! Which of a page's entries are matches, which are included, and which are the server's remarks.

use std::ops::Range;
use std::sync::Arc;

use fhir_dsl_schema::rules::ParsedReference;

use super::reader::{Kept, Reader};
use super::shape::RowSpec;
use super::{Inclusion, Needs};
use crate::bundle::entry::{BrokenEntry, Entry, Mode};
use crate::bundle::included::{Group, wrong_shape};
use crate::bundle::joined::Answer;
use crate::bundle::{Joiner, OwnedResource, Page};
use crate::error::{Amend, Error, ErrorKind, Outcome, Result};
use crate::fhirpath::Buffers;
use crate::json::{Document, JsonError, Kind, Node, same_name};
use crate::warning::{MOST_OF_A_KIND, WarningKind, Warnings};

/// A page's entries, sorted by what they are.
#[derive(Default)]
pub(super) struct SortedEntries<'p> {
    pub entries: Vec<Entry<'p>>,
    /// How many of them came in the Bundle. The rest were joined to it.
    pub served: usize,
    /// Each match's index in `entries`, or why an entry that may be one cannot be read.
    pub matches: Vec<Result<usize>>,
    pub included: Vec<Group>,
    pub warnings: Warnings,
    answers: Vec<(&'p Answer, Range<usize>)>,
    /// Each Bundle's JSON, and where its entries end.
    part_ends: Vec<(&'p Arc<Document<'static>>, usize)>,
}

impl<'p> SortedEntries<'p> {
    pub fn of(source: &RowSpec, page: &'p Page) -> Result<Self> {
        let (mut sorted, joined) = (sort_entries(source, page)?, &page.joined);
        sorted.served = sorted.entries.len();
        // Of two copies, a join takes the one marked as a match. Files may match an old copy, and join only the latest.
        let (of_matches, of_others) =
            if joined.joiner == Joiner::Files { (Mode::Include, Mode::Match) } else { (Mode::Match, Mode::Include) };
        let matches = sorted.add(&joined.matches, of_matches)?;
        sorted.matches.extend(matches.map(Ok));
        sorted.add(&joined.included, of_others)?;
        sorted.included.extend(Group::all_of(&joined.included));
        sorted.add(&joined.for_subqueries, of_others)?;
        for answer in &joined.answers {
            let place = sorted.add(&answer.results, of_others)?;
            sorted.answers.push((answer, place));
        }
        joined.warnings.iter().for_each(|warning| sorted.warnings.keep(warning));
        Ok(sorted)
    }

    fn add(&mut self, resources: &'p [OwnedResource], mode: Mode) -> Result<Range<usize>> {
        let start = self.entries.len();
        self.entries.reserve(resources.len());
        for resource in resources {
            self.entries.push(resource.entry(mode)?);
        }
        Ok(start..self.entries.len())
    }

    /// One of the Bundle's entries, or of the matches that came in none, to keep beyond the page.
    pub fn owned(&self, page: &Page, at: usize) -> OwnedResource {
        match self.part_ends.iter().find(|(_, end)| at < *end) {
            Some((document, _)) => OwnedResource::of_entry(document, &self.entries[at]),
            None => page.joined.matches[at - self.served].clone(),
        }
    }

    pub fn reader(&'p self, source: &'p RowSpec, page: &Page, home: &'p [&'p str], kept: &'p Kept) -> Reader<'p> {
        let mut reader = Reader::new(source, &self.entries, home, kept, Buffers::default());
        let host = &mut reader.evaluator.host;
        (host.shared.page_size, host.links.index.joiner) = (page.size(), page.joined.joiner);
        host.links.subqueries.answers = &self.answers;
        reader
    }

    /// Warns of the entries that the includes which the server was asked for do not account for, or make doubtful.
    pub fn warn_of_unexplained(&mut self, source: &RowSpec, includes: &[Inclusion], ids_repeat: bool) {
        let (entries, name) = (&self.entries[..self.served], source.resource_type);
        let is_explained = |name: &str| includes.iter().any(|include| include.may_bring(source.schema, name));
        if is_explained(name) && self.matches.iter().flatten().any(|at| self.entries[*at].mode == Mode::Unmarked) {
            self.warnings.add(WarningKind::UnmarkedEntries, || {
                format!(
                    "the server gives no `search.mode`, so an included {name} cannot be told from a match; set \
                     `join_by(JoinBy::Client)`"
                )
            });
        }
        let mut others = entries
            .iter()
            .filter(|entry| entry.mode != Mode::Include && !same_name(entry.resource_type.as_bytes(), name.as_bytes()));
        if let Some(other) = others.find(|entry| !is_explained(&entry.resource_type)) {
            let advice = if ids_repeat { "; for the contained resources, add `contained-type contained`" } else { "" };
            let message = format!("{other} is among the results, and is no row since it is not a {name}{advice}");
            self.warnings.add(WarningKind::OtherType, || message);
        }
        let is_unasked = |entry: &&Entry<'_>| entry.mode == Mode::Include && entry.resource_type == name;
        if let Some(entry) = includes.is_empty().then(|| entries.iter().find(is_unasked)).flatten() {
            let message =
                || format!("{entry} is marked as included, though the search includes nothing, so it is no row");
            self.warnings.add(WarningKind::OtherType, message);
        }
    }
}

/// The base URLs by which the server of a page is known: `known`, and those that the page shows.
pub(super) fn home_of<'p>(
    source: &RowSpec,
    page: &Page,
    known: &[&str],
    mut matches: impl Iterator<Item = &'p Entry<'p>>,
) -> Vec<String> {
    let first_url = matches.find_map(|entry| entry.full_url?.str().ok());
    let first_base = first_url.as_deref().and_then(|url| match ParsedReference::of(url) {
        ParsedReference::Resource(rest) => Some(rest.base),
        _ => None,
    });
    let self_base = page.link("self").and_then(|url| base_of_search(url, source.resource_type));
    let known = known.iter().copied().chain(source.base_aliases.iter().map(String::as_str));
    first_base.into_iter().chain(known).chain(self_base).map(String::from).collect()
}

/// The entries that the server sent.
fn sort_entries<'p>(source: &RowSpec, page: &'p Page) -> Result<SortedEntries<'p>> {
    let mut sorted = SortedEntries::default();
    // A joined row checks what it reads, and looking through the rest of every included resource would cost more than the rows.
    let checks_included = !source.needs().is_some_and(Needs::joins);
    let mut broken = 0;
    for (number, part) in [&page.own].into_iter().chain(&page.overflow).enumerate() {
        let Some(entries) = part.entries else { continue };
        let mut included = Vec::new();
        // A guess that spares most pages the growing of two lists.
        let expected = (part.document.node(entries).raw().len() / 768).min(256);
        sorted.entries.reserve(expected);
        sorted.matches.reserve(expected);
        for (index, item) in part.document.node(entries).items()?.enumerate() {
            let in_bundle = |error: JsonError| error.at(index).within("Bundle.entry");
            let item = item.map_err(in_bundle)?;
            let entry = match if item.is_absent() { Ok(None) } else { Entry::read(item) } {
                Ok(Some(entry)) => entry,
                Ok(None) => continue,
                Err(BrokenEntry { mode: Mode::Match | Mode::Unmarked, error }) if number == 0 => {
                    broken += 1;
                    // Each error takes a hundred times the memory of the shortest entry.
                    let is_hopeless = broken > MOST_OF_A_KIND || item.kind() != Kind::Object;
                    match is_hopeless {
                        true if !source.skips_bad_rows => {
                            let first = sorted.matches.into_iter().find_map(Result::err);
                            return Err(first.unwrap_or_else(|| in_bundle(error).into()));
                        }
                        true => sorted
                            .warnings
                            .add(WarningKind::SkippedRow, || format!("skipped a row: {}", in_bundle(error))),
                        false => sorted.matches.push(Err(in_bundle(error).into())),
                    }
                    continue;
                }
                Err(BrokenEntry { error, .. }) => {
                    sorted.warnings.add(WarningKind::MalformedEntry, || in_bundle(error).to_string());
                    continue;
                }
            };
            let is_searched_type = same_name(entry.resource_type.as_bytes(), source.resource_type.as_bytes());
            if number == 0 && is_searched_type && matches!(entry.mode, Mode::Match | Mode::Unmarked) {
                sorted.matches.push(Ok(sorted.entries.len()));
                sorted.entries.push(entry);
            } else if entry.resource_type == "OperationOutcome" && !(is_searched_type && entry.mode != Mode::Outcome) {
                read_outcome(entry.resource, &mut sorted.warnings)?;
            } else {
                let mode = if number > 0 && is_searched_type { Mode::Include } else { entry.mode };
                let entry = sorted.entries.push_mut(Entry { mode, ..entry });
                if checks_included && let Some(error) = wrong_shape(source.schema, entry) {
                    sorted.warnings.add(WarningKind::MalformedEntry, || format!("{entry}: {error}"));
                }
                included.push(entry.resource.mark());
            }
        }
        sorted.included.extend(Group::new(&part.document, included));
        sorted.part_ends.push((&part.document, sorted.entries.len()));
    }
    Ok(sorted)
}

#[cold]
fn read_outcome(resource: Node<'_>, warnings: &mut Warnings) -> Result<()> {
    let outcome = Outcome::read(resource).map_err(|error| error.within("OperationOutcome"))?;
    if outcome.is_failure() {
        return Err(
            Error::new(ErrorKind::Outcome, "the server reports an error among the results").with_outcome(outcome)
        );
    }
    outcome.issues().iter().for_each(|issue| warnings.add_issue(issue));
    Ok(())
}

/// The base URL in a link such as `https://host/fhir/Patient?name=x`.
fn base_of_search<'a>(url: &'a str, resource_type: &str) -> Option<&'a str> {
    let path = url.split('?').next()?;
    path.strip_suffix("/_search").unwrap_or(path).strip_suffix(resource_type)?.strip_suffix('/')
}
