//! Which of a page's entries are rows, which are included, and which are the server's remarks.

use fhir_dsl_schema::rules::ParsedReference;
use foldhash::{HashSet, HashSetExt};

use super::include_check::IncludeCheck;
use super::reader::{Kept, Reader};
use super::shape::RowSpec;
use super::{Inclusion, Needs, Shape};
use crate::bundle::entry::{BrokenEntry, Entry, Mode};
use crate::bundle::included::{Group, wrong_shape};
use crate::bundle::{Included, Page};
use crate::error::{Amend, Error, ErrorKind, Outcome, Result};
use crate::fhirpath::Buffers;
use crate::json::{JsonError, Kind, Node};
use crate::warning::{MOST_OF_A_KIND, Warnings};
use crate::warning::{Warning, WarningKind};

/// What is known of the search that a page answers.
#[derive(Clone, Copy, Debug)]
pub struct PageContext<'a> {
    /// What it includes.
    pub includes: &'a [Inclusion],
    /// The server's base URLs.
    pub base_urls: &'a [&'a str],
    /// Whether it filters by `doNotPerform`.
    pub filters_by_negation: bool,
    /// Whether two matches can have one id by right, as contained resources can.
    pub ids_repeat: bool,
    /// How many rows to drop first. Like `limit`, it does not count a bad row that is skipped.
    pub offset: u64,
    /// The most rows to give.
    pub limit: u64,
}

/// One page's rows, good and bad.
pub struct PageRows<Row> {
    /// In the page's order.
    pub rows: Vec<Result<Row>>,
    /// The page's warnings.
    pub warnings: Vec<Warning>,
    /// The page itself.
    pub page: Page,
    /// How much of the offset the page had no rows for.
    pub offset_left: u64,
    /// How many of the page's resources are matches, and how many are included.
    pub counts: (usize, usize),
    included: Vec<Group>,
}

/// Says whether the match with this id is new. It hears of every match, in the offset and past the limit too.
type Admit<'a> = &'a mut dyn FnMut(Option<&str>) -> bool;

/// Makes the reader's row, or takes the error that stands in its place, and keeps it if told to. It gives back an error
/// that is to be skipped, or that is past a limit and so ends the page.
type Deliver<'a> = &'a mut dyn FnMut(Result<&mut Reader<'_>>, bool) -> Option<Error>;

impl<Row> Shape<Row> {
    /// The rows of the matches that `admit` accepts. An error is for the whole page.
    pub fn rows(&self, page: Page, mut context: PageContext<'_>, admit: Admit<'_>) -> Result<PageRows<Row>> {
        let mut rows = Vec::new();
        let (included, warnings, matches) =
            read_page(&self.source, &page, &mut context, admit, &mut |reader, keep| {
                match reader.and_then(|reader| (self.decoder)(reader)) {
                    Err(error) if error.kind() == ErrorKind::Limit => return Some(error),
                    Err(error) if self.source.skips_bad_rows && error.kind() != ErrorKind::InvalidQuery => {
                        return Some(error);
                    }
                    row if keep => rows.push(row),
                    _ => {}
                }
                None
            })?;
        let counts = (matches, included.iter().map(Group::len).sum());
        Ok(PageRows { rows, warnings, page, offset_left: context.offset, counts, included })
    }
}

impl<Row> PageRows<Row> {
    /// Takes the included resources.
    pub fn take_included<Inc>(&mut self) -> Included<Inc> {
        Included::new(std::mem::take(&mut self.included))
    }
}

/// A page's entries, sorted by what they are.
struct Sorted<'p> {
    entries: Vec<Entry<'p>>,
    /// Each match's index in `entries`, or why an entry that may be one cannot be read.
    matches: Vec<Result<usize>>,
    included: Vec<Group>,
    warnings: Warnings,
}

/// Counts down the context's `offset` and `limit`. Gives the included resources, the warnings and the number of matches.
fn read_page(
    source: &RowSpec,
    page: &Page,
    context: &mut PageContext<'_>,
    admit: Admit<'_>,
    deliver: Deliver<'_>,
) -> Result<(Vec<Group>, Vec<Warning>, usize)> {
    page.check_not_trimmed(source.resource_type)?;
    let Sorted { entries, matches, included, mut warnings } = sort_entries(source, page)?;
    let is_unmarked = |row: &Result<usize>| row.as_ref().is_ok_and(|at| entries[*at].mode == Mode::Unmarked);
    let brings_same_type = |include: &Inclusion| include.may_bring(source.schema, source.resource_type);
    if context.includes.iter().any(brings_same_type) && matches.iter().any(is_unmarked) {
        let name = source.resource_type;
        let message = format!("the server gives no `search.mode`, so an included {name} cannot be told from a match");
        warnings.add(WarningKind::UnmarkedEntries, || message);
    }
    let is_explained = |name: &str| context.includes.iter().any(|include| include.may_bring(source.schema, name));
    let mut others =
        entries.iter().filter(|entry| entry.mode != Mode::Include && entry.resource_type != source.resource_type);
    if let Some(other) = others.find(|entry| !is_explained(&entry.resource_type)) {
        let advice =
            if context.ids_repeat { "; for the contained resources, add `contained-type contained`" } else { "" };
        let message =
            format!("{other} is among the results, and is no row since it is not a {}{advice}", source.resource_type);
        warnings.add(WarningKind::OtherType, || message);
    }
    let is_unasked = |entry: &&Entry<'_>| entry.mode == Mode::Include && entry.resource_type == source.resource_type;
    if let Some(entry) = context.includes.is_empty().then(|| entries.iter().find(is_unasked)).flatten() {
        let message = || format!("{entry} is marked as included, though the search includes nothing, so it is no row");
        warnings.add(WarningKind::OtherType, message);
    }

    let first_url = matches.iter().flatten().find_map(|at| entries[*at].full_url?.str().ok());
    let first_base = first_url.as_deref().and_then(|url| match ParsedReference::of(url) {
        ParsedReference::Resource(rest) => Some(rest.base),
        _ => None,
    });
    let self_base = page.link("self").and_then(|url| base_of_search(url, source.resource_type));
    let known = context.base_urls.iter().copied().chain(source.base_aliases.iter().map(String::as_str));
    let home: Vec<&str> = first_base.into_iter().chain(known).chain(self_base).collect();
    let (kept, includes) = (Kept::default(), context.includes);
    let new_reader = || {
        let mut reader = Reader::new(source, &entries, &home, &kept, Buffers::default());
        reader.includes = Some(includes);
        reader.findings().knows_negation = context.filters_by_negation;
        reader.evaluator.host.shared.page_size = page.size();
        reader
    };
    let mut reader = new_reader();
    reader.findings().warnings = warnings;
    if page.overflow.is_empty() {
        IncludeCheck::new(source, includes, &mut reader.evaluator.host.links).warn_of_cut_includes();
    }
    // It finds which of the offset's rows are bad, and its warnings are about no row that is given.
    let mut trial = new_reader();
    let count = matches.len();

    // A history holds many versions of one resource, and each is a row.
    let mut seen =
        (page.bundle_type() != Some("history") && !context.ids_repeat).then(|| HashSet::with_capacity(matches.len()));
    for row in matches {
        let id = row.as_ref().ok().and_then(|at| entries[*at].id.as_deref());
        if let (Some(seen), Some(id)) = (&mut seen, id)
            && !seen.insert(id)
        {
            let name = source.resource_type;
            reader
                .findings()
                .warnings
                .add(WarningKind::RepeatedRow, || format!("{name}/{id:.200} is on the page twice, and is one row"));
        } else if !admit(id) {
            continue;
        } else if context.offset > 0 {
            if !source.skips_bad_rows || deliver(checked(source, &mut trial, row), false).is_none() {
                context.offset -= 1;
            }
        } else if context.limit > 0 {
            match deliver(checked(source, &mut reader, row), true) {
                None => context.limit -= 1,
                Some(error) if error.kind() == ErrorKind::Limit => return Err(error),
                Some(error) => {
                    reader.findings().warnings.add(WarningKind::SkippedRow, || format!("skipped a row: {error}"))
                }
            }
        }
    }
    let mut links = reader.evaluator.host.links;
    IncludeCheck::new(source, includes, &mut links).warn_of_stray_includes();
    Ok((included, links.findings.warnings.finish(), count))
}

/// The reader, turned to a match that has passed the shape's checks.
#[inline]
fn checked<'r, 'p>(source: &RowSpec, reader: &'r mut Reader<'p>, row: Result<usize>) -> Result<&'r mut Reader<'p>> {
    reader.turn_to(row?);
    source.check(reader).map(|()| reader)
}

fn sort_entries<'p>(source: &RowSpec, page: &'p Page) -> Result<Sorted<'p>> {
    let mut sorted =
        Sorted { entries: Vec::new(), matches: Vec::new(), included: Vec::new(), warnings: Warnings::default() };
    // A joined row checks what it reads, and looking through the rest of every included resource would cost more than the rows.
    let checks_included = !source.needs().is_some_and(Needs::joins);
    let mut broken = 0;
    for (number, part) in [&page.own].into_iter().chain(&page.overflow).enumerate() {
        let Some(entries) = part.entries else { continue };
        let mut included = Vec::new();
        for (index, item) in part.document.node(entries).items()?.enumerate() {
            let in_bundle = |error: JsonError| error.at(index).within("Bundle.entry");
            let item = item.map_err(in_bundle)?;
            let mut entry = match if item.is_absent() { Ok(None) } else { Entry::read(item) } {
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
            let is_searched_type = entry.resource_type == source.resource_type;
            if entry.resource_type == "OperationOutcome" && !(is_searched_type && entry.mode != Mode::Outcome) {
                read_outcome(entry.resource, &mut sorted.warnings)?;
                continue;
            } else if number == 0 && is_searched_type && matches!(entry.mode, Mode::Match | Mode::Unmarked) {
                sorted.matches.push(Ok(sorted.entries.len()));
            } else {
                entry.mode = if number > 0 && is_searched_type { Mode::Include } else { entry.mode };
                if checks_included && let Some(error) = wrong_shape(source.schema, &entry) {
                    sorted.warnings.add(WarningKind::MalformedEntry, || format!("{entry}: {error}"));
                }
                included.push(entry.resource.mark());
            }
            sorted.entries.push(entry);
        }
        sorted.included.extend(Group::new(&part.document, included));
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
