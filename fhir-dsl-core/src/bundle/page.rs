//! One Bundle: its links and total, and where its entries are.

use std::borrow::Cow;
use std::fmt;
use std::sync::Arc;

use super::joined::{Joined, Joiner, OwnedResource};
use crate::error::{Amend, Error, ErrorKind, Outcome, Result};
use crate::json::{Document, JsonError, Kind, Mark, Node};

/// One of a Bundle's links.
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// `self`, `next`, `previous` and so on.
    pub relation: String,
    /// As the server wrote it.
    pub url: String,
}

impl Link {
    fn is(&self, relation: &str) -> bool {
        self.relation.eq_ignore_ascii_case(relation)
    }
}

/// The URL holds the search's values, so it is left out.
impl fmt::Debug for Link {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Link").field("relation", &self.relation).finish_non_exhaustive()
    }
}

/// A Bundle that is indexed and not yet decoded.
#[derive(Clone, Debug)]
pub struct Page {
    pub(crate) own: Part,
    /// The Bundles that hold includes for which this one had no room.
    pub(crate) overflow: Vec<Part>,
    pub(crate) joined: Box<Joined>,
    links: Vec<Link>,
    total: Option<u64>,
    bundle_type: Option<String>,
}

#[derive(Clone, Debug)]
pub(crate) struct Part {
    pub document: Arc<Document<'static>>,
    pub entries: Option<Mark>,
}

impl Page {
    /// Indexes a Bundle. For any other text, the error says what it is.
    pub fn parse(text: String, max_depth: usize) -> Result<Self> {
        if let Some(markup) = markup(&text) {
            return Err(not_a_bundle(markup));
        }
        Self::new(Document::parse(text, max_depth)?)
    }

    /// Like [`parse`](Self::parse), for JSON that is indexed already.
    pub fn new(document: Document<'static>) -> Result<Self> {
        let root = document.root();
        if root.kind() != Kind::Object {
            return Err(not_a_bundle(format_args!("JSON that is {}", root.kind())));
        }
        let [resource_type, bundle_type, total, links, entries] =
            root.pick(["resourceType", "type", "total", "link", "entry"])?;
        match resource_type.and_then(|name| name.str().ok()).as_deref() {
            Some("Bundle") => {}
            Some("OperationOutcome") => return Err(outcome_in_place_of_bundle(root)),
            Some(other) => return Err(not_a_bundle(format_args!("a resource of type {other:.64}"))),
            None => return Err(not_a_bundle("a JSON object with no `resourceType`")),
        }
        let in_bundle = |name| move |error: JsonError| error.within(name).within("Bundle");
        entries.map(|entries| entries.expect(Kind::Array)).transpose().map_err(in_bundle("entry"))?;
        let bundle_type = bundle_type.map(Node::str).transpose().map_err(in_bundle("type"))?.map(Cow::into_owned);
        let links = links.map(read_links).transpose().map_err(in_bundle("link"))?.unwrap_or_default();
        // Nothing depends on the total, so a malformed one is no reason to lose the rows.
        let total = total.and_then(|total| whole_number(total.raw().trim_matches('"')));
        let next: Vec<&Link> = links.iter().filter(|link| link.is("next")).collect();
        if next.iter().any(|link| link.url != next[0].url) {
            return Err(
                in_bundle("link")(JsonError::new("there are two `next` links, which lead to different pages")).into()
            );
        }
        let own = Part { entries: entries.map(Node::mark), document: Arc::new(document) };
        Ok(Self { own, overflow: Vec::new(), joined: Box::default(), links, total, bundle_type })
    }

    /// A page of matches that came in no Bundle.
    pub fn of_matches(matches: Vec<OwnedResource>) -> Result<Self> {
        let mut page = Self::parse(r#"{"resourceType":"Bundle","type":"searchset"}"#.into(), 1)?;
        page.joined.matches = matches;
        Ok(page)
    }

    /// Who found the resources that are included with its matches.
    pub fn joiner(&self) -> Joiner {
        self.joined.joiner
    }

    /// The Bundle's links.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// The URL of the first link with this relation.
    pub fn link(&self, relation: &str) -> Option<&str> {
        self.links.iter().find(|link| link.is(relation)).map(|link| link.url.as_str())
    }

    /// The server's count of all matches.
    pub fn total(&self) -> Option<u64> {
        self.total
    }

    /// `searchset`, `history` and so on.
    pub fn bundle_type(&self) -> Option<&str> {
        self.bundle_type.as_deref()
    }

    /// The Bundle's text.
    pub fn text(&self) -> &str {
        self.own.document.text()
    }

    /// The Bundle's JSON.
    pub fn root(&self) -> Node<'_> {
        self.own.document.root()
    }

    /// The length of its JSON, with that of any further includes and subqueries.
    pub fn size(&self) -> usize {
        let Joined { matches, included, for_subqueries, answers, .. } = &*self.joined;
        let joined =
            [matches, included, for_subqueries].into_iter().chain(answers.iter().map(|answer| &answer.results));
        let parts = [&self.own].into_iter().chain(&self.overflow).map(|part| part.document.text().len());
        parts.chain(joined.flatten().map(|resource| resource.node().raw().len())).sum()
    }

    /// Fails if the server trimmed the Bundle itself, as HAPI does with the `_elements` of a search for Bundles.
    pub(crate) fn check_not_trimmed(&self, resource_type: &str) -> Result<()> {
        let tags = || self.root().get("meta").ok()??.get("tag").ok()??.items().ok();
        let is_tag = |tag: Node<'_>| tag.get_str("code").is_ok_and(|code| code.as_deref() == Some("SUBSETTED"));
        let is_tagged = || tags().is_some_and(|tags| tags.flatten().any(is_tag));
        let says_nothing = self.own.entries.is_none() && self.total.is_none();
        let is_trimmed = match self.bundle_type {
            None if says_nothing => true,
            _ => (says_nothing || resource_type == "Bundle" && self.own.entries.is_some()) && is_tagged(),
        };
        if !(self.links.is_empty() && is_trimmed) {
            return Ok(());
        }
        let message =
            "the server trimmed the searchset itself, so its entries or links are missing; send no `elements`";
        Err(Error::new(ErrorKind::UnexpectedResponse, message))
    }

    /// Adds the entries of `includes` to this page, as included resources.
    pub fn attach(&mut self, includes: Self) {
        self.overflow.push(includes.own);
        self.overflow.extend(includes.overflow);
    }
}

/// Whether a Bundle may have a further page. A malformed link might be the next one.
#[cfg(feature = "files")]
pub(crate) fn may_have_next(bundle: Node<'_>) -> bool {
    let links = bundle.get("link").and_then(|links| links.map_or(Ok(Vec::new()), read_links));
    links.map_or(true, |links| links.iter().any(|link| link.is("next")))
}

fn read_links(links: Node<'_>) -> Result<Vec<Link>, JsonError> {
    let mut read = Vec::new();
    for (index, link) in links.items()?.enumerate() {
        let link = link?;
        if link.is_absent() {
            continue;
        }
        let text = |name| link.get_str(name).map(|text| text.map(Cow::into_owned)).map_err(|error| error.at(index));
        match (text("relation")?, text("url")?) {
            (Some(relation), Some(url)) => read.push(Link { relation, url }),
            // It might be the next link, and ending here would leave the result short.
            (None, Some(_)) => return Err(JsonError::new("this link has no `relation`").at(index)),
            (_, None) => {}
        }
    }
    Ok(read)
}

/// Some writers give every number a fraction.
fn whole_number(text: &str) -> Option<u64> {
    let (whole, fraction) = text.split_once('.').unwrap_or((text, ""));
    whole.parse().ok().filter(|_| fraction.bytes().all(|digit| digit == b'0'))
}

fn markup(text: &str) -> Option<&'static str> {
    let start: String = text.trim_start().strip_prefix('<')?.chars().take(512).collect();
    let start = start.to_ascii_lowercase();
    let is_html = ["!doctype html", "html", "head", "body"].iter().any(|tag| start.starts_with(tag));
    Some(if is_html || start.contains("<html") { "an HTML page" } else { "XML, and only JSON is supported" })
}

fn not_a_bundle(found: impl fmt::Display) -> Error {
    Error::new(ErrorKind::UnexpectedResponse, format!("expected a Bundle, found {found}"))
}

fn outcome_in_place_of_bundle(root: Node<'_>) -> Error {
    let error = not_a_bundle("an OperationOutcome");
    match Outcome::read(root) {
        Ok(outcome) if outcome.is_failure() => error.with_kind(ErrorKind::Outcome).with_outcome(outcome),
        Ok(outcome) => error.with_outcome(outcome),
        Err(_) => error,
    }
}
