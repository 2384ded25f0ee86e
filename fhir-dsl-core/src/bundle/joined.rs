//! The resources that were fetched for a page after it came, or that were read from files in its place.

use std::sync::Arc;

use foldhash::HashSet;

use super::entry::{Entry, Mode};
use crate::json::{Document, JsonError, Mark, Node};
use crate::warning::Warning;

/// A resource, with a share in the JSON that holds it.
#[derive(Clone, Debug)]
pub struct OwnedResource {
    pub(super) document: Arc<Document<'static>>,
    resource: Mark,
    /// Null if it came in no Bundle's entry.
    full_url: Mark,
}

impl OwnedResource {
    /// The resource at `mark`.
    pub fn new(document: &Arc<Document<'static>>, resource: Mark) -> Self {
        Self { document: Arc::clone(document), resource, full_url: Mark::default() }
    }

    /// A resource that is a whole document.
    pub fn alone(document: Document<'static>) -> Self {
        let mark = document.root().mark();
        Self::new(&Arc::new(document), mark)
    }

    pub(crate) fn of_entry(document: &Arc<Document<'static>>, entry: &Entry<'_>) -> Self {
        Self {
            full_url: entry.full_url.map(Node::mark).unwrap_or_default(),
            ..Self::new(document, entry.resource.mark())
        }
    }

    /// Its JSON.
    pub fn node(&self) -> Node<'_> {
        self.document.node(self.resource)
    }

    pub(crate) fn entry(&self, mode: Mode) -> Result<Entry<'_>, JsonError> {
        let full_url = Some(self.document.node(self.full_url)).filter(|url| !url.is_absent());
        Ok(Entry { full_url, mode, ..Entry::of(self.node())? })
    }
}

/// Who finds the resources that a search includes.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Joiner {
    /// The server, which sends them on the page.
    #[default]
    Server,
    /// The client, by further requests.
    Client,
    /// The reader of files, by further passes.
    Files,
}

/// What a page has beside its Bundle's entries.
#[derive(Clone, Debug, Default)]
pub(crate) struct Joined {
    pub joiner: Joiner,
    /// Matches that came in no Bundle.
    pub matches: Vec<OwnedResource>,
    /// What the search's own includes brought.
    pub included: Vec<OwnedResource>,
    /// What the includes of its subqueries brought.
    pub for_subqueries: Vec<OwnedResource>,
    pub answers: Vec<Answer>,
    pub warnings: Vec<Warning>,
}

/// The results of a subquery, for some parents.
#[derive(Clone, Debug)]
pub(crate) struct Answer {
    /// The subquery's number.
    pub subquery: usize,
    /// The type of the parents.
    pub target: &'static str,
    /// Their ids.
    pub parents: HashSet<String>,
    pub results: Vec<OwnedResource>,
}
